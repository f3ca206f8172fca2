// Displayed formulas and their numbers. Each number goes into the TeX as a `\tag`, and into the node's `rows`.
import {code} from '../../tex/code.js'
import {expandProtected, expandToString} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {quantityOf} from '../../tex/numbers.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {plainText} from '../../tree/inspect.js'
import type {Content, MathRow} from '../../tree/nodes.js'
import {textSource} from '../../tree/text-in-math.js'
import {command} from '../runtime/commands.js'
import {counter, counterValue, setCounter} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {currentTarget, refStepCounter, setTarget, type Target} from '../runtime/labels.js'
import {isBuiltin} from '../structure/printing.js'
import {mathPrimitive} from './commands.js'
import {closeFormula, type Formula, formulaOf, openFormula} from './formula.js'
import {Grid, inEnvironment, type Layout} from './grid.js'
import {needsWaiting, writeTwice} from './nodes.js'

export interface DisplayOptions {
  numbered?: boolean
  /** How its rows are laid out, if it has any. */
  layout?: Layout
  /** Its rows share one number. */
  oneNumber?: boolean
  /** Steps the counter for a numbered row, in place of `\refstepcounter{equation}`. */
  step?(doc: Document): Target
}

const LABEL = cs('label')
/** Inside a display, what `\label` means outside. */
const OUTER_LABEL = cs('ltx@label')
const EVERY_DISPLAY = cs('everydisplay')

interface WaitingLabel {
  key: string
  call: Tokens
}

/** Decides by its labels whether a row keeps its number. */
export const numberFilter = variable<((doc: Document, display: Display) => boolean) | null>(null)

const currentDisplay = variable<Display | null>(null)

export class Display {
  numbersRows: boolean
  /** Whether the current row gets the next number. */
  numbered: boolean
  /** The author's own number for it. A `bare` one has no parentheses. */
  tag: {text: Tokens; bare: boolean} | undefined = undefined
  /** What stands in place of a number: the sign that ends a proof. */
  endMark: Tokens | undefined = undefined
  grid: Grid | undefined = undefined
  /** The target in force at its start. A label made under another belongs to a footnote, say. */
  readonly outerTarget: Target
  /** The labels that wait for a number. */
  readonly labels: WaitingLabel[] = []
  /** A display of one row takes its number at the start, so that `\theequation` shows it. */
  private stepped: boolean
  /** Where `\eqno` stands in the formula's parts. */
  numberStart: number | undefined = undefined

  constructor(
    readonly formula: Formula,
    private readonly options: DisplayOptions,
    /** Whether it is one row of another display. A renderer has no tags there, so its numbers are a last column. */
    readonly nested = false,
  ) {
    this.numbered = this.numbersRows = options.numbered ?? false
    this.stepped = this.numbered && !options.layout
    if (this.stepped) refStepCounter(formula.doc, 'equation')
    this.outerTarget = formula.doc.get(currentTarget)
  }

  /** As `\nonumber` does. */
  dropNumber(): void {
    const {doc} = this.formula
    if (this.stepped) setCounter(doc, 'equation', counterValue(doc, 'equation') - 1)
    this.numbered = this.stepped = false
  }

  /** A row without a number leaves its labels to the next that has one. */
  endRow(): void {
    const {formula, numberStart} = this
    const row: MathRow = {row: this.nested ? formula.rowCount : formula.rowCount++}
    formula.settle()
    if (formula.doc.get(numberFilter)?.(formula.doc, this) === false) {
      this.dropNumber()
      this.tag = undefined
    }
    if (numberStart !== undefined) this.putTag(row, [{type: 'inlineMath', value: formula.take(numberStart)}], true)
    else if (this.tag || this.numbered) this.number(row)
    else if (this.endMark) formula.put(` \\tag*{${formula.embed(formula.doc.capture(this.endMark), textSource)}}`)
    this.tag = this.numberStart = this.endMark = undefined
    this.numbered = this.numbersRows
  }

  /** Labels that no number took point at what surrounds the display. */
  defineLabels(): void {
    for (const {call} of this.labels.splice(0)) this.formula.doc.run(call)
  }

  private number(row: MathRow): void {
    const {formula, tag, options} = this
    const {doc} = formula
    doc.beginGroup()
    if (tag) setTarget(doc, {counter: 'equation'}, code`\unexpanded{${tag.text}}`)
    else if (!this.stepped) (options.step ?? stepEquation)(doc)
    doc.get(currentTarget).node = row
    const text = tag?.text ?? expandProtected(doc, options.step ? code`\@currentlabel` : code`\theequation`)
    this.defineLabels()
    const hasOwnForm = !tag?.bare && doc.isDefined('tagform@') && !isBuiltin(doc, 'tagform@')
    this.putTag(row, doc.capture(hasOwnForm ? code`\tagform@{${text}}` : text), hasOwnForm || (tag?.bare ?? false))
    doc.endGroup()
  }

