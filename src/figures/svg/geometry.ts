export type Point = readonly [number, number]
/** `[a, b, c, d, e, f]`, as in SVG and PDF. */
export type Matrix = readonly number[]

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y]
export const scaling = (x: number, y: number): Matrix => [x, 0, 0, y, 0, 0]

/** The last one is applied first. */
export function compose(...matrices: Matrix[]): Matrix {
  return matrices.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ])
}

export const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [a * x + c * y + e, b * x + d * y + f]

/** How much it scales lengths, if it scales all directions alike. */
export function uniformScale([a, b, c, d]: Matrix): number | undefined {
  const scale = Math.hypot(a, b)
  return Math.abs(scale - Math.hypot(c, d)) + Math.abs(a * c + b * d) < 0.002 * scale ? scale : undefined
}

export const round = (value: number, digits = 2): number => (Number.isFinite(value) ? Number(value.toFixed(digits)) : 0)

export const printMatrix = (matrix: Matrix): string =>
  `matrix(${matrix.map((value, index) => round(value, index < 4 ? 6 : 2)).join(' ')})`

export class Box {
  constructor(
    public left = Infinity,
    public top = Infinity,
    public right = -Infinity,
    public bottom = -Infinity,
  ) {}

  static around(points: Point[], margin = 0): Box {
    const box = new Box()
    for (const [x, y] of points) box.add(new Box(x - margin, y - margin, x + margin, y + margin))
    return box
  }

  get isEmpty(): boolean {
    return !(this.left <= this.right && this.top <= this.bottom)
  }

  add(other: Box): void {
    if (other.isEmpty) return
    this.left = Math.min(this.left, other.left)
    this.top = Math.min(this.top, other.top)
    this.right = Math.max(this.right, other.right)
    this.bottom = Math.max(this.bottom, other.bottom)
  }

  within(other: Box | undefined): Box {
    if (!other) return this
    const {max, min} = Math
    return new Box(
      max(this.left, other.left),
      max(this.top, other.top),
      min(this.right, other.right),
      min(this.bottom, other.bottom),
    )
  }
}

export interface Segment {
  command: 'M' | 'L' | 'C' | 'Z'
  points: Point[]
}

export function rectangle(x: number, y: number, width: number, height: number): Segment[] {
  const corners: Point[] = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]
  return [
    ...corners.map((point, index): Segment => ({command: index ? 'L' : 'M', points: [point]})),
    {command: 'Z', points: []},
  ]
}

export const transformPath = (path: Segment[], matrix: Matrix): Segment[] =>
  path.map(({command, points}) => ({command, points: points.map((point) => apply(matrix, point))}))

export const printPath = (path: Segment[], digits = 2): string =>
  path
    .map(
      ({command, points}) =>
        command +
        points
          .flat()
          .map((value) => round(value, digits))
          .join(' '),
    )
    .join('')

const CURVE_STEPS = Array.from({length: 17}, (_, index) => index / 16)

/** Points on the path itself: the control points of a curve may lie far from it. */
export function pointsOn(path: Segment[]): Point[] {
  let last: Point = [0, 0]
  return path.flatMap(({command, points}) => {
    const start = last
    last = points.at(-1) ?? last
    if (command === 'M') return []
    if (command !== 'C') return [start, last]
    const along = (t: number, axis: number): number =>
      (1 - t) ** 3 * start[axis] +
      3 * t * (1 - t) * ((1 - t) * points[0][axis] + t * points[1][axis]) +
      t ** 3 * last[axis]
    return CURVE_STEPS.map((t): Point => [along(t, 0), along(t, 1)])
  })
}
