import {command, ignored} from '../../latex/runtime/commands.js'
import {counterValue, hasCounter, newCounter, setCounter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {openList} from '../../latex/structure/list-scopes.js'
import {deepen, type ListKind, listEnd, openStandardList, prepareList, useCounter} from '../../latex/structure/lists.js'
import {register} from '../../tex/assignments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {holding, type Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {roman} from '../../tex/quantities.js'
import {csname, EMPTY, RELAX, type Tokens} from '../../tex/tokens.js'
import {state, Table} from '../../tex/variables.js'
import {addKeys, defaultKeys, type Keys, namedValues, setDefaults, shorthands} from './enumitem-keys.js'
import {startInlineList} from './inline.js'
import {addedStyles, labelFromPattern} from './labels.js'

interface ListType {
  /** What `\setlist` knows it by. */
  name: string
  kind: ListKind
  inline: boolean
}

const STANDARD = new Map(Object.entries({enumerate: 'enum', itemize: 'item'}))
const levels = new Table<number>()
/** How the last list of each name and level, or of each series, ended. */
const finished = state(() => new Map<string, {value: number; options: Tokens}>())

function nextLevel(doc: Document, name: string): number {
  if (STANDARD.has(name)) return deepen(doc, `@${STANDARD.get(name)}depth`)
  const level = (doc.get(levels.at(name)) ?? 0) + 1
  doc.set(levels.at(name), level)
  return level
}

/** Defines `\label…`, and for a numbered list what references print. Returns whether the keys gave the label. */
function setLabel(doc: Document, keys: Keys, stem: string, level: number, numbered: boolean): boolean {
  const name = stem + roman(level)
  const added = keys.get('label*')
  const outer = doc.contents(`label${stem}${roman(level - 1)}`)
  const given = added ? code`${outer}${added}` : keys.get('label')
  const fallback = doc.isDefined(`label${name}`) ? undefined : numbered ? code`\arabic*.` : code`\labelitemi`
  const reference = numbered ? (keys.get('ref') ?? given) : undefined
  if (given || fallback || reference) {
    const label = given ?? fallback ?? doc.contents(`label${name}`)
    doc.define(`label${name}`, holding(labelFromPattern(doc, label, name)))
  }
  if (reference) {
    doc.define(`the${name}`, holding(labelFromPattern(doc, reference, name)))
    doc.define(`p@${name}`, holding(EMPTY))
  }
  return given !== undefined
}

function startList(doc: Document, {name, kind, inline}: ListType, given: Tokens): void {
  const numbered = kind === 'enumerate'
  const level = nextLevel(doc, name)
  const stem = STANDARD.get(name) ?? name
  const counter = stem + roman(level)
  const own = addKeys(doc, new Map(), given, numbered)
  const series = toSource(own.get('resume*') ?? own.get('resume') ?? own.get('series') ?? EMPTY)
  const last = doc.state(finished).get(series || `${name} ${level}`)
  const inherited = own.has('resume*') ? last?.options : undefined
  const keys = defaultKeys(doc, name, level, deepen(doc, '@listdepth'), numbered)
  if (inherited) addKeys(doc, keys, inherited, numbered).delete('start')
  addKeys(doc, keys, given, numbered)

  // The class's own label is read as a `label` key is, so it too may have a star for the counter.
  const standard = doc.contents(`label${counter}`)
  if (
    numbered &&
    !keys.has('label') &&
    !keys.has('label*') &&
    /\\(?:[rR]oman|[aA]lph|arabic) ?\{?\*/.test(toSource(standard))
  )
    keys.set('label', standard)

  if (!inline) doc.par()
  if (numbered && !hasCounter(doc, counter)) newCounter(doc, counter)
  const labelled = kind !== 'description' && setLabel(doc, keys, stem, level, numbered)
  prepareList(doc, kind === 'description' ? EMPTY : [csname(`label${counter}`)])
  if (numbered) {
    useCounter(doc, counter)
    const start = keys.get('start')
    if (start) setCounter(doc, counter, evaluateInt(doc, start) - 1)
    else if (last && (keys.has('resume') || keys.has('resume*'))) setCounter(doc, counter, last.value)
  }
  const onEnd = (inner: Document): void => {
    const value = numbered ? counterValue(inner, counter) : 0
    inner.state(finished).set(`${name} ${level}`, {value, options: inherited ?? given})
    if (series)
      inner.state(finished).set(series, {value, options: own.has('series') ? given : (last?.options ?? given)})
    inner.push(keys.get('after') ?? EMPTY)
  }
  const open = doc.later(() => {
    if (inline) {
      const [join, lastJoin, afterLabel] = ['itemjoin', 'itemjoin*', 'afterlabel'].map((key) => keys.get(key))
      startInlineList(doc, {join, lastJoin, afterLabel, onEnd})
    } else if (labelled) openList(doc, {type: 'list', kind, ordered: numbered, children: []}, {onEnd})
    else openStandardList(doc, kind, STANDARD.has(name) ? level - 1 : 0, {onEnd})
    const font = keys.get('font')
    if (font && (labelled || kind === 'description'))
      doc.push(code`\let\enit@label\makelabel\def\makelabel#1{\enit@label{${font}{#1}}}`)
    doc.push(keys.get('first') ?? EMPTY)
  })
  doc.push(code`${keys.get('before') ?? EMPTY}${open}`)
}

const listCommand = (type: ListType): Native => command('O{}', (doc, options) => startList(doc, type, options))

function standardLists(suffix: string): Definitions {
  const table: Record<string, Native> = {}
  for (const kind of ['itemize', 'enumerate', 'description'] as const) {
    table[kind + suffix] = listCommand({name: kind, kind, inline: suffix === '*'})
    table[`end${kind}${suffix}`] = listEnd
  }
  return table
}

const MAX_LEVELS = 20

const newList = command('m m m', (doc, environment, base, depth) => {
  const name = expandName(doc, environment)
  const type = expandName(doc, base)
  const kind = type.startsWith('enum') ? 'enumerate' : type.startsWith('item') ? 'itemize' : 'description'
  for (let level = Math.min(evaluateInt(doc, depth), MAX_LEVELS); level > 0 && kind === 'enumerate'; level--) {
    const counter = (STANDARD.get(name) ?? name) + roman(level)
    if (!hasCounter(doc, counter)) newCounter(doc, counter)
  }
  doc.define(name, listCommand({name, kind, inline: type.endsWith('*')}))
  doc.define(`end${name}`, listEnd)
})

export const enumitem: Package = {
  exact: true,
  support: 'works',
  options: 'inline shortlabels loadonly sizes ignoredisplayed includedisplayed series',
  autoload: true,
  definitions: () => ({
    setlist: command('s O{} m', (doc, append, scope, keys) => setDefaults(doc, scope, keys, append)),
    ...each('setenumerate setitemize setdescription', (name) =>
      command('O{} m', (doc, level, keys) =>
        setDefaults(doc, code`${tokenizeName(name.slice(3))},${level}`, keys, false),
      ),
    ),
    newlist: newList,
    renewlist: newList,
    SetEnumitemKey: command('m m', (doc, name, keys) => doc.set(shorthands.at(expandName(doc, name)), keys.slice())),
    restartlist: command('m', (doc, name) => doc.state(finished).delete(`${expandName(doc, name)} 1`)),
    SetEnumitemValue: command('m m m', (doc, key, name, value) =>
      doc.set(namedValues.at(`${expandName(doc, key)} ${expandName(doc, name)}`), value.slice()),
    ),
    AddEnumerateCounter: command('s m m m', (doc, _star, [style = RELAX]) =>
      doc.set(addedStyles, [...doc.get(addedStyles), style], true),
    ),
    '@lists@take@options': macro(''),
    ...unsupported({'m m': 'SetEnumerateShortLabel'}),
    labelindent: register('dimen'),
    ...ignored({
      '': 'DrawEnumitemLabel',
      m: 'setlistdepth',
      'm m': 'SetLabelAlign SetEnumitemSize',
    }),
  }),
  load(doc, options) {
    if (!options.has('loadonly')) install(doc, standardLists(''))
    if (options.has('inline')) install(doc, standardLists('*'))
  },
}
