// The column specification of tabular and array: `l|p{3cm}>{\bfseries}r@{.}*{2}{c}`.

import {readArgument, substitute} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {evaluateInt} from '../../tex/expressions.js'
import {concat} from '../../tex/lists.js'
import {isExpandable} from '../../tex/meanings.js'
import {show, toSource} from '../../tex/print.js'
import {Cat, CONTROL, catOf, EMPTY, END, nameOf, PAR, type Token, type Tokens} from '../../tex/tokens.js'
import {Table} from '../../tex/variables.js'
import type {Align} from '../../tree/nodes.js'
import {readArguments} from '../../xparse/builtin.js'
import {lacksPackage} from '../../xparse/policy.js'
import type {Document} from '../runtime/document.js'

export interface Column {
  align: Align
  /** Whether its cells hold paragraphs. */
  wraps?: boolean
  width?: Tokens
  /** For the type `S`: the options with which a cell's number is printed. */
  numbers?: Tokens
  /** Whether its cells are formulas that line up after their first digits. */
  decimals?: boolean
  ruleLeft?: boolean
  ruleRight?: boolean
  /** From `>{…}` and `<{…}`. */
  before: Tokens
  after: Tokens
  /** From `@{…}` and `!{…}`. Only a first column has text on its left. */
  left: Tokens
  right: Tokens
}

/** From `\newcolumntype`. In `body`, arguments stand as in a macro's. */
export interface ColumnMacro {
  arity: number
  fallback?: Tokens
  body: Tokens
}

export const columnTypes = new Table<ColumnMacro>()

/** HTML allows no wider span. */
export const MAX_COLUMNS = 1000

type Shape = Pick<Column, 'align'> & Partial<Column>

const ALIGNS: Record<string, Align> = {l: 'left', c: 'center', r: 'right'}
const alignOf = (letter: string): Align => (Object.hasOwn(ALIGNS, letter) ? ALIGNS[letter] : 'center')

/** The letters of packages are known without them, so that fragments work. */
function readShape(doc: Document, letter: string): Shape | undefined {
  if ('lcr'.includes(letter)) return {align: ALIGNS[letter]}
  if ('pmb'.includes(letter)) return {align: 'left', wraps: true, width: readArgument(doc)}
  if ('wW'.includes(letter)) return {align: alignOf(toSource(readArgument(doc))), width: readArgument(doc)}
  if ('LCRJ'.includes(letter)) return {align: letter === 'J' ? 'left' : alignOf(letter.toLowerCase()), wraps: true}
  if (letter === 'D' && doc.isDefined('DC@')) {
    readArguments(doc, 'm m m')
    return {align: 'right', decimals: true}
  }
  if (!'XQSs'.includes(letter)) return undefined
  const options = readArguments(doc, 'o')[0] ?? EMPTY
  if (letter === 'S') return {align: 'right', numbers: options}
  const named = /(?:^|[^a-z])([lcr])(?![a-z])/.exec(toSource(options))?.[1]
  return letter === 's' ? {align: 'center'} : {align: ALIGNS[named ?? 'l'], wraps: true}
}

class Parser {
  readonly columns: Column[] = []
  private next: Pick<Column, 'before' | 'left' | 'ruleLeft'> = {before: EMPTY, left: EMPTY}

  constructor(private readonly doc: Document) {}

  read(token: Token): void {
    const {doc} = this
    const name = token >= CONTROL ? show(token) : nameOf(token)
    const last = this.columns.at(-1)
    const custom = doc.get(columnTypes.at(name))
    // Adding to a column's text copies it.
    doc.spend(50 + this.next.before.length + this.next.left.length + (last ? last.after.length + last.right.length : 0))
    if (custom) this.expandType(custom)
    else if (token >= CONTROL) this.expandCommand(token)
    else if (name === '|' || name === ':') this.addRule()
    else if (name === '>') this.next.before = concat(readArgument(doc), this.next.before)
    else if (name === '<' && last)
      last.after = last.decimals ? concat(last.after, readArgument(doc)) : concat(readArgument(doc), last.after)
    else if (name === '@' || name === '!') this.addText(readArgument(doc))
    else if (name === '*') this.repeat(evaluateInt(doc, readArgument(doc)), readArgument(doc))
    else if (catOf(token) !== Cat.Begin && catOf(token) !== Cat.End)
      this.addColumn(readShape(doc, name) ?? this.guess(name))
  }

  private expandType({arity, fallback, body}: ColumnMacro): void {
    const {doc} = this
    const args = fallback ? [readArguments(doc, 'o')[0] ?? fallback] : []
    while (args.length < arity) args.push(readArgument(doc))
    doc.push(substitute(doc, body, args))
  }

  private expandCommand(token: Token): void {
    const {doc} = this
    const meaning = doc.meaning(token)
    if (isExpandable(meaning)) doc.engine.expand(token, meaning)
    else if (token !== PAR && !doc.engine.isRelax(meaning)) this.complain(show(token))
  }

  private addRule(): void {
    const last = this.columns.at(-1)
    if (last) last.ruleRight = true
    else this.next.ruleLeft = true
  }

  private addText(text: Tokens): void {
    const last = this.columns.at(-1)
    if (/\\v(?:rule|line)/.test(toSource(text))) this.addRule()
    else if (last) last.right = concat(last.right, text)
    else this.next.left = concat(this.next.left, text)
  }

  private repeat(count: number, part: Tokens): void {
    if (count > MAX_COLUMNS) this.tooWide()
    for (let round = Math.min(count, MAX_COLUMNS); round > 0; round--) this.doc.push(part)
  }

  private addColumn(shape: Shape): void {
    const math = shape.decimals && {before: code`${this.next.before}\(`, after: code`\)`}
    if (this.columns.length < MAX_COLUMNS)
      this.columns.push({...this.next, after: EMPTY, right: EMPTY, ...shape, ...math})
    else this.tooWide()
    this.next = {before: EMPTY, left: EMPTY}
  }

  private tooWide(): void {
    this.doc.error('limit', `A table can have at most ${MAX_COLUMNS} columns`)
  }

  private guess(letter: string): Shape {
    this.complain(letter)
    for (let more = true; more; ) more = readArguments(this.doc, 'o g').some(Boolean)
    return {align: 'center'}
  }

  private complain(name: string): void {
    const severity = this.doc.get(lacksPackage) ? 'warning' : 'error'
    this.doc.report(severity, 'bad-argument', `${name} is not a column type; use l, c, r or p{…}, or \\newcolumntype`)
  }
}

/** At least one column. */
export function parseColumns(doc: Document, specification: Tokens): Column[] {
  const parser = new Parser(doc)
  // The copy has no offsets, so text that a column supplies points at each cell.
  doc.engine.within(specification.slice(), () => {
    for (let token = doc.nextNonSpace(); token !== END; token = doc.nextNonSpace()) parser.read(token)
  })
  return parser.columns.length > 0 ? parser.columns : [plainColumn('left')]
}

export function plainColumn(align: Align): Column {
  return {align, before: EMPTY, after: EMPTY, left: EMPTY, right: EMPTY}
}
