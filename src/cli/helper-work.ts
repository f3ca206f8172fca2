// What a helper thread does: see `helpers.ts`.
import {parentPort, workerData} from 'node:worker_threads'
import {VFile} from 'vfile'
import {holdSlots} from '../tex/slots.js'
import {createConverter} from './convert.js'
import type {HelperReply, HelperSetup} from './helpers.js'

export async function help(): Promise<void> {
  const {number, options, color, folder, jobs, takers} = workerData as HelperSetup
  const convert = await createConverter({...options, isHelper: true}, color, folder)
  const others = new Map()
  // What one document learns of another holds tokens, which must stay valid for the next.
  holdSlots()
  for (const [job, {path, value, target}] of jobs.entries()) {
    if (Atomics.compareExchange(takers, job, 0, number) !== 0) continue
    const page = await convert(new VFile({path, value}), others, target).catch(() => undefined)
    // Bytes are handed over without a copy, and are ready to be written.
    const bytes = typeof page?.content === 'string' ? new TextEncoder().encode(page.content) : undefined
    const reply: HelperReply = {job, page: page && {...page, content: bytes ?? page.content}}
    parentPort?.postMessage(reply, bytes ? [bytes.buffer] : [])
  }
}
