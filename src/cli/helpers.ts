// Converts a folder's pages on the other cores. The main thread still goes through the pages in order and prints and
// writes everything, so the outcome is that of one core. Helpers start from the end, and each page goes to who asks first.

import type {Worker} from 'node:worker_threads'
import {statOf} from '../sites/stamps.js'
import type {Page} from './convert.js'
import type {Options} from './options.js'
import {spareCores, startThread} from './threads.js'

/** Starting a helper costs about as much as converting this many bytes. */
const BYTES_FOR_HELPER = 200_000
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

/** Without a page, the job is left to the main thread. */
export interface HelperReply {
  job: number
  page?: Page
}

class Helper {
  private readonly worker: Worker
  private readonly pages = new Map<number, Page | undefined>()
  private hasEnded = false
  private wake = (): void => {}

  constructor(workerData: HelperSetup) {
    this.worker = startThread({workerData})
    this.worker.on('message', ({job, page}: HelperReply) => {
      this.pages.set(job, page)
      this.wake()
    })
    this.worker.on('exit', () => {
      this.hasEnded = true
      this.wake()
    })
  }

  async pageOf(job: number): Promise<Page | undefined> {
    while (!this.pages.has(job) && !this.hasEnded) {
      await new Promise<void>((resolve) => {
        this.wake = resolve
      })
    }
    return this.pages.get(job)
  }

  stop(): void {
    this.worker.terminate()
  }
}

export interface Helpers {
  /** A helper's page for the file, or undefined if the caller is to convert it. */
  pageOf(path: string): Promise<Page | undefined>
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
  return {
    async pageOf(path) {
      const job = numbers.get(path)
      if (job === undefined) return undefined
      const taker = Atomics.compareExchange(takers, job, 0, MAIN_THREAD)
      return taker > 0 ? helpers[taker - 1].pageOf(job) : undefined
    },
    stop() {
      for (const helper of helpers) helper.stop()
    },
  }
}
