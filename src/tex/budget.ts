// How much work a document may do. Each allowance starts at its limit, falls as work is done, and rises again with each
// character of source that is read. So a long book needs no higher limits than a page, but an endless call runs out.
import {LimitError, type Limits} from './limits.js'
import {borrowedSlots} from './slots.js'

/** What one character of source adds to each allowance. */
const PER_CHARACTER = {expansion: 50, outputSize: 60, time: 0.02}
/** A body may be collected before it is typeset, so each character also raises the cap on output by this much. */
const KEPT_OUTPUT = 6
/** Steps between two looks at the clock: few, since the clock is what stops work that costs more than its steps. */
const STRIDE = 2000
/** Asking for the processor's time is a system call, so it waits for this many milliseconds on the wall clock. */
const CLOCK_INTERVAL = 50
/** Where there is only the wall clock, a longer gap between two looks is taken for the machine's doing. */
const LONGEST_GAP = 400
/** A name takes about as much memory as this many tokens. */
const NAME_SIZE = 7

/** Where the processor's time can be had, waiting for a busy machine does not count against a document. */
function readClocks(): {wall: number; processor: number | undefined} {
  const wall = Date.now()
  const usage = globalThis.process?.cpuUsage?.()
  return {wall, processor: usage && (usage.user + usage.system) / 1000}
}

export class Budget {
  /** Characters of source read so far. */
  read = 0
  private fuel: number
  private steps: number
  private output: number
  /** It starts as a fraction, since V8 throws away compiled code when a field turns into one. */
  private time = Number.NaN
  private settled = 0
  private checked = readClocks()
  private names = borrowedSlots()
  /** The part of each limit that is given back after a runaway. It shrinks, so many cost little more than one. */
  private share = 1

  constructor(private readonly limits: Limits) {
    this.steps = limits.expansion
    this.fuel = Math.min(STRIDE, this.steps)
    this.steps -= this.fuel
    this.output = limits.outputSize
    this.time = limits.time
  }

  spend(steps: number): void {
    this.fuel -= steps
    if (this.fuel < 0) this.refuel()
  }

  grow(size: number): void {
    this.output -= size
    if (this.output < 0) this.settle()
    if (this.output < 0) throw new LimitError('outputSize')
    this.spend(size)
  }

  /** Runs `cleanUp` without limits, and leaves enough to go on with the rest of the document. */
  recover(cleanUp: () => void): void {
    this.settle()
    const {output} = this
    this.fuel = this.output = Number.POSITIVE_INFINITY
    cleanUp()
    this.fuel = 0
    this.output = output
    this.share /= this.share === 1 ? 16 : 2
    this.grant(this.share)
  }

  /** Runs work that has limits of its own, such as another document, without charging its time to this one. */
  untimed<Result>(work: () => Result): Result {
    const result = work()
    this.resume()
    return result
  }

  /** The time since the last look at the clock was not this document's. */
  resume(): void {
    this.checked = readClocks()
  }

  /** A run after one that met a limit would meet it again, and must not take as long to. */
  follow(previous: Budget): void {
    if (previous.share === 1) return
    this.share = previous.share
    this.steps = this.output = this.time = 0
    this.grant(this.share)
  }

  /** Raises each allowance to at least this part of its limit. */
  grant(share: number): void {
    const {limits} = this
    this.steps = Math.max(this.steps, share * limits.expansion)
    this.output = Math.max(this.output, share * limits.outputSize)
    // Less than a tick of the clock would never run out.
    this.time = Math.max(this.time, Math.floor(share * limits.time))
    this.names = Math.max(this.names, borrowedSlots() - ((1 - share) * limits.tokens) / NAME_SIZE)
  }

  private settle(): void {
    const {limits} = this
    const fresh = this.read - this.settled
    this.settled = this.read
    this.steps = Math.min(limits.expansion, this.steps + fresh * PER_CHARACTER.expansion)
    this.output = Math.min(limits.outputSize + this.read * KEPT_OUTPUT, this.output + fresh * PER_CHARACTER.outputSize)
    this.time = Math.min(limits.time, this.time + fresh * PER_CHARACTER.time)
  }

  private countTime(): void {
    if (Date.now() - this.checked.wall < CLOCK_INTERVAL) return
    const now = readClocks()
    const {wall, processor} = this.checked
    this.time -= Math.min(now.wall - wall, now.processor === undefined ? LONGEST_GAP : now.processor - (processor ?? 0))
    this.checked = now
  }

  private refuel(): void {
    this.countTime()
    this.steps += this.fuel
    this.fuel = 0
    this.settle()
    if (this.steps <= 0) throw new LimitError('expansion')
    if (this.time <= 0) throw new LimitError('time')
    if ((borrowedSlots() - this.names) * NAME_SIZE > this.limits.tokens) throw new LimitError('tokens')
    this.fuel = Math.min(STRIDE, this.steps)
    this.steps -= this.fuel
  }
}
