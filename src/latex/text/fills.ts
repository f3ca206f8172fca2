// `\hfill`, `\hrulefill` and `\dotfill`. Each is a node at first; once the lines are known, they are arranged round it.
import {type Definitions, each} from '../../tex/library.js'
import {isBlock, isLeaf, plainText} from '../../tree/inspect.js'
import type {Content, Parent, Styled} from '../../tree/nodes.js'
import {coverChildren} from '../../tree/positions.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'

/** A longer text is sure to be broken into lines. */
const MAX_LINE = 100
const BLANK = '\u2007'.repeat(16)

const isGlue = (node: Content): node is Styled =>
  node.type === 'styled' && node.style === 'fill' && node.children.length === 0
const isLeader = (node: Content): boolean =>
  node.type === 'styled' && (node.style === 'ruleFill' || node.style === 'dotFill')
const isFill = (node: Content): boolean => isGlue(node) || isLeader(node)

function wrapped(style: Styled['style'], children: Content[]): Styled {
  const node: Styled = {type: 'styled', style, children}
  coverChildren(node)
  return node
}

/** A line whose fills share the room that its texts leave. */
function spread(line: Content[]): Styled {
  const parts: Content[][] = [[]]
  for (const node of line) isFill(node) ? parts.push([node], []) : parts[parts.length - 1].push(node)
  const filled = parts.filter(({length}) => length > 0)
  return wrapped(
    'line',
    filled.map((part) => (isFill(part[0]) ? part[0] : wrapped('box', part))),
  )
}

function withoutGlue(line: Content[]): Content[] {
  const kept: Content[] = []
  for (const node of line.filter((one) => !isGlue(one))) {
    const last = kept.at(-1)
    if (node.type === 'text' && last?.type === 'text') last.value += node.value
    else kept.push(node)
  }
  return kept
}

function arrangeLine(line: Content[], isWhole: boolean): Content[] {
  const fills = line.filter(isFill)
  const at = line.findLastIndex(isGlue)
  const rest = plainText(line.slice(at + 1))
  if (fills.length === 0) return line
  if (isWhole && (fills.length > 1 || at < 0) && plainText(line).length < MAX_LINE && !line.some(isBlock))
    return [spread(line)]
  // What follows one `\hfill` goes to the right, on the last line of the text before it.
  if (fills.length === 1 && at >= 0 && rest && rest.length < MAX_LINE / 2 && !line.some(isBlock))
    return [...line.slice(0, at), wrapped('flushRight', line.slice(at + 1))]
  const kept = withoutGlue(line)
  const last = kept.at(-1)
  if (isWhole && last?.type === 'text') last.value = last.value.replace(/ $/, '')
  return kept
}

/** `isWhole` says that the node's content starts and ends with a line. */
function arrange(parent: Parent, isWhole: boolean): void {
  const {children} = parent
  let hasFill = false
  for (const child of children) {
    if (isLeaf(child)) continue
    if ('children' in child) arrange(child, isBlock(child) || (isWhole && children.length === 1))
    hasFill ||= isFill(child)
  }
  if (!hasFill) return
  const lines: Content[][] = [[]]
  for (const node of children) node.type === 'break' ? lines.push([node], []) : lines[lines.length - 1].push(node)
  parent.children = lines.flatMap((line, index) =>
    arrangeLine(line, isWhole || (index > 0 && index < lines.length - 1)),
  )
}

const arrangeFills = (doc: Document): void => arrange(doc.root, true)

function addFill(doc: Document, node: Styled): void {
  doc.add(node)
  doc.onFinish(arrangeFills)
}

function glue(doc: Document): void {
  doc.space()
  // Between pictures and boxes, and in a box of its own, it is only a space.
  if (
    !doc.math &&
    !doc.engine.inner &&
    doc.engine.builder.inParagraph &&
    doc.engine.builder.hasText &&
    doc.engine.builder.current.shape === 'flow'
  )
    addFill(doc, {type: 'styled', style: 'fill', children: []})
}

function leader(doc: Document, style: Styled['style']): void {
  if (doc.math) return
  const blank = doc.placed<Styled>({
    type: 'styled',
    style: 'underline',
    children: [doc.placed({type: 'text', value: BLANK})],
  })
  addFill(doc, {type: 'styled', style, children: [blank]})
}

export const fills: Definitions = {
  ...each('hfil hss', () => command('', (doc) => doc.space())),
  hfill: command('', glue),
  hrulefill: command('', (doc) => leader(doc, 'ruleFill')),
  dotfill: command('', (doc) => leader(doc, 'dotFill')),
}

/** Gives a box's content a least width. A space on the empty side keeps words apart where there is no stylesheet. */
export function sizedBox(doc: Document, nodes: readonly Content[], width: string, position: string): Styled {
  const align = position === 'r' ? 'right' : position === 'l' || position === 's' ? 'left' : 'center'
  const hasRoom = width.endsWith('%') || Number.parseFloat(width) > 0.5 * plainText(nodes).length
  const space = (side: string): Content[] => (hasRoom && align !== side ? [doc.placed({type: 'text', value: ' '})] : [])
  const children = nodes.some(isLeader) ? [spread([...nodes])] : [...space('left'), ...nodes, ...space('right')]
  return {type: 'styled', style: 'box', width, align, children}
}
