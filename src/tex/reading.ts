// The files that a document reads, and those it writes, which stay in memory.

import type {Tex} from './engine.js'
import type {Expander} from './expander.js'
import {FileError, type FoundFile} from './files.js'
import {LimitError} from './limits.js'
import type {Severity} from './messages.js'
import type {Source} from './sources.js'
import {Tokenizer} from './tokenizer.js'
import {state, variable} from './variables.js'

/** What the document has written, by name. It hides a real file of the same name. */
export const writtenFiles = state(() => new Map<string, string>())

/** The paths of the files that were read or shown. */
export const usedFiles = state(() => new Set<string>())

/** Folders to try before the document's own, as the import and subfiles packages set them. Each ends in a slash. */
export const inputFolders = variable<readonly string[]>([])

/** The encoding that `inputenc` declared. */
export const inputEncoding = variable<string | undefined>(undefined)

/** For the path of each file that was read as text, how many characters of source were read before it. */
export const readBefore = state(() => new Map<string, number>())

const loaded = state(() => ({sources: new Map<string, Source>(), input: new Set<string>(), size: 0}))

export interface LocatedFile {
  name: string
  /** Absent for a file that the document wrote. */
  found?: FoundFile
}

export interface Search {
  /** Tried in order, each added to the name; include '' for the name as it is. */
  extensions?: readonly string[]
  folders?: readonly string[]
  /** Say nothing if there is no such file, or if it is refused. */
  optional?: boolean
  /** Look in the TeX installation last, if the user allows that. */
  installed?: boolean
  /** How grave it is that there is no such file; by default, an error. */
  missing?: Severity
}

export function normalFileName(name: string): string {
  return name
    .trim()
    .replaceAll('"', '')
    .replace(/^(\.\/)+/, '')
}

function findInstalled(tex: Tex, name: string, {installed, extensions = ['']}: Search): FoundFile | undefined {
  const {files} = tex.options
  if (!installed || !files.findInstalled) return undefined
  tex.spend(20_000)
  return extensions.reduce<FoundFile | undefined>((found, end) => found ?? files.findInstalled?.(name + end), undefined)
}

/** Unless the search is optional, a file that cannot be had is reported as an error. */
export function findFile(tex: Expander, name: string, search: Search = {}): LocatedFile | undefined {
  const {extensions = [''], folders = [], optional, missing = 'error'} = search
  const bare = normalFileName(name)
  const candidates = [...tex.get(inputFolders), '', ...folders].flatMap((folder) =>
    extensions.map((extension) => normalFileName(folder + bare + extension)),
  )
  const written = candidates.find((candidate) => tex.state(writtenFiles).has(candidate))
  if (written !== undefined) return {name: written}
  tex.spend(2000 * candidates.length)
  try {
    const found = bare
      ? (tex.engine.options.files.find(candidates) ?? findInstalled(tex.engine, bare, search))
      : undefined
    if (found?.caseDiffers)
      tex.warnOnce('file-case', `There is no ${bare}, so ${found.name} is used, which differs in case`)
    if (found) return {name: found.name, found}
    const places = tex.engine.options.files.folders.join(', ')
    const where = places
      ? `it was looked for in ${places}`
      : 'source with no path reads no files unless the option root is set'
    if (!optional) tex.report(missing, 'file-not-found', `The file ${bare} is not found; ${where}`)
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    if (!optional) tex.error(error.ruleId, error.message)
  }
  return undefined
}

function loadSource(tex: Tex, found: FoundFile): Source | undefined {
  const files = tex.state(loaded)
  const known = files.sources.get(found.path)
  if (known) return known
  try {
    const {text, declared, warning} = tex.options.files.read(found, tex.get(inputEncoding))
    files.size += text.length
    if (files.size > tex.limits.inputSize) throw new LimitError('inputSize')
    if (warning) tex.warn('encoding', warning)
    if (declared) tex.set(inputEncoding, declared, true)
    const source = tex.sources.add(text, found.name, found.path)
    files.sources.set(found.path, source)
    tex.state(usedFiles).add(found.path)
    tex.state(readBefore).set(found.path, tex.budget.read)
    return source
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    tex.error(error.ruleId, error.message)
    return undefined
  }
}

/** A file's text, with plain line ends. */
export function readFileText(tex: Expander, file: LocatedFile): string | undefined {
  const isNew = file.found && !tex.state(loaded).sources.has(file.found.path)
  const text = file.found ? loadSource(tex.engine, file.found)?.text : tex.state(writtenFiles).get(file.name)
  if (isNew) tex.engine.budget.read += text?.length ?? 0
  tex.spend(text?.length ?? 0)
  return text?.replace(/\r\n?/g, '\n').normalize()
}

/** Makes a file the next input. */
export function inputFile(tex: Expander, file: LocatedFile): void {
  if ([...tex.engine.tokenizers()].length > tex.engine.limits.includeDepth) throw new LimitError('includeDepth')
  const {input} = tex.state(loaded)
  const isNew = file.found !== undefined && !input.has(file.found.path)
  if (file.found) input.add(file.found.path)
  const source = file.found
    ? loadSource(tex.engine, file.found)
    : {text: tex.state(writtenFiles).get(file.name) ?? '', base: -1}
  if (!source) return
  const tokenizer = new Tokenizer(source.text, source.base)
  tokenizer.addsToBudget = isNew
  tex.spend(source.text.length >> 2)
  tex.engine.pushText(tokenizer)
}

export function writeFile(tex: Expander, name: string, text: string, append = false): void {
  const files = tex.state(writtenFiles)
  const key = normalFileName(name)
  const whole = (append ? (files.get(key) ?? '') : '') + text
  tex.spend(10 * text.length + 100)
  if (whole.length > tex.engine.limits.inputSize) throw new LimitError('inputSize')
  files.set(key, whole)
}
