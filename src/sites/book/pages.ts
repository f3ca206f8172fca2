// Puts each page's content between its sidebar and its links to the next.
import {FRONT_PAGE} from '../../book/slugs.js'
import {type Book, fileOf} from '../../book/split.js'
import type {Metadata} from '../../tree/nodes.js'
import {escapeHtml, htmlDocument} from '../page/shell.js'
import {sidebarHtml} from '../page/sidebar.js'
import {type Words, wordsFor} from '../page/words.js'
import {ASSETS, addScripts, type SiteFiles} from './assets.js'
import type {PageContent} from './content.js'
import {Navigation} from './navigation.js'
import {displayedTitle} from './title.js'

interface Site {
  book: Book
  /** For each of the book's pages. */
  contents: readonly PageContent[]
  meta: Metadata
  /** The source file's name. */
  stem: string | undefined
  hasOwnCss: boolean
}

/** The script shows it. */
const searchBox = ({search, nothingFound}: Words): string => `<div class="search" role="search" hidden>
<input type="search" placeholder="${search}" aria-label="${search}" autocomplete="off" spellcheck="false">
<div class="search-results" hidden><p role="status" data-nothing="${nothingFound}"></p><ol></ol></div>
</div>
`

function headOf(hasOwnCss: boolean): string {
  const sheets = ['style', ...(hasOwnCss ? ['custom'] : [])].map(
    (name) => `<link rel="stylesheet" href="${ASSETS}/${name}.css">`,
  )
  return `${sheets.join('\n')}\n<script src="${ASSETS}/site.js" defer></script>\n`
}

function beforeNotes(content: string, more: string): string {
  const notes = more ? content.lastIndexOf('<section class="footnotes">') : -1
  return notes < 0 ? content + more : content.slice(0, notes) + more + content.slice(notes)
}

export function addPages(files: SiteFiles, {book, contents, meta, stem, hasOwnCss}: Site): void {
  const displayed = displayedTitle(book.pages[0].children)
  const title = meta.title || displayed || stem || 'Untitled'
  const words = wordsFor(meta.lang)
  const navigation = new Navigation(book.pages, title, words)
  const passages: string[] = []
  for (const [index, page] of book.pages.entries()) {
    const {url, number, text} = navigation.entry(page)
    const name = number ? `${number} ${text}` : text
    let content = contents[index].html
    if (index === 0 && !content.includes('<h1')) {
      content = `<h1 class="title${displayed ? ' unseen' : ''}">${escapeHtml(title)}</h1>\n${content}`
    }
    if (!content.includes('<nav class="contents')) content = beforeNotes(content, navigation.contents(page))
    const sidebar = {title, home: fileOf(FRONT_PAGE), entries: navigation.sidebar(page), current: url}
    const html = htmlDocument({
      ...meta,
      ...(index === 0 ? {title} : {title: `${name} · ${title}`, abstract: undefined}),
      head: headOf(hasOwnCss),
      sidebar: sidebarHtml({...sidebar, tools: searchBox(words)}, words),
      content,
      footer: navigation.pager(index),
    })
    files.set(`${page.slug}.html`, html)
    passages.push(JSON.stringify([url, name, contents[index].passages.map(({id, title, text}) => [id, title, text])]))
  }
  addScripts(files, passages)
}
