// Every scoped thing (a command's meaning, a register, a category code) has a numbered slot, so that one array and
// one undo log serve them all. Numbers are shared by the process; values belong to one engine.

/** Slots below this hold the category codes of Latin-1; the next as many, the meanings of its active characters. */
export const LATIN_SLOTS = 256

/** Documents can make up names without end, so the ones that no code holds are forgotten once there are this many. */
const SWEEP_THRESHOLD = 50_000

const keys: string[] = new Array<string>(2 * LATIN_SLOTS).fill('')
const unpinned = new Map<number, Map<string, number>>()
const free: number[] = []
let users = 0
let sweeps = 0

const RECENT_SLOTS = 4096

/** A family of slots, one for each key. */
export class SlotFamily {
  private readonly slots = new Map<string, number>()
  /** By a hash of their keys. A sweep empties it. */
  private recent: Int32Array | undefined = undefined
  private sweeps = 0

  find(key: string): number | undefined {
    return this.slots.get(key)
  }

  /** The key's slot, good until the running conversion ends. */
  borrow(key: string): number {
    let slot = this.slots.get(key)
    if (slot === undefined) {
      slot = free.pop() ?? keys.length
      // A slice would keep the whole source alive.
      keys[slot] = key.length > 12 ? [...key].join('') : key
      this.slots.set(keys[slot], slot)
      unpinned.set(slot, this.slots)
    }
    return slot
  }

  /** As `borrow` for a part of a text, without making a string of it if it was asked for lately. */
  borrowSlice(text: string, start: number, end: number, hash: number): number {
    if (!this.recent || this.sweeps !== sweeps) this.recent = new Int32Array(RECENT_SLOTS)
    this.sweeps = sweeps
    const place = hash & (RECENT_SLOTS - 1)
    const key = keys[this.recent[place]]
    let same = key.length === end - start
    for (let index = 0; same && index < key.length; index++)
      same = key.charCodeAt(index) === text.charCodeAt(start + index)
    if (!same) this.recent[place] = this.borrow(text.slice(start, end))
    return this.recent[place]
  }

  /** The key's slot, good for the life of the process. */
  pin(key: string): number {
    const slot = this.borrow(key)
    unpinned.delete(slot)
    return slot
  }

  entries(): Iterable<[string, number]> {
    return this.slots
  }
}

export function anonymousSlot(): number {
  return keys.push('') - 1
}

export function keyOfSlot(slot: number): string {
  return keys[slot]
}

export function borrowedSlots(): number {
  return unpinned.size
}

/** For state that outlives a conversion, such as an evaluated preamble. */
export function pinAllSlots(): void {
  unpinned.clear()
}

/** Keeps borrowed slots valid until the returned function is called. */
export function holdSlots(): () => void {
  if (users++ === 0 && unpinned.size > SWEEP_THRESHOLD) {
    for (const [slot, family] of unpinned) {
      family.delete(keys[slot])
      keys[slot] = ''
      free.push(slot)
    }
    free.sort((a, b) => b - a)
    unpinned.clear()
    sweeps++
  }
  let held = true
  return () => {
    if (held) users--
    held = false
  }
}
