// Pictures for the drawing of a diagram to use.
import type {FigureRun} from '../run.js'
import {contextOf} from './context.js'
import {layOut} from './layout.js'
import {loadPicture, measurePage, type PdfPage} from './load.js'
import {paintPdf} from './paint.js'
import {PdfFile} from './pdf.js'

/** A `data:` URL, with the natural size in TeX points. */
export interface WholePicture {
  url: string
  width: number
  height: number
}

async function wholePage(page: PdfPage): Promise<WholePicture> {
  const {width, height} = page
  return {url: (await paintPdf(page, layOut(width, height, 0, []), true)).url, width, height}
}

/** An image file of any kind, by its name. Throws an error that says what is wrong with it. */
export async function pictureOfFile(name: string, run: FigureRun, page = 1): Promise<WholePicture> {
  const picture = await loadPicture(name, contextOf(run), page)
  return 'pdf' in picture ? wholePage(picture) : {url: picture.dataUrl(), width: picture.width, height: picture.height}
}

/** A page of a PDF, on a transparent ground. */
export async function pictureOfPdf(bytes: Uint8Array, run: FigureRun, page = 1): Promise<WholePicture> {
  return wholePage(await measurePage(new PdfFile(bytes, contextOf(run)), page))
}
