// From tokens to the text of an expression. The value of a variable or register stands in braces there.

import type {Decimal} from 'decimal.js'
import {readArgument} from '../../tex/arguments.js'
import type {Tex} from '../../tex/engine.js'
import {resolveCharacter} from '../../tex/expansion.js'
import {concat} from '../../tex/lists.js'
import {Kind} from '../../tex/meanings.js'
import {quantityOf} from '../../tex/numbers.js'
import {show, toSource} from '../../tex/print.js'
import {POINT} from '../../tex/quantities.js'
import {
  Cat,
  CLOSE,
  CONTROL,
  catOf,
  cs,
  END,
  nameOf,
  OPEN,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.js'
import {decimal, printValue, toShortest, type Value} from './values.js'

const STORED = cs('s__fp')

/** A mistake in an expression. The message follows the command's name. */
export class ExpressionError extends Error {}

/** A character of an expression may become a number, which takes the memory of many tokens. */
export const checkLength = (tex: Tex, length: number): void => tex.checkSize(50 * length)

/** The body of a variable. */
export function storedForm(value: Value): Tokens {
  return concat(STORED, OPEN, stringTokens(printValue(value)), CLOSE)
}

export const pointsOf = (scaled: number): Decimal => decimal(scaled).dividedBy(POINT)

function commandText(tex: Tex, token: Token): string {
  if (token === STORED) return `{${toSource(readArgument(tex)).replaceAll(' ', '')}}`
  const quantity = quantityOf(tex, token)
  if (quantity?.type === 'int') return `{${tex.get(quantity)}}`
  if (quantity?.type === 'dimen') return `{${toShortest(pointsOf(tex.get(quantity)))}}`
  if (quantity && quantity.type !== 'toks') return `{${toShortest(pointsOf(tex.get(quantity).width))}}`
  if (tex.meaning(token).kind !== Kind.Undefined) throw new ExpressionError(`cannot compute with ${show(token)}`)
  // As in other expressions, an unknown name is probably a length of a package that we lack.
  if (!tex.resolveUnknown(token)) return '{0}'
  tex.back(token)
  return ''
}

/** Spaces and braces mean nothing in an expression. */
export function readExpressionText(tex: Tex): string {
  const pieces: string[] = []
  let length = 0
  for (let read = tex.nextExpanded(); read !== END; read = tex.nextExpanded()) {
    const token = resolveCharacter(tex, read)
    const cat = catOf(token)
    if (cat === Cat.Space || cat === Cat.Begin || cat === Cat.End) continue
    const isCommand = token >= CONTROL || (cat === Cat.Active && tex.meaning(token).kind === Kind.Undefined)
    const piece = isCommand ? commandText(tex, token) : nameOf(token)
    length += piece.length
    checkLength(tex, length)
    pieces.push(piece)
  }
  return pieces.join('')
}
