// Evaluates a file as often as its labels need, as an author runs LaTeX again.

import {VFile} from 'vfile'
import {formulaWatcher} from '../latex/math/nodes.js'
import type {Document} from '../latex/runtime/document.js'
import {labelRuns, labels, needsAnotherRun} from '../latex/runtime/labels.js'
import {startFragment} from '../latex/runtime/lifecycle.js'
import type {Typesetter} from '../latex/runtime/typesetter.js'
import {neighbours, type OtherDocument} from '../latex/structure/other-documents.js'
import {type Decoded, FileError, type FoundFile} from '../tex/files.js'
import {inputEncoding, usedFiles} from '../tex/reading.js'
import {holdSlots} from '../tex/slots.js'
import type {Root} from '../tree/nodes.js'
import type {Converter} from './converter.js'
import {decodeSource} from './files.js'
import {detached, runContexts} from './run-context.js'
import {Session} from './session.js'

const MAX_RUNS = 3
const WHOLE_DOCUMENT = /^[^%\r\n]*?\\(?:documentclass|begin *\{document\})/m

interface Job {
  converter: Converter
  file: VFile
  decoded: Decoded | FileError
  /** Readies each run's engine. */
  prepare(doc: Typesetter): void
}

interface Run {
  session: Session
  root: Root
}

function decode(file: VFile, maxSize: number): Decoded | FileError {
  const value = file.value ?? ''
  if (value.length > maxSize)
    return new FileError(`The source is too large; raise the option limits.inputSize (${maxSize})`, 'limit')
  return orFileError(() => decodeSource(value, file.basename ?? 'The input'))
}

function orFileError(read: () => Decoded): Decoded | FileError {
  try {
    return read()
  } catch (error) {
    if (error instanceof FileError) return error
    throw error
  }
}

function runOnce({converter, file, decoded, prepare}: Job, repeatable: boolean, previous?: Typesetter): Run {
  const session = new Session(converter, file, decoded instanceof FileError ? '' : decoded.text, previous)
  const {doc, source} = session
  doc.state(labelRuns).repeatable = repeatable
  prepare(doc)
  try {
    if (decoded instanceof FileError) doc.error(decoded.ruleId, decoded.message)
    else {
      if (decoded.warning) doc.warn('encoding', decoded.warning)
      if (decoded.declared) doc.set(inputEncoding, decoded.declared, true)
    }
    if (!WHOLE_DOCUMENT.test(source.text)) doc.runGuarded(() => startFragment(doc))
    session.evaluate()
    return {session, root: session.finish()}
  } finally {
    session.release()
  }
}

function runUntilSettled(job: Job): Run {
  let run = runOnce(job, true)
  for (let count = 2; needsAnotherRun(run.session.doc); count++) run = runOnce(job, count < MAX_RUNS, run.session.doc)
  return run
}

/** What `\externaldocument` and a subfile learn of another document. Its messages are left to its own conversion. */
function readOther({converter, file}: Job, asking: Typesetter, found: FoundFile): OtherDocument {
  const other = new VFile({path: found.path, cwd: file.cwd})
  const subfiles = new Map<string, (doc: Document) => void>()
  const prepare = (doc: Typesetter): void => {
    subfiles.clear()
    doc.state(neighbours).subfiles = subfiles
  }
  const decoded = orFileError(() => asking.options.files.read(found))
  if (decoded instanceof FileError) asking.error(decoded.ruleId, decoded.message)
  const {doc} = runUntilSettled({converter, file: other, decoded, prepare}).session
  const ranAway = doc.messages.list.some(({ruleId}) => ruleId === 'limit')
  return {labels: detached(doc.state(labels)), files: [...doc.state(usedFiles)], subfiles, ranAway}
}

export function parseFile(converter: Converter, file: VFile): Root {
  const {memory, folder, bare = false, onFormula} = runContexts.get(file) ?? {}
  const others = folder ?? new Map<string, OtherDocument>()
  function prepare(doc: Typesetter): void {
    const read = (found: FoundFile): OtherDocument | undefined => {
      if (!others.has(found.path)) others.set(found.path, readOther(job, doc, found))
      return others.get(found.path)
    }
    doc.bare = bare
    if (onFormula) doc.set(formulaWatcher, onFormula, true)
    Object.assign(doc.state(neighbours), {read, inFolder: folder !== undefined})
  }
  function remind(doc: Typesetter): void {
    prepare(doc)
    doc.state(labelRuns).previous = memory?.given
  }
  const job: Job = {converter, file, decoded: decode(file, converter.limits.inputSize), prepare}
  // One run's labels hold tokens that the next reads.
  const release = holdSlots()
  try {
    let run = memory?.given && runOnce({...job, prepare: remind}, true)
    if (!run || !memory?.confirms(run.session.doc)) {
      run = runUntilSettled(job)
      memory?.keep(run.session.doc)
    }
    run.session.report(run.root)
    return run.root
  } finally {
    release()
  }
}
