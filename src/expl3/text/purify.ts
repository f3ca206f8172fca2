// `\text_purify:n`: text without its formatting.

import {readArgument} from '../../tex/arguments.js'
import {tokenizeName} from '../../tex/code.js'
import type {Tex} from '../../tex/engine.js'
import {concat, ListBuilder} from '../../tex/lists.js'
import {isExpandable, Kind} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {Cat, CONTROL, catOf, character, cs, DOLLAR, END, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {Table} from '../../tex/variables.js'
import {expandText, listed, mathDelimiters} from './expand.js'

export const purifyEquivalents = new Table<Tokens>()

const pairs = (table: string): Map<string, string> =>
  new Map(Array.from(table.matchAll(/(\S+) (\S+)/g), ([, name, text]) => [name, text]))

const SYMBOLS = pairs(`AA Å AE Æ DH Ð DJ Đ IJ Ĳ L Ł NG Ŋ O Ø OE Œ TH Þ SS SS aa å ae æ dh ð dj đ i ı j ȷ ij ĳ l ł ng ŋ
  o ø oe œ ss ß th þ { { } } # # $ $ % % _ _ & & TeX TeX LaTeX LaTeX ldots … dots … textendash – textemdash —`)
const ACCENTS = pairs(`\` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 " \u0308 r \u030a H \u030b
  v \u030c d \u0323 c \u0327 k \u0328 b \u0331 t \u0361`)
const SPACES = /^([ ,]|nobreakspace)$/
/** How many arguments of a command are not text. */
const SETTINGS = pairs(`label 1 begin 1 end 1 fontencoding 1 fontfamily 1 fontseries 1 fontshape 1 fontsize 2 usefont 4
  color 1 textcolor 1`)

const PROTECT = cs('protect')

function accented(tex: Tex, mark: string): Tokens {
  const [first = '', ...rest] = toSource(purifyText(tex, readArgument(tex)))
  const base = first.replace('ı', 'i').replace('ȷ', 'j')
  return tokenizeName((base + mark).normalize() + rest.join(''))
}

/** The text that a command stands for, if it is a symbol, a space or an accent. */
function textOf(tex: Tex, token: Token): Tokens | undefined {
  const name = nameOf(token)
  const meaning = tex.meaning(token)
  if (meaning.kind === Kind.Character) return catOf(meaning.token) > Cat.End ? [meaning.token] : []
  if (token < CONTROL ? name === '~' : SPACES.test(name)) return tokenizeName(' ')
  const [symbol, mark] = [SYMBOLS.get(name), ACCENTS.get(name)]
  if (symbol) return tokenizeName(symbol)
  if (mark) return accented(tex, mark)
  const code = meaning.kind === Kind.Command && /^\\char"(\w+)$/.exec(meaning.description ?? '')
  return code ? [character(Cat.Other, Number.parseInt(code[1], 16))] : undefined
}

export function purifyText(tex: Tex, text: Tokens): Tokens {
  const math = mathDelimiters(tex)
  const takesMath = listed(tex, 'math_arg')
  const list = new ListBuilder()
  const addMath = (formula: Tokens): void => list.addAll(concat(DOLLAR, formula, DOLLAR))
  const readMath = (closer: Token): Tokens => {
    const formula: Token[] = []
    for (let token = tex.next(); token !== closer && token !== END; token = tex.next()) formula.push(token)
    return formula
  }
  const command = (token: Token): void => {
    const equivalent = tex.get(purifyEquivalents.at(`${token}`))
    if (equivalent) return tex.push(equivalent)
    const plain = textOf(tex, token)
    if (plain) return list.addAll(plain)
    const settings = Number(SETTINGS.get(nameOf(token)) ?? 0)
    for (let left = settings; left > 0; left--) readArgument(tex)
    const meaning = tex.meaning(token)
    // A robust command is dropped, like any that is protected.
    if (token === PROTECT && tex.peek() >= CONTROL) list.addAll(textOf(tex, tex.next()) ?? [])
    else if (settings === 0 && isExpandable(meaning) && !meaning.protected) tex.expand(token, meaning)
  }
  tex.within(expandText(tex, text), () => {
    for (let token = tex.next(); token !== END; token = tex.next()) {
      const closer = math.get(token)
      if (closer !== undefined) addMath(readMath(closer))
      else if (takesMath.has(token)) addMath(readArgument(tex))
      else if (catOf(token) >= Cat.Active) command(token)
      else if (catOf(token) > Cat.End) list.add(token, tex.offset)
      tex.checkSize(list.tokens.length)
    }
  })
  return list.finish()
}
