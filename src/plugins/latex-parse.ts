import type {Plugin, Processor} from 'unified'
import {catalogue} from '../packages/index.js'
import type {Root} from '../tree/nodes.js'
import {Converter, type LatexParseOptions} from './converter.js'
import {handledBy} from './handled.js'
import {parseFile} from './runs.js'

export type {LatexParseOptions}

/** Parses LaTeX, a whole document or a fragment, and evaluates its definitions. */
export const latexParse: Plugin<[(LatexParseOptions | null | undefined)?], string, Root> = function (
  this: Processor,
  options,
) {
  const converter = new Converter(catalogue, options ?? {}, () => handledBy(this))
  this.parser = (_text, file): Root => parseFile(converter, file)
}
