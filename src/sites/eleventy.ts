import {existsSync} from 'node:fs'
import {join, relative, resolve} from 'node:path'
import {VFile} from 'vfile'
import {pagePermalink, TemplateStrings} from './eleventy-strings.js'
import type {CompileContext, EleventyConfig, PageData} from './eleventy-types.js'
import {hasClass, readDocument} from './folder.js'
import {setsTitle} from './front-matter.js'
import type {ImageFile} from './image-files.js'
import {
  createSiteConverter,
  type GeneratorOptions,
  IMAGE_FOLDER,
  reportOrFail,
  type SiteDocument,
  writeImages,
} from './site.js'

export type EleventyOptions = GeneratorOptions

interface Template {
  document: SiteDocument
  /** The file as Eleventy has read it. */
  text: string
  /** The HTML of its pages, once one has been asked for. */
  html?: Promise<string[]>
}

/** Makes `.tex` a template language of Eleventy 3. */
export default function latexEleventy(config: EleventyConfig, options: EleventyOptions = {}): void {
  const strings = new TemplateStrings(config)
  let converter: ((file: VFile) => SiteDocument) | undefined
  // Eleventy asks for a template's data before it compiles it, in every build.
  const templates = new Map<string, Template>()
  const images: ImageFile[] = []

  const root = (): string => resolve(config.directories.input)
  function convert(file: VFile): SiteDocument {
    converter ??= createSiteConverter(options, root())
    return converter(file)
  }
  /** The HTML base plugin adds the site's `pathPrefix` itself. */
  const served = (url: string): string =>
    config.getFilter('htmlBaseUrl') ? url : (config.getFilter('url')?.(url) ?? url)

  function getData(inputPath: string): object {
    const path = resolve(inputPath)
    const virtual = config.virtualTemplates?.[relative(root(), path).replaceAll('\\', '/')]
    const file = virtual ? new VFile({path, value: virtual.content}) : readDocument(path, root())
    const text = String(file)
    const document = convert(file)
    templates.set(path, {document, text})
    const {pages, matter} = document
    const latex = {...file.data.latex, ...(pages && {pages})}
    // Data from here would win over the front matter's.
    const hasTitle = setsTitle(matter) || virtual?.data?.title !== undefined
    return latex.title && !hasTitle ? {latex, title: latex.title} : {latex}
  }

  /** Here the data is complete, and Eleventy has not yet made pages from it. */
  function prepare(data: PageData): false | undefined {
    const path = resolve(data.page.inputPath)
    const document = templates.get(path)?.document
    if (!document) return undefined
    const isPart = [...templates.values()].some(({document: book}) => book.pages && book.reads.includes(path))
    if (isPart && !hasClass(document.file)) return false
    if (!document.pages) return undefined
    data.pagination = {...data.pagination, data: 'latex.pages', size: 1, alias: 'latexPage'}
    // Without a permalink, Eleventy would number the pages.
    if (!data.eleventyComputed?.permalink) data.permalink ??= `${data.page.filePathStem.replace(/\/index$/, '')}/`
    const title = ({latexPage: page}: PageData): unknown => (page?.slug === 'index' ? data.title : page?.title)
    data.eleventyComputed = {title, ...data.eleventyComputed}
    return undefined
  }

  async function render({document, text}: Template, source: string, data: PageData, context: CompileContext) {
    // One of the site's preprocessors may have changed the source.
    const current = text.endsWith(source) ? document : convert(new VFile({path: document.file.path, value: source}))
    const urls = new Map(document.pages?.map(({slug}, index) => [slug, data.pagination?.hrefs?.[index]]))
    const result = await current.render({
      page: (slug) => served(urls.get(slug) || ''),
      images: served(`/${IMAGE_FOLDER}/`),
    })
    context.addDependencies(
      data.page.inputPath,
      current.reads.map((path) => `./${relative('.', path).replaceAll('\\', '/')}`),
    )
    reportOrFail(current.file, options, console.warn)
    images.push(...result.images)
    return result.html
  }

  function compile(this: CompileContext, source: string, inputPath: string): (data: PageData) => Promise<string> {
    const template = templates.get(resolve(inputPath))
    if (!template) throw new Error(`${inputPath}: LaTeX can be a page, but not a layout or a string to render`)
    return async (data) => {
      // The strings of `eleventyComputed` come here too.
      if (source !== data.page?.rawInput) return strings.render(source, data)
      template.html ??= render(template, source, data, this)
      return (await template.html)[template.document.pages ? (data.pagination?.pageNumber ?? 0) : 0] ?? ''
    }
  }

  function permalink(pattern: unknown) {
    if (!pattern) return undefined
    return async (data: PageData): Promise<unknown> => {
      const own = typeof pattern === 'function' ? await pattern.call(config.javascript?.functions, data) : pattern
      const link = typeof pattern === 'string' ? await strings.render(pattern, data) : own
      return typeof link === 'string' && data.latexPage ? pagePermalink(link, data.latexPage.slug) : link
    }
  }

  config.addTemplateFormats('tex')
  config.addExtension('tex', {getData, compile, compileOptions: {cache: false, permalink}})
  config.addPreprocessor('unified-xparse', 'tex', prepare)
  config.on('eleventy.after', ({directories, outputMode}) => {
    const used = images.splice(0)
    // A dry run makes no output folder.
    if (outputMode === 'fs' && existsSync(directories.output)) writeImages(used, join(directories.output, IMAGE_FOLDER))
  })
  config.addWatchTarget(`${config.directories.input}**/*.{tex,sty,cls,bib,bbl,png,jpg,jpeg,svg,pdf}`)
  if (options.preambleFile) config.addWatchTarget(options.preambleFile)
}
