// amscd's commutative diagrams, which a renderer knows. Only their objects and labels are evaluated.

import {mathPrimitive} from '../../latex/math/commands.js'
import type {Formula} from '../../latex/math/formula.js'
import {ignore} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {readBody} from '../../tex/arguments.js'
import {register} from '../../tex/assignments.js'
import {indexOf, skipItem, slice, split, trim} from '../../tex/lists.js'
import {cs, nameOf, type Tokens} from '../../tex/tokens.js'

const ARROWS: Record<string, string> = {'>': '>', ')': '>', '<': '<', '(': '<', A: 'A', V: 'V'}

function rowSource(math: Formula, row: Tokens): string {
  const pieces: string[] = []
  const braced = (start: number, end: number): string => {
    const tex = math.argument(slice(row, start, end))
    return tex && `{${tex}}`
  }
  let start = 0
  for (let at = 0; at + 1 < row.length; at = Math.max(start, skipItem(row, at))) {
    if (nameOf(row[at]) !== '@') continue
    const sign = nameOf(row[at + 1])
    pieces.push(braced(start, at))
    const middle = Object.hasOwn(ARROWS, sign) ? indexOf(row, row[at + 1], at + 2) : -1
    const end = middle < 0 ? -1 : indexOf(row, row[at + 1], middle + 1)
    if (end < 0) pieces.push(`@${sign === '=' ? sign : sign === '|' || sign === 'vert' ? '|' : '.'}`)
    else pieces.push(['@', braced(at + 2, middle), braced(middle + 1, end), ''].join(ARROWS[sign]))
    start = end < 0 ? at + 2 : end + 1
  }
  return [...pieces, braced(start, row.length)].filter(Boolean).join(' ')
}

export const amscd: Package = {
  support: 'works',
  options: '',
  requires: ['amsmath'],
  definitions: () => ({
    CD: mathPrimitive((math) => {
      const rows = split(readBody(math.doc), cs('\\')).map((row) => rowSource(math, trim(row)))
      math.construct(`\\begin{CD}\n${rows.filter(Boolean).join(' \\\\\n')}\n\\end{CD}`)
    }),
    endCD: ignore(''),
    minCDarrowwidth: register('dimen'),
  }),
}
