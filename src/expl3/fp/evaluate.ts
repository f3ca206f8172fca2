// Evaluates an expression as it is parsed, by the precedence of its operators.
import type {Tex} from '../../tex/engine.js'
import {LimitError} from '../../tex/limits.js'
import {show} from '../../tex/print.js'
import type {Tokens} from '../../tex/tokens.js'
import {Table} from '../../tex/variables.js'
import {checked, describeCall, invalid} from './exceptions.js'
import {type Builtin, builtinFunction, CONSTANTS} from './functions.js'
import {applyComparisons, applyInfix, applyPrefix, postponed} from './operators.js'
import {checkLength, ExpressionError, readExpressionText} from './source.js'
import {decimal, isNumber, isSymbolic, isTrue, printValue, Symbolic, type Value} from './values.js'

/** A variable or function of the author's. Without `source` it has no value yet. */
export interface Word {
  readonly isFunction: boolean
  readonly parameters?: readonly string[]
  readonly source?: string
}

export const words = new Table<Word>()

const enum Precedence {
  Choice,
  Or,
  And,
  Comparison,
  Sum,
  Product,
  Juxtaposition,
  Prefix,
  Power,
  Call,
}

const INFIX: Record<string, Precedence | undefined> = {
  '?': Precedence.Choice,
  '|': Precedence.Or,
  '&': Precedence.And,
  '<': Precedence.Comparison,
  '=': Precedence.Comparison,
  '>': Precedence.Comparison,
  '!': Precedence.Comparison,
  '+': Precedence.Sum,
  '-': Precedence.Sum,
  '*': Precedence.Product,
  '/': Precedence.Product,
  '(': Precedence.Product,
  '^': Precedence.Power,
}

const NUMBER = /(?=[\d.])(\d*)\.?(\d*)(?:[eE]([-+]*)(\d+|\{-?\d+\}))?/y
const REGISTER_WITH_EXPONENT = /\{(-?\d+)\.?(\d*)\}[eE]([-+]*)(\d+|\{-?\d+\})/y
const WORD = /[a-zA-Z]+/y
const RELATION = /!?[<=>?]+/y
const OPERATOR = /\*\*|&&|\|\||[-+*/^&|]/y
const MAX_DEPTH = 600

export const isBuiltinWord = (name: string): boolean =>
  CONSTANTS.has(name) || /^(inf|infinity|nan)$/i.test(name) || builtinFunction(name) !== undefined

class Evaluator {
  private position = 0

  constructor(
    private readonly tex: Tex,
    private readonly text: string,
    private readonly bindings?: ReadonlyMap<string, Value>,
    private depth = 0,
  ) {
    tex.spend(100 + 50 * text.length)
  }

  whole(): Value {
    return this.group('')
  }

  private get next(): string {
    return this.text[this.position] ?? ''
  }

  private take(sign: string): boolean {
    if (this.next !== sign) return false
    this.position++
    return true
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position
    const found = pattern.exec(this.text)
    if (found) this.position = pattern.lastIndex
    return found
  }

  private fail(wanted: string): never {
    const found = this.next ? `"${this.text.slice(this.position, this.position + 12)}"` : 'its end'
    throw new ExpressionError(`needs ${wanted} in this expression, but found ${found}`)
  }

  /** The entries of a comma list, up to `closer`. */
  private list(closer: string): {entries: Value[]; isTuple: boolean} {
    const entries: Value[] = []
    let isTuple = true
    while (isTuple && this.next !== closer) {
      entries.push(this.expression(Precedence.Choice))
      isTuple = this.take(',')
    }
    if (!this.take(closer)) this.fail(this.next || !closer ? 'an operator' : `a closing ${closer}`)
    return {entries, isTuple: isTuple || entries.length > 1}
  }

  private group(closer: string): Value {
    const {entries, isTuple} = this.list(closer)
    return isTuple ? entries : entries[0]
  }

