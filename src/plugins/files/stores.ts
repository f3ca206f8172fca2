import type {Stats} from 'node:fs'
import {FileError} from '../../tex/files.js'
import {fold, type Listing, listingOf} from './listings.js'
import {isVisibleIn, resolve, stepsBetween} from './paths.js'

export type ReadFile = (path: string) => string | Uint8Array | undefined

/** Where files come from. Paths are absolute, and as written they lie in a folder that may be read. */
export interface Store {
  /** The path of a regular file, as the store spells it. */
  locate(path: string, ignoreCase: boolean): string | undefined
  load(path: string, maxBytes: number): string | Uint8Array
}

function checkSize(path: string, size: number, maxBytes: number): void {
  if (size <= maxBytes) return
  throw new FileError(
    `${path} has ${size} bytes, over the limit of ${maxBytes}; the \`limits\` option raises it`,
    'limit',
  )
}

const unreadable = (path: string): FileError => new FileError(`${path} cannot be read`, 'file-refused')

/** Files from the `readFile` option. It cannot list a folder, so names must have their exact case. */
export function callbackStore(readFile: ReadFile): Store {
  const contents = new Map<string, string | Uint8Array | undefined>()
  function get(path: string): string | Uint8Array | undefined {
    if (!contents.has(path)) contents.set(path, ask(path))
    return contents.get(path)
  }
  function ask(path: string): string | Uint8Array | undefined {
    try {
      const value = readFile(path)
      return typeof value === 'string' || ArrayBuffer.isView(value) ? value : undefined
    } catch {
      // This is how `readFileSync` says that there is no such file.
      return undefined
    }
  }
  return {
    locate: (path, ignoreCase) => (ignoreCase || get(path) === undefined ? undefined : path),
    load(path, maxBytes) {
      const value = get(path)
      if (value === undefined) throw unreadable(path)
      checkSize(path, value.length, maxBytes)
      return value
    },
  }
}

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** On Windows, `GIT~1` is another name for `.git`. */
const mayBeShortName = (name: string): boolean => /~\d/.test(name)

/** Files on disk, where symbolic links must not lead out of `areas`. There are none in a browser. */
export function diskStore(areas: readonly string[]): Store | undefined {
  const fs = globalThis.process?.getBuiltinModule?.('node:fs')
  if (!fs) return undefined
  const realPath = (path: string): string | undefined => attempt(() => resolve('/', fs.realpathSync.native(path)))
  const listings = new Map<string, Listing>()

  function spelling(folder: string, name: string): string | undefined {
    const listing = listings.get(folder) ?? attempt(() => listingOf(folder)) ?? new Map()
    listings.set(folder, listing)
    return listing.get(fold(name))
  }

  function isReallyVisible(path: string): boolean {
    const target = realPath(path)
    return target !== undefined && areas.some((area) => isVisibleIn(realPath(area) ?? area, target))
  }

  /** A broken link is refused like one that leads out: a difference would tell what exists there. */
  function checkLink(path: string): void {
    if (isReallyVisible(path)) return
    throw new FileError(
      `${path} is a symbolic link, and it does not lead to a visible file under the root or a search path`,
      'file-refused',
    )
  }

  const entries = new Map<string, Stats | undefined>()
  const entryAt = (path: string): Stats | undefined => {
    if (!entries.has(path))
      entries.set(
        path,
        attempt(() => fs.lstatSync(path, {throwIfNoEntry: false})),
      )
    return entries.get(path)
  }

  function locate(path: string, ignoreCase: boolean): string | undefined {
    // From the innermost area, which may itself be a link that the site chose.
    let current = areas.filter((area) => isVisibleIn(area, path)).sort((a, b) => b.length - a.length)[0]
    if (current === undefined) return undefined
    for (const step of stepsBetween(current, path)) {
      const name = ignoreCase && !entryAt(resolve(current, step)) ? spelling(current, step) : step
      if (name === undefined) return undefined
      current = current.endsWith('/') ? current + name : `${current}/${name}`
      const entry = entryAt(current)
      if (!entry) return undefined
      if (entry.isSymbolicLink()) checkLink(current)
      else if (mayBeShortName(name) && !isReallyVisible(current)) return undefined
    }
    return attempt(() => fs.statSync(current))?.isFile() ? current : undefined
  }

  return {
    locate,
    load(path, maxBytes) {
      const size = locate(path, false) && attempt(() => fs.statSync(path).size)
      if (typeof size !== 'number') throw unreadable(path)
      checkSize(path, size, maxBytes)
      const bytes = attempt(() => fs.readFileSync(path))
      if (!bytes) throw unreadable(path)
      return bytes
    },
  }
}
