// The steps of `latexFigures`. Each is loaded only for a document that needs it.
import type {VFile} from 'vfile'
import {pictureOf} from '../tree/images.js'
import type {Content, Root} from '../tree/nodes.js'
import {typesetArguments} from '../tree/typeset-arguments.js'
import type {LatexFiguresOptions} from './options.js'

const holds = (node: Root | Content, test: (node: Root | Content) => boolean): boolean =>
  test(node) ||
  ('children' in node && node.children.some((child) => holds(child, test))) ||
  typesetArguments(node).some((child) => holds(child, test))

export const needsDrawing = (tree: Root, {draw}: LatexFiguresOptions): boolean =>
  draw !== 'none' && holds(tree, (node) => node.type === 'diagram' && !node.image && !('children' in node))

export async function showFigures(tree: Root, file: VFile, options: LatexFiguresOptions): Promise<void> {
  const draws = needsDrawing(tree, options)
  const places = holds(tree, (node) => node.type !== 'root' && pictureOf(node)?.placement !== undefined)
  if (!draws && !places) return
  const run = new (await import('./run.js')).FigureRun(file, options)
  if (draws) await (await import('./diagrams.js')).drawDiagrams(tree, run)
  if (places) await (await import('./images/index.js')).showImages(tree, run)
  run.finish()
}
