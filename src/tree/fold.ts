// Turns a flat run of items into nested nodes.
import {isBlock} from './inspect.js'
import {type Item, ItemKind, type Mark, type Marks, type OpenCall} from './items.js'
import type {Content, Parent, ParentContent, Text} from './nodes.js'
import {coverChildren, type Locate} from './positions.js'

function sharedLength(a: Marks, b: Marks): number {
  if (a === b) return a.length
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

/** A call is one node, so it can only stand inside the marks that hold for all its content. */
function narrowCallMarks(items: readonly Item[]): void {
  let open: Item[] | undefined
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (item.kind === ItemKind.CallStart) {
      // One that starts under no mark has none to lose.
      if (open) open.push(item)
      else if (item.marks.length > 0) open = [item]
    } else if (open && open.length > 0 && item.kind !== ItemKind.Invisible) {
      const ends = item.kind === ItemKind.CallEnd
      const inner = !ends ? item : open[open.length - 1].call === item.call ? open.pop() : undefined
      if (inner && open.length > 0) narrow(open[open.length - 1], inner.marks)
    }
  }
  for (let index = (open?.length ?? 0) - 1; open && index > 0; index--) narrow(open[index - 1], open[index].marks)
}

function narrow(start: Item, marks: Marks): void {
  const length = sharedLength(start.marks, marks)
  if (length < start.marks.length) start.marks = start.marks.slice(0, length)
}

interface Level {
  node: ParentContent
  /** Its call, unless a mark made it. */
  call: OpenCall | undefined
  /** Where its children start in `Folder.nodes`. */
  first: number
}

/** One serves a whole document, so that a paragraph costs no more than its nodes. */
export class Folder {
  /** The children of all open levels, end to end. Each level takes a slice, which has no room to spare. */
  private readonly nodes: Content[] = []
  private count = 0
  private readonly levels: Level[] = []
  private readonly applied: Mark[] = []

  constructor(private readonly host: {readonly locate: Locate; readonly omitsDetails: boolean}) {}

  /** A call that is still open at the end holds what there is. Marks apply only in a paragraph. */
  fold(items: readonly Item[], inline: boolean): Content[] {
    const {levels} = this
    if (inline) narrowCallMarks(items)
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      if (item.kind === ItemKind.CallEnd) {
        let depth = levels.length - 1
        while (depth >= 0 && levels[depth].call !== item.call) depth--
        while (depth >= 0 && levels.length > depth) this.leave(inline)
        continue
      }
      if (inline && item.kind !== ItemKind.Invisible) this.apply(item.marks)
      if (item.call) this.enter(item.call.node, item.call)
      else this.nodes[this.count++] = item.node ?? this.textOf(item, index === 0)
    }
    while (levels.length > 0) this.leave(inline)
    return this.take(0)
  }

  /** A paragraph takes its start from its first node, and a mark its place from all that it holds. */
  private textOf(item: Item, isFirst: boolean): Text {
    const text: Text = {type: 'text', value: item.text, position: undefined}
    if (!this.host.omitsDetails || isFirst || !item.typed || item.marks.length > 0)
      this.host.locate(text, item.start, item.end)
    return text
  }

  private apply(marks: Marks): void {
    const {applied} = this
    const kept = sharedLength(applied, marks)
    while (applied.length > kept) this.leave(true)
    for (let index = kept; index < marks.length; index++) {
      const mark = marks[index]
      const node = mark.wrap()
      if (mark.start >= 0) this.host.locate(node, mark.start, mark.end)
      mark.start = -1
      applied.push(mark)
      this.enter(node, undefined)
    }
  }

  private enter(node: ParentContent, call: OpenCall | undefined): void {
    this.nodes[this.count++] = node
    this.levels.push({node, call, first: this.count})
  }

  private leave(inline: boolean): void {
    const level = this.levels.pop()
    if (!level) return
    const {node, call, first} = level
    adopt(node, this.take(first))
    if (call) {
      call.folded = true
      call.node.block = !inline
    } else {
      this.applied.pop()
      coverChildren(node)
    }
  }

  private take(first: number): Content[] {
    const taken = this.nodes.slice(first, this.count)
    this.count = first
    return taken
  }
}

/** Children that the node was made with stay in front. */
export function adopt(node: Parent, children: Content[]): void {
  node.children = node.children.length > 0 ? node.children.concat(children) : children
}

function spaceBefore({position, file}: Content): Text {
  const place = position && {position: {start: {...position.start}, end: {...position.start}}}
  return {type: 'text', value: ' ', ...place, ...(file && {file})}
}

/** Blocks as inline content: paragraphs give up their children, with a space between. Other blocks stay. */
export function flatten(blocks: readonly Content[]): Content[] {
  const inline: Content[] = []
  let afterText = false
  for (const node of blocks) {
    const isCall = (node.type === 'command' || node.type === 'environment') && node.block
    const hasText = node.type === 'paragraph' || (isCall && node.children.some(isBlock))
    if (hasText && afterText) inline.push(spaceBefore(node))
    afterText ||= hasText
    if (isCall) {
      node.children = flatten(node.children)
      node.block = node.children.some(isBlock)
    }
    if (node.type !== 'paragraph') inline.push(node)
    else for (const child of node.children) inline.push(child)
  }
  return inline
}

/** Whether blocks come to no more than one paragraph with no alignment of its own. */
export function isOneParagraph(blocks: readonly Content[]): boolean {
  const weigh = (nodes: readonly Content[]): number =>
    nodes.reduce((sum, node) => {
      if (node.type === 'command' || node.type === 'environment') return sum + weigh(node.children)
      return sum + (node.type === 'paragraph' && !node.align ? 1 : isBlock(node) ? 2 : 0)
    }, 0)
  return weigh(blocks) <= 1
}
