// The two ways to write a quantity: as plain text, and as TeX inside a formula.
import {escapeText} from '../../../tree/text-in-math.js'

export interface Notation {
  /** Digits, signs and unit symbols. */
  symbols(text: string): string
  /** Words, such as "to". */
  words(text: string): string
  superscript(text: string): string
  subscript(text: string): string
  fraction(above: string, below: string): string
}

export const THIN_SPACE = '\u202f'

function shifted(text: string, plain: string, forms: string, fallback: string): string {
  const characters = [...text].map((sign) => forms[plain.indexOf(sign)])
  if (characters.every(Boolean)) return characters.join('')
  return /^\p{S}$/u.test(text) ? fallback + text : `${fallback}(${text})`
}

export const textNotation: Notation = {
  symbols: (text) => text,
  words: (text) => text,
  superscript: (text) => shifted(text, '0123456789+-−()n./', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁿ·ᐟ', '^'),
  subscript: (text) => shifted(text, '0123456789+-−', '₀₁₂₃₄₅₆₇₈₉₊₋₋', ''),
  fraction: (above, below) => `${above}/${below.includes(THIN_SPACE) ? `(${below})` : below}`,
}

const IN_MATH: Record<string, string> = {
  [THIN_SPACE]: '\\,',
  ' ': '\\ ',
  ',': '{,}',
  '−': '-',
  '×': '\\times ',
  '·': '\\cdot ',
  '±': '\\pm ',
  '°': '{{}^{\\circ}}',
  '′': "{{}'}",
  '″': "{{}''}",
  µ: '\\mu ',
  Ω: '\\Omega ',
  '%': '\\%',
}

function mathSymbols(text: string): string {
  return text.replace(/ ([×·±]) |[a-zA-Z]+|[^\d.+()/<>=-]/gu, (match, operator) => {
    if (/^[a-zA-Z]/.test(match)) return `\\mathrm{${match}}`
    return IN_MATH[operator ?? match] ?? `\\text{${escapeText(match)}}`
  })
}

export const mathNotation: Notation = {
  symbols: mathSymbols,
  words: (text) => `\\text{${escapeText(text)}}`,
  superscript: (text) => `^{${mathSymbols(text)}}`,
  subscript: (text) => `_{${mathSymbols(text)}}`,
  fraction: (above, below) => `\\frac{${above}}{${below}}`,
}
