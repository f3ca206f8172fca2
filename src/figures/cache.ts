// Drawn figures on disk, by their content.
import {createHash, randomUUID} from 'node:crypto'
import {mkdirSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {userCacheFolder} from './user-cache.js'

export function keyOf(...parts: Array<string | Uint8Array>): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${part.length}:`).update(part)
  return hash.digest('hex').slice(0, 40)
}

/** JSON values, one in each file. A file appears whole or not at all, so several builds may share the folder. */
export class Cache {
  readonly folder: string
  /** Why a value could not be kept, if one could not. */
  fault: Error | undefined
  private readonly isOff: boolean

  constructor(folder?: string | false) {
    this.isOff = folder === false
    this.folder = resolve(folder || join(userCacheFolder(), 'unified-xparse'))
  }

  /** A damaged entry counts as a missing one. */
  read<Value>(key: string): Value | undefined {
    if (this.isOff) return undefined
    try {
      return JSON.parse(readFileSync(join(this.folder, `${key}.json`), 'utf8')) ?? undefined
    } catch {
      return undefined
    }
  }

  write(key: string, value: unknown): void {
    if (this.isOff) return
    const temporary = join(this.folder, `${randomUUID()}.tmp`)
    try {
      mkdirSync(this.folder, {recursive: true})
      try {
        writeFileSync(temporary, JSON.stringify(value))
        renameSync(temporary, join(this.folder, `${key}.json`))
      } finally {
        rmSync(temporary, {force: true})
      }
    } catch (error) {
      this.fault ??= error as Error
    }
  }
}
