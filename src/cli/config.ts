import type {PluggableList} from 'unified'
import type {WriterOptions} from '../sites/pipeline.js'
import type {Options} from './options.js'

/** How documents are converted: the flags, together with the files of `--config` and `--css`. */
export interface Config extends WriterOptions {
  /** These run on the LaTeX tree, for every format. */
  latexPlugins?: PluggableList
  css: string
  /** The files that it was read from. */
  reads: string[]
}

export async function configOf(options: Options): Promise<Config> {
  const {root, searchPaths, texmf, limits, math, preamble} = options
  const config = {latexParse: {root, searchPaths, texmf, limits}, preambleFile: preamble, math, css: '', reads: []}
  if (options.config === undefined && options.css.length === 0) return config
  return (await import('./own-look.js')).withOwnLook(config, options)
}
