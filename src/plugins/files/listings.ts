// The names in a folder, for finding a file whose name differs in case. Each page of a site asks for those of its
// folder, so they are kept until the folder changes.

/** Each name, by its folded form. */
export type Listing = ReadonlyMap<string, string>

export const fold = (name: string): string => name.normalize('NFC').toLowerCase()

/** On the coarsest file systems, two changes this close together leave the same time. */
const TIME_STEP = 2000
const MOST_KEPT = 100

const kept = new Map<string, {stamp: string; listing: Listing}>()

/** Throws if the folder cannot be read. */
export function listingOf(folder: string): Listing {
  const {readdirSync, statSync} = process.getBuiltinModule('node:fs')
  const {ino, mtimeMs, ctimeMs} = statSync(folder)
  const stamp = `${ino} ${mtimeMs} ${ctimeMs}`
  const known = kept.get(folder)
  if (known?.stamp === stamp) return known.listing
  const isSettled = Date.now() - Math.max(mtimeMs, ctimeMs) > TIME_STEP
  const listing = new Map(readdirSync(folder).map((name) => [fold(name), name]))
  if (kept.size >= MOST_KEPT) kept.clear()
  if (isSettled) kept.set(folder, {stamp, listing})
  return listing
}
