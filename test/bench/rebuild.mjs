// Times a rebuild under --watch after one sentence changes, beside a cold build, and checks that both give the same bytes.
// Usage: node test/bench/rebuild.mjs MAIN.tex CHAPTER.tex [ROUNDS [FLAG…]]. It edits CHAPTER.tex, and restores it.

import {spawn, spawnSync} from 'node:child_process'
import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {setTimeout as sleep} from 'node:timers/promises'

const COMMAND = join(import.meta.dirname, '../../dist/cli/start.cjs')

/** Milliseconds of processor time of a process and of the children that it has waited for, where Linux tells them. */
function processorTime(pid) {
  const path = `/proc/${pid}/stat`
  const ticks = existsSync(path) ? readFileSync(path, 'utf8').split(') ')[1].split(' ').slice(11, 15) : [Number.NaN]
  return 10 * ticks.reduce((sum, count) => sum + Number(count), 0)
}

async function timed(pid, work) {
  const [wall, processor] = [performance.now(), processorTime(pid)]
  await work()
  return {wall: performance.now() - wall, processor: processorTime(pid) - processor}
}

/** Gives `{rebuild, cold}` for each round, each with `wall` and `processor` in milliseconds. */
export async function timeRebuilds(main, chapter, rounds = 5, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), 'rebuild-'))
  const args = (name) => [COMMAND, main, '--split', 'chapter', ...flags, '-o', join(folder, name)]
  const digests = (name) => readFileSync(join(folder, name, '.unified-xparse.json'), 'utf8')
  const source = readFileSync(chapter, 'utf8')
  const watcher = spawn(process.execPath, [...args('watched'), '--watch'], {stdio: ['ignore', 'ignore', 'pipe']})
  const lines = createInterface({input: watcher.stderr})[Symbol.asyncIterator]()
  async function built() {
    for (let line = await lines.next(); !line.value?.startsWith('Converted'); line = await lines.next()) {
      if (line.done) throw new Error('The watcher has ended')
    }
  }
  try {
    const {wall: pause} = await timed(watcher.pid, built)
    await sleep(pause)
    const results = []
    for (let round = 1; round <= rounds; round++) {
      const before = digests('watched')
      const rebuild = await timed(watcher.pid, () => {
        writeFileSync(chapter, source.replace(/(?<=^[A-Za-z][a-z ,]{20,}\.)(?=\s)/m, ` This is edit ${round}.`))
        return built()
      })
      // The watcher works ahead, which must not slow the cold build.
      await sleep(pause)
      if (digests('watched') === before) throw new Error(`No sentence of ${chapter} could be changed`)
      const cold = await timed(process.pid, () => spawnSync(process.execPath, args(`cold-${round}`), {stdio: 'ignore'}))
      if (digests('watched') !== digests(`cold-${round}`)) throw new Error('The rebuild differs from a cold build')
      results.push({rebuild, cold})
    }
    return results
  } finally {
    watcher.kill()
    writeFileSync(chapter, source)
    rmSync(folder, {recursive: true, force: true, maxRetries: 3})
  }
}

if (process.argv[1] === import.meta.filename) {
  const [main, chapter, rounds = 5, ...flags] = process.argv.slice(2)
  for (const {rebuild, cold} of await timeRebuilds(main, chapter, Number(rounds), flags)) {
    const compare = (kind) =>
      `${kind} ${Math.round(rebuild[kind])} of ${Math.round(cold[kind])} ms (${(rebuild[kind] / cold[kind]).toFixed(2)})`
    console.log(`${compare('wall')}, ${compare('processor')}`)
  }
}
