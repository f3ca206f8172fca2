// The contents beside the text. On a phone a link opens them, as the address's target, so they need no script.
import type {OutlineEntry} from '../../book/outline.js'
import {escapeHtml, MAIN_ID} from './shell.js'
import type {Words} from './words.js'

export interface Sidebar {
  title: string
  /** Where the title leads. */
  home: string
  entries: readonly OutlineEntry[]
  /** The address of the page in hand. */
  current?: string
  /** More HTML for the bar at the top. */
  tools?: string
}

export function labelOf({number, text}: OutlineEntry): string {
  const marker = number ? `<span class="marker">${escapeHtml(number)}</span> ` : ''
  return `${marker}<span>${escapeHtml(text)}</span>`
}

export function listOf(entries: readonly OutlineEntry[], current?: string): string {
  const items = entries.map((entry) => {
    const here = entry.url === current ? ' aria-current="page"' : ''
    const link = `<a href="${escapeHtml(entry.url)}"${here}>${labelOf(entry)}</a>`
    return `<li${entry.level < 0 ? ' class="part"' : ''}>${link}${listOf(entry.children, current)}</li>\n`
  })
  return items.length > 0 ? `<ol>\n${items.join('')}</ol>` : ''
}

export function sidebarHtml({title, home, entries, current, tools = ''}: Sidebar, words: Words): string {
  const here = home === current ? ' aria-current="page"' : ''
  const contents = escapeHtml(words.contents)
  return `<header class="top-bar" id="latex--bar">
<a class="skip-link" href="#${MAIN_ID}">${words.skip}</a>
<a class="open-sidebar" href="#latex--contents">${contents}</a>
<a class="home-link" href="${home}"${here}>${escapeHtml(title)}</a>
${tools}</header>
<nav class="sidebar" id="latex--contents" aria-label="${contents}: ${escapeHtml(title)}">
<a class="close-sidebar" href="#latex--bar" aria-label="${words.close}"></a>
<a class="home-link" href="${home}">${escapeHtml(title)}</a>
${listOf(entries, current)}
</nav>
`
}
