// Makes the files of a book's site from its tree. It writes nothing.
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {FRONT_PAGE} from '../../book/slugs.js'
import {fileOf, linkAcross, paginate, type SplitUnit} from '../../book/split.js'
import type {Root} from '../../tree/nodes.js'
import {imagesToFiles} from '../image-files.js'
import {escapeHtml, htmlDocument, mathSheetOf} from '../page/shell.js'
import {sidebarHtml} from '../page/sidebar.js'
import {type Words, wordsFor} from '../page/words.js'
import {createHtmlWriter, type HtmlWriter, type WriterOptions} from '../pipeline.js'
import {ASSETS, addScripts, addStyles, type SiteFiles} from './assets.js'
import {ContentWriter, type PageContent} from './content.js'
import {Navigation} from './navigation.js'
import {displayedTitle} from './title.js'

export type {SiteFiles}

export interface BookOptions extends WriterOptions {
  by: SplitUnit
  /** The site's own CSS. */
  css: string
  /** Whether further builds will follow, for which this one's pages are worth keeping. */
  rebuilds?: boolean
}

export type SiteWriter = (tree: Root, file: VFile) => Promise<SiteFiles>

/** The script shows it. */
const searchBox = ({search, nothingFound}: Words): string => `<div class="search" role="search" hidden>
<input type="search" placeholder="${search}" aria-label="${search}" autocomplete="off" spellcheck="false">
<div class="search-results" hidden><p role="status" data-nothing="${nothingFound}"></p><ol></ol></div>
</div>
`

function headOf(css: string): string {
  const sheets = ['style', ...(css ? ['custom'] : [])].map(
    (name) => `<link rel="stylesheet" href="${ASSETS}/${name}.css">`,
  )
  return `${sheets.join('\n')}\n<script src="${ASSETS}/site.js" defer></script>\n`
}

export function createSiteWriter(options: BookOptions): SiteWriter {
  const isCustom = Boolean(options.latexRehype || options.rehypePlugins?.length)
  let files: SiteFiles

  function addImages(tree: Node, file: VFile): void {
    const {root, searchPaths} = options.latexParse ?? {}
    const pathOf = ({name}: {name: string}): string => `${ASSETS}/images/${name}`
    // A site that is written beside its source would find the copies of the last build.
    const isCopy = (source = ''): boolean => files.has(`${ASSETS}/images/${source.split(/[/\\]/).at(-1)}`)
    const url = (image: {name: string; source?: string}): string | undefined =>
      isCopy(image.source) ? undefined : pathOf(image)
    for (const image of imagesToFiles(tree, file, {root, searchPaths, url})) files.set(pathOf(image), image.bytes)
  }

  const writeHtml = createHtmlWriter({...options, formulas: new Map()})
  const withOwnImages: HtmlWriter = (tree, file, finish) =>
    writeHtml(tree, file, (hast) => {
      addImages(hast, file)
      finish?.(hast)
    })
  const writer = new ContentWriter(isCustom ? withOwnImages : writeHtml, options.rebuilds === true && !isCustom)

  return async (tree, file) => {
    files = new Map()
    addImages(tree, file)
    const book = paginate(tree, options.by)
    if (book.pages.length === 1) {
      const reason = `This document has no ${options.by}s, so its site has one page`
      file.info(reason, {ruleId: 'nothing-to-split', source: 'unified-xparse'})
    }
    writer.startBuild()
    const contents: PageContent[] = []
    for (const page of book.pages) {
      const children = linkAcross(book, page, fileOf)
      contents.push(await writer.content(page.slug, {...tree, children}, (page.heading?.depth ?? 1) - 1, file))
    }

    const displayed = displayedTitle(book.pages[0].children)
    const title = tree.meta.title || displayed || file.stem || 'Untitled'
    const words = wordsFor(tree.meta.lang)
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
        ...tree.meta,
        ...(index === 0 ? {title} : {title: `${name} · ${title}`, abstract: undefined}),
        head: headOf(options.css),
        sidebar: sidebarHtml({...sidebar, tools: searchBox(words)}, words),
        content,
        footer: navigation.pager(index),
      })
      files.set(`${page.slug}.html`, html)
      passages.push(JSON.stringify([url, name, contents[index].passages.map(({id, title, text}) => [id, title, text])]))
    }
    addStyles(files, contents.map(({html}) => mathSheetOf(html)).find(Boolean), options.css)
    addScripts(files, passages)
    return files
  }
}

function beforeNotes(content: string, more: string): string {
  const notes = more ? content.lastIndexOf('<section class="footnotes">') : -1
  return notes < 0 ? content + more : content.slice(0, notes) + more + content.slice(notes)
}
