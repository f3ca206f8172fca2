// What a helper thread does: see `helpers.ts`.
import {parentPort, workerData} from 'node:worker_threads'
import type {VFile} from 'vfile'
import {hasClass, readDocument} from '../sites/folder.js'
import {holdSlots} from '../tex/slots.js'
import {createConverter} from './convert.js'
import type {HelperReply, HelperSetup} from './helpers.js'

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

export async function help(): Promise<void> {
  const {number, options, color, folder, jobs, takers} = workerData as HelperSetup
  const convert = await createConverter({...options, isHelper: true}, color, folder)
  const others = new Map()
  // What one document learns of another holds tokens, which must stay valid for the next.
  holdSlots()
  for (const [job, file] of freeJobs(workerData)) {
    if (Atomics.compareExchange(takers, job, 0, number) !== 0) continue
    const page = await convert(file, others, jobs[job].target).catch(() => undefined)
    // Bytes are handed over without a copy, and are ready to be written.
    const bytes = typeof page?.content === 'string' ? new TextEncoder().encode(page.content) : undefined
    const reply: HelperReply = {job, page: page && {...page, content: bytes ?? page.content}}
    parentPort?.postMessage(reply, bytes ? [bytes.buffer] : [])
  }
}
