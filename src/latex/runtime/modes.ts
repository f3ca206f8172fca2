// The scoped state that decides what becomes of a character.
import type {Token} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Marks} from '../../tree/items.js'
import type {Align, Content} from '../../tree/nodes.js'

/** Takes what is typeset in math mode. */
export interface MathSink {
  readonly display: boolean
  /** Any character but `$` and `&`. A brace comes just after its group is opened, or just before it is closed. */
  character(token: Token): void
  /** What commands for text made: a reference, a box's content, a symbol. */
  add(nodes: Content[]): void
  /** TeX that a renderer knows, from a command that works in both modes. */
  source(tex: string): void
  /** A command that nothing defines. */
  unknown(token: Token): void
  /** A paragraph ends, so the formula was left open. */
  par(): void
}

export const formula = variable<MathSink | null>(null)
export const marks = variable<Marks>([])
export const alignment = variable<Align | null>(null)
/** Inside a box of one line, where `\par` does nothing. */
export const restricted = variable(false)
/** Whether `_`, `^`, `&` and `#` print themselves, as in the argument of a site's command, which may be an address. */
export const literalSpecials = variable(false)

/** The saved box that is being filled. Its footnotes and entries in the contents are printed only if it is used. */
export const savedBox = variable<{used: boolean} | undefined>(undefined)
