import type {Root as HastRoot} from 'hast'
import type {Plugin} from 'unified'
import {toHast} from '../to-hast/index.js'
import type {LatexRehypeOptions} from '../to-hast/types.js'
import type {Root} from '../tree/nodes.js'
import {announceHandlers} from './handled.js'

/** Turns the LaTeX tree into hast, for rehype plugins. */
export const latexRehype: Plugin<[(LatexRehypeOptions | null)?], Root, HastRoot> = function (options) {
  announceHandlers(this, 'latexRehype', options ?? {})
  return (tree, file) => toHast(tree, file, options ?? undefined)
}
