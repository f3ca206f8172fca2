// One picture in every format: 200 by 100 big points, in quarters of red and green above blue and black.
import jpeg from 'jpeg-js'
import {encodePixels} from '../../../src/figures/images/encode.js'

const QUARTERS = [
  [0, 50, [1, 0, 0]],
  [100, 50, [0, 1, 0]],
  [0, 0, [0, 0, 1]],
  [100, 0, [0, 0, 0]],
]

export const QUARTERS_PAGE = QUARTERS.map(([x, y, rgb]) => `${rgb.join(' ')} rg ${x} ${y} 100 50 re f`).join('\n')

/** A PDF with a page for each stream of drawing operators. */
export function pdf(pages = [QUARTERS_PAGE], entries = '/MediaBox [0 0 200 100]') {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${3 + 2 * at} 0 R`).join(' ')}] >>`,
    ...pages.flatMap((page, at) => [
      `<< /Type /Page /Parent 2 0 R ${entries} /Contents ${4 + 2 * at} 0 R >>`,
      `<< /Length ${page.length} >>\nstream\n${page}\nendstream`,
    ]),
  ]
  const body = objects.map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`).join('')
  return Buffer.from(`%PDF-1.4\n${body}trailer\n<< /Root 1 0 R >>\n%%EOF\n`)
}

const pixels = Uint8Array.from({length: 200 * 100 * 4}, (_, at) => {
  const [x, y] = [(at >> 2) % 200, Math.floor(at / 800)]
  return 255 * (QUARTERS[(x < 100 ? 0 : 1) + (y < 50 ? 0 : 2)][2][at % 4] ?? 1)
})

export const bytesOf = (url) => Buffer.from(url.split(',')[1], 'base64')

export const png = bytesOf(encodePixels(pixels, 200, 100))
export const jpg = jpeg.encode({data: pixels, width: 200, height: 100}, 95).data

/** The JPEG, with a camera's note that it is to be turned by a quarter. */
export const cameraJpg = Buffer.concat([
  jpg.subarray(0, 2),
  Buffer.from('ffe100224578696600004d4d002a000000080001011200030000000100060000' + '00000000', 'hex'),
  jpg.subarray(2),
])

export const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="200pt" height="100pt" viewBox="0 0 200 100">${QUARTERS.map(
  ([x, y, rgb]) =>
    `<rect x="${x}" y="${50 - y}" width="100" height="50" fill="rgb(${rgb.map((part) => 255 * part)})"/>`,
).join('')}</svg>`

export const eps = `%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 200 100\n${QUARTERS.map(
  ([x, y, rgb]) => `${rgb.join(' ')} setrgbcolor ${x} ${y} 100 50 rectfill`,
).join('\n')}\nshowpage\n`
