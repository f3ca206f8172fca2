// What a diagram needs to be drawn, and what it has once it is.
import type {Image} from './nodes.js'

/** What was in force where a diagram stands. Each number is an index in `Root.snippets`. */
export interface DiagramContext {
  /** The packages and libraries, one command on each line. */
  preamble: number
  /** The macros, colours, lengths and counters that it reaches. */
  definitions: number[]
  /** `\tikzset` and its kin, in order. */
  settings: number[]
  /** The source to draw, where that is not `value`: references and the like are replaced by what they print. */
  source?: string
}

/** A drawn diagram. Its `url` holds the picture itself, and its lengths are in `em`. */
export interface DiagramImage extends Image {
  /** How far it hangs below the baseline. */
  depth?: string
  /** Whether it is all black ink, so that a dark page may invert it. */
  monochrome?: boolean
}
