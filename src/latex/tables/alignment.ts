// A table while it is read. As in TeX, each cell is a group, and a cell starts only at its first unexpandable token, so
// that macros and loops can supply rules, spans and whole rows.

import {code} from '../../tex/code.js'
import {isSpace, resolveCharacter} from '../../tex/expansion.js'
import {concat} from '../../tex/lists.js'
import {type Meaning, Native, type NativeOptions} from '../../tex/meanings.js'
import {ignoreSpaces} from '../../tex/primitives/groups.js'
import {show} from '../../tex/print.js'
import type {Group} from '../../tex/scopes.js'
import {Cat, catOf, cs, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Container} from '../../tree/builder.js'
import type {Table, TableCell, TableRow} from '../../tree/nodes.js'
import type {Document} from '../runtime/document.js'
import {cssLength} from '../runtime/lengths.js'
import {alignment, restricted} from '../runtime/modes.js'
import {type Column, MAX_COLUMNS, plainColumn} from './columns.js'
import {addBorder, type Cell, type Entry, isBlankRow, isRow, layOut, type Row, type Rule} from './layout.js'
import {markPoint, wrapNumber} from './numbers.js'

/** Marks a command that starts no cell, as `\hline` and `\multicolumn` do not. */
export const BEFORE_CELL: NativeOptions = {data: Symbol('before cell')}

export const currentTable = variable<Alignment | null>(null)

/** Gives the colour of a row that sets none, by its number from 1. */
export const stripes = variable<(row: number) => string | undefined>(() => undefined)

const END_ENVIRONMENT = cs('end')
const END_PARAGRAPH = cs('@@par')

interface OpenCell extends Cell {
  container: Container<TableCell>
  format: Column
  group: Group
  /** How many groups are open around the author's text. */
  depth: number
  /** What its number prints before the point. */
  whole?: string
}

export class Alignment {
  readonly entries: Entry[] = []
  readonly container: Container<Table>
  cell: OpenCell | undefined = undefined
  /** The colour of the row that is being read, or is next. */
  rowColor: string | undefined = undefined
  /** Completes the node. A long table puts its parts in order first. */
  finish = (): void => layOut(this.doc, this.container.node, this.entries)
  private row: (Row & {container: Container}) | undefined = undefined
  private rowCount = 0
  private column = 0
  private closed = false
  private readonly widths = new Map<Column, string | undefined>()

  constructor(
    private readonly doc: Document,
    readonly columns: Column[],
  ) {
    this.container = doc.open<Table>({type: 'table', align: columns.map(({align}) => align), children: []}, 'structure')
    this.container.implicitChild = () => this.strayRow()
    doc.set(currentTable, this)
    doc.set(alignment, null)
    doc.beforeGroupEnd(() => this.close())
    this.awaitCell()
  }

  get atRowStart(): boolean {
    return !this.row || (this.row.cells.length === 1 && this.cellIsEmpty)
  }

  /** Whether the text being read is that of a box in the cell, whose lines are its own. */
  get inBox(): boolean {
    const {cell, doc} = this
    if (!cell) return doc.engine.builder.current !== (this.row ?? this).container
    return doc.engine.groups.slice(cell.depth).some(({kind}) => kind !== 'semi' && kind !== 'math')
  }

  private get cellIsEmpty(): boolean {
    return this.doc.engine.builder.current === this.cell?.container && this.doc.engine.builder.isEmpty
  }

  awaitCell(): void {
    if (!this.cell && !this.closed) this.doc.engine.interceptor = this.startOnContent
  }

  private readonly startOnContent = (token: Token, meaning: Meaning): boolean => {
    const {doc} = this
    const isBlank = isSpace(doc, token) || token === END_PARAGRAPH || doc.engine.isRelax(meaning)
    if (this.closed || this.cell || (!this.row && catOf(resolveCharacter(doc, token)) === Cat.End)) return false
    if (isBlank || token === END_ENVIRONMENT) this.awaitCell()
    if (isBlank) return true
    if (token === END_ENVIRONMENT || (meaning instanceof Native && meaning.data === BEFORE_CELL.data)) return false
    doc.origin = doc.engine.originOf(token)
    doc.back(token)
    this.startCell(this.columns[this.column] ?? plainColumn('left'), 1)
    return true
  }

  /** As `\multicolumn` does. */
  span(count: number, format: Column, text: Tokens): void {
    const {doc, cell} = this
    if (cell && !this.cellIsEmpty) {
      doc.error('misplaced', `${show(doc.command)} must come first in its cell`)
      return doc.push(text)
    }
    if (cell) this.discardCell(cell)
    const room = Math.max(1, this.columns.length - this.column)
    if (count > room)
      doc.error('bad-argument', `${show(doc.command)} spans ${count} columns, but only ${room} are left`)
    doc.push(text)
    this.startCell(format, Math.max(1, Math.min(count, room)))
  }

  /** As `&` does. */
  nextCell(): void {
    const {doc} = this
    this.endCell(() => {
      if (this.column < this.columns.length) return this.awaitCell()
      doc.error(
        'misplaced',
        `This & starts a column that the table does not have; end the row with \\\\, or add a column`,
      )
      if (this.column >= MAX_COLUMNS) this.closeRow()
      this.awaitCell()
    })
  }

