// The entry `unified-xparse/lazy`: a parser for browsers, which fetches the rarer packages only if a document needs one.
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {type Root, TREE_VERSION} from '../../tree/nodes.js'
import {Converter, type LatexParseOptions} from '../converter.js'
import {handledBy} from '../handled.js'
import {parseFile} from '../runs.js'
import {LazyCatalogue, NotLoaded} from './catalogue.js'

const REASON = 'This document needs packages that are not loaded yet; await process or run, which load them'

const catalogue = new LazyCatalogue()

/** As the main entry's `latexParse`, for a processor that is awaited. */
export const latexParse: Plugin<[(LatexParseOptions | null | undefined)?], string, Root> = function (
  this: Processor,
  options,
) {
  const converter = new Converter(catalogue, options ?? {}, () => handledBy(this))
  /** A parser cannot wait, so it gives an empty tree, for which the plugin's transformer then gives the real one. */
  const waiting = new WeakMap<object, () => Promise<Root>>()

  function postpone(file: VFile): Root {
    const message = file.message(REASON, {ruleId: 'not-loaded', source: 'unified-xparse'})
    message.fatal = true
    const empty: Root = {type: 'root', version: TREE_VERSION, meta: {}, children: []}
    waiting.set(empty, async () => {
      await catalogue.load()
      file.messages = file.messages.filter((other) => other !== message)
      return parseFile(converter, file)
    })
    return empty
  }

  this.parser = (_text, file): Root => {
    try {
      return parseFile(converter, file)
    } catch (error) {
      if (error instanceof NotLoaded) return postpone(file)
      throw error
    }
  }
  // unified's types know no plugin that is both a parser and a transformer.
  return ((tree: Root) => waiting.get(tree)?.()) as never
}
