// Finds the pieces of LaTeX in Pandoc's JSON, and puts what they give in their places.
import type {LookUp, Setting, Typeset} from '../../markdown/evaluator.js'
import {reach} from '../../markdown/reach.js'
import {Scanner} from '../../markdown/scanner.js'
import {toBlocks} from '../../to-pandoc/elements.js'
import type {State} from '../../to-pandoc/state.js'
import type {Element} from '../../to-pandoc/types.js'
import {BARRIER, dropStart, rawTex, spell} from './source.js'

/** What is done with each piece. */
export interface Treatment {
  /** Knows the calls that may reach past the end of a raw element. */
  lookUp: LookUp
  /** `source` starts in the raw element `first`. */
  piece(source: string, setting: Setting, first: Element): Element[]
  formula(element: Element): Element
  /** Goes into any other element, by `inside`. */
  enter(element: Element, inside: () => Element): Element
}

/** Stands for elements that are known only when the whole document has been read. */
export class Placeholder implements Element {
  readonly t = 'Placeholder'
  /** `splits` is set among a paragraph's content, which blocks may part. */
  constructor(readonly fill: (state: State, splits: boolean) => Element[]) {}
}

export const placeholderFor = (typeset: Typeset, inline: boolean): Placeholder =>
  new Placeholder((state, splits) => {
    if (!inline) return state.blocks(typeset)
    const {children} = typeset
    // A display is an inline to Pandoc.
    return splits && children.some(({type}) => type !== 'math') ? state.all({children}) : state.inlines({children})
  })

/** A map of metadata may have a key `t` too, but its value is no string. */
export const isElement = (value: unknown): value is Element => typeof (value as Element | null)?.t === 'string'

const hasRaw = (value: unknown): value is Element[] =>
  Array.isArray(value) && value.some((item) => isElement(item) && rawTex(item) !== undefined)

/** Every element in a value, each before those inside it. */
export function* elementsIn(value: unknown): Generator<Element> {
  if (typeof value !== 'object' || value === null) return
  if (isElement(value)) yield value
  for (const field of Object.values(value)) yield* elementsIn(field)
}

function mapFields(value: unknown, map: (field: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, map(field)]))
}

export class Walker {
  constructor(private readonly treatment: Treatment) {}

  readonly walk = (value: unknown): unknown => {
    if (hasRaw(value)) return this.siblings(value)
    if (Array.isArray(value)) return value.map(this.walk)
    if (!isElement(value)) return mapFields(value, this.walk)
    if (value.t === 'Math') return this.treatment.formula(value)
    return this.treatment.enter(value, () => this.inside(value))
  }

  private inside(element: Element): Element {
    const {t, c} = element
    if (t === 'Para' && hasRaw(c)) return {t, c: this.siblings(c, true)}
    if (t === 'Figure') return this.figure(c as [unknown, [unknown, Element[]], Element[]])
    return typeof c === 'object' ? {t, c: this.walk(c)} : element
  }

  /** Pandoc 3 repeats a figure's caption as its image's description. It must be evaluated only once. */
  private figure([attributes, caption, body]: [unknown, [unknown, Element[]], Element[]]): Element {
    const imageIn = (blocks: unknown) =>
      [...elementsIn(blocks)].find(({t}) => t === 'Image')?.c as unknown[] | undefined
    const isCopy = JSON.stringify(imageIn(body)?.[1] ?? 0) === JSON.stringify(caption[1][0]?.c)
    const evaluated = this.walk(caption) as typeof caption
    const own = structuredClone(body)
    if (isCopy) imageIn(own)?.splice(1, 1, [])
    const blocks = this.walk(own)
    if (isCopy) imageIn(blocks)?.splice(1, 1, evaluated[1][0].c)
    return {t: 'Figure', c: [attributes, evaluated, blocks]}
  }

  private siblings(elements: Element[], inParagraph = false): unknown[] {
    const spellings = elements.map(spell)
    const source = spellings.join('')
    const result: unknown[] = []
    // All of `source` before `taken` is done with.
    let taken = 0
    let end = 0
    elements.forEach((sibling, index) => {
      const start = end
      end += spellings[index].length
      if (taken >= end && end > start) return
      const from = Math.max(start, taken)
      for (const element of dropStart(sibling, from - start)) {
        if (rawTex(element) === undefined) result.push(this.walk(element))
        else {
          taken = this.callsEnd(source, from, end)
          const piece = source.slice(from, taken)
          const isInline = element.t === 'RawInline' && !(inParagraph && piece.length === source.length)
          result.push(...this.treatment.piece(piece, isInline ? 'inline' : 'block', element))
        }
      }
    })
    return result
  }

  /** Where the raw text from `start` to `end` really ends: further on, if its last call does. */
  private callsEnd(source: string, start: number, end: number): number {
    let next = source.indexOf('\\', start)
    while (next >= 0 && next < end) {
      const scanner = new Scanner(source, next, false)
      const closed =
        reach(scanner, this.treatment.lookUp)?.closed && !source.slice(end, scanner.index).includes(BARRIER)
      if (closed && scanner.index > end) return scanner.index
      next = source.indexOf('\\', closed ? scanner.index : next + 2)
    }
    return end
  }
}

/** Replaces each placeholder by its elements. */
export function place(value: unknown, state: State, splits = false): unknown {
  if (isElement(value) && value.t === 'Link' && !state.inLink) {
    state.inLink = true
    const link = {...value, c: place(value.c, state)}
    state.inLink = false
    return link
  }
  if (!Array.isArray(value)) return mapFields(value, (field) => place(field, state))
  return value.flatMap((item): unknown[] => {
    if (item instanceof Placeholder) return item.fill(state, splits)
    const isParagraph = isElement(item) && (item.t === 'Para' || item.t === 'Plain')
    if (!isParagraph || !(item.c as unknown[]).some((inline) => inline instanceof Placeholder))
      return [place(item, state)]
    return toBlocks(place(item.c, state, true) as Element[], item.t as 'Para' | 'Plain')
  })
}
