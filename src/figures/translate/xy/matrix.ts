// Reads an \xymatrix: its spacing, its entries and their arrows.
import {refuse, Scanner, settingsOf, split, withoutComments} from '../scanner.js'
import {type Arrow, readArrow, readTwoCell} from './arrows.js'

export interface Entry {
  text: string
  margin: string
  /** A width and a height in place of its own. */
  size?: string[]
  round?: boolean
  /** TikZ options. */
  frame?: string
}

export interface Matrix {
  rows: Entry[][]
  arrows: Arrow[]
  /** Between rows and columns, the margins of entries and labels, and an entry's least width and height. */
  lengths: Record<'R' | 'C' | 'M' | 'L' | 'W' | 'H', string>
  /** For rows and columns that all count as equally large: that size, or `largest`. */
  uniform: {R?: string; C?: string}
}

const LENGTH = /[-+]?\s*(?:[\d.]+\s*(?:[a-z]{2}|\\[a-zA-Z]+)|\\[a-zA-Z]+)/y
const FRAMES: Record<string, string> = {
  '': 'draw',
  '-': 'draw',
  '=': 'draw,double,double distance=1.6pt',
  '.': 'draw,dotted',
  '--': 'draw,dashed',
}
const COMMANDS = /\\(?:ar|[udlr]+(?:upper|lower)?twocell)(?![a-zA-Z])/y
const POSITIONING = /\\(?:save|restore|POS|PATH|drop|xy(?:matrix|graph|box)?|xtwocell|[udlr]*compositemap)(?![a-zA-Z])/

function readSpacing(scanner: Scanner, {lengths, uniform}: Matrix): void {
  const length = (): string =>
    scanner.take(LENGTH)?.[0] ??
    (scanner.take(/(?=\{[^{}]*\}\s*[@{])/y) ? scanner.argument() : refuse(`the length ${scanner.excerpt}`))
  while (scanner.take(/@/y)) {
    const [all, equal, name, operation] = scanner.take(/(!?)\s*([RCMLWH]?)\s*([-+]?=|[-+01]|)/y) ?? []
    const names = (name ? [name] : ['R', 'C']) as Array<'R' | 'C'>
    if (!all) refuse(`\\xymatrix@${scanner.excerpt}`)
    if (!equal && operation === '1') lengths.M = '1pt'
    else if (equal) {
      const size = operation === '0' ? '0pt' : operation ? length() : 'largest'
      for (const key of names) uniform[key] = size
    } else {
      const amount = length()
      for (const key of names)
        lengths[key] = operation.length === 1 && operation !== '=' ? `${lengths[key]}${operation}${amount}` : amount
    }
  }
}

/** `+[o][F]` and the like. */
function readModifiers(scanner: Scanner, entry: Entry, {M}: Matrix['lengths']): void {
  entry.margin = '0pt'
  for (;;) {
    const [all, grows, size, frame] = scanner.take(/(\+)(?![<=])|=\s*(0|<[^>]*>)|\[F([-=.]*)\]|\[o\]/y) ?? []
    if (!all) return
    if (grows) entry.margin += `+${M}`
    else if (size) entry.size = size === '0' ? ['0pt'] : size.slice(1, -1).split(',')
    else if (frame === undefined) entry.round = true
    else entry.frame = FRAMES[frame] ?? refuse(`the frame ${all}`)
  }
}

function readEntry(source: string, here: [number, number], matrix: Matrix, modifiers: string | undefined): Entry {
  const scanner = new Scanner(source)
  const entry: Entry = {text: '', margin: matrix.lengths.M}
  if (scanner.take(/\*(?=\s*(?:[-+=![<{]|\\txt))/y)) {
    readModifiers(scanner, entry, matrix.lengths)
    if (!scanner.take(/(?=\{|\\txt)/y)) refuse(`the entry ${source.trim().slice(0, 24)}`)
  } else if (modifiers) {
    const given = new Scanner(modifiers)
    readModifiers(given, entry, matrix.lengths)
    if (given.excerpt) refuse(`\\entrymodifiers={${modifiers}}`)
  }
  for (entry.text = scanner.until(COMMANDS); !scanner.done; entry.text += scanner.until(COMMANDS)) {
    const [, hops, half = ''] = scanner.take(/\\ar|\\([udlr]+?)(upper|lower)?twocell/y) ?? []
    matrix.arrows.push(...(hops ? readTwoCell(scanner, here, hops, half) : readArrow(scanner, here)))
  }
  const [positioning] = POSITIONING.exec(entry.text) ?? []
  if (positioning) refuse(`${positioning} in an \\xymatrix`)
  return entry
}

export function readMatrix(source: string, settings: string[], expand: (body: string) => string): Matrix {
  const setting = (name: string): string | undefined => settingsOf(settings, name).at(-1)
  const [R, C, M, L] = ['xymatrixrowsep', 'xymatrixcolsep', 'objectmargin', 'labelmargin'].map(setting)
  const lengths = {R: R ?? '2pc', C: C ?? '2pc', M: M ?? '3pt', L: L ?? '3pt', W: '0pt', H: '0pt'}
  const matrix: Matrix = {rows: [], arrows: [], lengths, uniform: {}}
  const scanner = new Scanner(withoutComments(source).replace(/\s+/g, ' '))
  scanner.take(/\\xymatrix/y)
  readSpacing(scanner, matrix)
  if (!scanner.take(/(?=\{)/y)) refuse(`\\xymatrix${scanner.excerpt}`)
  const modifiers = setting('entrymodifiers')
  matrix.rows = split(expand(scanner.argument()), /\\\\|\\cr(?![a-zA-Z])/y).map((row, down) =>
    split(row, /&/y).map((entry, across) => readEntry(entry, [down, across], matrix, modifiers)),
  )
  return matrix
}
