// The rendered formulas of a run. Those of a long document are rendered on another core while it is still being read.
import type {MessagePort, Worker} from 'node:worker_threads'
import {formulaKey, type KnownFormulas} from '../sites/math.js'
import {spareCores, startThread} from './threads.js'

/** Starting a helper costs about as much as rendering this many. */
const FORMULAS_FOR_HELPER = 1000
/** For this many milliseconds the optimizer has the spare core, and a helper would only slow a document that ends in them. */
const TIME_FOR_HELPER = 1500
const BATCH = 200
/** A longer formula is left to the main thread, which has a deadline for it. */
const LONGEST_FORMULA = 2000

export interface FormulaSetup {
  output: 'mathml' | 'katex'
  /** The helper gets lists of keys here, and answers each with a list of `[key, html]`. */
  port: MessagePort
}

export class Formulas implements KnownFormulas {
  private readonly rendered = new Map<string, string>()
  private readonly expected = new Set<string>()
  private unsent: string[] = []
  private firstExpected = 0
  private helper: {worker: Worker; port: MessagePort} | undefined

  constructor(private readonly output: FormulaSetup['output']) {}

  /** Notes a formula that a page is going to ask for. */
  readonly expect = (tex: string, display: boolean): void => {
    if (tex.length > LONGEST_FORMULA) return
    const key = formulaKey(tex, display)
    if (this.expected.has(key) || this.rendered.has(key)) return
    if (this.expected.size === 0) this.firstExpected = Date.now()
    this.expected.add(key)
    if (this.unsent.push(key) % BATCH > 0) return
    const isLong = this.expected.size >= FORMULAS_FOR_HELPER && Date.now() - this.firstExpected > TIME_FOR_HELPER
    if (!this.helper && isLong && spareCores() > 0) this.startHelper()
    while (this.helper && this.unsent.length > 0) this.helper.port.postMessage(this.unsent.splice(0, BATCH))
  }

  /** It never waits for the helper, so the main thread renders whatever that has not come to. */
  get(key: string): string | undefined {
    if (this.helper && !this.rendered.has(key)) this.receive(this.helper.port)
    return this.rendered.get(key)
  }

  set(key: string, html: string): void {
    this.rendered.set(key, html)
  }

  /** For the end of a document. What is rendered stays, for the next one. */
  stopHelper(): void {
    this.helper?.port.close()
    this.helper?.worker.terminate()
    this.helper = undefined
    this.expected.clear()
    this.unsent = []
  }

  private startHelper(): void {
    const {port1, port2: port} = new (process.getBuiltinModule('node:worker_threads').MessageChannel)()
    const worker = startThread({
      workerData: {output: this.output, port} satisfies FormulaSetup,
      transferList: [port],
      // These keep what KaTeX prints from the real streams.
      stdout: true,
      stderr: true,
    })
    this.helper = {worker, port: port1}
  }

  private receive(port: MessagePort): void {
    const {receiveMessageOnPort} = process.getBuiltinModule('node:worker_threads')
    for (let reply = receiveMessageOnPort(port); reply; reply = receiveMessageOnPort(port))
      for (const [key, html] of reply.message as Array<[string, string]>) this.rendered.set(key, html)
  }
}
