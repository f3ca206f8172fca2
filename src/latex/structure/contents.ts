// The table of contents and the lists of floats. Entries are collected as LaTeX writes them, and listed at the end.

import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandName, expandProtected, expandToString} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'
import {items} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import type {Origin} from '../../tex/sources.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {plainText} from '../../tree/inspect.js'
import type {Content, Division, Heading, List, ListItem, Paragraph, Parent} from '../../tree/nodes.js'
import {command, ignored} from '../runtime/commands.js'
import {counter, counterValue, setCounter} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {currentTarget, uniqueId} from '../runtime/labels.js'
import {marks, savedBox} from '../runtime/modes.js'
import {repetition, reprint} from './printing.js'
import {topUnit, UNIT_LEVELS} from './units.js'

export interface ContentsEntry {
  level: number
  number?: string
  text: Tokens
  /** What it links to. It is given an id if it has none in the end. */
  node?: {id?: string}
}

/** What `\addtocontents` wrote. It runs when the list is made, in its turn, and may print or change what follows. */
interface Written {
  code: Tokens
}

const entries = state(() => new Map<string, Array<{entry: ContentsEntry | Written; box?: {used: boolean}}>>())
const wanted = state<Array<{division: Division; file: string; depth: number; origin: Origin}>>(() => [])

/** A heading that is not on the page yet, though its class's code is adding it to the contents. */
export const upcomingHeading = variable<Heading | null>(null)

/** `file` is the extension that LaTeX would write to: `toc`, `lof`, `lot`. */
export function addContentsEntry(doc: Document, file: string, entry: ContentsEntry | Written): void {
  const files = doc.state(entries)
  const list = files.get(file) ?? []
  files.set(file, list)
  list.push({entry, box: doc.get(savedBox)})
}

/** The heading or float that an entry added here is about, or else a new anchor. */
function placeOfEntry(doc: Document, file: string): {id?: string} {
  const {node} = doc.get(currentTarget)
  const {builder} = doc.engine
  const follows = !builder.hasText && builder.current.items.findLast((item) => item.isContent)?.node === node
  const known = doc.get(upcomingHeading) ?? (follows || file !== 'toc' ? node : undefined)
  if (known) return known
  const id = uniqueId(doc, `${file}-entry`)
  doc.add({type: 'anchor', id})
  return {id}
}

/** What a package puts round the number of an entry. */
export const entryNumber = variable(
  (_doc: Document, _file: string, _level: number, number: string): Tokens => code`${number}`,
)

function lineOf(doc: Document, file: string, {level, number, text, node}: ContentsEntry): Paragraph {
  const children = reprint(
    doc,
    number ? code`\numberline{${doc.get(entryNumber)(doc, file, level, number)}}${text}` : text,
  )
  if (!node) return doc.placed({type: 'paragraph', children})
  node.id ??= uniqueId(doc, 'entry')
  const link: Content = doc.placed({type: 'reference', label: node.id, target: node.id, children})
  return doc.placed({type: 'paragraph', children: [link]})
}

const MAX_NESTING = 10

interface Line {
  level: number
  children: Content[]
}

function listOf(doc: Document, shown: readonly Line[]): List {
  const newList = (): List => doc.placed({type: 'list', kind: 'list', ordered: false, children: []})
  const top = newList()
  const open: Array<{level: number; item: ListItem; list?: List}> = []
  for (const {level, children} of shown) {
    doc.grow(200)
    while (open.length >= MAX_NESTING || (open.at(-1)?.level ?? Number.NEGATIVE_INFINITY) >= level) open.pop()
    const outer = open.at(-1)
    if (outer && !outer.list) {
      outer.list = newList()
      outer.item.children.push(outer.list)
    }
    const item = doc.placed<ListItem>({type: 'listItem', children})
    ;(outer?.list ?? top).children.push(item)
    open.push({level, item})
  }
  return top
}

/** Unlike a capture, this leaves the code's definitions in force. */
function printed(doc: Document, tokens: Tokens): Content[] {
  const container = doc.engine.builder.detach<Parent>({type: 'root', children: []}, 'flow')
  doc.run(tokens)
  doc.engine.builder.close(container)
  return container.node.children
}

function linesOf(doc: Document, file: string): Line[] {
  const lines: Line[] = []
  let isSkipping = false
  for (const {entry, box} of doc.state(entries).get(file) ?? []) {
    doc.spend(5)
    if (box?.used === false) continue
    // Authors write `\iffalse` and `\fi` apart, to leave out the entries between them.
    const lone = 'code' in entry ? /^\s*(?:\\protect)?\s*\\(iffalse|fi)\s*$/.exec(toSource(entry.code))?.[1] : undefined
    if (lone) isSkipping = lone === 'iffalse'
    if (lone || isSkipping) continue
    if ('code' in entry) {
      const children = printed(doc, entry.code)
      if (plainText(children)) lines.push({level: OUTSIDE_LEVELS, children})
    } else if (entry.level <= (file === 'toc' ? counterValue(doc, 'tocdepth') : 1))
      lines.push({level: entry.level, children: [lineOf(doc, file, entry)]})
  }
  // Written text stands beside the entry that follows it.
  for (let index = lines.length - 1; index >= 0; index--)
    if (lines[index].level === OUTSIDE_LEVELS) lines[index].level = lines[index + 1]?.level ?? OUTSIDE_LEVELS
  return lines
}

