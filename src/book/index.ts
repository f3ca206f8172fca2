// The entry `unified-xparse/book`. It needs none of Node's modules.
import {type HeadingData, headingsOf} from '../tree/headings.js'
import type {Root} from '../tree/nodes.js'
import {readableText} from '../tree/readable.js'
import {titleOf} from './slugs.js'
import {fileOf, linkAcross, paginate, type SplitUnit} from './split.js'

export type {SplitUnit}

export interface SplitOptions {
  /** The smallest unit that gets a page: `chapter` by default. */
  by?: SplitUnit
  /** The address of the page `slug`, as the page `from` links to it. By default `SLUG.html`. */
  url?: (slug: string, from: string) => string
}

export interface BookPage {
  /** The page's name, from its label or title. The first page is `index`. */
  slug: string
  /** Without its number. The first page has the document's title, or ''. */
  title: string
  number?: string
  /** The slug of the part or chapter that holds it. */
  parent?: string
  headings: HeadingData[]
  /** Its blocks and footnotes. A reference to another page is a `link`. */
  tree: Root
}

/** The pages of a document, in order. The tree is left as it is, and the pages share nodes with it. */
export function splitBook(tree: Root, {by = 'chapter', url = fileOf}: SplitOptions = {}): BookPage[] {
  const book = paginate(tree, by)
  return book.pages.map((page) => {
    const {slug, heading, parent} = page
    const children = linkAcross(book, page, url)
    return {
      slug,
      title: heading ? readableText(titleOf(heading)) : (tree.meta.title ?? ''),
      ...(heading?.number && {number: heading.number}),
      ...(parent && {parent: parent.slug}),
      headings: headingsOf(children),
      tree: {type: 'root', version: tree.version, meta: tree.meta, children},
    }
  })
}
