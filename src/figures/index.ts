// The entry `unified-xparse/figures`.

import type {Plugin, Processor} from 'unified'
import {latexParse} from '../plugins/latex-parse.js'
import {latexParse as lazyParse} from '../plugins/lazy/index.js'
import type {Root} from '../tree/nodes.js'
import {ENGINES, type LatexFiguresOptions} from './options.js'
import {showFigures} from './show.js'

export type {DiagramContext, DiagramImage} from '../tree/diagrams.js'
export type {LatexFiguresOptions}

const PARSERS: unknown[] = [latexParse, lazyParse]

/** Draws diagrams, and turns image files into ones that a browser shows. */
export const latexFigures: Plugin<[(LatexFiguresOptions | null)?], Root, Root> = function (this: Processor, options) {
  if (options?.draw !== undefined && !ENGINES.includes(options.draw))
    throw new TypeError(`The option draw takes one of ${ENGINES.join(', ')}, not "${options.draw}"`)
  const parser = this.attachers.find(([plugin]) => PARSERS.includes(plugin))
  const {root, searchPaths, readFile, limits}: LatexFiguresOptions = parser?.[1] ?? {}
  return async (tree, file) => {
    await showFigures(tree, file, {root, searchPaths, readFile, limits, ...options})
    return tree
  }
}
