import {readFileSync} from 'node:fs'
import {join, relative, resolve} from 'node:path'
import type {VFile} from 'vfile'
import type {RunContext} from '../plugins/run-context.js'
import {convertPages, isInside, listDocuments, listFiles, readDocument} from '../sites/folder.js'
import {isImage} from '../sites/images.js'
import {shortPath} from '../sites/report.js'
import {Stamps, statOf} from '../sites/stamps.js'
import {holdSlots} from '../tex/slots.js'
import {type Convert, createConverter, type Page} from './convert.js'
import {EXTENSIONS} from './formats.js'
import type {Helpers, Writing} from './helpers.js'
import {type Options, UsageError} from './options.js'
import {explain, identityOf, writeWhole} from './output.js'
import type {Log} from './terminal.js'
import type {Build, Outcome, Outputs} from './watch.js'

type Others = RunContext['folder']

interface Entry extends Page {
  source: string
  written: boolean
  /** Only when watching. */
  stamps?: Stamps
}

function isInput(path: string, inputs: Set<string | undefined>): boolean {
  const identity = identityOf(path)
  return identity !== undefined && inputs.has(identity)
}

export async function folderBuild(folder: string, options: Options, log: Log): Promise<Build> {
  const {output, root = folder} = options
  if (options.split) throw new UsageError(`--split takes a book's main file, but ${folder} is a folder`)
  if (output === undefined) throw new UsageError(`${folder} is a folder, so -o must name a folder for the output`)
  if (statOf(output)?.isDirectory() === false) throw new UsageError(`${output} is not a folder`)
  if (!options.watch && listDocuments(folder).length === 0) throw new UsageError(`${folder} has no .tex files`)
  const convert = await createConverter({...options, root}, log.color, folder)
  return new FolderBuild(resolve(folder), resolve(output), options, convert, log)
}

/** The conversion of a tree of documents. A later run converts only what has changed. */
class FolderBuild implements Build {
  private entries = new Map<string, Entry>()
  private readonly saved = new Set<string>()
  private listing = ''
  private stamps: Stamps | undefined
  private status = 0
  private faults = ''
  private helpers: Helpers | undefined

  constructor(
    private readonly folder: string,
    private readonly output: string,
    private readonly options: Options,
    private readonly convert: Convert,
    private readonly log: Log,
  ) {}

  isStale(): boolean {
    return this.stamps?.changed() !== false || this.listing !== this.list()
  }

  outputs(): Outputs {
    return {folder: this.output, files: this.saved}
  }

  async run(): Promise<Outcome> {
    const started = Date.now()
    const {watch, quiet} = this.options
    this.status = 0
    this.faults = ''
    if (watch) this.forgetStale()
    const paths = listDocuments(this.folder)
    this.helpers = await this.startHelpers(paths.filter((path) => !this.entries.has(path)))
    const files = paths.flatMap((path) => this.read(path) ?? [])
    const others: Others = new Map()
    // What one document learns of another holds tokens, which must stay valid for the next.
    const release = holdSlots()
    const pages = await convertPages(
      files,
      (file) => this.entryFor(file, others, started),
      (done, file) => quiet || this.log.progress(done, files.length, relative(this.folder, file.path)),
    ).finally(release)
    this.log.write('')

    // Writing waits until now, when every file that some document reads is known.
    const inputs = [...new Set([...paths, ...pages.flatMap((page) => page.reads)])]
    const identities = new Set(inputs.map(identityOf))
    const fresh = pages.filter((page) => !page.written)
    const written = await this.writePages(fresh, identities)
    for (const image of new Set(fresh.flatMap((page) => page.reads))) this.copyImage(image, identities)
    if (watch) {
      const {preamble, config, css} = this.options
      this.stamps = new Stamps([...inputs, ...[preamble, config, ...css].flatMap((path) => path ?? [])], started)
    }
    const errors = this.faults + pages.map((page) => page.errors).join('')
    return {status: Math.max(this.status, pages.some((page) => page.failed) ? 1 : 0), written, errors}
  }

