// thmtools: theorems declared with keys, a list of them, and restating one.

import {isNotedAnywhere, isNotedYet, noteFact} from '../../latex/math/forward-facts.js'
import {
  beforeTheoremEnd,
  openTheorem,
  type Statement,
  type TheoremKind,
  theoremOpener,
} from '../../latex/math/theorems.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {isLoaded, load} from '../../latex/runtime/loading.js'
import {checkKeys, unsupported} from '../../latex/runtime/unsupported.js'
import {addContentsEntry, contentsList, topHeading} from '../../latex/structure/contents.js'
import {printedText} from '../../latex/structure/printing.js'
import {readBody} from '../../tex/arguments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName, expandProtected, expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {each, macro} from '../../tex/library.js'
import {commaList, concat, items} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {cs, csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, Table} from '../../tex/variables.js'
import {type AmsStyle, noteOf, styles} from './amsthm.js'
import {keepForRestating, restatedNumber, restating} from './restate.js'

type Keys = Map<string, Tokens | undefined>

/** The keys of each declared theorem, and those that a style passes on to its theorems. */
const theoremKeys = new Table<Keys>()
const styleKeys = new Table<Keys>()

/** What is run around a theorem, by hook and then by theorem; '' is every theorem. */
const hooks = new Table<Tokens>()

const statements = state<Array<{kind: TheoremKind; note?: Tokens; node: {id?: string; number?: string}}>>(() => [])
const lists = state<Keys[]>(() => [])

const DECLARATION_KEYS =
  'name title heading sibling unnumbered starred number* sharenumber parent within style *hook refname Refname qed shaded thmbox mdframed tcolorbox*'
const STYLE_KEYS = 'space* head* *font notebraces postheadspace break'

function first(keys: Keys, names: string): Tokens | undefined {
  return names
    .split(' ')
    .map((name) => keys.get(name))
    .find(Boolean)
}

function addHook(doc: Document, hook: string, name: string, tokens: Tokens): void {
  const slot = hooks.at(`${hook} ${name}`)
  doc.set(slot, concat(doc.get(slot) ?? EMPTY, tokens.slice()), true)
}

function hookCode(doc: Document, hook: string, name: string): Tokens {
  return concat(doc.get(hooks.at(`${hook} `)) ?? EMPTY, doc.get(hooks.at(`${hook} ${name}`)) ?? EMPTY)
}

function defineNames(doc: Document, name: Tokens, keys: Keys): void {
  for (const [key, definer] of [
    ['refname', cs('crefname')],
    ['Refname', cs('Crefname')],
  ] as const) {
    const [singular, plural = singular] = commaList(keys.get(key) ?? EMPTY)
    if (!singular) continue
    const naming = code`\ifdefined${definer}${definer}{${name}}{${singular}}{${plural}}\fi`
    doc.run(doc.phase === 'preamble' ? code`\AtBeginDocument{${naming}}` : naming)
  }
  const [shown] = commaList(keys.get('refname') ?? EMPTY)
  const own = toSource(name)
  doc.run(code`\gdef${csname(`${own}autorefname`)}{${shown ?? doc.contents(`@theoremname@${own}`)}}`)
}

function declareTheorem(doc: Document, name: Tokens, given: Keys): void {
  const text = toSource(name)
  checkKeys(doc, '\\declaretheorem', given.keys(), DECLARATION_KEYS)
  const style = given.get('style')
  const keys: Keys = new Map([...((style && doc.get(styleKeys.at(expandName(doc, style)))) ?? []), ...given])
  const title = first(keys, 'name title heading') ?? tokenizeName(text.charAt(0).toUpperCase() + text.slice(1))
  const shared = first(keys, 'sibling numberlike sharenumber')
  const within = first(keys, 'numberwithin parent within')
  const starred =
    keys.has('unnumbered') || keys.has('starred') || /^(?:no|false)$/.test(toSource(keys.get('numbered') ?? EMPTY))
  const numbering = shared ? code`[${shared}]{${title}}` : code`{${title}}${within ? code`[${within}]` : EMPTY}`
  if ((style || starred) && !isLoaded(doc, 'ntheorem')) load(doc, 'amsthm')
  doc.run(code`{${style ? code`\theoremstyle{${style}}` : EMPTY}
    \newtheorem${starred ? code`*{${name}}{${title}}` : code`{${name}}${numbering}`}\relax}`)
  doc.set(theoremKeys.at(text), keys, true)
  for (const hook of HOOKS) addHook(doc, hook, text, keys.get(`${hook}hook`) ?? EMPTY)
  defineNames(doc, name, keys)
}

const HOOKS = ['prehead', 'posthead', 'prefoot', 'postfoot']

function declareStyle(doc: Document, name: string, keys: Keys): void {
  checkKeys(doc, '\\declaretheoremstyle', keys.keys(), `${DECLARATION_KEYS} ${STYLE_KEYS}`)
  const value = (key: string): Tokens | undefined => keys.get(key)?.slice()
  const format = value('headformat') ?? value('headstyle')
  const named = /^(?:margin|swapnumber)$/.test(toSource(format ?? EMPTY))
  const [open, close] = items(value('notebraces') ?? EMPTY)
  const braces = toSource(value('notebraces') ?? EMPTY)
  const style: AmsStyle = {
    headFont: value('headfont') ?? code`\bfseries`,
    bodyFont: value('bodyfont') ?? EMPTY,
    noteFont: value('notefont'),
    noteBraces: braces ? [open ?? EMPTY, close ?? EMPTY] : undefined,
    punctuation: value('headpunct') ?? code`.`,
    breaks: keys.has('break') || value('postheadspace')?.includes(cs('newline')),
    swapped: named,
  }
  if (format && !named) {
    style.head = ({title, number = EMPTY, note}) =>
      code`\def\NAME{${title}}\def\NUMBER{${number}}\def\NOTE{${noteOf(style, note)}}${format}`
  }
  if (!isLoaded(doc, 'ntheorem')) load(doc, 'amsthm')
  doc.set(styles.at(name), style, true)
  doc.set(styleKeys.at(name), keys, true)
}

