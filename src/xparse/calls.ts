// A call of a document command: arguments, then defaults, then processors.

import {substitute} from '../tex/arguments.js'
import {compileBody} from '../tex/definition.js'
import type {CallRecord, Tex} from '../tex/engine.js'
import {sameTokens} from '../tex/lists.js'
import type {CallInfo} from '../tex/meanings.js'
import {show, toSource} from '../tex/print.js'
import {Cat, CONTROL, catOf, nameOf, type Tokens} from '../tex/tokens.js'
import {grabArguments} from './grabbers.js'
import {type Processed, runProcessor, toKeyValues} from './processors.js'
import type {Specification} from './specification.js'
import {FALSE, isNoValue, NO_VALUE, TRUE} from './values.js'

/** A specification, made ready for calls. */
export class Signature implements CallInfo {
  readonly specs: string[]
  /** As bodies of macros that take all the arguments. */
  private readonly defaults: Array<Tokens | undefined>
  /** Whether a default names an argument. */
  private readonly chained: boolean
  private readonly processes: boolean

  constructor(
    readonly specification: Specification,
    readonly environment: boolean,
  ) {
    const arity = specification.arguments.length
    this.specs = specification.arguments.map(({letter}) => letter)
    this.defaults = specification.types.flatMap(({defaults}) =>
      defaults.map((text) => text && compileBody(text, arity)),
    )
    this.processes = specification.types.some(({processors}) => processors.length > 0)
    this.chained = this.defaults.some((body) => body?.some((token) => catOf(token) === Cat.EndOfLine))
  }

  /** Reads a call's arguments, and gives them as the definition and the tree see them. */
  read(tex: Tex, name: string): CallRecord {
    tex.spend(30 + 20 * this.specs.length)
    const {args: typed, texts} = grabArguments(tex, this.specification)
    const filled = this.fillDefaults(tex, typed)
    const args = this.processes ? filled.slice() : filled
    const given: boolean[] = new Array(args.length)
    const values: Array<NonNullable<CallRecord['values']>[number]> = new Array(args.length)
    for (let index = 0; index < args.length; index++) {
      const argument = typed[index]
      given[index] = argument !== undefined && argument !== FALSE && !isNoValue(argument)
      const processed = this.processes ? this.process(tex, index, filled) : undefined
      if (processed) args[index] = processed.tokens
      const tokens = args[index]
      const text = texts?.[index]
      if (processed?.pieces)
        values[index] = processed.pieces.map((piece) => (isNoValue(piece) ? null : sourceOf(piece, text)))
      else if (tokens === TRUE || tokens === FALSE) values[index] = tokens === TRUE
      else if (isNoValue(tokens)) values[index] = null
      else if (text !== undefined) values[index] = tokens === argument ? text : sourceOf(tokens, text)
    }
    return {info: this, name, args, given, values, typed: filled}
  }

  /** Defaults may name one another, so they are put in again until nothing changes. */
  private fillDefaults(tex: Tex, typed: Array<Tokens | undefined>): Tokens[] {
    let args = this.withDefaults(tex, typed, this.chained ? typed.map((argument) => argument ?? NO_VALUE) : undefined)
    for (let round = 0; this.chained; round++) {
      const next = this.withDefaults(tex, typed, args)
      if (next.every((argument, index) => sameTokens(argument, args[index]))) break
      if (round === typed.length) {
        tex.error(
          'bad-argument',
          `The defaults of ${show(tex.command)} refer to one another in a circle; give one of these arguments`,
        )
        break
      }
      args = next
    }
    return args
  }

  private withDefaults(tex: Tex, typed: Array<Tokens | undefined>, known: Tokens[] | undefined): Tokens[] {
    const args: Tokens[] = new Array(typed.length)
    for (let index = 0; index < typed.length; index++) {
      const argument = typed[index] ?? NO_VALUE
      const fallback = this.defaults[index]
      args[index] = !fallback || !isNoValue(argument) ? argument : known ? substitute(tex, fallback, known) : fallback
    }
    return args
  }

  private process(tex: Tex, index: number, args: Tokens[]): Processed {
    let processed: Processed = {tokens: args[index]}
    if (isNoValue(processed.tokens)) return processed
    for (const processor of this.specification.arguments[index].processors) {
      if ('key' in processor) processed = {tokens: toKeyValues(tex, processor.key, processed.tokens)}
      else
        processed = runProcessor(tex, substitute(tex, compileBody(processor.code, args.length), args), processed.tokens)
    }
    return processed
  }
}

/** In a verbatim argument, the only control sequence is the one for a line end. */
function sourceOf(tokens: Tokens, verbatim: string | undefined): string {
  if (verbatim === undefined) return toSource(tokens)
  return tokens
    .map((token) => (token >= CONTROL ? (nameOf(token) === 'obeyedline' ? '\n' : show(token)) : nameOf(token)))
    .join('')
}
