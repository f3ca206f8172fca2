// Numbers as siunitx reads and prints them.
import type {Notation} from './notation.js'
import type {Options} from './options.js'

const NUMBER = /^([<>=≈∼≤≥≪≫]*)([-+±∓]?)(\d*)(?:\.(\d*))?(?:\(([\d.]+)\)|±([\d.]+))?(?:[eEdD]([-+]?\d{1,6}))?$/
const MAX_DIGITS = 100

function grouped(digits: string, options: Options, side: 'integer' | 'decimal'): string {
  const wanted = ['all', 'true', side].includes(options['group-digits'])
  if (!wanted || digits.length < Number(options['group-minimum-digits'])) return digits
  const first = side === 'integer' ? digits.length % 3 : 0
  const groups = [digits.slice(0, first), ...(digits.slice(first).match(/\d{1,3}/g) ?? [])]
  return groups.filter(Boolean).join(options['group-separator'])
}

function decimal(value: string, options: Options): string {
  const count = (key: 'integer' | 'decimal'): number =>
    Math.min(Number(options[`minimum-${key}-digits`]) || 0, MAX_DIGITS)
  const [whole, typed = ''] = value.split('.')
  const fraction = (options['drop-zero-decimal'] === 'true' ? typed.replace(/^0+$/, '') : typed).padEnd(
    count('decimal'),
    '0',
  )
  const least = fraction && options['print-zero-integer'] === 'false' ? 0 : Math.max(count('integer'), 1)
  const digits = grouped(whole.replace(/^0+/, '').padStart(least, '0'), options, 'integer')
  return fraction ? digits + options['output-decimal-marker'] + grouped(fraction, options, 'decimal') : digits
}

/** Moves the decimal point to the left by `places`, keeping every digit. */
function movePoint(value: string, places: number): string {
  const [whole, fraction = ''] = value.split('.')
  const point = whole.length - places
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0')
  return `${digits.slice(0, Math.max(0, point))}.${digits.slice(Math.max(0, point))}`
}

/** The power of ten of the first digit that is not zero. */
function magnitude(value: string): number {
  const first = value.replace('.', '').search(/[1-9]/)
  return first < 0 ? 0 : value.indexOf('.') - first - 1
}

/** Rounds to `places` after the point. A half goes away from zero, or else to the `even` digit. */
function rounded(value: string, places: number, even = false): string {
  const [whole, fraction] = movePoint(value, -places).split('.')
  const kept = BigInt(whole || '0')
  const goesUp = even && /^50*$/.test(fraction) ? kept % 2n === 1n : fraction >= '5'
  return movePoint(`${kept + (goesUp ? 1n : 0n)}.`, places)
}

const precisionOf = (text: string): number => Math.max(0, Math.min(Number.parseInt(text, 10) || 0, MAX_DIGITS))

/** How many places after the point leave a value with `count` figures. Rounding 9.99 up gives it one more before it. */
const placesFor = (value: string, count: number): number =>
  count - 1 - magnitude(rounded(value, count - 1 - magnitude(value)))

function withPrecision(value: string, options: Options): string {
  const byFormat = options['table-auto-round'] === 'true'
  const mode = byFormat ? 'places' : options['round-mode']
  if (mode !== 'places' && mode !== 'figures') return value
  const precision = precisionOf(options[byFormat ? 'table-places' : 'round-precision'])
  const places = mode === 'places' ? precision : placesFor(value, precision)
  const isShorter = value.length - value.indexOf('.') - 1 < places
  return isShorter && options['round-pad'] === 'false'
    ? value
    : rounded(value, places, options['round-half'] === 'even')
}

function uncertainty(typed: string, short: string | undefined, long: string | undefined, options: Options): string {
  const placesOf = (number: string): number => number.length - number.indexOf('.') - 1
  const given = long ?? (short?.includes('.') ? short : movePoint(`${short}.`, placesOf(typed)))
  const pointed = given.includes('.') ? given : `${given}.`
  const cut =
    options['round-mode'] === 'uncertainty' ? placesFor(pointed, precisionOf(options['round-precision'])) : undefined
  const [value, amount] = cut === undefined ? [typed, given] : [rounded(typed, cut), rounded(pointed, cut)]
  const places = placesOf(value)
  const shared = Math.max(places, amount.split('.')[1]?.length ?? 0)
  const digits = decimal(value + '0'.repeat(shared - places), options)
  if (options['uncertainty-mode'] === 'separate') return `${digits} ± ${decimal(amount, options)}`
  if (options['uncertainty-mode'] === 'full') return `${digits}(${decimal(amount, options)})`
  return `${digits}(${movePoint(amount, -shared).replace(/^0+(?=\d)|\.$/g, '')})`
}

/** The exponent to print for a number of this magnitude, where the options choose one. */
function wantedExponent(total: number, options: Options): number | undefined {
  const mode = options['exponent-mode']
  if (mode === 'fixed') return Number.parseInt(options['fixed-exponent'], 10) || 0
  if (mode === 'engineering') return 3 * Math.floor(total / 3)
  return mode === 'scientific' ? total : undefined
}

/** Undefined for what is not a number. `beforeUnit` puts a value and its separate uncertainty in parentheses. */
export function formatNumber(
  input: string,
  options: Options,
  notation: Notation,
  beforeUnit = false,
): string | undefined {
  const normal = input
    .replace(/\s/g, '')
    .replaceAll(',', '.')
    .replaceAll('−', '-')
    .replace('+-', '±')
    .replace('-+', '∓')
  const match = normal.length <= 10 * MAX_DIGITS ? NUMBER.exec(normal) : null
  if (!match) return undefined
  const [, comparator, sign, whole, fraction = '', short, long, power] = match
  const uncertain = (short ?? long) !== undefined && options['drop-uncertainty'] !== 'true'
  const hasDigits = whole + fraction !== ''
  let value = `${whole}.${fraction}`
  let exponent = Number(power ?? 0)
  const wanted = wantedExponent(magnitude(value) + exponent, options) ?? exponent
  if (hasDigits && !uncertain && wanted !== exponent && Math.abs(wanted - exponent) <= 10 * MAX_DIGITS) {
    value = movePoint(value, wanted - exponent)
    exponent = wanted
  }
  if (options['drop-exponent'] === 'true') exponent = 0
  const exact = withPrecision(value, options)
  const vanishes = !uncertain && /[1-9]/.test(value) && !/[1-9]/.test(exact)
  const least = options['round-minimum']
  if (vanishes && Number(least) > 0) return notation.symbols((sign === '-' ? '>−' : '<') + decimal(least, options))
  const plus =
    options['print-implicit-plus'] === 'true' || (sign && options['retain-explicit-plus'] === 'true') ? '+' : ''
  const shownSign = vanishes ? '' : /^\+?$/.test(sign) ? plus : sign.replace('-', '−')
  const digits = uncertain ? uncertainty(value, short, long, options) : decimal(exact, options)
  const mantissa = shownSign + (hasDigits ? digits : '')
  const bracketed = digits.includes('±') && (beforeUnit || exponent !== 0)
  const head = comparator + (bracketed ? `(${mantissa})` : mantissa)
  if (exponent === 0 && (hasDigits || power === undefined)) return notation.symbols(head)
  const marker = options['output-exponent-marker']
  if (marker) return notation.symbols(`${head}${marker}${exponent}`.replace('-', '−'))
  const product = hasDigits ? ` ${options['exponent-product']} ` : ''
  return notation.symbols(`${head}${product}${options['exponent-base']}`) + notation.superscript(`${exponent}`)
}
