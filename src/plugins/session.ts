// The conversion of one file: one engine and one scope, forked from the processor's preamble.

import type {VFile} from 'vfile'
import type {} from '../latex/runtime/document.js'
import {labelRuns, labels} from '../latex/runtime/labels.js'
import {finishDocument} from '../latex/runtime/lifecycle.js'
import type {Typesetter} from '../latex/runtime/typesetter.js'
import {renewClock} from '../tex/primitives/parameters.js'
import {holdSlots} from '../tex/slots.js'
import {Origin, type Source} from '../tex/sources.js'
import {Tokenizer} from '../tex/tokenizer.js'
import {RELAX} from '../tex/tokens.js'
import type {Root} from '../tree/nodes.js'
import {ArgumentTypesetter} from './arguments/index.js'
import type {Converter} from './converter.js'
import type {RememberedFiles} from './files/remembering.js'
import {reportData, reportMessages} from './report.js'

export class Session {
  readonly doc: Typesetter
  readonly source: Source
  /** Call it when done with the session, whatever happens. */
  readonly release = holdSlots()
  private readonly files: RememberedFiles
  private readonly preamble: Typesetter
  private readonly callArguments: ArgumentTypesetter
  private hasBegun = false

  /** `previous` is an earlier run on the same file: see `needsAnotherRun`. */
  constructor(
    private readonly converter: Converter,
    file: VFile,
    text: string,
    previous?: Session,
  ) {
    const {doc, preamble, files} = converter.open(file, previous?.files)
    this.files = files
    this.doc = doc
    this.preamble = preamble
    this.callArguments = new ArgumentTypesetter(doc, converter.handled())
    this.source = doc.sources.add(text, undefined, file.path)
    doc.origin = doc.top.origin = new Origin(this.source.base, this.source.base, RELAX, undefined)
    if (!previous) return
    doc.state(labelRuns).previous = previous.doc.state(labels)
    doc.budget.follow(previous.doc.budget)
  }

  /** Typesets the rest of the source, or pauses soon after it has read `characters` in all. */
  evaluate(characters = Number.POSITIVE_INFINITY): void {
    const {doc, source} = this
    if (this.hasBegun) doc.budget.resume()
    doc.pauseAfter(characters)
    doc.runGuarded(() => {
      if (this.hasBegun) return
      this.hasBegun = true
      const tokenizer = new Tokenizer(source.text, source.base)
      tokenizer.addsToBudget = true
      doc.pushText(tokenizer)
    })
    doc.pauseAfter(Number.POSITIVE_INFINITY)
  }

  /** After a pause: whether the files and the time are as this run has found them, so that it may go on. */
  isStillCurrent(): boolean {
    return renewClock(this.doc) && this.files.renew()
  }

  /** Resolves references and completes the tree. */
  finish(): Root {
    const {source} = this
    const root = finishDocument(this.doc)
    this.callArguments.finish(root)
    delete root.file
    root.position = {start: source.point(source.base), end: source.point(source.base + source.text.length)}
    return root
  }

  /** Tells the file its messages and data. With the option `strict`, throws the first error. */
  report(root: Root, file: VFile): void {
    const first = file.messages.length
    for (const reason of this.converter.warnings)
      file.message(reason, {ruleId: 'unknown-option', source: 'unified-xparse'})
    reportMessages(file, this.preamble)
    reportMessages(file, this.doc)
    reportData(file, this.doc, root)
    const error = this.converter.options.strict && file.messages.slice(first).find((message) => message.fatal)
    if (error) throw error
  }
}
