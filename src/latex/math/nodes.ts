// The nodes that a formula becomes. What cannot be math comes out beside it, and references are written in last.

import {state, variable} from '../../tex/variables.js'
import {pictureOf} from '../../tree/images.js'
import {isBlock} from '../../tree/inspect.js'
import type {Content, DisplayMath, InlineMath} from '../../tree/nodes.js'
import {textInMath, textSource} from '../../tree/text-in-math.js'
import type {Document} from '../runtime/document.js'
import {aroundProofs} from './around-proofs.js'
import type {Formula} from './formula.js'

/** No formula has a control character otherwise. */
const MARK = '\0'
const PLACEHOLDER = /\0([mt])(\d+)\0/g

export function placeholder(index: number, inMath: boolean): string {
  return `${MARK}${inMath ? 'm' : 't'}${index}${MARK}`
}

function holds(nodes: readonly Content[], test: (node: Content) => boolean): boolean {
  return nodes.some((node) => test(node) || ('children' in node && holds(node.children, test)))
}

const isPicture = (node: Content): boolean => pictureOf(node) !== undefined
const isApart = (node: Content): boolean => isPicture(node) || (isBlock(node) && node.type !== 'paragraph')

/** The nodes that are written anew once the document is read, inner ones first. */
export const unfinished = state(() => new Map<object, () => void>())

/** Commands whose text is known only at the end, such as acronyms, leave an empty node for it. */
const isUnfilled = (node: Content): boolean =>
  node.type !== 'command' && 'children' in node && node.children.length === 0

/** Whether their TeX depends on references, or on what else the formula holds. */
export function needsWaiting(doc: Document, nodes: readonly Content[]): boolean {
  return holds(nodes, (node) =>
    node.type === 'text'
      ? node.value === ''
      : node.type === 'reference' ||
        node.type === 'citation' ||
        isUnfilled(node) ||
        isApart(node) ||
        doc.state(unfinished).has(node),
  )
}

/** Runs `write` now, and again when references and citations have their text. */
export function writeTwice(doc: Document, key: object, write: () => void): void {
  const waiting = doc.state(unfinished)
  write()
  if (waiting.size === 0) {
    doc.defer(() =>
      doc.onFinish(() => {
        // A formula in the text of a reference is made after the formula that holds that reference.
        const rewrites = [...waiting.values()]
        for (const rewrite of [...rewrites, ...rewrites.toReversed(), ...rewrites]) rewrite()
        waiting.clear()
      }),
    )
  }
  waiting.set(key, write)
}

/** The nodes without their footnote marks and anchors, which are moved to `notes`. */
export function takeNotes(nodes: Content[], notes: Content[]): Content[] {
  return nodes.filter((node) => {
    const isNote = node.type === 'footnoteReference' || node.type === 'anchor'
    if (isNote) notes.push(node)
    else if ('children' in node && !isApart(node) && node.children.length > 0)
      node.children = takeNotes(node.children, notes)
    return !isNote
  })
}

/** Is told of each formula as soon as its TeX is known, so that rendering need not wait for the document's end. */
export type FormulaWatcher = (tex: string, display: boolean) => void

export const formulaWatcher = variable<FormulaWatcher | null>(null)

function mathNode(formula: Formula, tex: string, numbered = true, display = formula.display): InlineMath | DisplayMath {
  const {doc, origin, rows, rowCount, embedded} = formula
  // Tools trim a formula, which would leave half of a final control space.
  const value = tex.endsWith('\\ ') ? `${tex}{}` : tex
  const node: InlineMath | DisplayMath = display ? {type: 'math', value} : {type: 'inlineMath', value}
  doc.engine.locate(node, origin.start, Math.max(origin.end, doc.origin.end))
  if (node.type === 'math' && numbered && rows.length > 0) {
    if (rowCount > 1) node.rowCount = rowCount
    node.rows = rows
  }
  if (embedded.length > 0 && value.includes(MARK)) {
    writeTwice(doc, node, () => {
      node.value = value.replace(PLACEHOLDER, (_, mode, index) =>
        (mode === 'm' ? textInMath : textSource)(embedded[index]),
      )
      doc.grow(node.value.length)
    })
  } else doc.get(formulaWatcher)?.(value, display)
  return node
}

const LAYOUT =
  /\\tag\*?\{(?:[^{}]|\{[^{}]*\})*\}|\\begin\{array\}\{[^{}]*\}|\\(?:begin|end|hspace)\{[^{}]*\}|\\[mh]?(?:kern|skip) ?[-\d.]+\w\w|\\\\\[[-\d.]+pt\]|\\(?:q?quad|enspace|hline|\w+style|[\\,;:! ])|\\text\{[ ~]*\}|[{}&~\s]/g

/** What a reader would see of the TeX, apart from its number. */
const substance = (tex: string): string => tex.replace(LAYOUT, '')

function nestingChange(tex: string): number {
  let depth = 0
  for (const [token] of tex.matchAll(/\\(?:begin|end|left|right)(?![a-zA-Z])|\\.|[{}]/g)) {
    if (token === '{' || token === '\\begin' || token === '\\left') depth++
    else if (token === '}' || token === '\\end' || token === '\\right') depth--
  }
  return depth
}

/** Cuts the formula at each picture that stands at its outer level. Other pictures follow it. */
function aroundPictures(formula: Formula, tex: string): Content[] {
  const nodes: Content[] = []
  const inner: Content[] = []
  const addPiece = (piece: string, last: boolean): void => {
    if (substance(piece) || (last && formula.rows.length > 0))
      nodes.push(mathNode(formula, piece.replace(/^ |(?<!\\) $/g, ''), last))
    for (const node of inner.splice(0)) nodes.push(node)
  }
  let [start, scanned, depth] = [0, 0, 0]
  for (const {0: mark, 2: entry, index} of tex.matchAll(PLACEHOLDER)) {
    const content = formula.embedded[Number(entry)]
    if (!holds(content, isPicture)) continue
    depth += nestingChange(tex.slice(scanned, index))
    scanned = index
    const isOperand = /[_^]/.test(tex.charAt(index - 1) + tex.charAt(index + mark.length))
    for (const node of content) inner.push(node)
    if (depth > 0 || isOperand) continue
    addPiece(tex.slice(start, index), false)
    start = index + mark.length
  }
  addPiece(tex.slice(start), true)
  return nodes
}

function withBlocks(formula: Formula, tex: string): Content[] {
  const proofs = aroundProofs(formula, tex, (piece) => mathNode(formula, piece, false, false))
  if (proofs) return proofs
  const blocks = new Set<Content[]>()
  const rest = tex.replace(PLACEHOLDER, (mark, _, index) => {
    if (!holds(formula.embedded[index], isApart)) return mark
    blocks.add(formula.embedded[index])
    return '{}'
  })
  if (blocks.size === 0) return [mathNode(formula, tex)]
  const remains = substance(rest)
  if (!/^[.,;]*$/.test(remains)) return aroundPictures(formula, tex)
  const nodes = [...blocks].flat()
  if (formula.rows.length > 0) nodes.push(mathNode(formula, rest))
  else if (remains) nodes.push(formula.doc.placed({type: 'text', value: remains}))
  return nodes
}

export function formulaNodes(formula: Formula, tex: string): Content[] {
  const nodes = formula.embedded.length > 0 ? withBlocks(formula, tex) : tex ? [mathNode(formula, tex)] : []
  if (formula.notes.length === 0) return nodes
  // After a display, a footnote's mark would stand alone on a line.
  const notes = formula.notes.splice(0)
  return formula.display ? notes.concat(nodes) : nodes.concat(notes)
}
