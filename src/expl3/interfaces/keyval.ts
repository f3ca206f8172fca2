import type {Tex} from '../../tex/engine.js'
import type {Definitions} from '../../tex/library.js'
import {braced, join, slice, trim, unbrace} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {Cat, COMMA, catOf, character, cs, EQUALS, type Tokens} from '../../tex/tokens.js'
import {breaking, inlineRound, mapOver} from '../data/loops.js'
import {action, expansion, explModule} from '../functions.js'

const ACTIVE_COMMA = character(Cat.Active, 44)
const ACTIVE_EQUALS = character(Cat.Active, 61)

export interface Pair {
  key: Tokens
  /** Absent where there is no equals sign. */
  value: Tokens | undefined
}

/** Keys and values lose their outer spaces and then one pair of braces. A faulty entry is reported and left out. */
export function parsePairs(tex: Tex, list: Tokens): Pair[] {
  const pairs: Pair[] = []
  const part = (start: number, end: number): Tokens => trim(slice(list, start, end))
  tex.spend(3 * list.length)
  for (let index = 0, start = 0, equals = -1, signs = 0, depth = 0; index <= list.length; index++) {
    const token = index < list.length ? list[index] : COMMA
    if (catOf(token) === Cat.Begin) depth++
    else if (catOf(token) === Cat.End) depth--
    else if (depth === 0 && (token === EQUALS || token === ACTIVE_EQUALS)) {
      if (signs++ === 0) equals = index
    } else if (depth === 0 && (token === COMMA || token === ACTIVE_COMMA)) {
      const typed = part(start, signs > 0 ? equals : index)
      const key = unbrace(typed)
      if (signs > 1)
        tex.error('bad-key', `"${toSource(part(start, index))}" has more than one =; put the value in braces`)
      else if (key.length > 0) pairs.push({key, value: signs > 0 ? unbrace(part(equals + 1, index)) : undefined})
      else if (signs > 0 || typed.length > 0)
        tex.error('bad-key', `"${toSource(part(start, index))}" has no key; add one`)
      start = index + 1
      signs = 0
    }
  }
  return pairs
}

function applied(tex: Tex, alone: Tokens, valued: Tokens, list: Tokens): Tokens {
  const pairs = parsePairs(tex, list)
  tex.checkSize(pairs.length * Math.max(alone.length, valued.length))
  return join(pairs.flatMap(({key, value}) => (value ? [valued, braced(key), braced(value)] : [alone, braced(key)])))
}

export const keyval: Definitions = explModule(
  expansion('keyval_parse:nnn', applied),
  expansion('keyval_parse:NNn', (tex, alone, valued, list) => applied(tex, [alone], [valued], list)),
  action('keyval_map_inline:nnn', (tex, list, alone, valued) => {
    const pairs = parsePairs(tex, list).map(({key, value}) => (value ? [key, value] : [key]))
    const rounds = [inlineRound(tex, alone), inlineRound(tex, valued, 2)]
    mapOver(
      tex,
      cs('keyval_map_break:'),
      (index) => pairs[index],
      (args) => rounds[args.length - 1](args),
    )
  }),
  breaking('keyval'),
)
