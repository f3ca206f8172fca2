import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Document} from '../latex/core/document.js'
import {labelRuns, needsAnotherRun} from '../latex/core/labels.js'
import {startFragment} from '../latex/core/lifecycle.js'
import {type Decoded, FileError} from '../tex/files.js'
import {inputEncoding} from '../tex/reading.js'
import type {Root} from '../tree/nodes.js'
import {Converter, type LatexParseOptions} from './converter.js'
import {decodeSource} from './files.js'
import {handledBy} from './handled.js'
import {Session} from './session.js'

export type {LatexParseOptions}

const MAX_RUNS = 3
const WHOLE_DOCUMENT = /^[^%\r\n]*?\\(?:documentclass|begin *\{document\})/m

function decode(file: VFile, maxSize: number): Decoded | FileError {
  const value = file.value ?? ''
  if (value.length > maxSize)
    return new FileError(`The source is too large; raise the option limits.inputSize (${maxSize})`, 'limit')
  try {
    return decodeSource(value, file.basename ?? 'The input')
  } catch (error) {
    if (error instanceof FileError) return error
    throw error
  }
}

function parse(converter: Converter, file: VFile, decoded: Decoded | FileError, run = 1, previous?: Document): Root {
  const session = new Session(converter, file, decoded instanceof FileError ? '' : decoded.text, previous)
  const {doc, source} = session
  doc.state(labelRuns).repeatable = run < MAX_RUNS
  try {
    if (decoded instanceof FileError) doc.error(decoded.ruleId, decoded.message)
    else {
      if (decoded.warning) doc.warn('encoding', decoded.warning)
      if (decoded.declared) doc.set(inputEncoding, decoded.declared, true)
    }
    if (!WHOLE_DOCUMENT.test(source.text)) doc.runGuarded(() => startFragment(doc))
    session.evaluate()
    const root = session.finish()
    if (needsAnotherRun(doc)) return parse(converter, file, decoded, run + 1, doc)
    session.report(root)
    return root
  } finally {
    session.release()
  }
}

/** Parses LaTeX, a whole document or a fragment, and evaluates its definitions. */
export const latexParse: Plugin<[(LatexParseOptions | null | undefined)?], string, Root> = function (
  this: Processor,
  options,
) {
  const converter = new Converter(options ?? {}, () => handledBy(this))
  this.parser = (_text, file): Root => parse(converter, file, decode(file, converter.limits.inputSize))
}
