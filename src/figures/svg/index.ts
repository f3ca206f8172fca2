// From TeX's DVI file to an SVG picture whose text is outlines.
import type {Embedded, Picture} from '../outcome.js'
import {sourceOf} from './ascii-fonts.js'
import {Canvas, POINT} from './canvas.js'
import {BLACK, colorOf} from './colors.js'
import {readDvi} from './dvi.js'
import type {Fonts} from './fonts.js'
import {Box, type Point} from './geometry.js'
import {numbersIn} from './shadings.js'
import {Words} from './words.js'

/** Round the ink, so that a browser cuts off none of its edge. */
const MARGIN = 0.4

/**
 * The page must start with `\special{box WIDTH HEIGHT DEPTH}` at the left end of its baseline.
 * `marks` gets the places of pgf's marks.
 */
export function toPicture(dvi: Buffer, fonts: Fonts, images: readonly Embedded[], marks: Map<string, Point>): Picture {
  const canvas = new Canvas(images)
  const words = new Words()
  const colors = [BLACK]
  let origin: Point = [0, 0]
  let box: Box | undefined
  const onPage = (h: number, v: number): Point => [(h - origin[0]) / POINT, (origin[1] - v) / POINT]

  function special(text: string, h: number, v: number): void {
    if (text.startsWith('draw ')) {
      if (text.includes('restore')) words.separate()
      for (const step of text.slice(5).split(';')) canvas.run(step.trim(), onPage(h, v))
    } else if (text.startsWith('color ')) {
      if (!text.startsWith('color push') && colors.length > 1) colors.pop()
      if (!text.startsWith('color pop')) colors.push(colorOf(numbersIn(text)))
      canvas.setColor(colors[colors.length - 1])
    } else if (/^mark \w+$/.test(text)) marks.set(text.slice(5), canvas.placeOf(onPage(h, v)))
    else if (text.startsWith('box ') && !box) {
      const [width, height, depth] = numbersIn(text).map((length) => length / POINT)
      origin = [h, v]
      box = new Box(0, -height, width, depth)
    } else
      throw new Error(
        `It uses \\special{${text.slice(0, 30).replace(/[^\w :=]/g, ' ')}…}, which is left to a TeX of your own`,
      )
  }

  readDvi(dvi, {
    special,
    rule: (h, v, width, height) => canvas.rule(onPage(h, v), width / POINT, height / POINT),
    character(font, size, code, h, v) {
      const width = Math.round(fonts.width(font, code) * size)
      canvas.glyph(fonts.glyph(font, code), size / POINT, onPage(h, v))
      words.add(...sourceOf(font, code), onPage(h, v), size / POINT, width / POINT)
      return width
    },
  })
  canvas.finish()
  const {sheet, monochrome} = canvas
  const {left, top, right, bottom} = sheet.ink
  // TeX lets a picture draw outside its box.
  const frame = new Box(left - MARGIN, top - MARGIN, right + MARGIN, bottom + MARGIN)
  const isOverlay = box !== undefined && box.right === 0 && box.top === box.bottom
  if (box && !isOverlay) frame.add(box)
  if (frame.isEmpty) frame.add(new Box(0, 0, 0, 0))
  const [width, height] = [frame.right - frame.left, frame.bottom - frame.top]
  const url = `data:image/svg+xml;base64,${Buffer.from(sheet.toSvg(frame)).toString('base64')}`
  return {
    url,
    width,
    height,
    depth: isOverlay ? Math.max(0, Math.min(height, frame.bottom)) : frame.bottom,
    monochrome,
    words: `${words}`,
  }
}
