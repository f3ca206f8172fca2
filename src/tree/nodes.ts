import type {Position, Node as UnistNode} from 'unist'
import type {DiagramContext, DiagramImage} from './diagrams.js'
import type {Placement} from './images.js'

/** The version of the tree's format, as `Root.version` carries it. */
export const TREE_VERSION = 1

export interface Node extends UnistNode {
  /** The file that `position` points into, when that is not the document itself. */
  file?: string
}

export interface Parent extends Node {
  children: Content[]
}

export interface Literal extends Node {
  value: string
}

export type Align = 'left' | 'center' | 'right'

/** An author, with what the class was told of them. */
export interface Author {
  name: string
  affiliations?: string[]
  email?: string
  /** The identifier alone: `0000-0002-1825-0097`. */
  orcid?: string
  url?: string
}

/** What the document says of itself, as plain text. */
export interface Metadata {
  title?: string
  authors?: string[]
  /** The same authors, where the document gives more than their names in a form that its class prescribes. */
  authorDetails?: Author[]
  date?: string
  abstract?: string
  /** A BCP 47 tag. */
  lang?: string
  documentClass?: string
}

export interface Root extends Parent {
  type: 'root'
  version: number
  meta: Metadata
  /** The pieces of TeX that the contexts of diagrams point at. */
  snippets?: string[]
}

// Calls

export interface Argument {
  /** The type letter as written: `m`, `O`, `f`, … */
  spec: string
  /** False where the default or no value was used. */
  given: boolean
  /** LaTeX source after processors; the exact text for `v`, `c` and `f`. */
  value: string | boolean | null | Array<string | null>
  /** What it typesets, where the parser knew of a handler that may ask. Read it through `state.argument`. */
  content?: Content[]
  position?: Position
}

interface CallFields extends Parent {
  /** Without the backslash. */
  name: string
  arguments: Argument[]
  /** Whether the node stands among blocks and holds blocks, rather than inside a paragraph. */
  block: boolean
}

export interface Command extends CallFields {
  type: 'command'
}

export interface Environment extends CallFields {
  type: 'environment'
}

export type Call = Command | Environment

/** One argument of a call that the site declared, evaluated as content. */
export interface ArgumentContent extends Parent {
  type: 'argument'
  /** Its place in the call's `arguments`. */
  index: number
}

// Blocks

export interface Paragraph extends Parent {
  type: 'paragraph'
  align?: Align
}

/** A numbered heading starts with a `marker` and a space. */
export interface Heading extends Parent {
  type: 'heading'
  depth: 1 | 2 | 3 | 4 | 5 | 6
  /** The sectioning unit: `part`, `chapter`, `section`, … */
  name: string
  /** LaTeX's level: -1 for a part, 0 for a chapter, 1 for a section, … */
  level: number
  number?: string
  id?: string
}

export interface Blockquote extends Parent {
  type: 'blockquote'
}

export interface List extends Parent {
  type: 'list'
  kind: 'itemize' | 'enumerate' | 'description' | 'list'
  ordered: boolean
  start?: number
  numbering?: 'arabic' | 'alph' | 'Alph' | 'roman' | 'Roman'
  children: ListItem[]
}

/** An item whose label is not the list's own bullet or next number starts with a `term`. */
export interface ListItem extends Parent {
  type: 'listItem'
  id?: string
}

/** The label of a list item. It holds inline content. */
export interface Term extends Parent {
  type: 'term'
}

export interface Code extends Literal {
  type: 'code'
  /** The number beside each line, or `null` for a line without one. */
  lineNumbers?: Array<number | null>
  lang?: string
}

/** A numbered or labelled row of a display. A number is also in the formula's source, as a `\tag`. */
export interface MathRow {
  /** Which row, from 0. */
  row: number
  number?: string
  id?: string
}

export interface DisplayMath extends Literal {
  type: 'math'
  rowCount?: number
  rows?: MathRow[]
}

export interface Table extends Parent {
  type: 'table'
  align: Array<Align | null>
  children: TableRow[]
}

export interface TableRow extends Parent {
  type: 'tableRow'
  header?: boolean
  children: TableCell[]
}

export type Side = 'top' | 'right' | 'bottom' | 'left'

/** It holds inline content, or blocks where one paragraph is not enough. A cell that a span covers is left out. */
export interface TableCell extends Parent {
  type: 'tableCell'
  align?: Align
  colSpan?: number
  rowSpan?: number
  rules?: Side[]
  /** In a column of numbers: how many characters of its text stand before the decimal point. */
  point?: number
  background?: string
  /** A CSS length. */
  width?: string
}

/** A float or a part of one. Its captions stand among its children, where the author put them. */
export interface Figure extends Parent {
  type: 'figure'
  /** `figure`, `table`, `subfigure`, or the name of an author's float. */
  kind: string
  number?: string
  id?: string
}

/** It holds inline content, which starts with a `marker` when numbered. */
export interface Caption extends Parent {
  type: 'caption'
  id?: string
}

/** A theorem-like environment or a proof. Its first paragraph starts with a `marker`. */
export interface Theorem extends Parent {
  type: 'theorem'
  /** The environment's name. */
  name: string
  /** `plain`, `definition`, `remark`, `proof`, or the name of an author's style. */
  style: string
  /** The note in brackets, or a proof's own title, where the author gave one. */
  arguments?: Argument[]
  number?: string
  id?: string
}

/** The colours of a box or of its title, each as `#rrggbb`. */
export interface Paint {
  color?: string
  background?: string
  frame?: string
}

export type DivisionKind =
  | 'abstract'
  | 'affiliations'
  | 'bibliography'
  | 'box'
  | 'columns'
  | 'contents'
  | 'diagrams'
  | 'group'
  | 'index'
  | 'minipage'
  | 'titleBlock'
  | 'titlepage'
  | 'verbatim'
  | 'verse'

