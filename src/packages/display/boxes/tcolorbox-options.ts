// The options of a tcolorbox, with its styles and conditional keys resolved.

import type {Document} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {substitute} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import {keyValues} from '../../../tex/key-values.js'
import {LimitError} from '../../../tex/limits.js'
import {concat, indexOf, isBlank, items, slice, split} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {COMMA, EMPTY, EQUALS, type Tokens} from '../../../tex/tokens.js'
import {Table} from '../../../tex/variables.js'
import {booleanValue} from '../../../xparse/tests.js'
import {isNoValue} from '../../../xparse/values.js'
import type {Options} from '../options.js'

const styles = new Table<{body: Tokens; arity: number; isCode: boolean}>()
const defaults = new Table<Tokens>()
const MAX_STYLE_DEPTH = 50

const TESTS: Record<string, (doc: Document, value: Tokens) => boolean> = {
  NoValue: (_, value) => isNoValue(value),
  Value: (_, value) => !isNoValue(value),
  Boolean: (doc, value) => booleanValue(doc.engine, value),
  Blank: (_, value) => isBlank(value),
  Empty: (_, value) => value.length === 0,
}

/** The options that `IfValueTF={#1}{…}{…}` and the like choose. */
function chosen(doc: Document, key: string, entry: Tokens): Tokens | undefined {
  const [, test, branches] = /^If(NoValue|Value|Boolean|Blank|Empty)(TF|T|F)$/.exec(key) ?? []
  if (!test) return undefined
  const [value = EMPTY, ...lists] = items(slice(entry, indexOf(entry, EQUALS) + 1))
  return lists[branches.indexOf(TESTS[test](doc, value) ? 'T' : 'F')] ?? EMPTY
}

/** Whether the key was the definition of a style. */
function defineStyle(doc: Document, key: string, value: Tokens): boolean {
  const [, name, handler] = /^(?:\/tcb\/)?(.*)\/\.(.+)$/.exec(key) ?? []
  const [, adds, kind, count] = /^(append )?(style|code)(?: ([2n]) args)?$/.exec(handler) ?? []
  if (handler === 'default') doc.set(defaults.at(name), value)
  else if (kind) {
    const old = adds ? doc.get(styles.at(name)) : undefined
    const [number, text = EMPTY] = count === 'n' ? items(value) : [code`${count ?? '1'}`, value]
    const arity = old?.arity ?? Math.min(Number(toSource(number ?? EMPTY)) || 0, 9)
    const body = concat(old?.body ?? EMPTY, kind === 'code' ? EMPTY : COMMA, compileBody(text, arity))
    doc.set(styles.at(name), {arity, body, isCode: kind === 'code'})
  } else if (handler) warnUnsupported(doc, `The key handler .${handler} in tcolorbox`)
  return Boolean(handler)
}

/** `base` with the options of `list`. */
export function boxOptions(doc: Document, base: Options, list: Tokens | undefined): Options {
  const options = new Map(base)
  const add = (tokens: Tokens, depth: number): void => {
    if (depth > MAX_STYLE_DEPTH) throw new LimitError('nesting')
    doc.spend(20 * tokens.length + options.size)
    for (const entry of split(tokens, COMMA)) {
      for (const [key, value = doc.get(defaults.at(key)) ?? EMPTY] of keyValues(entry)) {
        const style = doc.get(styles.at(key))
        const given = style?.arity === 1 ? [value] : items(value)
        const inner = style
          ? substitute(
              doc,
              style.body,
              Array.from({length: style.arity}, (_, index) => given[index] ?? EMPTY),
            )
          : chosen(doc, key, entry)
        if (style?.isCode || key === 'code') doc.run(inner ?? value)
        else if (inner) add(inner, depth + 1)
        else if (key === 'notitle') options.delete('title')
        else if (!defineStyle(doc, key, value)) {
          // The order of keys counts, where two of them set one thing.
          const name = /^(adjusted|squeezed) title/.test(key) ? 'title' : key
          options.delete(name)
          options.set(name, value)
        }
      }
    }
  }
  add(list ?? EMPTY, 0)
  return options
}
