// Diagrams that are one command with its arguments.

import {addDiagram} from '../../../latex/display/diagrams.js'
import {typedSource} from '../../../latex/display/typed-source.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {ListBuilder} from '../../../tex/lists.js'
import type {Native} from '../../../tex/meanings.js'
import {Cat, CONTROL, catOf, cs, END, nameOf, other, PAR, SPACE, type Token, type Tokens} from '../../../tex/tokens.js'

/** Sees each token outside braces and square brackets, and the closer of each such pair. True for the diagram's last. */
export type Ending = (sign: string) => boolean

function readThrough(doc: Document, name: Token, ends: Ending): Tokens {
  const list = new ListBuilder()
  list.add(name, doc.command === name ? doc.engine.offset : -1)
  for (let depth = 0, brackets = 0; ; ) {
    const token: Token = doc.next(true)
    const cat = catOf(token)
    if (token === END || (depth === 0 && (cat === Cat.End || (token === PAR && brackets <= 0)))) {
      doc.back(token)
      doc.error('unclosed', 'This diagram does not end before its paragraph or group does')
      break
    }
    doc.engine.consumed(token)
    list.add(token, doc.engine.offset)
    doc.checkSize(list.tokens.length)
    depth += cat === Cat.Begin ? 1 : cat === Cat.End ? -1 : 0
    if (depth > 0 || token === SPACE) continue
    const sign = token >= CONTROL ? '\\' : nameOf(token)
    brackets += sign === '[' ? 1 : sign === ']' ? -1 : 0
    if (brackets <= 0 && ends(sign)) break
  }
  return list.finish()
}

/** `ending` makes the test anew for each call. */
export function diagramCommand(name: string, kind: string, ending: (doc: Document) => Ending): Native {
  return command('', (doc) => {
    const tokens = readThrough(doc, cs(name), ending(doc))
    addDiagram(doc, {type: 'diagram', kind, value: typedSource(doc, tokens)}, tokens)
  })
}

/** It ends with its `count`th group. */
export function afterGroups(count: number): () => Ending {
  return () => {
    let left = count
    return (sign) => sign === '}' && --left === 0
  }
}

/** It ends with its first pair of square brackets, or with the label that is joined to them: `].S`. */
export function afterBrackets(doc: Document): Ending {
  let inLabel = false
  return (sign) => {
    if (!inLabel && sign !== ']') return false
    const next = doc.peek()
    const goesOn = inLabel ? next !== SPACE && next !== PAR && catOf(next) !== Cat.End : next === other('.')
    inLabel = true
    return !goesOn
  }
}

/** `\tikz[options]` takes one group, or else one statement. */
export function afterStatement(): Ending {
  let started = false
  return (sign) => {
    if (sign === ';' || (sign === '}' && !started)) return true
    started ||= sign !== ']'
    return false
  }
}
