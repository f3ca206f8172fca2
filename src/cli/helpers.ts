// Converts and writes a folder's pages on the other cores. The main thread still goes through the pages in order and
// prints everything, so the outcome is that of one core. Helpers start from the end, and each page goes to who asks first.

import type {Worker} from 'node:worker_threads'
import {statOf} from '../sites/stamps.js'
import type {Page} from './convert.js'
import type {Options} from './options.js'
import {spareCores, startThread} from './threads.js'

/** Starting a helper costs about as much as converting this many bytes. */
const BYTES_FOR_HELPER = 200_000
/** Fewer are not worth the wait for a helper that is still converting. */
const FILES_TO_SHARE = 100
const MAX_HELPERS = 7
const MAIN_THREAD = -1

export interface HelperSetup {
  /** From 1. */
  number: number
  options: Options
  color: boolean
  folder: string
  /** What a document's link must not lead out of. */
  root: string
  jobs: Array<{path: string; target: string | undefined}>
  /** For each job, the number of the helper that took it, or 0 while it is free. */
  takers: Int32Array
}

/** A path, and what is to be written there. */
export type Writing = [target: string, content: Page['content']]

/** A job without a page is left to the main thread, and so is a file that is not among those `written`. */
export type HelperReply = {job: number; page?: Page} | {written: string[]}

class Helper {
  private readonly worker: Worker
  private readonly pages = new Map<number, Page | undefined>()
  private written: Set<string> | undefined
  private hasEnded = false
  private wake = (): void => {}

  constructor(workerData: HelperSetup) {
    this.worker = startThread({workerData})
    this.worker.on('message', (reply: HelperReply) => {
      if ('written' in reply) this.written = new Set(reply.written)
      else this.pages.set(reply.job, reply.page)
      this.wake()
    })
    this.worker.on('exit', () => {
      this.hasEnded = true
      this.wake()
    })
  }

  async pageOf(job: number): Promise<Page | undefined> {
    await this.until(() => this.pages.has(job))
    return this.pages.get(job)
  }

  write(files: Writing[]): void {
    this.worker.postMessage(files)
  }

  async hasWritten(target: string): Promise<boolean> {
    await this.until(() => this.written !== undefined)
    return this.written?.has(target) === true
  }

  private async until(isDone: () => boolean): Promise<void> {
    while (!isDone() && !this.hasEnded) {
      await new Promise<void>((resolve) => {
        this.wake = resolve
      })
    }
  }

  stop(): void {
    this.worker.terminate()
  }
}

export interface Helpers {
  /** A helper's page for the file, or undefined if the caller is to convert it. */
  pageOf(path: string): Promise<Page | undefined>
  /** Has the helpers write their shares of these files, from the end. */
  share(files: Writing[]): void
  /** False for a file that the caller is to write. */
  hasWritten(target: string): Promise<boolean>
  stop(): void
}

/** Plugins may keep things from one page to the next, and a pipe can be read only once. */
const needsOneThread = ({config, preamble, css}: Options): boolean =>
  config !== undefined || [preamble ?? [], css].flat().some((path) => !statOf(path)?.isFile())

export function startHelpers(
  paths: readonly string[],
  targetOf: (path: string) => string | undefined,
  setup: Pick<HelperSetup, 'options' | 'color' | 'folder' | 'root'>,
): Helpers | undefined {
  const bytes = paths.reduce((sum, path) => sum + (statOf(path)?.size ?? 0), 0)
  const count = Math.min(spareCores(), paths.length - 1, MAX_HELPERS, Math.floor(bytes / BYTES_FOR_HELPER))
  if (count < 1 || needsOneThread(setup.options)) return undefined
  const jobs = paths.map((path) => ({path, target: targetOf(path)})).reverse()
  const numbers = new Map(jobs.map(({path}, job) => [path, job]))
  const takers = new Int32Array(new SharedArrayBuffer(4 * jobs.length))
  const helpers = Array.from({length: count}, (_, at) => new Helper({...setup, number: at + 1, jobs, takers}))
  const writers = new Map<string, Helper>()
  return {
    async pageOf(path) {
      const job = numbers.get(path)
      if (job === undefined) return undefined
      const taker = Atomics.compareExchange(takers, job, 0, MAIN_THREAD)
      return taker > 0 ? helpers[taker - 1].pageOf(job) : undefined
    },
    share(files) {
      // The jobs that are left are parts of other pages.
      for (const job of jobs.keys()) Atomics.compareExchange(takers, job, 0, MAIN_THREAD)
      // Of two pages for one file, the later must win.
      const hasTwins = new Set(files.map(([target]) => target.toLowerCase())).size < files.length
      if (hasTwins || files.length < FILES_TO_SHARE) return
      const size = Math.floor(files.length / (count + 1))
      for (const [at, helper] of helpers.entries()) {
        const own = files.slice(files.length - size * (at + 1), files.length - size * at)
        for (const [target] of own) writers.set(target, helper)
        helper.write(own)
      }
    },
    hasWritten: async (target) => (await writers.get(target)?.hasWritten(target)) === true,
    stop() {
      for (const helper of helpers) helper.stop()
    },
  }
}
