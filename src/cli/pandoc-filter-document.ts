// Evaluates the raw LaTeX and the math of a Pandoc document, in order and in one scope.
import type {VFile} from 'vfile'
import type {Evaluator, Typeset} from '../markdown/evaluator.js'
import {evaluateFormula} from '../markdown/formulas.js'
import {reach} from '../markdown/reach.js'
import {Scanner} from '../markdown/scanner.js'
import {SPACE, toBlocks} from '../to-pandoc/elements.js'
import {createState, finish} from '../to-pandoc/index.js'
import type {State} from '../to-pandoc/state.js'
import type {Document, Element} from '../to-pandoc/types.js'
import {BARRIER, dropStart, rawTex, spell} from './pandoc-filter-source.js'

/** Stands for a piece until references are resolved. */
class Placeholder implements Element {
  readonly t = 'Placeholder'
  constructor(
    readonly typeset: Typeset,
    readonly inline: boolean,
  ) {}
}

const isElement = (value: unknown): value is Element => typeof value === 'object' && value !== null && 't' in value

const hasRaw = (value: unknown): value is Element[] =>
  Array.isArray(value) && value.some((item) => isElement(item) && rawTex(item) !== undefined)

/** With `keepUnknown`, a command that nothing defines stays raw, for a writer whose output TeX will read. */
export function filterDocument(document: Document, evaluator: Evaluator, file: VFile, keepUnknown: boolean): Document {
  const walker = new Walker(evaluator, keepUnknown)
  const {'header-includes': includes, ...meta} = document.meta
  // Their definitions count, but they stay as they are: the template prints them.
  walker.walk(includes)
  const evaluated = walker.walk({meta, blocks: document.blocks})
  const [major, minor] = document['pandoc-api-version']
  const state = createState(evaluator.finish(), file, {apiVersion: major === 1 && minor < 23 ? '1.22' : '1.23'})
  const result = place(evaluated, state) as Document
  if (includes) result.meta['header-includes'] = includes
  return {...document, meta: result.meta, blocks: result.blocks.concat(finish(state))}
}

function mapFields(value: unknown, map: (field: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, map(field)]))
}

class Walker {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly keepUnknown: boolean,
  ) {}

  readonly walk = (value: unknown): unknown => {
    if (isElement(value) && value.t === 'Para' && hasRaw(value.c)) return {...value, c: this.siblings(value.c, true)}
    if (!Array.isArray(value)) return mapFields(value, this.walk)
    if (hasRaw(value)) return this.siblings(value)
    return value.map((item) => (isElement(item) && item.t === 'Math' ? this.formula(item) : this.walk(item)))
  }

  private formula(element: Element): Element {
    const [kind, tex] = element.c as [Element, string]
    const typeset = evaluateFormula(tex, kind.t === 'DisplayMath' ? 'math' : 'inlineMath', this.evaluator)
    return typeset ? new Placeholder(typeset, true) : element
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
        const raw = rawTex(element)
        if (raw === undefined) result.push(element.t === 'Math' ? this.formula(element) : this.walk(element))
        else if (this.staysRaw(raw)) result.push(element)
        else {
          taken = this.callsEnd(source, from, end)
          const piece = source.slice(from, taken)
          const inline = element.t === 'RawInline'
          const whole = inParagraph && piece.length === source.length
          result.push(new Placeholder(this.evaluator.evaluate(piece, inline && !whole ? 'inline' : 'block'), inline))
          // Pandoc counts the space after a name as part of it.
          if (inline && /\s$/.test(piece)) result.push(SPACE)
        }
      }
    })
    return result
  }

  private staysRaw(raw: string): boolean {
    const [name, environment] = /^\\begin\s*\{([^{}]*)\}|^\\[a-zA-Z]+/.exec(raw) ?? []
    return this.keepUnknown && name !== undefined && !this.evaluator.lookUp(environment ?? name)
  }

  /** Where the raw text from `start` to `end` really ends: further on, if its last call does. */
  private callsEnd(source: string, start: number, end: number): number {
    let next = source.indexOf('\\', start)
    while (next >= 0 && next < end) {
      const scanner = new Scanner(source, next, false)
      const closed =
        reach(scanner, this.evaluator.lookUp)?.closed && !source.slice(end, scanner.index).includes(BARRIER)
      if (closed && scanner.index > end) return scanner.index
      next = source.indexOf('\\', closed ? scanner.index : next + 2)
    }
    return end
  }
}

/** Replaces each piece by its elements. `splits` is for a paragraph's content, which blocks may part. */
function place(value: unknown, state: State, splits = false): unknown {
  if (!Array.isArray(value)) return mapFields(value, (field) => place(field, state))
  return value.flatMap((item): unknown[] => {
    if (item instanceof Placeholder) {
      if (!item.inline) return state.blocks(item.typeset)
      const {children} = item.typeset
      // A display is an inline to Pandoc.
      return splits && children.some(({type}) => type !== 'math') ? state.all({children}) : state.inlines({children})
    }
    const isParagraph = isElement(item) && (item.t === 'Para' || item.t === 'Plain')
    if (!isParagraph || !(item.c as unknown[]).some((inline) => inline instanceof Placeholder))
      return [place(item, state)]
    return toBlocks(place(item.c, state, true) as Element[], item.t as 'Para' | 'Plain')
  })
}
