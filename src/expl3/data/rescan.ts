// Reading tokens anew under other category codes.

import type {Tex} from '../../tex/engine.js'
import {detokenize, show} from '../../tex/print.js'
import {endLineChar} from '../../tex/quantities.js'
import {Tokenizer} from '../../tex/tokenizer.js'
import {Cat, catOf, END, other, type Token, type Tokens} from '../../tex/tokens.js'
import {action, assigning, explModule} from '../functions.js'
import {setTl} from './variables.js'

/** Stands for a line feed that is an ordinary character, which the tokenizer would take for a line's end. */
const LINE_FEED = '\uffff'

function isBalanced(tokens: Tokens): boolean {
  let depth = 0
  for (const token of tokens) {
    if (catOf(token) === Cat.Begin) depth++
    else if (catOf(token) === Cat.End && --depth < 0) return false
  }
  return depth === 0
}

function rescan(tex: Tex, setup: Tokens, tokens: Tokens): Tokens {
  const depth = tex.groups.length
  const lineEnd = tex.endLineChar === 32 ? -1 : tex.endLineChar
  tex.beginGroup()
  tex.set(endLineChar, lineEnd)
  tex.runUnrecorded(setup)
  const string = detokenize(tex, tokens)
  const lines = lineEnd < 0 ? [string] : string.split(String.fromCodePoint(lineEnd))
  const text = lines.map((line) => line.replaceAll('\n', LINE_FEED)).join('\n')
  // One line is read as if from the middle of a longer one, so it keeps the spaces at its ends.
  const oneLine = lines.length === 1
  const tokenizer = new Tokenizer(oneLine ? text : `${text}\n`, -1, 0, undefined, oneLine)
  if (oneLine) tokenizer.seek(0, tex)
  const read: Token[] = []
  for (let token = tokenizer.next(tex); token !== END; token = tokenizer.next(tex))
    read.push(token === other(LINE_FEED) ? other('\n') : token)
  tex.abandonGroups(depth, false)
  if (isBalanced(read)) return read
  tex.error('unmatched', `The braces in the text of ${show(tex.command)} do not match under the new category codes`)
  return read.filter((token) => catOf(token) !== Cat.Begin && catOf(token) !== Cat.End)
}

export const rescanning = explModule(
  assigning('tl_set_rescan:Nnn', (tex, global, variable, setup, tokens) =>
    setTl(tex, variable, rescan(tex, setup, tokens), global),
  ),
  action('tl_rescan:nn', (tex, setup, tokens) => tex.push(rescan(tex, setup, tokens))),
  action('tl_retokenize:n', (tex, tokens) => tex.pushText(new Tokenizer(`${detokenize(tex, tokens)}\n`, -1))),
)
