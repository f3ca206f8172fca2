// pgfmath's expressions. Values are rounded to 65536ths, as TeX's lengths are; angles are in degrees.
import type {Document} from '../../../latex/runtime/document.js'
import {valueTokens} from '../../../tex/assignments.js'
import {expandAll} from '../../../tex/expansion.js'
import {evaluateDimen} from '../../../tex/expressions.js'
import {quantityOf} from '../../../tex/numbers.js'
import {toSource} from '../../../tex/print.js'
import {formatScaled, POINT} from '../../../tex/quantities.js'
import {CONTROL, END, stringTokens, type Tokens} from '../../../tex/tokens.js'

/** As pgfmath keeps them: text, which is usually a number, or an array. */
type Value = string | Value[]

class MathError extends Error {}

const RADIAN = 180 / Math.PI
const real = (value: number): string => {
  if (!Number.isFinite(value)) throw new MathError('it divides by zero or has no value')
  return formatScaled(Math.round(value * POINT) || 0)
}
const whole = (value: number | boolean): string => real(Math.trunc(Number(value))).slice(0, -2)
const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : Math.abs(a))

type Arithmetic = (...args: number[]) => number | boolean

const REAL_FUNCTIONS: Record<string, Arithmetic> = {
  ...Object.fromEntries(
    (
      ['abs', 'sqrt', 'exp', 'floor', 'ceil', 'min', 'max', 'pow', 'log10', 'log2', 'sinh', 'cosh', 'tanh'] as const
    ).map((name) => [name, Math[name]]),
  ),
  ...Object.fromEntries(
    (['sin', 'cos', 'tan'] as const).flatMap((name) => [
      [name, (x: number) => Math[name](x / RADIAN)],
      [`a${name}`, (x: number) => Math[`a${name}`](x) * RADIAN],
    ]),
  ),
  atan2: (y, x) => Math.atan2(y, x) * RADIAN,
  ln: Math.log,
  veclen: Math.hypot,
  round: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  mod: (a, b) => a % b,
  Mod: (a, b) => ((a % b) + b) % b,
  frac: (x) => Math.abs(x % 1),
  real: (x) => x,
  deg: (x) => x * RADIAN,
  rad: (x) => x / RADIAN,
  pi: () => Math.PI,
  e: () => Math.E,
  factorial: (n) =>
    Array.from({length: Math.min(n, 171)}).reduce<number>((product, _, index) => product * (index + 1), 1),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
}

const WHOLE_FUNCTIONS: Record<string, Arithmetic> = {
  int: (x) => x,
  div: (a, b) => a / b,
  sign: Math.sign,
  gcd,
  isodd: (x) => Math.trunc(x) % 2 !== 0,
  iseven: (x) => Math.trunc(x) % 2 === 0,
  not: (x) => !x,
  true: () => 1,
  false: () => 0,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&&': (a, b) => a !== 0 && b !== 0,
  '||': (a, b) => a !== 0 || b !== 0,
}

const OPERATOR_NAMES = new Map(
  Object.entries({
    add: '+',
    subtract: '-',
    multiply: '*',
    divide: '/',
    less: '<',
    greater: '>',
    notgreater: '<=',
    notless: '>=',
    equal: '==',
    notequal: '!=',
    and: '&&',
    or: '||',
  }),
)
const LEVELS = [['||'], ['&&'], ['<', '>', '<=', '>=', '==', '!='], ['+', '-'], ['*', '/']]

function apply(given: string, args: Value[]): Value {
  const name = OPERATOR_NAMES.get(given) ?? given
  if (name === 'ifthenelse') return (Number(args[0]) ? args[1] : args[2]) ?? ''
  if (name === 'array') return args[0][Math.trunc(Number(args[1]))] ?? ''
  if (name === 'dim') return whole(args[0].length)
  if (Object.hasOwn(WHOLE_FUNCTIONS, name)) return whole(WHOLE_FUNCTIONS[name](...args.map(Number)))
  if (Object.hasOwn(REAL_FUNCTIONS, name)) return real(Number(REAL_FUNCTIONS[name](...args.map(Number))))
  throw new MathError(`the function ${name} is not built in`)
}

