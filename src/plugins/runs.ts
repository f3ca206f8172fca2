// Evaluates a file as often as its labels need, as an author runs LaTeX again.

import {VFile} from 'vfile'
import {formulaWatcher} from '../latex/math/nodes.js'
import type {Document} from '../latex/runtime/document.js'
import {type Label, labelRuns, labels, needsAnotherRun} from '../latex/runtime/labels.js'
import {startFragment} from '../latex/runtime/lifecycle.js'
import type {Typesetter} from '../latex/runtime/typesetter.js'
import {neighbours, type OtherDocument} from '../latex/structure/other-documents.js'
import {type Decoded, FileError, type FoundFile, orFileError} from '../tex/files.js'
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

/** A run that has read nothing of the source yet. */
function startRun({converter, file, decoded, prepare}: Job, repeatable = true, previous?: Session): Session {
  const session = new Session(converter, file, decoded instanceof FileError ? '' : decoded.text, previous)
  const {doc, source} = session
  doc.state(labelRuns).repeatable = repeatable
  try {
    prepare(doc)
    if (decoded instanceof FileError) doc.error(decoded.ruleId, decoded.message)
    else {
      if (decoded.warning) doc.warn('encoding', decoded.warning)
      if (decoded.declared) doc.set(inputEncoding, decoded.declared, true)
    }
    if (!WHOLE_DOCUMENT.test(source.text)) doc.runGuarded(() => startFragment(doc))
    return session
  } catch (error) {
    session.release()
    throw error
  }
}

function finishRun(session: Session): Run {
  try {
    session.evaluate()
    return {session, root: session.finish()}
  } finally {
    session.release()
  }
}

function runUntilSettled(job: Job, first = finishRun(startRun(job))): Run {
  let run = first
  for (let count = 2; needsAnotherRun(run.session.doc); count++)
    run = finishRun(startRun(job, count < MAX_RUNS, run.session))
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

/** With `given`, its runs start from those labels. */
function jobFor(converter: Converter, file: VFile, decoded: Job['decoded'], given?: Map<string, Label>): Job {
  const {headStart, folder, bare = false, onFormula} = runContexts.get(file) ?? {}
  const others = folder ?? new Map<string, OtherDocument>()
  function prepare(doc: Typesetter): void {
    const read = (found: FoundFile): OtherDocument | undefined => {
      headStart?.stopHere()
      if (!others.has(found.path)) others.set(found.path, readOther(job, doc, found))
      return others.get(found.path)
    }
    doc.bare = bare
    if (onFormula) doc.set(formulaWatcher, onFormula, true)
    if (given) doc.state(labelRuns).previous = given
    Object.assign(doc.state(neighbours), {read, inFolder: folder !== undefined})
  }
  const job: Job = {converter, file, decoded, prepare}
  return job
}

export function parseFile(converter: Converter, file: VFile): Root {
  const {memory, headStart} = runContexts.get(file) ?? {}
  const decoded = decode(file, converter.limits.inputSize)
  const job = jobFor(converter, file, decoded)
  const start = (): Session => startRun(memory?.given ? jobFor(converter, file, decoded, memory.given) : job)
  // One run's labels hold tokens that the next reads.
  const release = holdSlots()
  try {
    let run = finishRun(headStart?.take(converter, decoded) ?? start())
    if (!memory?.given || !memory.confirms(run.session.doc)) {
      run = memory?.given ? runUntilSettled(job) : runUntilSettled(job, run)
      memory?.keep(run.session.doc)
    }
    headStart?.aim(converter, decoded, run.session, () => startRun(jobFor(converter, file, decoded, memory?.given)))
    run.session.report(run.root, file)
    return run.root
  } finally {
    release()
  }
}
