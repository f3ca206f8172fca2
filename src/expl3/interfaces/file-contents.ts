import type {Expander} from '../../tex/expander.js'
import {type LocatedFile, readFileText} from '../../tex/reading.js'
import {Tokenizer} from '../../tex/tokenizer.js'
import {Cat, catOf, EMPTY, END, type Token, type Tokens} from '../../tex/tokens.js'

/** A whole file as tokens, under the category codes that `setup` sets in a group. */
export function readFileTokens(tex: Expander, file: LocatedFile, setup: Tokens): Tokens {
  const tokens: Token[] = []
  const groups = tex.engine.groups.length
  tex.beginGroup()
  tex.engine.runUnrecorded(setup)
  const tokenizer = new Tokenizer(readFileText(tex, file) ?? '', -1)
  let depth = 0
  for (let token = tokenizer.next(tex.engine); token !== END && depth >= 0; token = tokenizer.next(tex.engine)) {
    depth += catOf(token) === Cat.Begin ? 1 : catOf(token) === Cat.End ? -1 : 0
    tex.checkSize(tokens.push(token))
  }
  tex.engine.abandonGroups(groups, false)
  if (depth !== 0) tex.error('unclosed', `The braces in ${file.name} do not balance, so it cannot be stored`)
  return depth === 0 ? tokens : EMPTY
}
