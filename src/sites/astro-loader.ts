import {readdirSync, rmSync} from 'node:fs'
import {join, posix, relative, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {load as parseYaml} from 'js-yaml'
import type {VFile} from 'vfile'
import {safeId} from '../tree/safe.js'
import {convertPages, isInside, listDocuments, readDocument} from './folder.js'
import type {ImageFile} from './image-files.js'
import {
  createSiteConverter,
  type GeneratorOptions,
  IMAGE_FOLDER,
  reportOrFail,
  type SiteDocument,
  type SplitPage,
  writeImages,
} from './site.js'
import {Stamps, statOf} from './stamps.js'

export interface AstroOptions extends GeneratorOptions {
  /** The folder of the collection's `.tex` files. Like every path here, it starts from the project's root. */
  base: string | URL
  /** The address of the entry with this id, for links between the pages of a split document. They are relative without it. */
  url?: (id: string) => string
}

/** The field `book` in the data of each page of a split document. */
export interface LatexBookData {
  /** The document's title. */
  title?: string
  /** The place of this page in `pages`. */
  index: number
  /** All pages, in order. `parent` is the id of the part or chapter that holds one. */
  pages: Array<{id: string; title: string; number?: string; parent?: string}>
}

type Data = Record<string, unknown>

interface Entry {
  id: string
  data: Data
  body: string
  filePath: string
  rendered: {html: string; metadata: Data}
}

/** The part of Astro's loader context that the loader uses. */
interface LoaderContext {
  collection?: string
  config: {root: URL; publicDir?: URL; base?: string; trailingSlash?: string; build?: {format?: string}}
  logger: {warn(message: string): void; error(message: string): void}
  parseData(entry: {id: string; data: Data; filePath?: string}): Promise<Data>
  store: {keys(): string[]; delete(id: string): void; set(entry: Entry): unknown}
  watcher?: {add(paths: string[]): unknown; on(event: 'all', listener: (event: string, path: string) => void): unknown}
}

interface Loaded {
  reads: string[]
  /** Absent for a document with messages, since the file that it lacks may have come. */
  stamps?: Stamps
  entries(): Promise<{entries: Entry[]; images: ImageFile[]}>
}

export interface AstroLoader {
  name: string
  load(context: LoaderContext): Promise<void>
}

export function createLoader(options: AstroOptions): AstroLoader {
  if (!(typeof options?.base === 'string' || options?.base instanceof URL))
    throw new TypeError("latexLoader needs the option base, the folder of the .tex files, such as 'src/notes'")
  let current: Collection | undefined

  async function load(context: LoaderContext): Promise<void> {
    const collection = new Collection(options, context)
    current = collection
    // Astro loads again when its configuration changes. It removes the last listener then, but not on every refresh.
    let queue = collection.sync()
    context.watcher?.on('all', (_event, path) => {
      if (current !== collection || !collection.dependsOn(path)) return
      const sync = (): Promise<void> => collection.sync().catch((error) => context.logger.error(String(error)))
      queue = queue.then(sync, sync)
    })
    await queue
  }

  return {name: 'unified-xparse', load}
}

class Collection {
  private readonly project: string
  private readonly base: string
  private readonly preambleFile: string | undefined
  private readonly convert: (file: VFile) => SiteDocument
  /** Where the site serves this collection's images, from its root. */
  private readonly imagePath: string
  private readonly loaded = new Map<string, Loaded>()

  constructor(
    private readonly options: AstroOptions,
    private readonly context: LoaderContext,
  ) {
    this.project = fileURLToPath(context.config.root)
    const inProject = (path: string): string => resolve(this.project, path)
    this.base = inProject(options.base instanceof URL ? fileURLToPath(options.base) : options.base)
    this.preambleFile = options.preambleFile && inProject(options.preambleFile)
    const {root = this.base, searchPaths = []} = options.latexParse ?? {}
    const latexParse = {...options.latexParse, root: inProject(root), searchPaths: searchPaths.map(inProject)}
    const cache = options.latexFigures?.cache
    const latexFigures = {...options.latexFigures, ...(cache && {cache: inProject(cache)})}
    this.convert = createSiteConverter(
      {...options, preambleFile: this.preambleFile, latexParse, latexFigures},
      this.base,
    )
    this.imagePath = `${IMAGE_FOLDER}/${(context.collection ?? '').replace(/[^\w-]/g, '-')}/`
  }

  dependsOn(path: string): boolean {
    return isInside(this.base, path) || [...this.loaded.values()].some(({reads}) => reads.includes(path))
  }

  async sync(): Promise<void> {
    const {base, context} = this
    const paths = listDocuments(base).filter((path) => path !== this.preambleFile)
    if (paths.length === 0) this.reportEmpty()
    const documents = await convertPages(
      paths.map((path) => readDocument(path, base)),
      async (file) => this.load(file),
    )
    const sources = new Map<string, string>()
    const images: ImageFile[] = []
    try {
      for (const document of documents) {
        const made = await document.entries()
        images.push(...made.images)
        this.serve(made.images)
        for (const entry of made.entries) {
          const {id, data, filePath} = entry
          if (sources.has(id))
            throw new Error(`${sources.get(id)} and ${filePath} both have the id "${id}"; give one another slug`)
          sources.set(id, filePath)
          const checked = await context.parseData({id, data, filePath: resolve(this.project, filePath)})
          context.store.set({...entry, data: checked})
        }
      }
    } finally {
      context.watcher?.add([base, ...documents.flatMap(({reads}) => reads)])
    }
    for (const id of context.store.keys()) if (!sources.has(id)) context.store.delete(id)
    this.removeImagesOtherThan(images)
  }

  private reportEmpty(): void {
    const exists = statOf(this.base)?.isDirectory()
    const fault = exists ? 'holds no .tex file' : 'is not a folder'
    const report = `The option base of latexLoader names ${this.base}, which ${fault}; give the folder of the documents, from the project's root`
    if (!exists && (this.options.failOnError || this.options.failOnWarning)) throw new Error(report)
    this.context.logger.warn(report)
  }

  private load(file: VFile): Loaded {
    const known = this.loaded.get(file.path)
    if (known?.stamps?.changed() === false) return known
    const started = Date.now()
    const document = this.convert(file)
    let made: ReturnType<Loaded['entries']> | undefined
    const render = async (): ReturnType<Loaded['entries']> => {
      const result = await this.entriesOf(document)
      loaded.reads = document.reads
      reportOrFail(file, this.options, (report) => this.context.logger.warn(report))
      if (file.messages.length === 0) loaded.stamps = new Stamps([file.path, ...loaded.reads], started)
      return result
    }
    const loaded: Loaded = {reads: document.reads, entries: () => (made ??= render())}
    this.loaded.set(file.path, loaded)
    return loaded
  }

  private async entriesOf(document: SiteDocument): ReturnType<Loaded['entries']> {
    const {file, matter, pages} = document
    const {config} = this.context
    const from = (folder: string): string => relative(folder, file.path).replaceAll('\\', '/')
    const own = frontMatterData(matter.source, file.path)
    const id = own.slug ? String(own.slug) : from(this.base).replace(/\.tex$/i, '')
    const idOf = (slug: string): string => (slug === 'index' ? id : `${id}/${slug}`)
    const {html, images} = await document.render({
      page: (slug, source) => this.address(idOf(slug), idOf(source)),
      images: config.publicDir && posix.join('/', config.base ?? '', this.imagePath),
    })
    const {title, authors = [], date, abstract, lang, headings = []} = file.data.latex ?? {}
    const data: Data = {title, authors, date, abstract, lang, ...own}
    const outline = pages?.map(({slug, title, number, parent}) => ({
      id: idOf(slug),
      title,
      number,
      parent: parent && idOf(parent),
    }))
    if (outline && data.title) outline[0].title = String(data.title)
    const entryOf = (page: Pick<SplitPage, 'slug' | 'headings'>, index: number): Entry => ({
      id: idOf(page.slug),
      data: outline ? {...data, title: outline[index].title, book: {title: data.title, index, pages: outline}} : data,
      // Once, since the store would hold a copy for each page.
      body: index === 0 ? matter.body : '',
      filePath: from(this.project),
      rendered: {
        html: html[index],
        metadata: {
          headings: page.headings.map((heading) => ({...heading, slug: heading.id ? safeId(heading.id) : ''})),
          frontmatter: own,
        },
      },
    })
    return {entries: (pages ?? [{slug: 'index', headings}]).map(entryOf), images}
  }

  /** The loader does not know the site's routes, but takes it that they end in the id. */
  private address(id: string, from: string): string {
    const {trailingSlash, build} = this.context.config
    if (this.options.url) return this.options.url(id)
    const isFolder =
      trailingSlash === 'always' || (trailingSlash !== 'never' && (build?.format ?? 'directory') === 'directory')
    const folder = posix.relative(`/${isFolder ? from : posix.dirname(from)}`, `/${isFolder ? id : posix.dirname(id)}`)
    const path = isFolder ? `${folder}/` : posix.join(folder, posix.basename(id))
    const ending = !isFolder && trailingSlash !== 'never' ? '.html' : ''
    return path.split('/').map(encodeURIComponent).join('/') + ending
  }

  private get imageFolder(): string | undefined {
    const {publicDir} = this.context.config
    return publicDir && join(fileURLToPath(publicDir), this.imagePath)
  }

  private serve(images: ImageFile[]): void {
    if (this.imageFolder) writeImages(images, this.imageFolder)
  }

  /** Only files that are named as ours are. */
  private removeImagesOtherThan(images: ImageFile[]): void {
    const folder = this.imageFolder
    if (!folder || !statOf(folder)?.isDirectory()) return
    const used = new Set(images.map(({name}) => name))
    for (const name of readdirSync(folder))
      if (!used.has(name) && /-[\da-f]{12}\.\w+$/.test(name)) rmSync(join(folder, name))
  }
}

function frontMatterData(source: string, filename: string): Data {
  // The empty line stands for the `---`, so that a message has the right line.
  const data = parseYaml(`\n${source}`, {filename}) ?? {}
  if (typeof data !== 'object' || Array.isArray(data))
    throw new Error(`${filename}: the front matter must be lines of "name: value"`)
  return data as Data
}
