// One processor's options, and the engine that its preamble leaves, which each file gets a fork of.

import type {VFile} from 'vfile'
import {variantResolver} from '../expl3/variants.js'
import type {Catalogue, DocumentOptions} from '../latex/runtime/document.js'
import {siteMeanings} from '../latex/runtime/site.js'
import {Typesetter} from '../latex/runtime/typesetter.js'
import type {Files} from '../tex/files.js'
import {Library} from '../tex/library.js'
import {DEFAULT_LIMITS, type Limits} from '../tex/limits.js'
import type {Meaning} from '../tex/meanings.js'
import {pinAllSlots} from '../tex/slots.js'
import {Tokenizer} from '../tex/tokenizer.js'
import type {Token} from '../tex/tokens.js'
import {builtins} from './builtins.js'
import {withInstallation} from './files/installation.js'
import {type RememberedFiles, remembering} from './files/remembering.js'
import {createFiles, decodeSource} from './files.js'
import type {Handled} from './handled.js'
import {checkOptions} from './options.js'

export interface LatexParseOptions {
  /** Definitions that every file shares. They are evaluated once. With a `path`, messages name it. */
  preamble?: string | Uint8Array | {path?: string; value: string | Uint8Array}
  /** Commands that the site draws itself: each name with its argument specification. */
  commands?: Record<string, string>
  /** The same for environments. */
  environments?: Record<string, string>
  /** The folder that files may be read from; by default, the document's. */
  root?: string
  /** More folders to read from and to search. */
  searchPaths?: string[]
  /** Look in the TeX installation on the `PATH` for classes, packages and `.bst` files that are not built in. */
  texmf?: boolean
  /** Reads in place of the disk. It returns `undefined` where there is no such file. */
  readFile?: (path: string) => string | Uint8Array | undefined
  limits?: Partial<Limits>
  /** Throw the first error. */
  strict?: boolean
}

let library: Library | undefined

function checkedLimits(given: Partial<Limits> = {}): Limits {
  const limits = {...DEFAULT_LIMITS}
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name))
      throw new TypeError(`There is no limit "${name}"; the limits are ${Object.keys(limits).join(', ')}`)
    if (value !== undefined && !(value > 0)) throw new TypeError(`limits.${name} must be a positive number`)
    limits[name as keyof Limits] = value ?? limits[name as keyof Limits]
  }
  return limits
}

export class Converter {
  readonly limits: Limits
  readonly warnings: readonly string[]
  private readonly site: Map<Token, Meaning>
  private readonly siteTokens: Set<Token>
  /** By the folders that the preamble looked in; under '' if it looked in none. */
  private readonly preambles = new Map<string, Typesetter>()

  /** `handled` is asked for each file, since an output plugin comes after the parser. */
  constructor(
    private readonly catalogue: Catalogue,
    readonly options: LatexParseOptions = {},
    readonly handled: () => Handled = () => [],
  ) {
    this.warnings = checkOptions(options)
    this.limits = checkedLimits(options.limits)
    this.site = siteMeanings(options.commands ?? {}, options.environments ?? {})
    this.siteTokens = new Set(this.site.keys())
  }

  /** A fresh engine for a file, and the preamble's, whose messages the file is to be told. */
  open(
    file: VFile,
    files: RememberedFiles = remembering(() => this.filesFor(file.path, file.cwd)),
  ): {doc: Typesetter; preamble: Typesetter; files: RememberedFiles} {
    const preamble = this.preambleFor(files, file.cwd)
    return {doc: new Typesetter(this.documentOptions(files, file.stem ?? 'document'), preamble), preamble, files}
  }

  private filesFor(path: string | undefined, cwd: string): Files {
    const {root, searchPaths, readFile} = this.options
    const files = createFiles({path, cwd, root, searchPaths, readFile, maxBytes: this.limits.inputSize})
    return this.options.texmf ? withInstallation(files, this.limits.inputSize) : files
  }

  private documentOptions(files: Files, jobName: string): DocumentOptions {
    library ??= new Library(builtins, [variantResolver()])
    const {catalogue, limits, siteTokens} = this
    return {library, catalogue, limits, siteTokens, files, jobName}
  }

  private preambleFor(documentFiles: Files, cwd: string): Typesetter {
    const {preamble = ''} = this.options
    const {path, value} =
      typeof preamble === 'string' || ArrayBuffer.isView(preamble) ? {path: undefined, value: preamble} : preamble
    const key = path ? '' : JSON.stringify(documentFiles.folders)
    const known = this.preambles.get('') ?? this.preambles.get(key)
    if (known) return known
    const files = path ? this.filesFor(path, cwd) : documentFiles
    let searched = false
    const watched: Files = {
      ...files,
      find(names) {
        searched = true
        return files.find(names)
      },
    }
    const doc = new Typesetter(this.documentOptions(watched, 'document'))
    for (const [token, meaning] of this.site) doc.define(token, meaning, true)
    const source = doc.sources.add(decodeSource(value, path ?? 'preamble').text, path ?? 'preamble', path)
    const tokenizer = new Tokenizer(source.text, source.base)
    tokenizer.addsToBudget = true
    doc.phase = 'preamble'
    doc.runGuarded(() => doc.pushText(tokenizer))
    doc.runGuarded(() => doc.abandonGroups(0))
    if (source.text) pinAllSlots()
    this.preambles.set(searched ? key : '', doc)
    return doc
  }
}
