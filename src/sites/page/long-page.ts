import {dividingHeadings, outlineOf} from '../../book/outline.js'
import type {Root} from '../../tree/nodes.js'
import {safeId} from '../../tree/safe.js'
import {MAIN_ID} from './shell.js'
import {sidebarHtml} from './sidebar.js'
import {wordsFor} from './words.js'

const FEWEST_HEADINGS = 3

/** The sidebar of a document that stays one page, unless it has too few headings for one. */
export function sidebarOfPage(tree: Root, title: string): string | undefined {
  const entries = outlineOf(dividingHeadings(tree.children), 2, (id) => `#${safeId(id)}`)
  const count = (list: typeof entries): number => list.reduce((sum, {children}) => sum + 1 + count(children), 0)
  if (count(entries) < FEWEST_HEADINGS) return undefined
  return sidebarHtml({title, home: `#${MAIN_ID}`, entries}, wordsFor(tree.meta.lang))
}