  private precedence(): Precedence | undefined {
    if (this.text.startsWith('**', this.position)) return Precedence.Power
    const afterParenthesis = this.text[this.position - 1] === ')'
    if (/[\d.]/.test(this.next)) return afterParenthesis ? this.fail('an operator') : Precedence.Juxtaposition
    if (/[a-zA-Z{]/.test(this.next)) return afterParenthesis ? Precedence.Product : Precedence.Juxtaposition
    return INFIX[this.next]
  }

  /** Reads on while the operators bind at least as tightly as `lowest`. */
  private expression(lowest: Precedence): Value {
    if (++this.depth > MAX_DEPTH) throw new LimitError('nesting')
    let value = this.operand(lowest)
    for (let level = this.precedence(); level !== undefined && level >= lowest; level = this.precedence()) {
      if (level === Precedence.Choice) value = this.choice(value)
      else if (level === Precedence.Comparison) value = this.comparisons(value)
      else {
        const sign = this.match(OPERATOR)?.[0].replace('**', '^')[0] ?? '*'
        value = applyInfix(this.tex, sign, value, this.expression(level === Precedence.Power ? level : level + 1))
      }
    }
    this.depth--
    return value
  }

  private choice(test: Value): Value {
    this.take('?')
    const whenTrue = this.expression(Precedence.Choice)
    if (!this.take(':')) this.fail('a : after the ?')
    const whenFalse = this.expression(Precedence.Choice)
    if (isSymbolic(test)) return postponed(this.tex, [test, whenTrue, whenFalse], ['?', ':'])
    return isTrue(test) ? whenTrue : whenFalse
  }

  private comparisons(first: Value): Value {
    const operands = [first]
    const relations: string[] = []
    while (this.precedence() === Precedence.Comparison) {
      relations.push(this.match(RELATION)?.[0] ?? this.fail('an operator'))
      operands.push(this.expression(Precedence.Sum))
    }
    return applyComparisons(this.tex, operands, relations)
  }

  private operand(lowest: Precedence): Value {
    while (this.take('+'));
    const sign = this.next
    if (this.take('-') || this.take('!')) {
      return applyPrefix(this.tex, sign, this.expression(Math.max(lowest, Precedence.Prefix)))
    }
    if (this.take('(')) return this.group(')')
    const scaled = this.match(REGISTER_WITH_EXPONENT)
    if (scaled) return this.number(scaled)
    if (this.take('{')) return this.group('}')
    const number = this.match(NUMBER)
    return number ? this.number(number) : this.word(this.match(WORD)?.[0] ?? this.fail('a number'))
  }

  private number([text, whole, fraction, signs = '', power = '0']: RegExpExecArray): Value {
    const size = Math.min(1e9, Number(power.replace(/\D/g, '')))
    const exponent = (signs + power).split('-').length % 2 === 0 ? -size : size
    return checked(this.tex, decimal(`${whole || 0}.${fraction}0e${exponent}`), [], () => text)
  }

  private word(name: string): Value {
    const bound = this.bindings?.get(name)
    if (bound) return this.paidFor(bound)
    const constant = CONSTANTS.get(name)
    if (constant) return decimal(constant)
    if (/^(inf|infinity|nan)$/i.test(name)) return decimal(/^i/i.test(name) ? Number.POSITIVE_INFINITY : Number.NaN)
    const builtin = builtinFunction(name)
    const word = builtin ? undefined : this.tex.get(words.at(name))
    if (word && !word.isFunction) return word.source === undefined ? new Symbolic(name) : this.inner(word.source)
    if (!builtin && !word) throw new ExpressionError(`does not know the word "${name.slice(0, 40)}"`)
    const args = this.take('(') ? this.list(')').entries : [this.expression(Precedence.Call)]
    if (args.some(isSymbolic) || (word && word.source === undefined)) return new Symbolic(describeCall(name, args))
    if (builtin) return this.call(name, builtin, args)
    const {parameters = [], source = ''} = word ?? {}
    checkArity(name, [parameters.length, parameters.length], args)
    return this.inner(source, new Map(parameters.map((parameter, index) => [parameter, args[index]])))
  }

  /** A parameter can be used many times, so a tuple or symbolic value could double with each call. */
  private paidFor(value: Value): Value {
    const size = isNumber(value) ? 1 : printValue(value).length
    checkLength(this.tex, size)
    this.tex.spend(50 * size)
    return value
  }

  private inner(source: string, bindings?: ReadonlyMap<string, Value>): Value {
    return new Evaluator(this.tex, source.replaceAll(' ', ''), bindings, this.depth + 1).whole()
  }

  private call(name: string, {arity, cost, compute}: Builtin, args: Value[]): Value {
    const describe = (): string => describeCall(name, args)
    checkArity(name, arity, args)
    if (!args.every(isNumber)) return invalid(this.tex, describe)
    this.tex.spend(cost)
    return checked(this.tex, decimal(compute(args, this.tex)), args, describe)
  }
}

function checkArity(name: string, [fewest, most]: Builtin['arity'], args: Value[]): void {
  if (args.length >= fewest && args.length <= most) return
  const count = fewest === most ? `${most}` : `${fewest} to ${most}`
  throw new ExpressionError(`cannot give ${name} ${args.length} arguments; it takes ${count}`)
}

/** The value, or undefined after a mistake, which is reported. */
export function tryEvaluate(tex: Tex, expression: Tokens, bindings?: ReadonlyMap<string, Value>): Value | undefined {
  return tex.within(expression, () => {
    try {
      return new Evaluator(tex, readExpressionText(tex), bindings).whole()
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error
      tex.error('bad-expression', `${show(tex.command)} ${error.message}`)
      return undefined
    }
  })
}

export function evaluateFp(tex: Tex, expression: Tokens): Value {
  return tryEvaluate(tex, expression) ?? decimal(0)
}
