// The entries of the glossaries package, and the forms that each takes where it gives none.

import type {Document} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'

export interface Entry {
  key: string
  /** The glossary that it belongs to. */
  type: string
  fields: Map<string, Tokens | undefined>
  /** Whether it has had its first use, and whether its glossary lists it. */
  used: boolean
  listed: boolean
}

export const entries = state(() => new Map<string, Entry>())
export const options = variable<ReadonlyMap<string, Tokens | undefined>>(new Map())
/** How abbreviations are spelled out, by category: `long-short`, `short`, … */
export const abbreviationStyles = state(() => new Map<string, string>())

export function addOptions(doc: Document, list: Tokens): void {
  doc.set(options, new Map([...doc.get(options), ...keyValues(list)]), true)
}

export function isOn(doc: Document, option: string): boolean {
  const given = doc.get(options)
  return given.has(option) && expandToString(doc, given.get(option) ?? EMPTY) !== 'false'
}

export function defineEntry(doc: Document, keyTokens: Tokens, fields: Entry['fields']): void {
  const key = expandToString(doc, keyTokens)
  const type = expandToString(doc, fields.get('type') ?? code`main`)
  if (doc.state(entries).has(key))
    doc.error('already-defined', `The glossary entry "${key}" is defined twice; rename one`)
  else doc.state(entries).set(key, {key, type, fields, used: false, listed: fields.has('see')})
}

export function findEntry(doc: Document, keyTokens: Tokens): Entry | undefined {
  const key = expandToString(doc, keyTokens)
  const entry = doc.state(entries).get(key)
  if (!entry)
    doc.error('not-defined', `There is no glossary entry "${key}"; define it with \\newglossaryentry or \\newacronym`)
  return entry
}

const styleOf = (doc: Document, {fields}: Entry): string =>
  doc.state(abbreviationStyles).get(expandToString(doc, fields.get('category') ?? EMPTY)) ?? 'long-short'

/** An abbreviation with its long form. At its first use, some styles show only one of the two. */
function spelledOut(doc: Document, entry: Entry, ending: string, form: string, insert = EMPTY): Tokens {
  const isFirstUse = form === 'first'
  const style = styleOf(doc, entry)
  const [short, long] = ['short', 'long'].map((name) => fieldOf(doc, entry, name + ending))
  const hasBoth = /long.*short|short.*long/.test(style) && !/no(long|short)|only/.test(style)
  if (isFirstUse && style.includes('footnote')) return code`${short}${insert}\footnote{${long}}`
  if (isFirstUse && !hasBoth) return code`${/^(long-only|long|dua)/.test(style) ? long : short}${insert}`
  return style.startsWith('short') && (hasBoth || form === 'xtrfull')
    ? code`${short}${insert} (${long})`
    : code`${long}${insert} (${short})`
}

/** A field with the text that a use adds to it. Of an abbreviation's two forms, the first takes that text. */
export function withInsert(doc: Document, entry: Entry, name: string, insert: Tokens): Tokens {
  const [, stem, ending] = /^(first|full|xtrfull)(plural|)$/.exec(name) ?? []
  if (stem && entry.fields.has('short') && !entry.fields.has(name) && !entry.fields.has(stem))
    return spelledOut(doc, entry, ending, stem, insert)
  return code`${fieldOf(doc, entry, name)}${insert}`
}

/** A field as it was given, or else as it follows from the others. `full` and `fullplural` count as fields. */
export function fieldOf(doc: Document, entry: Entry, name: string): Tokens {
  const {fields} = entry
  const given = fields.get(name)
  const other = (field: string): Tokens => fieldOf(doc, entry, field)
  const abbreviates = fields.has('short')
  if (given) return name.startsWith('short') && /\bsc\b/.test(styleOf(doc, entry)) ? code`\textsc{${given}}` : given
  const kept = abbreviates && /^(long(-noshort.*|-desc)?|dua.*)$/.test(styleOf(doc, entry)) ? 'long' : 'short'
  switch (name) {
    case 'name':
      return abbreviates ? other('short') : EMPTY
    case 'text':
      return other(abbreviates ? kept : 'name')
    case 'description':
      return abbreviates ? other('long') : EMPTY
    case 'plural':
      return abbreviates ? other(`${kept}plural`) : code`${other('text')}\glspluralsuffix`
    case 'first':
      return abbreviates ? spelledOut(doc, entry, '', 'first') : other('text')
    case 'firstplural':
      if (fields.has('first')) return code`${other('first')}\glspluralsuffix`
      return abbreviates ? spelledOut(doc, entry, 'plural', 'first') : other('plural')
    case 'full':
    case 'fullplural':
      return spelledOut(doc, entry, name.slice(4), 'full')
    case 'shortplural':
    case 'longplural':
      return code`${other(name.slice(0, -6))}\glspluralsuffix`
    default:
      return name.endsWith('plural') ? other(name.slice(0, -6)) : EMPTY
  }
}
