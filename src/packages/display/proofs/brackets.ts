// forest's bracket notation, `[content, options [child] …]`, as tokens.
import type {Document} from '../../../latex/runtime/document.js'
import {concat, ListBuilder, slice, split, trim, unbrace} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {Cat, COMMA, catOf, EMPTY, END, EQUALS, other, PAR, SPACE, type Tokens} from '../../../tex/tokens.js'
import {MAX_PROOF_DEPTH} from '../../../tree/proofs.js'

export type Key = [name: string, value: Tokens | undefined]

export interface Bracket {
  content: Tokens
  keys: Key[]
  children: Bracket[]
}

const [LEFT, RIGHT] = ['[', ']'].map(other)

/** Unlike `keyValues`, it keeps a key that is given twice. */
export function keyList(list: Tokens): Key[] {
  return split(list, COMMA).flatMap((entry): Key[] => {
    const [name] = split(entry, EQUALS)
    const key = toSource(name.filter((token) => token !== PAR)).trim()
    return key ? [[key, name.length < entry.length ? unbrace(trim(slice(entry, name.length + 1))) : undefined]] : []
  })
}

/** Reads a group and the trees after it. What it took comes as `tokens`, and the rest is missing where that is not all. */
export function readBrackets(doc: Document): {tokens: Tokens; preamble?: Tokens; trees?: Bracket[]} {
  const list = new ListBuilder()
  const root: Bracket = {content: [], keys: [], children: []}
  const open = [root]
  let preamble: Tokens | undefined
  let [braces, start, groupsEnd] = [0, 0, 0]
  for (;;) {
    const token = doc.next(true)
    const cat = catOf(token)
    const isOutside = braces === 0 && open.length === 1
    // Groups after the first hold further keys.
    const belongs = token === SPACE || token === PAR || (token === LEFT ? preamble : cat === Cat.Begin && !start)
    if (
      token === END ||
      (braces === 0 && cat === Cat.End) ||
      (isOutside && !belongs) ||
      open.length > MAX_PROOF_DEPTH
    ) {
      doc.back(token)
      return {tokens: list.finish(), preamble, trees: isOutside && root.children.length > 0 ? root.children : undefined}
    }
    doc.engine.consumed(token)
    list.add(token, doc.engine.offset)
    const {length} = list.tokens
    doc.checkSize(length)
    braces += cat === Cat.Begin ? 1 : cat === Cat.End ? -1 : 0
    if (braces > 0) continue
    if (cat === Cat.End && !start) {
      preamble = concat(preamble ?? EMPTY, COMMA, unbrace(trim(slice(list.finish(), groupsEnd))))
      groupsEnd = length
    }
    if (token !== LEFT && token !== RIGHT) continue
    const node = open[open.length - 1]
    if (node !== root && node.children.length === 0) {
      const text = slice(list.finish(), start, length - 1)
      const [content] = split(text, COMMA)
      node.content = unbrace(trim(content))
      node.keys = keyList(slice(text, content.length))
    }
    start = length
    if (token === RIGHT) open.pop()
    else open.push(node.children[node.children.push({content: [], keys: [], children: []}) - 1])
  }
}
