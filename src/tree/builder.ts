// Builds the tree from a stream of text, blocks and calls. The document's structure comes first: a call's start and
// end are only markers beside the content, which move outward as far as they can when their container closes.
import {adopt, Folder, flatten, isOneParagraph} from './fold.js'
import {Item, ItemKind, type Marks, type OpenCall, sizeOfMarks} from './items.js'
import type {Align, Call, Content, Paragraph, Parent, ParentContent} from './nodes.js'
import {coverChildren, type Locate} from './positions.js'

export interface BuilderHost {
  readonly marks: Marks
  readonly alignment: Align | undefined
  readonly locate: Locate
  /** Whether text goes without a position where nothing is placed by it. */
  readonly omitsDetails: boolean
  /** Counts output against its limit. */
  grow(size: number): void
}

/**
 * What a container holds. `flow`: blocks. `inline`: inline content. `tight`: inline content if it comes to one
 * paragraph, as in a table cell. `structure`: only the containers opened in it, as a list holds items.
 */
export type Shape = 'flow' | 'inline' | 'tight' | 'structure'

export class Container<T extends Parent = Parent> {
  items: Item[] = []
  /** The environment whose `\end…` closes it. */
  owner: string | undefined = undefined
  /** For a `structure`: makes the child that takes content given outside any. */
  implicitChild: (() => ParentContent) | undefined = undefined
  /** Set on a container that stands apart from the tree: what its surroundings had pending. */
  suspended: Item[] | undefined = undefined
  /** Whether spaces at its ends count, as in a box. */
  keepsSpaces = false
  /** The open paragraph's items. */
  paragraph: Item[] | undefined = undefined
  /** The text that ends the paragraph with a space, and how many spaces that stands for. */
  spaced: Item | undefined = undefined
  spaces = 0
  /** Whether a space here would start a line. */
  lineStart = true
  /** Whether the paragraph has only a heading such as "Proof.", which the next text must follow. */
  runIn = false
  /** Runs once before its next inline content, to put a line's number there. */
  beforeText: (() => void) | undefined = undefined

  constructor(
    readonly node: T,
    readonly shape: Shape,
    readonly opened: number,
  ) {}
}

const NODE_SIZE = 50
/** Calls nested deeper than this are evaluated without nodes, as a recursive definition's are. */
const MAX_OPEN_CALLS = 48
const NO_MARKS: Marks = []

export class Builder {
  readonly containers: Container[]
  current: Container
  /** Markers and anchors that wait to see whether what follows them is inline or a block. */
  private pending: Item[] = []
  private readonly calls: OpenCall[] = []
  private readonly folder: Folder
  private clock = 0

  constructor(
    root: Parent,
    private readonly host: BuilderHost,
  ) {
    this.folder = new Folder(host)
    this.current = new Container(root, 'flow', 0)
    this.containers = [this.current]
  }

  get inParagraph(): boolean {
    return this.current.paragraph !== undefined
  }

  /** Whether the open paragraph shows anything yet. */
  get hasText(): boolean {
    return this.current.paragraph?.some((item) => item.isContent) ?? false
  }

  /** Whether the current container shows anything yet. */
  get isEmpty(): boolean {
    return !this.hasText && !this.current.items.some((item) => item.isContent)
  }

  startParagraph(): Item[] {
    if (!this.current.paragraph) {
      this.leaveStructure()
      this.current.paragraph = []
      this.current.lineStart = !this.current.keepsSpaces
    }
    return this.current.paragraph
  }