  private async startHelpers(paths: string[]): Promise<Helpers | undefined> {
    const options = {...this.options, root: this.options.root ?? this.options.input}
    const setup = {options, color: this.log.color, folder: this.options.input ?? this.folder, root: this.root}
    return (await import('./helpers.js')).startHelpers(paths, (path) => this.besideOf(path), setup)
  }

  /** The output that a document's pictures are to stand beside, if they are. */
  private besideOf(source: string): string | undefined {
    return this.options.to === 'markdown' ? this.targetOf(source) : undefined
  }

  private list(): string {
    const files = [this.folder, ...this.options.searchPaths].flatMap((folder) => listFiles(resolve(folder)))
    return files.filter((file) => !this.saved.has(file)).join('\n')
  }

  /** A message may be about a missing file, so a page with one is stale whenever a file comes or goes. */
  private forgetStale(): void {
    const listing = this.list()
    const isCurrent = (entry: Entry): boolean =>
      !entry.stamps?.changed() && !(entry.dependsOnListing && listing !== this.listing)
    this.entries = new Map([...this.entries].filter(([, entry]) => isCurrent(entry)))
    this.listing = listing
  }

  private fail(path: string, reason: string): undefined {
    this.log.fault(`${shortPath(path)}: ${reason}`)
    this.faults += `${shortPath(path)}: ${reason}\n`
    this.status = 1
  }

  private get root(): string {
    const {root} = this.options
    return root !== undefined && isInside(root, this.folder) ? root : this.folder
  }

  private read(path: string): VFile | undefined {
    try {
      return readDocument(path, this.root)
    } catch (error) {
      return this.fail(path, explain(error))
    }
  }

  private async entryFor(file: VFile, others: Others, started: number): Promise<Entry | undefined> {
    const source = file.path
    if (this.entries.has(source)) return this.entries.get(source)
    if (this.options.preamble && resolve(this.options.preamble) === source) return undefined
    try {
      const page = (await this.helpers?.pageOf(source)) ?? (await this.convert(file, others, this.besideOf(source)))
      const stamps = this.options.watch ? new Stamps([source, ...page.reads], started) : undefined
      this.entries.set(source, {...page, source, stamps, written: false})
      return this.entries.get(source)
    } catch (error) {
      return this.fail(source, explain(error))
    }
  }

  /** Returns how many it wrote. */
  private async writePages(pages: Entry[], inputs: Set<string | undefined>): Promise<number> {
    const {helpers, options} = this
    const files = pages.map(
      ({source, content}): Writing => [this.targetOf(source).replace(/\.tex$/i, EXTENSIONS[options.to]), content],
    )
    helpers?.share(files.filter(([target]) => !isInput(target, inputs)))
    let written = 0
    for (const [index, page] of pages.entries()) {
      const [target, content] = files[index]
      this.log.write(page.report)
      page.written = true
      page.content = ''
      for (const {path, bytes} of page.beside.splice(0)) this.save(path, () => bytes, inputs)
      const isWritten = (await helpers?.hasWritten(target)) || this.save(target, () => content, inputs)
      if (!isWritten) continue
      this.saved.add(target)
      written++
    }
    helpers?.stop()
    return written
  }

  private copyImage(path: string, inputs: Set<string | undefined>): void {
    if (!isImage(path) || !isInside(this.folder, path)) return
    const target = this.targetOf(path)
    if (identityOf(target) !== identityOf(path)) this.save(target, () => readFileSync(path), inputs)
  }

  private targetOf(path: string): string {
    return join(this.output, relative(this.folder, path))
  }

  private save(target: string, content: () => string | Uint8Array, inputs: Set<string | undefined>): boolean {
    try {
      if (isInput(target, inputs)) throw new Error('it is an input')
      writeWhole(target, content())
      this.saved.add(target)
      return true
    } catch (error) {
      this.fail(target, `not written: ${explain(error)}`)
      this.status = 2
      return false
    }
  }
}
