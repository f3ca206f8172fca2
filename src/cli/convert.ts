import {resolve} from 'node:path'
import type {VFile} from 'vfile'
import {showFigures} from '../figures/show.js'
import {decodeSource} from '../plugins/files.js'
import {createReader} from '../sites/pipeline.js'
import {formatMessages, severity} from '../sites/report.js'
import {createWriter} from './formats.js'
import type {Options} from './options.js'

/** A converted document. */
export interface Page {
  /** Absolute; undefined for standard input. */
  source: string | undefined
  content: string
  /** The other files that it was made from. */
  reads: string[]
  /** Its messages, ready to print. */
  report: string
  hasMessages: boolean
  failed: boolean
}

/** Throws for a file that is not text. */
export type Convert = (file: VFile) => Promise<Page>

export async function createConverter(options: Options, color: boolean, folder?: string): Promise<Convert> {
  const {root, searchPaths, limits, draw, cache, quiet, strict} = options
  const read = createReader({preambleFile: options.preamble, latexParse: {root, searchPaths, limits}})
  const write = await createWriter(options, folder)
  return async (file) => {
    decodeSource(file.value.slice(0, 8192), file.basename ?? 'standard input')
    const tree = read(file)
    await showFigures(tree, file, {root, searchPaths, limits, draw, cache, progress: !quiet})
    const content = await write(tree, file)
    const failing = strict ? ['error', 'warning'] : ['error']
    return {
      source: file.path ? resolve(file.path) : undefined,
      content,
      reads: (file.data.latex?.files ?? []).map((path) => resolve(path)),
      // Under `--strict` a warning is an error, so `--quiet` shows it.
      report: formatMessages(file, {color, quiet: quiet && !strict}),
      hasMessages: file.messages.length > 0,
      failed: file.messages.some((message) => failing.includes(severity(message))),
    }
  }
}
