// What all assignments share: prefixes, `\afterassignment`, and registers as meanings.

import {readGroup} from './arguments.js'
import type {Tex} from './engine.js'
import type {Expander} from './expander.js'
import {nextSignificant, resolveCharacter} from './expansion.js'
import {type Definition, primitive} from './library.js'
import type {Native, NativeOptions} from './meanings.js'
import {quantityOf, readDimen, readGlue, readInt, skipEquals} from './numbers.js'
import {show} from './print.js'
import {
  formatDimen,
  formatGlue,
  globalDefs,
  type Quantity,
  type QuantityType,
  quantity,
  type ValueOf,
} from './quantities.js'
import {Cat, EMPTY, isDefinable, stringTokens, type Token, type Tokens} from './tokens.js'

export const enum Prefix {
  Global = 1,
  Long = 2,
  Protected = 4,
}

/** A command that obeys `\global` and is followed by the token of `\afterassignment`. */
export function assignment(
  assign: (tex: Tex, global: boolean, prefixes: number) => void,
  options?: NativeOptions,
): Native {
  return primitive((tex) => {
    const {prefixes} = tex
    const forced = tex.get(globalDefs)
    tex.prefixes = 0
    assign(tex, forced === 0 ? (prefixes & Prefix.Global) !== 0 : forced > 0, prefixes)
    if (tex.afterAssignment === undefined) return
    tex.push([tex.afterAssignment])
    tex.afterAssignment = undefined
  }, options)
}

/** The control sequence or active character that is to be defined. */
export function readTarget(tex: Expander): Token | undefined {
  const token = tex.nextNonSpace()
  if (isDefinable(token)) return token
  tex.back(token)
  tex.error('bad-definition', `${show(tex.command)} must be followed by a command's name, such as \\name`)
  return undefined
}

function readTokenValue(tex: Tex): Tokens {
  const token = nextSignificant(tex)
  if (resolveCharacter(tex, token) >> 21 === Cat.Begin) return readGroup(tex).slice()
  const source = quantityOf(tex, token)
  if (source?.type === 'toks') return tex.get(source)
  tex.back(token)
  tex.error('missing-argument', `${show(tex.command)} must be given a group in braces`)
  return EMPTY
}

const readers = {int: readInt, dimen: readDimen, glue: readGlue, muglue: readGlue, toks: readTokenValue}

/** Reads a value of the quantity's type, and assigns it. An assignment to a constant has no effect. */
export function assignQuantity(tex: Tex, target: Quantity, global: boolean): void {
  skipEquals(tex)
  const value = readers[target.type](tex)
  if (target.slot >= 0) tex.set<unknown>(target, value, global)
}

/** The meaning of a name for a quantity. `locate` reads whatever completes the name, such as a number. */
export function quantityCommand(locate: (tex: Tex) => Quantity, description?: string): Native {
  return assignment((tex, global) => assignQuantity(tex, locate(tex), global), {quantity: locate, description})
}

export function registerCommand(register: Quantity, description?: string): Native {
  return quantityCommand(() => register, description)
}

/** A built-in register with its first value: `register('dimen', 15 * POINT)`. */
export function register<T extends QuantityType>(type: T, initial?: ValueOf<T>): Definition {
  return () => registerCommand(quantity(type, initial) as Quantity)
}

/** As `\the` gives it. */
export function valueTokens(tex: Expander, source: Quantity): Tokens {
  switch (source.type) {
    case 'toks':
      return tex.get(source)
    case 'int':
      return stringTokens(`${tex.get(source)}`)
    case 'dimen':
      return stringTokens(formatDimen(tex.get(source)))
    default:
      return stringTokens(formatGlue(tex.get(source), source.type === 'glue' ? 'pt' : 'mu'))
  }
}
