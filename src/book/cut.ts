// Cutting a tree's blocks before each heading that starts a page.
import type {Content, DivisionKind, Heading, ParentContent} from '../tree/nodes.js'

/** The blocks of one page. Only the first page has no heading. */
export interface Piece {
  heading?: Heading
  children: Content[]
}

/** A heading in any other division, such as a box that shows an example, is not one of the book's. */
const OPEN_DIVISIONS: ReadonlySet<DivisionKind> = new Set(['bibliography', 'contents', 'group', 'index'])

/** Whether a heading inside the node still divides the document. */
export function isWrapper(node: Content): node is ParentContent {
  if (node.type === 'command' || node.type === 'environment') return node.block
  return node.type === 'argument' || (node.type === 'division' && OPEN_DIVISIONS.has(node.kind))
}

/** The pieces of `nodes`, of which the first goes on with the page in hand. */
export function cut(nodes: readonly Content[], level: number): Piece[] {
  const pieces: Piece[] = [{children: []}]
  for (const node of nodes) {
    const [first, ...others] = cutNode(node, level)
    pieces[pieces.length - 1].children.push(...first.children)
    for (const piece of others) pieces.push(piece)
  }
  return pieces
}

function cutNode(node: Content, level: number): Piece[] {
  if (node.type === 'heading' && node.level <= level) return [{children: []}, {heading: node, children: [node]}]
  const pieces = isWrapper(node) ? cut(node.children, level) : []
  if (pieces.length < 2) return [{children: [node]}]
  const main = pieces.find((piece) => !piece.children.every(isInvisible))
  for (const piece of pieces) {
    // A call is drawn once, but an environment or a division sets the look of all that it holds.
    const goesOn = node.type !== 'command' && node.type !== 'argument' && piece.heading !== undefined
    if (piece !== main && !goesOn) continue
    const part = {...node, children: piece.children} as ParentContent
    if (piece !== main && 'id' in part) delete part.id
    piece.children = [part]
  }
  return pieces
}

function isInvisible(node: Content): boolean {
  if (node.type === 'anchor') return true
  return node.type === 'command' && node.children.every(isInvisible)
}

/** An `\addcontentsline` just before a heading, as before a bibliography, means that heading's page. */
export function moveTrailingAnchors(pieces: Piece[]): void {
  for (let index = 1; index < pieces.length; index++) {
    const before = pieces[index - 1].children
    const start = before.findLastIndex((node) => node.type !== 'anchor' || !node.id.startsWith('toc-entry')) + 1
    pieces[index].children.unshift(...before.splice(start))
  }
}
