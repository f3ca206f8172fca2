// Path arithmetic without `node:path`, which a browser lacks. Results have forward slashes on every system.

const ROOT = /^(?:[a-z]:\/|\/)/i
/** A step that is empty, `.` or `..`. */
const NEEDS_TIDYING = /\/\.{0,2}(?:\/|$)/
const onWindows = (): boolean => globalThis.process?.platform === 'win32'

/** Windows takes no notice of case. */
const comparable = (path: string): string =>
  onWindows() ? path.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : path

export const withForwardSlashes = (path: string): string => (onWindows() ? path.replaceAll('\\', '/') : path)

export const isAbsolute = (path: string): boolean => ROOT.test(withForwardSlashes(path))

/** `path` as seen from the absolute folder `base`, without `.` and `..`. */
export function resolve(base: string, path: string): string {
  const whole = withForwardSlashes(isAbsolute(path) ? path : `${base}/${path}`)
  if (!NEEDS_TIDYING.test(whole) && ROOT.test(whole)) return whole
  const root = onWindows() && whole.startsWith('//') ? '//' : (ROOT.exec(whole)?.[0] ?? '')
  const parts: string[] = []
  for (const part of whole.slice(root.length).split('/')) {
    if (part === '..') parts.pop()
    else if (part !== '' && part !== '.') parts.push(part)
  }
  return (root || '/') + parts.join('/')
}

/** The steps from the folder `from` to `to`. Both are results of `resolve`. */
export function stepsBetween(from: string, to: string): string[] {
  if (to.startsWith(`${from}/`) && !from.endsWith('/')) return to.slice(from.length + 1).split('/')
  const start = from.split('/').filter(Boolean)
  const end = to.split('/').filter(Boolean)
  let shared = 0
  while (shared < start.length && comparable(start[shared]) === comparable(end[shared] ?? '')) shared++
  return [...start.slice(shared).fill('..'), ...end.slice(shared)]
}

/** Whether `path` is in `folder`, and not by way of a hidden file or folder. */
export function isVisibleIn(folder: string, path: string): boolean {
  const [outer, inner] = [comparable(folder), comparable(path)]
  if (inner === outer) return true
  return inner.startsWith(outer.endsWith('/') ? outer : `${outer}/`) && !inner.includes('/.', outer.length - 1)
}
