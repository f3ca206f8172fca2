// Overlay specifications and modes. A frame is one piece of the page, which shows whatever any of its slides shows.
import {counterValue, setCounter} from '../../../latex/runtime/counters.js'
import type {Document} from '../../../latex/runtime/document.js'
import {expandToString} from '../../../tex/expansion.js'
import type {Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'

/** Runs of slides, each from its first to its last. */
export type Slides = ReadonlyArray<readonly [number, number]>

const LAST = Number.POSITIVE_INFINITY
export const ALL: Slides = [[1, LAST]]

export interface Frame {
  /** Those that its own specification lets it show. */
  allowed: Slides
  /** The highest number that a specification in it has named, which is how many slides it has. */
  count: number
}

/** `beamer`, `handout`, `trans` or `article`. */
export const mode = variable('beamer')
export const currentFrame = variable<Frame | null>(null)

const overlap = (some: Slides, others: Slides): Slides =>
  some.flatMap(([a, b]) =>
    others.flatMap(([c, d]) => (Math.max(a, c) <= Math.min(b, d) ? [[Math.max(a, c), Math.min(b, d)] as const] : [])),
  )

export function complement(slides: Slides): Slides {
  const gaps: Array<readonly [number, number]> = []
  let next = 1
  for (const [first, last] of [...slides].sort(([a], [b]) => a - b)) {
    if (first > next) gaps.push([next, first - 1])
    next = Math.max(next, last + 1)
  }
  return next === LAST ? gaps : [...gaps, [next, LAST]]
}

const MAX_RUNS = 50

function slidesIn(list: string): Slides {
  return list.split(',', MAX_RUNS).map((run) => {
    const [, first, dash, last] = /^(\d*)(-?)(\d*)$/.exec(run) ?? ['', '', '-', '']
    return [Number(first || 1), last ? Number(last) : dash || !first ? LAST : Number(first)]
  })
}

/** These actions show or hide, as a specification without one does. Others, such as `alert@2`, pass with their slide. */
const SHOWING = /^(only|uncover|visible)$/

/** The slides that a specification names in the current mode. */
export function readSlides(doc: Document, specification: Tokens | undefined): Slides {
  if (!specification) return ALL
  const text = expandToString(doc, specification).replace(/\\c@(\w+)/g, (_, name) => `${counterValue(doc, name)}`)
  const [current, pauses, frame] = [doc.get(mode), counterValue(doc, 'beamerpauses'), doc.get(currentFrame)]
  const applies = (name: string): boolean =>
    name === current || name === 'all' || (name === 'presentation' && current !== 'article')
  let slides: Slides | undefined
  let namesMode = false
  for (const part of text.replace(/\s/g, '').split('|')) {
    const [, name = 'beamer', action, list] = /^(?:([a-z]+):)?(?:(\w+)@)?(.*)$/.exec(part) ?? []
    if (/^[a-z]/.test(list)) {
      namesMode = true
      if (applies(list)) slides = ALL
    } else if (applies(name)) {
      const numbers = list.replace(
        /([+.])(?:\((-?\d+)\))?/g,
        (_, sign, offset = 0) => `${Math.max(0, pauses + Number(offset) - (sign === '.' ? 1 : 0))}`,
      )
      const named = slidesIn(numbers)
      if (frame) frame.count = Math.max(frame.count, ...named.flat().filter(Number.isFinite))
      if (action === 'invisible') slides = complement(named)
      else if (!action || SHOWING.test(action)) slides = named
    }
  }
  if (text.includes('+')) setCounter(doc, 'beamerpauses', pauses + 1)
  return overlap(slides ?? (namesMode ? [] : ALL), ALL)
}

/** Whether the frame may show one of these slides. */
export const mayShow = (doc: Document, slides: Slides): boolean =>
  overlap(slides, doc.get(currentFrame)?.allowed ?? ALL).length > 0

export const isShown = (doc: Document, specification: Tokens | undefined): boolean =>
  mayShow(doc, readSlides(doc, specification))

/** Whether a frame that has been read to its end did show one of these slides. */
export function didShow(frame: Frame | null, slides: Slides): boolean {
  const shown = overlap(frame?.allowed ?? ALL, [[1, frame?.count ?? 1]])
  return overlap(slides, shown.length > 0 ? shown : (frame?.allowed ?? ALL)).length > 0
}
