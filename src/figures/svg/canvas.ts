// Carries out the steps of `tex/driver.ts`, with the graphics state that PDF has, so that pictures come out as pdfTeX's do.
import type {Embedded} from '../outcome.js'
import {areaBetween} from './between.js'
import {BLACK, colorOf, WHITE} from './colors.js'
import type {Glyph} from './fonts.js'
import {
  apply,
  Box,
  compose,
  type Matrix,
  type Point,
  pointsOn,
  printMatrix,
  printPath,
  rectangle,
  round,
  type Segment,
  scaling,
  transformPath,
  translation,
  uniformScale,
} from './geometry.js'
import {gradient, numbersIn} from './shadings.js'
import {Sheet} from './sheet.js'

export const POINT = 65536

const INITIAL = {
  /** From the page, where y goes up, to the SVG. */
  matrix: scaling(1, -1),
  fill: BLACK,
  stroke: BLACK,
  fillOpacity: 1,
  strokeOpacity: 1,
  width: 1,
  cap: 0,
  join: 0,
  miter: 10,
  /** The phase, then the lengths. */
  dash: [0],
  blend: '',
  clip: undefined as Box | undefined,
  /** How many `g` elements end with this state. */
  groups: 0,
}

const BLENDS =
  /^(?:multiply|screen|overlay|darken|lighten|color(?:-dodge|-burn)?|(?:hard|soft)-light|difference|exclusion|hue|saturation|luminosity)$/
const attribute = (name: string, value: string | number, usual: string | number): string =>
  value === usual ? '' : ` ${name}="${value}"`

export class Canvas {
  readonly sheet = new Sheet()
  /** Whether all that it shows is black, or white to hide something. */
  monochrome = true
  private state = {...INITIAL}
  private readonly saved: Array<typeof INITIAL> = []
  private path: Segment[] = []
  private clipsNext = false
  private hidden = 0
  private tile: number[] = []
  private writeBehind: ((markup: string) => void) | undefined
  /** Set while the next path is to be filled between its curves: the corners to clip it to, if any. */
  private between: number[] | undefined

  constructor(private readonly images: readonly Embedded[]) {}

  /** Runs one step with its origin `at` a point of the page. */
  run(step: string, at: Point): void {
    const [word] = step.split(' ', 1)
    const values = numbersIn(step)
    const lengths = values.map((value) => value / POINT)
    const local = (): Matrix => compose(this.state.matrix, translation(...at))
    switch (word) {
      case 'M':
      case 'L':
      case 'C':
      case 'Z': {
        const points = lengths.flatMap((x, index): Point[] => (index % 2 ? [] : [[x, lengths[index + 1]]]))
        this.path.push({command: word, points})
        break
      }
      case 'rectangle':
        this.path.push(...rectangle(lengths[0], lengths[1], lengths[2], lengths[3]))
        break
      case 'clip':
        this.clipsNext = true
        break
      case 'behind':
        this.writeBehind = this.sheet.reserve()
        break
      case 'between':
        this.between = lengths
        break
      case 'paint':
        if (this.between) this.path = areaBetween(this.path)
        this.paint(local(), values[0] > 0, values[1] > 0, values[2] > 0)
        break
      case 'transform':
        this.state.matrix = compose(
          local(),
          [...values.slice(0, 4), lengths[4], lengths[5]],
          translation(-at[0], -at[1]),
        )
        break
      case 'shade':
        this.shade(local(), lengths, values[2], step)
        break
      case 'image':
        this.image(local(), values)
        break
      case 'tile':
        this.tile = [...lengths.slice(0, 6), ...values.slice(6, 10), ...lengths.slice(10)]
        this.openLayer({matrix: translation(-at[0], -at[1]), fill: this.state.fill, stroke: this.state.fill})
        break
      case 'blend':
        this.state.blend = BLENDS.exec(step.slice(6).trim().replace(' ', '-'))?.[0] ?? ''
        break
      default:
        this.change(word, values, lengths)
    }
  }

