// Reads `\ar` and the two-cells.
import {refuse, type Scanner} from '../scanner.js'
import {arrowStyle} from './styles.js'

/** An entry's row and column, from 0, or the name that `="name"` gave a label. */
export type Target = [row: number, column: number] | string

export interface Label {
  text: string
  /** 1 on the left of the arrow's way, -1 on its right, 0 in a gap of the arrow. */
  side: number
  /** Whether `place` counts from where the visible arrow starts and ends, and not from the centres. */
  fromStart?: boolean
  toEnd?: boolean
  place: number
  /** Further steps of three points along the arrow. */
  steps: number
  /** In place of `place`: where the line between these crosses. */
  crossing?: [Target, Target]
  name?: string
}

export interface Arrow {
  from: Target
  to: Target
  style: string
  slide?: string
  bend?: string
  /** The angles at which it leaves and enters. */
  turn?: [number, number]
  labels: Label[]
  /** The double arrow across a two-cell, `offset` to the left of the straight way. Its text is on one `side`. */
  cell?: {text: string; style: string; offset: string; side: number}
}

const SIDES: Record<string, number> = {'^': 1, _: -1, '|': 0}
const ANGLES: Record<string, number> = {
  r: 0,
  ur: 45,
  ru: 45,
  u: 90,
  ul: 135,
  lu: 135,
  l: 180,
  dl: 225,
  ld: 225,
  d: 270,
  dr: 315,
  rd: 315,
}
const count = (text: string, sign: string): number => text.split(sign).length - 1

function hop([row, column]: [number, number], hops: string): Target {
  return [row + count(hops, 'd') - count(hops, 'u'), column + count(hops, 'r') - count(hops, 'l')]
}

