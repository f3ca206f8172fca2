// From a list of labels to a phrase: "sections 1 to 3 and 5, and fig. 2".
import type {Document} from '../../../latex/runtime/document.js'
import {type Label, labels} from '../../../latex/runtime/labels.js'
import {LINK, setMark} from '../../../latex/runtime/marks.js'
import {findLabel, labelPage, unknownText} from '../../../latex/structure/references.js'
import {substitute} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import {join} from '../../../tex/lists.js'
import {EMPTY, nameOf, type Tokens} from '../../../tex/tokens.js'
import {Table} from '../../../tex/variables.js'
import {theoremName} from '../label-kinds.js'
import {conjunction, declared, nameOfType, settings, wordedAs} from './wording.js'

export interface Style {
  capital: boolean
  /** Leave out the names, as `\labelcref` does. */
  bare?: boolean
  /** Refer to the labels' pages. */
  page?: boolean
}

/** One label, or the two ends of a range. */
type Span = Label[]

export const aliases = new Table<string>()

export function typeOf(doc: Document, label: Label): string {
  if (label.type) return label.type
  const name = theoremName(label) ?? label.counter
  const isAppendix = label.appendix && /^(chapter|(sub)*section)$/.test(name)
  return doc.get(aliases.at(name)) ?? (isAppendix ? 'appendix' : name)
}

export function nameOrWarning(doc: Document, type: string, capital: boolean, plural: boolean): Tokens {
  const name = nameOfType(doc, type, capital, plural)
  if (!name)
    doc.warnOnce(
      'undefined-reference',
      `cleveref has no name for "${type}"; give it with \\crefname{${type}}{one}{many}`,
    )
  return name ?? unknownText()
}

/** What a format's `#1`, `#2` and `#3` stand for: the number, and the start and end of its link. */
function partsOf(doc: Document, label: Label, {page}: Style): Tokens[] {
  const start = doc.later(() =>
    setMark(doc, LINK, () => ({type: 'reference', label: label.key, target: label.id, children: []})),
  )
  return [page ? labelPage(label, doc) : label.text, [start], [doc.later(() => setMark(doc, LINK))]]
}

function fill(doc: Document, format: Tokens, span: Span, style: Style): Tokens {
  const [first, last] = span.map((label) => partsOf(doc, label, style))
  const args = last ? [first[0], last[0], first[1], first[2], last[1], last[2]] : first
  return substitute(doc, compileBody(format, args.length), args)
}

/** A span without its name. */
function numbers(doc: Document, type: string, span: Span, style: Style): Tokens {
  const {declared: all} = doc.state(settings)
  const range = span.length > 1 && all.get(`crefrangelabelformat ${type}`)?.[0]
  if (range) return fill(doc, range, span, style)
  const format =
    all.get(`creflabelformat ${type}`)?.[0] ??
    (type === 'equation' ? code`#2(#1)#3` : (all.get('crefdefaultlabelformat ')?.[0] ?? code`#2#1#3`))
  const [first, last] = span.map((label) => fill(doc, format, [label], style))
  if (!last) return first
  const italian = doc.state(settings).language === 'it' ? code`da~` : EMPTY
  const from = doc.isDefined('crefrangepreconjunction') ? code`\crefrangepreconjunction` : italian
  return code`${from}${first}${conjunction(doc, 'range')}${last}${doc.contents('crefrangepostconjunction')}`
}

function placeInList(index: number, length: number): 'pair' | 'middle' | 'last' {
  return length === 2 ? 'pair' : index < length - 1 ? 'middle' : 'last'
}

const PIECES = {pair: 1, middle: 2, last: 3}

/** References of one type. */
export function groupPhrase(doc: Document, type: string, spans: Span[], style: Style): Tokens {
  const {capital, bare} = style
  const pieces = spans.map((span, index) => {
    const what = `${span.length > 1 ? 'range' : ''}${spans.length > 1 ? 'multi' : ''}format`
    const place = placeInList(index, spans.length)
    const formats = bare
      ? doc.state(settings).declared.get(`labelcref${what} ${type}`)
      : declared(doc, what, type, capital)
    const own = formats?.[index === 0 ? 0 : PIECES[place]]
    if (own) return fill(doc, own, span, style)
    const number = numbers(doc, type, span, style)
    if (index > 0) return code`${conjunction(doc, place)}${number}`
    if (bare) return number
    const plural = spans.length > 1 || span.length > 1
    const name = nameOrWarning(doc, type, capital, plural)
    return code`${name}${name.length > 0 ? code`~` : EMPTY}${number}`
  })
  return join(pieces)
}

/** Three or more numbers in a row become a range. `breaks` are the labels that an empty entry follows. */
function spansOf(doc: Document, group: Label[], breaks: ReadonlySet<Label>): Span[] {
  const {sort, compress} = doc.state(settings)
  if (sort)
    group.sort((a, b) => (a.counter === b.counter && stem(a) === stem(b) ? a.value - b.value : a.order - b.order))
  const runs: Label[][] = []
  for (const label of group) {
    const run = runs.at(-1) ?? []
    const previous = run.at(-1)
    const alike = compress && previous?.counter === label.counter && stem(previous) === stem(label)
    if (alike && previous.value === label.value && `${previous.text}` === `${label.text}`) continue
    if (alike && previous.value + 1 === label.value && !breaks.has(label) && !breaks.has(previous)) run.push(label)
    else runs.push([label])
  }
  return runs.flatMap((run) => (run.length > 2 ? [[run[0], run[run.length - 1]]] : run.map((label) => [label])))
}

/** What a number shares with its neighbours: `2.` of `2.13`. */
function stem({text}: Label): string {
  return `${text.slice(0, text.findLastIndex((token) => nameOf(token) === '.') + 1)}`
}

/** LaTeX takes spaces around a key for a part of it, but nobody means that. */
export function labelOf(doc: Document, key: string): Label | undefined {
  return doc.state(labels).get(key) ?? findLabel(doc, key.trim())
}

export function phrase(doc: Document, keys: readonly string[], style: Style): Tokens {
  const groups = new Map<string | undefined, Label[]>()
  const breaks = new Set<Label>()
  for (const [index, key] of keys.entries()) {
    doc.spend(50)
    if (!key.trim() && keys.length > 1) continue
    const label = labelOf(doc, key)
    const type = label && (style.page ? 'page' : wordedAs(doc, typeOf(doc, label)))
    const group = groups.get(type) ?? []
    groups.set(type, group)
    if (label && !(style.page && group.some(({section}) => section === label.section))) group.push(label)
    if (label && keys[index + 1]?.trim() === '') breaks.add(label)
  }
  const phrases = [...groups].map(([type, group], index) => {
    const spans = style.page ? group.map((label) => [label]) : spansOf(doc, group, breaks)
    const text =
      type === undefined
        ? unknownText()
        : groupPhrase(doc, type, spans, {...style, capital: style.capital && index === 0})
    return index === 0 ? text : code`${conjunction(doc, placeInList(index, groups.size), true)}${text}`
  })
  return join(phrases)
}

export function rangePhrase(doc: Document, keys: readonly string[], style: Style): Tokens {
  const [first, last] = keys.map((key) => labelOf(doc, key))
  if (!first || !last) return unknownText()
  return groupPhrase(doc, style.page ? 'page' : wordedAs(doc, typeOf(doc, first)), [[first, last]], style)
}
