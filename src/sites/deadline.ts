import {Script} from 'node:vm'

const WORK = Symbol.for('unified-xparse.work')
/** Milliseconds that any work may take, beside those that its size earns. */
const GRACE = 3000
/** What each page still gets once a shared grace is used up. */
const LEAST_GRACE = 50
let sharedGrace: number | undefined
let callWork: Script | undefined

/**
 * Runs a library on jobs that hold `size` characters of a document, and stops it when it takes far more processor time
 * than honest input would. Returns whether it finished.
 */
export function withDeadline<Job>(jobs: readonly Job[], size: number, run: (job: Job) => void): boolean {
  const budget = Math.ceil((sharedGrace ?? GRACE) + size / 20)
  const before = process.cpuUsage()
  const used = (): number => {
    const {user, system} = process.cpuUsage(before)
    return (user + system) / 1000
  }
  let done = 0
  const resume = (): void => {
    for (; done < jobs.length; done++) run(jobs[done])
  }
  // The timer goes by the clock, so on a busy machine it can ring early.
  let finished = finishesWithin(budget, resume)
  while (!finished && used() <= budget * 0.8) finished = finishesWithin(budget, resume)
  if (sharedGrace !== undefined) sharedGrace = Math.max(budget - used(), LEAST_GRACE)
  return finished
}

/** Lets all the pages of a book take as long as its one page might, so that a document gains no time by having many. */
export async function withSharedDeadline<Result>(work: () => Promise<Result>): Promise<Result> {
  // One for formulas, and one for code.
  sharedGrace = 2 * GRACE
  try {
    return await work()
  } finally {
    sharedGrace = undefined
  }
}

function finishesWithin(timeout: number, work: () => void): boolean {
  callWork ??= new Script(`globalThis[Symbol.for('${WORK.description}')]()`)
  Reflect.set(globalThis, WORK, work)
  try {
    callWork.runInThisContext({timeout})
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false
    throw error
  } finally {
    Reflect.deleteProperty(globalThis, WORK)
  }
}
