// Typesetting the short texts that LaTeX generates: numbers, names, and titles that are printed a second time.

import {expandProtected} from '../../tex/expansion.js'
import {toSource} from '../../tex/print.js'
import {Cat, catOf, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {plainText} from '../../tree/inspect.js'
import type {Content} from '../../tree/nodes.js'
import {ignore} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'

/** Text that typesetting would not change. */
const SIMPLE = /^[\w.()]+(?: [\w.()]+)*$/

function simpleText(tokens: Tokens): string | undefined {
  if (!tokens.every((token) => catOf(token) >= Cat.Space && catOf(token) <= Cat.Other)) return undefined
  const text = toSource(tokens)
  return SIMPLE.test(text) ? text : undefined
}

const skipText = ignore('o m')
const skipMark = ignore('o')

/** How many repeated texts stand around this one: a title may refer to a title, or to itself. */
export const repetition = variable(0)

/** What a title or number prints when it is repeated: its labels, notes and index entries are not made again. */
export function reprint(doc: Document, tokens: Tokens, depth = 1): Content[] {
  doc.grow(tokens.length)
  const value = simpleText(tokens)
  if (value) return [doc.placed({type: 'text', value})]
  // The copy has no offsets, so its text points at the command that repeats it.
  return doc.capture(tokens.slice(), {}, () => {
    for (const name of ['label', 'index', 'glossary', 'thanks', 'footnote']) doc.define(name, skipText)
    doc.define('footnotemark', skipMark)
    doc.set(repetition, depth)
  })
}

/** What a macro such as `\thesection` prints, as plain text. */
export function printedText(doc: Document, tokens: Tokens): string {
  const expanded = expandProtected(doc, tokens)
  return simpleText(expanded) ?? plainText(reprint(doc, expanded))
}

/** Removes the space, such as a `\quad`, that ends a generated label. */
export function trimEnd(nodes: Content[]): Content[] {
  for (let last = nodes.at(-1); last; last = nodes.at(-1)) {
    if (last.type === 'text') last.value = last.value.trimEnd()
    const isEmpty =
      'children' in last && last.type !== 'reference'
        ? trimEnd(last.children).length === 0
        : last.type === 'break' || (last.type === 'text' && !last.value)
    if (!isEmpty) break
    nodes.pop()
  }
  return nodes
}

/** Whether a name still means what it does in the article class. */
export function isUnchanged(doc: Document, name: string): boolean {
  return doc.lookup(name) === doc.engine.options.library.lookup(name)
}

/** Whether a name's meaning came with this program, and not from the author or a class that is read from source. */
export function isBuiltin(doc: Document, name: string): boolean {
  const meaning = doc.lookup(name)
  return 'builtin' in meaning && meaning.builtin
}
