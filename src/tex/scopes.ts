import {DOCUMENT_CATCODES, defaultCatcode} from './catcodes.js'
import {LimitError, type Limits} from './limits.js'
import {LATIN_SLOTS} from './slots.js'
import type {Origin} from './sources.js'
import type {Cat, Token} from './tokens.js'
import {copyState, type State, Table, type Variable, variable} from './variables.js'

/** `brace` is `{…}`, `semi` is `\begingroup…\endgroup`, and the others end as their names say. */
export type GroupKind = 'brace' | 'semi' | 'environment' | 'math'

export class Group {
  /** Run in reverse just before the group's assignments are undone. */
  beforeEnd: Array<() => void> | undefined = undefined
  /** Run in reverse just after. */
  afterEnd: Array<() => void> | undefined = undefined
  /** From `\aftergroup`. */
  tokens: Token[] | undefined = undefined

  constructor(
    readonly kind: GroupKind,
    readonly origin: Origin,
    readonly undoLength: number,
    /** What opened it, for messages: `{`, `\begin{quote}`. */
    readonly opener: string,
  ) {}
}

/** What an entry of the undo log weighs, in tokens. */
const SAVE_SIZE = 30

/** Macros and token registers have a length. */
function sizeOf(value: unknown): number {
  return typeof value === 'object' ? ((value as {length?: number} | null)?.length ?? 0) : 0
}

const wideCatcodes = new Table<Cat>()
const hasWideCatcodes = variable(false)

/** All values, with an undo log: reading costs an array access, and a group costs only what it changes. */
export class Scopes {
  readonly groups: Group[] = []
  /** Mirrors the first slots, for the tokenizer. */
  catcodes: Uint8Array
  protected values: unknown[]
  /** The depth of the group that last set each slot; 0 for a global assignment. */
  private levels: number[]
  /** Triples of slot, value and level. */
  private readonly undo: unknown[] = []
  /** How many tokens the values, the undo log and the input keep in memory. Shared lists count each time. */
  protected held = 0
  private room = 0.25
  private readonly states = new Map<State<unknown>, unknown>()

  /** A fork starts with all that `parent` has, and never changes it. */
  constructor(
    readonly limits: Limits,
    private readonly parent?: Scopes,
  ) {
    this.values = parent ? parent.values.slice() : [undefined]
    this.levels = parent ? parent.levels.slice().fill(0) : [0]
    this.catcodes = (parent?.catcodes ?? DOCUMENT_CATCODES).slice()
  }

  /** For a fork with no group open: it goes on with the values that `other` has now, or lets go of all. */
  protected takeValues(other: Scopes | undefined): void {
    this.values = other ? other.values.slice() : [undefined]
    this.levels = other ? other.levels.slice().fill(0) : [0]
  }

  get<T>({slot, initial}: Variable<T>): T {
    const value = slot >= 0 && slot < this.values.length ? this.values[slot] : undefined
    return value === undefined ? initial : (value as T)
  }

  set<T>(target: Variable<T>, value: T, global = false): void {
    this.assign(target.slot, value, global)
  }

  state<T>(key: State<T>): T {
    let value = this.states.get(key)
    if (value === undefined) {
      const inherited = this.parent?.states.get(key)
      value = inherited === undefined ? key.create() : copyState(inherited)
      this.states.set(key, value)
    }
    return value as T
  }

  catcode(code: number): Cat {
    if (code < LATIN_SLOTS) return this.catcodes[code]
    return (this.get(hasWideCatcodes) ? this.get(wideCatcodes.atCode(code)) : undefined) ?? defaultCatcode(code)
  }

  catcodeVariable(code: number): Variable<Cat> {
    if (code < LATIN_SLOTS) return {slot: code, initial: DOCUMENT_CATCODES[code]}
    this.set(hasWideCatcodes, true, true)
    return {slot: wideCatcodes.atCode(code).slot, initial: defaultCatcode(code)}
  }

  setCatcode(character: number | string, cat: Cat, global = false): void {
    const code = typeof character === 'number' ? character : (character.codePointAt(0) ?? 0)
    this.set(this.catcodeVariable(code), cat, global)
  }

  get group(): Group | undefined {
    const {groups} = this
    return groups.length > 0 ? groups[groups.length - 1] : undefined
  }

  protected assign(slot: number, value: unknown, global: boolean): void {
    this.reach(slot)
    const level = global ? 0 : this.groups.length
    const old = this.values[slot]
    const saves = level > 0 && this.levels[slot] !== level
    if (saves) this.undo.push(slot, old, this.levels[slot])
    this.write(slot, value, level)
    // Negating a size could give -0, after which V8 keeps `held` as a fraction, and throws away compiled code.
    this.hold(sizeOf(value) - (saves ? -SAVE_SIZE : sizeOf(old)))
  }

  protected hold(size: number): void {
    this.held += size
    if (size > 0 && this.held > 3 * this.limits.tokens) this.overflow()
  }

  private overflow(): never {
    // What is stored stays stored, so the rest of the document gets a little room, and less each time.
    this.room /= 2
    this.held -= this.room * this.limits.tokens
    throw new LimitError('tokens')
  }

  /** Grows the arrays without holes, which would make them slow. */
  protected reach(slot: number): void {
    while (this.values.length <= slot) {
      this.values.push(undefined)
      this.levels.push(0)
    }
  }

  protected pushGroup(kind: GroupKind, origin: Origin, opener: string): Group {
    if (this.groups.length >= this.limits.nesting) throw new LimitError('nesting')
    const group = new Group(kind, origin, this.undo.length, opener)
    this.groups.push(group)
    return group
  }

  protected popGroup(group: Group): void {
    const {undo} = this
    while (undo.length > group.undoLength) {
      const level = undo.pop() as number
      const value = undo.pop()
      const slot = undo.pop() as number
      this.held -= SAVE_SIZE + sizeOf(this.levels[slot] === 0 ? value : this.values[slot])
      // A global assignment since the save outlives the group.
      if (this.levels[slot] !== 0) this.write(slot, value, level)
    }
    this.groups.pop()
  }

  private write(slot: number, value: unknown, level: number): void {
    this.values[slot] = value
    this.levels[slot] = level
    if (slot < LATIN_SLOTS) this.catcodes[slot] = (value as Cat | undefined) ?? DOCUMENT_CATCODES[slot]
  }
}
