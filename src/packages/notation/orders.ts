// The orders of a derivative, as TeX: `2`, `n`, `k-1`.
import {code, tokenizeCode} from '../../tex/code.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'

export const raised = (order: string): Tokens => (order === '1' ? EMPTY : code`^{${tokenizeCode(order)}}`)

/** Their sum, with like terms collected and the number last. */
export function totalOrder(orders: readonly string[]): string {
  const sum = orders.join('+').replace(/\s+(?![a-zA-Z])/g, '')
  if (/[({]/.test(sum)) return sum
  const factors = new Map<string, number>()
  for (const [term, sign, factor, name] of sum.matchAll(/([+-]*)(\d*)([^+-]*)/g))
    if (term) factors.set(name, (factors.get(name) ?? 0) + (sign.includes('-') ? -1 : 1) * Number(factor || 1))
  const terms = [...factors].filter(([, factor]) => factor !== 0).sort(([a], [b]) => Number(!a) - Number(!b))
  const written = terms.map(
    ([name, factor]) => `${factor < 0 ? '-' : '+'}${name && Math.abs(factor) === 1 ? '' : Math.abs(factor)}${name}`,
  )
  return written.join('').replace(/^\+/, '') || '0'
}
