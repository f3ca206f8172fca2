// V8's compiled code for the pieces of the command line, which saves most of the time of a short run.

import fs = require('node:fs')
import path = require('node:path')
import type vm = require('node:vm')
import userCache = require('../figures/user-cache.js')

/** A cache holds only the functions that have run, so this many different commands may each add theirs to it. */
const LESSONS = 4
/** A cache starts with a number for each of those commands, and zeros for those to come. */
const HEADER = 4 * LESSONS

/** The build sets it to a hash of all the pieces, since V8 only checks that a cache fits its script's length. */
declare const BUILD_ID: string

const shipped = path.join(__dirname, 'pieces')

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK)
    return true
  } catch {
    return false
  }
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return fs.existsSync(file) ? fs.readFileSync(file) : undefined
  } catch {
    return undefined
  }
}

/** The caches are beside the pieces or, where that folder is read-only, in the user's cache folder. */
class CodeCache {
  private readonly folder = isWritable(shipped)
    ? shipped
    : path.join(userCache.userCacheFolder(), 'unified-xparse', 'code')
  private readonly lessons: Array<{piece: string; script: vm.Script; commands: number[]}> = []
  private readonly command: number
  private readonly suffix: string

  /** V8 takes no cache that was made under other flags, so long runs have their own. */
  constructor(args: readonly string[], isLongRun: boolean) {
    this.suffix = `-${BUILD_ID}-${process.version}-${process.arch}${isLongRun ? '-long' : ''}.cache`
    this.command = [...args.join(' ')].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 1) | 1
  }

  compile(piece: string, make: (cachedData: Buffer | undefined) => vm.Script): vm.Script {
    const found =
      readIfThere(path.join(this.folder, piece + this.suffix)) ?? readIfThere(path.join(shipped, piece + this.suffix))
    const stored = found && found.length > HEADER ? found : undefined
    const script = make(stored?.subarray(HEADER))
    const header = stored && !script.cachedDataRejected ? new Int32Array(stored.buffer, stored.byteOffset, LESSONS) : []
    const commands = [...header].filter(Boolean)
    if (commands.length < LESSONS && !commands.includes(this.command)) this.lessons.push({piece, script, commands})
    return script
  }

  /** Keeps what this run has compiled. */
  save(): void {
    try {
      if (this.lessons.length > 0) fs.mkdirSync(this.folder, {recursive: true, mode: 0o700})
      for (const {piece, script, commands} of this.lessons.splice(0)) {
        const header = new Int32Array(LESSONS)
        header.set([...commands, this.command])
        const file = path.join(this.folder, piece + this.suffix)
        const draft = `${file}.${process.pid}`
        fs.writeFileSync(draft, Buffer.concat([new Uint8Array(header.buffer), script.createCachedData()]))
        fs.renameSync(draft, file)
      }
    } catch {
      // With nowhere to write, each run compiles what it needs.
    }
  }
}

export = CodeCache
