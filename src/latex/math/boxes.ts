// What a formula needs to know of the boxes that authors build signs from.

import {POINT} from '../../tex/quantities.js'
import {variable} from '../../tex/variables.js'
import {mathText} from '../../tree/math-text.js'
import type {Content} from '../../tree/nodes.js'

/** `vbox`, `vtop` or `vcenter`: the innermost vertical box, which says which of its rows stands on the line. */
export const verticalBox = variable('')

/** Roughly, in widths of a digit. */
export function widthOf(tex: string): number {
  const text = mathText(tex).replaceAll(' ', '')
  return [...text].length + (text.match(/[A-Zmw∫+=−-]/g)?.length ?? 0) / 2
}

/** The width of a box that holds only a formula. Authors step back by it to print another sign over it. */
export function formulaWidth(nodes: readonly Content[]): number | undefined {
  const [first] = nodes
  return nodes.length === 1 && first.type === 'inlineMath'
    ? Math.round(Math.max(widthOf(first.value), 0.2) * 5 * POINT)
    : undefined
}
