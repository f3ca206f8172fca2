// The user's TeX sees none of the document's folder. It gets a copy of each file that the picture names.
import {extname} from 'node:path'
import type {BinaryFiles} from '../../plugins/files.js'
import {FileError, type FoundFile} from '../../tex/files.js'
import type {FigureRun} from '../run.js'

const EXTENSIONS = ['', '.tex', '.pdf', '.png', '.jpg', '.jpeg']
const NAMES = /(\\use(?:tikz|pgf)library ?)?\{([^\\{}#\n|]{1,200})\}/g
/** TeX takes these for code of its own, or for its results. */
const NEVER = /\.(?:lua|cnf|fmt|cfg|fls|log)$/i
const MAX_BYTES = 100_000_000
const MAX_FILES = 200

function quietlyFind(files: BinaryFiles, names: string[]): FoundFile | undefined {
  try {
    return files.find(names)
  } catch (error) {
    // Most of what stands in braces is no file's name. If this one is, TeX will say that it is missing.
    if (error instanceof FileError) return undefined
    throw error
  }
}

export class Copies {
  /** By their names in TeX's folder. */
  readonly contents = new Map<string, Uint8Array | string>()
  private readonly names = new Map<string, string>()
  private readonly folders: string[]

  /** `settings` may hold a `\graphicspath`. */
  constructor(
    private readonly run: FigureRun,
    settings: string,
  ) {
    const list = /\\graphicspath\{((?:\{[^{}]*\})*)\}/.exec(settings)?.[1] ?? ''
    this.folders = ['', ...[...list.matchAll(/\{(.*?)\}/g)].map(([, folder]) => folder)]
  }

  /** The text with the names of the copies, where those differ. */
  localize(text: string): string {
    return text.replace(NAMES, (whole, library: string | undefined, name: string) => {
      if (!library) return `{${this.copy(name.trim()) ?? name}}`
      this.copy(`tikzlibrary${name}.code.tex`)
      return whole
    })
  }

  private copy(name: string): string | undefined {
    const known = this.names.get(name)
    if (known !== undefined || this.contents.size >= MAX_FILES || !/^[^=,]*[a-z][^=,]*$/i.test(name)) return known
    const {files} = this.run
    const found = quietlyFind(
      files,
      this.folders.flatMap((folder) => EXTENSIONS.map((extension) => folder + name + extension)),
    )
    if (!found || NEVER.test(found.name)) return undefined
    this.run.noteFile(found.path)
    const extension = extname(found.name).replace(/[^\w.]/g, '')
    const isPlain = /^\w[\w.-]*$/.test(name)
    const local = isPlain ? name : `file-${this.names.size}${extension}`
    this.names.set(name, local)
    const target = extname(local) === extension ? local : local + extension
    this.contents.set(
      target,
      /^\.(?:tex|tikz|pgf)$/.test(extension) ? this.localize(files.read(found).text) : files.bytes(found, MAX_BYTES),
    )
    return local
  }
}
