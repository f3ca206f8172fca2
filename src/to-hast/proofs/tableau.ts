// Where the parts of a tableau stand. Branches lie as close as their outlines allow, with their parent midway.
import {linesOf, type Proof, partsOf, type TableauLine} from '../../tree/proofs.js'
import type {Piece} from './board.js'
import {widthOf} from './measure.js'

const [LINE_HEIGHT, BRANCH_HEIGHT, BRANCH_GAP, MARGIN_GAP] = [1.35, 1.55, 1.35, 1.8]

/** The top of each row. One where a branch starts has room above it for the strokes. */
function rowTops(proof: Proof): number[] {
  const roomy: boolean[] = []
  const visit = (line: TableauLine, parent?: TableauLine): void => {
    roomy[line.row] ||=
      parent !== undefined && line.joined === true && (linesOf(parent).length > 1 || line.row === parent.row + 1)
    for (const next of linesOf(line)) visit(next, line)
  }
  for (const line of linesOf(proof)) visit(line)
  let top = 0
  return roomy.map((isRoomy) => (top += LINE_HEIGHT + (isRoomy ? BRANCH_HEIGHT : 0)))
}

/** Sets the branches in a row about x = 0. Each comes with its first line at x = 0. */
function pack(branches: Piece[][]): {pieces: Piece[]; places: number[]} {
  const pieces: Piece[] = []
  const places = branches.map((branch, index) => {
    let place = 0
    for (const left of pieces) {
      for (const right of branch) {
        const meet = left.y < right.y + right.height - 0.1 && right.y < left.y + left.height - 0.1
        if (meet) place = Math.max(place, left.x + left.width + BRANCH_GAP - right.x)
      }
    }
    if (index > 0) place = Math.max(place, BRANCH_GAP)
    for (const piece of branch) pieces.push({...piece, x: piece.x + place})
    return place
  })
  const middle = (places.at(-1) ?? 0) / 2
  for (const piece of pieces) piece.x -= middle
  return {pieces, places: places.map((place) => place - middle)}
}

function stroke(to: number, y: number, height: number): Piece {
  if (Math.abs(to) < 0.1) return {x: -0.1, y, width: 0.2, height, path: 'M.5 0V1'}
  return {x: Math.min(to, 0), y, width: Math.abs(to), height, path: to < 0 ? 'M1 0L0 1' : 'M0 0L1 1'}
}

/** `turns` has the number of the branch taken at each fork. It tells a listener, who hears row after row, where a line is. */
function branch(line: TableauLine, tops: number[], turns: number[] = []): Piece[] {
  const spoken = turns.length > 0 ? `branch ${turns.join('.')}` : undefined
  const own = partsOf(line, 'formula', 'closure', 'closureNote').map((part, index): Piece => {
    const width = widthOf(part.children)
    return {
      part,
      x: -width / 2,
      y: tops[line.row] + index * LINE_HEIGHT,
      width,
      height: LINE_HEIGHT,
      spoken: part.role === 'closure' ? `${spoken ?? 'branch'} closes` : spoken,
    }
  })
  const next = linesOf(line)
  const bottom = tops[line.row] + LINE_HEIGHT
  // The stroke to a line that was moved down goes to its branch's place first, and then straight on.
  const fork = next.length > 1 ? (tops[line.row + 1] ?? bottom) : bottom
  const {pieces, places} = pack(
    next.map((child, index) => {
      const drop = child.joined && tops[child.row] > fork + 0.1 ? [stroke(0, fork, tops[child.row] - fork)] : []
      return [...drop, ...branch(child, tops, next.length > 1 ? [...turns, index + 1] : turns)]
    }),
  )
  if (own[0]?.part?.children.length === 0 && line.joined) own.push(stroke(0, tops[line.row], LINE_HEIGHT))
  const strokes = places.filter((_, index) => next[index].joined && next.length > 1)
  return [...own, ...strokes.map((place) => stroke(place, bottom, fork - bottom)), ...pieces]
}

export function tableauPieces(proof: Proof): Piece[] {
  const tops = rowTops(proof)
  const {pieces} = pack(linesOf(proof).map((line) => branch(line, tops)))
  const left = pieces.reduce((edge, {x}) => Math.min(edge, x), 0)
  const right = pieces.reduce((edge, {x, width}) => Math.max(edge, x + width), 0)
  const numbers = partsOf(proof, 'number')
  const margin = numbers.reduce((edge, {children}) => Math.min(edge, left - MARGIN_GAP - widthOf(children)), left)
  for (const part of partsOf(proof, 'goal', 'number', 'justification')) {
    const width = widthOf(part.children)
    const x = part.role === 'justification' ? right + MARGIN_GAP : numbers.length > 0 ? margin : -width / 2
    const y = part.row === undefined ? -LINE_HEIGHT / 2 : tops[part.row]
    pieces.push({part, x, y, width, height: LINE_HEIGHT, style: x === -width / 2 ? undefined : 'justify-self:start'})
  }
  // In the order of reading: row by row.
  return pieces.sort((a, b) => a.y - b.y || a.x - b.x)
}
