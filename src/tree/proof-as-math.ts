import {isBlock} from './inspect.js'
import type {Content, Node} from './nodes.js'
import {proofFormula} from './proof-formula.js'
import type {Proof} from './proofs.js'
import {textInMath} from './text-in-math.js'

function notesIn(node: Node): Content[] {
  if (node.type === 'footnoteReference' || node.type === 'anchor') return [node as Content]
  return 'children' in node ? (node.children as Node[]).flatMap(notesIn) : []
}

/** A proof as a formula, followed by the footnote marks and anchors that a formula cannot hold. */
export function proofAsMath(proof: Proof): {children: Content[]} {
  const {position, file} = proof
  const formula: Content = {
    type: isBlock(proof) ? 'math' : 'inlineMath',
    value: proofFormula(proof, textInMath),
    position,
    file,
  }
  const notes = notesIn(proof)
  const after: Content[] = isBlock(proof) && notes.length > 0 ? [{type: 'paragraph', children: notes}] : notes
  return {children: [formula, ...after]}
}
