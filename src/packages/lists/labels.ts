// Labels that are given by example, as `(a)`, or by pattern, as `(\alph*)`.

import type {Document} from '../../latex/runtime/document.js'
import {code, tokenizeName} from '../../tex/code.js'
import {join, skipItem, slice} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {CONTROL, cs, csname, nameOf, OPEN, other, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'

const STAR = other('*')
const STYLES = new Map(Object.entries({1: 'arabic', a: 'alph', A: 'Alph', i: 'roman', I: 'Roman'}))
const COUNTER_COMMAND = /^(arabic|alph|Alph|roman|Roman|fnsymbol|value|greek|Greek|chinese|asbuk|Asbuk)$/

/** The author's own commands that print a counter, by `\AddEnumerateCounter`. */
export const addedStyles = variable<readonly Token[]>([])

/** Puts `replace(style)` for each `1`, `a`, `A`, `i` or `I` that stands outside braces. */
export function replaceSamples(example: Tokens, replace: (style: Token) => Tokens): Tokens {
  const parts: Tokens[] = []
  for (let start = 0, end = 0; start < example.length; start = end) {
    end = skipItem(example, start)
    const style = example[start] < CONTROL ? STYLES.get(nameOf(example[start])) : undefined
    parts.push(style ? replace(cs(style)) : slice(example, start, end))
  }
  return join(parts)
}

/** A pattern for one counter. Its own `\the…` is about to be redefined, so that is replaced by what it is now. */
export function labelFromPattern(doc: Document, pattern: Tokens, counter: string): Tokens {
  const own = csname(`the${counter}`)
  const isStyle = (token: Token): boolean =>
    token >= CONTROL && (COUNTER_COMMAND.test(nameOf(token)) || doc.get(addedStyles).includes(token))
  return join(
    pattern.map((token, index) => {
      const before = pattern[index - 1]
      if (token === STAR && isStyle(before)) return code`{${tokenizeName(counter)}}`
      if (token === STAR && before === OPEN && isStyle(pattern[index - 2])) return tokenizeName(counter)
      return token === own ? doc.contents(own) : token
    }),
  )
}

/** As the enumerate package does: references print the number alone. */
export function setLabelByExample(doc: Document, example: Tokens, counter: string): void {
  const label = replaceSamples(example, (style) => {
    doc.define(`the${counter}`, holding(code`${style}{${tokenizeName(counter)}}`))
    return [csname(`the${counter}`)]
  })
  doc.define('@itemlabel', holding(label))
}