  /** As `\\` does. */
  nextRow(then?: () => void): void {
    this.endCell(() => {
      this.closeRow()
      then?.()
      this.awaitCell()
    })
  }

  /** Ends the row that is open, if one is: a loop's last steps may have started one with nothing in it. */
  endOpenRow(then: () => void): void {
    if (this.cell && this.atRowStart) {
      this.discardCell(this.cell)
      this.closeRow()
    }
    if (this.row) this.nextRow(then)
    else {
      then()
      this.awaitCell()
    }
  }

  addRule(rule: Rule): void {
    if (!this.atRowStart && !this.cell?.format.before.length)
      this.doc.error('misplaced', `${show(this.doc.command)} can only stand between rows; end the row with \\\\ first`)
    this.endOpenRow(() => this.entries.push(rule))
  }

  close(): void {
    if (this.closed) return
    this.closed = true
    if (this.doc.engine.interceptor === this.startOnContent) this.doc.engine.interceptor = undefined
    this.closeRow()
    this.doc.close(this.container)
    const last = this.entries.at(-1)
    if (last && isRow(last) && last.cells.length === 1 && isBlankRow(last)) this.entries.pop()
    this.finish()
  }

  private openRow(): Row {
    this.returnTo((this.row ?? this).container)
    if (!this.row) {
      const container = this.doc.engine.openPart<TableRow>({type: 'tableRow', children: []}, 'structure')
      this.row = {node: container.node, cells: [], container}
    }
    return this.row
  }

  /** Closes what a mistake has left open between cells. */
  private returnTo(container: Container): void {
    const {builder} = this.doc.engine
    const inner = builder.containers[builder.containers.lastIndexOf(container) + 1]
    if (inner) this.doc.close(inner)
  }

  private closeRow(): void {
    const {row} = this
    if (row) this.doc.close(row.container)
    if (row?.cells.length) {
      const background = this.rowColor ?? this.doc.get(stripes)(this.rowCount + 1)
      if (background) for (const {node} of row.cells) node.background ??= background
      this.rowCount++
      this.entries.push({node: row.node, cells: row.cells})
      this.rowColor = undefined
    }
    this.row = undefined
    this.column = 0
  }

  /** Takes what is typeset between rows, as in `\noalign`. */
  private strayRow(): TableCell {
    const node: TableCell = this.doc.placed({type: 'tableCell', children: []})
    const span = this.columns.length
    if (span > 1) node.colSpan = span
    this.entries.push({node: this.doc.placed({type: 'tableRow', children: []}), cells: [{node, column: 0, span}]})
    return node
  }

  private startCell(format: Column, span: number): void {
    const {doc, column} = this
    if (!doc.engine.builder.containers.includes((this.row ?? this).container)) return
    const node: TableCell = {type: 'tableCell', children: []}
    const {cells} = this.openRow()
    if (span > 1) node.colSpan = span
    if (span > 1 || format.align !== this.columns[column]?.align) node.align = format.align
    if (format.ruleLeft) addBorder(node, 'left')
    if (format.ruleRight) addBorder(node, 'right')
    if (format.width && !this.widths.has(format)) this.widths.set(format, cssLength(doc, format.width))
    if (this.widths.get(format)) node.width = this.widths.get(format)
    const container = doc.engine.openPart(node, 'tight')
    const group = doc.beginGroup('semi', 'table cell')
    const cell = {node, column, span, container, format, group, depth: doc.engine.groups.length}
    this.cell = cell
    cells.push(cell)
    this.column += span
    doc.set(restricted, !format.wraps)
    doc.beforeGroupEnd(() => this.closeCell(cell))
    if (format.numbers && span === 1) wrapNumber(doc, node, format.numbers)
    if (format.left.length + format.before.length === 0) return
    const enter = doc.later(() => {
      cell.depth = doc.engine.groups.length
      ignoreSpaces(doc)
    })
    doc.push(concat(format.left.length > 0 ? code`{${format.left}}` : [], format.before, enter))
  }

  private discardCell(cell: OpenCell): void {
    this.leaveCell(cell)
    this.row?.cells.pop()
    this.column = cell.column
  }

  private endCell(then: () => void): void {
    const {doc} = this
    if (!this.cell) this.startCell(plainColumn(this.columns[this.column]?.align ?? 'left'), 1)
    const {cell} = this
    if (!cell) return then()
    const {after, right} = cell.format
    const leave = (): void => {
      this.leaveCell(cell)
      then()
    }
    if (after.length + right.length === 0) return leave()
    if (!doc.math) doc.engine.builder.removeSpace()
    doc.push(concat(after, right, doc.later(leave)))
  }

  private leaveCell({group}: OpenCell): void {
    const {doc} = this
    const depth = doc.engine.groups.lastIndexOf(group)
    if (depth < 0) return
    doc.engine.abandonGroups(depth + 1)
    doc.endGroup()
  }

  private closeCell({node, container, format, whole}: OpenCell): void {
    const {doc} = this
    // \centering and the like speak for the whole cell.
    if (doc.engine.alignment && container.items.length === 0) {
      node.align = doc.engine.alignment
      doc.set(alignment, null)
    }
    doc.close(container)
    if (format.numbers && whole !== undefined) markPoint(node, whole)
    else if (format.decimals) markPoint(node, /^[^{\\]*?\d+(?=[^\d]|$)/)
    this.cell = undefined
  }
}
