// Runs the attempts at one document's diagrams: from the cache where it can, and within the time limits.
import {keyOf} from './cache.js'
import {Inputs} from './inputs.js'
import {type Attempt, type Outcome, TimeUp} from './outcome.js'
import {withProgress} from './progress.js'
import type {FigureRun} from './run.js'
import {inDiagramTurn} from './turns.js'

/** Raise it when the same input comes to give another picture. */
const CACHE_VERSION = '3'
/** After so many pictures have run out of time, the others get a tenth of it. */
const PATIENCE = 3

interface Entry {
  outcome: Outcome
  /** The name and the hash of each file that TeX asked for. */
  inputs: Array<[string, string]>
}

export class Studio {
  private readonly inputs: Inputs
  private readonly outcomes = new Map<string, Promise<Outcome>>()
  private spent = 0
  private overruns = 0

  constructor(private readonly run: FigureRun) {
    this.inputs = new Inputs(run)
  }

  outcomeOf(attempt: Attempt): Promise<Outcome> {
    const key = keyOf(CACHE_VERSION, ...attempt.identity)
    const outcome = this.outcomes.get(key) ?? this.recall(key).then((known) => known ?? this.queue(attempt, key))
    this.outcomes.set(key, outcome)
    return outcome
  }

  private async recall(key: string): Promise<Outcome | undefined> {
    const entry = this.run.cache.read<Entry>(key)
    if (!Array.isArray(entry?.inputs) || !Array.isArray(entry.outcome?.doubts)) return undefined
    for (const [name, hash] of entry.inputs) if ((await this.inputs.get(name)).hash !== hash) return undefined
    return entry.outcome
  }

  private queue(attempt: Attempt, key: string): Promise<Outcome> {
    const task = inDiagramTurn(() => this.drawInTime(attempt, key))
    return this.run.options.progress === false ? task : withProgress(task)
  }

  private async drawInTime(attempt: Attempt, key: string): Promise<Outcome> {
    const {pictureTime, drawingTime} = this.run.limits
    const allowed = this.overruns < PATIENCE ? pictureTime : pictureTime / 10
    const left = drawingTime - this.spent
    const overrun = (what: string, limit: 'pictureTime' | 'drawingTime'): Outcome => ({
      fault: {reason: `${what}. If it really needs more, raise the option limits.${limit} (${this.run.limits[limit]})`},
      doubts: [],
    })
    const started = performance.now()
    try {
      if (left <= 0) throw new TimeUp()
      return await this.draw(attempt, key, Math.min(allowed, left))
    } catch (error) {
      if (!(error instanceof TimeUp)) throw error
      if (left < allowed) return overrun("The document's time for drawing is used up", 'drawingTime')
      this.overruns++
      return overrun('It runs too long, and may never end', 'pictureTime')
    } finally {
      this.spent += performance.now() - started
    }
  }

  private async draw(attempt: Attempt, key: string, time: number): Promise<Outcome> {
    const hashes = new Map<string, string>()
    let refusal: string | undefined
    const outcome = await attempt.draw(async (name) => {
      const entry = await this.inputs.get(name)
      hashes.set(name, entry.hash)
      refusal ??= entry.refusal
      return entry.content
    }, time)
    if (refusal === undefined) {
      if (outcome.picture || attempt.failsAlike)
        this.run.cache.write(key, {outcome, inputs: [...hashes]} satisfies Entry)
      return outcome
    }
    return outcome.fault ? {fault: {...outcome.fault, reason: refusal}, doubts: []} : {...outcome, doubts: [refusal]}
  }
}
