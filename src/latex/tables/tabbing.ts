// tabbing, as a table whose columns are the tab stops.
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import type {Definitions} from '../../tex/library.js'
import type {Meaning} from '../../tex/meanings.js'
import {nameOf, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Container} from '../../tree/builder.js'
import type {Table, TableCell, TableRow} from '../../tree/nodes.js'
import {command, environment, ignore} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {restricted} from '../runtime/modes.js'
import {MAX_COLUMNS} from './columns.js'
import {isBlankRow, layOut, type Row} from './layout.js'

/** The accents whose names tabbing takes, which `\a` still reaches. */
const accents = variable<ReadonlyMap<string, Meaning>>(new Map())

class Tabbing {
  private readonly table: Container<Table>
  private readonly rows: Row[] = []
  private line: {row: Row; container: Container} | undefined = undefined
  private field: Container | undefined = undefined
  /** The stop at which lines start. */
  margin = 0

  constructor(private readonly doc: Document) {
    this.table = doc.open<Table>({type: 'table', align: [], children: []}, 'structure')
    doc.set(restricted, true)
    doc.beforeGroupEnd(() => this.close())
    this.nextField()
  }

  nextField(): void {
    const {doc} = this
    if (this.field) doc.close(this.field)
    if (!this.line) {
      const container = doc.engine.openPart<TableRow>({type: 'tableRow', children: []}, 'structure')
      this.line = {row: {node: container.node, cells: []}, container}
    }
    const {cells} = this.line.row
    const field = doc.engine.openPart<TableCell>({type: 'tableCell', children: []}, 'tight')
    cells.push({node: field.node, column: cells.length, span: 1})
    this.field = field
  }

  nextLine(keep: boolean): void {
    this.endLine(keep)
    for (let stop = Math.min(this.margin, MAX_COLUMNS); stop >= 0; stop--) this.nextField()
  }

  /** As `\<` does at the start of a line. */
  stepBack(): void {
    const {margin} = this
    this.margin = Math.max(0, (this.line?.row.cells.length ?? 0) - 2)
    if (this.doc.engine.builder.isEmpty) this.nextLine(false)
    this.margin = margin
  }

  private endLine(keep: boolean): void {
    if (this.line) this.doc.close(this.line.container)
    if (this.line && keep) this.rows.push(this.line.row)
    this.line = this.field = undefined
  }

  private close(): void {
    const {doc, rows} = this
    this.endLine(true)
    doc.close(this.table)
    if (isBlankRow(rows[rows.length - 1])) rows.pop()
    // A line's last field runs on past the stops after it.
    const width = rows.reduce((widest, {cells}) => Math.max(widest, cells.length), 0)
    for (const {cells} of rows) {
      const last = cells[cells.length - 1]
      if (cells.length < width) last.node.colSpan = last.span = width - last.column
    }
    layOut(doc, this.table.node, rows, 0)
  }
}

function beginTabbing(doc: Document): void {
  const tabbing = new Tabbing(doc)
  doc.set(accents, new Map([..."='`"].map((name) => [name, doc.lookup(name)])))
  const nextField = command('', () => tabbing.nextField())
  const space = command('', () => doc.space())
  const commands: Record<string, Meaning> = {
    '=': nextField,
    '>': nextField,
    '<': command('', () => tabbing.stepBack()),
    '+': command('', () => tabbing.margin++),
    '-': command('', () => {
      tabbing.margin = Math.max(0, tabbing.margin - 1)
    }),
    "'": space,
    '`': space,
    '\\': command('s o', () => tabbing.nextLine(true)),
    kill: command('', () => tabbing.nextLine(false)),
  }
  for (const [name, meaning] of Object.entries(commands)) doc.define(name, meaning)
}

function accent(doc: Document, [sign]: Tokens): void {
  const name = sign === undefined ? '' : nameOf(sign)
  doc.define('@tabbingaccent', doc.get(accents).get(name) ?? doc.lookup(name))
  doc.push(code`\@tabbingaccent`)
}

export const tabbing: Definitions = {
  ...environment('tabbing', '', beginTabbing),
  a: command('m', accent),
  pushtabs: () => ignore(''),
  poptabs: () => ignore(''),
  tabbingsep: register('dimen'),
}
