// ebproof. Its statements exist only inside `prooftree`, and its keys are local to their group.

import {typedSource} from '../../../latex/display/typed-source.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each} from '../../../tex/library.js'
import {isBlank, split} from '../../../tex/lists.js'
import {holding, type Meaning, type Native} from '../../../tex/meanings.js'
import {ignoreSpaces} from '../../../tex/primitives/groups.js'
import {show, toSource} from '../../../tex/print.js'
import {Cat, character, cs, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {Table, variable} from '../../../tex/variables.js'
import type {Inference, ProofPart, ProofRole} from '../../../tree/proofs.js'
import {addProof, type Draft, ems, infer, newDraft, note, part, refuse, stepMaker, typedText} from './draft.js'

const settings = new Table<Tokens>()
const styles = new Table<Tokens>()
/** The tree being read, and what the names of its statements meant outside it. */
const current = variable<{draft: Draft; outer: Array<[string, Meaning]>} | null>(null)
const draftOf = (doc: Document): Draft => doc.get(current)?.draft ?? newDraft()
const step = stepMaker(draftOf)

const TAB = character(Cat.Tab, 38)
const RULES = new Map<string, Pick<Inference, 'line' | 'double'>>([
  ['simple', {line: 'solid'}],
  ['no rule', {line: 'none'}],
  ['double', {line: 'solid', double: true}],
  ['dashed', {line: 'dashed'}],
])
const KEYS =
  /^(?:center|separation|proof style|rule (?:margin|thickness|separation|dash length|dash space|code|style)|(?:left |right )?template|(?:left|right) label(?: template)?|label (?:separation|axis))$/
const FENCES: Record<string, ProofPart['fence']> = {
  '(': 'parenthesis',
  ')': 'parenthesis',
  '[': 'bracket',
  ']': 'bracket',
  '\\{': 'brace',
  '\\}': 'brace',
}

const setting = (doc: Document, key: string): Tokens | undefined => doc.get(settings.at(key))
const word = (doc: Document, key: string): string => toSource(setting(doc, key) ?? EMPTY).trim()

function setKeys(doc: Document, list: Tokens | undefined): void {
  for (const [key, value] of keyValues(list)) {
    doc.spend(100)
    const rule = key === 'rule style' ? toSource(value ?? EMPTY) : key
    const style = doc.get(styles.at(rule))
    if (style) doc.run(code`\ebproofset{${style}}`)
    else if (RULES.has(rule)) doc.set(settings.at('rule style'), code`${rule}`)
    else if (key === 'upwards' || key === 'downwards') doc.set(settings.at('proof style'), code`${key}`)
    else if (key === 'rule code') doc.set(settings.at('rule style'), code`${isBlank(value ?? EMPTY) ? 'no rule' : key}`)
    else if (KEYS.test(key)) doc.set(settings.at(key), value ?? EMPTY)
    else doc.error('bad-key', `ebproof has no key "${key}"`)
  }
}

/** Runs `read` in a group with `options`, where the names of the statements mean what they do outside the tree. */
function withKeys(doc: Document, options: Tokens | undefined, read: () => void): void {
  doc.beginGroup()
  for (const [name, meaning] of doc.get(current)?.outer ?? []) doc.define(name, meaning)
  setKeys(doc, options)
  read()
  doc.endGroup()
}

function filled(doc: Document, role: ProofRole, key: string, usual: Tokens, text: Tokens): ProofPart[] {
  if (isBlank(text) && role.endsWith('Label')) return []
  return part(doc, role, setting(doc, key) ?? usual, () => doc.define('inserttext', holding(text)))
}

function statement(doc: Document, text: Tokens): ProofPart[] {
  // An `&` inside an environment, such as an array, does not part the sides.
  const [left, right] =
    text.includes(cs('begin')) && text.indexOf(cs('begin')) < text.indexOf(TAB) ? [text] : split(text, TAB)
  if (!right) return filled(doc, 'formula', 'template', code`$\inserttext$`, text)
  return [
    ...filled(doc, 'left', 'left template', code`$\inserttext{}$`, left),
    ...filled(doc, 'right', 'right template', code`$\relax{}\inserttext$`, right),
  ]
}

function inference(doc: Document, count: Tokens, label: Tokens, text: Tokens): void {
  const rule = RULES.get(word(doc, 'rule style') || 'simple')
  if (!rule) refuse(doc, draftOf(doc), 'a rule of your own')
  const labels = [
    ...filled(doc, 'leftLabel', 'left label template', code`\inserttext`, setting(doc, 'left label') ?? EMPTY),
    ...filled(doc, 'rightLabel', 'right label template', code`\inserttext`, label),
  ]
  const separation = ems(doc, setting(doc, 'separation') ?? code`1.5em`)
  const premises = Number(expandToString(doc, code`\the\numexpr${count}\relax`))
  infer(doc, draftOf(doc), premises, {...rule, separation, children: [...labels, ...statement(doc, text)]})
}

function delimit(doc: Document, ...sides: Tokens[]): void {
  const draft = draftOf(doc)
  for (const [index, side] of sides.entries()) {
    const source = toSource(side).trim()
    const [, sign, script] = /^\\(?:left|right) ?(\\?.)([_^].*)?$/.exec(source) ?? []
    if (sign === '.') continue
    const role = index ? 'rightFence' : 'leftFence'
    const label = script ? part(doc, role, code`$\relax{}${side.slice(2)}$`) : []
    const children = label.flatMap((found) => found.children)
    if (FENCES[sign]) draft.stack.at(-1)?.node.children.push({type: 'proofPart', role, fence: FENCES[sign], children})
    else refuse(doc, draft, `the delimiter ${source}`)
  }
}

const refuseCommand = (doc: Document): void => refuse(doc, draftOf(doc), show(doc.command))

const statements = (): Record<string, Native> => ({
  hypo: step('+o +m', (doc, options, text) =>
    withKeys(doc, options, () => infer(doc, draftOf(doc), 0, {children: statement(doc, text)})),
  ),
  infer: step('+o m +o +m', (doc, options, count, label, text) =>
    withKeys(doc, options, () => inference(doc, count, label ?? EMPTY, text)),
  ),
  ellipsis: step('m m', (doc, label, text) =>
    withKeys(doc, undefined, () => {
      const children = [...part(doc, 'rightLabel', label), ...statement(doc, text)]
      infer(doc, draftOf(doc), 1, {line: 'none', dots: 'short', children})
    }),
  ),
  delims: step('m m', delimit),
  rewrite: step('m', refuseCommand),
  overlay: step('', refuseCommand),
  set: step('+m', setKeys),
})

/** The statements, and the older names of some. */
const NAMES = 'hypo infer ellipsis delims rewrite overlay set Hypo Infer Ellipsis Delims Alter'.split(' ')

function begin(doc: Document, kind: string, starred: boolean, options: Tokens | undefined): void {
  const draft = newDraft()
  note(doc, draft, `\\begin{${kind}}${options ? `[${typedSource(doc, options)}]` : ''}`)
  draft.typed = doc.origin.command === cs('begin')
  doc.set(current, {draft, outer: NAMES.map((name): [string, Meaning] => [name, doc.lookup(name)])})
  for (const name of NAMES) doc.define(name, doc.lookup(`ebproof@${name === 'Alter' ? 'rewrite' : name.toLowerCase()}`))
  setKeys(doc, options)
  const rootAtTop = word(doc, 'proof style') === 'downwards'
  const baseline = word(doc, 'center') === 'false' && (rootAtTop ? 'top' : 'bottom')
  // What stands between the statements is not printed.
  doc.divert({}, () => {
    const typed = typedText(doc, draft, doc.origin.end)
    const end = `\\end{${kind}}`
    const value = typed?.endsWith(end) ? typed : [...draft.steps, end].join('\n')
    const inline = !starred && kind === 'prooftree'
    addProof(doc, draft, {
      kind,
      value,
      package: 'ebproof',
      ...(inline && {inline}),
      ...(baseline && {baseline}),
      ...(rootAtTop && {rootAtTop}),
    })
  })
  ignoreSpaces(doc)
}

const definitions = (): Definitions => ({
  ...Object.fromEntries(Object.entries(statements()).map(([name, meaning]) => [`ebproof@${name}`, meaning])),
  ...each('prooftree prooftree*', (kind) =>
    command('s +o', (doc, starred, options) => begin(doc, kind, starred, options)),
  ),
  ...each('endprooftree endprooftree*', () => command('', () => {})),
  ebproofset: command('+m', setKeys),
  ...each('ebproofnewstyle ebproofnewrulestyle', () =>
    command('m +m', (doc, name, keys) => doc.set(styles.at(toSource(name).trim()), keys)),
  ),
})

export const ebproof: Package = {support: 'partial', definitions}
