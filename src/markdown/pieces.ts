// The LaTeX in a parsed Markdown tree: what the syntax extension claimed, and math.
import type {Heading, Literal, Nodes, Root, RootContent, RootContentMap} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'

/** It stands in the tree only until its source is evaluated, within the parser. */
export interface Placeholder extends Literal {
  type: 'latexFlow' | 'latexText'
}

export type Piece = Placeholder | RootContentMap['inlineMath' | 'math']

function enter(this: CompileContext, token: Token): void {
  this.enter({type: token.type, value: ''} as RootContent, token)
}

function exit(this: CompileContext, token: Token): void {
  const node = this.stack[this.stack.length - 1] as Literal
  node.value = this.sliceSerialize(token)
  this.exit(token)
}

export const latexFromMarkdown: Extension = {
  enter: {latexFlow: enter, latexText: enter},
  exit: {latexFlow: exit, latexText: exit},
}

const PIECES = new Set(['latexFlow', 'latexText', 'inlineMath', 'math'])

export const startOf = (piece: Piece | Heading): number => piece.position?.start.offset ?? 0

/** With the headings, in the order of the file. A call that is all of its paragraph becomes a block. */
export function findPieces(root: Root): Array<Piece | Heading> {
  const pieces: Array<Piece | Heading> = []
  const pending: Nodes[] = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    const only = node.type === 'paragraph' && node.children.length === 1 ? (node.children[0] as Piece) : undefined
    if (only?.type === 'latexText') only.type = 'latexFlow'
    if (PIECES.has(node.type) || node.type === 'heading') pieces.push(node as Piece | Heading)
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child)
  }
  return pieces
}
