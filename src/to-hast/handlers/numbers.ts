// Numbers line up on their points: in each cell, the parts before and after the point get the widths of the column's widest.
import type {ElementContent} from 'hast'
import type {PlacedCell} from '../../tree/grid.js'
import {plainText} from '../../tree/inspect.js'
import type {Content, TableCell} from '../../tree/nodes.js'
import {element} from '../elements.js'
import type {State} from '../state.js'

type Halves = [before: Content[], after: Content[]]

const lengthOf = (node: Content): number =>
  'children' in node
    ? node.children.reduce((sum, child) => sum + lengthOf(child), 0)
    : 'value' in node
      ? node.value.length
      : 0

function splitAt(nodes: readonly Content[], at: number): Halves {
  const halves: Halves = [[], []]
  let left = at
  for (const node of nodes) {
    const length = lengthOf(node)
    if (left <= 0 || length <= left) halves[left > 0 ? 0 : 1].push(node)
    else if ('children' in node) {
      for (const [side, children] of splitAt(node.children, left).entries())
        halves[side].push({...node, children} as Content)
    } else if ('value' in node) {
      halves[0].push({...node, value: node.value.slice(0, left)})
      halves[1].push({...node, value: node.value.slice(left)})
    }
    left -= length
  }
  return halves
}

/** In ems, and a little more than a bold face needs. */
function widthOf(nodes: Content[]): number {
  const text = plainText(nodes)
    .replace(/\\[a-z]+/gi, 'x')
    .replace(/[{}^_]/g, '')
  return (
    0.64 * text.length -
    0.3 * (text.match(/[.,() \u202f]/g)?.length ?? 0) +
    0.25 * (text.match(/[−×±<>+-]/g)?.length ?? 0)
  )
}

/** The widths of each column's two parts. */
export function measureNumbers(cells: Iterable<PlacedCell>): Map<number, number[]> {
  const widths = new Map<number, number[]>()
  for (const {cell, column} of cells) {
    if (cell.point === undefined) continue
    const own = splitAt(cell.children, cell.point).map(widthOf)
    widths.set(
      column,
      own.map((width, side) => Math.max(width, widths.get(column)?.[side] ?? 0)),
    )
  }
  return widths
}

export function numberParts(cell: TableCell, widths: number[], state: State): ElementContent[] {
  return splitAt(cell.children, cell.point ?? 0).map((children, side) => {
    const properties = {
      className: [side ? 'after-point' : 'before-point'],
      style: `min-width:${widths[side].toFixed(2)}em`,
    }
    return element(cell, 'span', properties, state.all({...cell, children}))
  })
}
