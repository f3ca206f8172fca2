// In a folder, a subfile has a page of its own, with the numbers and labels that it has in its book.
import {counterValue, hasCounter, setCounter} from '../../latex/runtime/counters.js'
import type {Document} from '../../latex/runtime/document.js'
import {currentPlace} from '../../latex/runtime/labels.js'
import {importLabels, neighbours, pageOf, readOther} from '../../latex/structure/other-documents.js'
import type {FoundFile} from '../../tex/files.js'
import {findFile} from '../../tex/reading.js'

/** What `\appendix` and `\mainmatter` change, beside the look of counters. */
const SWITCHES = ['@chapapp', 'if@mainmatter']

const findSource = (doc: Document, name: string): FoundFile | undefined =>
  findFile(doc, name, {extensions: ['.tex', ''], optional: true})?.found

/** In the book, as a subfile starts. */
export function recordNumbers(doc: Document, name: string): void {
  const {subfiles} = doc.state(neighbours)
  const found = subfiles && findSource(doc, name)
  if (!subfiles || !found || subfiles.has(found.path)) return
  doc.spend(5000)
  const counters = [...doc.engine.definedNames()].flatMap((name) =>
    name.startsWith('c@') && doc.isDefined(`the${name.slice(2)}`) ? name.slice(2) : [],
  )
  const values = counters.map((counter) => [counter, counterValue(doc, counter)] as const)
  const meanings = [...counters.map((counter) => `the${counter}`), ...SWITCHES]
    .filter((name) => doc.isDefined(name))
    .map((name) => [name, doc.lookup(name)] as const)
  const place = {...doc.state(currentPlace)}
  subfiles.set(found.path, (chapter) => {
    for (const [counter, value] of values) if (hasCounter(chapter, counter)) setCounter(chapter, counter, value)
    for (const [name, meaning] of meanings) chapter.define(name, meaning, true)
    Object.assign(chapter.state(currentPlace), place)
  })
}

/** In the subfile, once it has read the preamble of `main`. */
export function takeNumbers(doc: Document, main: string): void {
  const found = doc.state(neighbours).inFolder ? findSource(doc, main) : undefined
  const book = found && readOther(doc, found)
  if (!found || !book) return
  book.subfiles.get(findSource(doc, doc.engine.options.jobName)?.path ?? '')?.(doc)
  importLabels(doc, book, pageOf(found))
}
