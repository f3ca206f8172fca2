// e-TeX's expressions: `\numexpr`, `\dimexpr` and `\glueexpr`.

import type {Tex} from './engine.js'
import type {Expander} from './expander.js'
import {Kind} from './meanings.js'
import {nextNonBlank, readDimen, readGlue, readInt} from './numbers.js'
import {show} from './print.js'
import {addGlue, type Glue, MAX_DIMEN, MAX_INT, mapGlue} from './quantities.js'
import {CONTROL, END, other, type Token, type Tokens} from './tokens.js'

interface Arithmetic<T> {
  read(tex: Tex): T
  add(a: T, b: T): T
  map(value: T, change: (amount: number) => number): T
  max: number
}

const scalar = {
  add: (a: number, b: number): number => a + b,
  map: (a: number, change: (a: number) => number): number => change(a),
}
const integers: Arithmetic<number> = {...scalar, read: readInt, max: MAX_INT}
const dimensions: Arithmetic<number> = {...scalar, read: readDimen, max: MAX_DIMEN}
const glues: Arithmetic<Glue> = {read: readGlue, add: addGlue, map: mapGlue, max: MAX_DIMEN}

const [PLUS, MINUS, TIMES, OVER, LEFT, RIGHT, ZERO, NINE] = [...'+-*/()09'].map(other)

/** `value * numerator / denominator`, with halves rounded away from zero. */
export function scaleRounded(value: number, numerator: number, denominator: number): number {
  const product = Math.abs(value * numerator)
  const divisor = Math.abs(denominator)
  const size =
    product < 2 ** 50
      ? Math.floor((2 * product + divisor) / (2 * divisor))
      : Number((2n * BigInt(Math.abs(value)) * BigInt(Math.abs(numerator)) + BigInt(divisor)) / (2n * BigInt(divisor)))
  return size === 0 || value * numerator < 0 === denominator < 0 ? size : -size
}

function takeOperator(tex: Tex, first: Token, second: Token): Token | undefined {
  const token = nextNonBlank(tex)
  if (token === first || token === second) return token
  tex.back(token)
  return undefined
}

function checked<T>(tex: Tex, arithmetic: Arithmetic<T>, value: T): T {
  return arithmetic.map(value, (amount) => {
    if (Math.abs(amount) <= arithmetic.max) return amount | 0
    tex.error('bad-expression', `The arithmetic of ${show(tex.command)} overflows or divides by zero; zero is used`)
    return 0
  })
}

function readFactor<T>(tex: Tex, arithmetic: Arithmetic<T>): T {
  if (!takeOperator(tex, LEFT, LEFT)) return arithmetic.read(tex)
  const value = readSum(tex, arithmetic)
  if (!takeOperator(tex, RIGHT, RIGHT))
    tex.error('bad-expression', `A ( in ${show(tex.command)} is never closed; add the missing )`)
  return value
}

function readTerm<T>(tex: Tex, arithmetic: Arithmetic<T>): T {
  let value = readFactor(tex, arithmetic)
  for (let operator = takeOperator(tex, TIMES, OVER); operator; operator = takeOperator(tex, TIMES, OVER)) {
    const numerator = operator === TIMES ? readFactor(tex, integers) : 1
    // A product that is divided at once is one step, with no overflow between.
    const denominator = operator === OVER || takeOperator(tex, OVER, OVER) ? readFactor(tex, integers) : 1
    const scale = (amount: number): number =>
      denominator === 0 ? Number.NaN : scaleRounded(amount, numerator, denominator)
    value = checked(tex, arithmetic, arithmetic.map(value, scale))
  }
  return value
}

function readSum<T>(tex: Tex, arithmetic: Arithmetic<T>): T {
  let value = readTerm(tex, arithmetic)
  for (let operator = takeOperator(tex, PLUS, MINUS); operator; operator = takeOperator(tex, PLUS, MINUS)) {
    const term = readTerm(tex, arithmetic)
    value = checked(
      tex,
      arithmetic,
      arithmetic.add(value, operator === PLUS ? term : arithmetic.map(term, (amount) => -amount)),
    )
  }
  return value
}

function readExpression<T>(tex: Tex, arithmetic: Arithmetic<T>): T {
  const value = readSum(tex, arithmetic)
  const token = tex.next()
  if (token < CONTROL || !tex.isRelax(tex.meaning(token))) tex.back(token)
  return value
}

export const readIntExpression = (tex: Tex): number => readExpression(tex, integers)
export const readDimenExpression = (tex: Tex): number => readExpression(tex, dimensions)
export const readGlueExpression = (tex: Tex): Glue => readExpression(tex, glues)

/** Evaluates an argument with `read`, and reports what is left over. */
export function evaluate<T>(tex: Expander, tokens: Tokens, read: (tex: Tex) => T): T {
  return tex.engine.within(tokens, () => {
    const reported = tex.engine.messages.list.length
    const value = read(tex.engine)
    let rest = nextNonBlank(tex)
    while (rest >= CONTROL && tex.engine.isRelax(tex.meaning(rest))) rest = nextNonBlank(tex)
    if (rest !== END && tex.engine.messages.list.length === reported) {
      tex.error('bad-expression', `${show(tex.command)} cannot use ${show(rest)} in this expression`)
    }
    return value
  })
}

export function evaluateInt(tex: Expander, tokens: Tokens): number {
  // Most are one register or a few digits, which need no input of their own.
  const meaning = tokens.length === 1 && tokens[0] >= CONTROL ? tex.meaning(tokens[0]) : undefined
  // Only a name from \countdef or \chardef has a description, and it reads nothing after itself.
  const named = meaning?.kind === Kind.Command && meaning.description ? meaning.quantity?.(tex.engine) : undefined
  if (named?.type === 'int') return tex.get(named)
  const isNumeral = tokens.length > 0 && tokens.length < 10 && tokens.every((token) => token >= ZERO && token <= NINE)
  return isNumeral
    ? tokens.reduce((value, digit) => 10 * value + digit - ZERO, 0)
    : evaluate(tex, tokens, readIntExpression)
}

export const evaluateDimen = (tex: Expander, tokens: Tokens): number => evaluate(tex, tokens, readDimenExpression)
export const evaluateGlue = (tex: Expander, tokens: Tokens): Glue => evaluate(tex, tokens, readGlueExpression)
