// Pandoc's JSON, as far as this package writes or walks it.

export type ApiVersion = '1.22' | '1.23'

export interface LatexPandocOptions {
  /** `1.22` for Pandoc 2.11 to 2.19, `1.23` (the default) for Pandoc 3. */
  apiVersion?: ApiVersion
  /** The format that Pandoc will write, such as `html` or `latex`. Without it, formulas are reworded as for `docx`. */
  writer?: string
  /** What to add to the level of each heading. `auto` gives the highest one level 1. */
  shiftHeadings?: number | 'auto'
  /** Leaves citations and the bibliography to `pandoc --citeproc`. */
  citeproc?: boolean
}

/** A block, an inline or a metadata value: a constructor's name and its content. */
export interface Element {
  t: string
  c?: unknown
}

/** An id, classes and other attributes. */
export type Attr = [string, string[], Array<[string, string]>]

export interface Document {
  'pandoc-api-version': number[]
  meta: Record<string, Element>
  blocks: Element[]
}
