// Reference sections: each has its own citations, labels and bibliographies. Most documents are one.

import {Database, type Entry, monthStrings} from '../../../latex/citations/bibtex/database.js'
import {inheritAll, selectEntries} from '../../../latex/citations/bibtex/selection.js'
import {findDatabase, findWritten} from '../../../latex/citations/databases.js'
import {counterValue, hasCounter} from '../../../latex/runtime/counters.js'
import type {Document} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {type LocatedFile, readFileText} from '../../../tex/reading.js'
import type {Origin} from '../../../tex/sources.js'
import {state, variable} from '../../../tex/variables.js'
import {inherit, normalize} from './fields.js'
import {type Item, labelItems} from './labels.js'
import {Options} from './options.js'
import {writtenEntries} from './written.js'

export interface Section {
  cited: Set<string>
  /** The key of the last citation, if it had only one. */
  previous?: string
  /** How many numbers the lists have given out, where they do the numbering. */
  numbered?: number
  /** In the order of the bibliography. They are made once the document is read. */
  items?: Map<string, Item>
}

const sections = state(() => new Map<string, Section>())
const resources = state<{names: Array<[string, Origin]>; files?: Array<LocatedFile | undefined>; database?: Database}>(
  () => ({
    names: [],
  }),
)
const sectionNumber = variable(0)
const sectionCount = variable(0)

/** The file is looked for at the end, since the document may yet write it. */
export function addResource(doc: Document, name: string): void {
  doc.state(resources).names.push([name.trim(), doc.origin])
}

/** It lasts until the group ends. */
export function startSection(doc: Document): void {
  doc.set(sectionCount, doc.get(sectionCount) + 1, true)
  doc.set(sectionNumber, doc.get(sectionCount))
}

export function currentSection(doc: Document): Section {
  const unit = new Options(doc).get('refsection') ?? ''
  const name = `${doc.get(sectionNumber)} ${unit && hasCounter(doc, unit) ? counterValue(doc, unit) : ''}`
  const section = doc.state(sections).get(name) ?? {cited: new Set()}
  doc.state(sections).set(name, section)
  return section
}

/** A set is one item of the list, filed under its first member. */
function gatherSet(database: Database, set: Entry): void {
  const keys = (set.fields.get('entryset') ?? '').split(/\s*,\s*/)
  set.members = selectEntries(database, keys, inherit)
    .filter(({key}) => keys.includes(key))
    .map(normalize)
  if (set.members[0]) inheritAll(set, set.members[0])
}

function entriesOf(doc: Document, {cited}: Section): Entry[] {
  const known = doc.state(resources)
  const written = findWritten(doc)
  const {origin} = doc
  known.files ??= known.names.map(([name, place]) => {
    doc.origin = place
    return findDatabase(doc, name, Boolean(written))
  })
  doc.origin = origin
  const files = known.files.filter((file) => file !== undefined)
  if (written && files.length < Math.max(known.names.length, 1))
    return writtenEntries(readFileText(doc, written) ?? '').filter(({key}) => cited.has(key) || cited.has('*'))
  known.database ??= new Database(
    doc,
    files,
    monthStrings((_, index) => `${index + 1}`),
    'biber',
  )
  const {database} = known
  const entries = selectEntries(database, cited, inherit).filter(({type}) => type !== 'xdata')
  for (const entry of entries) {
    const shared = (entry.fields.get('xdata') ?? '').split(',').flatMap((key) => database.get(key.trim()) ?? [])
    for (const data of shared) inheritAll(entry, data)
    if (entry.type === 'set') gatherSet(database, entry)
  }
  const members = new Set(entries.flatMap(({members = []}) => members.map(({key}) => key)))
  return entries.filter(({key}) => !members.has(key))
}

/** For use once the document is read. */
export function itemsOf(doc: Document, section: Section): Map<string, Item> {
  if (!section.items) {
    const entries = entriesOf(doc, section).map(normalize)
    doc.spend(5000 * entries.length)
    if (entries.length > 0 && !/^(en|de|$)/.test(doc.root.meta.lang ?? ''))
      warnUnsupported(doc, "This document's language in biblatex", 'words such as "and" and "p." are English')
    section.items = new Map(labelItems(entries, new Options(doc)).map((item) => [item.entry.key, item]))
  }
  return section.items
}

/** The item that a key stands for. It may be one of an entry's other `ids`, or that of a member of a set. */
export function findItem(doc: Document, items: ReadonlyMap<string, Item>, key: string): Item | undefined {
  const {database} = doc.state(resources)
  const entry = items.has(key) ? undefined : database?.get(key)
  if (!entry) return items.get(key)
  doc.spend(10 * items.size)
  const holds = ({key, members = []}: Entry): boolean => database?.get(key) === entry || members.some(holds)
  return [...items.values()].find((item) => holds(item.entry))
}
