// The works that a document lists and those that it cites. Citations are filled in once the whole document is read.
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {join} from '../../tex/lists.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {plainText} from '../../tree/inspect.js'
import type {Citation, CitedWork, Content, Reference} from '../../tree/nodes.js'
import type {Document} from '../runtime/document.js'
import {pushMarked} from '../runtime/marks.js'
import {deferText} from '../structure/references.js'

/** An item of a bibliography. */
export interface Work {
  id: string
  /** What a plain `\cite` prints. */
  label: Tokens
  /** What it prints in place of that where the list shows no labels. */
  unlabelled?: Tokens
  /** What author-year citations print, where the item gives it. */
  names?: {short: Tokens; full: Tokens; year: Tokens; letter: Tokens}
}

export const works = state(() => new Map<string, Work>())
/** In the order of first citation. `*` stands for all of a database. */
export const citedKeys = state(() => new Set<string>())

/** A part of a document with a bibliography of its own. */
export interface Unit {
  /** The name of its `.bbl` file. */
  name: string
  cited: Set<string>
  /** Without these, its works are the document's. */
  works?: Map<string, Work>
  style?: string
  /** Whether the document's own list has what is cited here too. */
  copies?: boolean
}

export const citationUnit = variable<Unit | undefined>(undefined)
/** The unit of the next citation alone. */
export const nextUnit = variable<Unit | undefined>(undefined)

export const worksOf = (doc: Document): Map<string, Work> => doc.get(citationUnit)?.works ?? doc.state(works)
export const workOf = (doc: Document, key: string): Work | undefined =>
  worksOf(doc).get(key) ?? doc.state(works).get(key)

const unwritten = state<Array<(doc: Document) => void>>(() => [])

function writeLists(doc: Document): void {
  const {origin} = doc
  for (const write of doc.state(unwritten).splice(0)) write(doc)
  doc.origin = origin
}

/** Runs `write` once every citation is known, and before any is printed. */
export function deferList(doc: Document, write: (doc: Document) => void): void {
  const {origin} = doc
  const unit = doc.get(citationUnit)
  doc.state(unwritten).push((last) => {
    last.set(citationUnit, unit)
    last.origin = origin
    write(last)
  })
  doc.defer(() => writeLists(doc))
}

/** The keys of a comma list, which now count as cited. */
export function citeKeys(doc: Document, list: Tokens): string[] {
  const keys = expandToString(doc, list)
    .split(',')
    .map((key) => key.trim())
    .filter(Boolean)
  doc.spend(100 * keys.length)
  const unit = doc.get(nextUnit) ?? doc.get(citationUnit)
  if (doc.get(nextUnit)) doc.set(nextUnit, undefined, true)
  for (const key of keys) {
    unit?.cited.add(key)
    if (!unit || unit.copies) doc.state(citedKeys).add(key)
  }
  return keys
}

export function warnUndefined(doc: Document, key: string): void {
  doc.warn('undefined-citation', `The bibliography has no entry "${key}"; add one, or mend the key`)
}

/** For use once the document is read. A key that is not listed is reported. */
export function findWork(doc: Document, key: string): Work | undefined {
  const work = workOf(doc, key)
  if (!work) warnUndefined(doc, key)
  return work
}

/** `text`, as a reference to a work. */
export function linked(doc: Document, key: string, text: Tokens, target = workOf(doc, key)?.id): Tokens {
  const wrap = (): Reference => ({type: 'reference', label: key, ...(target && {target}), children: []})
  return [doc.later(() => pushMarked(doc, 'citation', wrap, text))]
}

/** What LaTeX prints for a key that is not listed. */
export const unknownWork = (doc: Document, key: string): Tokens => linked(doc, key, code`\textbf{?}`)

/** A note of a citation. It is typeset at once, under the definitions of its place, and printed later. */
export class Note {
  readonly text: string
  /** Its nodes, unless they are plain text. */
  readonly content: Content[] | undefined
  private readonly nodes: Content[]

  constructor(
    private readonly doc: Document,
    tokens: Tokens,
  ) {
    this.nodes = doc.capture(tokens, {keepSpaces: true})
    this.text = plainText(this.nodes).trim()
    this.content = this.nodes.some(({type}) => type !== 'text') ? [...this.nodes] : undefined
  }

  static of(doc: Document, tokens: Tokens | undefined): Note | undefined {
    return tokens?.length ? new Note(doc, tokens) : undefined
  }

  print(): Tokens {
    const add = (): void => (this.nodes.length > 0 ? this.doc.addAll(this.nodes.splice(0)) : this.doc.text(this.text))
    return [this.doc.later(add)]
  }
}

/** Keys that are cited together, with the notes before and after them. */
export interface Cited {
  keys: string[]
  before?: Note
  after?: Note
}

/** One optional argument is the note after; two are the notes before and after. */
export function citedWith(doc: Document, first: Tokens | undefined, second: Tokens | undefined, list: Tokens): Cited {
  const before = Note.of(doc, second && first)
  return {keys: citeKeys(doc, list), before, after: Note.of(doc, second ?? first)}
}

function describe({keys, before, after}: Cited): CitedWork[] {
  return keys.map((key, index) => ({
    key,
    ...(index === 0 && before?.text && {prefix: before.text}),
    ...(index === 0 && before?.content && {prefixContent: before.content}),
    ...(index === keys.length - 1 && after?.text && {suffix: after.text}),
    ...(index === keys.length - 1 && after?.content && {suffixContent: after.content}),
  }))
}

/** Adds a citation, which will hold what `write` prints. */
export function addCitation(doc: Document, mode: Citation['mode'], groups: Cited[], write: () => Tokens): void {
  const node: Citation = {type: 'citation', mode, works: groups.flatMap(describe), children: []}
  const unit = doc.get(citationUnit)
  doc.add(node)
  doc.defer(() => {
    writeLists(doc)
    doc.set(citationUnit, unit)
  })
  deferText(doc, write, (nodes) => {
    node.children = nodes
  })
}

export function separated(parts: readonly Tokens[], separator: Tokens): Tokens {
  return join(parts.flatMap((part, index) => [index > 0 ? separator : EMPTY, part]))
}
