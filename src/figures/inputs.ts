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

  private async image(_path: string[], _page: number): Promise<Input> {
    throw new Error('An image in a node cannot be read')
  }
}
