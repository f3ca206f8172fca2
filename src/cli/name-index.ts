// A map from names that costs nothing to load, since a short run asks for few of the thousands that are built in.
// The build packs it: see `.config/cli/deferred-tables.mjs`.

const BUCKETS = 128
const BEFORE = '\x1e'
const AFTER = '\x1f'

function bucketOf(name: string): number {
  let hash = 0
  for (let index = 0; index < name.length; index++) hash = (hash * 31 + name.charCodeAt(index)) % BUCKETS
  return hash
}

/** `buckets` hold each name with a number, and `names` holds them all in order. */
export interface Packed {
  buckets: string[]
  names: string
}

export function pack(numbers: ReadonlyMap<string, number>): Packed {
  const buckets = new Array<string>(BUCKETS).fill('')
  for (const [name, number] of numbers) buckets[bucketOf(name)] += `${BEFORE}${name}${AFTER}${number}`
  return {buckets, names: [...numbers.keys()].join(BEFORE)}
}

/** A name's number picks the function that gives its value. */
export class NameIndex<Value> {
  private names: string[] | undefined

  constructor(
    private readonly packed: Packed,
    private readonly getters: ReadonlyArray<(name: string) => Value>,
  ) {}

  private numberOf(name: string): number | undefined {
    const bucket = this.packed.buckets[bucketOf(name)]
    const at = name.includes(AFTER) ? -1 : bucket.indexOf(BEFORE + name + AFTER)
    return at < 0 ? undefined : Number.parseInt(bucket.slice(at + name.length + 2), 10)
  }

  has(name: string): boolean {
    return this.numberOf(name) !== undefined
  }

  get(name: string): Value | undefined {
    const number = this.numberOf(name)
    return number === undefined ? undefined : this.getters[number](name)
  }

  keys(): Iterable<string> {
    this.names ??= this.packed.names.split(BEFORE)
    return this.names
  }
}
