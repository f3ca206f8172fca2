// Where the parts of a proof tree stand. Its root's statement ends at y = 0, and its premises lie above.
import {type Inference, type Proof, type ProofPart, type ProofRole, partsOf, premisesOf} from '../../tree/proofs.js'
import type {Piece} from './board.js'
import {widthOf} from './measure.js'

const [LINE_HEIGHT, RULE_HEIGHT, LABEL_GAP, FENCE_WIDTH] = [1.25, 0.25, 0.3, 0.6]
const LINES = new Set(['solid', 'dashed', 'dotted'])
const DOTTED = 'stroke-width:.12em;stroke-dasharray:0 .45em;stroke-linecap:round'
/** Width, height, path, and how far right of the premise the conclusion stands. */
const DOTS = {
  straight: [0.2, 2.8, 'M.5 .95V0', 0],
  short: [0.2, 1.5, 'M.5 .9V0', 0],
  branch: [2.8, 2.8, 'M.5 .95V0M.5 .95L0 .5M.5 .95L1 .5', 0],
  falling: [2.8, 2.8, 'M0 0L1 1', 2.8],
  rising: [2.8, 2.8, 'M0 1L1 0', -2.8],
} as const
const FENCES = {
  brace: 'M1 0Q.5 0 .5 .08V.42Q.5 .5 0 .5Q.5 .5 .5 .58V.92Q.5 1 1 1',
  bracket: 'M1 0H.4V1H1',
  parenthesis: 'M1 0Q-.5 .5 1 1',
}

/** Pieces, and where their lowest statement starts, ends and lines up. */
interface Block {
  pieces: Piece[]
  start: number
  end: number
  axis: number
  /** The middle of a sequent's sign, or else the axis. */
  middle: number
}

function move(block: Block, right: number, down = 0): void {
  for (const piece of block.pieces) Object.assign(piece, {x: piece.x + right, y: piece.y + down})
  for (const key of ['start', 'end', 'axis', 'middle'] as const) block[key] += right
}

function bounds({pieces, start, end}: Block): {left: number; right: number; top: number} {
  let [left, right, top] = [start, end, 0]
  for (const {x, y, width} of pieces)
    [left, right, top] = [Math.min(left, x), Math.max(right, x + width), Math.min(top, y)]
  return {left, right, top}
}

/** A part that ends at `x` if its role is a left one, and else starts there. */
function beside(part: ProofPart, x: number, y: number, height: number, style?: string): Piece {
  const width = widthOf(part.children)
  const isLeft = part.role.startsWith('left')
  const side = `justify-self:${isLeft ? 'end' : 'start'}`
  return {part, x: isLeft ? x - width : x, y, width, height, style: style ? `${side};${style}` : side}
}

function flanking(
  node: Inference,
  kind: 'Label' | 'Note',
  start: number,
  end: number,
  y: number,
  height: number,
  style?: string,
): Piece[] {
  return partsOf(node, `left${kind}`, `right${kind}`).map((part) => {
    const x = part.role.startsWith('left') ? start - LABEL_GAP : end + LABEL_GAP
    return beside(part, x, y, height, style)
  })
}

function statement(node: Inference, overhang: number): Block {
  const width = (role: ProofRole): number => widthOf(partsOf(node, role).flatMap(({children}) => children))
  const [half, sign] = [width('formula') / 2, width('sign')]
  const [start, end] = [-half - sign - width('left') - overhang, half + width('right') + overhang]
  const pieces = partsOf(node, 'formula', 'left', 'sign', 'right').map((part): Piece => {
    if (part.role === 'formula') return {part, x: -half, y: -LINE_HEIGHT, width: 2 * half, height: LINE_HEIGHT}
    if (part.role === 'sign') return {part, x: -sign, y: -LINE_HEIGHT, width: sign, height: LINE_HEIGHT}
    return beside(part, part.role === 'right' ? 0 : -sign, -LINE_HEIGHT, LINE_HEIGHT)
  })
  pieces.push(...flanking(node, 'Note', start, end, -LINE_HEIGHT, LINE_HEIGHT))
  pieces.sort((a, b) => a.x - b.x)
  return {pieces, start, end, axis: 0, middle: -sign / 2}
}

