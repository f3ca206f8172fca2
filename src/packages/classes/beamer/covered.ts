// Text that is covered on some slides. It may begin and end anywhere, and whether any slide shows it is known only when
// its frame has ended, so it is typeset between two anchors and taken out of the finished tree.
import type {Document} from '../../../latex/runtime/document.js'
import {state} from '../../../tex/variables.js'
import type {Anchor, Content} from '../../../tree/nodes.js'
import {currentFrame, didShow, type Frame, type Slides} from './overlays.js'

/** The anchors, with 1 for a start and -1 for an end. Their ids tell them apart in any copy of the tree. */
const edges = state(() => new Map<string, {step: number; frame: Frame | null; slides: Slides}>())

/** These keep a table in shape, though they have lost their text. */
const KEPT_EMPTY = new Set(['tableCell', 'tableRow'])

function removeCovered(doc: Document): void {
  const lostNotes = new Set<string>()
  let depth = 0
  const filter = (nodes: Content[]): Content[] =>
    nodes.filter((node) => {
      const edge = node.type === 'anchor' && doc.state(edges).get(node.id)
      if (edge) {
        if (!didShow(edge.frame, edge.slides)) depth += edge.step
        return false
      }
      if (node.type === 'footnoteReference' && depth > 0) lostNotes.add(node.identifier)
      if (node.type === 'footnoteDefinition' && lostNotes.has(node.identifier)) return false
      if (!('children' in node) || node.children.length === 0) return depth === 0 || KEPT_EMPTY.has(node.type)
      const parent: {children: Content[]} = node
      parent.children = filter(node.children)
      return (
        parent.children.length > 0 ||
        KEPT_EMPTY.has(node.type) ||
        (node.type === 'listItem' && depth === 0 && !!node.id)
      )
    })
  doc.root.children = filter(doc.root.children)
}

/** After the footnotes have joined the tree. */
const removeCoveredLast = (doc: Document): void => doc.onFinish(removeCovered)

/** What follows is on these slides only, until the function that this returns is called. */
export function cover(doc: Document, slides: Slides): () => void {
  const frame = doc.get(currentFrame)
  if (didShow(frame, slides) || doc.math) return () => {}
  const edge = (step: number): void => {
    const anchor: Anchor = {type: 'anchor', id: `covered ${doc.state(edges).size}`}
    doc.state(edges).set(anchor.id, {step, frame, slides})
    doc.add(anchor)
  }
  doc.onFinish(removeCoveredLast)
  edge(1)
  let open = true
  return () => {
    if (open) edge(-1)
    open = false
  }
}
