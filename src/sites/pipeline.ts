import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import type {Root as HastRoot} from 'hast'
import rehypeStringify from 'rehype-stringify'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'
import {createFiles} from '../plugins/files.js'
import {type LatexParseOptions, latexParse} from '../plugins/latex-parse.js'
import {latexRehype} from '../plugins/latex-rehype.js'
import type {LatexRehypeOptions} from '../to-hast/types.js'
import type {Root} from '../tree/nodes.js'
import {highlight} from './highlight.js'
import {placeImages} from './images.js'
import {type KnownFormulas, type MathOutput, renderMath} from './math.js'
import {findSources} from './sources.js'
import {Stamps} from './stamps.js'

interface ReaderOptions {
  latexParse?: LatexParseOptions
  latexRehype?: LatexRehypeOptions
  /** A file of definitions that every document shares. It is read again when it changes. */
  preambleFile?: string
}

export interface SiteOptions extends ReaderOptions {
  /** These run first, so that a math or highlighting plugin among them takes the place of ours. */
  rehypePlugins?: PluggableList
  /** `mathml` by default. `tex` leaves the source, for a renderer in the browser. */
  math?: MathOutput
}

/** Parses files with one processor, so that the preamble is evaluated only when it, or a file that it reads, is new. */
export function createReader(options: ReaderOptions): (file: VFile) => Root {
  const path = options.preambleFile === undefined ? undefined : resolve(options.preambleFile)
  // The parser learns from latexRehype which calls have handlers.
  const create = (more?: LatexParseOptions) =>
    unified()
      .use(latexParse, {...options.latexParse, ...more})
      .use(latexRehype, options.latexRehype)
  let processor = create()
  let preambleFiles: string[] = []
  let stamps: Stamps | undefined
  return (file) => {
    if (path !== undefined && stamps?.changed() !== false) {
      const started = Date.now()
      processor = create({preamble: {path, value: readFileSync(path)}})
      const empty = new VFile('')
      processor.parse(empty)
      preambleFiles = [path, ...(empty.data.latex?.files ?? [])]
      stamps = new Stamps(preambleFiles, started)
    }
    const tree = processor.parse(file)
    noteFiles(file, preambleFiles)
    return tree
  }
}

export interface WriterOptions extends SiteOptions {
  /** Keeps rendered formulas from one page to the next. */
  formulas?: KnownFormulas
}

/** `finish` may change the hast just before it is written. */
export type HtmlWriter = (tree: Root, file: VFile, finish?: (hast: HastRoot) => void) => Promise<string>

/**
 * Turns trees into finished HTML: math rendered, code highlighted, and the images that `embeds` picks as data.
 * Without `embeds`, images are left as they are.
 */
export function createHtmlWriter(options: WriterOptions, embeds?: (imagePath: string) => boolean): HtmlWriter {
  const {math = 'mathml', latexParse: {root, searchPaths} = {}} = options
  const processor = unified()
    .use(latexRehype, options.latexRehype)
    .use(options.rehypePlugins ?? [])
    .use(rehypeStringify, {allowDangerousHtml: true})
  return async (tree, file, finish) => {
    const hast = (await processor.run(tree, file)) as HastRoot
    const {formulas, listings, images} = findSources(hast)
    if (formulas.length > 0 && math !== 'tex') await renderMath(formulas, math, file, options.formulas)
    if (listings.length > 0) await highlight(listings)
    if (images.length > 0 && embeds) {
      const files = createFiles({path: file.path, cwd: file.cwd, root, searchPaths, maxBytes: 0})
      noteFiles(file, placeImages(images, files, embeds, file))
    }
    finish?.(hast)
    return processor.stringify(hast, file)
  }
}

function noteFiles(file: VFile, paths: string[]): void {
  const {latex} = file.data
  if (latex) latex.files = [...new Set([...latex.files, ...paths])]
}
