// The entries of indexes, as LaTeX writes them for makeindex. The packages in `indexes/` sort and print them.
import {readArgument} from '../../tex/arguments.js'
import {expandName, expandProtected} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import type {Definitions} from '../../tex/library.js'
import {ignoreSpaces} from '../../tex/primitives/groups.js'
import {detokenize, toSource} from '../../tex/print.js'
import type {Origin} from '../../tex/sources.js'
import {Cat, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Content, Root} from '../../tree/nodes.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {currentPlace, uniqueId} from '../runtime/labels.js'

export interface IndexEntry {
  source: string
  /** The id of its anchor. */
  id: string
  /** The number of the last numbered heading. */
  section?: string
  origin: Origin
}

export interface Index {
  /** imakeidx's: `title`, `intoc`, … */
  options: Map<string, Tokens | undefined>
  entries: IndexEntry[]
  isPrinted?: boolean
}

/** Those that `\makeindex` has started, by name. */
export const indexes = state(() => new Map<string, Index>())

/** The main index bears the document's name. */
export const indexName = (doc: Document, name: Tokens | undefined): string =>
  (name && expandName(doc, name)) || doc.engine.options.jobName

/** A shared preamble does not know the document's name, so the main index is kept under ''. */
export function findIndex(doc: Document, name: Tokens | undefined): Index | undefined {
  const key = indexName(doc, name)
  return doc.state(indexes).get(key === doc.engine.options.jobName ? '' : key)
}

const SPECIALS = '%\\$&#^_~'

/** An entry may hold `%` and other signs that would be read as markup. One that is typed in the text is not expanded. */
function readEntry(doc: Document, specials: string): Tokens {
  const before = [...specials].map((sign) => doc.catcode(sign.charCodeAt(0)))
  for (const sign of specials) doc.setCatcode(sign, Cat.Other)
  const entry = readArgument(doc)
  for (const [index, cat] of before.entries()) doc.setCatcode(specials[index], cat)
  return entry
}

/** Nothing links to the entries of an index that is never printed, so their anchors go. */
function dropUnusedAnchors(doc: Document): void {
  const unprinted = [...doc.state(indexes).values()].filter(({isPrinted}) => !isPrinted)
  const unused = new Set(unprinted.flatMap(({entries}) => entries.map(({id}) => id)))
  const isUnused = (node: Content): boolean => node.type === 'anchor' && unused.has(node.id)
  function visit(parent: Root | Content): void {
    if (!('children' in parent) || !parent.children) return
    const children: Content[] = parent.children
    if (children.some(isUnused)) parent.children = children.filter((child) => !isUnused(child))
    children.forEach(visit)
  }
  if (unused.size > 0) visit(doc.root)
}

/** Footnotes join the tree as it is finished, and entries may stand in them. */
const dropLast = (doc: Document): void => doc.onFinish(dropUnusedAnchors)

function addEntry(doc: Document, index: Index | undefined): void {
  const {origin} = doc
  const {spaced} = doc.engine.builder.current
  const tokens = readEntry(doc, index ? SPECIALS : '%')
  if (index && !doc.engine.onlyFindsLabels) {
    const source = detokenize(doc.engine, expandProtected(doc, tokens))
    const words = source.replace(/\\[a-z]+|\|.*/gi, '').match(/[\p{L}\p{N}]+/gu) ?? []
    const id = uniqueId(doc, ['index', ...new Set(words)].join('-').slice(0, 50))
    doc.grow(source.length)
    doc.add({type: 'anchor', id})
    index.entries.push({source, id, section: doc.state(currentPlace).section, origin})
    doc.onFinish(dropLast)
  }
  if (spaced) ignoreSpaces(doc)
}

/** imakeidx gives options in the brackets, and memoir a name. */
function makeIndex(doc: Document, given: Tokens | undefined): void {
  const options = keyValues(given)
  const isName = given !== undefined && !/=|^\s*(?:intoc|noautomatic|columnseprule)\b/.test(toSource(given))
  const name = indexName(doc, isName ? given : options.get('name'))
  doc.state(indexes).set(name === doc.engine.options.jobName ? '' : name, {options, entries: []})
}

export const indexEntries: Definitions = {
  // Every package for several indexes names one in brackets.
  index: command('o', (doc, name) => addEntry(doc, findIndex(doc, name))),
  glossary: command('o', (doc) => addEntry(doc, undefined)),
  makeindex: command('o', makeIndex),
}
