import type {ElementContent, Text} from 'hast'
import type {VFile} from 'vfile'
import {argumentNodes, SiteHandlers} from '../tree/calls.js'
import type {PlacedCell} from '../tree/grid.js'
import type {Align, Call, Content, List, TableCell, Theorem} from '../tree/nodes.js'
import {OutputChecks} from '../tree/output-checks.js'
import {readableText} from '../tree/readable.js'
import {holdsId} from '../tree/repeated-ids.js'
import {safeId} from '../tree/safe.js'
import {holdsBlock, isBlock} from './elements.js'
import type {HastHandler, HastState, LatexRehypeOptions} from './types.js'

export type Result = ElementContent | ElementContent[]

export type DefaultHandlers = {
  [Type in Content['type']]: (node: Extract<Content, {type: Type}>, state: State) => Result
}

/** Where the conversion stands in a table. */
export interface TablePlace {
  align: Array<Align | null>
  /** The cells of the row in hand. */
  cells: Map<TableCell, PlacedCell>
  header: boolean
}

/** One conversion: the handlers in force, and what encloses the node in hand. */
export class State implements HastState {
  /** How many block elements were made so far. A paragraph compares it to learn whether it holds one. */
  blocks = 0
  inLink = false
  inCode = false
  inFigure = false
  list: List | undefined
  table: TablePlace | undefined
  /** The footnotes whose mark has appeared in the text. */
  readonly markedFootnotes = new Set<string>()
  /** The headings that the node in hand stands under: the depth of each in the tree, and its rank on the page. */
  readonly outline: Array<{depth: number; rank: number}> = []
  readonly checks: OutputChecks

  /** Whether a handler drew an argument with ids in it. */
  mayRepeatIds = false

  private readonly site: SiteHandlers<ReturnType<HastHandler>>
  private readonly defaults: Map<string, (node: Content, state: State) => Result>

  constructor(
    readonly file: VFile,
    defaults: DefaultHandlers,
    options: LatexRehypeOptions,
  ) {
    this.checks = new OutputChecks(file)
    this.defaults = new Map(Object.entries(defaults as object))
    this.site = new SiteHandlers(options)
    // Handlers may take these out of the state, or pass them to `map`.
    this.all = this.all.bind(this)
    this.one = this.one.bind(this)
  }

  one(node: Content): Result {
    const drawn = this.draw(node)
    if (drawn) return drawn
    const handler = this.defaults.get(node.type)
    if (handler) return handler(node, this)
    // A node that a plugin made up keeps its text.
    if ('children' in node) return this.all(node)
    return 'value' in node ? {type: 'text', value: String(node.value)} : []
  }

  all(parent: {children: readonly Content[]}): ElementContent[] {
    const siblings: ElementContent[] = []
    for (const child of parent.children) this.append(siblings, this.one(child))
    return siblings
  }

  readonly argument = (node: Call | Theorem, index: number): ElementContent[] => {
    const children = argumentNodes(node, index, this.file)
    this.mayRepeatIds ||= children.some(holdsId)
    return this.all({children})
  }

  readonly argumentText = (node: Call | Theorem, index: number): string =>
    readableText(argumentNodes(node, index, this.file))

  /** Adds to `siblings` as an HTML parser would find it, with a line end between two blocks. */
  append(siblings: ElementContent[], result: Result): void {
    if (Array.isArray(result)) {
      for (const node of result) this.append(siblings, node)
      return
    }
    const last = siblings.length > 0 ? siblings[siblings.length - 1] : undefined
    if (result.type === 'text') {
      if (result.value === '') return
      if (last?.type === 'text') {
        siblings[siblings.length - 1] = joinTexts(last, result)
        return
      }
    } else if (isBlock(result)) {
      this.blocks++
      if (last && isBlock(last)) siblings.push({type: 'text', value: '\n'})
    }
    siblings.push(result)
  }

  private draw(node: Content): Result | undefined {
    const drawn = this.site.draw(node, this)
    if (!drawn) return undefined
    const given = (!Array.isArray(drawn) && drawn.type === 'root' ? drawn.children : drawn) as Result
    // References must still find a theorem.
    const result = node.type === 'theorem' && node.id !== undefined ? withTarget(given, safeId(node.id)) : given
    if (Array.isArray(result)) {
      if (result.some(holdsBlock)) this.blocks++
      return result
    }
    if (holdsBlock(result)) this.blocks++
    return result.position || !node.position ? result : {...result, position: node.position}
  }
}

function withTarget(result: Result, id: string): Result {
  const nodes = [result].flat()
  const has = (node: ElementContent): boolean =>
    node.type === 'element' && (node.properties.id === id || node.children.some(has))
  if (nodes.length === 0 || nodes.some(has)) return result
  const [first] = nodes
  if (nodes.length > 1 || first.type !== 'element' || first.properties.id !== undefined)
    return [{type: 'element', tagName: 'span', properties: {id}, children: []}, ...nodes]
  return {...first, properties: {...first.properties, id}}
}

function joinTexts(first: Text, second: Text): Text {
  const joined = {...first, value: first.value + second.value}
  const start = first.position?.start
  const end = second.position?.end
  const sameFile = fileOf(first) === fileOf(second)
  if (start && end && sameFile && (end.offset ?? 0) > (first.position?.end.offset ?? 0)) joined.position = {start, end}
  return joined
}

const fileOf = (node: Text): unknown => (node.data as {file?: string} | undefined)?.file