  private change(word: string, values: number[], lengths: number[]): void {
    const {state} = this
    if (word === 'fill' || word === 'stroke') state[word] = colorOf(values)
    else if (
      word === 'fillOpacity' ||
      word === 'strokeOpacity' ||
      word === 'cap' ||
      word === 'join' ||
      word === 'miter'
    )
      state[word] = values[0] ?? 1
    else if (word === 'width') state.width = lengths[0]
    else if (word === 'dash') state.dash = lengths
    else if (word === 'hide') this.hidden += values[0]
    else if (word === 'save') this.save()
    else if (word === 'restore') this.restore()
    else if (word === 'endTile') this.endTile()
    else if (word === 'mask') this.openLayer({matrix: state.matrix})
    else if (word === 'endMask') {
      const id = this.sheet.define(
        'mask',
        `maskUnits="userSpaceOnUse" x="-5000" y="-5000" width="10000" height="10000">${this.closeLayer()}`,
      )
      this.openGroup(`mask="url(#${id})"`)
    } else if (word === 'group') {
      this.openGroup(`opacity="${state.fillOpacity}" style="isolation:isolate"`)
      Object.assign(state, {fillOpacity: 1, strokeOpacity: 1})
    } else if (word)
      throw new Error('It uses a feature of the output format that is not drawn here, such as an animation')
  }

  /** Where a point of the page ends up, with y going up. */
  placeOf(at: Point): Point {
    const [x, y] = apply(this.state.matrix, at)
    return [x, -y]
  }

  setColor(color: string): void {
    this.state.fill = this.state.stroke = color
  }

  /** Ends what is still open. */
  finish(): void {
    while (this.saved.length > 0) this.restore()
    this.sheet.write('</g>'.repeat(this.state.groups))
  }

  private save(): void {
    this.saved.push(this.state)
    this.state = {...this.state, groups: 0}
  }

  private restore(): void {
    const earlier = this.saved.pop()
    if (!earlier) return
    this.sheet.write('</g>'.repeat(this.state.groups))
    this.state = earlier
  }

  private openGroup(attributes: string): void {
    this.sheet.write(`<g ${attributes}>`)
    this.state.groups++
  }

  private openLayer(state: Partial<typeof INITIAL>): void {
    this.save()
    this.state = {...INITIAL, ...state}
    this.sheet.openLayer()
  }

  private closeLayer(): string {
    this.restore()
    return this.sheet.closeLayer()
  }

  /** SVG cuts a tile off at its step, where PDF lets tiles overlap, so the neighbours are drawn into it. */
  private endTile(): void {
    const [left, bottom, right, top, across, up, ...matrix] = this.tile
    const {sheet} = this
    const color = this.state.fill
    const clip = sheet.define(
      'clipPath',
      `><path d="${printPath(rectangle(left, bottom, right - left, top - bottom))}"/>`,
    )
    const cell = sheet.define('g', `clip-path="url(#${clip})">${this.closeLayer()}`)
    const shifts = (size: number, step: number): number[] =>
      Array.from({length: Math.min(4, Math.ceil(size / step))}, (_, index) => round(-index * step, 3))
    const copies = shifts(right - left, across).flatMap((x) =>
      shifts(top - bottom, up).map((y) => `<use xlink:href="#${cell}" x="${x}" y="${y}"/>`),
    )
    const [x, y, width, height] = [left, bottom, across, up].map((length) => round(length, 3))
    const placing = `patternTransform="${printMatrix(compose(INITIAL.matrix, matrix))}" viewBox="${x} ${y} ${width} ${height}"`
    const id = sheet.define(
      'pattern',
      `patternUnits="userSpaceOnUse" x="${x}" y="${y}" width="${width}" height="${height}" ${placing}>${copies.join('')}`,
    )
    this.monochrome &&= color === BLACK
    this.state.fill = `url(#${id})`
  }

  private draw(element: string, box: Box, color: string): void {
    if (this.hidden > 0) return
    const {blend, clip} = this.state
    const markup = `<${element}${blend && ` style="mix-blend-mode:${blend}"`}/>`
    if (this.between && this.writeBehind) this.writeBehind(markup)
    else this.sheet.write(markup)
    if (this.sheet.isNested) return
    if (color !== WHITE) this.sheet.ink.add(box.within(clip))
    this.monochrome &&= color === BLACK || color === WHITE || color.startsWith('url')
  }

  private get fillAttributes(): string {
    return attribute('fill', this.state.fill, BLACK) + attribute('fill-opacity', this.state.fillOpacity, 1)
  }

  private paint(matrix: Matrix, fills: boolean, strokes: boolean, evenOdd: boolean): void {
    const {path, state} = this
    const placed = transformPath(path, matrix)
    const [data, points] = [printPath(placed), pointsOn(placed)]
    const rule = evenOdd ? 'evenodd' : 'nonzero'
    if (fills && data)
      this.draw(
        `path d="${data}"${this.fillAttributes}${attribute('fill-rule', rule, 'nonzero')}${this.softClip(matrix)}`,
        Box.around(points),
        state.fill,
      )
    if (strokes && data) {
      const scale = uniformScale(matrix)
      const shape = scale ? `d="${data}"` : `d="${printPath(path, 3)}" transform="${printMatrix(matrix)}"`
      this.draw(
        `path ${shape}${this.strokeAttributes(scale ?? 1)}${this.softClip(matrix)}`,
        Box.around(points, (state.width * (scale ?? 1)) / 2),
        state.stroke,
      )
    }
    if (this.clipsNext) this.clip(data, Box.around(points), rule)
    this.path = []
    this.clipsNext = false
    this.between = undefined
  }

