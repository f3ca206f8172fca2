// Reads an image file of any kind.
import type {ImageContext} from './context.js'
import {POINTS_PER_INCH, readHeader} from './headers.js'
import {PdfFile} from './pdf.js'
import {isPostScript, postScriptToPdf} from './postscript.js'

const MAX_FILE_BYTES = 100_000_000

/** Sizes are in TeX points. */
export interface WebPicture {
  width: number
  height: number
  /** A browser shows the file turned by a quarter, as its camera asks. */
  swapsSides?: boolean
  /** The picture as TeX sees it, as a `data:` URL. */
  dataUrl(): string
}

export interface PdfPage {
  width: number
  height: number
  pdf: PdfFile
  page: number
  pages: number
}

function readImageFile(url: string, {files}: ImageContext): Buffer {
  const found = files.find([url.replace(/%(?:25|23|3F|3A)/g, decodeURIComponent)])
  if (!found) throw new Error('it is not found')
  const bytes = files.bytes(found, MAX_FILE_BYTES)
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

export async function measurePage(pdf: PdfFile, page: number): Promise<PdfPage> {
  return {...(await pdf.ask('measure', page)), pdf, page}
}

/** `url` is an image node's. Throws an error that says what is wrong with the file. */
export async function loadPicture(url: string, context: ImageContext, page = 1): Promise<WebPicture | PdfPage> {
  const bytes = readImageFile(url, context)
  if (isPostScript(bytes)) return measurePage(new PdfFile(await postScriptToPdf(bytes, context), context), 1)
  const header = readHeader(bytes)
  if (!header) {
    if (bytes.subarray(0, 1024).includes('%PDF-')) return measurePage(new PdfFile(bytes, context), page)
    throw new Error(
      /\.tiff?$/i.test(url) ? 'it is a TIFF file; put a PNG file of the same name beside it' : 'it is damaged',
    )
  }
  const {type, width, height, orientation} = header
  function dataUrl(): string {
    const upright = Buffer.from(bytes)
    if (orientation) upright.set(orientation.littleEndian ? [1, 0] : [0, 1], orientation.offset)
    return `data:${type};base64,${upright.toString('base64')}`
  }
  return {width, height, swapsSides: orientation?.swapsSides, dataUrl}
}

/** The natural width of a PDF or EPS file that has a twin, if it can be read. */
export async function originalWidth(url: string, context: ImageContext): Promise<number | undefined> {
  try {
    const bytes = readImageFile(url, context)
    if (!isPostScript(bytes)) return (await loadPicture(url, context)).width
    const [, left, right] = /%%BoundingBox: *(-?[\d.]+) +\S+ +(-?[\d.]+)/.exec(bytes.toString('latin1')) ?? []
    return ((Number(right) - Number(left)) * POINTS_PER_INCH) / 72
  } catch {
    // The twin is shown at its own size.
    return undefined
  }
}
