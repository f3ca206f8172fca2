// Three ways to keep state. None may be captured in a closure that outlives the call: an engine is forked from its
// preamble's, so always ask the engine that you are given.
import {anonymousSlot, SlotFamily} from './slots.js'

/** An immutable value that groups restore. Make it once, at module level; use `tex.get` and `tex.set`. */
export interface Variable<T> {
  readonly slot: number
  readonly initial: T
}

export function variable<T>(initial: T): Variable<T> {
  return {slot: anonymousSlot(), initial}
}

/** A variable for each string: `tex.get(table.at(key))`. */
export class Table<T> {
  private readonly slots = new SlotFamily()
  private readonly ascii: Array<Variable<T | undefined>> = []

  at(key: string): Variable<T | undefined> {
    return {slot: this.slots.borrow(key), initial: undefined}
  }

  /** As `at` for a character's code, and quick for ASCII. */
  atCode(code: number): Variable<T | undefined> {
    if (code >= 128) return this.at(`${code}`)
    this.ascii[code] ??= {slot: this.slots.pin(`${code}`), initial: undefined}
    return this.ascii[code]
  }
}

/** Mutable state of one document, which groups do not restore: `tex.state(labels).set(…)`. */
export interface State<T> {
  readonly create: () => T
}

export function state<T extends object>(create: () => T): State<T> {
  return {create}
}

/** Copies maps, sets, arrays and plain objects in depth. Class instances and functions are shared. */
export function copyState<T>(value: T, copies: Map<unknown, unknown> = new Map()): T {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value) as T
  const remember = <C>(copy: C): C => {
    copies.set(value, copy)
    return copy
  }
  if (value instanceof Set) return remember(new Set(value)) as T
  if (value instanceof Map) {
    const copy = remember(new Map())
    for (const [key, entry] of value) copy.set(key, copyState(entry, copies))
    return copy as T
  }
  if (Array.isArray(value)) return remember(value.map((entry) => copyState(entry, copies))) as T
  if (Object.getPrototypeOf(value) !== Object.prototype) return value
  const copy = remember({...value})
  for (const key of Object.keys(copy) as Array<keyof T>) copy[key] = copyState(copy[key], copies)
  return copy
}
