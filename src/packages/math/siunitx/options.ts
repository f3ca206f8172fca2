// siunitx's options, as text.

import type {Document} from '../../../latex/runtime/document.js'
import {checkKeys} from '../../../latex/runtime/unsupported.js'
import {keyValues} from '../../../tex/key-values.js'
import {toSource} from '../../../tex/print.js'
import type {Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {THIN_SPACE} from './notation.js'
import {printed} from './printed.js'

const DEFAULTS = {
  'group-digits': 'all',
  'group-minimum-digits': '5',
  'group-separator': THIN_SPACE,
  'output-decimal-marker': '.',
  'exponent-product': '×',
  'exponent-base': '10',
  'exponent-mode': 'input',
  'fixed-exponent': '0',
  'round-mode': 'none',
  'round-precision': '2',
  'round-pad': 'true',
  'round-half': 'up',
  'round-minimum': '0',
  'minimum-decimal-digits': '0',
  'minimum-integer-digits': '1',
  'print-zero-integer': 'true',
  'print-implicit-plus': 'false',
  'drop-zero-decimal': 'false',
  'drop-uncertainty': 'false',
  'drop-exponent': 'false',
  'output-exponent-marker': '',
  'uncertainty-mode': 'compact',
  'retain-explicit-plus': 'false',
  'parse-numbers': 'true',
  'table-places': '0',
  'table-auto-round': 'false',
  'per-mode': 'power',
  'sticky-per': 'false',
  'inter-unit-product': THIN_SPACE,
  'quantity-product': THIN_SPACE,
  'range-phrase': ' to ',
  'range-units': 'repeat',
  'list-separator': ', ',
  'list-pair-separator': ' and ',
  'list-final-separator': ' and ',
  'list-units': 'repeat',
  'product-units': 'repeat',
}

export type Options = Readonly<typeof DEFAULTS>

export const settings = variable<Options>(DEFAULTS)

const LOCALES: Record<string, Partial<Options>> = {
  DE: {'output-decimal-marker': ',', 'exponent-product': '·'},
  FR: {'output-decimal-marker': ','},
  UK: {'output-decimal-marker': '.', 'exponent-product': '×'},
  US: {'output-decimal-marker': '.', 'exponent-product': '×'},
}

/** What an option sets, where it is a shorthand or the name that version 2 had. */
function translated(key: string, value: string): Partial<Options> | undefined {
  if (key === 'locale') return Object.hasOwn(LOCALES, value) ? LOCALES[value] : {}
  if (key === 'separate-uncertainty') return {'uncertainty-mode': value === 'true' ? 'separate' : 'compact'}
  if (key === 'scientific-notation') return {'exponent-mode': {true: 'scientific', false: 'input'}[value] ?? value}
  if (key === 'group-four-digits') return {'group-minimum-digits': value === 'true' ? '4' : '5'}
  if (key === 'zero-decimal-to-integer') return {'drop-zero-decimal': value}
  if (key === 'omit-uncertainty') return {'drop-uncertainty': value}
  if (key === 'table-omit-exponent') return {'drop-exponent': value}
  if (key === 'add-integer-zero') return {'print-zero-integer': value}
  return undefined
}

/** The options that choose fonts, spacing or the place of a number in its cell, or that only allow more input. */
const PAPER = `*mode *color *font* *family* *series* *shape* *weight* *version* detect-* reset-* propagate-* table-* tight-spacing
  *-rm *-sf *-tt allow-* *fraction-command fraction-function binary-units load-configurations abbreviations version-1-compatibility
  forbid-literal-units round-integer-to-decimal retain-unity-mantissa retain-zero-exponent add-decimal-zero input-symbols
  input-*-uncertainty input-decimal-markers input-signs input-digits multi-part-units separate-uncertainty-units per-symbol
  bracket-* retain-zero-uncertainty math-* text-*`

/** The options in force, with `given` on top. */
export function withOptions(doc: Document, given: Tokens | undefined): Options {
  const options = {...doc.get(settings)}
  for (const [name, tokens] of keyValues(given)) {
    const key = name === 'number-unit-product' ? 'quantity-product' : name
    const value = tokens ? toSource(tokens) : 'true'
    const isText = tokens && /(?:separator|marker|product|phrase|base)$/.test(key)
    if (Object.hasOwn(DEFAULTS, key)) options[key as keyof Options] = isText ? printed(doc, tokens) : value
    else if (translated(key, value)) Object.assign(options, translated(key, value))
    else checkKeys(doc, 'siunitx', [key], PAPER)
    // A table's format may ask for its own number of places.
    if (key === 'table-format') options['table-places'] = `${/\.(\d+)/.exec(value)?.[1] ?? 0}`
  }
  return options
}
