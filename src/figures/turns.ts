import {availableParallelism, totalmem} from 'node:os'

/** What a worker may come to hold. */
const WORKER_BYTES = 500e6

let free = Math.max(
  1,
  Math.min(
    availableParallelism(),
    Math.floor((Math.min(process.constrainedMemory() || Infinity, totalmem()) * 0.7) / WORKER_BYTES),
  ),
)
const waiting: Array<() => void> = []

/** Runs `task` once a core is free, whichever document it is for. */
export async function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
  if (free > 0) free--
  else await new Promise<void>((resolve) => waiting.push(resolve))
  try {
    return await task()
  } finally {
    const next = waiting.shift()
    if (next) next()
    else free++
  }
}
