// The files that pictures read. They come through the confined reader, as the document's own do.
import {FileError} from '../tex/files.js'
import {keyOf} from './cache.js'
import type {Input} from './outcome.js'
import type {FigureRun} from './run.js'

interface Entry {
  content: Input
  /** Empty for a file that is not there. */
  hash: string
  /** Why it was not read, if it was refused. */
  refusal?: string
}

/** `image:PAGE:FOLDER|FOLDER|NAME.tex` */
const IMAGE = /^image:(\d*):(.*)\.tex$/
const EXTENSIONS = ['', '.pdf', '.png', '.jpg', '.jpeg', '.svg', '.eps']
const BIG_POINTS = 72 / 72.27

export class Inputs {
  private readonly entries = new Map<string, Promise<Entry>>()

  constructor(private readonly run: FigureRun) {}

  get(name: string): Promise<Entry> {
    const entry = this.entries.get(name) ?? this.load(name)
    this.entries.set(name, entry)
    return entry
  }

  private async load(name: string): Promise<Entry> {
    const [, page, path] = IMAGE.exec(name) ?? []
    try {
      const content = path === undefined ? this.text(name) : await this.image(path.split('|'), Number(page) || 1)
      return {content, hash: content === undefined ? '' : keyOf(JSON.stringify(content))}
    } catch (error) {
      if (path === undefined && !(error instanceof FileError)) throw error
      return {content: undefined, hash: '', refusal: (error as Error).message}
    }
  }

  private text(name: string): string | undefined {
    const {files} = this.run
    const found = files.find([name])
    if (found) this.run.noteFile(found.path)
    return found && files.read(found).text
  }

  /** The last of `parts` is the name, and the others are folders to look in. */
  private async image(parts: string[], page: number): Promise<Input> {
    const {run} = this
    const name = parts[parts.length - 1].replace(/[{}"]/g, '').trim()
    const stems = ['', ...parts.slice(0, -1)].map((folder) => folder + name)
    const found = run.files.find(EXTENSIONS.flatMap((extension) => stems.map((stem) => stem + extension)))
    if (!found) throw new Error(`The image ${name} is not found`)
    run.noteFile(found.path)
    const {pictureOfFile} = await import('./images/embedded.js')
    const {url, width, height} = await pictureOfFile(found.name, run, page).catch((error) => {
      throw new Error(`The image ${name} cannot be shown: ${error.message}`)
    })
    return {url, width: width * BIG_POINTS, height: height * BIG_POINTS}
  }
}
