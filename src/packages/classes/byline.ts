// Authors who are given one at a time, each with affiliations, addresses and notes.
import {command} from '../../latex/runtime/commands.js'
import type {Document} from '../../latex/runtime/document.js'
import {literalSpecials} from '../../latex/runtime/modes.js'
import {footnote, footnoteMark} from '../../latex/structure/footnotes.js'
import {authorReader, markedLines, withoutMarks} from '../../latex/structure/metadata.js'
import {repetition, reprint} from '../../latex/structure/printing.js'
import {fieldLines, setField, type standardLines, titleLine, titleNote} from '../../latex/structure/title.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import type {Definitions} from '../../tex/library.js'
import {indexOf, isBlank, join, slice, trim} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Author} from '../../tree/nodes.js'
import {authorWith, emailsIn, orcidIn} from './typed-authors.js'

export interface Person {
  name: Tokens
  /** The keys of their affiliations. */
  places: string[]
  /** Printed after the name: the marks of notes. */
  marks: Tokens[]
  /** Printed under the name. */
  lines: Tokens[]
  email?: Tokens
  url?: Tokens
  orcid?: Tokens
}

interface Byline {
  people: Person[]
  /** The runs of people who share the affiliations that follow them. */
  groups: Person[][]
  /** Whether the last run has had an affiliation, so that the next author starts another. */
  closed: boolean
  places: Map<string, Tokens>
  /** The marks that the author chose, by key. Other affiliations are numbered. */
  signs: Map<string, Tokens>
  /** Affiliations are listed apart and found by their marks, and do not stand under the names. */
  marked: boolean
  /** What is printed in the place of all this, for blind review. */
  anonymous?: Tokens
  notes: Map<string, {text: Tokens; label?: string; printed?: boolean}>
}

export const byline = state<Byline>(() => ({
  people: [],
  groups: [],
  closed: true,
  places: new Map(),
  signs: new Map(),
  marked: false,
  notes: new Map(),
}))

export const keysIn = (doc: Document, list: Tokens = EMPTY): string[] =>
  expandToString(doc, list)
    .split(',')
    .map((key) => key.trim())
    .filter(Boolean)

export const joinWith = (parts: readonly Tokens[], separator: Tokens): Tokens =>
  join(parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part])))

/** "A", "A and B", or "A, B, and C". */
export function listed(parts: readonly Tokens[]): Tokens {
  if (parts.length < 3) return joinWith(parts, code` and `)
  return code`${joinWith(parts.slice(0, -1), code`, `)}, and ${parts[parts.length - 1]}`
}

function useByline(doc: Document): void {
  if (doc.get(authorReader) === describe) return
  doc.set(authorReader, describe, true)
  const others = doc.get(fieldLines)
  const lines: typeof standardLines = (now, field) =>
    field === 'author' && toSource(now.contents('@author')) === '\\@authornames' ? print(now) : others(now, field)
  doc.set(fieldLines, lines, true)
  setField(doc, 'author', code`\@authornames`)
}

export function withhold(doc: Document, instead: Tokens): void {
  doc.state(byline).anonymous = instead
  useByline(doc)
}

export function addAuthor(doc: Document, name: Tokens, places: string[] = []): Person {
  const all = doc.state(byline)
  const person: Person = {name: trim(name), places, marks: [], lines: []}
  doc.grow(100 + name.length)
  if (all.closed) all.groups.push([])
  all.closed = false
  all.marked ||= places.length > 0
  all.people.push(person)
  all.groups.at(-1)?.push(person)
  useByline(doc)
  return person
}

/** What comes before any author is printed on a line with no name. */
export const lastAuthor = (doc: Document): Person => doc.state(byline).people.at(-1) ?? addAuthor(doc, EMPTY)

/** Without a key, it belongs to the run of authors before it. */
export function addAffiliation(doc: Document, text: Tokens, key?: string): void {
  const all = doc.state(byline)
  const name = key ?? toSource(trim(text)).replace(/\s+/g, ' ')
  doc.grow(100 + text.length)
  all.places.set(name, text)
  lastAuthor(doc)
  const run = all.groups.at(-1) ?? []
  doc.spend(run.length)
  if (key === undefined) for (const person of run) if (!person.places.includes(name)) person.places.push(name)
  all.closed = true
}

export const typewritten = (text: Tokens): Tokens => code`{\ttfamily\@plainspecials{${text}}}`

/** A note that `\@bylinenote{key}` marks, as often as it likes. Without a label it takes the next symbol. */
export function defineNote(doc: Document, key: string, text: Tokens, label?: string): Tokens {
  doc.state(byline).notes.set(key, {text, label})
  return code`\@bylinenote{${key}}`
}

