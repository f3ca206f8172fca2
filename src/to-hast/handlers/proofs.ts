import type {Element} from 'hast'
import {type Proof, premisesOf} from '../../tree/proofs.js'
import {element} from '../elements.js'
import {board} from '../proofs/board.js'
import {inferencePieces} from '../proofs/inferences.js'
import {tableauPieces} from '../proofs/tableau.js'
import type {State} from '../state.js'

/** A box that scrolls stands on its bottom edge, so its last statement is brought down to the baseline. */
const ALIGNMENTS = {top: 'text-top', bottom: '-.7em', middle: 'middle'}
/** In ems. A wider tree may have to scroll, which a keyboard must be able to do. */
const PHONE_WIDTH = 16

export function proof(node: Proof, state: State): Element {
  const [root] = premisesOf(node)
  const pieces = root ? inferencePieces(root, node) : tableauPieces(node)
  const left = pieces.reduce((edge, {x}) => Math.min(edge, x), 0)
  const mayScroll = pieces.some(({x, width}) => x + width - left > PHONE_WIDTH)
  const place = node.inline
    ? `display:inline-block;max-width:100%;vertical-align:${ALIGNMENTS[node.baseline ?? 'middle']}`
    : 'margin-block:.6em'
  const properties = {
    className: [root ? 'proof-tree' : 'tableau'],
    role: 'group',
    ariaLabel: root ? 'Proof tree' : 'Tableau',
    ...(mayScroll && {tabIndex: 0}),
    style: `${place};box-sizing:border-box;padding:.4em .15em;overflow:auto hidden`,
  }
  return element(node, node.inline ? 'span' : 'div', properties, [board(node, pieces, state)])
}
