// Reference sections: each has its own citations, labels and bibliographies. Most documents are one.

import {Database, type Entry, monthStrings} from '../../../latex/citations/bibtex/database.js'
import {inheritAll, selectEntries} from '../../../latex/citations/bibtex/selection.js'
import {findDatabase, findWritten} from '../../../latex/citations/databases.js'
import {counterValue, hasCounter} from '../../../latex/core/counters.js'
import type {Document} from '../../../latex/core/document.js'
import {warnUnsupported} from '../../../latex/core/unsupported.js'
import {type LocatedFile, readFileText} from '../../../tex/reading.js'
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
const resources = state<{names: string[]; files?: Array<LocatedFile | undefined>; database?: Database}>(() => ({
  names: [],
}))
const sectionNumber = variable(0)
const sectionCount = variable(0)

/** The file is looked for at the end, since the document may yet write it. */
export function addResource(doc: Document, name: string): void {
  doc.state(resources).names.push(name.trim())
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

function entriesOf(doc: Document, {cited}: Section): Entry[] {
  const known = doc.state(resources)
  const written = findWritten(doc)
  known.files ??= known.names.map((name) => findDatabase(doc, name, Boolean(written)))
  const files = known.files.filter((file) => file !== undefined)
  if (written && files.length < Math.max(known.names.length, 1))
    return writtenEntries(readFileText(doc, written) ?? '').filter(({key}) => cited.has(key) || cited.has('*'))
  known.database ??= new Database(
    doc,
    files,
    monthStrings((_, index) => `${index + 1}`),
    'biber',
  )
  // The members of a set are listed one by one.
  const {database} = known
  const members = (key: string): string[] =>
    database
      .get(key)
      ?.fields.get('entryset')
      ?.split(/\s*,\s*/) ?? []
  const keys = [...cited].flatMap((key) => [key, ...members(key)])
  const entries = selectEntries(database, keys, inherit).filter(({type}) => type !== 'set' && type !== 'xdata')
  for (const entry of entries) {
    const shared = (entry.fields.get('xdata') ?? '').split(',').flatMap((key) => database.get(key.trim()) ?? [])
    for (const data of shared) inheritAll(entry, data)
  }
  return entries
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

/** The item that a key, or one of an entry's other `ids`, stands for. */
export function findItem(doc: Document, items: ReadonlyMap<string, Item>, key: string): Item | undefined {
  const {database} = doc.state(resources)
  const entry = items.has(key) ? undefined : database?.get(key)
  return entry ? [...items.values()].find((item) => database?.get(item.entry.key) === entry) : items.get(key)
}
