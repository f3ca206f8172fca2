// A thread that draws. It has the document's files read by the main thread, and waits for each.
import {type MessagePort, parentPort, receiveMessageOnPort, workerData} from 'node:worker_threads'
import type {Outcome} from '../outcome.js'
import type {Job} from '../tex/job.js'
import type {Installation} from './installation.js'
import {type Supply, Typesetter} from './typesetter.js'

export interface WorkerSetup {
  installation: Installation
  /** Where files arrive. `arrived` is then set to 1. */
  files: MessagePort
  arrived: Int32Array
}

export type WorkerMessage = {wanted: string} | {started: true} | {outcome: Outcome}

const {installation, files, arrived}: WorkerSetup = workerData
const send = (message: WorkerMessage): void => parentPort?.postMessage(message)

const supply: Supply = (wanted) => {
  Atomics.store(arrived, 0, 0)
  send({wanted})
  Atomics.wait(arrived, 0, 0)
  return receiveMessageOnPort(files)?.message
}

const starting = Typesetter.start(installation)
parentPort?.on('message', async (job: Job) =>
  send({outcome: (await starting).draw(job, supply, () => send({started: true}))}),
)
