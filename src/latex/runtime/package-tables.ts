import type {Definitions} from '../../tex/library.js'
import type {Package} from './document.js'

const tables = new WeakMap<Package, Definitions>()

/** A package's definitions are made once for the process. */
export function definitionsOf(builtin: Package): Definitions {
  const table = tables.get(builtin) ?? builtin.definitions?.() ?? {}
  tables.set(builtin, table)
  return table
}
