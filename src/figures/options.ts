import type {LatexParseOptions} from '../plugins/converter.js'

export const ENGINES = ['builtin', 'none', 'pdflatex', 'lualatex', 'xelatex'] as const

/** The options that say which files may be read, and the limits, are by default those of the chain's `latexParse`. */
export interface LatexFiguresOptions extends Pick<LatexParseOptions, 'root' | 'searchPaths' | 'readFile' | 'limits'> {
  /** `builtin` by default. A TeX program draws what the built-in engine cannot. */
  draw?: (typeof ENGINES)[number]
  /** The folder that keeps drawn figures, or `false` to keep none. By default it is in the user's cache folder. */
  cache?: string | false
  /** Whether a terminal shows a progress bar, as it does by default. */
  progress?: boolean
}
