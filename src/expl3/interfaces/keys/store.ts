// Keys by their full paths. Like macros, they are local to the group that defines them.

import type {Tex} from '../../../tex/engine.js'
import type {Expander} from '../../../tex/expander.js'
import {expandToString} from '../../../tex/expansion.js'
import type {Tokens} from '../../../tex/tokens.js'
import {state, Table} from '../../../tex/variables.js'
import {lacksPackage} from '../../../xparse/policy.js'

/** Each `body` is a macro's, with the value for its argument. */
export type Action =
  | {
      kind: 'code'
      body: Tokens
      /** It only assigns, so it cannot look at the `\l_keys_…` variables or change what the next key means. */
      plain?: boolean
    }
  | {kind: 'meta'; module: string; body: Tokens}
  | {kind: 'choice' | 'multichoice'; offered?: string}

export interface Key {
  readonly action?: Action
  readonly fallback?: Tokens
  readonly value?: 'required' | 'forbidden'
  readonly groups?: readonly string[]
  /** The paths that this one inherits keys from. */
  readonly parents?: readonly string[]
  readonly usage?: 'general' | 'preamble' | 'load'
  /** Whether a package sees this class option although the class has used it. */
  readonly passed?: boolean
}

const keys = new Table<Key>()
/** The first parts of the paths of all keys. */
const roots = state(() => new Set<string>())

const rootOf = (path: string): string => path.split('/', 1)[0]

/** Whether a path may be that of a package that is missing, or only partly built in. */
export function mayBeForeign(tex: Tex, path: string): boolean {
  return tex.get(lacksPackage) && !tex.state(roots).has(rootOf(path))
}

export function findKey(tex: Tex, path: string): Key | undefined {
  return tex.get(keys.at(path))
}

export function changeKey(tex: Tex, path: string, change: Key): void {
  tex.spend(50 + path.length)
  tex.state(roots).add(rootOf(path))
  tex.set(keys.at(path), {...findKey(tex, path), ...change})
}

export function replaceKey(tex: Tex, path: string, key: Key): void {
  tex.set(keys.at(path), key)
}

/** Spaces around a path and around its slashes do not count. */
export function tidyPath(path: string): string {
  return path.includes(' ')
    ? path
        .split('/')
        .map((part) => part.trim())
        .join('/')
    : path
}

export function moduleName(tex: Expander, tokens: Tokens): string {
  return tidyPath(expandToString(tex, tokens))
}

export const pathOf = (module: string, name: string): string => (module ? `${module}/${name}` : name)
export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')))
export const lastName = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** The path of the nearest key of the same name that `path` inherits, and that `has` what is wanted. */
export function inherited(tex: Tex, path: string, has: (key: Key) => unknown): string | undefined {
  const pending = [...(findKey(tex, parentOf(path))?.parents ?? [])].reverse()
  const seen = new Set<string>()
  for (let module = pending.pop(); module !== undefined; module = pending.pop()) {
    if (seen.has(module)) continue
    seen.add(module)
    tex.spend(30)
    const candidate = pathOf(module, lastName(path))
    if (has(findKey(tex, candidate) ?? {})) return candidate
    for (const parent of [...(findKey(tex, module)?.parents ?? [])].reverse()) pending.push(parent)
  }
  return undefined
}
