import type {Root as MdastRoot} from 'mdast'
import type {Plugin} from 'unified'
import {toMdast} from '../to-mdast/index.js'
import {extendStringify} from '../to-mdast/to-markdown.js'
import type {LatexRemarkOptions} from '../to-mdast/types.js'
import type {Root} from '../tree/nodes.js'
import {announceHandlers} from './handled.js'

/** Turns the LaTeX tree into mdast, for remark plugins. */
export const latexRemark: Plugin<[(LatexRemarkOptions | null)?], Root, MdastRoot> = function (options) {
  announceHandlers(this, 'latexRemark', options ?? {})
  extendStringify(this)
  return (tree, file) => toMdast(tree, file, options ?? undefined)
}
