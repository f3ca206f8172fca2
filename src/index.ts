import type {Limits as AllLimits} from './tex/limits.js'

export {latexPandoc} from './plugins/latex-pandoc.js'
export {type LatexParseOptions, latexParse} from './plugins/latex-parse.js'
export {latexRehype} from './plugins/latex-rehype.js'
export {latexRemark} from './plugins/latex-remark.js'
export {type RemarkLatexOptions, remarkLatex} from './plugins/remark-latex.js'
export type {HeadingData, LatexData} from './plugins/report.js'
export type {HastHandler, HastState, LatexRehypeOptions} from './to-hast/types.js'
export type {LatexRemarkOptions, MdastHandler, MdastState} from './to-mdast/types.js'
export type {LatexPandocOptions} from './to-pandoc/types.js'
export type {DrawnEnvironment} from './tree/calls.js'
export type * from './tree/nodes.js'

/** The limits on drawing are optional, since only `latexFigures` reads them. */
export type Limits = Omit<AllLimits, 'pictureTime' | 'drawingTime'> & Partial<AllLimits>
