// Makes the picture that a layout describes.
import {type Layout, layOut} from './layout.js'
import type {PdfPage, WebPicture} from './load.js'
import type {View} from './pdf-worker.js'
import {boundsOf, corners, type Matrix, multiply, type Point, type Rectangle, transform} from './plane.js'

/** A point of TeX's is about 1.8 pixels of CSS, so this is enough for a screen with two and a half to each. */
const PIXELS_PER_POINT = 4.6
/** No page shows a picture wider than this on such a screen. */
const MAX_WIDTH = 2000
const MAX_PIXELS = 8_000_000

export interface Painting {
  /** Nothing where the file itself will do. */
  url: string | undefined
  /** What it covers. That is more than the layout's box where something that was trimmed is not clipped. */
  frame: Rectangle
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 0.002 * Math.max(Math.abs(a), Math.abs(b), 1)

const sizeOf = ([left, bottom, right, top]: Rectangle): Point => [right - left, top - bottom]

/** From a layout's coordinates to those of an image, which run down from the top of the frame. */
const intoFrame = ([left, , , top]: Rectangle, x: number, y = x): Matrix => [x, 0, 0, -y, -x * left, y * top]

export function paintWeb(picture: WebPicture, layout: Layout): Painting {
  const frame = boundsOf([...corners(layout.box), ...layout.visible])
  const [a, b, c, d] = layout.matrix
  const whole = boundsOf(transform(layout.matrix, corners([0, 0, picture.width, picture.height])))
  const isUncut = [frame, boundsOf(layout.visible)].every((part) =>
    part.every((edge, side) => isNear(edge, whole[side])),
  )
  const isPlain = a > 0 && isNear(a / d, 1) && b === 0 && c === 0 && isUncut
  return {frame, url: isPlain ? undefined : wrapInSvg(picture, layout, frame)}
}

/** An SVG image that holds the picture, which keeps all its pixels or its outlines. */
function wrapInSvg({width, height, dataUrl}: WebPicture, layout: Layout, frame: Rectangle): string {
  const list = (numbers: number[]): string => numbers.map((number) => Number(number.toPrecision(7))).join(' ')
  const [wide, high] = sizeOf(frame).map((side) => list([side]))
  const view = intoFrame(frame, 1)
  const matrix = multiply(view, multiply(layout.matrix, [1, 0, 0, -1, 0, height]))
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${wide}pt" height="${high}pt" viewBox="0 0 ${wide} ${high}">
<clipPath id="c"><polygon points="${list(transform(view, layout.visible).flat())}"/></clipPath>
<g clip-path="url(#c)"><image width="${list([width])}" height="${list([height])}" transform="matrix(${list(matrix)})" preserveAspectRatio="none" xlink:href="${dataUrl()}"/></g>
</svg>`
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`
}

function viewOf(layout: Layout, frame: Rectangle, density: number): View {
  const [wide, high] = sizeOf(frame)
  const scale = Math.min(density, MAX_WIDTH / wide, (8 * MAX_WIDTH) / high, Math.sqrt(MAX_PIXELS / (wide * high)))
  const [width, height] = [wide, high].map((side) => Math.max(1, Math.round(side * scale)))
  const toPixels = intoFrame(frame, width / wide, height / high)
  const clip = boundsOf(transform(toPixels, layout.visible))
  return {matrix: multiply(toPixels, layout.matrix), width, height, clip}
}

/** Authors often trim white margins and do not clip. Only ink outside the box makes the picture larger. */
async function inkFrame({pdf, page}: PdfPage, layout: Layout): Promise<Rectangle> {
  const {box} = layout
  const all = boundsOf([...corners(box), ...layout.visible])
  if (all.every((edge, side) => isNear(edge, box[side]))) return box
  const view = viewOf(layout, all, 600 / Math.max(...sizeOf(all)))
  const {bounds} = await pdf.ask('ink', page, view)
  if (!bounds) return box
  const [x, y] = [sizeOf(all)[0] / view.width, sizeOf(all)[1] / view.height]
  return boundsOf([...corners(box), ...transform([x, 0, 0, -y, all[0], all[3]], corners(bounds))])
}

export async function paintPdf(
  picture: PdfPage,
  layout: Layout,
  transparent = false,
): Promise<Painting & {url: string}> {
  const {pdf, page, width, height} = picture
  const [a, b, c, d] = layout.matrix
  if ((a === 0 && d === 0) || (b === 0 && c === 0)) {
    const frame = await inkFrame(picture, layout)
    // A part of the line is wider on the page than on paper, where the paper has two columns.
    const forLine = ((layout.percentPerPoint ?? 0) * MAX_WIDTH * 0.8) / 100
    const {url} = await pdf.ask('render', page, {
      ...viewOf(layout, frame, Math.max(PIXELS_PER_POINT, forLine)),
      transparent,
    })
    return {url, frame}
  }
  const upright = layOut(width, height, 0, [])
  const density = PIXELS_PER_POINT * Math.max(Math.hypot(a, b), Math.hypot(c, d))
  const {url} = await pdf.ask('render', page, viewOf(upright, upright.box, density))
  const turned = paintWeb({width, height, dataUrl: () => url}, layout)
  return {...turned, url: turned.url ?? url}
}
