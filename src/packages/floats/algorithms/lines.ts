// Pseudocode is one paragraph. Each of its lines starts with a break, its number, and an em space for each level.
import type {Document} from '../../../latex/runtime/document.js'
import {marks} from '../../../latex/runtime/modes.js'
import type {Tokens} from '../../../tex/tokens.js'
import {plainText} from '../../../tree/inspect.js'

const MAX_INDENT = 20
const FIGURE_SPACE = '\u2007'

/** Ends the line. `start` begins the next one, when that has something to show. */
export function endLine(doc: Document, start: () => void): void {
  const {builder} = doc.engine
  const container = builder.current
  container.lineStart = true
  doc.engine.ligature = undefined
  container.beforeText = () => {
    const {origin, command, marks: font} = doc.engine
    doc.set(marks, [])
    if (builder.hasText) doc.add({type: 'break'})
    start()
    doc.set(marks, font)
    Object.assign(doc, {origin, command})
    container.lineStart = true
  }
}

/** `width` is the room for the number, in digits; it is 0 where no line has one. */
export function addMargin(doc: Document, number: Tokens | undefined, width: number, depth: number): void {
  const nodes = number ? doc.capture(number) : []
  const {length} = plainText(nodes)
  const padding = FIGURE_SPACE.repeat(Math.max(0, width - length))
  doc.text(padding)
  doc.addAll(nodes)
  doc.text((width + length > 0 ? '\u2002' : '') + '\u2003'.repeat(Math.max(0, Math.min(depth, MAX_INDENT))))
}
