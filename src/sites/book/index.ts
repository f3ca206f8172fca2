// Makes the files of a book's site from its tree. It writes nothing.
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {type Book, fileOf, linkAcross, paginate, type SplitUnit} from '../../book/split.js'
import type {Root} from '../../tree/nodes.js'
import {withSharedDeadline} from '../deadline.js'
import {imagesToFiles} from '../image-files.js'
import {mathSheetOf} from '../page/shell.js'
import {createHtmlWriter, type HtmlWriter, type WriterOptions} from '../pipeline.js'
import {findSources} from '../sources.js'
import {ASSETS, addStyles, type SiteFiles} from './assets.js'
import {ContentWriter, type PageContent} from './content.js'
import {addPages} from './pages.js'

export type {SiteFiles}

export interface BookOptions extends WriterOptions {
  by: SplitUnit
  /** The site's own CSS. */
  css: string
  /** Whether further builds will follow, for which this one's pages are worth keeping. */
  rebuilds?: boolean
}

export type SiteWriter = (tree: Root, file: VFile) => Promise<SiteFiles>

const MOST_PAGES = 10_000

function reportSize({pages, isCutShort}: Book, unit: SplitUnit, file: VFile): void {
  const source = 'unified-xparse'
  if (pages.length === 1) {
    file.info(`This document has no ${unit}s, so its site has one page`, {ruleId: 'nothing-to-split', source})
  } else if (isCutShort) {
    const reason = `A site has at most ${MOST_PAGES} pages, so the rest of this document stands on the last`
    file.message(reason, {ruleId: 'limit', source}).fatal = true
  }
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

  const writeHtml = createHtmlWriter(options)
  const withOwnImages: HtmlWriter = (tree, file, finish) =>
    writeHtml(tree, file, (hast) => {
      // Handlers and plugins may have added images that the LaTeX tree did not have.
      const {images} = findSources(hast)
      const children = images.map(({properties, position}) => ({
        type: 'image',
        url: String(properties.src ?? ''),
        position,
      }))
      addImages({type: 'root', children} as Node, file)
      for (const [index, {url}] of children.entries()) if (url) images[index].properties.src = url
      finish?.(hast)
    })
  const writer = new ContentWriter(isCustom ? withOwnImages : writeHtml, options.rebuilds === true && !isCustom)

  return async (tree, file) => {
    files = new Map()
    addImages(tree, file)
    const book = paginate(tree, options.by, MOST_PAGES)
    reportSize(book, options.by, file)
    writer.startBuild()
    const contents: PageContent[] = []
    await withSharedDeadline(async () => {
      for (const page of book.pages) {
        const children = linkAcross(book, page, fileOf)
        contents.push(await writer.content(page.slug, {...tree, children}, (page.heading?.depth ?? 1) - 1, file))
      }
    })
    addPages(files, {book, contents, meta: tree.meta, stem: file.stem, hasOwnCss: options.css !== ''})
    addStyles(files, contents.map(({html}) => mathSheetOf(html)).find(Boolean), options.css)
    return files
  }
}