class Parser {
  private index = 0
  private readonly words: string[]

  constructor(
    private readonly doc: Document,
    source: string,
  ) {
    this.words = source.match(/"[^"]*"|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-zA-Z]\w*|[<>=!]=|&&|\|\||\S/g) ?? []
  }

  all(): Value {
    const value = this.words.length > 0 ? this.choice() : '0.0'
    if (this.index < this.words.length) throw new MathError(`"${this.words[this.index]}" is out of place`)
    return value
  }

  private take(...wanted: string[]): string | undefined {
    return wanted.includes(this.words[this.index]) ? this.words[this.index++] : undefined
  }

  private list(closer: string): Value[] {
    const values = [this.choice()]
    while (this.take(',')) values.push(this.choice())
    if (!this.take(closer)) throw new MathError(`a ${closer} is missing`)
    return values
  }

  private choice(): Value {
    const test = this.binary(0)
    return this.take('?') ? apply('ifthenelse', [test, this.list(':')[0], this.choice()]) : test
  }

  private binary(level: number): Value {
    if (level === LEVELS.length) return this.unary()
    let value = this.binary(level + 1)
    for (let name = this.take(...LEVELS[level]); name; name = this.take(...LEVELS[level]))
      value = apply(name, [value, this.binary(level + 1)])
    return value
  }

  private unary(): Value {
    const sign = this.take('-', '+', '!')
    if (sign === '!') return apply('not', [this.unary()])
    if (sign) return sign === '-' ? apply('-', ['0', this.unary()]) : this.unary()
    let value = this.atom()
    for (let name = this.take('!', 'r', '['); name; name = this.take('!', 'r', '['))
      value =
        name === '[' ? apply('array', [value, ...this.list(']')]) : apply(name === '!' ? 'factorial' : 'deg', [value])
    return this.take('^') ? apply('^', [value, this.unary()]) : value
  }

  private atom(): Value {
    const word = this.words[this.index++] ?? ''
    if (word === '(') return this.list(')')[0]
    if (word === '{') {
      const values = this.list('}')
      return values.length > 1 ? values : values[0]
    }
    if (word[0] === '"') return word.slice(1, -1)
    if (/^[a-zA-Z]/.test(word)) return apply(word, this.take('(') ? this.list(')') : [])
    if (!/^\.?\d/.test(word)) throw new MathError(word ? `"${word}" is out of place` : 'it ends too soon')
    const unit = this.take('pt', 'cm', 'mm', 'in', 'bp', 'pc', 'em', 'ex', 'sp')
    return unit ? formatScaled(evaluateDimen(this.doc, stringTokens(word + unit))) : word
  }
}

/** The text of an expression, with the value of each register for its name. */
function sourceOf(doc: Document, expression: Tokens): string {
  return doc.engine.within(expandAll(doc, expression), () => {
    let source = ''
    for (let token = doc.next(); token !== END; token = doc.next()) {
      const register = token >= CONTROL ? quantityOf(doc, token) : undefined
      const value = register && toSource(valueTokens(doc, register)).split(' ')[0]
      source += value === undefined ? toSource([token]) : /[\d.]/.test(source.slice(-1)) ? `*${value}` : value
    }
    return source
  })
}

/** Pictures compute with much that is not here, so what cannot be computed is only a warning. */
export function calculate(doc: Document, expression: Tokens): string {
  const source = sourceOf(doc, expression)
  doc.spend(30 * source.length)
  try {
    return String(new Parser(doc, source).all())
  } catch (error) {
    if (!(error instanceof MathError)) throw error
    doc.warn('bad-expression', `pgfmath cannot compute "${source.slice(0, 60)}": ${error.message}; zero is used`)
    return '0.0'
  }
}
