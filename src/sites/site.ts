// What the plugins for site generators share: their options, and the steps from a file to its pages.
import {existsSync, mkdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import type {VFile} from 'vfile'
import {type BookPage, type SplitUnit, splitBook} from '../book/index.js'
import type {LatexFiguresOptions} from '../figures/options.js'
import {showFigures} from '../figures/show.js'
import {type FailureOptions, fails} from '../plugins/printing.js'
import type {Root} from '../tree/nodes.js'
import {type FrontMatter, takeFrontMatter} from './front-matter.js'
import {type ImageFile, imagesToFiles} from './image-files.js'
import {makeAccessible} from './page/accessibility.js'
import {createHtmlWriter, createReader, type SiteOptions} from './pipeline.js'
import {formatMessages} from './report.js'

export interface GeneratorOptions extends SiteOptions, FailureOptions {
  /** The options of `latexFigures`, which draws diagrams and converts images. */
  latexFigures?: LatexFiguresOptions
  /**
   * `files`, the default, has the generator serve images and drawn figures. `embed` puts them in the page, and `keep`
   * leaves the addresses of local images as they are.
   */
  images?: 'files' | 'embed' | 'keep'
  /** Gives each chapter or section a page. A function chooses for each document, by its absolute path. */
  split?: SplitUnit | ((path: string) => SplitUnit | undefined)
}

/** One page of a document that was split. */
export type SplitPage = Omit<BookPage, 'tree'>

export interface Addresses {
  /** Of the page `slug`, as the page `from` links to it. */
  page(slug: string, from: string): string
  /** Of the folder that serves images, with its closing slash. Without one they are embedded. */
  images?: string
}

export interface SiteDocument {
  file: VFile
  matter: FrontMatter
  /** The other files that it was made from. Images are among them after `render`. */
  readonly reads: string[]
  /** Absent unless it is split into several. */
  pages?: SplitPage[]
  /** Gives the HTML of each page and the image files that they need. Call it once. */
  render(addresses: Addresses): Promise<{html: string[]; images: ImageFile[]}>
}

/** The folder of a site in which images are served. */
export const IMAGE_FOLDER = 'latex-images'

function checkChoice(name: string, value: unknown, choices: string[]): void {
  if (value && !choices.includes(value as string))
    throw new TypeError(`The option ${name} takes one of ${choices.join(', ')}, not ${JSON.stringify(value)}`)
}

/** What a site generator's plugin does with one file. Documents may read under `root` unless the options say else. */
export function createSiteConverter(options: GeneratorOptions, root: string): (file: VFile) => SiteDocument {
  const {images = 'files', split} = options
  checkChoice('images', images, ['files', 'embed', 'keep'])
  checkChoice('math', options.math, ['mathml', 'katex', 'tex'])
  if (typeof split !== 'function') checkChoice('split', split, ['chapter', 'section'])
  const latexParse = {root, ...options.latexParse}
  const settings = {...options, latexParse}
  const read = createReader(settings)
  const embedding = createHtmlWriter(settings, () => true)
  const linking = createHtmlWriter(settings, () => false)

  async function render(tree: Root, file: VFile, by: SplitUnit | undefined, addresses: Addresses) {
    await showFigures(tree, file, {...latexParse, ...options.latexFigures})
    const folder = images === 'files' ? addresses.images : undefined
    const url = ({name}: ImageFile): string => folder + name
    const files = folder === undefined ? [] : imagesToFiles(tree, file, {...latexParse, url})
    const write = folder === undefined && images !== 'keep' ? embedding : linking
    const html: string[] = []
    for (const page of by ? splitBook(tree, {by, url: addresses.page}) : [{tree}])
      html.push(await write(page.tree, file, (hast) => makeAccessible(hast, {unscripted: true, fragment: true})))
    return {html, images: files}
  }

  return (file) => {
    const matter = takeFrontMatter(file)
    const tree = read(file)
    const by = typeof split === 'function' ? split(file.path) : split
    const all = by ? splitBook(tree, {by}).map(({tree: _, ...page}) => page) : []
    const pages = all.length > 1 ? all : undefined
    return {
      file,
      matter,
      pages,
      get reads() {
        return file.data.latex?.files ?? []
      },
      render: (addresses) => render(tree, file, pages && by, addresses),
    }
  }
}

export function reportOrFail(file: VFile, options: GeneratorOptions, print: (report: string) => void): void {
  const report = formatMessages(file).trimEnd()
  if (file.messages.some((message) => fails(message, options))) throw new Error(report)
  if (report) print(report)
}

/** A name stands for its content, so a file that is there already is right. */
export function writeImages(images: Iterable<ImageFile>, folder: string): void {
  for (const {name, bytes} of images) {
    if (existsSync(join(folder, name))) continue
    mkdirSync(folder, {recursive: true})
    writeFileSync(join(folder, name), bytes)
  }
}
