import type {Definitions} from '../../tex/library.js'
import type {Tokens} from '../../tex/tokens.js'
import type {Document} from './document.js'

/**
 * How much of the real package is here. One that `works` has a case recorded from LaTeX. Of a `partial` one, a document
 * may use a name that we lack. A `paper` one only shapes paper or chooses fonts, so its commands and options do nothing.
 */
export type Support = 'works' | 'partial' | 'paper'

/** A package or class that is built in. */
export interface Package {
  support: Support
  /** Packages to load first. */
  requires?: readonly string[]
  /**
   * The options that work or only shape paper, with white space between them; `*` stands for any letters. Any other
   * gets an `unsupported` warning. A `paper` package takes all options, unless it lists some.
   */
  options?: string
  /** Called once for the process, when the package is first needed. They are installed globally. */
  definitions?: () => Definitions
  /** Runs after the definitions are installed. It may run inside a group, so what it sets must be global. */
  load?(doc: Document, options: Map<string, Tokens | undefined>): void
  /** Load it when one of its names is used and not defined, as in a fragment, which has no preamble to ask for it. */
  autoload?: boolean
  /** Whether it defines no name that the real one leaves free, so that `\newcommand` of any of them is an error. */
  exact?: boolean
  /** Matches the real package's macros, lengths and counters for paper, which a document may set though we do not define them. */
  parameters?: RegExp
}

export type Packages = Readonly<Record<string, Package>>

const tables = new WeakMap<Package, Definitions>()

export function definitionsOf(builtin: Package): Definitions {
  const table = tables.get(builtin) ?? builtin.definitions?.() ?? {}
  tables.set(builtin, table)
  return table
}

/** Packages by name. They cannot be listed, since the command line loads the code of each only when it is asked for. */
export type Shelf = Pick<ReadonlyMap<string, Package>, 'get' | 'has'>

export interface Catalogue {
  packages: Shelf
  classes: Shelf
  /** For each name that loads a package by being used, that package. */
  providers(): Pick<ReadonlyMap<string, string>, 'get'>
  /** A conference's style, which has a new name each year. It is loaded over the style's own file, if that is there. */
  conferenceStyle(name: string): Package | undefined
  /** The built-in class to read an unknown one as. */
  nearestClass(name: string, doc: Document): string
}
