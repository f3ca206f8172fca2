export type Point = [x: number, y: number]
export type Rectangle = [left: number, bottom: number, right: number, top: number]
/** As in PDF and SVG. */
export type Matrix = [number, number, number, number, number, number]

/** The matrix that does `first` and then `second`. */
export function multiply(second: Matrix, first: Matrix): Matrix {
  const [a, b, c, d] = second
  const [[e, f]] = transform(second, [[first[4], first[5]]])
  const [p, q, r, s] = first
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, e, f]
}

export const transform = ([a, b, c, d, e, f]: Matrix, points: readonly Point[]): Point[] =>
  points.map(([x, y]) => [a * x + c * y + e, b * x + d * y + f])

export const corners = ([left, bottom, right, top]: Rectangle): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
]

export function boundsOf(points: readonly Point[]): Rectangle {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)]
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]
}

/** The part of a convex outline that lies inside a rectangle. */
export function clipTo(rectangle: Rectangle, outline: Point[]): Point[] {
  return rectangle.reduce((points, edge, side) => {
    const inside = (point: Point): number => (point[side % 2] - edge) * (side < 2 ? 1 : -1)
    return points.flatMap((from, index): Point[] => {
      const to = points[(index + 1) % points.length]
      const part = inside(from) / (inside(from) - inside(to))
      const crossing: Point = [from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])]
      return [...(inside(from) >= 0 ? [from] : []), ...(inside(from) * inside(to) < 0 ? [crossing] : [])]
    })
  }, outline)
}
