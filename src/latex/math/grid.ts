// Rows and cells in math: arrays, matrices and aligned displays. Each cell is a group, as in TeX.
import {evaluateGlue, evaluateInt} from '../../tex/expressions.js'
import {concat} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import type {Origin} from '../../tex/sources.js'
import {cs, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {reportOutsideMath} from './commands.js'
import {points} from './constructs.js'
import {closeFormula, type Formula, formulaOf, openFormula} from './formula.js'

export interface Column {
  before?: Tokens
  after?: Tokens
  /** Its cells are text. */
  text?: boolean
}

export interface Layout {
  /** The TeX around the rows. */
  begin: string
  end: string
  columns?: readonly Column[]
  /** The TeX that starts each row. */
  lead?: string
  /** The TeX between a cell and the next, if not `&`. */
  separator?(column: number): string
  /** The TeX between two rows, if not `\\`. */
  rowEnd?: string
  /** Rewrites the TeX of the whole, once it is complete. */
  arrange?(tex: string): string
  /** LaTeX's own `\\` looks past spaces for its options; amsmath's does not. */
  skipsSpaces?: boolean
  /** Runs at the end of each row. With it, an empty last row counts. */
  endRow?(): void
}

const MAX_SPAN = 100

export const currentGrid = variable<Grid | null>(null)

export class Grid {
  column = 0
  /** The cells that the current one covers beside its own. */
  span = 0
  /** Whether the cell has a format of its own, in place of its column's. */
  ownFormat = false
  /** The number of groups outside it. */
  readonly depth: number
  private readonly doc: Document
  /** Places in the formula's parts: the last row's end, this row's start, and what the author put in this cell. */
  private rowEnd = 0
  private rowStart = 0
  private cellStart = 0
  private ruled = false
  private readonly origin: Origin
  private readonly opener: string

  constructor(
    readonly formula: Formula,
    readonly layout: Layout,
  ) {
    const {doc} = formula
    this.doc = doc
    this.depth = doc.engine.groups.length
    // Its groups share the environment's place and name, so that leaving it open is one mistake.
    this.origin = doc.engine.group?.origin ?? doc.origin
    this.opener = doc.engine.group?.opener ?? '{'
  }

  /** `after` runs once it is closed. */
  open(after?: () => void): void {
    const {doc, formula} = this
    const {floor, awaited} = formula
    formula.keepGap()
    formula.awaited = undefined
    if (awaited) formula.put('{')
    const start = formula.parts.length
    this.beginGroup()
    formula.nesting++
    doc.set(currentGrid, this)
    for (const [token, meaning] of gridCommands()) doc.define(token, meaning)
    doc.beforeGroupEnd(() => {
      this.endRows()
      if (this.layout.arrange) formula.put(this.layout.arrange(formula.take(start)))
      if (awaited) formula.put('}')
    })
    doc.afterGroupEnd(() => {
      formula.floor = floor
      formula.nesting--
      after?.()
    })
    this.beginRows()
  }

  close(): void {
    if (this.doc.engine.groups.length < this.depth + 2) return
    this.doc.engine.abandonGroups(this.depth + 2)
    this.endCell()
    this.doc.endGroup()
  }

  /** Whether nothing is open in the current cell. */
  get atCellLevel(): boolean {
    return this.doc.engine.groups.length === this.depth + 2
  }

  nextCell(): void {
    this.endCell()
    for (let count = this.span; count >= 0; count--) {
      this.formula.keepGap()
      this.formula.put(this.layout.separator?.(this.column) ?? '&')
      this.column++
    }
    this.beginCell()
  }

  nextRow(gap = 0): void {
    const {formula} = this
    this.endCell()
    this.layout.endRow?.()
    this.rowEnd = formula.parts.length
    formula.space()
    formula.put(this.layout.rowEnd ?? (gap ? `\\\\[${points(gap)}]` : '\\\\'))
    this.beginRow()
  }

  /** Makes the rest of the cell text. */
  leaveMath(): void {
    this.doc.divert({shape: 'tight'}, (nodes) => this.formula.add(nodes))
  }

  /** A rule above this row. */
  rule(tex: string): void {
    this.formula.parts.splice(this.rowStart++, 0, `${tex} `)
    this.formula.floor = ++this.cellStart
    this.ruled = true
  }

  /** Ends the rows so far, runs `between`, and starts anew. */
  interrupt(between: () => void): void {
    if (!this.isRowEmpty) this.nextRow()
    this.endCell()
    this.formula.take(this.rowEnd)
    if (this.formula.parts.at(-1) === this.layout.begin) this.formula.parts.pop()
    else this.putEnd()
    between()
    this.beginRows()
  }

  get isRowEmpty(): boolean {
    return this.column === 0 && this.formula.parts.length <= this.cellStart
  }

  private beginGroup(): void {
    const {doc} = this
    const {origin} = doc
    doc.origin = this.origin
    doc.beginGroup('math', this.opener)
    doc.origin = origin
  }

  private beginRows(): void {
    this.formula.put(this.layout.begin)
    this.rowEnd = this.formula.parts.length
    this.beginRow(this.layout.end === '}')
  }

  private endRows(): void {
    const {formula, layout} = this
    if (layout.endRow) {
      if (this.isRowEmpty) formula.put('{}')
      layout.endRow()
    } else if (this.isRowEmpty) formula.take(this.ruled ? this.rowStart : this.rowEnd)
    this.putEnd()
  }

  private putEnd(): void {
    const {formula, layout} = this
    formula.trim()
    formula.put((layout.endRow ? '\n' : layout.end === '}' ? '' : ' ') + layout.end)
  }

  private beginRow(tight = false): void {
    // The space also keeps a row's first bracket from being read as an option.
    if (!tight) this.formula.put(this.layout.endRow ? '\n' : ' ')
    this.rowStart = this.formula.parts.length
    this.formula.put(this.layout.lead ?? '')
    this.column = 0
    this.ruled = false
    this.beginCell()
  }

  private beginCell(): void {
    const {doc, formula} = this
    const column = this.layout.columns?.[this.column]
    this.span = 0
    this.ownFormat = false
    this.beginGroup()
    if (column?.text) this.leaveMath()
    if (column?.before?.length) {
      doc.run(column.before)
      if (formula.parts.length > this.rowStart) formula.space()
    }
    this.cellStart = formula.parts.length
    if (this.column === 0) formula.floor = this.cellStart
  }

  private endCell(): void {
    const column = this.layout.columns?.[this.column]
    if (column?.after?.length && (column.text || !(this.isRowEmpty || this.ownFormat))) this.doc.run(column.after)
    this.formula.settle()
    this.doc.endGroup()
    this.formula.floor = 0
  }
}

/** The grid whose cell the input stands in, outside any braces. */
export function gridHere(doc: Document): Grid | undefined {
  const grid = doc.get(currentGrid)
  return grid?.atCellLevel ? grid : undefined
}

function newRow(doc: Document): void {
  const grid = gridHere(doc)
  if (!grid) return doc.math ? doc.math.source('\\\\ ') : doc.push([cs('newline')])
  const [, gap] = grid.layout.skipsSpaces ? readArguments(doc, 's o') : readArguments(doc, '!s !o')
  grid.nextRow(gap && evaluateGlue(doc, gap).width)
}

function newCell(doc: Document): void {
  const grid = gridHere(doc)
  if (grid) return grid.nextCell()
  doc.error('misplaced', '& cannot stand inside braces here; close them first, or write \\& for the sign')
  doc.text('&')
}

/** Starts an inner environment, such as a matrix. In text it is a mistake, but still shown. */
export function openGrid(doc: Document, layout: Layout): void {
  const current = formulaOf(doc)
  if (!current) reportOutsideMath(doc, doc.engine.group?.kind === 'environment' ? doc.engine.group.opener : undefined)
  const formula = current ?? openFormula(doc, false, doc.engine.group?.opener ?? '$')
  new Grid(formula, layout).open(current ? undefined : () => closeFormula(formula))
}

export function closeGrid(doc: Document): void {
  const grid = doc.get(currentGrid)
  if (!grid?.layout.endRow) grid?.close()
}

/** Typesets rows that are an argument, as `\substack` takes them. */
export function pushGrid(doc: Document, layout: Layout, rows: Tokens): void {
  doc.push(
    concat(
      rows,
      doc.later(() => closeGrid(doc)),
    ),
  )
  openGrid(doc, layout)
}

/** `inEnvironment('array', '{cc}')` */
export function inEnvironment(name: string, options = ''): Layout {
  return {begin: `\\begin{${name}}${options}`, end: `\\end{${name}}`}
}

export function spanCells(doc: Document, count: Tokens): void {
  const grid = gridHere(doc)
  const span = Math.min(evaluateInt(doc, count), MAX_SPAN) - 1
  if (grid) Object.assign(grid, {span: Math.max(span, 0), ownFormat: true})
}

/** As `\intertext` and `\noalign` do. Only a display can be interrupted; an array takes the text as a row. */
export function betweenRows(doc: Document, text: Tokens): void {
  const grid = gridHere(doc)
  const nodes = doc.capture(text, {shape: 'flow'}).filter(({type}) => type !== 'thematicBreak')
  if (nodes.length === 0) return
  if (!grid?.layout.endRow || grid.formula.nesting > 1) {
    doc.addAll(nodes)
    grid?.nextRow()
    return
  }
  grid.interrupt(() => {
    grid.formula.cut()
    for (const node of nodes) grid.formula.nodes.push(node)
  })
}

let commands: Array<[Token, Native]> | undefined

/** What these names mean inside a grid. A renderer has no partial rules or spanning cells. */
function gridCommands(): Array<[Token, Native]> {
  const named = (names: string, meaning: Native): Array<[Token, Native]> =>
    names.split(' ').map((name) => [cs(name), meaning])
  const rule = (spec: string, tex = '\\hline'): Native => command(spec, (doc) => gridHere(doc)?.rule(tex))
  commands ??= [
    ...named('@alignmenttab', command('', newCell)),
    ...named('\\ tabularnewline', command('', newRow)),
    ...named(
      'cr',
      command('', (doc) => gridHere(doc)?.nextRow()),
    ),
    ...named(
      'crcr',
      command('', (doc) => (gridHere(doc)?.isRowEmpty ? undefined : gridHere(doc)?.nextRow())),
    ),
    ...named(
      'omit',
      command('', (doc) => doc.math && gridHere(doc)?.leaveMath()),
    ),
    ...named(
      'vline',
      command('', (doc) => doc.math?.source('\\big\\vert')),
    ),
    ...named('hline', rule('')),
    ...named('toprule midrule bottomrule', rule('o')),
    ...named('cline hhline', rule('m')),
    ...named('cmidrule', rule('o d() m')),
    ...named('hdashline', rule('o', '\\hdashline')),
    ...named('noalign', command('m', betweenRows)),
    ...named(
      'multicolumn',
      command('m m m', (doc, count, _, body) => {
        spanCells(doc, count)
        doc.push(body)
      }),
    ),
  ]
  return commands
}
