// Lists of numeric labels, sorted and with their runs joined: `1–3, 5`.

import {workOf} from '../../latex/citations/works.js'
import type {Document} from '../../latex/runtime/document.js'
import {toSource} from '../../tex/print.js'

/** A work's label, or NaN where that is no number. */
export function numberOf(doc: Document, key: string): number {
  const label = workOf(doc, key)?.label
  return label ? Number(toSource(label)) : Number.NaN
}

/** By number. Keys without one stay in front, as they are. */
export function sortedByNumber<T>(keys: readonly T[], number: (key: T) => number): T[] {
  return keys.toSorted((a, b) => (number(a) || 0) - (number(b) || 0))
}

/** Each key alone, but for three or more numbers in a row, which give their first and last. */
export function ranges<T>(keys: readonly T[], number: (key: T) => number): T[][] {
  const found: T[][] = []
  for (let start = 0, end = 1; start < keys.length; start = end++) {
    while (end < keys.length && number(keys[end]) === number(keys[end - 1]) + 1) end++
    if (end - start > 2) found.push([keys[start], keys[end - 1]])
    else for (const key of keys.slice(start, end)) found.push([key])
  }
  return found
}
