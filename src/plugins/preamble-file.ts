// A converter whose preamble is a file, made anew when that file, or one that it reads, has changed.

import {VFile} from 'vfile'
import {catalogue} from '../packages/index.js'
import {usedFiles} from '../tex/reading.js'
import {Converter, type LatexParseOptions} from './converter.js'
import type {Handled} from './handled.js'

type Content = string | Uint8Array | undefined

/** Reads a file that the site named, or that a document was allowed to read. */
export function readNamed(path: string, {readFile}: LatexParseOptions): Content {
  try {
    return readFile ? readFile(path) : globalThis.process?.getBuiltinModule?.('node:fs').readFileSync(path)
  } catch {
    return undefined
  }
}

const isSame = (a: Content, b: Content): boolean =>
  typeof a === 'object' && typeof b === 'object'
    ? a.length === b.length && a.every((byte, at) => byte === b[at])
    : a === b

export class PreambleFile {
  private converter: Converter | undefined = undefined
  private contents = new Map<string, Content>()

  constructor(
    private readonly path: string,
    private readonly options: LatexParseOptions,
    private readonly handled?: () => Handled,
  ) {
    if (typeof path !== 'string') throw new TypeError('The option preambleFile must be a path, as a string')
    if (options.preamble !== undefined)
      throw new TypeError('Give preamble or preambleFile, not both; the file can hold all the definitions')
  }

  /** The file and those that it read, as of the last call of `current`. */
  get files(): string[] {
    return [...this.contents.keys()]
  }

  current(): Converter {
    const {path, options} = this
    const isFresh = (): boolean => [...this.contents].every(([file, known]) => isSame(known, readNamed(file, options)))
    if (this.converter && isFresh()) return this.converter
    const value = readNamed(path, options)
    if (value === undefined)
      throw new Error(`The preambleFile ${path} cannot be read; a relative path starts from the working folder`)
    const converter = new Converter(catalogue, {...options, preamble: {path, value}}, this.handled)
    const {preamble} = converter.open(new VFile())
    this.contents = new Map([[path, value]])
    for (const file of preamble.state(usedFiles)) this.contents.set(file, readNamed(file, options))
    // A file that is missing now may be there the next time.
    this.converter = preamble.messages.list.some(({ruleId}) => ruleId === 'file-not-found') ? undefined : converter
    return converter
  }
}
