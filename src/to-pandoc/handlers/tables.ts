import {type PlacedCell, placeCells} from '../../tree/grid.js'
import {plainText} from '../../tree/inspect.js'
import type {Align, Table} from '../../tree/nodes.js'
import {safeLength} from '../../tree/safe.js'
import {attr, toBlocks} from '../elements.js'
import type {Result, State} from '../state.js'
import type {Element} from '../types.js'

const ALIGNMENTS = new Map<Align | null | undefined, string>([
  ['left', 'AlignLeft'],
  ['center', 'AlignCenter'],
  ['right', 'AlignRight'],
])

const alignment = (align: Align | null | undefined): Element => ({t: ALIGNMENTS.get(align) ?? 'AlignDefault'})

export function table(node: Table, state: State): Result {
  const {width, rows, headRows} = placeCells(node)
  if (width === 0 || rows.length === 0) return []
  const columns = Array.from({length: width}, (_, column) => column)
  const converted = rows.map((slots) => {
    const cells = columns.map((column) => slots[column]).filter((slot) => slot !== 'covered')
    return [attr(), cells.map((slot) => cell(slot, state))]
  })
  const widths = widthsOf(columns.map((column) => rows.map((slots) => slots[column])))
  const specs = columns.map((column) => [
    alignment(node.align[column]),
    widths ? {t: 'ColWidth', c: widths[column]} : {t: 'ColWidthDefault'},
  ])
  const head = [attr(), converted.slice(0, headRows)]
  const body = [attr(), 0, [], converted.slice(headRows)]
  return {t: 'Table', c: [attr(), [null, []], specs, head, [body], [attr(), []]]}
}

/** The width of an article's text, in ems. */
const LINE = 34.5

/** Pandoc takes a part of the line for every column or for none, so a column with no width is sized by its text. */
function widthsOf(columns: Array<Array<PlacedCell | 'covered' | undefined>>): number[] | undefined {
  const cells = columns.map((slots) =>
    slots.flatMap((slot) => (typeof slot === 'object' && slot.colSpan === 1 ? slot.cell : [])),
  )
  const given = cells.map((column) => safeLength(column.find(({width}) => width)?.width))
  if (!given.some(Boolean)) return undefined
  const parts = given.map((width, column) => {
    if (width) return Number.parseFloat(width) / (width.endsWith('%') ? 100 : LINE)
    const letters = cells[column].reduce((most, cell) => Math.max(most, plainText(cell).length), 1)
    return Math.min((0.55 * letters + 1.2) / LINE, 0.5)
  })
  const total = parts.reduce((sum, part) => sum + part)
  return parts.map((part) => Math.floor((1e4 * part) / Math.max(total, 1)) / 1e4)
}

function cell(slot: PlacedCell | undefined, state: State): unknown[] {
  if (!slot) return [attr(), alignment(undefined), 1, 1, []]
  return [attr(), alignment(slot.cell.align), slot.rowSpan, slot.colSpan, toBlocks(state.all(slot.cell), 'Plain')]
}

export const withCaption = (table: Element, caption: Element[]): Element => ({
  t: 'Table',
  c: (table.c as unknown[]).with(1, [null, caption]),
})
