// Facts that a document needs before it reaches them. Each is kept as a label, so asking early brings a second run.
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import type {Document} from '../runtime/document.js'
import {knownLabel, labelMeaning, labels} from '../runtime/labels.js'

export function noteFact(doc: Document, key: string, text: Tokens = EMPTY): void {
  doc.state(labels).set(key, {counter: '', key, id: '', text, value: 0, order: 0})
}

export function isNotedYet(doc: Document, key: string): boolean {
  return doc.state(labels).has(key)
}

export function isNotedAnywhere(doc: Document, key: string): boolean {
  return labelMeaning(doc, key) !== undefined
}

/** The text of a fact, wherever in the document it is noted. */
export function notedText(doc: Document, key: string): Tokens | undefined {
  return isNotedAnywhere(doc, key) ? knownLabel(doc, key)?.text : undefined
}