  /** Returns the item that now ends with `value`. */
  text(value: string, start: number, end: number, typed: boolean): Item {
    const items = this.prepareInline()
    const {marks} = this.host
    let item = items.length > 0 ? items[items.length - 1] : undefined
    const follows = item && (typed ? start >= item.end && start < item.end + MAX_GAP : start === item.start)
    if (item && follows && item.kind === ItemKind.Text && item.marks === marks && item.typed === typed) {
      this.host.grow(value.length)
    } else {
      item = new Item(ItemKind.Text, marks)
      item.start = start
      item.typed = typed
      items.push(item)
      this.host.grow(NODE_SIZE + value.length + sizeOfMarks(marks))
    }
    item.append(value)
    item.endBeforeTail = item.end
    item.end = Math.max(end, item.end)
    return item
  }

  /** A space between words: none at the start or end of a line, and never two together. */
  space(start: number, end: number, typed: boolean): void {
    const {current} = this
    if (current.spaced) current.spaces++
    else if (current.paragraph ? !current.lineStart : current.keepsSpaces) {
      const {runIn} = current
      current.spaced = this.text(' ', start, end, typed)
      current.spaces = 1
      current.runIn = runIn
    }
  }

  /** As `\unskip` does. */
  removeSpace(): void {
    const {current} = this
    if (current.spaced && --current.spaces > 0) return
    const last = current.spaced ?? current.paragraph?.findLast((item) => item.isContent)
    if (last && (current.spaced || last.tail === '\u00a0')) this.dropTail(last)
  }

  inline(node: Content): void {
    if (node.type === 'break' && this.current.spaced) this.dropTail(this.current.spaced)
    this.prepareInline().push(new Item(ItemKind.Node, this.host.marks, node))
    this.current.lineStart = node.type === 'break'
    this.host.grow(NODE_SIZE + ('value' in node ? node.value.length : 0) + sizeOfMarks(this.host.marks))
  }

  /** A node that shows nothing, such as an anchor. */
  invisible(node: Content): void {
    this.host.grow(NODE_SIZE)
    this.addMarker(new Item(ItemKind.Invisible, NO_MARKS, node))
  }

  block(node: Content): void {
    this.endParagraph(true)
    this.leaveStructure()
    this.flush(this.current.items, this.pending.length)
    this.current.items.push(new Item(ItemKind.Node, NO_MARKS, node))
    this.host.grow(NODE_SIZE + ('value' in node ? node.value.length : 0))
  }

  /** Keeps the paragraph open through blank lines until it has more text, as after a theorem's heading. */
  runIn(): void {
    this.current.runIn = this.inParagraph
  }

  endParagraph(force = false): void {
    const {current} = this
    if (current.runIn && !force) return
    if (current.spaced && !current.keepsSpaces) this.dropTail(current.spaced)
    const items = current.paragraph
    current.paragraph = current.spaced = undefined
    current.runIn = false
    if (items && !items.some((item) => item.isContent)) this.unflush(items)
    else if (items) {
      const align = current.shape === 'inline' ? undefined : this.host.alignment
      const node: Paragraph = {type: 'paragraph', children: [], position: undefined}
      if (align) node.align = align
      this.seal(node, items, undefined)
    }
    if (current.shape !== 'structure') this.flush(current.items, this.settledLength(Number.POSITIVE_INFINITY))
  }

  open<T extends Parent>(node: T, shape: Shape = 'flow'): Container<T> {
    this.endParagraph(true)
    if (!STRUCTURE_CHILDREN.has(node.type)) this.leaveStructure()
    return this.enter(node, shape)
  }

  /** Opens a container that is no part of the tree, and leaves the open paragraph as it is. */
  detach<T extends Parent>(node: T, shape: Shape): Container<T> {
    const container = this.enter(node, shape)
    container.suspended = this.pending
    this.pending = []
    return container
  }

  /** Closes a container, and all that is open in it. It may be closed already. */
  close(container: Container): void {
    if (!this.containers.includes(container)) return
    for (let closed: Container | undefined; closed !== container; ) {
      this.endParagraph(true)
      closed = this.current
      const {node, items, shape, suspended} = closed
      const isOutermost = suspended !== undefined || this.containers.length === 1
      if (isOutermost) this.flush(items, this.pending.length)
      else if (shape !== 'structure') this.flush(items, this.settledLength(closed.opened))
      this.containers.pop()
      this.current = this.containers.at(-1) ?? closed
      if (isOutermost) {
        this.fill(node, items.splice(0), shape)
        this.pending = suspended ?? []
      } else this.seal(node as ParentContent, items, closed)
    }
  }

