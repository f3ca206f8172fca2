import {standIn} from '../../expl3/unknown.js'
import {type CallRecord, Tex} from '../../tex/engine.js'
import {LimitError} from '../../tex/limits.js'
import type {Meaning} from '../../tex/meanings.js'
import type {RuleId, Severity} from '../../tex/messages.js'
import type {Origin} from '../../tex/sources.js'
import {csname, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {Builder, type Container, type Shape} from '../../tree/builder.js'
import {isBlock, plainText} from '../../tree/inspect.js'
import type {Item, Marks} from '../../tree/items.js'
import {
  type Align,
  type Content,
  type Node,
  type Parent,
  type ParentContent,
  type Root,
  TREE_VERSION,
} from '../../tree/nodes.js'
import {startCall} from './calls.js'
import {typesetCharacter} from './characters.js'
import type {Capture, Document, DocumentOptions, Engine, Phase} from './document.js'
import {labelMeaning} from './labels.js'
import {autoload, isOnlyOurs} from './loading.js'
import {alignment, formula, type MathSink, marks, restricted} from './modes.js'
import {executeUnknown, isInUnknown, warnUnknown} from './unknown.js'

/** Deeper trees would overflow the stack of the tools that walk them. */
const MAX_CONTAINERS = 100
/** Call nodes beyond those that the source's length accounts for. */
const SPARE_CALLS = 20_000
/** The part of the limits that resolving references may count on, whatever a runaway has used up. */
const FINISHING_SHARE = 1 / 8
/** Steps for each deferred task, so that the clock is looked at however little the tasks themselves pay. */
const TASK_COST = 50
const CONTEXT_RULES: ReadonlySet<RuleId> = new Set(['misplaced', 'bad-number'])
const NO_MARKS: Marks = []
const finishers = variable<ReadonlyArray<(doc: Document) => void>>([])

/** The engine, typesetting into a tree. */
export class Typesetter extends Tex implements Engine {
  declare readonly options: DocumentOptions
  readonly root: Root = {type: 'root', version: TREE_VERSION, meta: {}, children: []}
  readonly builder: Builder = new Builder(this.root, this)
  phase: Phase = 'undecided'
  bodyOrigin: Origin | undefined = undefined
  ligature: Item | undefined = undefined
  onlyFindsLabels = false
  /** Set where only the default handlers will see the tree: see `omitsDetails`. */
  bare = false
  private callCount = 0
  private readonly deferred: Array<{run: () => void; origin: Origin}> = []

  constructor(options: DocumentOptions, parent?: Typesetter) {
    super(options, parent)
    Object.assign(this.root.meta, parent?.root.meta)
  }

  get marks(): Marks {
    return this.get(marks)
  }

  /** Whether commands go without arguments, and what no message can be about without a position. They are half of a tree. */
  get omitsDetails(): boolean {
    return this.bare && this.phase === 'body'
  }

  get alignment(): Align | undefined {
    return this.get(alignment) ?? undefined
  }

  get math(): MathSink | undefined {
    return this.get(formula) ?? undefined
  }

  get mode(): 'vertical' | 'horizontal' | 'math' {
    return this.math ? 'math' : this.builder.inParagraph || this.get(restricted) ? 'horizontal' : 'vertical'
  }

  get inner(): boolean {
    return this.math ? !this.math.display : this.get(restricted)
  }

  text(value: string): void {
    const {origin, math} = this
    this.ligature = undefined
    if (math) math.add([this.placed({type: 'text', value})])
    else if (value) this.builder.text(value, origin.start, origin.end, origin.command === this.command)
  }

  space(): void {
    const {origin} = this
    this.ligature = undefined
    if (!this.math) this.builder.space(origin.start, origin.end, origin.command === this.command)
  }

  par(): void {
    this.ligature = undefined
    this.math?.par()
    if (!this.math && !this.get(restricted)) this.builder.endParagraph()
  }

  add(node: Content): void {
    const {math, builder} = this
    this.placed(node)
    this.ligature = undefined
    if (math) math.add([node])
    else if (node.type === 'anchor') builder.invisible(node)
    else if (isBlock(node)) builder.block(node)
    else builder.inline(node)
  }

  addAll(nodes: readonly Content[]): void {
    if (this.math) this.math.add([...nodes])
    else for (const node of nodes) this.add(node)
  }

  open<T extends ParentContent>(node: T, shape: Shape = 'flow'): Container<T> {
    const {math} = this
    if (math) this.divert({shape: 'flow'}, (nodes) => math.add(nodes))
    const container = this.openPart(node, shape)
    if (this.get(restricted)) this.set(restricted, false)
    this.beforeGroupEnd(() => this.close(container))
    return container
  }

  openPart<T extends ParentContent>(node: T, shape: Shape = 'flow'): Container<T> {
    this.checkDepth()
    this.ligature = undefined
    return this.builder.open(this.placed(node), shape)
  }

  close(container: Container): void {
    if (!this.builder.containers.includes(container)) return
    this.ligature = undefined
    this.extend(container.node)
    this.builder.close(container)
  }

  divert(options: Capture, done: (nodes: Content[]) => void): void {
    this.checkDepth()
    const container = this.builder.detach<Parent>({type: 'root', children: []}, options.shape ?? 'inline')
    container.keepsSpaces = options.keepSpaces ?? false
    this.ligature = undefined
    this.set(formula, null)
    this.set(restricted, false)
    this.set(alignment, null)
    if (!options.keepFont) this.set(marks, NO_MARKS)
    this.beforeGroupEnd(() => this.builder.close(container))
    this.afterGroupEnd(() => {
      this.builder.close(container)
      this.ligature = undefined
      done(container.node.children)
    })
  }

  capture(tokens: Tokens, options: Capture = {}, prepare?: () => void): Content[] {
    const depth = this.groups.length
    let captured: Content[] = []
    this.beginGroup()
    this.divert(options, (nodes) => {
      captured = nodes
    })
    prepare?.()
    this.run(tokens)
    this.abandonGroups(depth + 1)
    if (this.groups.length > depth) this.within([], () => this.endGroup())
    return captured
  }

  captureText(tokens: Tokens): string {
    return plainText(this.capture(tokens))
  }

  defer(run: () => void): void {
    this.grow(100)
    this.deferred.push({run, origin: this.origin})
  }

  onFinish(finish: (doc: Document) => void): void {
    const known = this.get(finishers)
    if (!known.includes(finish)) this.set(finishers, [...known, finish], true)
  }

  finish(): Root {
    if (this.onlyFindsLabels) return this.root
    const {origin} = this
    this.budget.grant(FINISHING_SHARE)
    this.settle()
    for (let index = 0; index < this.get(finishers).length; index++) {
      this.runLast({run: () => this.get(finishers)[index](this), origin})
      this.settle()
    }
    return this.root
  }

  private settle(): void {
    for (const task of this.deferred) this.runLast(task)
    this.deferred.length = 0
    this.runGuarded(() => this.builder.settle())
  }

  private runLast({run, origin}: {run: () => void; origin: Origin}): void {
    this.origin = origin
    this.command = origin.command
    this.runGuarded(() => {
      this.spend(TASK_COST)
      run()
    })
  }

  placed<T extends Node>(node: T, {start, end}: Origin = this.origin): T {
    if (!node.position) this.locate(node, start, end)
    return node
  }

  extend(node: Node): void {
    const source = this.sources.at(this.origin.start)
    if (!node.position || node.file !== source.name || !source.holds(this.origin.end)) return
    const end = source.point(this.origin.end)
    if (end.offset > (node.position.end.offset ?? 0)) node.position.end = end
  }

  readonly locate = (node: Node, start: number, end: number): void => {
    const source = this.sources.at(start)
    node.position = {
      start: source.point(start),
      end: source.point(end >= start && source.holds(end - 1) ? end : start + 1),
    }
    if (source.name !== undefined) node.file = source.name
  }

  grow(size: number): void {
    this.budget.grow(size)
  }

  admitCall(): boolean {
    if (this.onlyFindsLabels || !this.builder.takesCalls || this.callCount > SPARE_CALLS + this.budget.read / 4)
      return false
    this.callCount++
    return true
  }

  override define(target: Token | string, meaning: Meaning, global = false): void {
    const {siteTokens} = this.options
    const token = typeof target === 'string' ? csname(target) : target
    if (siteTokens.size === 0 || !siteTokens.has(token) || !this.isDefined(token)) super.define(token, meaning, global)
  }

  /** An unknown command or environment may well start a formula, a table or a float, or take a length. */
  override report(severity: Severity, ruleId: RuleId, text: string, origin: Origin = this.origin): void {
    const excused = severity !== 'info' && CONTEXT_RULES.has(ruleId) && isInUnknown(this, origin)
    if (!excused) super.report(severity, ruleId, text, origin)
  }

  isOwnedElsewhere(token: Token): boolean {
    return this.options.siteTokens.has(token) || isOnlyOurs(this, token)
  }

  resolveUnknown(token: Token, quietly = false): boolean {
    if (autoload(this, token, quietly)) return true
    warnUnknown(this, token)
    return standIn(this, token)
  }

  protected override builtin(name: string): Meaning {
    return name.startsWith('r@') ? (labelMeaning(this, name.slice(2)) ?? super.builtin(name)) : super.builtin(name)
  }

  protected character(token: Token, read: Token): void {
    typesetCharacter(this, token, read)
  }

  protected unknownCommand(token: Token): void {
    executeUnknown(this, token)
  }

  protected startCall(call: CallRecord): (() => void) | undefined {
    return startCall(this, call)
  }

  private checkDepth(): void {
    if (this.builder.containers.length >= Math.min(MAX_CONTAINERS, this.limits.nesting)) throw new LimitError('nesting')
  }
}
