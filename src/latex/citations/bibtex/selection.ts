// Which entries a bibliography lists.
import type {Database, Entry} from './database.js'

/** A work that this many others are part of is listed, though nothing cites it. */
const MIN_CROSS_REFERENCES = 2
const INNER_CITATION = /\\[a-zA-Z]{0,10}cite[a-z]{0,10}\*?(?:\[[^\]]{0,100}\]){0,2}\{([^{}]*)\}/g

/** Gives `child` the fields that it takes from the work that its `crossref` names. */
export type Inherit = (child: Entry, parent: Entry) => void

export const inheritAll: Inherit = (child, parent) => {
  for (const [name, value] of parent.fields) if (!child.fields.has(name)) child.fields.set(name, value)
}

/** The cited entries in the order of citation, each under the key that cites it, and then those that they refer to. */
export function selectEntries(database: Database, cited: Iterable<string>, inherit: Inherit = inheritAll): Entry[] {
  const given = [...cited]
  const all = given.indexOf('*')
  const keys = new Set(all < 0 ? given : [...given.slice(0, all), ...database.keys()])
  const spellings = new Map(given.map((key) => [database.nameOf(database.get(key)?.key ?? key), key]))
  const chosen = new Map<string, Entry>()
  const children = new Map<string, number>()
  for (const key of keys) {
    const found = database.get(key)
    const name = database.nameOf(found?.key ?? key)
    if (!found || chosen.has(name)) continue
    const entry = {key: spellings.get(name) ?? key, type: found.type, fields: new Map(found.fields)}
    chosen.set(name, entry)
    const parent = database.get(entry.fields.get('crossref') ?? '')
    if (parent) {
      inherit(entry, parent)
      children.set(parent.key, (children.get(parent.key) ?? 0) + 1)
      if (children.get(parent.key) === MIN_CROSS_REFERENCES) keys.add(parent.key)
    }
    for (const value of entry.fields.values()) database.doc.spend(10 * value.length + 10)
    for (const [, list] of (entry.fields.get('note') ?? '').matchAll(INNER_CITATION))
      for (const inner of list.split(',')) keys.add(inner.trim())
  }
  for (const {fields} of chosen.values()) {
    const parent = chosen.get(database.nameOf(fields.get('crossref') ?? ''))
    if (parent) fields.set('crossref', parent.key)
    else fields.delete('crossref')
  }
  return [...chosen.values()]
}
