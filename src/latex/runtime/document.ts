// What a built-in package is, and what its definitions may touch. docs/contributing.md shows them in use.
import type {EngineOptions, Tex} from '../../tex/engine.js'
import type {Expander} from '../../tex/expander.js'
import type {Definitions} from '../../tex/library.js'
import type {Origin} from '../../tex/sources.js'
import type {Token, Tokens} from '../../tex/tokens.js'
import type {Builder, Container, Shape} from '../../tree/builder.js'
import type {Item, Marks} from '../../tree/items.js'
import type {Align, Content, Node, ParentContent, Root} from '../../tree/nodes.js'
import type {MathSink} from './modes.js'

/** The document that is being read. To TeX's own means it adds those that put something into the tree. */
export interface Document extends Expander {
  readonly root: Root
  phase: Phase
  /** The formula being read, in math mode. */
  readonly math: MathSink | undefined

  /** Characters exactly as given, with no ligatures, placed at the running command. */
  text(value: string): void
  /** A space between words. */
  space(): void
  /** As `\par` does. */
  par(): void
  /** Adds a complete node, inline or block, placed at the running command unless it has a place. */
  add(node: Content): void
  addAll(nodes: readonly Content[]): void
  /** Starts a block that takes what follows, until `close` or the end of the current group. */
  open<T extends ParentContent>(node: T, shape?: Shape): Container<T>
  /** Ends a block at the running command. */
  close(container: Container): void
  /** Gives a node the running command's place, unless it has one. */
  placed<T extends Node>(node: T, origin?: Origin): T

  /** Typesets `tokens` now, in a group, and returns the nodes. `prepare` runs first, inside the group. */
  capture(tokens: Tokens, options?: Capture, prepare?: () => void): Content[]
  /** What `tokens` print, as one line. */
  captureText(tokens: Tokens): string
  /** Sends what is typeset until the current group ends to `done`, and not to the page. */
  divert(options: Capture, done: (nodes: Content[]) => void): void

  /** Runs `run` once the whole document is read, as if at the running command: for references and the like. */
  defer(run: () => void): void
  /** Runs `finish` after all that is deferred, once however often it is asked for. A preamble may ask too. */
  onFinish(finish: (doc: Document) => void): void
  /** Counts output that is made without the methods above against its limit: one for a character, fifty for a node. */
  grow(size: number): void

  readonly engine: Engine
}

/** `fragment` is body text with no class. It is `undecided` while a `\documentclass` may still come. */
export type Phase = 'undecided' | 'preamble' | 'body' | 'fragment' | 'ended'

export interface Capture {
  /** `inline` by default. */
  shape?: Shape
  /** Keep the surrounding font, which is otherwise reset. */
  keepFont?: boolean
  /** Keep spaces at the ends, as a box does. */
  keepSpaces?: boolean
}

/** The workings behind a `Document`. `typesetter.ts` implements and describes them. */
export interface Engine extends Tex, Omit<Document, keyof Tex> {
  readonly options: DocumentOptions
  readonly builder: Builder
  readonly marks: Marks
  readonly alignment: Align | undefined
  bodyOrigin: Origin | undefined
  ligature: Item | undefined
  onlyFindsLabels: boolean
  bare: boolean
  readonly omitsDetails: boolean
  openPart<T extends ParentContent>(node: T, shape?: Shape): Container<T>
  extend(node: Node): void
  locate(node: Node, start: number, end: number): void
  admitCall(): boolean
  finish(): Root
}

export interface DocumentOptions extends EngineOptions {
  catalogue: Catalogue
  /** The commands and environment ends that the site declared. The document cannot define them. */
  siteTokens: ReadonlySet<Token>
}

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
