import {readGroup} from '../arguments.js'
import {valueTokens} from '../assignments.js'
import type {Tex} from '../engine.js'
import type {Expander} from '../expander.js'
import {expandNext, expectBrace, readExpandedGroup, readName} from '../expansion.js'
import {type Definitions, expandable, primitive} from '../library.js'
import {describeMeaning, Kind, type Native} from '../meanings.js'
import {quantityOf, readCode, readInt} from '../numbers.js'
import {detokenize, show, stringOf} from '../print.js'
import {newLineChar, roman} from '../quantities.js'
import {Tokenizer} from '../tokenizer.js'
import {
  CONTROL,
  character,
  csname,
  EMPTY,
  END,
  isDefinable,
  nameOf,
  SPACE,
  stringTokens,
  type Token,
  type Tokens,
} from '../tokens.js'

/** An expandable that gives characters. */
export function printing(text: (tex: Tex) => string): Native {
  return expandable((tex) => tex.push(stringTokens(text(tex))))
}

/** The braced text of a primitive, unexpanded. */
export function readText(tex: Tex): Tokens {
  return expectBrace(tex) ? readGroup(tex) : EMPTY
}

export function readExpandedText(tex: Tex): Tokens {
  return expectBrace(tex) ? readExpandedGroup(tex) : EMPTY
}

/** Tokens as they would be written to a file, where `\newlinechar` ends a line. */
export function writtenText(tex: Expander, tokens: Tokens): string {
  const text = detokenize(tex.engine, tokens)
  const newLine = tex.get(newLineChar)
  return newLine < 0 || newLine > 0x10ffff ? text : text.replaceAll(String.fromCodePoint(newLine), '\n')
}

/** The control sequence for a name. As with `\csname`, an undefined one becomes `\relax`. */
export function makeName(tex: Tex, name: string): Token {
  const token = csname(name)
  tex.spend(20)
  if (tex.meaning(token).kind === Kind.Undefined) tex.define(token, tex.options.library.lookup('relax'))
  return token
}

function ofNextToken(print: (tex: Tex, token: Token) => string): Native {
  return printing((tex) => {
    const token = tex.next()
    return token === END ? '' : print(tex, token)
  })
}

const compareStrings = printing((tex) => {
  const [a, b] = [0, 1].map(() => detokenize(tex, readExpandedText(tex)))
  return a === b ? '0' : a < b ? '-1' : '1'
})

export const expansionPrimitives: Definitions = {
  relax: primitive(() => {}, {description: '\\relax'}),
  expandafter: expandable((tex) => {
    const token = tex.next()
    if (token === END) return
    const first = tex.single(token)
    const {origin} = tex.top
    expandNext(tex)
    tex.pushFrame(first, origin)
  }),
  noexpand: expandable((tex) => {
    const token = tex.next()
    if (isDefinable(token)) tex.pushFrame([token], tex.origin).suppressed = true
    else tex.back(token)
  }),
  csname: expandable((tex) => tex.push([makeName(tex, readName(tex))])),
  endcsname: primitive((tex) => tex.error('unmatched', 'This \\endcsname has no \\csname; remove it')),
  string: ofNextToken(stringOf),
  csstring: ofNextToken((_, token) => nameOf(token)),
  meaning: ofNextToken((tex, token) => describeMeaning(tex, tex.meaning(token))),
  number: printing((tex) => `${readInt(tex)}`),
  romannumeral: printing((tex) => roman(readInt(tex))),
  detokenize: printing((tex) => detokenize(tex, readText(tex))),
  unexpanded: expandable((tex) => tex.pushUnexpanded(readText(tex))),
  expanded: expandable((tex) => tex.push(readExpandedText(tex))),
  the: expandable((tex) => {
    const token = tex.nextExpanded()
    const quantity = quantityOf(tex, token)
    if (quantity) tex.pushUnexpanded(valueTokens(tex, quantity))
    else if (token >= CONTROL && tex.meaning(token).kind === Kind.Undefined) {
      tex.push(tex.resolveUnknown(token) ? [csname('the'), token] : stringTokens('0'))
    } else tex.error('bad-number', `\\the must be followed by a register or a parameter, not by ${show(token)}`)
  }),
  scantokens: expandable((tex) => tex.pushText(new Tokenizer(`${writtenText(tex, readText(tex))}\n`, -1))),
  strcmp: compareStrings,
  pdfstrcmp: compareStrings,
  Uchar: printing((tex) => String.fromCodePoint(readCode(tex))),
  Ucharcat: expandable((tex) => {
    const code = readCode(tex)
    const cat = readCode(tex, 13)
    if ([0, 5, 9].includes(cat)) tex.error('bad-number', `No token can have category ${cat}`)
    else tex.push([cat === 10 ? SPACE : character(cat, code)])
  }),
  jobname: printing((tex) => tex.options.jobName),
}
