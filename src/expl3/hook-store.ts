// The code in hooks, for the kernel and for `\hook_…` alike.

import type {Tex} from '../tex/engine.js'
import type {Expander} from '../tex/expander.js'
import {join} from '../tex/lists.js'
import {toSource} from '../tex/print.js'
import {EMPTY, type Tokens} from '../tex/tokens.js'
import {state} from '../tex/variables.js'

export const TOP_LEVEL = 'top-level'
/** The name under which the rules for every hook are kept. */
export const ANY_HOOK = '??'

export interface Rule {
  first: string
  relation: 'before' | 'voids' | 'incompatible-error' | 'incompatible-warning' | 'unrelated'
  second: string
}

/** Code is kept as a macro's body is, with the hook's arguments in it. */
export interface Hook {
  chunks: Map<string, Tokens[]>
  next: Tokens[]
  /** The kernel's own code, which comes after all else. */
  last: Tokens[]
  /** By pair of labels. */
  rules: Map<string, Rule>
  reversed: boolean
  declared: boolean
  disabled: boolean
  /** A one-time hook that has run. */
  spent: boolean
  arity: number
}

/** The hooks that LaTeX declares, or makes as soon as code is added to them. */
export const KERNEL_HOOK =
  /^(?:(?:env|file|package|class|include|para|build|tbl)\/|(?:shipout|begindocument|enddocument|(?:bf|md)series)(?:\/|$)|(?:(?:rm|sf|tt)family|normalfont|selectfont|label|insertmark)$)/

const hooks = state(() => new Map<string, Hook>())

/** The labels that `\PushDefaultHookLabel` set, each with the package that it holds in. */
export const labelStack = state((): Array<{label: string; file: string}> => [])

export function currentPackage(tex: Expander): string {
  return toSource(tex.contents('@currname'))
}

export function defaultLabel(tex: Expander): string {
  const file = currentPackage(tex)
  return tex.state(labelStack).findLast((entry) => entry.file === file)?.label ?? (file || TOP_LEVEL)
}

export function findHook(tex: Tex, name: string): Hook | undefined {
  return tex.state(hooks).get(name)
}

/** Code may be added to a hook before it is declared. */
export function hookNamed(tex: Tex, name: string): Hook {
  let hook = findHook(tex, name)
  if (!hook) {
    tex.spend(200)
    hook = {
      chunks: new Map(),
      next: [],
      last: [],
      rules: new Map(),
      reversed: /^(?:(?:env|cmd|file|package|class|include)\/(?:.*\/)?after|include\/end)$/.test(name),
      declared: KERNEL_HOOK.test(name),
      disabled: false,
      spent: false,
      arity: name === 'label' ? 1 : 0,
    }
    tex.state(hooks).set(name, hook)
  }
  return hook
}

/** Code for a one-time hook that has run is run at once. */
export function addToHook(tex: Expander, name: string, code: Tokens, label: string = defaultLabel(tex)): void {
  const {chunks, spent} = hookNamed(tex.engine, name)
  tex.spend(50 + 10 * code.length)
  if (spent) tex.push(code)
  else if (chunks.has(label)) chunks.get(label)?.push(code.slice())
  else chunks.set(label, [code.slice()])
}

/** Labels in the order in which they were first used, as far as the rules allow. */
function sortedLabels(tex: Tex, name: string, hook: Hook): string[] {
  const labels = [...hook.chunks.keys()].filter((label) => label !== TOP_LEVEL)
  if (labels.length < 2) return labels
  // A hook's own rules speak of the order in which its code runs, so for a reversed hook they are turned round.
  const own = [...hook.rules].map(([pair, rule]): [string, Rule] => [
    pair,
    hook.reversed && rule.relation === 'before' ? {...rule, first: rule.second, second: rule.first} : rule,
  ])
  const rules = [...new Map([...(findHook(tex, ANY_HOOK)?.rules ?? []), ...own]).values()]
  tex.spend(10 * labels.length * (rules.length + 1))
  const applying = rules.filter(({first, second}) => labels.includes(first) && labels.includes(second))
  for (const {first, relation, second} of applying) {
    const text = `The code of ${first} and of ${second} cannot both be in the hook ${name}; remove one`
    if (relation === 'incompatible-error') tex.error('bad-definition', text)
    else if (relation === 'incompatible-warning') tex.warn('bad-definition', text)
  }
  let order = applying.filter(({relation}) => relation === 'before')
  const isFree = (label: string): boolean => !order.some(({second}) => second === label)
  const sorted = new Set(labels.filter(isFree))
  for (const label of sorted) {
    const followers = order.filter(({first}) => first === label).map(({second}) => second)
    order = order.filter(({first}) => first !== label)
    followers.sort((a, b) => labels.indexOf(a) - labels.indexOf(b))
    for (const follower of followers) if (isFree(follower)) sorted.add(follower)
  }
  if (order.length > 0) tex.error('bad-definition', `The rules of the hook ${name} go round in a circle; remove one`)
  const voided = applying.filter(({relation}) => relation === 'voids').map(({second}) => second)
  return [...new Set([...sorted, ...labels])].filter((label) => !voided.includes(label))
}

/** The code that a use of the hook runs now. With `once`, code that is added later runs at once. */
export function takeHook(tex: Expander, name: string, once = false): Tokens {
  const hook = once ? hookNamed(tex.engine, name) : tex.state(hooks).get(name)
  if (!hook || hook.spent || hook.disabled) return EMPTY
  const labels = [...sortedLabels(tex.engine, name, hook), TOP_LEVEL]
  if (hook.reversed) labels.reverse()
  const parts = [...labels.flatMap((label) => hook.chunks.get(label) ?? []), ...hook.next.splice(0), ...hook.last]
  tex.spend(5 * parts.length)
  tex.checkSize(parts.reduce((size, part) => size + part.length, 0))
  hook.spent = once
  if (once) hook.chunks.clear()
  return join(parts)
}
