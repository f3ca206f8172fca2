// What a document asks to have run at the start of each paragraph.
import {takeHook} from '../../expl3/hook-store.js'
import {concat} from '../../tex/lists.js'
import {everyPar} from '../../tex/quantities.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import type {Document} from './document.js'
import {restricted} from './modes.js'

/**
 * If a paragraph is about to start and code is due for it, starts it and returns the code, for the caller to run first.
 * Lists, notes and boxes have paragraphs of their own making, which take none.
 */
export function paragraphCode(doc: Document): Tokens {
  const {builder} = doc.engine
  if (builder.inParagraph || builder.containers.length > 1 || doc.math || doc.get(restricted)) return EMPTY
  const [hook, own] = [takeHook(doc, 'para/begin'), doc.get(everyPar)]
  if (hook.length + own.length === 0) return EMPTY
  builder.startParagraph()
  return concat(hook, own)
}

/** The same, for a command that has read its arguments. */
export function runParagraphCode(doc: Document): void {
  const tokens = paragraphCode(doc)
  if (tokens.length > 0) doc.run(tokens)
}

/** LaTeX's headings and lists use `\everypar` for the paragraph after them, and leave it empty. */
export function dropParagraphCode(doc: Document): void {
  if (doc.get(everyPar).length > 0) doc.set(everyPar, EMPTY)
}
