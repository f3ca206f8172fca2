// The formula being read. It collects TeX that a renderer accepts, as close as it can to what the author typed.

import type {Origin, Source} from '../../tex/sources.js'
import {Cat, catOf, character, codeOf, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Content, MathRow} from '../../tree/nodes.js'
import {escapeText, textInMath} from '../../tree/text-in-math.js'
import type {Document} from '../runtime/document.js'
import {formula as currentFormula, type MathSink} from '../runtime/modes.js'
import {boxTextArgument, warnUnknown} from '../runtime/unknown.js'
import {isMathActive, ownSymbol} from './active.js'
import {characterTex} from './glyphs.js'
import {formulaNodes, needsWaiting, placeholder, takeNotes} from './nodes.js'
import {DELIMITERS, rendererNames} from './renderer.js'

/** How far to look for the end of a display that has a blank line in it. */
const LOOKAHEAD = 3000

/** In the cells of these, LaTeX lets `\par` do nothing. */
const ARRAY_OPENER = /^\\begin\{(?:array|[pbBvV]?matrix|cases)\}$/

function continuesName(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 64 && code <= 90) || code > 127
}

export function endsWithName(tex: string): boolean {
  let index = tex.length - 1
  while (index > 0 && continuesName(tex.charCodeAt(index))) index--
  return index < tex.length - 1 && tex[index] === '\\'
}

/** What a command that was just written still needs. A `script` may be one bare symbol; a `field` gets braces. */
type Awaited = 'script' | 'field' | 'delimiter'

/** Whether the formulas that start now are bold, as after `\boldmath`. */
export const boldMath = variable(false)

export class Formula implements MathSink {
  parts: string[] = []
  awaited: Awaited | undefined = undefined
  /** How many arguments and arrays are open. The formula cannot end inside them. */
  nesting = 0
  /** How many `\left`s await their `\right`. */
  fences = 0
  /** Content that the TeX holds a placeholder for. */
  readonly embedded: Content[][] = []
  /** Footnote marks and anchors, which stand beside the formula. */
  readonly notes: Content[] = []
  rows: MathRow[] = []
  rowCount = 0
  /** The nodes that are complete. Text between the rows of a display makes several. */
  nodes: Content[] = []
  /** The number of groups outside it. */
  readonly depth: number
  readonly origin: Origin
  /** Where the current argument or cell starts in `parts`. */
  floor = 0
  private readonly file: Source
  private reached: number
  private inArgument = false
  private readonly bold: boolean

  constructor(
    readonly doc: Document,
    readonly display: boolean,
    readonly opener: string,
  ) {
    this.depth = doc.engine.groups.length
    this.origin = doc.origin
    this.file = doc.engine.sources.at(doc.origin.start)
    this.reached = doc.origin.start
    this.bold = doc.get(boldMath)
  }

  character(token: Token): void {
    const {doc} = this
    const cat = catOf(token)
    if (cat === Cat.Space) return this.space()
    const {offset} = doc.engine
    this.keepGap(offset < 0 ? doc.engine.top.origin.start : offset)
    if (cat > Cat.Space) {
      const code = codeOf(token)
      if (isMathActive(doc, code)) doc.push([character(Cat.Active, code)])
      else this.put(ownSymbol(doc, code) ?? characterTex(code))
    } else if (cat === Cat.Begin) {
      if (this.awaited !== 'delimiter') this.awaited = undefined
      this.put('{')
    } else if (cat === Cat.End) {
      this.settle()
      this.put('}')
    } else this.script(cat === Cat.Superscript ? '^' : '_')
  }

  private script(sign: string): void {
    this.settle()
    const nearer = this.scriptBefore(this.parts.length)
    if (nearer >= 0 && (this.parts[nearer] === sign || this.parts[this.scriptBefore(nearer)] === sign)) {
      this.doc.error('misplaced', `This is a second ${sign} on one symbol; use braces, as in {x${sign}a}${sign}b`)
      this.put('{}')
    }
    this.expect(sign, 'script')
  }

  /** Where the sign stands of a subscript or superscript that ends at `end`, or -1. */
  private scriptBefore(end: number): number {
    const {parts, floor} = this
    let index = end - 1
    if (index > floor && parts[index] === ' ') index--
    for (let depth = 0; index > floor; index--) {
      depth += parts[index] === '}' ? 1 : parts[index] === '{' ? -1 : 0
      if (depth <= 0) break
    }
    this.doc.spend(end - index)
    return index > floor && (parts[index - 1] === '^' || parts[index - 1] === '_') ? index - 1 : -1
  }

  source(tex: string): void {
    this.keepGap()
    // The command's own arguments may follow, so it cannot be put in braces.
    if (this.awaited === 'field' && endsWithName(tex)) this.awaited = undefined
    this.put(tex)
  }

  /** A whole construct, which needs braces to be a subscript. */
  construct(tex: string): void {
    if (this.awaited === 'script') this.awaited = 'field'
    this.put(tex)
  }

  add(nodes: Content[]): void {
    const content = takeNotes(nodes, this.notes)
    if (content.length === 0 && nodes.length > 0) return
    this.keepGap()
    const tex = this.embed(content, textInMath)
    if (tex || this.awaited) this.put(tex || '{}')
  }

  /** The TeX for text, or a placeholder where that is not known yet. */
  embed(nodes: Content[], write: (nodes: Content[]) => string): string {
    if (!needsWaiting(this.doc, nodes)) return write(nodes)
    return placeholder(this.embedded.push(nodes) - 1, write === textInMath)
  }