function readTarget(scanner: Scanner, here: [number, number]): Target | undefined {
  const [, hops] = scanner.take(/\[([udlr\s]*)\]/y) ?? []
  if (hops !== undefined) return hop(here, hops)
  const [, opener, row, column] = scanner.take(/([["])\s*([-+]?\d+)\s*,\s*([-+]?\d+)\s*[\]"]/y) ?? []
  const [top, left] = opener === '[' ? here : [-1, -1]
  return opener ? [top + Number(row), left + Number(column)] : scanner.take(/"([^"]*)"/y)?.[1]
}

function readLabel(scanner: Scanner, side: number, here: [number, number]): Label {
  const [, marks, factor] = scanner.take(/([-<>\s]*)(?:\(\s*(-?[\d.]+)\s*\))?/y) ?? []
  const [starts, ends, isMiddle] = [count(marks, '<'), count(marks, '>'), marks.includes('-')]
  const usual = isMiddle || starts + ends === 0 ? 0.5 : Number(marks.trim().endsWith('>'))
  const label: Label = {
    text: '',
    side,
    fromStart: isMiddle || starts > 0,
    toEnd: isMiddle || ends > 0,
    place: factor === undefined ? usual : Number(factor),
    steps: Math.max(starts - 1, 0) * (1 - usual) - Math.max(ends - 1, 0) * usual,
  }
  if (scanner.take(/!\s*\{/y)) {
    const [first, , second] = [readTarget(scanner, here), scanner.take(/;/y), readTarget(scanner, here)]
    if (!first || !second || !scanner.take(/\}/y)) refuse(`the place of a label before ${scanner.excerpt}`)
    label.crossing = [first, second]
  }
  const isObject = scanner.take(/\*\s*\+*(?=\s*(?:\{|\\txt))/y)
  if (scanner.take(/(?=[*@/!])/y)) refuse(`the label ${scanner.excerpt}`)
  const text = scanner.take(/\\txt(?=\s*\{)/y) ? `\\txt{${scanner.argument()}}` : scanner.argument()
  label.text = `${isObject ? '\\objectstyle' : '\\labelstyle'} ${text}`
  label.name = scanner.take(/=\s*"([^"]*)"/y)?.[1]
  return label
}

/** What follows an `@`. */
function readForm(scanner: Scanner, arrow: Arrow, look: {style: string; variant?: string; color?: string}): void {
  const [, side, amount] = scanner.take(/\/\s*([_^])([^/]*)\//y) ?? []
  const [, slide] = (!side && scanner.take(/<([^>]*)>/y)) || []
  if (side) arrow.bend = `(${amount.trim() || '.5pc'})*${SIDES[side]}`
  else if (slide) arrow.slide = slide
  else if (scanner.take(/\(/y)) {
    const [, out, into] = scanner.take(/(\w+)\s*,\s*(\w+)\s*\)/y) ?? []
    if (!(out in ANGLES && into in ANGLES)) refuse('these directions of an arrow')
    arrow.turn = [ANGLES[out], ANGLES[into]]
  } else if (scanner.take(/(?=\[[a-zA-Z]+\])/y)) look.color = scanner.take(/\[(\w+)\]/y)?.[1]
  else {
    const variant = scanner.take(/[0-3^_]/y)?.[0]
    look.variant = variant ?? look.variant
    if (scanner.take(/(?=\{)/y)) look.style = scanner.argument()
    else if (!variant) refuse(`the arrow form @${scanner.excerpt}`)
  }
}

/** After `\ar`. One that passes under entries, `'[d][dd]`, comes as several. */
export function readArrow(scanner: Scanner, here: [number, number]): Arrow[] {
  const whole: Arrow = {from: here, to: here, style: '', labels: []}
  const look: Parameters<typeof readForm>[2] = {style: '->'}
  const legs: Array<Pick<Arrow, 'to' | 'labels'>> = []
  let [labels, hasEnd] = [whole.labels, false]
  for (;;) {
    const [sign] = scanner.take(hasEnd ? /[@^_|;]/y : /[@^_|']/y) ?? []
    if (sign === '@') readForm(scanner, whole, look)
    else if (sign === ';') [whole.from, hasEnd] = [legs.pop()?.to ?? here, false]
    else if (sign in SIDES) labels.push(readLabel(scanner, SIDES[sign], here))
    else if (hasEnd) break
    else {
      const to = readTarget(scanner, here) ?? refuse(`the arrow's path ${sign ?? ''}${scanner.excerpt}`)
      if (legs.length > 0) labels = []
      legs.push({to, labels})
      hasEnd = !sign
      if (scanner.take(/(?=[-+!]\s*(?:[<(/"[]|[UDLRC]+\b)|\*\s*[-+=!{[]|\.[["])/y))
        refuse(`the arrow's end ${scanner.excerpt}`)
    }
  }
  if (legs.length > 1 && (whole.bend || whole.turn)) refuse('a curved arrow that passes under entries')
  return legs.map((leg, index) => {
    const tailless = index > 0 ? look.style.replace(/^[^-.~=:]*(?=[-.~=:])/, '') : look.style
    const style = index < legs.length - 1 ? tailless.replace(/[^-.~=:]*$/, '') || '-' : tailless
    const options = [arrowStyle(style, look.variant), look.color && `color=${look.color}`].filter(Boolean).join(',')
    return {...whole, ...leg, from: legs[index - 1]?.to ?? whole.from, style: options}
  })
}

const CELL_ARROWS: Record<string, string> = {'': '=>', _: '=>', '^': '<=', '=': '=', '\\omit': ''}
/** In points, for each unit of a two-cell's `<…>`. */
const CELL_UNIT = 1.75

/** After `\rtwocell`, `\druppertwocell` and the like. `half` is `upper`, `lower` or empty. */
export function readTwoCell(scanner: Scanner, here: [number, number], hops: string, half: string): Arrow[] {
  const straight: Arrow = {from: here, to: hop(here, hops), style: arrowStyle('->'), labels: []}
  const [, size] = scanner.take(/<\s*(-?[\d.]+|\\omit)\s*>/y) ?? []
  const labels: Label[] = []
  for (let sign = scanner.take(/[_^]/y); sign; sign = scanner.take(/[_^]/y))
    labels.push({text: `\\labelstyle ${scanner.argument()}`, side: SIDES[sign[0]], place: 0.5, steps: 0})
  const isBare = size === '\\omit' || scanner.take(/\\omit/y)
  const body = scanner.take(/(?=\{)/y) ? scanner.argument().trim() : refuse(`the two-cell before ${scanner.excerpt}`)
  const [, tip = '', nudge, text] = /^([_^=]|\\omit)?\s*(?:<(-?[\d.]+)>)?(.*)$/s.exec(body) ?? []
  if (/^['`"!]/.test(text)) refuse(`the two-cell {${body}}`)
  const sides = isBare ? [] : half ? [half === 'upper' ? 1 : -1] : [1, -1]
  const height = (side: number): number =>
    CELL_UNIT * (size && half ? Number(size) : side * (size ? Number(size) : half ? 9 : 4.5))
  const offset = nudge ? -Number(nudge) * 2 * CELL_UNIT : half && !isBare ? height(sides[0]) / 2 : 0
  const cell = {
    text: `\\twocellstyle ${text}`,
    style: arrowStyle(CELL_ARROWS[tip]),
    offset: `${offset}pt`,
    side: tip === '^' ? -1 : 1,
  }
  const curves = sides.map((side) => ({
    ...straight,
    bend: `${height(side)}pt`,
    labels: labels.filter((label) => half || label.side === side),
  }))
  return [...curves, {...straight, style: arrowStyle(''), cell}]
}
