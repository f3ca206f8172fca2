import {availableParallelism, totalmem} from 'node:os'

/** What a worker may come to hold. */
const WORKER_BYTES = 500e6

const memory = Math.min(process.constrainedMemory() || Infinity, totalmem())
const WORKERS = Math.max(1, Math.min(availableParallelism(), Math.floor((memory * 0.7) / WORKER_BYTES)))

type InTurn = <Result>(task: () => Promise<Result>) => Promise<Result>

function createTurns(): InTurn {
  let free = WORKERS
  const waiting: Array<() => void> = []
  return async (task) => {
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
}

/** Runs a task once a core is free, whichever document it is for. */
export const inTurn: InTurn = createTurns()
/** Diagrams take turns of their own, since one may wait for an image in it. */
export const inDiagramTurn: InTurn = createTurns()