const OUTSIDE_LEVELS = -9

function fillLists(doc: Document): void {
  for (const {division, file, depth, origin} of doc.state(wanted)) {
    const outside = doc.engine.groups.length
    doc.origin = origin
    doc.beginGroup()
    doc.set(marks, [])
    doc.set(repetition, 1)
    setCounter(doc, 'tocdepth', depth)
    const lines = linesOf(doc, file)
    doc.engine.abandonGroups(outside, false)
    doc.origin = origin
    if (lines.length > 0) division.children.push(listOf(doc, lines))
  }
}

/** Typesets `heading`, and under it the entries of `file`. */
export function contentsList(doc: Document, file: string, heading: Tokens = EMPTY): void {
  if (doc.get(repetition) > 0) return
  const division: Division = {type: 'division', kind: 'contents', children: []}
  const depth = counterValue(doc, 'tocdepth')
  doc.pushGroupOf(heading)
  doc.open(division)
  doc.state(wanted).push({division, file, depth, origin: doc.origin})
  doc.onFinish(fillLists)
}

/** The unnumbered heading of the class's top unit. */
export function topHeading(doc: Document, title: Tokens): Tokens {
  return code`${cs(topUnit(doc))}*{${title}}`
}

/** The lists whose own headings are entries of the contents, by extension. */
export const listedInContents = variable<readonly string[]>([])

/** As `topHeading`, with its line in the contents. */
export function listedHeading(doc: Document, title: Tokens): Tokens {
  return code`${topHeading(doc, title)}\addcontentsline{toc}{${topUnit(doc)}}{${title}}`
}

/** The star is memoir's, for a list that the contents leave out. */
function listCommand(file: string, name: string): Native {
  return command('s', (doc, starred) => {
    const heading = !starred && doc.get(listedInContents).includes(file) ? listedHeading : topHeading
    contentsList(doc, file, heading(doc, [cs(name)]))
  })
}

const STANDARD_FILES = ['toc', 'lof', 'lot', 'loa', 'lol']

function addLine(doc: Document, extension: Tokens, unit: Tokens, text: Tokens): void {
  const file = expandName(doc, extension)
  const name = expandName(doc, unit)
  const level = UNIT_LEVELS.get(name) ?? (name === 'appendix' ? 0 : name.startsWith('sub') ? 2 : 1)
  addContentsEntry(doc, file, {level, text: expandProtected(doc, text), node: placeOfEntry(doc, file)})
}

const CONTENTS_LINE = cs('contentsline')
const PROTECT = cs('protect')

function addWritten(doc: Document, extension: Tokens, text: Tokens): void {
  const written = expandProtected(doc, text).filter((token) => token !== PROTECT)
  const [[first] = [], unit, title] = items(written)
  if (first === CONTENTS_LINE && title) addLine(doc, extension, unit, title)
  else addContentsEntry(doc, expandName(doc, extension), {code: written})
}

export const contents: Definitions = {
  ...counter('tocdepth', {value: 3}),
  contentsname: macro('Contents'),
  listfigurename: macro('List of Figures'),
  listtablename: macro('List of Tables'),
  tableofcontents: () => listCommand('toc', 'contentsname'),
  listoffigures: () => listCommand('lof', 'listfigurename'),
  listoftables: () => listCommand('lot', 'listtablename'),
  '@starttoc': command('m', (doc, file) => contentsList(doc, expandName(doc, file))),
  // A class's own \@starttoc reads the file that LaTeX's last run wrote.
  '@input': command('m', (doc, tokens) => {
    const name = expandToString(doc, tokens)
    const file = STANDARD_FILES.find((extension) => name === `${doc.engine.options.jobName}.${extension}`)
    if (file) contentsList(doc, file)
    else doc.push(code`\@input@{${tokens}}`)
  }),
  addcontentsline: command('m m m', addLine),
  addtocontents: command('m m', addWritten),
  contentsline: command('m m m g', (doc, _unit, text) => doc.push(code`\par{${text}}\par`)),
  numberline: command('m', (doc, number) => doc.push(code`${number} `)),
  '@pnumwidth': macro('1.55em'),
  '@tocrmarg': macro('2.55em'),
  '@dotsep': macro('4.5'),
  '@dottedtocline': macro('#1#2#3#4#5', '\\par#4\\par'),
  bibindent: register('dimen'),
  ...ignored({
    'm m': 'l@part l@section l@subsection l@subsubsection l@paragraph l@subparagraph l@figure l@table',
  }),
}