  /** Closes all that is open, and gives the root its children. More may be added after. */
  settle(): void {
    const [root] = this.containers
    this.close(root)
    this.containers.push(root)
  }

  /** The innermost open container that `test` accepts, looking no further than the nearest detached one. */
  find(test: (container: Container) => boolean): Container | undefined {
    const found = this.containers.findLast((container) => test(container) || container.suspended)
    return found && test(found) ? found : undefined
  }

  get takesCalls(): boolean {
    return this.calls.length < MAX_OPEN_CALLS
  }

  startCall(node: Call): OpenCall {
    const call: OpenCall = {node, started: ++this.clock, home: this.pending, ended: false, folded: false}
    this.calls.push(call)
    this.pending.push(new Item(ItemKind.CallStart, this.host.marks, undefined, call))
    return call
  }

  endCall(call: OpenCall): void {
    const index = this.calls.lastIndexOf(call)
    if (index < 0) return
    const isInnermost = index === this.calls.length - 1
    const crossed = isInnermost ? undefined : this.calls.slice(index + 1).find((inner) => !inner.folded)
    if (isInnermost) this.calls.pop()
    else this.calls.splice(index, 1)
    call.ended = true
    if (call.folded) return
    const end = new Item(ItemKind.CallEnd, NO_MARKS, undefined, call)
    if (!crossed) return this.addMarker(end)
    // It opened something that outlives it, as \newcommand\start{\begin{note}} does, so it ends where that starts.
    crossed.home.splice(
      crossed.home.findLastIndex((item) => item.call === crossed),
      0,
      end,
    )
  }

  private enter<T extends Parent>(node: T, shape: Shape): Container<T> {
    const container = new Container(node, shape, ++this.clock)
    this.containers.push(container)
    this.current = container
    this.host.grow(NODE_SIZE)
    return container
  }

  private leaveStructure(): void {
    const {shape, implicitChild} = this.current
    if (shape === 'structure' && implicitChild) this.enter(implicitChild(), 'flow')
  }

  /** What `beforeText` adds stands outside the calls that are about to start. */
  runBeforeText(): void {
    const {beforeText} = this.current
    if (!beforeText) return
    const waiting = this.pending.splice(0)
    this.current.beforeText = undefined
    beforeText()
    move(waiting, this.pending)
  }

  private prepareInline(): Item[] {
    if (this.current.beforeText) this.runBeforeText()
    const items = this.startParagraph()
    const {current} = this
    if (this.pending.length > 0) this.flush(items, this.pending.length)
    current.spaced = undefined
    current.lineStart = current.runIn = false
    return items
  }

  private addMarker(item: Item): void {
    const {paragraph} = this.current
    if (paragraph && this.pending.length === 0) paragraph.push(item)
    else this.pending.push(item)
  }

  private dropTail(item: Item): void {
    const {current} = this
    item.tail = ''
    item.end = item.endBeforeTail || item.end
    if (item.isEmpty) current.paragraph?.splice(current.paragraph.lastIndexOf(item), 1)
    current.spaced = undefined
  }

  /** How many pending items come before the first call that is open and started after `time`, or at all. */
  private settledLength(time: number): number {
    if (this.pending.length === 0) return 0
    const waits = ({call, kind}: Item): boolean =>
      kind === ItemKind.CallStart && !call?.ended && (time === Number.POSITIVE_INFINITY || (call?.started ?? 0) > time)
    const index = this.pending.findIndex(waits)
    return index < 0 ? this.pending.length : index
  }

