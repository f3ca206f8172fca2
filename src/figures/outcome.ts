// What comes of drawing a diagram, with any TeX.

export interface Picture {
  /** A `data:` address. */
  url: string
  /** In points, as are `height`, which is the whole, and `depth`, which is the part below the baseline. */
  width: number
  height: number
  depth: number
  monochrome: boolean
  words: string
}

export interface Fault {
  reason: string
  /** In the diagram's source, from 1. */
  line?: number
}

export interface Outcome {
  picture?: Picture
  fault?: Fault
  /** Errors in the preamble and the setup, which may or may not matter to this picture. */
  doubts: string[]
}

/** An image in a node. Its size is in big points. */
export interface Embedded {
  url: string
  width: number
  height: number
}

/** A file of the document's: the text of one, or an image for a name that starts with `image:`. */
export type Input = string | Embedded | undefined

/** One way to draw a diagram. */
export interface Attempt {
  /** All that the outcome depends on, apart from the files that it asks for. */
  identity: string[]
  /** Whether a failure is worth keeping too. It is not where the user may mend it by installing a package. */
  failsAlike: boolean
  /** Throws where the outcome would say nothing lasting: `TimeUp` after `time` milliseconds, or `Unavailable`. */
  draw(supply: (name: string) => Promise<Input>, time: number): Promise<Outcome>
}

export class TimeUp extends Error {}

/** No diagram can be drawn in this way, so one warning speaks for all. */
export class Unavailable extends Error {}
