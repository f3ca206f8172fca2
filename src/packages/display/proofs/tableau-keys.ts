// The keys of a tableau: those of prooftrees, and the few of forest's that are used with them.
import {code} from '../../../tex/code.js'
import {join} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {Cat, catOf, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {type Key, keyList} from './brackets.js'

export type Settings = Map<string, Tokens | undefined>

/** On unless `not`, or the other way round. A second name turns some off. */
const SWITCHES =
  /^(?:not )?(line numbering|justifications|single branches|auto move|check right|subs right|just refs left|grouped|highlight (?:wff|just|line no|line))$/
const OPPOSITES = new Map([
  ['check left', 'check right'],
  ['subs left', 'subs right'],
  ['just refs right', 'just refs left'],
])
const VALUES =
  /^(?:just|checked|subs|close|name|move by|to prove|line no (?:shift|override)|no line no|zero start|(?:check|subs|close) with|merge delimiter|no edge)$/
/** These only space the tree. */
const SPACING =
  /^(?:(?:just|line no|close) (?:sep|dist|width)|[ls] sep|l|inner [xy]?sep|fit|baseline|tight background)['+*]*$/
const MAX_STYLE_DEPTH = 20

/** Reads `keys` into `settings`, and returns the name of one that is not supported. `styles` gains those defined. */
export function applyKeys(keys: Key[], settings: Settings, styles: Settings, depth = 0): string | undefined {
  for (const [written, value] of keys) {
    const name = written.replace(/'$/, '')
    const style = name === 'for tree' && depth < MAX_STYLE_DEPTH ? value : styles.get(name)
    const [, key = OPPOSITES.get(name)] = SWITCHES.exec(name) ?? []
    if (name.endsWith('/.style')) styles.set(name.slice(0, -7).trim(), value)
    else if (style && depth < MAX_STYLE_DEPTH) {
      const inner = keyList(withArgument(style, value ?? EMPTY))
      // What `for tree` sets would hold for the lines below, too.
      const unknown =
        name === 'for tree'
          ? inner.find(([part]) => !SPACING.test(part))?.[0]
          : applyKeys(inner, settings, styles, depth + 1)
      if (unknown) return unknown
    } else if (key)
      settings.set(key, key === name && !/^(?:false|0)$/.test(toSource(value ?? EMPTY)) ? code`1` : undefined)
    else if (VALUES.test(name)) settings.set(name, value ?? EMPTY)
    else if (!SPACING.test(name) && !(/ (?:format|options)$/.test(name) && value?.length === 0)) return name
  }
  return undefined
}

function withArgument(style: Tokens, value: Tokens): Tokens {
  const isHash = (index: number): boolean => index >= 0 && catOf(style[index]) === Cat.Parameter
  return style.some((_, index) => isHash(index))
    ? join(style.map((token, index) => (isHash(index) ? value : isHash(index - 1) ? EMPTY : token)))
    : style
}
