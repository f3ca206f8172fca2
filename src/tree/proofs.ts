// Proof trees and tableaux: the diagrams that are evaluated, and so have children.
import type {Content, Diagram, Node} from './nodes.js'

/**
 * A statement is one `formula`, or else a `left` and a `right` side, which line up where they meet. bussproofs puts
 * its `sign` between them.
 */
export type ProofRole =
  | 'formula'
  | 'left'
  | 'sign'
  | 'right'
  /** Beside the inference line. */
  | 'leftLabel'
  | 'rightLabel'
  /** Beside the statement. */
  | 'leftNote'
  | 'rightNote'
  /** Beside all of the proof so far, outside its `fence`. */
  | 'leftFence'
  | 'rightFence'
  /** Between two premises. */
  | 'between'
  /** In a tableau. */
  | 'goal'
  | 'number'
  | 'justification'
  | 'closure'
  | 'closureNote'

/** One piece of text or math in a proof. It holds inline content. */
export interface ProofPart extends Node {
  type: 'proofPart'
  role: ProofRole
  /** For a `number` or a `justification`: the tableau's row that it stands in. */
  row?: number
  fence?: 'brace' | 'bracket' | 'parenthesis'
  highlighted?: boolean
  children: Content[]
}

/** A statement, after the premises that it follows from. An axiom has no `line`. Lengths are in ems. */
export interface Inference extends Node {
  type: 'inference'
  line?: 'solid' | 'dashed' | 'dotted' | 'none'
  double?: boolean
  /** Dots that stand for omitted steps, in place of a line. */
  dots?: 'straight' | 'short' | 'branch' | 'falling' | 'rising'
  /** The space between premises, and how far right of the middle they stand. */
  separation?: number
  shift?: number
  children: Array<Inference | ProofPart>
}

/** A formula of a tableau, and the lines that follow it. */
export interface TableauLine extends Node {
  type: 'tableauLine'
  /** From 0. Lines in one row share a number. */
  row: number
  /** Whether a stroke joins it to the line before. */
  joined?: boolean
  children: Array<TableauLine | ProofPart>
}

export interface Proof extends Diagram {
  package: 'bussproofs' | 'ebproof' | 'prooftrees'
  rootAtTop?: boolean
  /** What stands on the baseline of the text. By default the tree is centred on it. */
  baseline?: 'top' | 'bottom'
  /** How far an inference line reaches beyond a statement, in ems. */
  overhang?: number
  children: Array<Inference | TableauLine | ProofPart>
}

interface Holder {
  children: ReadonlyArray<Inference | TableauLine | ProofPart>
}

/** Deeper proofs would overflow the stack of the tools that walk them. */
export const MAX_PROOF_DEPTH = 200

export const isProof = (node: Node): node is Proof => node.type === 'diagram' && 'children' in node

export function partsOf(node: Holder, ...roles: ProofRole[]): ProofPart[] {
  return node.children.filter((child): child is ProofPart => child.type === 'proofPart' && roles.includes(child.role))
}

export const premisesOf = (node: Holder): Inference[] => node.children.filter((child) => child.type === 'inference')

export const linesOf = (node: Holder): TableauLine[] => node.children.filter((child) => child.type === 'tableauLine')