/**
 * Blocks that belong together. A `group` has no meaning of its own: it carries `align` or `lang`. A `verbatim` one is
 * code with markup in it: one paragraph, whose spaces and line ends count.
 */
export interface Division extends Parent, Paint {
  type: 'division'
  /** Of a `verbatim` one, as for `code`. */
  lineNumbers?: Code['lineNumbers']
  kind: DivisionKind
  align?: Align
  lang?: string
  /** A CSS length. */
  width?: string
  id?: string
}

/** One line of a division's head, with inline content: the document's title, say, or a box's. */
export interface Title extends Parent, Paint {
  type: 'title'
  kind: 'title' | 'subtitle' | 'author' | 'date' | 'division'
}

/** A picture that only TeX can draw. `value` is its source. */
export interface Diagram extends Literal {
  type: 'diagram'
  /** The environment or command: `tikzpicture`, `tikzcd`, `forest`, `prooftree`, … */
  kind: string
  /** Whether it stands in running text, and not among blocks. */
  inline?: boolean
  /** What the author gave as its alternative text. */
  alt?: string
  /** What the boxes round it do to it, such as `\resizebox`. */
  placement?: Placement
  align?: Align
  /** Whether it shares a line with the diagram before it. */
  beside?: boolean
  context?: DiagramContext
  /** The picture, once `latexFigures` has drawn it. */
  image?: DiagramImage
}

export interface ThematicBreak extends Node {
  type: 'thematicBreak'
}

/** These stand at the end of the root. */
export interface FootnoteDefinition extends Parent {
  type: 'footnoteDefinition'
  /** Unique in the document. */
  identifier: string
  /** The mark that LaTeX prints. */
  label: string
}

// Inline content

export interface Text extends Literal {
  type: 'text'
}

export interface Emphasis extends Parent {
  type: 'emphasis'
}

export interface Strong extends Parent {
  type: 'strong'
}

export interface Delete extends Parent {
  type: 'delete'
}

export interface Subscript extends Parent {
  type: 'subscript'
}

export interface Superscript extends Parent {
  type: 'superscript'
}

export type FontSize = 'tiny' | 'scriptsize' | 'footnotesize' | 'small' | 'large' | 'Large' | 'LARGE' | 'huge' | 'Huge'

/** The fills of a `line` share the room that its boxes leave. `flushRight` is the text after a line's one `\hfill`. */
export type LineStyle = 'box' | 'line' | 'fill' | 'ruleFill' | 'dotFill' | 'flushRight'

/** Text in a font, colour or language that mdast has no node for. */
export interface Styled extends Parent {
  type: 'styled'
  style?: 'monospace' | 'sans' | 'smallCaps' | 'underline' | 'framed' | 'highlight' | 'marginNote' | LineStyle
  size?: FontSize
  /** Of a `box`: its least width, as a CSS length, and where its content stands. */
  width?: string
  align?: Align
  /** `#rrggbb`, as is `background`. */
  color?: string
  background?: string
  lang?: string
}

/** The name and number that LaTeX prints before a title: `2.1`, `Figure 1:`, `Theorem 2 (Name).` */
export interface Marker extends Parent {
  type: 'marker'
}

export interface InlineCode extends Literal {
  type: 'inlineCode'
  lang?: string
}

export interface InlineMath extends Literal {
  type: 'inlineMath'
}

export interface Break extends Node {
  type: 'break'
}

export interface Link extends Parent {
  type: 'link'
  url: string
  /** Set where the link stands for an image that a browser cannot show, such as a PDF file. */
  image?: Image
}

/** A cross-reference. It holds what LaTeX prints for it. */
export interface Reference extends Parent {
  type: 'reference'
  /** The key of the `\label` or `\bibitem`. */
  label: string
  /** The id of the node that it points at; absent when the label is undefined. */
  target?: string
}

export interface CitedWork {
  key: string
  prefix?: string
  suffix?: string
  /** The notes as content, where they are more than plain text. */
  prefixContent?: Content[]
  suffixContent?: Content[]
}

/** It holds what LaTeX prints, with a `reference` for each work. */
export interface Citation extends Parent {
  type: 'citation'
  mode: 'parenthetical' | 'textual' | 'year' | 'author'
  works: CitedWork[]
}

/** A place to link to, in a paragraph or between blocks. */
export interface Anchor extends Node {
  type: 'anchor'
  id: string
}

export interface Image extends Node {
  type: 'image'
  /** Relative to the document, for a local file. */
  url: string
  alt?: string
  /** A CSS length, as is `height`. */
  width?: string
  height?: string
  /** What is still to be done to size, turn and crop it. `latexFigures` does that, and removes the field. */
  placement?: Placement
  /** Set where `latexFigures` made the picture. Only then may `url` be SVG data. */
  generated?: boolean
}

export interface FootnoteReference extends Node {
  type: 'footnoteReference'
  identifier: string
  label: string
}

export type Block =
  | Blockquote
  | Caption
  | Code
  | Diagram
  | DisplayMath
  | Division
  | Figure
  | FootnoteDefinition
  | Heading
  | List
  | ListItem
  | Paragraph
  | Table
  | TableCell
  | TableRow
  | Term
  | ThematicBreak
  | Theorem
  | Title

export type Inline =
  | Break
  | Citation
  | Delete
  | Emphasis
  | FootnoteReference
  | Image
  | InlineCode
  | InlineMath
  | Link
  | Marker
  | Reference
  | Strong
  | Styled
  | Subscript
  | Superscript
  | Text

export type Content = Block | Inline | Anchor | ArgumentContent | Command | Environment

export type ParentContent = Extract<Content, Parent>