  private softClip(matrix: Matrix): string {
    if (!this.between?.length) return ''
    const [left, bottom, right, top] = this.between
    const frame = printPath(transformPath(rectangle(left, bottom, right - left, top - bottom), matrix))
    return ` clip-path="url(#${this.sheet.define('clipPath', `><path d="${frame}"/>`)})"`
  }

  private clip(data: string, box: Box, rule = 'nonzero'): void {
    const id = this.sheet.define('clipPath', `><path d="${data}"${attribute('clip-rule', rule, 'nonzero')}/>`)
    this.openGroup(`clip-path="url(#${id})"`)
    this.state.clip = box.within(this.state.clip)
  }

  private strokeAttributes(scale: number): string {
    const {stroke, strokeOpacity, width, cap, join, miter, dash} = this.state
    const [phase, ...dashes] = dash.map((length) => round(length * scale, 3))
    return [
      // In PDF a width of zero is the thinnest line that shows.
      ` fill="none" stroke="${stroke}" stroke-width="${round(width * scale, 3) || 0.15}"`,
      attribute('stroke-opacity', strokeOpacity, 1),
      attribute('stroke-linecap', ['butt', 'round', 'square'][cap], 'butt'),
      attribute('stroke-linejoin', ['miter', 'round', 'bevel'][join], 'miter'),
      attribute('stroke-miterlimit', miter, 10),
      attribute('stroke-dasharray', dashes.join(' '), ''),
      attribute('stroke-dashoffset', phase, 0),
    ].join('')
  }

  private shade(matrix: Matrix, [width, height, , ...focus]: number[], direction: number, ranges: string): void {
    const id = this.sheet.define(...gradient(width, height, direction, focus, ranges))
    const box = rectangle(-width / 2, -height / 2, width, height)
    const shape = direction === 2 ? `circle r="${round(width / 2)}"` : `path d="${printPath(box)}"`
    const paint = `fill="url(#${id})"${attribute('fill-opacity', this.state.fillOpacity, 1)}`
    this.draw(
      `${shape} transform="${printMatrix(matrix)}" ${paint}`,
      Box.around(pointsOn(transformPath(box, matrix))),
      '',
    )
  }

  private image(matrix: Matrix, [index, clips, wanted, wantedHeight, left, bottom, right, top]: number[]): void {
    const image = this.images[index]
    if (!image) return
    const frame = transformPath(rectangle(0, 0, wanted / POINT, wantedHeight / POINT), matrix)
    const scale = scaling(wanted / POINT / (right - left), wantedHeight / POINT / (top - bottom))
    const placing = printMatrix(compose(matrix, scale, translation(-left, image.height - bottom), scaling(1, -1)))
    const size = `width="${round(image.width)}" height="${round(image.height)}" preserveAspectRatio="none"`
    const id = this.sheet.define('image', `${size} xlink:href="${image.url}">`)
    this.save()
    if (clips) this.clip(printPath(frame), Box.around(pointsOn(frame)))
    this.draw(
      `use xlink:href="#${id}" transform="${placing}"${attribute('opacity', this.state.fillOpacity, 1)}`,
      Box.around(pointsOn(frame)),
      '',
    )
    this.restore()
  }

  /** A rule of TeX's, such as the line of a fraction. */
  rule([x, y]: Point, width: number, height: number): void {
    const path = transformPath(rectangle(x, y, width, height), this.state.matrix)
    this.draw(`path d="${printPath(path)}"${this.fillAttributes}`, Box.around(pointsOn(path)), this.state.fill)
  }

  glyph({outline, box}: Glyph, size: number, at: Point): void {
    const matrix = compose(this.state.matrix, translation(...at), scaling(size / 1000, size / 1000))
    const corners = pointsOn(
      transformPath(rectangle(box.left, box.top, box.right - box.left, box.bottom - box.top), matrix),
    )
    if (outline) {
      const id = this.sheet.define('path', `d="${outline}">`)
      this.draw(
        `use xlink:href="#${id}" transform="${printMatrix(matrix)}"${this.fillAttributes}`,
        Box.around(corners),
        this.state.fill,
      )
    }
  }
}
