// The engine is built with Asyncify: each function keeps asking a global whether its stack is being unwound or rewound,
// which takes half of its time. Only `main` needs that here (see `host.ts`), so the others are told "no" by a constant,
// and the compiler drops the questions. The layout is that of the WebAssembly specification's binary format.

const [IMPORTS, EXPORTS, CODE] = [2, 7, 10]
const [GLOBAL_GET, CONSTANT, BRANCH_TABLE] = [0x23, 0x41, 0x0e]
const FUNCTION = 0

/** How many numbers of variable length follow an instruction. */
function operandsOf(code: number): number {
  if (code === 0x11 || (code >= 0x28 && code <= 0x3e)) return 2
  if (code > 0xc4) throw new Error('This is another version of the engine')
  const hasOne =
    (code >= 0x02 && code <= 0x04) || (code >= 0x0c && code <= 0x10 && code !== 0x0f) || (code >= 0x20 && code <= 0x42)
  return hasOne ? 1 : 0
}

class Reader {
  at = 8

  constructor(private readonly bytes: Buffer) {}

  byte(): number {
    return this.bytes[this.at++]
  }

  number(): number {
    const byte = this.byte()
    return byte < 128 ? byte : byte - 128 + 128 * this.number()
  }

  name(): string {
    const length = this.number()
    this.at += length
    return this.bytes.toString('utf8', this.at - length, this.at)
  }

  list<Item>(item: () => Item): Item[] {
    return Array.from({length: this.number()}, item)
  }

  /** Whether the import is a function. The only other one is the memory. */
  isImportedFunction(): boolean {
    this.name()
    this.name()
    const isFunction = this.byte() === FUNCTION
    const hasMaximum = this.number() === 1
    for (let limits = isFunction ? 0 : hasMaximum ? 2 : 1; limits > 0; limits--) this.number()
    return isFunction
  }

  /** Where a function's body reads a global. */
  globalReads(): number[] {
    const end = this.number() + this.at
    const places: number[] = []
    this.list(() => [this.number(), this.byte()])
    while (this.at < end) {
      const code = this.byte()
      if (code === GLOBAL_GET) places.push(this.at - 1)
      if (code === BRANCH_TABLE) this.list(() => this.number())
      if (code === 0x43 || code === 0x44) this.at += code === 0x43 ? 4 : 8
      for (let count = operandsOf(code); count > 0; count--) this.number()
    }
    return places
  }
}

/** A copy of the module in which only the exported functions can be unwound and rewound. */
export function straighten(module: Buffer): Buffer {
  const reader = new Reader(module)
  let imported = 0
  let exported = new Map<string, number>()
  let reads: number[][] = []
  while (reader.at < module.length) {
    const section = reader.byte()
    const end = reader.number() + reader.at
    if (section === IMPORTS) imported = reader.list(() => reader.isImportedFunction()).filter(Boolean).length
    if (section === EXPORTS)
      exported = new Map(
        reader.list(() => [reader.name(), reader.byte() === FUNCTION ? reader.number() : -1 - reader.number()]),
      )
    if (section === CODE) reads = reader.list(() => reader.globalReads())
    reader.at = end
  }
  const state = module[reads[(exported.get('asyncify_get_state') ?? 0) - imported][0] + 1]
  const kept = new Set(exported.values())
  const copy = Buffer.from(module)
  for (const place of reads.flatMap((places, index) => (kept.has(index + imported) ? [] : places)))
    if (copy[place + 1] === state) copy.set([CONSTANT, 0], place)
  return copy
}
