// The steps of `latexFigures`. Each is loaded only for a document that needs it.
import type {VFile} from 'vfile'
import {type Picture, picturesIn} from '../tree/images.js'
import type {Root} from '../tree/nodes.js'
import type {LatexFiguresOptions} from './options.js'

const awaitsDrawing = (picture: Picture): boolean =>
  picture.type === 'diagram' && !picture.image && !('children' in picture)

export const needsDrawing = (tree: Root, {draw}: LatexFiguresOptions): boolean =>
  draw !== 'none' && picturesIn(tree.children, true).some(awaitsDrawing)

export async function showFigures(tree: Root, file: VFile, options: LatexFiguresOptions): Promise<void> {
  const pictures = picturesIn(tree.children, true)
  const draws = options.draw !== 'none' && pictures.some(awaitsDrawing)
  const places = pictures.some(({placement}) => placement !== undefined)
  if (!draws && !places) return
  const run = new (await import('./run.js')).FigureRun(file, options)
  if (draws) await (await import('./diagrams.js')).drawDiagrams(tree, run)
  if (places) await (await import('./images/index.js')).showImages(tree, run)
  run.finish()
}
