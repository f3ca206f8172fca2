import {assignment, quantityCommand} from '../assignments.js'
import type {Tex} from '../engine.js'
import {type Definitions, primitive} from '../library.js'
import {withOffsets} from '../lists.js'
import type {Native} from '../meanings.js'
import {readCode, skipEquals} from '../numbers.js'
import type {Register} from '../quantities.js'
import {Cat, catOf, character, codeOf, type Tokens} from '../tokens.js'
import {Table} from '../variables.js'
import {readText} from './expansion.js'

export type CodeTable = (code: number) => Register<'int'>

function codeTable(initial: (code: number) => number): CodeTable {
  const table = new Table<number>()
  return (code) => ({slot: table.atCode(code).slot, initial: initial(code), type: 'int'})
}

function caseTable(change: (letter: string) => string): CodeTable {
  return codeTable((code) => {
    const letter = String.fromCodePoint(code)
    if (!/\p{L}/u.test(letter)) return 0
    const [first, second] = change(letter)
    return second ? code : (first.codePointAt(0) ?? code)
  })
}

export const lowerCode = caseTable((letter) => letter.toLowerCase())
export const upperCode = caseTable((letter) => letter.toUpperCase())
export const mathCode = codeTable((code) => code)
const spaceFactorCode = codeTable((code) => (code >= 65 && code <= 90 ? 999 : 1000))
const delimiterCode = codeTable(() => -1)

/** As `\lowercase` and `\uppercase` do. */
export function changeCase(tex: Tex, tokens: Tokens, table: CodeTable): Tokens {
  tex.spend(10 * tokens.length)
  const changed = tokens.map((token) => {
    const code = catOf(token) <= Cat.Active ? tex.get(table(codeOf(token))) : 0
    return code > 0 && code <= 0x10ffff ? character(catOf(token), code) : token
  })
  return withOffsets(changed, tokens.offsets)
}

const tableCommand = (table: CodeTable): Native => quantityCommand((tex) => table(readCode(tex)))
const readCatcode = (tex: Tex): Register<'int'> => ({...tex.catcodeVariable(readCode(tex)), type: 'int'})

export const codePrimitives: Definitions = {
  catcode: assignment(
    (tex, global) => {
      const target = readCatcode(tex)
      skipEquals(tex)
      tex.set(target, readCode(tex, Cat.Invalid), global)
    },
    {quantity: readCatcode},
  ),
  lccode: tableCommand(lowerCode),
  uccode: tableCommand(upperCode),
  sfcode: tableCommand(spaceFactorCode),
  delcode: tableCommand(delimiterCode),
  lowercase: primitive((tex) => tex.push(changeCase(tex, readText(tex), lowerCode))),
  uppercase: primitive((tex) => tex.push(changeCase(tex, readText(tex), upperCode))),
}
