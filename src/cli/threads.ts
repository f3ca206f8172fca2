// Starts the threads that help the main one. What they then do is in `helper-work.ts`.
import {existsSync} from 'node:fs'
import type {Worker, WorkerOptions} from 'node:worker_threads'

/** The main thread's stack, so that the same nesting is too deep. */
const STACK_MB = 1.15

const script = (): URL => new URL('./helper.cjs', import.meta.url)

/** How many helpers can run beside the main thread. Only the build makes their script. */
export const spareCores = (): number =>
  existsSync(script()) ? process.getBuiltinModule('node:os').availableParallelism() - 1 : 0

export function startThread(options: WorkerOptions): Worker {
  const {Worker} = process.getBuiltinModule('node:worker_threads')
  const worker = new Worker(script(), {...options, resourceLimits: {stackSizeMb: STACK_MB}})
  // The main thread does again what a helper failed at, and reports the fault if it comes again.
  return worker.on('error', () => {})
}
