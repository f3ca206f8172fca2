// alltt: verbatim, but for the backslash and braces.

import {
  addTypesetLines,
  makeSpecialsOrdinary,
  obeyWhiteSpace,
  unwrapTypewriter,
} from '../../../latex/display/verbatim/output.js'
import {environment} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {Cat} from '../../../tex/tokens.js'
import type {Content} from '../../../tree/nodes.js'

/** Less the line ends after `\begin` and before `\end`. */
function trimLines(nodes: Content[]): Content[] {
  const [first, last] = [nodes[0], nodes.at(-1)]
  if (first?.type === 'text') first.value = first.value.replace(/^[ \t]*\n/, '')
  if (last?.type === 'text') last.value = last.value.replace(/\n[ \t]*$/, '')
  return nodes.filter((node) => node.type !== 'text' || node.value)
}

function begin(doc: Document): void {
  const {origin} = doc
  doc.divert({keepSpaces: true}, (nodes) => {
    const end = doc.origin
    doc.origin = origin
    const node = addTypesetLines(doc, trimLines(unwrapTypewriter(nodes)))
    doc.origin = end
    doc.engine.extend(node)
  })
  makeSpecialsOrdinary(doc)
  obeyWhiteSpace(doc)
  doc.setCatcode('\\', Cat.Escape)
  doc.setCatcode('{', Cat.Begin)
  doc.setCatcode('}', Cat.End)
}

export const alltt: Package = {autoload: true, support: 'works', definitions: () => environment('alltt', '', begin)}
