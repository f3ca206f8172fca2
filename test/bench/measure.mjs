// Times two sides in turns, so that both meet the same load. A side is a function that runs once and gives milliseconds.
import {fork, spawnSync} from 'node:child_process'
import {once} from 'node:events'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export const isInstalled = (command) => spawnSync(command, ['--version']).status === 0

/** Gives a pair of times for each round. */
export async function inTurns(rounds, first, second) {
  const pairs = []
  for (let round = 0; round < rounds; round++) pairs.push([await first(), await second()])
  return pairs
}

/** The side that runs a whole process. */
export function cold([command, ...args], cwd) {
  return () => {
    const start = performance.now()
    const {status, stderr} = spawnSync(command, args, {cwd, stdio: ['ignore', 'ignore', 'pipe'], maxBuffer: 2 ** 30})
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${String(stderr).slice(-2000)}`)
    return performance.now() - start
  }
}

/** Times two jobs of `job.mjs` in turns. Each has a process of its own, which it has warmed before the first turn. */
export async function warmInTurns(rounds, ...jobs) {
  const children = []
  try {
    const sides = []
    for (const job of jobs) {
      const child = fork(new URL('job.mjs', import.meta.url), [JSON.stringify(job)], {execArgv: ['--no-warnings']})
      children.push(child)
      const ended = once(child, 'exit').then(() => [new Error(`The job ${job.converter} failed`)])
      const side = async () => {
        child.send('run')
        const [time] = await Promise.race([once(child, 'message'), ended])
        if (time instanceof Error) throw time
        return time
      }
      for (let count = 0; count < (job.warmUps ?? 3); count++) await side()
      sides.push(side)
    }
    return await inTurns(rounds, ...sides)
  } finally {
    for (const child of children) child.kill()
  }
}
