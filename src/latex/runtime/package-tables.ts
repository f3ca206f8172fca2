import type {Definitions} from '../../tex/library.js'
import type {Package} from './document.js'

const tables = new WeakMap<Package, Definitions>()

/** A package's definitions are made once for the process. */
export function definitionsOf(builtin: Package): Definitions {
  const table = tables.get(builtin) ?? builtin.definitions?.() ?? {}
  tables.set(builtin, table)
  return table
}

/** Gives a catalogue's `providers`, which are worked out on first use. Of two packages with a name, the first has it. */
export function providersAmong(packages: ReadonlyMap<string, Package>): () => ReadonlyMap<string, string> {
  const providers = new Map<string, string>()
  return () => {
    for (const [name, builtin] of providers.size === 0 ? packages : []) {
      if (builtin.autoload) for (const key in definitionsOf(builtin)) if (!providers.has(key)) providers.set(key, name)
    }
    return providers
  }
}