  private flush(target: Item[], count: number): void {
    const {pending} = this
    if (count === 0) return
    if (count < pending.length) return move(pending.splice(0, count), target)
    move(pending, target)
    while (pending.length > 0) pending.pop()
  }

  /** Makes items pending again. */
  private unflush(items: Item[]): void {
    if (items.length > 0) move([...items.splice(0), ...this.pending.splice(0)], this.pending)
  }

  /** Completes a paragraph or a closed container, and adds it to the current container. */
  private seal(node: ParentContent, items: Item[], container: Container | undefined): void {
    if (mayReachOut(items)) this.moveMarkersOut(items, container)
    this.fill(node, items, container?.shape)
    this.current.items.push(new Item(ItemKind.Node, NO_MARKS, node))
  }

  private fill(node: Parent, items: Item[], shape: Shape | undefined): void {
    let children = this.folder.fold(items, shape === undefined)
    if (shape === 'inline' || (shape === 'tight' && isOneParagraph(children))) children = flatten(children)
    adopt(node, children)
    coverChildren(node)
  }

  /** Moves the markers of calls that reach beyond `items` to before and after them. */
  private moveMarkersOut(items: Item[], container: Container | undefined): void {
    // A list or a table holds no calls, so markers pass over it, if the call holds it from its start.
    const hostIndex = this.containers.findLastIndex(({shape}) => shape !== 'structure')
    const host = this.containers[hostIndex]
    const opened = (this.containers[hostIndex + 1] ?? container)?.opened ?? Number.POSITIVE_INFINITY
    const first = items.findIndex((item) => item.isContent)
    const last = first < 0 ? items.length : items.findLastIndex((item) => item.isContent)
    const leads = (index: number): boolean => first < 0 || index < first
    const trailing = new Set(items.slice(last + 1).map((item) => item.call))
    // An environment that fills its paragraph stands as a block, and so does each call around it.
    const fills = ({call, kind}: Item, index: number): boolean =>
      kind === ItemKind.CallStart && leads(index) && call?.node.type === 'environment' && trailing.has(call)
    const blockDepth = container || host.shape !== 'flow' ? -1 : items.findLastIndex(fills)

    const kept: Item[] = []
    const after: Item[] = []
    /** For each call that starts here, the list that its start went to. */
    const starts = new Map<OpenCall, Item[]>()
    for (const [index, item] of items.entries()) {
      const {call} = item
      if (!call) (after.length > 0 ? after : kept).push(item)
      else if (item.kind === ItemKind.CallEnd) {
        if (starts.has(call)) (starts.get(call) ?? kept).push(item)
        else (index > last ? after : host.items).push(item)
      } else if (leads(index) && (call.ended ? index <= blockDepth && trailing.has(call) : call.started < opened)) {
        move([item], host.items)
      } else {
        const list = index > last && (!call.ended || after.length > 0) ? after : kept
        starts.set(call, list)
        list.push(item)
      }
    }
    items.length = 0
    move(kept, items)
    this.unflush(after)
  }
}

/** Typed pieces of text this close together are one node: only braces, comments or spaces lie between. */
const MAX_GAP = 200
const STRUCTURE_CHILDREN: ReadonlySet<string> = new Set(['listItem', 'tableRow', 'tableCell'])

/** False where every call among the items starts and ends there, and none is an environment, which may be a block. */
function mayReachOut(items: readonly Item[]): boolean {
  let depth = 0
  for (let index = 0; index < items.length; index++) {
    const {kind, call} = items[index]
    if (kind === ItemKind.CallEnd && --depth < 0) return true
    if (kind !== ItemKind.CallStart) continue
    if (!call?.ended || call.node.type === 'environment') return true
    depth++
  }
  return depth !== 0
}

function move(items: readonly Item[], target: Item[]): void {
  for (const item of items) {
    if (item.call && item.kind === ItemKind.CallStart) item.call.home = target
    target.push(item)
  }
}
