import type {Root, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import {argumentNodes, SiteHandlers} from '../tree/calls.js'
import type {Call, Content, Theorem} from '../tree/nodes.js'
import {OutputChecks} from '../tree/output-checks.js'
import {readableText} from '../tree/readable.js'
import {holdsId} from '../tree/repeated-ids.js'
import {safeId} from '../tree/safe.js'
import {anchor, withFittingChildren} from './content-model.js'
import {htmlData, withHtml} from './html-data.js'
import type {LatexRemarkOptions, MdastState} from './types.js'

export type Result = RootContent | RootContent[]

export type DefaultHandlers = {
  [Type in Content['type']]: (node: Extract<Content, {type: Type}>, state: State) => Result
}

/** An own property only, so that `constructor` is a name like any other. */
function lookUp<Handler>(handlers: object | undefined, name: string): Handler | undefined {
  return handlers && Object.hasOwn(handlers, name) ? (handlers as Record<string, Handler>)[name] : undefined
}

/** One conversion: the handlers in force, and what encloses the node in hand. */
export class State implements MdastState {
  inLink = false
  inFigure = false
  /** The Markdown label of each footnote that has a text, by its identifier in the LaTeX tree. */
  readonly footnoteLabels = new Map<string, string>()
  readonly markedFootnotes = new Set<string>()
  readonly checks: OutputChecks
  /** Whether a handler drew an argument with ids in it. */
  mayRepeatIds = false
  private readonly site: SiteHandlers<Result | Root>

  constructor(
    readonly file: VFile,
    private readonly defaults: DefaultHandlers,
    options: LatexRemarkOptions,
  ) {
    this.checks = new OutputChecks(file)
    this.site = new SiteHandlers(options)
  }

  readonly one = (node: Content): Result => {
    const result = this.drawBySite(node) ?? this.drawByDefault(node)
    // A position in another file would mislead plugins, which know of one file only.
    if (!Array.isArray(result) && node.position && node.file === undefined) result.position ??= node.position
    return result
  }

  readonly all = (parent: {children: readonly Content[]}): RootContent[] => parent.children.flatMap(this.one)

  readonly argument = (node: Call | Theorem, index: number): RootContent[] => {
    const children = argumentNodes(node, index, this.file)
    this.mayRepeatIds ||= children.some(holdsId)
    return this.all({children})
  }

  readonly argumentText = (node: Call | Theorem, index: number): string =>
    readableText(argumentNodes(node, index, this.file))

  /** Converts a node's children with a flag set. */
  allWithin(flag: 'inLink' | 'inFigure', parent: {children: readonly Content[]}): RootContent[] {
    const outer = this[flag]
    this[flag] = true
    const nodes = this.all(parent)
    this[flag] = outer
    return nodes
  }

  private drawBySite(node: Content): Result | undefined {
    const drawn = this.site.draw(node, this)
    if (!drawn) return undefined
    const given = !Array.isArray(drawn) && drawn.type === 'root' ? drawn.children : drawn
    const result = Array.isArray(given) ? given.map(withFittingChildren) : {...withFittingChildren(given)}
    // References must still find a theorem.
    return node.type === 'theorem' && node.id !== undefined ? withTarget(result, safeId(node.id)) : result
  }

  private drawByDefault(node: Content): Result {
    const handler = lookUp<(node: Content, state: State) => Result>(this.defaults, node.type)
    if (handler) return handler(node, this)
    // A node that a plugin made up keeps its text.
    if ('children' in node) return this.all(node)
    return 'value' in node ? {type: 'text', value: String(node.value)} : []
  }
}

function withTarget(result: Result, id: string): Result {
  const nodes = [result].flat()
  const has = (node: RootContent): boolean =>
    htmlData(node).hProperties?.id === id || ('children' in node && node.children.some(has))
  if (nodes.length === 0 || nodes.some(has)) return result
  const [first] = nodes
  // Only for these is it sure that the attribute reaches the page.
  const takesId = nodes.length === 1 && first.type === 'blockquote' && !htmlData(first).hProperties?.id
  return takesId ? withHtml(first, {id}) : [anchor({id}), ...nodes]
}
