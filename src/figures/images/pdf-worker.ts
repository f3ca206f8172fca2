// A thread that reads PDF files with PDFium, so that one that hangs or runs out of memory can be stopped.
import {parentPort} from 'node:worker_threads'
import {PDFiumLibrary} from '@hyzyla/pdfium'
import {encodePixels} from './encode.js'
import {POINTS_PER_INCH} from './headers.js'
import type {Matrix, Rectangle} from './plane.js'

/** `matrix` leads from the page, with its lower left corner at (0, 0) and in TeX points, to pixels. */
export interface View {
  matrix: Matrix
  width: number
  height: number
  /** The pixels that may be painted. */
  clip: Rectangle
  /** Otherwise the ground is white, which keeps a figure legible on any page. */
  transparent?: boolean
}

export interface PdfAnswers {
  /** In TeX points. */
  measure: {pages: number; width: number; height: number}
  /** The bounds of what is not white, in pixels. Nothing for a blank view. */
  ink: {bounds?: Rectangle}
  render: {url: string}
}

export interface PdfRequest {
  task: keyof PdfAnswers
  bytes: Uint8Array
  /** From 1. */
  page: number
  view?: View
}

export type PdfReply = {answer: PdfAnswers[keyof PdfAnswers]} | {fault: string}

/** PDFium's C functions. The library's own classes cannot render through a matrix. */
type Pdfium = Record<`_FPDF${string}`, (...args: number[]) => number> & {
  HEAPU8: Uint8Array
  wasmExports: {malloc(size: number): number; free(pointer: number): void}
}

const PASSWORD_ERROR = 4
const RGBA_ORDER = 0x10
const WHITE = 0xffffffff
const TEX_POINTS = POINTS_PER_INCH / 72

class Fault extends Error {}

function answer(pdfium: Pdfium, {task, bytes, page: number, view}: PdfRequest): PdfAnswers[keyof PdfAnswers] {
  const undo: Array<() => void> = []
  function held(pointer: number, release: (pointer: number) => void, fault: () => string): number {
    if (!pointer) throw new Fault(fault())
    undo.unshift(() => release(pointer))
    return pointer
  }
  const tooLarge = (): string => 'it is too large'
  function stored(data: Uint8Array): number {
    const pointer = held(pdfium.wasmExports.malloc(data.length + 1), pdfium.wasmExports.free, tooLarge)
    pdfium.HEAPU8.set(data, pointer)
    return pointer
  }
  const floats = (numbers: number[]): number => stored(new Uint8Array(Float32Array.from(numbers).buffer))
  try {
    const document = held(
      pdfium._FPDF_LoadMemDocument(stored(bytes), bytes.length, 0),
      pdfium._FPDF_CloseDocument,
      () => (pdfium._FPDF_GetLastError() === PASSWORD_ERROR ? 'it needs a password' : 'it is damaged'),
    )
    const pages = pdfium._FPDF_GetPageCount(document)
    if (!(number >= 1 && number <= pages)) throw new Fault(`it has no page ${number}, only ${pages}`)
    const page = held(pdfium._FPDF_LoadPage(document, number - 1), pdfium._FPDF_ClosePage, () => 'it is damaged')
    const [width, height] = [pdfium._FPDF_GetPageWidth(page), pdfium._FPDF_GetPageHeight(page)].map(
      (side) => side * TEX_POINTS,
    )
    if (!view) return {pages, width, height}

    const bitmap = held(
      pdfium._FPDFBitmap_Create(view.width, view.height, view.transparent ? 1 : 0),
      pdfium._FPDFBitmap_Destroy,
      tooLarge,
    )
    pdfium._FPDFBitmap_FillRect(bitmap, 0, 0, view.width, view.height, view.transparent ? 0 : WHITE)
    // PDFium measures from the top of the page, in PostScript points.
    const [a, b, c, d, e, f] = view.matrix
    const matrix = [...[a, b, -c, -d].map((factor) => factor * TEX_POINTS), e + c * height, f + d * height]
    pdfium._FPDF_RenderPageBitmapWithMatrix(bitmap, page, floats(matrix), floats(view.clip), RGBA_ORDER)
    const start = pdfium._FPDFBitmap_GetBuffer(bitmap)
    const pixels = pdfium.HEAPU8.subarray(start, start + 4 * view.width * view.height)
    return task === 'ink'
      ? {bounds: inkOf(pixels, view.width)}
      : {url: encodePixels(pixels, view.width, view.height, view.transparent)}
  } finally {
    for (const release of undo) release()
  }
}

function inkOf(pixels: Uint8Array, width: number): Rectangle | undefined {
  let bounds: Rectangle | undefined
  for (let at = 0; at < pixels.length; at += 4) {
    if (Math.min(pixels[at], pixels[at + 1], pixels[at + 2]) > 245) continue
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)]
    bounds = bounds ? [Math.min(bounds[0], x), bounds[1], Math.max(bounds[2], x + 1), y + 1] : [x, y, x + 1, y + 1]
  }
  return bounds
}

const starting = PDFiumLibrary.init()
parentPort?.on('message', async (request: PdfRequest) => {
  const {module} = (await starting) as unknown as {module: Pdfium}
  try {
    parentPort?.postMessage({answer: answer(module, request)})
  } catch (error) {
    // After a crash PDFium's memory is not to be trusted, so the thread ends.
    if (!(error instanceof Fault)) throw error
    parentPort?.postMessage({fault: error.message})
  }
})
