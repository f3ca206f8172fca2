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

/** Each bucket holds its names, and after each its number. */
export function pack(numbers: ReadonlyMap<string, number>): string[] {
  const buckets = new Array<string>(BUCKETS).fill('')
  for (const [name, number] of numbers) buckets[bucketOf(name)] += `${BEFORE}${name}${AFTER}${number}`
  return buckets
}

/** `valueFor` gives a name's value from its number. `keys` gives all the names in order, which few runs need. */
export class NameIndex<Value> {
  constructor(
    private readonly buckets: readonly string[],
    private readonly valueFor: (number: number, name: string) => Value,
    readonly keys: () => Iterable<string>,
  ) {}

  private numberOf(name: string): number | undefined {
    const bucket = this.buckets[bucketOf(name)]
    const at = name.includes(AFTER) ? -1 : bucket.indexOf(BEFORE + name + AFTER)
    return at < 0 ? undefined : Number.parseInt(bucket.slice(at + name.length + 2), 10)
  }

  has(name: string): boolean {
    return this.numberOf(name) !== undefined
  }

  get(name: string): Value | undefined {
    const number = this.numberOf(name)
    return number === undefined ? undefined : this.valueFor(number, name)
  }
}
