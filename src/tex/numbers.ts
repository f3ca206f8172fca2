// Reading numbers, dimensions and glue from the input, by TeX's grammar.

import type {Tex} from './engine.js'
import type {Expander} from './expander.js'
import {isSpace} from './expansion.js'
import {Kind} from './meanings.js'
import {show} from './print.js'
import {type Glue, MAX_DIMEN, MAX_INT, mapGlue, POINT, type Quantity, rigid} from './quantities.js'
import {Cat, CONTROL, character, codeOf, END, EQUALS, nameOf, other, type Token} from './tokens.js'
import {variable} from './variables.js'

/** Whether the document asked for what a program prints, and got nothing. */
export const lacksResults = variable(false)

const ZERO = other('0')
const MINUS = other('-')
const PLUS = other('+')
const POINT_SIGNS = [other('.'), other(',')]

/** Points in a unit, as a fraction. An em and an ex are those of Latin Modern at ten points. */
const UNITS = new Map<string, readonly [number, number]>([
  ['pt', [1, 1]],
  ['in', [7227, 100]],
  ['pc', [12, 1]],
  ['cm', [7227, 254]],
  ['mm', [7227, 2540]],
  ['bp', [7227, 7200]],
  ['dd', [1238, 1157]],
  ['cc', [14856, 1157]],
  ['nd', [685, 642]],
  ['nc', [1370, 107]],
  ['px', [7227, 7200]],
  ['mu', [1, 1]],
])
const ABSOLUTE_UNITS = new Map([
  ['sp', 1],
  ['em', 10 * POINT],
  ['ex', 282460],
])

export function nextNonBlank(tex: Expander): Token {
  let token = tex.engine.nextExpanded()
  while (isSpace(tex, token)) token = tex.engine.nextExpanded()
  return token
}

export function skipOneSpace(tex: Tex): void {
  const token = tex.nextExpanded()
  if (!isSpace(tex, token)) tex.back(token)
}

export function skipEquals(tex: Expander): void {
  const token = nextNonBlank(tex)
  if (token !== EQUALS) tex.back(token)
}

function lowerLetter(token: Token): string {
  return token >= CONTROL || token === END ? '' : nameOf(token).toLowerCase()
}

/** Takes a word such as `plus` or `by` if it comes next, in either case. */
export function readKeyword(tex: Expander, word: string): boolean {
  const read: Token[] = []
  for (let token = nextNonBlank(tex); ; token = tex.engine.nextExpanded()) {
    if (lowerLetter(token) !== word[read.length]) {
      tex.back(token)
      if (read.length > 0) tex.push(read)
      return false
    }
    if (read.push(token) === word.length) return true
  }
}

/** The register or other value that the token just read names, if it does. */
export function quantityOf(tex: Expander, token: Token): Quantity | undefined {
  if (token >> 21 < Cat.Active) return undefined
  const meaning = tex.meaning(token)
  return meaning.kind === Kind.Command ? meaning.quantity?.(tex.engine) : undefined
}

/** A quantity as a number: glue gives its width. */
function numberOf(tex: Tex, quantity: Quantity): number {
  if (quantity.type === 'int' || quantity.type === 'dimen') return tex.get(quantity)
  if (quantity.type !== 'toks') return tex.get(quantity).width
  tex.error('bad-number', `${show(tex.command)} needs a number here, not a token register`)
  return 0
}

/** Reads signs and spaces, and leaves the token after them in the input. */
function readSign(tex: Tex): number {
  for (let sign = 1; ; ) {
    const token = nextNonBlank(tex)
    if (token === MINUS) sign = -sign
    else if (token !== PLUS) {
      tex.back(token)
      return sign
    }
  }
}

function isUnknown(tex: Tex, token: Token): boolean {
  return token >= CONTROL && tex.meaning(token).kind === Kind.Undefined
}

/** A name that nothing defines is probably a register of a package that we lack: it counts as zero. */
function nextOperand(tex: Tex): Token {
  const token = tex.nextExpanded()
  if (!isUnknown(tex, token) || !tex.resolveUnknown(token)) return token
  tex.back(token)
  return tex.nextExpanded()
}

function digitValue(token: Token, radix: number): number {
  if (token >= ZERO && token < ZERO + Math.min(radix, 10)) return token - ZERO
  const cat = token >> 21
  const code = codeOf(token)
  return radix === 16 && (cat === Cat.Letter || cat === Cat.Other) && code >= 65 && code <= 70 ? code - 55 : -1
}

/** Reads digits from `first` on. The token after them stays in the input. */
function readDigits(tex: Tex, first: Token, radix: number): number {
  let value = 0
  let token = first
  if (digitValue(token, radix) < 0) {
    const found = token === END ? 'nothing' : show(token)
    const fault = `${show(tex.command)} needs a number, but found ${found}; zero is used`
    if (tex.get(lacksResults)) tex.warnOnce('not-run', `${fault}. It may be the result of a program that was not run`)
    else tex.error('bad-number', fault)
  }
  for (let digit = digitValue(token, radix); digit >= 0; digit = digitValue(token, radix)) {
    value = value * radix + digit
    token = tex.nextExpanded()
  }
  tex.back(token)
  if (value <= MAX_INT) return value
  tex.error('bad-number', `This number is too large; the largest is ${MAX_INT}`)
  return MAX_INT
}

