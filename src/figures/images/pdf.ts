// Questions about a PDF file, answered from the cache or by a worker.
import {createRequire} from 'node:module'
import {Worker} from 'node:worker_threads'
import {keyOf} from '../cache.js'
import {inTurn} from '../turns.js'
import {type ImageContext, timeLeft} from './context.js'
import type {PdfAnswers, PdfReply, PdfRequest, View} from './pdf-worker.js'

/** Raise it when the same request should give another answer. */
const CACHE_FORMAT = 'pdf 1'
/** An idle worker is kept this long, for the next page of a site. */
const IDLE_TIME = 5000

const idle = new Map<Worker, NodeJS.Timeout>()

function takeWorker(): Worker {
  for (const [worker, timer] of idle) {
    clearTimeout(timer)
    idle.delete(worker)
    return worker
  }
  const require = createRequire(import.meta.url)
  if (!import.meta.url.endsWith('.ts')) return new Worker(require.resolve('#pdf-worker'), {execArgv: []})
  const modules = ['tsx/cjs', './pdf-worker.ts'].map((name) => `require(${JSON.stringify(require.resolve(name))})`)
  return new Worker(modules.join(';'), {execArgv: [], eval: true})
}

function rest(worker: Worker): void {
  worker.unref()
  idle.set(worker, setTimeout(() => idle.delete(worker) && worker.terminate(), IDLE_TIME).unref())
}

async function askWorker(request: PdfRequest, time: number): Promise<PdfReply> {
  const worker = takeWorker()
  let timer: NodeJS.Timeout | undefined
  try {
    const reply = await new Promise<PdfReply>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`it takes more than ${Math.round(time / 1000)} s to draw`)), time)
      worker
        .once('message', resolve)
        .once('error', ({message}) => reject(new Error(`PDFium failed on it (${message})`)))
      worker.postMessage(request)
    })
    rest(worker.removeAllListeners('error'))
    return reply
  } catch (error) {
    void worker.terminate()
    throw error
  } finally {
    clearTimeout(timer)
  }
}

export class PdfFile {
  private readonly key: string

  constructor(
    private readonly bytes: Uint8Array,
    private readonly context: ImageContext,
  ) {
    this.key = keyOf(CACHE_FORMAT, bytes)
  }

  /** Throws an error that says what is wrong with the file. */
  async ask<Task extends keyof PdfAnswers>(task: Task, page: number, view?: View): Promise<PdfAnswers[Task]> {
    const {bytes, context} = this
    const key = keyOf(this.key, JSON.stringify([task, page, view]))
    let reply = context.cache.read<PdfReply>(key)
    if (!reply) {
      reply = await inTurn(() => askWorker({task, bytes, page, view}, timeLeft(context)))
      context.cache.write(key, reply)
    }
    if ('fault' in reply) throw new Error(reply.fault)
    return reply.answer as PdfAnswers[Task]
  }
}
