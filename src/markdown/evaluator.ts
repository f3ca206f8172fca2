// What Markdown needs of the engine.
import type {Content} from '../tree/nodes.js'

type Form =
  | {kind: 'group' | 'verbatim'}
  | {kind: 'delimited'; open: string; close: string}
  | {kind: 'token'; token: string}
  | {kind: 'embellishments'; tokens: string[]}
  /** All up to `close` and that too; or, with no `close`, all before the next brace. */
  | {kind: 'until'; close?: string}

/** How one argument is written. Delimiters are source text. No space may come before one that is `tight`. */
export type Parameter = Form & {optional?: boolean; tight?: boolean}

/** What a name means at some point of a document, as far as that decides how its calls are written. */
export interface Signature {
  /** A `definer` defines or sets something and prints nothing. What the site declared counts as the author's. */
  role: 'author' | 'builtin' | 'definer' | 'conditional'
  /** Absent where the command reads its input in its own way. */
  parameters?: Parameter[]
  /** For an environment that ends at the first `\end` with its name, whatever its body holds. */
  verbatimBody?: boolean
}

/** Takes a command with its backslash, or an environment's name. Gives nothing for an undefined one. */
export type LookUp = (name: string) => Signature | undefined

/** Where a piece stands: among blocks, in running text, or inside a formula. */
export type Setting = 'block' | 'inline' | 'math' | 'inlineMath'

/** What a piece typesets: blocks, or in running text also inline nodes. It is complete only after `finish`. */
export interface Typeset {
  readonly children: readonly Content[]
}

/** A heading of the language around the LaTeX. */
export interface OuterHeading {
  /** As LaTeX counts: 1 for a section. */
  level: number
  /** LaTeX source, with the number if there is one. */
  title: string
  number?: string
  /** The id that it would like. */
  id: string
  /** Where it starts in the file. */
  offset: number
}

/** One engine and one scope, to which the LaTeX of one file is given piece by piece, in order. */
export interface Evaluator {
  lookUp: LookUp
  readonly reachedLimit: boolean
  /** `offset` is where the source starts in the file, if there is one. */
  evaluate(source: string, setting: Setting, offset?: number): Typeset
  /** Lists a heading in the contents, and makes the labels that follow name it. Returns the id that it must have. */
  heading(heading: OuterHeading): string
  /** After `finish`, the ids that references lead to. */
  readonly targets: ReadonlySet<string>
  /** Resolves references, and returns what goes at the end, such as footnotes. */
  finish(): Content[]
}
