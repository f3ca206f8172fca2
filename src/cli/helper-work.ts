// What a helper thread does: it converts and writes pages for `helpers.ts`, or renders formulas for `formulas.ts`.
import {constants, getPriority, setPriority} from 'node:os'
import {parentPort, workerData} from 'node:worker_threads'
import type {VFile} from 'vfile'
import {hasClass, readDocument} from '../sites/folder.js'
import {loadRenderer} from '../sites/math.js'
import {holdSlots} from '../tex/slots.js'
import {createConverter} from './convert.js'
import type {FormulaSetup} from './formulas.js'
import type {HelperReply, HelperSetup, Writing} from './helpers.js'
import {writeWhole} from './output.js'

/** The jobs that are free. Fragments come last, since most are parts of a whole document, and no pages. */
function* freeJobs({jobs, takers, root}: HelperSetup): Generator<[number, VFile]> {
  const fragments: Array<[number, VFile]> = []
  for (const [job, {path}] of jobs.entries()) {
    if (Atomics.load(takers, job) !== 0) continue
    try {
      const file = readDocument(path, root)
      if (hasClass(file)) yield [job, file]
      else fragments.push([job, file])
    } catch {
      // The main thread reports a file that cannot be read.
    }
  }
  yield* fragments
}

async function convertPages(setup: HelperSetup): Promise<void> {
  const {number, options, color, folder, jobs, takers} = setup
  const convert = await createConverter({...options, isHelper: true}, color, folder)
  const others = new Map()
  // What one document learns of another holds tokens, which must stay valid for the next.
  holdSlots()
  for (const [job, file] of freeJobs(setup)) {
    if (Atomics.compareExchange(takers, job, 0, number) !== 0) continue
    const page = await convert(file, others, jobs[job].target).catch(() => undefined)
    // Bytes are handed over without a copy, and are ready to be written.
    const bytes = typeof page?.content === 'string' ? new TextEncoder().encode(page.content) : undefined
    const reply: HelperReply = {job, page: page && {...page, content: bytes ?? page.content}}
    parentPort?.postMessage(reply, bytes ? [bytes.buffer] : [])
  }
  parentPort?.once('message', writeFiles)
}

function writeFiles(files: Writing[]): void {
  const written: string[] = []
  for (const [target, content] of files) {
    try {
      writeWhole(target, content)
      written.push(target)
    } catch {
      // The main thread tries again, and reports the fault.
    }
  }
  parentPort?.postMessage({written} satisfies HelperReply)
}

async function renderFormulas({output, port}: FormulaSetup): Promise<void> {
  // The main thread can do this work itself, so it goes first. Only on Linux does a thread have a priority of its own.
  if (process.platform === 'linux') setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL))
  const render = await loadRenderer(output)
  port.on('message', (keys: string[]) =>
    port.postMessage(keys.map((key) => [key, render(key)]).filter(([, html]) => html !== undefined)),
  )
}

export const help = (): Promise<void> => ('jobs' in workerData ? convertPages : renderFormulas)(workerData)
