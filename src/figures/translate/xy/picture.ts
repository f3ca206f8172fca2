// Writes an \xymatrix as calls of the macros in macros.ts.
import {call, get, put, raise} from '../lengths.js'
import {refuse} from '../scanner.js'
import type {Arrow, Label, Target} from './arrows.js'
import type {Entry, Matrix} from './matrix.js'

export class XyPicture {
  /** What runs before the picture: every formula is set in a box, and the entries get their places. */
  private readonly measuring: string[] = []
  private readonly drawing: string[] = []
  private readonly names = new Map<string, number>()
  private readonly entries: number[][]
  private objects = 0

  constructor(private readonly matrix: Matrix) {
    this.entries = matrix.rows.map((row, down) => row.map((entry, across) => this.entry(entry, down, across)))
    this.placeEntries()
    // An arrow may join the labels of arrows that come after it.
    const isLate = ({from, to}: Arrow): number => Number(typeof from === 'string' || typeof to === 'string')
    for (const arrow of [...matrix.arrows].sort((a, b) => isLate(a) - isLate(b))) this.arrow(arrow)
  }

  get source(): string {
    const picture = [`\\begin{tikzpicture}[baseline=-${get('axis')}]`, ...this.drawing, '\\end{tikzpicture}']
    return ['\\trBegin', ...this.measuring, ...picture].join('%\n')
  }

  private object(text: string, margin: string): number {
    this.measuring.push(call('xyObject', ++this.objects, margin, text))
    return this.objects
  }

  /** Inside a TikZ picture there is no font, so an `em` or an `ex` is worked out before it. */
  private length(length: string): string {
    const name = `length${this.measuring.length}`
    this.measuring.push(put(name, length))
    return get(name)
  }

  private entry({text, margin, size, round, frame = ''}: Entry, row: number, column: number): number {
    const {W, H} = this.matrix.lengths
    const id = this.object(`\\objectstyle ${text}`, margin)
    if (size || round || !text.trim()) this.measuring.push(call('xyCentre', id))
    if (size) this.measuring.push(call('xySize', id, size[0], size[1] ?? size[0]))
    if (round) this.measuring.push(call('xyRound', id))
    if (W !== '0pt') this.measuring.push(raise(`${id}w`, `(${W})/2+${margin}`))
    if (H !== '0pt') for (const side of 'ud') this.measuring.push(raise(id + side, `(${H})/2+${margin}`))
    for (const [side, line] of Object.entries({w: column, u: row, d: row}))
      this.measuring.push(raise(`${side}${line}`, get(id + side)) + raise(`largest ${side}`, get(id + side)))
    this.drawing.push(call('xyShow', id, frame))
    return id
  }

  private placeEntries(): void {
    const {lengths, uniform} = this.matrix
    const extent = (side: string, line: number): string => {
      const size = side === 'w' ? uniform.C : uniform.R
      return size === undefined ? get(side + line) : size === 'largest' ? get(`largest ${side}`) : `(${size})/2`
    }
    const width = Math.max(...this.entries.map((row) => row.length))
    for (let at = 1; at < width; at++)
      this.measuring.push(
        put(`x${at}`, `${get(`x${at - 1}`)}+${extent('w', at - 1)}+(${lengths.C})+${extent('w', at)}`),
      )
    for (const [at, row] of this.entries.entries()) {
      if (at > 0)
        this.measuring.push(
          put(`y${at}`, `${get(`y${at - 1}`)}-${extent('d', at - 1)}-(${lengths.R})-${extent('u', at)}`),
        )
      for (const [column, id] of row.entries())
        this.measuring.push(put(`${id}x`, get(`x${column}`)) + put(`${id}y`, get(`y${at}`)))
    }
  }

  private find(target: Target): number {
    if (typeof target === 'string') return this.names.get(target) ?? refuse(`an arrow to the place "${target}"`)
    const [row, column] = target
    const id = this.entries[row]?.[column]
    if (id) return id
    throw new Error(`an arrow points at row ${row + 1}, column ${column + 1}, where the \\xymatrix has no entry`)
  }

  private label({text, side, fromStart, toEnd, place, steps, crossing, name}: Label): number {
    const isTight = side === 0 || /^\S+\s*$/.test(text)
    const id = this.object(text, `(${this.matrix.lengths.L})/${isTight ? 2 : 1}`)
    this.measuring.push(call('xyCentre', id))
    if (name !== undefined) this.names.set(name, id)
    const time = crossing
      ? call('xyCrossing', ...crossing.map((target) => this.find(target)))
      : call('xyTime', fromStart ? 1 : 0, toEnd ? 1 : 0, Math.round(1000 * place))
    this.drawing.push(time + call('xyPlace', id, `${3 * steps}pt`, `(${side})`))
    return id
  }

  private arrow({from, to, style, slide, bend, turn, labels, cell}: Arrow): void {
    const {drawing} = this
    const [start, end] = [this.find(from), this.find(to)]
    if (labels.some(({crossing}) => crossing) && (bend || turn)) refuse('a label at the crossing of a curved arrow')
    drawing.push(call('xyLine', start, end, slide ? this.length(slide) : '0pt'))
    if (cell) {
      const id = this.object(cell.text, '2pt')
      this.measuring.push(call('xyCentre', id))
      drawing.push(call('xyCell', id, cell.offset, cell.style, `(${cell.side})`), call('xyShow', id, ''))
      return
    }
    if (turn) drawing.push(call('xyTurn', ...turn))
    else if (bend) drawing.push(call('xyBend', this.length(bend)))
    drawing.push(call('xyCut', start, end))
    const ids = labels.map((label) => this.label(label))
    const gaps = ids.filter((_, index) => labels[index].side === 0).map((id) => call('xyGap', id))
    const line = call(bend || turn ? 'xyCurved' : 'xyStraight', style)
    if (!style.includes('draw=none') && (start !== end || turn))
      drawing.push(`\\begin{scope}${gaps.join('')}${line}\\end{scope}`)
    drawing.push(...ids.map((id) => call('xyShow', id, '')))
  }
}
