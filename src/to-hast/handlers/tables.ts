import type {Element, ElementContent, Properties} from 'hast'
import {type PlacedCell, placeCells} from '../../tree/grid.js'
import type {Table, TableCell, TableRow} from '../../tree/nodes.js'
import {safeClassName, safeColor, safeLength} from '../../tree/safe.js'
import {addStyle, element} from '../elements.js'
import type {State} from '../state.js'
import {measureNumbers, numberParts} from './numbers.js'

/** What each cell of numbers has from its column. */
const numberWidths = new WeakMap<TableCell, number[] | undefined>()

export function table(node: Table, state: State): Element {
  const outer = state.table
  const {rows, headRows} = placeCells(node)
  const widths = measureNumbers(rows.flat().filter((slot) => typeof slot === 'object'))
  const head: ElementContent[] = []
  const body: ElementContent[] = []
  for (const [index, row] of node.children.entries()) {
    const cells = new Map<TableCell, PlacedCell>()
    for (const slot of rows[index]) if (typeof slot === 'object') cells.set(slot.cell, slot)
    for (const {cell, column} of cells.values())
      if (cell.point !== undefined) numberWidths.set(cell, widths.get(column))
    state.table = {align: node.align, cells, header: row.header === true}
    state.append(index < headRows ? head : body, state.one(row))
  }
  state.table = outer
  const parts: Element[] = []
  if (head.length > 0) parts.push(element(node, 'thead', {}, head))
  if (body.length > 0) parts.push(element(node, 'tbody', {}, body))
  return element(node, 'table', {}, parts)
}

export const tableRow = (node: TableRow, state: State): Element => element(node, 'tr', {}, state.all(node))

export function tableCell(node: TableCell, state: State): Element {
  const place = state.table
  const {column = -1, colSpan = 1, rowSpan = 1} = place?.cells.get(node) ?? {}
  const align = node.align ?? place?.align[column]
  const properties: Properties = {}
  if (align) properties.align = align
  if (colSpan > 1) properties.colSpan = colSpan
  if (rowSpan > 1) properties.rowSpan = rowSpan
  if (node.rules?.length) properties.className = node.rules.map((side) => `rule-${safeClassName(side)}`)
  addStyle(properties, 'background-color', safeColor(node.background))
  addStyle(properties, 'width', safeLength(node.width))
  const widths = numberWidths.get(node)
  return element(
    node,
    place?.header ? 'th' : 'td',
    properties,
    widths ? numberParts(node, widths, state) : state.all(node),
  )
}
