import type {Root as MdastRoot, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import type {DrawnEnvironment} from '../tree/calls.js'
import type {Call, Command, Content, Theorem} from '../tree/nodes.js'

export interface MdastState {
  /** The file being converted, for messages. */
  readonly file: VFile
  /** Converts a node's children. */
  all(parent: {children: readonly Content[]}): RootContent[]
  /** Converts one node, with the handlers in force. */
  one(node: Content): RootContent | RootContent[]
  /** Converts the call's argument at this index, from 0. One that has no value gives nothing. */
  argument(node: Call | Theorem, index: number): RootContent[]
  /** The same argument as plain text on one line. */
  argumentText(node: Call | Theorem, index: number): string
}

/** A node as a handler may return it: with whatever `state.all` gave as its children. */
type Drawn<Node = RootContent> = Node extends {type: 'list' | 'table' | 'tableRow'}
  ? Node
  : Node extends {children: unknown[]}
    ? Omit<Node, 'children'> & {children: RootContent[]}
    : Node

/** Draws a node. Return `undefined` for the default, and `[]` for nothing. */
export type MdastHandler<Type extends Content = Content> = (
  node: Type,
  state: MdastState,
) => Drawn | Drawn[] | MdastRoot | undefined

export interface LatexRemarkOptions {
  /** Handlers for calls of commands, by name without the backslash. */
  commands?: Readonly<Record<string, MdastHandler<Command>>>
  /** Handlers for environments, theorems and proofs, by name. */
  environments?: Readonly<Record<string, MdastHandler<DrawnEnvironment>>>
  /** Handlers by node type. A handler by name goes first. */
  handlers?: {readonly [Type in Content['type']]?: MdastHandler<Extract<Content, {type: Type}>>}
}
