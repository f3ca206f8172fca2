import {
  chmodSync,
  chownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {getSystemErrorMap} from 'node:util'
import {statOf} from '../sites/stamps.js'
import {writeAll} from './terminal.js'

/** What is the same for a regular file under any name or link. */
export function identityOf(file: string | number): string | undefined {
  try {
    const stats =
      typeof file === 'number' ? fstatSync(file, {bigint: true}) : statSync(file, {bigint: true, throwIfNoEntry: false})
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined
  } catch {
    return undefined
  }
}

const DESCRIPTOR = /^\/(?:dev|proc\/(?:self|\d+))\/fd\/(\d+)$/
const MAX_LINKS = 40

/** Where a chain of symbolic links ends, or where it reaches the name of an open descriptor. */
export function followLinks(path: string): string {
  let current = resolve(path)
  for (let count = 0; count < MAX_LINKS && !DESCRIPTOR.test(current) && isLink(current); count++)
    current = resolve(realpathSync(dirname(current)), readlinkSync(current))
  return current
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink()
  } catch {
    return false
  }
}

/** The descriptor that a path such as `/dev/stdout` stands for. */
export function descriptorOf(path: string): number | undefined {
  const number = DESCRIPTOR.exec(followLinks(path))?.[1]
  return number === undefined ? undefined : Number(number)
}

/** Each thread has its own. */
const DRAFT_MARK = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`

/** Replaces a file whole or not at all. It keeps its mode and, where that is allowed, its owner. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const existing = statOf(path)
  const descriptor = descriptorOf(path)
  // A device or a pipe must stay what it is, and a descriptor's file is the shell's to empty or to add to.
  if (descriptor !== undefined) return writeAll(descriptor, content)
  if (existing && !existing.isFile()) return writeFileSync(path, content)
  mkdirSync(dirname(path), {recursive: true})
  const draft = join(dirname(path), `.${basename(path).slice(0, 50)}.${DRAFT_MARK}.tmp`)
  try {
    writeFileSync(draft, content, {flag: 'wx', mode: existing?.mode})
    if (existing) keepAccess(draft, existing)
    renameSync(draft, path)
  } catch (error) {
    rmSync(draft, {force: true})
    throw error
  }
}

function keepAccess(path: string, {uid, gid, mode}: Stats): void {
  for (const change of [() => chownSync(path, -1, gid), () => chownSync(path, uid, -1), () => chmodSync(path, mode)]) {
    try {
      change()
    } catch {
      // Only root may give a file away, and some file systems have no modes.
    }
  }
}

/** An error in plain words: `no such file or directory`. */
export function explain(error: unknown): string {
  const {errno, message} = error as NodeJS.ErrnoException
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || message || String(error)
}
