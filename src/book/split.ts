import type {Content, Heading, Root} from '../tree/nodes.js'
import {safeId} from '../tree/safe.js'
import {cut, isWrapper, moveTrailingAnchors, type Piece} from './cut.js'
import {placeFootnotes} from './footnotes.js'
import {FRONT_PAGE, nameAll} from './slugs.js'
import {replaceAll, walk} from './walk.js'

export type SplitUnit = 'chapter' | 'section'

export interface Page extends Piece {
  slug: string
  /** The page of the part or chapter that holds this one. */
  parent?: Page
}

export interface Book {
  pages: Page[]
  /** The page that has each id, as HTML spells it. */
  homes: Map<string, Page>
  /** Whether the last page holds units that would have had pages of their own. */
  isCutShort: boolean
}

const LEVELS = new Map([
  ['chapter', 0],
  ['section', 1],
])

export const fileOf = (slug: string): string => `${encodeURIComponent(slug)}.html`

/** Deals a tree's blocks out to pages. References are still as they were: see `linkAcross`. */
export function paginate(tree: Root, unit: SplitUnit, mostPages = Number.POSITIVE_INFINITY): Book {
  const level = LEVELS.get(unit)
  if (level === undefined) throw new TypeError(`A book is split by "chapter" or "section", not by "${unit}"`)
  const pieces = cut(
    tree.children.filter((node) => node.type !== 'footnoteDefinition'),
    level,
  )
  // The contents belong on the front page, if nothing stands between.
  if (pieces[1] && isContents(pieces[1].children[0])) pieces[0].children.push(...pieces.splice(1, 1)[0].children)
  const rest = pieces.splice(mostPages).flatMap(({children}) => children)
  if (rest.length > 0) pieces[mostPages - 1].children = pieces[mostPages - 1].children.concat(rest)
  moveTrailingAnchors(pieces)
  placeFootnotes(
    pieces,
    tree.children.filter((node) => node.type === 'footnoteDefinition'),
  )
  const pages: Page[] = pieces.map((piece) => ({...piece, slug: FRONT_PAGE}))
  setParents(pages)
  nameAll(pages)
  return {pages, homes: findHomes(pages), isCutShort: rest.length > 0}
}

function isContents(node: Content | undefined): boolean {
  if (!node || !isWrapper(node)) return false
  return (node.type === 'division' && node.kind === 'contents') || isContents(node.children[0])
}

function setParents(pages: Page[]): void {
  const open: Array<{page: Page; heading: Heading}> = []
  // The unnumbered chapters that end a book, such as its index, are not in its last part.
  const lastNumbered = pages.findLastIndex(({heading}) => heading?.number)
  for (const [index, page] of pages.entries()) {
    const {heading} = page
    if (!heading) continue
    const last = pages[lastNumbered]?.heading
    const level = last && last.level >= 0 && index > lastNumbered && heading.level === 0 ? -1 : heading.level
    while (open.length > 0 && open[open.length - 1].heading.level >= level) open.pop()
    page.parent = open.at(-1)?.page
    open.push({page, heading})
  }
}

function findHomes(pages: Page[]): Map<string, Page> {
  const homes = new Map<string, Page>()
  for (const page of pages) {
    const note = (id: string | undefined): unknown =>
      id === undefined || homes.has(safeId(id)) || homes.set(safeId(id), page)
    walk(page.children, (node) => {
      if ('id' in node) note(node.id)
      else if (node.type === 'math') for (const row of node.rows ?? []) note(row.id)
    })
  }
  return homes
}

/** A page's blocks, where each reference to another page has become a link. */
export function linkAcross({homes}: Book, page: Page, url: (slug: string, from: string) => string): Content[] {
  const replace = (node: Content): Content | undefined => {
    const isLocalLink = node.type === 'link' && node.url.startsWith('#')
    const id = node.type === 'reference' ? node.target : isLocalLink ? node.url.slice(1) : undefined
    const home = id === undefined ? undefined : homes.get(safeId(id))
    if (id === undefined || !home || home === page || !('children' in node)) return undefined
    const {position, file} = node
    return {
      type: 'link',
      url: `${url(home.slug, page.slug)}#${safeId(id)}`,
      children: replaceAll(node.children ?? [], replace),
      ...(position && {position}),
      ...(file !== undefined && {file}),
    }
  }
  return replaceAll(page.children, replace)
}