  private putTag(row: MathRow, nodes: Content[], bare: boolean): void {
    const {formula} = this
    const name = (): void => {
      row.number = plainText(nodes).replace(bare ? /^\((.*)\)$/ : /^$/, '$1')
    }
    if (needsWaiting(formula.doc, nodes)) writeTwice(formula.doc, row, name)
    else name()
    formula.floor = 0
    formula.rows.push(row)
    formula.space()
    const tex = formula.embed(nodes, textSource)
    formula.put(this.nested ? `&&\\text{${bare ? tex : `(${tex})`}}` : `\\tag${bare ? '*' : ''}{${tex}}`)
  }
}

export const stepEquation = (doc: Document): Target => refStepCounter(doc, 'equation')

/** The display that the input stands in, even inside a box. */
export function displayOf(doc: Document): Display | undefined {
  return doc.get(currentDisplay) ?? undefined
}

const label = command('o m', (doc, type, key) => {
  const display = displayOf(doc)
  const name = expandToString(doc, key)
  const call = code`${OUTER_LABEL}${type ? code`[${type}]` : EMPTY}{${name}}`
  if (display?.outerTarget === doc.get(currentTarget)) display.labels.push({key: name, call})
  else doc.push(call)
})

export function openDisplay(doc: Document, opener: string, options: DisplayOptions = {}): void {
  const formula = openFormula(doc, true, opener)
  const display = new Display(formula, options)
  const {layout} = options
  const byRows = layout && !options.oneNumber
  doc.set(currentDisplay, display)
  if (doc.meaning(LABEL) !== label) doc.define(OUTER_LABEL, doc.meaning(LABEL))
  doc.define(LABEL, label)
  doc.beforeGroupEnd(() => {
    if (!byRows) display.endRow()
    display.defineLabels()
  })
  const everyDisplay = quantityOf(doc, EVERY_DISPLAY)
  if (everyDisplay?.type === 'toks' && !layout) doc.push(doc.get(everyDisplay))
  if (!layout) return
  display.grid = new Grid(formula, byRows ? {...layout, endRow: () => display.endRow()} : layout)
  display.grid.open()
}

/** Starts a display for the environment that is running. */
export function beginDisplay(doc: Document, name: string, options: DisplayOptions = {}): void {
  const opener = `\\begin{${name}}`
  const outer = formulaOf(doc)
  if (!outer) return openDisplay(doc, opener, options)
  const surrounding = displayOf(doc)
  if (surrounding?.grid?.layout.end !== '\\end{gather*}' || !name.includes('align'))
    doc.error(
      'misplaced',
      `${opener} stands inside a formula; use aligned or gathered there, or close that formula first`,
    )
  else surrounding.dropNumber()
  openInnerDisplay(outer, options)
}

/** Starts numbered rows inside a formula. */
export function openInnerDisplay(outer: Formula, options: DisplayOptions): void {
  const {doc} = outer
  const surrounding = displayOf(doc)
  const layout = {...options.layout, ...inEnvironment('aligned')}
  const display = new Display(outer, {...options, layout}, true)
  doc.set(currentDisplay, display)
  display.grid = new Grid(outer, {...layout, endRow: () => display.endRow()})
  display.grid.open(() => doc.set(currentDisplay, surrounding ?? null))
}

export function endDisplay(doc: Document): void {
  const display = displayOf(doc)
  display?.grid?.close()
  if (display?.nested) display.defineLabels()
  else if (display) closeFormula(display.formula)
}

export function displayEnvironment(name: string, options?: DisplayOptions): Definitions {
  return {
    [name]: command('', (doc) => beginDisplay(doc, name, options)),
    [`end${name}`]: displayEnd,
  }
}

export const displayEnd = command('', endDisplay)

/** A renderer has no eqnarray. With its last two columns joined, it is an align. */
const EQNARRAY: Layout = {
  ...inEnvironment('align*'),
  skipsSpaces: true,
  separator: (column) => (column === 1 ? '' : '&'),
}

export const displays: Definitions = {
  ...counter('equation'),
  ...displayEnvironment('equation', {numbered: true}),
  ...displayEnvironment('eqnarray', {numbered: true, layout: EQNARRAY}),
  ...displayEnvironment('eqnarray*', {layout: EQNARRAY}),
  nonumber: command('', (doc) => displayOf(doc)?.dropNumber()),
  '@eqnnum': macro('{\\normalfont(\\theequation)}'),
  ...each('eqno leqno', () =>
    mathPrimitive((math) => {
      const display = displayOf(math.doc)
      if (display?.formula === math && math.doc.engine.groups.length === math.depth + 1)
        math.floor = display.numberStart = math.parts.length
      else math.put('\\qquad')
    }),
  ),
}
