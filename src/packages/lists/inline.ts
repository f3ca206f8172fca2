import type {Document} from '../../latex/runtime/document.js'
import {enterList} from '../../latex/structure/list-scopes.js'
import {readBody} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {split} from '../../tex/lists.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'

export interface InlineStyle {
  join?: Tokens
  /** Before the last item. */
  lastJoin?: Tokens
  afterLabel?: Tokens
  onEnd?: (doc: Document) => void
}

function countItems(doc: Document): number {
  const body = readBody(doc)
  doc.push(body)
  return split(body, cs('item')).length - 1
}

/** Starts a list whose items run on in the paragraph. */
export function startInlineList(
  doc: Document,
  {join = code` `, lastJoin, afterLabel = code`~`, onEnd}: InlineStyle,
): void {
  const last = lastJoin ? countItems(doc) : 0
  let count = 0
  enterList(doc, {
    inlineItem(inner, label) {
      if (++count > 1) inner.engine.builder.removeSpace()
      const before = count === 1 ? EMPTY : (count === last && lastJoin) || join
      inner.push(code`${before}{\makelabel{${label}}}${afterLabel}\ignorespaces`)
    },
    onEnd(inner) {
      inner.engine.builder.removeSpace()
      onEnd?.(inner)
    },
  })
  doc.push(code`\ignorespaces`)
}
