// Fonts, colours and links are scoped state, so `{\bfseries a\par b}` and `\textbf{a}` reach the builder the same way.

import type {Tokens} from '../../tex/tokens.js'
import type {Mark} from '../../tree/items.js'
import type {ParentContent} from '../../tree/nodes.js'
import type {Document} from './document.js'
import {marks} from './modes.js'
import {runParagraphCode} from './paragraph-start.js'

export type Wrap = () => ParentContent

/** Marks on this axis pile up, as `\emph` in `\emph` does. */
export const NESTING = 'nesting'
/** The axis of the typewriter font, which has no ligatures. Setting another family must unset it. */
export const TYPEWRITER = 'typewriter'
/** The axis of the marks that link. */
export const LINK = 'link'

const MAX_MARKS = 12

/** Until the group ends, text is wrapped by `wrap`, in place of any mark on the same axis. No `wrap` unsets the axis. */
export function setMark(doc: Document, axis: string, wrap?: Wrap, placed = false): void {
  const old = doc.engine.marks
  const same = old.length === 0 || (axis === NESTING && wrap) ? undefined : old.find((mark) => mark.axis === axis)
  if (same?.wrap === wrap) return
  const kept = same ? old.filter((mark) => mark.axis !== axis) : old
  if (!wrap || kept.length >= MAX_MARKS) return doc.set(marks, kept)
  const mark: Mark = {
    axis,
    wrap,
    size: axis === LINK ? addressSize(wrap()) : 0,
    start: placed ? doc.origin.start : -1,
    end: doc.origin.end,
  }
  doc.set(marks, kept.length === 0 ? [mark] : kept.concat(mark))
}

function addressSize(node: ParentContent): number {
  return node.type === 'link' ? node.url.length : node.type === 'reference' ? node.label.length : 0
}

export function hasMark(doc: Document, axis: string): boolean {
  return doc.engine.marks.some((mark) => mark.axis === axis)
}

/** Makes `tokens` the next input, as text in a group of its own, even in math. Assignments made now are the group's. */
export function pushText(doc: Document, tokens: Tokens): void {
  const {math} = doc
  runParagraphCode(doc)
  doc.pushGroupOf(tokens)
  if (math) doc.divert({keepSpaces: true}, (nodes) => math.add(nodes))
}

/** Typesets `tokens` under a mark, as `\textbf` does. */
export function pushMarked(doc: Document, axis: string, wrap: Wrap | undefined, tokens: Tokens): void {
  pushText(doc, tokens)
  setMark(doc, axis, wrap, true)
}
