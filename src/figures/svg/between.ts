// The area between two curves, for the `fill between` of pgfplots.
import type {Point, Segment} from './geometry.js'

function subpaths(path: Segment[]): Segment[][] {
  const parts: Segment[][] = []
  for (const segment of path) {
    if (segment.command === 'M') parts.push([])
    parts.at(-1)?.push(segment)
  }
  return parts.filter((part) => part.length > 1)
}

const endOf = ({points}: Segment): Point => points[points.length - 1]
const distance = ([a, b]: Point, [c, d]: Point): number => Math.hypot(a - c, b - d)

function reversed(curve: Segment[]): Segment[] {
  const steps = curve.slice(1).map(
    ({command, points}, index): Segment => ({
      command,
      points: [...points.slice(0, -1).reverse(), endOf(curve[index])],
    }),
  )
  return [{command: 'M', points: [endOf(curve[curve.length - 1])]}, ...steps.reverse()]
}

/** One outline from a path of two curves: along the first, and back along the second. */
export function areaBetween(path: Segment[]): Segment[] {
  const curves = subpaths(path)
  if (curves.length !== 2 || path.some(({command}) => command === 'Z'))
    throw new Error('The built-in engine fills only between two open curves that have no gaps')
  const [first, second] = curves
  const end = endOf(first[first.length - 1])
  const [start, ...rest] =
    distance(end, endOf(second[0])) < distance(end, endOf(second[second.length - 1])) ? second : reversed(second)
  return [...first, {...start, command: 'L'}, ...rest, {command: 'Z', points: []}]
}
