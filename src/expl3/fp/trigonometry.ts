// Sines and the like, computed with spare digits so that the rounded result is right.
import type {Decimal} from 'decimal.js'
import {decimal, wide, withDigits} from './values.js'

const PI = '3.141592653589793238462643383279502884197'
/** decimal.js knows about a thousand digits of π, so no larger angle can be reduced. */
export const LARGEST_ANGLE_EXPONENT = 900

export const toDegrees = (radians: Decimal): Decimal => radians.times(180).dividedBy(PI)

/** An angle as a number of right angles, from 0 to 3, and the radians that remain. */
function reduce(angle: Decimal, inDegrees: boolean): [number, Decimal] {
  const digits = angle.e > 2 ? 40 + angle.e : 40
  const size = withDigits(digits, angle)
  const right = inDegrees ? wide(90) : digits > 40 ? withDigits(digits, 0).acos() : withDigits(digits, PI).dividedBy(2)
  const count = size.dividedBy(right).round()
  const rest = wide(size.minus(count.times(right))).toSignificantDigits()
  return [count.modulo(4).toNumber(), inDegrees ? rest.times(PI).dividedBy(180) : rest]
}

/** The sine of the angle plus `shift` right angles. As in LaTeX, a zero has the sign of the values just beyond it. */
function shiftedSine([count, rest]: [number, Decimal], shift: number): Decimal {
  const quadrant = (count + shift) % 4
  const isTiny = rest.e < -30
  const size = quadrant % 2 === 0 ? (isTiny ? rest : rest.sine()) : isTiny ? wide(1) : rest.cosine()
  return quadrant >= 2 ? size.negated() : size
}

export function trigonometric(name: string, angle: Decimal, inDegrees: boolean): Decimal {
  if (!angle.isFinite()) return decimal(Number.NaN)
  const reduced = reduce(angle.abs(), inDegrees)
  const sine = (): Decimal => shiftedSine(reduced, 0).times(angle.s)
  const cosine = (): Decimal => shiftedSine(reduced, 1)
  const above = /sin|tan/.test(name) ? sine() : /cos|cot/.test(name) ? cosine() : wide(1)
  return /sin|cos/.test(name) ? above : above.dividedBy(/cot|csc/.test(name) ? sine() : cosine())
}

/** Halving the angle a few times makes the series short. */
function arctangent(ratio: Decimal): Decimal {
  if (ratio.isZero() || ratio.e < -30) return ratio
  let tangent = ratio
  for (let count = 0; count < 3; count++) tangent = tangent.dividedBy(tangent.times(tangent).plus(1).sqrt().plus(1))
  return tangent.inverseTangent().times(8)
}

/** The angle of the point (x, y). Two zeros or two infinities lie on a diagonal. */
export function angleOf(y: Decimal, x: Decimal): Decimal {
  if (x.isNaN() || y.isNaN()) return decimal(Number.NaN)
  const [rise, run] = [wide(y).abs(), wide(x).abs()]
  const pi = wide(PI)
  const acute = rise.equals(run)
    ? pi.dividedBy(4)
    : rise.lessThan(run)
      ? arctangent(rise.dividedBy(run))
      : pi.dividedBy(2).minus(arctangent(run.dividedBy(rise)))
  return (x.isNegative() ? pi.minus(acute) : acute).times(y.s)
}

/** asin, acos, acsc or asec. */
export function inverseTrigonometric(name: string, value: Decimal): Decimal {
  const isReciprocal = /acsc|asec/.test(name)
  const difference = wide(1).minus(value).times(wide(1).plus(value))
  const side = isReciprocal ? wide(value.s) : wide(value)
  const otherSide = (isReciprocal ? difference.negated() : difference).sqrt().abs()
  return /asin|acsc/.test(name) ? angleOf(side, otherSide) : angleOf(otherSide, side)
}
