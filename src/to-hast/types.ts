import type {ElementContent, Root as HastRoot} from 'hast'
import type {VFile} from 'vfile'
import type {DrawnEnvironment} from '../tree/calls.js'
import type {Call, Command, Content, Theorem} from '../tree/nodes.js'

export interface HastState {
  /** The file being converted, for messages. */
  readonly file: VFile
  /** Converts a node's children. */
  all(parent: {children: readonly Content[]}): ElementContent[]
  /** Converts one node, with the handlers in force. */
  one(node: Content): ElementContent | ElementContent[]
  /** Converts the call's argument at this index, from 0. One that has no value gives nothing. */
  argument(node: Call | Theorem, index: number): ElementContent[]
  /** The same argument as plain text on one line. */
  argumentText(node: Call | Theorem, index: number): string
}

/** Draws a node. Return `undefined` for the default, and `[]` for nothing. */
export type HastHandler<Type extends Content = Content> = (
  node: Type,
  state: HastState,
) => ElementContent | ElementContent[] | HastRoot | undefined

export interface LatexRehypeOptions {
  /** Handlers for calls of commands, by name without the backslash. */
  commands?: Readonly<Record<string, HastHandler<Command>>>
  /** Handlers for environments, theorems and proofs, by name. */
  environments?: Readonly<Record<string, HastHandler<DrawnEnvironment>>>
  /** Handlers by node type. A handler by name goes first. */
  handlers?: {readonly [Type in Content['type']]?: HastHandler<Extract<Content, {type: Type}>>}
}
