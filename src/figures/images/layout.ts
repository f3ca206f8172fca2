// Follows a placement as graphicx does. Lengths are TeX points, and y runs upward from the baseline.
import type {CropStep, PictureLength, PlacementStep, ResizeStep} from '../../tree/images.js'
import {boundsOf, clipTo, corners, type Matrix, multiply, type Point, type Rectangle, transform} from './plane.js'

export interface Layout {
  /** From the picture's own coordinates, which start at its lower left corner. */
  matrix: Matrix
  /** The room that TeX gives it. */
  box: Rectangle
  /** The outline of what clipping has left. */
  visible: Point[]
  /** How much of the line one point takes, where the size was given by the width of the line. */
  percentPerPoint?: number
}

export function layOut(width: number, height: number, depth: number, steps: readonly PlacementStep[]): Layout {
  const box: Rectangle = [0, -depth, width, height - depth]
  return steps.reduce(follow, {matrix: [1, 0, 0, 1, 0, -depth], box, visible: corners(box)})
}

function follow(layout: Layout, step: PlacementStep): Layout {
  if (step.kind === 'scale') return moved(layout, [step.x, 0, 0, step.y, 0, 0])
  if (step.kind === 'rotate') return rotated(layout, step.angle, step.origin ?? '')
  return step.kind === 'resize' ? resized(layout, step) : cropped(layout, step)
}

/** The new box starts at x = 0, as every box of TeX does. */
function moved(layout: Layout, change: Matrix): Layout {
  const [left] = boundsOf(transform(change, corners(layout.box)))
  const matrix = multiply([1, 0, 0, 1, -left, 0], change)
  return {
    ...layout,
    matrix: multiply(matrix, layout.matrix),
    box: boundsOf(transform(matrix, corners(layout.box))),
    visible: transform(matrix, layout.visible),
  }
}

function rotated(layout: Layout, angle: number, origin: string): Layout {
  const [, bottom, right, top] = layout.box
  let [x, y] = origin ? [right / 2, (bottom + top) / 2] : [0, 0]
  for (const letter of origin) {
    x = {l: 0, r: right}[letter] ?? x
    y = {t: top, b: bottom, B: 0}[letter] ?? y
  }
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => Number(ratio((angle * Math.PI) / 180).toFixed(9)))
  return moved(layout, [cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y])
}

function measure({box: [, bottom, right, top]}: Layout, length: PictureLength): number {
  return typeof length === 'number' ? length : length[0] + length[1] * right + length[2] * (top - bottom)
}

function resized(layout: Layout, step: ResizeStep): Layout {
  const [, bottom, right, top] = layout.box
  // A picture that hangs wholly below the baseline has no height to scale.
  const tall = step.total || top < 0.01 ? top - bottom : top
  const across = step.width && measure(layout, step.width) / right
  const up = step.height && measure(layout, step.height) / tall
  let [x, y] = [across || up || 1, up || across || 1]
  if (step.keepShape || step.bound) x = y = step.bound === 'min' ? Math.max(x, y) : Math.min(x, y)
  if (step.bound && (step.bound === 'max' ? x >= 1 : x <= 1)) return layout
  const [share, length] = x === across ? [step.widthShare, x * right] : [step.heightShare, y * tall]
  return {...moved(layout, [x, 0, 0, y, 0, 0]), percentPerPoint: share && share / length}
}

function cropped(layout: Layout, step: CropStep): Layout {
  const [, bottom, right, top] = layout.box
  const [a, b, c, d] = step.edges.map((edge) => measure(layout, edge))
  const box: Rectangle = step.kind === 'trim' ? [a, bottom + b, right - c, top - d] : [a, bottom + b, c, bottom + d]
  if (box[2] <= box[0] || box[3] <= box[1]) throw new RangeError(`its ${step.kind} leaves nothing of it`)
  const visible = step.clip ? clipTo(box, layout.visible) : layout.visible
  return moved({...layout, box, visible}, [1, 0, 0, 1, 0, bottom - box[1]])
}
