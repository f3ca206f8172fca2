// Key-value options, of which only the few that change what a page says are read.

import type {Document} from '../../latex/runtime/document.js'
import {expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import type {Tokens} from '../../tex/tokens.js'

export type Options = ReadonlyMap<string, Tokens | undefined>

export const NO_OPTIONS: Options = new Map()

/** More than any package has. Settings are copied at each use, so they must not grow without end. */
const MAX_KEYS = 300

/** Later ones win. */
export function merged(...all: Array<Options | Tokens | undefined>): Options {
  const options = new Map<string, Tokens | undefined>()
  for (const part of all) {
    for (const [key, value] of part instanceof Map ? part : keyValues(part as Tokens | undefined)) {
      options.delete(key)
      options.set(key, value)
      if (options.size > MAX_KEYS) options.delete(options.keys().next().value ?? key)
    }
  }
  return options
}

/** Undefined for an empty value too. */
export function tokensOption(options: Options, key: string): Tokens | undefined {
  const value = options.get(key)
  return value?.length ? value : undefined
}

export function textOption(doc: Document, options: Options, key: string): string | undefined {
  const value = tokensOption(options, key)
  return value && expandToString(doc, value).trim()
}

export function numberOption(doc: Document, options: Options, key: string): number | undefined {
  const value = Number(textOption(doc, options, key))
  return Number.isFinite(value) ? value : undefined
}

export function isOn(doc: Document, options: Options, key: string): boolean {
  return options.has(key) && !/^f/i.test(textOption(doc, options, key) ?? 'true')
}
