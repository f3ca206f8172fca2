import type {Document} from '../runtime/document.js'

/** The sectioning units, with the levels that the book class gives them. */
export const UNIT_LEVELS: ReadonlyMap<string, number> = new Map(
  'book part chapter section subsection subsubsection paragraph subparagraph'
    .split(' ')
    .map((name, index) => [name, index - 2]),
)

export function topUnit(doc: Document): 'chapter' | 'section' {
  return doc.isDefined('chapter') ? 'chapter' : 'section'
}
