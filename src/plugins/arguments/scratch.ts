// A copy of the engine at the moment of a call, in which the call's arguments are typeset and all else is thrown away.

import {snippets} from '../../latex/display/context/index.js'
import {unfinished} from '../../latex/math/nodes.js'
import {currentTarget, labels} from '../../latex/runtime/labels.js'
import {Typesetter} from '../../latex/runtime/typesetter.js'
import type {Budget} from '../../tex/budget.js'
import {usedFiles} from '../../tex/reading.js'
import type {Origin} from '../../tex/sources.js'
import {copyState, type State, type Variable} from '../../tex/variables.js'

export class Scratch extends Typesetter {
  override readonly budget: Budget
  private readonly own = new Map<State<unknown>, unknown>()
  private readonly tasks: Array<{run: () => void; origin: Origin}> = []
  private readonly lastTasks = new Set<(doc: Typesetter) => void>()
  /** The whole document, while references are filled in from it. */
  private finished: Typesetter | undefined = undefined

  constructor(
    private readonly original: Typesetter,
    budget: Budget,
  ) {
    super(original.options, original)
    this.budget = budget
    this.phase = 'fragment'
    this.origin = this.top.origin = original.origin
    this.set(currentTarget, {counter: ''})
  }

  /** The table, list or formula that is open around the call is the document's, and must not be added to. */
  override get<T>(variable: Variable<T>): T {
    const value = super.get(variable)
    const isOpen = variable.initial === null && typeof value === 'object' && value === this.original.get(variable)
    return isOpen ? variable.initial : value
  }

  override state<T>(key: State<T>): T {
    // The document still depends on a file that only an argument reads.
    // A diagram in an argument points into the document's list of snippets.
    if (key === usedFiles || key === snippets) return this.original.state(key)
    if (this.finished && key !== unfinished) return this.finished.state(key)
    if (!this.own.has(key)) this.own.set(key, this.copyOf(key))
    return this.own.get(key) as T
  }

  private copyOf(key: State<unknown>): unknown {
    if (key === unfinished) return key.create()
    // Labels hold whole theorems and figures, and are only ever replaced.
    return key === labels ? new Map(this.original.state(labels)) : copyState(this.original.state(key))
  }

  override defer(run: () => void): void {
    this.grow(100)
    this.tasks.push({run, origin: this.origin})
  }

  override onFinish(finish: (doc: Typesetter) => void): void {
    this.lastTasks.add(finish)
  }

  /** Frees the copy's memory, and says whether `resume` has work left. */
  suspend(): boolean {
    this.takeValues(undefined)
    return this.tasks.length + this.lastTasks.size > 0
  }

  /** Fills in references and citations, as the finished document has them. */
  resume(finished: Typesetter): void {
    this.takeValues(finished)
    this.finished = finished
    for (const {run, origin} of this.tasks) {
      this.origin = origin
      this.runGuarded(run)
    }
    this.finished = undefined
    for (const finish of this.lastTasks) this.runGuarded(() => finish(this))
    this.takeValues(undefined)
  }
}
