import type {BinaryFiles} from '../../plugins/files.js'
import type {Cache} from '../cache.js'
import type {FigureRun} from '../run.js'

export interface ImageContext {
  files: BinaryFiles
  cache: Cache
  /** Whether the user lets us run Ghostscript. */
  ghostscript: boolean
  /** The milliseconds that one picture may take. */
  pictureTime: number
  /** When the document's time is up, by `Date.now()`. */
  deadline: number
}

export function contextOf({files, cache, options: {draw = 'builtin'}, limits}: FigureRun): ImageContext {
  const ghostscript = draw !== 'builtin' && draw !== 'none'
  return {files, cache, ghostscript, pictureTime: limits.pictureTime, deadline: Date.now() + limits.drawingTime}
}

/** The milliseconds that the next picture may take. */
export function timeLeft({pictureTime, deadline}: ImageContext): number {
  const left = deadline - Date.now()
  if (left <= 0) throw new Error("the document's time for pictures is used up")
  return Math.ceil(Math.min(pictureTime, left, 2 ** 31 - 1))
}
