import type {VFile} from 'vfile'
import {isBlock} from '../tree/inspect.js'
import type {Content, FootnoteDefinition} from '../tree/nodes.js'
import {OutputChecks} from '../tree/output-checks.js'
import {attr, LINE_BREAK, span, toBlocks, words} from './elements.js'
import type {ApiVersion, Element, LatexPandocOptions} from './types.js'
import {type MathReader, mathReaderOf} from './writers.js'

export type Result = Element | Element[]

export type Handlers = {
  [Type in Content['type']]: (node: Extract<Content, {type: Type}>, state: State) => Result
}

type Siblings = {children: readonly Content[]}

/** One conversion, and what encloses the node in hand. */
export class State {
  inLink = false
  inNote = false
  /** The footnotes that no mark has taken yet. */
  readonly notes = new Map<string, FootnoteDefinition>()
  readonly checks: OutputChecks
  readonly apiVersion: ApiVersion
  readonly mathReader: MathReader
  headingShift = 0
  /** The part of the page's width that the enclosing boxes leave. Pandoc has no such boxes. */
  share = 1

  constructor(
    file: VFile,
    readonly options: LatexPandocOptions,
    private readonly handlers: Handlers,
  ) {
    this.checks = new OutputChecks(file)
    this.apiVersion = options.apiVersion ?? '1.23'
    this.mathReader = mathReaderOf(options.writer)
  }

  /** Converts children to whichever of blocks and inlines they are. */
  all(parent: Siblings): Element[] {
    const elements: Element[] = []
    for (const child of parent.children) append(elements, this.one(child))
    return elements
  }

  blocks(parent: Siblings): Element[] {
    return toBlocks(this.all(parent))
  }

  /** Converts children for a place that takes no blocks, which are run into lines. */
  inlines(parent: Siblings): Element[] {
    const inlines: Element[] = []
    let afterBlock = false
    for (const child of parent.children) {
      const block = isBlock(child)
      if ((block || afterBlock) && inlines.length > 0) inlines.push(LINE_BREAK)
      append(inlines, block ? this.runIn(child) : this.one(child))
      afterBlock = block
    }
    return inlines
  }

  private one(node: Content): Result {
    if (Object.hasOwn(this.handlers, node.type)) {
      return (this.handlers[node.type] as (node: Content, state: State) => Result)(node, this)
    }
    // A node that a plugin made up keeps its text.
    if ('children' in node) return node.children.some(isBlock) ? this.blocks(node) : this.inlines(node)
    return 'value' in node ? words(String(node.value)) : []
  }

  private runIn(node: Content): Result {
    if (node.type === 'math') return (this.one(node) as Element).c as Element[]
    if (node.type === 'diagram' && node.image) return this.one({...node, inline: true})
    if ('value' in node) return {t: 'Code', c: [attr(), node.value]}
    const inlines = 'children' in node ? this.inlines(node) : []
    return 'id' in node && node.id !== undefined ? span(attr(node.id), inlines) : inlines
  }
}

function append(elements: Element[], result: Result): void {
  for (const element of Array.isArray(result) ? result : [result]) {
    const last = elements.at(-1)
    if (element.t === 'Str' && last?.t === 'Str') elements[elements.length - 1] = {t: 'Str', c: `${last.c}${element.c}`}
    else if (element.t !== 'Space' || last?.t !== 'Space') elements.push(element)
  }
}
