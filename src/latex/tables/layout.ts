// From rows and rules as they were read to a finished table: spans over rows, borders and header rows.
import {plainText} from '../../tree/inspect.js'
import type {Content, Side, Table, TableCell, TableRow} from '../../tree/nodes.js'
import type {Document} from '../runtime/document.js'

export interface Cell {
  node: TableCell
  column: number
  span: number
  /** From `\multirow`; negative when it reaches upward. */
  rows?: number
  /** How many columns it asks for, where the cells that it covers are typed too. */
  columns?: number
  /** The cell whose span takes this one's place. */
  coveredBy?: Cell
  /** Whether a span goes on below it. */
  continues?: boolean
}

export interface Row {
  node: TableRow
  cells: Cell[]
}

export interface Rule {
  /** The first and last column, from 0, where it does not cross the whole table. */
  range?: [number, number]
  /** Whether it is drawn to set a head apart, as `\midrule` is. */
  endsHead?: boolean
}

export type Entry = Row | Rule

export const isRow = (entry: Entry): entry is Row => 'cells' in entry

const SIDES: Side[] = ['top', 'right', 'bottom', 'left']
const MAX_HEAD_ROWS = 4

export function addBorder(cell: TableCell, side: Side): void {
  const {rules} = cell
  cell.rules = rules ? SIDES.filter((known) => known === side || rules.includes(known)) : [side]
}

function showsNothing(node: Content): boolean {
  if (node.type === 'text') return plainText(node) === ''
  return 'children' in node && !('id' in node) && node.children.every(showsNothing)
}

export const isBlankRow = ({cells}: Row): boolean => cells.every(({node}) => showsNothing(node))

function widthOf({cells}: Row): number {
  const last = cells.at(-1)
  return last ? last.column + last.span : 0
}

/** A short row gets the empty cells that a rule or a span needs. */
function pad(doc: Document, row: Row, width: number): void {
  for (let column = widthOf(row); column < width; column++) {
    const {position, file} = row.node
    const node: TableCell = {type: 'tableCell', children: [], ...(file && {file})}
    if (position) node.position = {start: {...position.end}, end: {...position.end}}
    doc.grow(50)
    row.cells.push({node, column, span: 1})
  }
}

/** The cells of `row` under `cell`, if they are empty and just as wide. */
function cellsUnder(doc: Document, row: Row, {column, span}: Cell): Cell[] | undefined {
  pad(doc, row, column + span)
  doc.spend(row.cells.length)
  const under = row.cells.filter((cell) => cell.column < column + span && cell.column + cell.span > column)
  const fits = under.reduce((sum, cell) => sum + cell.span, 0) === span && under[0].column === column
  return fits && under.every((cell) => !cell.coveredBy && showsNothing(cell.node)) ? under : undefined
}

function spanColumns(row: Row): void {
  let wide: Cell | undefined
  row.cells = row.cells.filter((cell) => {
    if (!wide || wide.span >= (wide.columns ?? 1) || !showsNothing(cell.node)) wide = cell
    else wide.node.colSpan = wide.span += cell.span
    return wide === cell
  })
}

function spanRows(doc: Document, rows: Row[], index: number, cell: Cell): void {
  const wanted = cell.rows ?? 1
  const step = Math.sign(wanted)
  const taken: Cell[][] = []
  for (let at = index + step; taken.length < Math.abs(wanted) - 1 && rows[at]; at += step) {
    const under = cellsUnder(doc, rows[at], cell)
    if (!under) break
    taken.push(under)
  }
  if (taken.length === 0) return
  const spanned = step > 0 ? [[cell], ...taken] : [...taken.reverse(), [cell]]
  const [[top]] = spanned
  for (const covered of spanned.flat().slice(1)) covered.coveredBy = top
  for (const upper of spanned.slice(0, -1).flat()) upper.continues = true
  ;[top.node, cell.node] = [cell.node, top.node]
  top.span = cell.span
  top.node.rowSpan = taken.length + 1
}

function drawRule(doc: Document, row: Row, side: Side, {range}: Rule, width: number): void {
  const [first, last] = range ?? [0, width - 1]
  pad(doc, row, Math.min(last + 1, width))
  doc.spend(10 * row.cells.length)
  for (const cell of row.cells) {
    if (cell.column > last || cell.column + cell.span <= first) continue
    // A rule through the middle of a span has no border to become.
    if (side === 'top' || !cell.continues) addBorder((cell.coveredBy ?? cell).node, side)
  }
}

/** The rows above the first full rule inside the table, if they are few and the body is no shorter. */
function countHeadRows(entries: Entry[], total: number): number {
  let above = 0
  for (const entry of entries) {
    if (isRow(entry)) above++
    else if (above > 0 && !entry.range) {
      const plausible = above === 1 || (entry.endsHead ? above <= Math.max(2, total - above) : above < total - above)
      return plausible && above < total && above <= MAX_HEAD_ROWS ? above : 0
    }
  }
  return 0
}

/** Gives `table` its rows. `headRows` is guessed from the rules unless it is known. */
export function layOut(doc: Document, table: Table, entries: Entry[], headRows?: number): void {
  const rows = entries.filter(isRow)
  const width = rows.reduce((widest, row) => Math.max(widest, widthOf(row)), 1)
  for (const row of rows) if (row.cells.some(({columns}) => columns)) spanColumns(row)
  rows.forEach((row, index) => {
    for (const cell of row.cells) if (cell.rows && !cell.coveredBy) spanRows(doc, rows, index, cell)
  })
  let above: Row | undefined
  for (const entry of rows.length > 0 ? entries : []) {
    if (isRow(entry)) above = entry
    else drawRule(doc, above ?? rows[0], above ? 'bottom' : 'top', entry, width)
  }
  for (const row of rows.slice(0, headRows ?? countHeadRows(entries, rows.length))) row.node.header = true
  for (const {node, cells} of rows) node.children = cells.filter((cell) => !cell.coveredBy).map((cell) => cell.node)
  table.children = rows.map(({node}) => node)
  table.align = Array.from({length: width}, (_, column) => table.align[column] ?? null)
}
