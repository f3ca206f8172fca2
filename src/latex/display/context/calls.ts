// Calls that the drawing TeX cannot run, such as \ref and \SI. We run them, and it gets what they print.
import {code} from '../../../tex/code.js'
import {indexOf, skipItem, slice} from '../../../tex/lists.js'
import {Kind, type Macro, type Meaning, type Native} from '../../../tex/meanings.js'
import {Messages} from '../../../tex/messages.js'
import {CONTROL, cs, END, nameOf, OPEN, other, type Token, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'
import {picturesIn} from '../../../tree/images.js'
import type {Content} from '../../../tree/nodes.js'
import {textSource} from '../../../tree/text-in-math.js'
import {BuiltinCommand, readArguments} from '../../../xparse/builtin.js'
import type {Catalogue, Document} from '../../runtime/document.js'

/** The packages that the drawing TeX has itself. */
const ITS_PACKAGES =
  `amsmath amssymb amsfonts amsopn amsbsy amstext array color xcolor graphics graphicx ifthen etoolbox
  xparse keyval tikz tikz-cd tikz-3dplot pgfplots pgfkeys pgffor pgfmath forest xy qtree bussproofs bussproofs-extra
  ebproof prooftrees circuitikz chemfig pstricks ytableau pgfgantt bytefield tikz-feynman`.split(/\s+/)
/** Names that mean something else in a picture, or that have a stand-in there. */
const ITS_NAMES = `path node draw graph matrix arrow ar pic clip shade pattern legend label index only uncover visible
  invisible onslide alt temporal pause mathscr mathbbm mathds bm xspace cancel bcancel xcancel smaller larger toprule midrule bottomrule cmidrule addlinespace`.split(
  /\s+/,
)
/** The kernel's commands that depend on the rest of the document. */
const OURS = /^(?:(?:page|eq)?ref|cite|today|usebox|the[a-z]+|[a-z]+name)$/

const itsNames = new WeakMap<Catalogue, Set<string>>()

function namesOf(catalogue: Catalogue): Set<string> {
  const tables = (): string[] =>
    ITS_PACKAGES.flatMap((name) => Object.keys(catalogue.packages.get(name)?.definitions?.() ?? {}))
  const names = itsNames.get(catalogue) ?? new Set([...ITS_NAMES, ...tables()])
  itsNames.set(catalogue, names)
  return names
}

/** Whether it is a built-in command that the drawing TeX lacks, or an author's that has no TeX code. */
export function isOurs(doc: Document, token: Token, meaning: Macro | Native): boolean {
  if (!meaning.builtin) return meaning.kind !== Kind.Macro
  const name = (meaning.kind !== Kind.Macro && meaning.name) || nameOf(token)
  if (OURS.test(name)) return !/^(?:end|if|last)?csname$|^(?:job|font|operator)name$|^the(?:ta|refore)$/.test(name)
  if (/[_:]./.test(name) || namesOf(doc.engine.options.catalogue).has(name)) return false
  return doc.engine.options.library.lookup(name).kind === Kind.Undefined
}

/** What `run` returns, unless it reports an error. Its messages are dropped: TeX will say what is wrong. */
function attempt<Result>(doc: Document, run: () => Result): Result | undefined {
  const owner: {messages: Messages} = doc.engine
  const {messages} = owner
  const heard = new Messages(10)
  owner.messages = heard
  try {
    const result = run()
    return heard.list.some(({severity, ruleId}) => severity === 'error' || ruleId === 'unknown-command')
      ? undefined
      : result
  } finally {
    owner.messages = messages
  }
}

function remaining(doc: Document): Token[] {
  const tokens: Token[] = []
  for (let token = doc.next(); token !== END; token = doc.next()) tokens.push(token)
  return tokens
}

const [STAR, LEFT, RIGHT] = [other('*'), other('['), other(']')]
/** No call in a picture is longer, and a long picture is not copied whole for each. */
const MAX_CALL = 2000

/** Where the call at `start` ends: by its specification, or else after the arguments that seem to be its. */
export function endOfCall(doc: Document, tokens: Tokens, start: number, meaning: Meaning): number {
  const spec = 'data' in meaning && meaning.data instanceof BuiltinCommand ? meaning.data.spec : ''
  let end = start + 1
  if (spec) {
    const rest = slice(tokens, end, Math.min(tokens.length, end + MAX_CALL))
    const left = attempt(doc, () => doc.engine.within(rest, () => readArguments(doc, spec) && remaining(doc).length))
    end += rest.length - (left ?? rest.length)
    // Some commands read more than their specification says.
    if (spec.includes('m')) return end
  }
  for (
    let count = meaning.kind === Kind.Macro && !meaning.delimiters ? meaning.arity : 0;
    count > 0 && end < tokens.length;
    count--
  )
    end = skipItem(tokens, end)
  if (end === start + 1 && tokens[end] === STAR && [OPEN, LEFT].includes(tokens[end + 1])) end++
  while (tokens[end] === OPEN || (tokens[end] === LEFT && indexOf(tokens, RIGHT, end) > 0))
    end = tokens[end] === OPEN ? skipItem(tokens, end) : indexOf(tokens, RIGHT, end) + 1
  return end
}

const TEST_OPTIONAL = cs('@protected@testopt')

/** A call of an author's macro, replaced by its code. */
export function expandCall(doc: Document, call: Tokens): Tokens | undefined {
  const step = (): void => {
    const token = doc.next()
    doc.engine.expand(token, doc.meaning(token) as Macro | Native)
  }
  return attempt(doc, () =>
    doc.engine.within(call, () => {
      step()
      if (doc.peek() === TEST_OPTIONAL) step()
      return remaining(doc)
    }),
  )
}

const holdsPicture = (nodes: Content[]): boolean => picturesIn(nodes).length > 0

/** The nodes of evaluated calls. References among them get their text only when the document is read. */
export const evaluated = state<Content[][]>(() => [])
export const PLACEHOLDER = /\0([mt])(\d+)\0/g

const evaluating = state(() => ({depth: 0}))
export const isEvaluatingCall = (doc: Document): boolean => doc.state(evaluating).depth > 0

function typeset(doc: Document, tokens: Tokens): Content[] | undefined {
  const open = doc.state(evaluating)
  open.depth++
  try {
    return attempt(doc, () => doc.capture(tokens, {keepSpaces: true}))
  } finally {
    open.depth--
  }
}

/** Whether a call that prints nothing may be dropped. One that sets a font, an option or a macro may not. */
function isIdle(doc: Document, call: Tokens): boolean {
  const nodes = typeset(doc, code`${call}x`)
  const sets = /set(?:up)?$/i.test(nameOf(call[0])) || call.slice(1).some((token) => token >= CONTROL)
  return !sets && nodes !== undefined && textSource(nodes).trim() === 'x'
}

/** Typesets a call, and gives the text that stands for it until `printed` is asked. */
export function evaluateCall(doc: Document, call: Tokens, inMath: boolean): string | undefined {
  const asText = inMath ? undefined : typeset(doc, call)
  const nodes = asText ?? typeset(doc, code`$${call}$`)
  if (!nodes || holdsPicture(nodes) || (asText?.length === 0 && !isIdle(doc, call))) return undefined
  return `\0${asText ? 't' : 'm'}${doc.state(evaluated).push(nodes) - 1}\0`
}

export function printed(nodes: Content[], mode: string): string {
  const [first] = nodes
  const source = nodes.length === 1 && first.type === 'inlineMath' ? `\\ensuremath{${first.value}}` : undefined
  const text = textSource(nodes)
  return (source ?? (text && `\\${mode === 'm' ? 'text' : 'uxtext'}{${text}}`)).replace(
    /(?<=color(?:box)?)\{#(\w{6})\}/g,
    '[HTML]{$1}',
  )
}
