// Matrices with labels outside their brackets. A renderer has none, so each bracketed part is a matrix of its own, in an
// array that keeps the parts in line.
import {readArgument} from '../../tex/arguments.js'
import type {Native} from '../../tex/meanings.js'
import {command} from '../runtime/commands.js'
import {widthOf} from './boxes.js'
import {type Layout, pushGrid} from './grid.js'

/** Rows that share their brackets. `left` and `right` hold the bracket beside each column that has one. */
export interface Band {
  rows: string[][]
  left: Array<string | undefined>
  right: Array<string | undefined>
  /** The side that each column keeps to, with its rules: `|c`. */
  columns?: string[]
}

// No formula has a control character otherwise.
const [CELL_END, ROW_END] = ['\x01', '\x02']
const RULES = /^(?:\s*\\h(?:dash)?line)*\s*/
const TALL = /\\(?:[dc]?frac|sum|int|prod|sqrt|begin|binom|[bB]ig)/

/** A grid whose cells are handed to `arrange`, which writes the TeX for the whole. */
export function cellsLayout(arrange: (rows: string[][]) => string): Layout {
  const rowsOf = (tex: string): string[][] =>
    tex.split(ROW_END).map((row) => row.split(CELL_END).map((cell) => cell.replace(/^ +|(?<!\\) +$/g, '')))
  return {begin: '', end: '', separator: () => CELL_END, rowEnd: ROW_END, arrange: (tex) => arrange(rowsOf(tex))}
}

function partOf(band: Band, start: number, end: number, widest: string[]): string {
  const rows = band.rows.map((row) =>
    Array.from({length: end - start}, (_, index) => (row[start + index] ?? '').replace(RULES, '')),
  )
  const [left, right] = [band.left[start], band.right[end - 1]]
  if (!left && !right && rows.flat().every((cell) => !cell)) return ''
  // Hidden copies make a column as wide, and a row as tall, as it is in the other parts.
  for (let column = 0; column < end - start && end - start > 1; column++) {
    const wide = widest[start + column]
    if (rows.every((row) => widthOf(row[column]) < widthOf(wide)))
      rows[0][column] = `\\overset{\\textstyle\\hphantom{${wide}}}{${rows[0][column]}}`
  }
  const lines = rows.map((cells, index) => {
    const tall = band.rows[index].find((cell, column) => TALL.test(cell) && (column < start || column >= end))
    // Under a label, a rule would read as a fraction.
    const rules = end - start > 1 || left || right ? (RULES.exec(band.rows[index][0])?.[0] ?? '') : ''
    const line = cells.join(' & ') + (tall ? `\\vphantom{${tall.replace(RULES, '')}}` : '')
    return rules + (/^(?:\[|$)/.test(line) ? `{}${line}` : line)
  })
  const sides = rows[0].map((_, index) => band.columns?.[start + index] ?? 'c').join('')
  const isPlain = !/[^c]/.test(sides) && !lines.some((line) => /^\\h(?:dash)?line/.test(line))
  const body = lines.join(' \\\\ ')
  const matrix = isPlain ? `\\begin{matrix} ${body} \\end{matrix}` : `\\begin{array}{${sides}} ${body} \\end{array}`
  return left || right ? `\\left${left ?? '.'}${matrix}\\right${right ?? '.'}` : matrix
}

export function bandsSource(all: readonly Band[]): string {
  const bands = all.filter(({rows}) => rows.length > 0)
  const rows = bands.flatMap((band) => band.rows)
  const widest: string[] = []
  for (const row of rows)
    for (const [index, cell] of row.entries())
      if (widest[index] === undefined || widthOf(cell.replace(RULES, '')) > widthOf(widest[index]))
        widest[index] = cell.replace(RULES, '')
  const starts = [...widest.keys()].filter((at) => at === 0 || bands.some(({left, right}) => left[at] || right[at - 1]))
  const lines = bands.map((band) =>
    starts.map((start, index) => partOf(band, start, starts[index + 1] ?? widest.length, widest)).join(' & '),
  )
  return `\\begin{array}{${'c'.repeat(starts.length) || 'c'}} ${lines.join(' \\\\ ')} \\end{array}`
}

/** Which edges of a matrix hold labels. */
export type Borders = Partial<Record<'top' | 'bottom' | 'left' | 'right', boolean>>

export function borderedLayout([open, close]: readonly string[], borders: Borders): Layout {
  return cellsLayout((rows) => {
    const count = rows.reduce((most, row) => Math.max(most, row.length), 0)
    const outside = (part: string[][]): Band => ({rows: part, left: [], right: []})
    const [above, below] = [
      outside(borders.top ? rows.splice(0, 1) : []),
      outside(borders.bottom ? rows.splice(-1) : []),
    ]
    const body = outside(rows)
    body.left[borders.left ? 1 : 0] = open
    body.right[count - (borders.right ? 2 : 1)] = close
    return bandsSource([above, body, below])
  })
}

/** A command like `\bordermatrix`, whose first row and first column are labels. */
export const borderMatrix = (brackets: readonly string[]): Native =>
  command('', (doc) => pushGrid(doc, borderedLayout(brackets, {top: true, left: true}), readArgument(doc)))