const STATEMENT_KEYS = /^(?:name|note|label|continues|restate|listhack)$/

function isUnique(doc: Document, {name, counter}: TheoremKind): boolean {
  const count = toSource(expandProtected(doc, code`\the${csname(`c@${counter}`)}`))
  const number = printedText(doc, [csname(`the${counter}`)])
  const key = `unique:${name}:${number.slice(0, -count.length)}`
  noteFact(doc, isNotedYet(doc, `${key}:first`) ? key : `${key}:first`)
  return !isNotedAnywhere(doc, key)
}

function begin(doc: Document, kind: TheoremKind, option: Tokens | undefined): void {
  const {name} = kind
  const declared: Keys = doc.get(theoremKeys.at(name)) ?? new Map()
  const found = keyValues(option)
  const keys: Keys = [...found].some(([key, value]) => value && STATEMENT_KEYS.test(key)) ? found : new Map()
  const continued = keys.get('continues')
  const statement: Statement = {note: keys.size > 0 ? first(keys, 'name note') : option, number: restatedNumber(doc)}
  if (continued) {
    const remark = code`\thmcontinues{${continued}}`
    statement.number = code`\ref{${continued}}`
    statement.note = statement.note ? code`${statement.note}, ${remark}` : remark
  }
  if (toSource(declared.get('numbered') ?? EMPTY) === 'unless unique') statement.unnumbered = isUnique(doc, kind)
  const restate = keys.get('restate')
  if (restate) {
    const body = readBody(doc)
    doc.push(keepForRestating(doc, {command: expandName(doc, restate), name, note: statement.note, body}))
  }
  doc.run(hookCode(doc, 'prehead', name))
  const node = openTheorem(doc, kind, statement)
  if (!statement.number) doc.state(statements).push({kind, note: statement.note, node})
  const label = keys.get('label')
  const sign = declared.has('qed') ? (declared.get('qed') ?? code`\openbox`) : undefined
  if (sign) {
    doc.run(code`\def\qedsymbol{${sign}}\pushQED{\qed}`)
    beforeTheoremEnd(doc, code`\popQED`)
  }
  beforeTheoremEnd(doc, hookCode(doc, 'prefoot', name))
  doc.afterGroupEnd(() => doc.push(hookCode(doc, 'postfoot', name)))
  doc.run(concat(label ? code`\label{${label}}` : EMPTY, hookCode(doc, 'posthead', name)))
}

function fillLists(doc: Document): void {
  for (const [index, keys] of doc.state(lists).entries()) {
    const names = (key: string): string[] => commaList(keys.get(key) ?? EMPTY).map(toSource)
    const [ignoredNames, shown, named] = [names('ignore'), names('show'), names('onlynamed')]
    for (const {kind, note, node} of doc.state(statements)) {
      doc.spend(20)
      const needsNote = keys.has('onlynamed') && (named.length === 0 || named.includes(kind.name))
      const hidden = keys.has('ignoreall') || ignoredNames.includes(kind.name)
      if (needsNote ? !note : hidden && !shown.includes(kind.name)) continue
      const text = note ? code`${kind.title}\thmtformatoptarg{${note}}` : kind.title
      addContentsEntry(doc, `loe${index}`, {level: 1, number: node.number, text, node})
    }
  }
}

export const thmtools: Package = {
  support: 'works',
  parameters: /@/,
  options: 'debug',
  definitions: () => ({
    ...restating,
    declaretheorem: command('o m o', (doc, before, names, after) => {
      for (const name of commaList(names))
        declareTheorem(
          doc,
          tokenizeName(expandToString(doc, name)),
          new Map([...keyValues(before), ...keyValues(after)]),
        )
    }),
    declaretheoremstyle: command('+o m', (doc, keys, name) =>
      declareStyle(doc, expandName(doc, name), keyValues(keys)),
    ),
    listoftheorems: command('o', (doc, options) => {
      const keys = keyValues(options)
      checkKeys(doc, '\\listoftheorems', keys.keys(), 'title ignore ignoreall show showall onlynamed numwidth')
      const index = doc.state(lists).push(keys) - 1
      if (index === 0) doc.defer(() => fillLists(doc))
      contentsList(doc, `loe${index}`, topHeading(doc, keys.get('title') ?? code`\listtheoremname`))
    }),
    listtheoremname: macro('List of Theorems'),
    thmcontinues: macro('#1', 'continuing from p.\\,\\pageref{#1}'),
    ...each(HOOKS.map((hook) => `addtotheorem${hook}hook`).join(' '), (name) =>
      command('O{} m', (doc, theorem, tokens) =>
        addHook(doc, name.slice('addtotheorem'.length, -'hook'.length), expandName(doc, theorem), tokens),
      ),
    ),
    thmtformatoptarg: macro('#1', ' (#1)'),
    ...unsupported({m: 'setlisttheoremstyle'}),
  }),
  load: (doc) => doc.set(theoremOpener, begin, true),
}
