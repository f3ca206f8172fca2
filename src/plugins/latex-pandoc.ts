import type {Plugin} from 'unified'
import {stringify, toPandoc} from '../to-pandoc/index.js'
import type {LatexPandocOptions} from '../to-pandoc/types.js'
import type {Root} from '../tree/nodes.js'

/** Compiles the LaTeX tree to Pandoc's JSON. */
export const latexPandoc: Plugin<[(LatexPandocOptions | null)?], Root, string> = function (options) {
  const apiVersion = options?.apiVersion ?? '1.23'
  if (apiVersion !== '1.22' && apiVersion !== '1.23') {
    throw new TypeError(`Cannot write Pandoc's API ${JSON.stringify(apiVersion)}: apiVersion must be '1.22' or '1.23'`)
  }
  const shift = options?.shiftHeadings ?? 0
  if (shift !== 'auto' && !Number.isInteger(shift))
    throw new TypeError(`shiftHeadings must be a whole number or 'auto', not ${JSON.stringify(shift)}`)
  if (typeof (options?.writer ?? '') !== 'string')
    throw new TypeError("writer must be the name of one of Pandoc's formats, such as 'html'")
  this.compiler = (tree, file) => stringify(toPandoc(tree as Root, file, options ?? {}))
}
