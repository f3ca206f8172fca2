// The keys of an enumitem list: those of `\setlist`, then its own.

import type {Document} from '../../latex/runtime/document.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {concat, indexOf, slice, split, trim} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {COMMA, EMPTY, EQUALS, type Tokens} from '../../tex/tokens.js'
import {Table} from '../../tex/variables.js'
import {replaceSamples} from './labels.js'

export type Keys = Map<string, Tokens | undefined>

/** By `name level`, either of which may be empty. */
const defaults = new Table<Tokens>()
/** Keys that stand for others, by `\SetEnumitemKey`. */
export const shorthands = new Table<Tokens>()

/** Values that stand for others, by `\SetEnumitemValue`. */
export const namedValues = new Table<Tokens>()

const KNOWN = `label* ref font format start resume* series before* after* first* itemjoin* afterlabel *sep *margin*
  *indent* labelwidth* labelsep* left wide widest* align style mode fullwidth *penalty`

const FLAGS = /^(resume\*?|start|nosep|noitemsep|nolistsep|wide|widest|left|fullwidth|\s*)$/

export function setDefaults(doc: Document, scope: Tokens, keys: Tokens, append: boolean): void {
  const parts = expandToString(doc, scope)
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean)
  const choose = (levels: boolean): string[] => {
    const chosen = parts.filter((part) => /^\d+$/.test(part) === levels)
    return chosen.length > 0 ? chosen : ['']
  }
  for (const name of choose(false)) {
    for (const level of choose(true)) {
      doc.spend(20)
      const slot = defaults.at(`${name} ${level}`)
      doc.set(slot, append ? concat(doc.get(slot) ?? EMPTY, COMMA, keys) : keys.slice())
    }
  }
}

/** A first option that is no key is an example of the label. */
function withShortLabel(doc: Document, options: Tokens, numbered: boolean): Tokens {
  const [first] = split(options, COMMA)
  const name = toSource(trim(first))
  if (indexOf(first, EQUALS) >= 0 || FLAGS.test(name) || doc.get(shorthands.at(name))) return options
  const label = numbered ? replaceSamples(trim(first), (style) => code`${style}*`) : trim(first)
  return code`label={${label}}${slice(options, first.length)}`
}

const MAX_SHORTHAND_DEPTH = 8

export function addKeys(doc: Document, keys: Keys, options: Tokens, numbered: boolean, depth = 0): Keys {
  doc.spend(10 * options.length)
  const given = keyValues(depth === 0 ? withShortLabel(doc, options, numbered) : options)
  // A label resets an earlier list's `ref`, but not one that stands beside it.
  const replaced = given.has('ref') ? ['label', 'label*'] : ['label', 'label*', 'ref']
  for (const [key, value] of given) {
    const shorthand = depth < MAX_SHORTHAND_DEPTH && doc.get(shorthands.at(key))
    const adds = /^(before|after|first)\*$/.exec(key)?.[1]
    if (key === 'label' || key === 'label*') for (const old of replaced) keys.delete(old)
    if (!doc.get(shorthands.at(key))) checkKeys(doc, 'a list', [key], KNOWN)
    if (shorthand) addKeys(doc, keys, shorthand, numbered, depth + 1)
    else if (adds) keys.set(adds, concat(keys.get(adds) ?? EMPTY, value ?? EMPTY))
    else
      keys.set(
        key === 'format' ? 'font' : key,
        (value && doc.get(namedValues.at(`${key} ${toSource(value)}`))) ?? value,
      )
  }
  return keys
}

/** `level` counts lists of this name, and `depth` all lists. */
export function defaultKeys(doc: Document, name: string, level: number, depth: number, numbered: boolean): Keys {
  const keys: Keys = new Map()
  for (const scope of [' ', ` ${depth}`, `${name} `, `${name} ${level}`]) {
    const options = doc.get(defaults.at(scope))
    if (options) addKeys(doc, keys, options, numbered)
  }
  return keys
}
