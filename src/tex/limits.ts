export interface Limits {
  /** Steps of work, about one for each token handled, that a document may take without reading on in its source. */
  expansion: number
  /** Milliseconds that it may take so. This backs up `expansion`, whose steps are not all equally long. */
  time: number
  /** Tokens in one list. All definitions and unread input together may hold three times as many. */
  tokens: number
  /** Groups, conditionals and unfinished expansions inside one another. */
  nesting: number
  /** Files that input one another. */
  includeDepth: number
  /** Bytes of source, all files together. */
  inputSize: number
  /** Output that a document may make without reading on in its source: one for a character, fifty for a node. */
  outputSize: number
  /** Messages for one document. The rest are counted. */
  messages: number
  /** Milliseconds that `latexFigures` may take to draw one picture. */
  pictureTime: number
  /** The same for all the pictures of a document. */
  drawingTime: number
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  expansion: 500_000_000,
  time: 4000,
  tokens: 8_000_000,
  nesting: 10_000,
  includeDepth: 50,
  inputSize: 50_000_000,
  outputSize: 12_000_000,
  messages: 500,
  pictureTime: 30_000,
  drawingTime: 900_000,
}

/** Abandons the author's current call. The outermost loop reports it and reads on. */
export class LimitError extends Error {
  constructor(readonly limit: keyof Limits) {
    super(`The ${limit} limit was reached`)
  }
}

const REASONS: Record<keyof Limits, string> = {
  expansion: 'it runs too long, and may never end',
  time: 'it runs too long, and may never end',
  tokens: 'it builds too long a list of tokens',
  nesting: 'it nests too deeply, and may call itself without end',
  includeDepth: 'files input one another too deeply',
  inputSize: 'the files are too large',
  outputSize: 'it prints too much, and may never end',
  messages: 'there are too many messages',
  pictureTime: 'it runs too long, and may never end',
  drawingTime: 'the pictures take too long',
}

export function limitMessage(culprit: string, limit: keyof Limits, limits: Limits): string {
  return `${culprit} was stopped: ${REASONS[limit]}. If the document really needs more, raise the option limits.${limit} (${limits[limit]})`
}
