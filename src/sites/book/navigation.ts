// How a site's pages lead to one another.
import {dividingHeadings, entryOf, type OutlineEntry, outlineOf} from '../../book/outline.js'
import {fileOf, type Page} from '../../book/split.js'
import {safeId} from '../../tree/safe.js'
import {labelOf, listOf} from '../page/sidebar.js'
import type {Words} from '../page/words.js'

/** Every page has a sidebar, so a longer list shows only the part round the open page. */
const LONGEST_LIST = 300

export class Navigation {
  private readonly entries = new Map<Page, OutlineEntry>()
  /** The pages that each page holds. The front page holds those at the top. */
  private readonly held = new Map<Page, Page[]>()
  private readonly opensParts: boolean

  constructor(
    private readonly pages: readonly Page[],
    title: string,
    private readonly words: Words,
  ) {
    this.opensParts = pages.filter(({parent}) => (parent?.heading?.level ?? 0) < 0).length <= LONGEST_LIST
    for (const page of pages) {
      const url = fileOf(page.slug)
      const entry = page.heading ? entryOf(page.heading, url) : {url, text: title, level: -2, children: []}
      if (!entry.text && !entry.number) entry.text = page.slug
      this.entries.set(page, entry)
      this.held.set(page, [])
      if (page.heading) this.held.get(page.parent ?? pages[0])?.push(page)
    }
  }

  entry(page: Page): OutlineEntry {
    return this.entries.get(page) as OutlineEntry
  }

  /** All parts and chapters, and the sections of the page in hand. */
  sidebar(current: Page): OutlineEntry[] {
    const open = new Set<Page>()
    for (let page: Page | undefined = current; page; page = page.parent) open.add(page)
    const sections = dividingHeadings(current.children).filter((heading) => heading !== current.heading)
    const own = outlineOf(sections, this.pages.length > 1 ? 1 : 2, (id) => `#${safeId(id)}`)
    const near = (pages: Page[]): Page[] => {
      const start = Math.min(pages.findIndex((page) => open.has(page)) - LONGEST_LIST / 2, pages.length - LONGEST_LIST)
      return pages.slice(Math.max(start, 0)).slice(0, LONGEST_LIST)
    }
    const under = (holder: Page): OutlineEntry[] => [
      ...(holder === current && (holder.heading || this.pages.length === 1) ? own : []),
      ...near(this.held.get(holder) ?? []).map((page) => {
        const entry = this.entry(page)
        return {...entry, children: (entry.level < 0 && this.opensParts) || open.has(page) ? under(page) : []}
      }),
    ]
    return under(this.pages[0])
  }

  /** A list of the pages that a page holds, two levels deep. */
  contents(holder: Page): string {
    const under = (page: Page, depth: number): OutlineEntry[] =>
      (this.held.get(page) ?? []).map((inner) => ({
        ...this.entry(inner),
        children: depth > 1 ? under(inner, depth - 1) : [],
      }))
    const list = listOf(under(holder, 2))
    return list && `\n<div class="page-contents">${list}</div>`
  }

  /** The links to the pages before and after. */
  pager(index: number): string {
    const {previous, next} = this.words
    const link = (page: Page | undefined, rel: string, word: string): string => {
      const entry = page && this.entry(page)
      return entry ? `<a rel="${rel}" href="${entry.url}"><small>${word}</small> ${labelOf(entry)}</a>\n` : ''
    }
    const links = link(this.pages[index - 1], 'prev', previous) + link(this.pages[index + 1], 'next', next)
    return links && `<nav class="pager" aria-label="${previous}, ${next}">\n${links}</nav>\n`
  }
}
