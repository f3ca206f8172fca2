// The workers of this process, one for each core, which all documents share.
import {createRequire} from 'node:module'
import {MessageChannel, type MessagePort, Worker} from 'node:worker_threads'
import {type Input, type Outcome, TimeUp, Unavailable} from '../outcome.js'
import {afterWork} from '../patience.js'
import type {Job} from '../tex/job.js'
import {findInstallation, INSTALL_COMMAND, type Installation} from './installation.js'
import type {WorkerMessage, WorkerSetup} from './worker.js'

type AsyncSupply = (name: string) => Promise<Input>

/** An idle worker is kept this long, for the next page of a site. */
const IDLE_TIME = 10_000
/** For the engine's start and the preamble, which do not count against the picture that needs them first. */
const PREAMBLE_TIME = 30_000

function startWorker(workerData: WorkerSetup): Worker {
  const options = {workerData, transferList: [workerData.files], execArgv: []}
  const require = createRequire(import.meta.url)
  if (!import.meta.url.endsWith('.ts')) return new Worker(require.resolve('#figures-worker'), options)
  const [loader, source] = [require.resolve('tsx/cjs'), require.resolve('./worker.ts')].map((path) =>
    JSON.stringify(path),
  )
  return new Worker(`require(${loader}); require(${source})`, {...options, eval: true})
}

class Drawer {
  private readonly worker: Worker
  private readonly files: MessagePort
  private readonly arrived = new Int32Array(new SharedArrayBuffer(4))
  private timer: NodeJS.Timeout | undefined

  constructor(installation: Installation) {
    const {port1, port2} = new MessageChannel()
    this.files = port1
    this.worker = startWorker({installation, files: port2, arrived: this.arrived})
    this.worker.on('error', () => this.stop())
  }

  /** Rejects when the time is up or the worker dies. */
  draw(job: Job, supply: AsyncSupply, time: number): Promise<Outcome> {
    const {worker} = this
    clearTimeout(this.timer)
    let fail: (error: Error) => void = () => {}
    let cancel = (): void => {}
    return new Promise<Outcome>((resolve, reject) => {
      fail = reject
      const allow = (milliseconds: number): void => {
        cancel()
        cancel = afterWork(milliseconds, () => reject(new TimeUp()))
      }
      allow(Math.max(time, PREAMBLE_TIME))
      worker.once('error', reject).on('message', (message: WorkerMessage) => {
        if ('outcome' in message) resolve(message.outcome)
        else if ('wanted' in message) supply(message.wanted).then((content) => this.deliver(content), reject)
        else allow(time)
      })
      worker.postMessage(job)
    }).finally(() => {
      cancel()
      worker.off('error', fail).removeAllListeners('message').unref()
    })
  }

  rest(): void {
    idle.add(this)
    this.timer = setTimeout(() => this.stop(), IDLE_TIME).unref()
  }

  stop(): void {
    idle.delete(this)
    this.files.close()
    void this.worker.terminate()
  }

  private deliver(content: Input): void {
    this.files.postMessage(content)
    Atomics.store(this.arrived, 0, 1)
    Atomics.notify(this.arrived, 0)
  }
}

const idle = new Set<Drawer>()

function installed(): Installation {
  const installation = findInstallation()
  if (installation) return installation
  throw new Unavailable(`the engine that draws them is not installed; run ${INSTALL_COMMAND}`)
}

/** Draws in an idle worker or a new one: the caller limits how many run at once. Throws `TimeUp` after `time`. */
export async function drawInWorker(job: Job, supply: AsyncSupply, time: number): Promise<Outcome> {
  const [drawer = new Drawer(installed())] = idle
  idle.delete(drawer)
  try {
    const outcome = await drawer.draw(job, supply, time)
    drawer.rest()
    return outcome
  } catch (error) {
    drawer.stop()
    throw error
  }
}
