import {FileError, type Files, type FoundFile} from '../tex/files.js'
import {decodeSource} from './files/decode.js'
import {isAbsolute, isVisibleIn, resolve, stepsBetween} from './files/paths.js'
import {callbackStore, diskStore, type ReadFile} from './files/stores.js'

export {decodeSource}

export interface FileOptions {
  /** The document's own path. */
  path?: string
  /** What relative paths in these options start from. */
  cwd?: string
  root?: string
  searchPaths?: readonly string[]
  readFile?: ReadFile
  /** The size of the largest file that may be read. */
  maxBytes: number
}

export interface BinaryFiles extends Files {
  /** The content of a file that `find` gave. Throws FileError. */
  bytes(file: FoundFile, maxBytes: number): Uint8Array
}

/** The files that one document may read: those under its root or a search path, and none that is hidden. */
export function createFiles(options: FileOptions): BinaryFiles {
  const {path, root, searchPaths = [], readFile, maxBytes} = options
  const processFolder = resolve('/', globalThis.process?.cwd?.() ?? '/')
  const cwd = resolve(processFolder, options.cwd ?? '.')
  const documentFolder = path ? resolve(cwd, `${path}/..`) : undefined
  // Giving `readFile` is leave to ask it for files, even for source with no path.
  const rootFolder = root === undefined ? (documentFolder ?? (readFile && cwd)) : resolve(cwd, root)
  const areas = [...(rootFolder ? [rootFolder] : []), ...searchPaths.map((folder) => resolve(cwd, folder))]
  const folders = [...new Set([...(documentFolder ? [documentFolder] : []), ...areas])]
  const isAllowed = (candidate: string): boolean => areas.some((area) => isVisibleIn(area, candidate))

  // `readFile` gets relative paths if it was set up with nothing but relative paths.
  const relative = readFile && cwd === processFolder && ![path ?? '', root ?? '', ...searchPaths].some(isAbsolute)
  const spell = (absolute: string): string => (relative ? stepsBetween(cwd, absolute).join('/') || '.' : absolute)
  const store = readFile ? callbackStore((file) => readFile(spell(file))) : diskStore(areas)

  function candidatesFor(name: string): string[] {
    if (name.startsWith('|')) throw refusal(name, 'a document cannot run a program')
    if (/\p{Cc}/u.test(name)) throw refusal(name, 'its name holds a control character')
    const all = folders.map((folder) => resolve(folder, name.replaceAll('\\', '/')))
    const allowed = all.filter(isAllowed)
    if (allowed.length > 0) return allowed
    if (/(?:^|[/\\])\.(?!\.?(?:[/\\]|$))/.test(name)) throw refusal(name, 'its name starts with a dot')
    throw refusal(name, `it is outside ${areas.map(spell).join(', ')}; a wider root or a search path would allow it`)
  }

  /** A project that is built from further up names a folder on the way: `src/a.tex` for the `a.tex` in `src`. */
  function namedFromAbove(name: string): string[] {
    const steps = name.split('/')
    return folders.flatMap((folder) => {
      const own = folder.split('/')
      return steps
        .slice(0, Math.min(steps.length - 1, own.length - 1))
        .map((_, index) => index + 1)
        .filter((count) => own.slice(-count).every((step, index) => step === steps[index]))
        .map((count) => resolve(folder, `./${steps.slice(count).join('/')}`))
    })
  }

  function find(names: readonly string[]): FoundFile | undefined {
    if (!store || areas.length === 0) return undefined
    // A refusal counts only if no other name or folder gives a file.
    let refused: unknown
    const orRefusal = <Value>(action: () => Value): Value | undefined => {
      try {
        return action()
      } catch (error) {
        refused ??= error
        return undefined
      }
    }
    const candidates = names.flatMap((name) => orRefusal(() => candidatesFor(name)) ?? [])
    if (!refused) candidates.push(...new Set(names.flatMap(namedFromAbove).filter(isAllowed)))
    for (const ignoreCase of [false, true]) {
      for (const candidate of candidates) {
        const located = orRefusal(() => store.locate(candidate, ignoreCase))
        if (located === undefined) continue
        const found: FoundFile = {path: spell(located), name: stepsBetween(folders[0], located).join('/')}
        if (located.normalize() !== candidate.normalize()) found.caseDiffers = true
        return found
      }
    }
    if (refused) throw refused
    return undefined
  }

  function load(file: FoundFile, limit: number): string | Uint8Array {
    const absolute = resolve(cwd, file.path)
    if (!store || !isAllowed(absolute)) throw refusal(file.name, 'it is outside the root and the search paths')
    return store.load(absolute, limit)
  }

  return {
    folders: store ? folders.map(spell) : [],
    find,
    read: (file, encoding) => decodeSource(load(file, maxBytes), file.name, encoding),
    bytes(file, limit) {
      const content = load(file, limit)
      return typeof content === 'string' ? new TextEncoder().encode(content) : content
    },
  }
}

const refusal = (name: string, why: string): FileError =>
  new FileError(`${JSON.stringify(name)} is not read: ${why}`, 'file-refused')