function markNote(doc: Document, key: string): void {
  const note = doc.state(byline).notes.get(key)
  if (!note || doc.get(repetition) > 0) return
  const last = doc.engine.builder.current.paragraph?.findLast((item) => item.isContent)
  if (last?.node?.type === 'footnoteReference' || last?.marks.some(({axis}) => axis === 'script'))
    doc.run(code`\textsuperscript{,}`)
  if (note.printed) footnoteMark(doc, note.label ?? '', true)
  else if (note.label === undefined) note.label = titleNote(doc, note.text)
  else footnote(doc, note.label, note.text)
  note.printed = true
}

/** The notes that nothing has marked. */
export function unmarkedNotes(doc: Document): Tokens[] {
  const {notes, anonymous} = doc.state(byline)
  return anonymous ? [] : [...notes.values()].filter(({printed}) => !printed).map(({text}) => text)
}

const NOTES = ['corref', 'fnref', 'thanks', 'footnote']

function print(doc: Document): Tokens {
  const {people, groups, places, signs, marked, anonymous} = doc.state(byline)
  if (anonymous) return titleLine(doc, 'author', anonymous)
  const showsMarks =
    marked && (places.size > 1 || signs.size > 0 || people.some((person) => person.places.length === 0))
  const numbers = new Map([...places.keys()].map((key, index) => [key, `${index + 1}`]))
  const markOf = (key: string): Tokens =>
    signs.get(key) ?? (places.has(key) ? code`\@placemark{${numbers.get(key) ?? ''}}` : code`${key}`)
  const raised = (keys: string[]): Tokens =>
    showsMarks && keys.length > 0 ? code`\textsuperscript{${joinWith(keys.map(markOf), code`,`)}}` : EMPTY
  // An affiliation's mark comes before those of the notes that the name holds.
  const nameOf = ({name, places: keys, marks}: Person): Tokens => {
    const end = Math.min(name.length, ...NOTES.map((note) => indexOf(name, cs(note))).filter((at) => at >= 0))
    return code`{${slice(name, 0, end)}${raised(keys)}${slice(name, end)}}${join(marks)}`
  }
  const block = (run: Person[]): Tokens => {
    const under = marked ? [] : run[0].places.map((key) => places.get(key) ?? EMPTY)
    const lines = [
      listed(run.map(nameOf)),
      ...[...under, ...run.flatMap(({lines}) => lines)].map((line) => code`{${line}}`),
    ]
    return titleLine(doc, 'author', joinWith(lines, code`\\{}`))
  }
  const runs = groups.flatMap((run) => (marked || run[0].places.length === 0 ? run.map((one) => [one]) : [run]))
  const list = marked ? [...places].map(([key, text]) => code`${raised([key])}{\ignorespaces${text}}\par`) : []
  return code`${join(runs.map(block))}\@affiliations{${join(list)}}`
}

function describe(doc: Document): Author[] {
  const {people, places, anonymous} = doc.state(byline)
  const linesOf = (text: Tokens = EMPTY): string[] => markedLines(reprint(doc, text)).map(withoutMarks).filter(Boolean)
  if (anonymous) return [{name: linesOf(anonymous)[0]}]
  const addresses = new Map([...places].map(([key, text]) => [key, linesOf(text).join(', ').replaceAll(',,', ',')]))
  const address = (text: Tokens = EMPTY): string => linesOf(code`\@plainspecials{${text}}`).join(' ')
  return people.map((person) =>
    authorWith(linesOf(person.name)[0] ?? '', {
      affiliations: person.places.flatMap((key) => addresses.get(key) || []),
      email: emailsIn(address(person.email))[0],
      orcid: orcidIn(toSource(person.orcid ?? person.name)),
      url: person.url && toSource(person.url).replace(/\\(?=\W)/g, ''),
    }),
  )
}

export const bylineCommands = (): Definitions => ({
  '@authornames': command('', (doc) => {
    const {people, anonymous} = doc.state(byline)
    doc.push(anonymous ?? listed(people.map(({name}) => name).filter((name) => !isBlank(name))))
  }),
  '@bylinenote': command('m', (doc, keys) => {
    doc.push(keysIn(doc, keys).map((key) => doc.later(() => markNote(doc, key))))
  }),
  '@placemark': command('m', (doc, number) => doc.push(number)),
  '@plainspecials': command('m', (doc, text) => {
    doc.set(literalSpecials, true)
    doc.push(text)
  }),
})
