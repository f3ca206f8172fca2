// An author mostly saves one file again and again. So between two builds a run is made up to that file, and the next
// build goes on from there, if all that the run has read is still the same.
import type {Decoded, FileError} from '../tex/files.js'
import {readBefore} from '../tex/reading.js'
import type {Converter} from './converter.js'
import {isSameAnswer} from './files/remembering.js'
import type {Session} from './session.js'

/** The run pauses this many characters of source before the file, so that it is not yet in the line that reads it. */
const MARGIN = 500
/** The characters that one call of `advance` reads: some tens of milliseconds. */
const SLICE = 20_000

/** The main file, as it was decoded. */
type Main = Decoded | FileError

interface Plan {
  converter: Converter
  main: Main
  /** How many characters of source the run is to read. */
  goal: number
  start(): Session
  session?: Session
}

export class HeadStart {
  private plan: Plan | undefined
  private isAdvancing = false

  /** `savedAt` gives the time at which a file was last changed. */
  constructor(private readonly savedAt: (path: string) => number) {}

  /** `last` is the run that the build ended with, and `start` begins one as the next build would. */
  aim(converter: Converter, main: Main, last: Session, start: () => Session): void {
    this.giveUp()
    let [latest, goal] = [this.savedAt(last.source.path ?? ''), 0]
    for (const [path, before] of last.doc.state(readBefore)) {
      const time = this.savedAt(path)
      if (time > latest) [latest, goal] = [time, before - MARGIN]
    }
    if (goal > 0) this.plan = {converter, main, goal, start}
  }

  /** Does a little of the run. Returns whether more is left. */
  advance(): boolean {
    const {plan} = this
    if (!plan) return false
    this.isAdvancing = true
    try {
      plan.session ??= plan.start()
      const {budget} = plan.session.doc
      const before = budget.read
      if (before >= plan.goal) return false
      plan.session.evaluate(Math.min(plan.goal, before + SLICE))
      return budget.read > before
    } catch {
      // The build starts from the beginning, and reports a fault if it meets one.
      this.giveUp()
      return false
    } finally {
      this.isAdvancing = false
    }
  }

  /** Ends a run that is being made ahead. Call it before reading what `take` could not check. */
  stopHere(): void {
    if (this.isAdvancing) throw new Error('This cannot be read ahead')
  }

  /** The run so far, if a new one would come to the same point in the same way. */
  take(converter: Converter, main: Main): Session | undefined {
    const {plan} = this
    if (plan?.converter === converter && isSameAnswer(plan.main, main) && plan.session?.isStillCurrent()) {
      this.plan = undefined
      return plan.session
    }
    this.giveUp()
    return undefined
  }

  private giveUp(): void {
    this.plan?.session?.release()
    this.plan = undefined
  }
}
