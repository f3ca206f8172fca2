import {Cat} from './tokens.js'

/** The category of a character that no one has assigned, as in LuaLaTeX. */
export function defaultCatcode(code: number): Cat {
  if (code < 256) return DOCUMENT_CATCODES[code]
  if (code === 0xfeff) return Cat.Ignored
  // Dashes, quotation marks and bullets spare a short run the making of the pattern below.
  if (code >= 0x2000 && code < 0x2070) return Cat.Other
  return /[\p{L}\p{M}]/u.test(String.fromCodePoint(code)) ? Cat.Letter : Cat.Other
}

const special: Record<string, Cat> = {
  '\\': Cat.Escape,
  '{': Cat.Begin,
  '}': Cat.End,
  $: Cat.Math,
  '&': Cat.Tab,
  '\r': Cat.EndOfLine,
  '#': Cat.Parameter,
  '^': Cat.Superscript,
  _: Cat.Subscript,
  '\0': Cat.Ignored,
  ' ': Cat.Space,
  '\t': Cat.Space,
  '~': Cat.Active,
  '\f': Cat.Active,
  '%': Cat.Comment,
  '\x7f': Cat.Invalid,
}

const LETTER_RANGES = ['az', 'AZ', 'ªª', 'µµ', 'ºº', 'ÀÖ', 'Øö', 'øÿ']

function latinCatcodes(): Uint8Array {
  const catcodes = new Uint8Array(256).fill(Cat.Other)
  for (const range of LETTER_RANGES) catcodes.fill(Cat.Letter, range.charCodeAt(0), range.charCodeAt(1) + 1)
  for (const text in special) catcodes[text.charCodeAt(0)] = special[text]
  return catcodes
}

export const DOCUMENT_CATCODES = latinCatcodes()

/** The characters that verbatim text makes ordinary. */
export const SPECIALS = ' \\{}$&#^_%~\t'
