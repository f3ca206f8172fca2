// The conversion of one file: one engine and one scope, forked from the processor's preamble.

import type {VFile} from 'vfile'
import type {} from '../latex/runtime/document.js'
import {labelRuns, labels} from '../latex/runtime/labels.js'
import {finishDocument} from '../latex/runtime/lifecycle.js'
import type {Typesetter} from '../latex/runtime/typesetter.js'
import {holdSlots} from '../tex/slots.js'
import {Origin, type Source} from '../tex/sources.js'
import {Tokenizer} from '../tex/tokenizer.js'
import {RELAX} from '../tex/tokens.js'
import type {Root} from '../tree/nodes.js'
import {ArgumentTypesetter} from './arguments/index.js'
import type {Converter} from './converter.js'
import {reportData, reportMessages} from './report.js'

export class Session {
  readonly doc: Typesetter
  readonly source: Source
  /** Call it when done with the session, whatever happens. */
  readonly release = holdSlots()
  private readonly preamble: Typesetter
  private readonly callArguments: ArgumentTypesetter

  /** `previous` is an earlier run on the same file: see `needsAnotherRun`. */
  constructor(
    private readonly converter: Converter,
    private readonly file: VFile,
    text: string,
    previous?: Typesetter,
  ) {
    const {doc, preamble} = converter.open(file, previous?.options.files)
    this.doc = doc
    this.preamble = preamble
    this.callArguments = new ArgumentTypesetter(doc, converter.handled())
    this.source = doc.sources.add(text, undefined, file.path)
    doc.origin = doc.top.origin = new Origin(this.source.base, this.source.base, RELAX, undefined)
    if (!previous) return
    doc.state(labelRuns).previous = previous.state(labels)
    doc.budget.follow(previous.budget)
  }

  /** Typesets the whole source. */
  evaluate(): void {
    const tokenizer = new Tokenizer(this.source.text, this.source.base)
    tokenizer.addsToBudget = true
    this.doc.runGuarded(() => this.doc.pushText(tokenizer))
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
  report(root: Root): void {
    const {file} = this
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