function readConstant(tex: Tex, first: Token): number {
  let value: number
  if (first === character(Cat.Other, 96)) {
    const token = tex.next()
    const name = token === END ? '' : nameOf(token)
    value = name.codePointAt(0) ?? 0
    if ([...name].length !== 1) tex.error('bad-number', `A \` must be followed by one character, not by ${show(token)}`)
  } else if (first === character(Cat.Other, 39)) value = readDigits(tex, tex.nextExpanded(), 8)
  else if (first === character(Cat.Other, 34)) value = readDigits(tex, tex.nextExpanded(), 16)
  else value = readDigits(tex, first, 10)
  skipOneSpace(tex)
  return value
}

export function readInt(tex: Expander): number {
  const sign = readSign(tex.engine)
  const token = nextOperand(tex.engine)
  if (isUnknown(tex.engine, token)) return 0
  const quantity = quantityOf(tex, token)
  return (sign * (quantity ? numberOf(tex.engine, quantity) : readConstant(tex.engine, token))) | 0
}

/** A character code, or another number from 0 to `max`. */
export function readCode(tex: Expander, max = 0x10ffff): number {
  const code = readInt(tex)
  if (code >= 0 && code <= max) return code
  tex.error('bad-number', `${show(tex.command)} needs a number from 0 to ${max}, not ${code}`)
  return 0
}

interface Amount {
  value: number
  order: number
}

/** A decimal number as its whole part and its fraction in 65536ths. */
function readDecimal(tex: Tex, first: Token): [number, number] {
  let token = first
  let whole = 0
  if (!POINT_SIGNS.includes(token)) {
    if (digitValue(token, 10) < 0) return [readConstant(tex, token), 0]
    whole = readDigits(tex, token, 10)
    token = tex.nextExpanded()
  }
  let digits = '0.'
  if (POINT_SIGNS.includes(token)) {
    for (token = tex.nextExpanded(); digitValue(token, 10) >= 0; token = tex.nextExpanded()) {
      if (digits.length < 19) digits += token - ZERO
    }
  }
  tex.back(token)
  return [whole, Math.round(Number(digits) * POINT)]
}

function readUnit(tex: Tex, whole: number, fraction: number, infinite: boolean): Amount {
  const times = (unit: number): Amount => ({value: whole * unit + Math.trunc((fraction * unit) / POINT), order: 0})
  if (infinite && readKeyword(tex, 'fil')) {
    let order = 1
    while (order < 3 && readKeyword(tex, 'l')) order++
    return {value: whole * POINT + fraction, order}
  }
  tex.back(nextNonBlank(tex))
  let token = nextOperand(tex)
  if (isUnknown(tex, token)) return times(0)
  const quantity = quantityOf(tex, token)
  if (quantity) return times(numberOf(tex, quantity))
  tex.back(token)
  readKeyword(tex, 'true')
  const first = nextNonBlank(tex)
  const started = /^[pincmbdse]$/.test(lowerLetter(first))
  token = started ? tex.nextExpanded() : first
  const name = started ? lowerLetter(first) + lowerLetter(token) : ''
  const size = ABSOLUTE_UNITS.get(name)
  const ratio = UNITS.get(name)
  if (size === undefined && !ratio) {
    tex.back(token)
    if (started) tex.push([first])
    tex.error('bad-number', `${show(tex.command)} needs a unit, such as pt, cm or em, after this number`)
    return times(POINT)
  }
  skipOneSpace(tex)
  if (!ratio) return times(size ?? 0)
  return {value: Math.floor(((whole * POINT + fraction) * ratio[0]) / ratio[1]), order: 0}
}

/** An amount whose sign is read, and whose first token gave `quantity` if it names one. */
function finishAmount(tex: Tex, sign: number, token: Token, quantity: Quantity | undefined, infinite: boolean): Amount {
  if (quantity && quantity.type !== 'int') return {value: (sign * numberOf(tex, quantity)) | 0, order: 0}
  if (!quantity && isUnknown(tex, token)) return {value: 0, order: 0}
  const [whole, fraction] = quantity ? [tex.get(quantity), 0] : readDecimal(tex, token)
  const {value, order} = readUnit(tex, Math.abs(whole), fraction, infinite)
  const tooLarge = Math.abs(value) > MAX_DIMEN
  if (tooLarge) tex.error('bad-number', 'This dimension is too large; the largest is 16383.99998pt')
  return {value: ((whole < 0 ? -sign : sign) * (tooLarge ? MAX_DIMEN : value)) | 0, order}
}

function readAmount(tex: Tex, infinite: boolean): Amount {
  const sign = readSign(tex)
  const token = nextOperand(tex)
  return finishAmount(tex, sign, token, quantityOf(tex, token), infinite)
}

/** In scaled points. */
export function readDimen(tex: Expander): number {
  return readAmount(tex.engine, false).value
}

export function readGlue(tex: Expander): Glue {
  const sign = readSign(tex.engine)
  const token = nextOperand(tex.engine)
  const quantity = quantityOf(tex, token)
  if (quantity?.type === 'glue' || quantity?.type === 'muglue')
    return mapGlue(tex.get(quantity), (part) => (sign * part) | 0)
  const width = finishAmount(tex.engine, sign, token, quantity, false).value
  const stretch = readKeyword(tex, 'plus') ? readAmount(tex.engine, true) : undefined
  const shrink = readKeyword(tex, 'minus') ? readAmount(tex.engine, true) : undefined
  return {
    ...rigid(width),
    ...(stretch && {stretch: stretch.value, stretchOrder: stretch.order}),
    ...(shrink && {shrink: shrink.value, shrinkOrder: shrink.order}),
  }
}
