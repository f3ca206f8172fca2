// Writes a site into its folder. A list there says which files are ours, so that a later build removes only those.
import {createHash} from 'node:crypto'
import {lstatSync, readFileSync, realpathSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import type {SiteFiles} from '../sites/book/index.js'
import {isInside} from '../sites/folder.js'
import {statOf} from '../sites/stamps.js'
import {UsageError} from './options.js'
import {explain, identityOf, writeWhole} from './output.js'

const LIST = '.unified-xparse.json'

const digestOf = (content: Uint8Array): string => createHash('sha1').update(content).digest('hex')

/** The digest of each file of the last build. */
function readList(folder: string): Map<string, unknown> {
  try {
    return new Map(Object.entries(JSON.parse(readFileSync(join(folder, LIST), 'utf8')).files))
  } catch {
    // With no list, nothing is known to be ours.
    return new Map()
  }
}

/** A file that is as it should be is left alone, so that its date says when it changed. */
function write(path: string, bytes: Uint8Array): void {
  if (statOf(path)?.size !== bytes.length || !readFileSync(path).equals(bytes)) writeWhole(path, bytes)
}

/** Whether a file is in the folder, and still as a build wrote it. */
function isOurs(folder: string, path: string, digest: unknown): boolean {
  if (!statOf(path) || !lstatSync(path).isFile() || !isInside(realpathSync(folder), realpathSync(path))) return false
  return digestOf(readFileSync(path)) === digest
}

/** Returns the paths of the site's files. */
export function saveSite(folder: string, files: SiteFiles, inputs: Array<string | number>): Set<string> {
  const identities = new Set(inputs.map(identityOf).filter(Boolean))
  const isInput = (path: string): boolean => identities.has(identityOf(path))
  const paths = [...files.keys()].map((name) => join(folder, name))
  const input = paths.find(isInput)
  if (input) throw new UsageError(`${input} is an input, so it is not overwritten`)
  const last = readList(folder)
  const digests: Record<string, string> = {}
  let path = folder
  try {
    // Stale files go first, since on some systems a new name may be an old one in other letters.
    for (const [name, digest] of last) {
      path = join(folder, name)
      if (!files.has(name) && isOurs(folder, path, digest) && !isInput(path)) rmSync(path)
    }
    for (const [name, content] of files) {
      const bytes = typeof content === 'string' ? Buffer.from(content) : content
      path = join(folder, name)
      write(path, bytes)
      digests[name] = digestOf(bytes)
    }
    path = join(folder, LIST)
    write(path, Buffer.from(`${JSON.stringify({files: digests}, undefined, 2)}\n`))
    return new Set(paths)
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${explain(error)}`)
  }
}
