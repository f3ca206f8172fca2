// What a build knows beyond the file in hand: the file's last run, and the other documents of its folder.

import type {VFile} from 'vfile'
import type {FormulaWatcher} from '../latex/math/nodes.js'
import type {} from '../latex/runtime/document.js'
import {type Label, labelRuns, labels, needsAnotherRun} from '../latex/runtime/labels.js'
import type {Typesetter} from '../latex/runtime/typesetter.js'
import type {OtherDocument} from '../latex/structure/other-documents.js'
import {holdSlots} from '../tex/slots.js'
import type {HeadStart} from './head-start.js'

export interface RunContext {
  memory?: LabelMemory
  headStart?: HeadStart
  /** Says that only the default HTML will be made from the tree, which can then be smaller. */
  bare?: boolean
  onFormula?: FormulaWatcher
  /** Given for a document of a folder. It keeps the documents that others have read, by path. */
  folder?: Map<string, OtherDocument>
}

/** The command line sets these. */
export const runContexts = new WeakMap<VFile, RunContext>()

type Labels = Map<string, Label>

/** Without their nodes' content, which would keep the whole tree alive, and without places in their source. */
export function detached(all: Labels): Labels {
  const copy = ({node, text, title, ...label}: Label): Label => ({
    ...label,
    node: node && ({...node, children: []} as Label['node']),
    text: [...text],
    title: title && [...title],
  })
  return new Map([...all].map(([key, label]) => [key, copy(label)]))
}

const describe = (label: Label | undefined): string =>
  label ? [label.id, label.counter, label.type, label.section, label.value, label.text, label.title].join('|') : ''

/**
 * The labels that a document's last full conversion needed from its earlier run, as LaTeX keeps them in the `.aux`
 * file. One run with them is enough, as long as the labels that the document asks about come out as they did then.
 */
export class LabelMemory {
  given: Labels | undefined
  private outcome: Labels | undefined
  private release: (() => void) | undefined

  keep(doc: Typesetter): void {
    const {previous} = doc.state(labelRuns)
    this.release?.()
    // Labels hold tokens, whose numbers must stay valid.
    this.release = previous && holdSlots()
    this.given = previous && detached(previous)
    this.outcome = previous && detached(doc.state(labels))
  }

  /** Whether a run that was `given` the labels is what a full conversion would be. */
  confirms(doc: Typesetter): boolean {
    const now = doc.state(labels)
    const asked = [...doc.state(labelRuns).asked.keys()]
    return !needsAnotherRun(doc) && asked.every((key) => describe(now.get(key)) === describe(this.outcome?.get(key)))
  }
}
