// The HTML document around a page's content.
import type {Metadata} from '../../tree/nodes.js'
import {safeLanguageTag} from '../../tree/safe.js'

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

const meta = (name: string, content: string | undefined): string =>
  content ? `<meta name="${name}" content="${escapeHtml(content)}">\n` : ''

/** `head`, `sidebar`, `content` and `footer` are HTML. */
export interface PageParts extends Pick<Metadata, 'authors' | 'abstract' | 'lang'> {
  title: string
  head: string
  sidebar?: string
  content: string
  footer?: string
}

/** The id of the place where the text starts, on a page with a sidebar. */
export const MAIN_ID = 'latex--main'

export function htmlDocument({title, authors, abstract, lang, head, sidebar, content, footer}: PageParts): string {
  return `<!doctype html>
<html lang="${safeLanguageTag(lang) ?? 'en'}"${sidebar ? ' class="with-sidebar"' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
${meta('author', authors?.join(', '))}${meta('description', abstract)}${head}</head>
<body>
${sidebar ? `${sidebar}<div id="${MAIN_ID}"></div>\n` : ''}<main>
${content}
</main>
${footer ?? ''}</body>
</html>
`
}

/** Which renderer's stylesheet some HTML needs. */
export function mathSheetOf(content: string): 'katex' | 'mathml' | undefined {
  return content.includes('<span class="katex-html"') ? 'katex' : content.includes('<math') ? 'mathml' : undefined
}