  unknown(token: Token): void {
    const name = nameOf(token)
    if (rendererNames().has(name)) return this.source(`\\${name}`)
    this.keepGap()
    this.construct(/^[a-zA-Z]+$/.test(name) ? `\\operatorname{${name}}` : `\\text{${escapeText(name)}}`)
    warnUnknown(this.doc, token)
    boxTextArgument(this.doc)
  }

  par(): void {
    const {doc} = this
    if (doc.engine.groups.slice(this.depth).some(({opener}) => ARRAY_OPENER.test(opener))) return
    if (this.inArgument || (this.display && this.closesSoon()))
      doc.error('misplaced', 'A formula cannot hold a blank line or end a paragraph; remove it')
    else doc.engine.abandonGroups(this.depth)
  }

  private closesSoon(): boolean {
    const {file, opener} = this
    const start = this.doc.origin.start - file.base
    const ahead = opener === '$$' || start < 0 ? '' : file.text.slice(start, start + LOOKAHEAD)
    const end = ahead.indexOf(opener === '\\[' ? '\\]' : opener.replace('begin', 'end'))
    return end >= 0 && !ahead.slice(0, end).includes(opener)
  }

  /** Writes a command whose operand is whatever comes next, as TeX's primitives take it. */
  expect(tex: string, awaited: Awaited): void {
    this.put(tex)
    this.awaited = awaited
  }

  put(tex: string): void {
    if (this.awaited) return this.putAwaited(tex)
    const {parts} = this
    if (parts.length > this.floor && continuesName(tex.charCodeAt(0))) {
      const last = parts[parts.length - 1]
      if (last.length > 1 && endsWithName(last)) parts.push(' ')
    }
    if (tex) parts.push(tex)
    this.doc.grow(tex.length)
  }

  private putAwaited(tex: string): void {
    const {awaited} = this
    if (!tex) return
    this.awaited = undefined
    if (awaited === 'delimiter' && !DELIMITERS.has(tex)) this.put('.')
    this.put(awaited === 'field' ? `{${tex}}` : tex)
  }

  /** Supplies an operand that never came. */
  settle(): void {
    if (!this.awaited) return
    const last = this.parts.at(-1)
    this.doc.error('missing-argument', `${last} has nothing to apply to; add what is missing`)
    this.put(this.awaited === 'delimiter' ? '.' : '{}')
  }

  space(): void {
    const {parts} = this
    if (parts.length > this.floor && !this.awaited && parts[parts.length - 1] !== ' ') parts.push(' ')
  }

  /** TeX drops the space after a command's name. The source still shows it. */
  keepGap(offset: number = this.doc.origin.start): void {
    if (offset <= this.reached) return
    this.reached = offset
    if (this.file.text.charCodeAt(offset - this.file.base - 1) <= 32) this.space()
  }

  trim(start = 0): void {
    const {parts} = this
    while (parts.length > start && parts[parts.length - 1] === ' ') parts.pop()
  }

  /** Removes and returns what was written from `start` on. */
  take(start: number): string {
    const {parts} = this
    this.settle()
    this.trim(start)
    return start === parts.length - 1 ? (parts.pop() ?? '') : parts.splice(start).join('')
  }

  /** The TeX that `tokens` give in a group of their own. */
  argument(tokens: Tokens): string {
    const {doc, awaited, floor, inArgument} = this
    const start = this.parts.length
    const depth = doc.engine.groups.length
    this.awaited = undefined
    this.floor = start
    this.inArgument = true
    this.nesting++
    try {
      doc.beginGroup()
      doc.run(tokens)
      doc.engine.abandonGroups(depth + 1)
      if (doc.engine.groups.length > depth) doc.endGroup()
      return this.take(start)
    } finally {
      // The formula goes on after a runaway in it is stopped.
      this.nesting--
      this.inArgument = inArgument
      this.floor = floor
      this.awaited = awaited
    }
  }

  /** Makes nodes of all that is written so far. */
  cut(): void {
    this.settle()
    if (this.fences > 0)
      this.doc.error('unclosed', 'A \\left in this formula is never closed; add \\right. or another', this.origin)
    for (; this.fences > 0; this.fences--) this.put('\\right.')
    const tex = this.take(0)
    const isBold = this.bold && tex && !/\\tag|\\begin\{\w+\*|\\begin\{CD/.test(tex)
    const nodes = formulaNodes(this, isBold ? `\\boldsymbol{${tex}}` : tex)
    if (this.nodes.length === 0) this.nodes = nodes
    else for (const node of nodes) this.nodes.push(node)
    this.floor = this.rowCount = 0
    if (this.rows.length > 0) this.rows = []
  }
}

export function formulaOf(doc: Document): Formula | undefined {
  return doc.math as Formula | undefined
}

/** Enters math mode, in a group whose end adds the formula to the page. */
export function openFormula(doc: Document, display: boolean, opener: string): Formula {
  const formula = new Formula(doc, display, opener)
  doc.beginGroup('math', opener)
  doc.set(currentFormula, formula)
  doc.afterGroupEnd(() => {
    formula.cut()
    doc.addAll(formula.nodes)
  })
  return formula
}

export function closeFormula({doc, depth}: Formula): void {
  doc.engine.abandonGroups(depth + 1)
  if (doc.engine.groups.length > depth) doc.endGroup()
}