function sideBySide(node: Inference, blocks: Block[]): Block {
  if (blocks.length === 1) return blocks[0]
  const [between] = partsOf(node, 'between')
  const gap = (Number(node.separation) || 0) + widthOf(between?.children ?? [])
  const pieces: Piece[] = []
  let edge = 0
  for (const [index, block] of blocks.entries()) {
    if (index > 0 && between)
      pieces.push({part: between, x: edge - gap, y: -LINE_HEIGHT, width: gap, height: LINE_HEIGHT})
    const {left, right} = bounds(block)
    move(block, edge - left)
    edge += right - left + gap
    for (const piece of block.pieces) pieces.push(piece)
  }
  const [start, end] = [blocks[0]?.start ?? 0, blocks.at(-1)?.end ?? 0]
  return {pieces, start, end, axis: (start + end) / 2, middle: (start + end) / 2}
}

function addFences(node: Inference, block: Block): void {
  for (const part of partsOf(node, 'leftFence', 'rightFence')) {
    const {left, right, top} = bounds(block)
    const isLeft = part.role === 'leftFence'
    const x = isLeft ? left - FENCE_WIDTH : right
    const path = FENCES[part.fence ?? 'brace']
    block.pieces.push(
      {x, y: top, width: FENCE_WIDTH, height: -top, path, style: isLeft ? undefined : 'scale:-1 1'},
      beside(part, isLeft ? x - LABEL_GAP : x + FENCE_WIDTH + LABEL_GAP, top, -top, 'align-self:center'),
    )
  }
}

function lineStyle({line, double, dots}: Inference): string | undefined {
  if (dots) return DOTTED
  if (!LINES.has(line ?? '')) return undefined
  return double ? `height:2px;box-sizing:content-box;border-block:1px ${line}` : `border-top:1px ${line}`
}

/** A tree is read from premises to conclusion, so the number of premises tells a listener its shape. */
function spokenLine({dots}: Inference, count: number, rootAtTop?: boolean): string {
  if (dots) return 'steps left out'
  if (count === 0) return 'with no premise'
  const premises = count === 1 ? '1 premise' : `${count} premises`
  return rootAtTop ? `follows from ${premises}` : `from ${premises} follows`
}

function infer(node: Inference, proof: Proof): Block {
  const below = statement(node, Number(proof.overhang) || 0)
  if (node.line) {
    const premises = premisesOf(node).map((premise) => infer(premise, proof))
    const above = sideBySide(node, premises)
    // Under several premises bussproofs centres the whole statement, and ebproof the place where its sides meet.
    const centre = premises.length > 1 && proof.package === 'bussproofs' ? (below.start + below.end) / 2 : below.axis
    const ruleHeight = RULE_HEIGHT + (node.double ? 0.2 : 0)
    const [width, height, path, slant] = (node.dots && DOTS[node.dots]) || [0, ruleHeight, '', 0]
    const y = bounds(below).top - height
    move(above, centre - above.axis + (Number(node.shift) || 0) - slant, y)
    const start = path ? below.middle - (slant + width) / 2 : Math.min(above.start, below.start)
    const end = path ? start + width : Math.max(above.end, below.end)
    const count = premises.filter(({pieces}) => pieces.length > 0).length
    // A tall label reaches into the rows on both sides, as far as there are any.
    const labelStyle = `align-self:center;margin-block:${count > 0 ? -1 : -0.45}em`
    const labels = flanking(node, 'Label', start, end, y, height, labelStyle)
    const spoken = spokenLine(node, count, proof.rootAtTop)
    const style = lineStyle(node)
    if (style) above.pieces.push({x: start, y, width: end - start, height, path, style, spoken})
    below.pieces = [...above.pieces, ...labels, ...below.pieces]
  }
  addFences(node, below)
  return below
}

export function inferencePieces(root: Inference, proof: Proof): Piece[] {
  const {pieces} = infer(root, proof)
  if (!proof.rootAtTop) return pieces
  return pieces.reverse().map((piece) => ({...piece, y: -piece.y - piece.height}))
}
