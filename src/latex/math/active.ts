// A character whose \mathcode is "8000 acts in math as its active twin. Another code gives it another symbol.

import {quantityCommand} from '../../tex/assignments.js'
import type {Definitions} from '../../tex/library.js'
import {readCode} from '../../tex/numbers.js'
import {mathCode} from '../../tex/primitives/codes.js'
import {Cat, character} from '../../tex/tokens.js'
import {Table, variable} from '../../tex/variables.js'
import type {Document} from '../runtime/document.js'
import {symbolOf} from './glyphs.js'

const ACTIVE = 0x8000

/** Few documents touch these codes, and the others should not pay to look up each character. */
export const usesMathCodes = variable(false)

export function isMathActive(doc: Document, code: number): boolean {
  return doc.get(usesMathCodes) && doc.get(mathCode(code)) === ACTIVE && doc.isDefined(character(Cat.Active, code))
}

/** By a character's code, what `\DeclareMathSymbol` has made of it. */
export const declaredSymbols = new Table<string>()

/** The symbol that the document has given a character. Letters and digits keep theirs, whatever font they are put in. */
export function ownSymbol(doc: Document, code: number): string | undefined {
  if (!doc.get(usesMathCodes) || /[\p{L}\d]/u.test(String.fromCodePoint(code))) return undefined
  const given = doc.get(mathCode(code))
  return given > 255 && given < ACTIVE ? symbolOf(given) : doc.get(declaredSymbols.atCode(code))
}

export const mathCodes: Definitions = {
  mathcode: quantityCommand((tex) => {
    tex.set(usesMathCodes, true, true)
    return mathCode(readCode(tex))
  }),
}
