// `\text_expand:n`: expands text, but leaves formatting, math and the keys of references alone.

import type {Tex} from '../../tex/engine.js'
import {ListBuilder, skipItem} from '../../tex/lists.js'
import {isExpandable, Kind} from '../../tex/meanings.js'
import {Cat, CONTROL, catOf, cs, csname, END, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {Table} from '../../tex/variables.js'

const PROTECT = cs('protect')
const TEST_OPTIONAL = cs('@protected@testopt')

export const expandEquivalents = new Table<Tokens>()

export function isCaseSwitch(tex: Tex, token: Token): boolean {
  return token >= CONTROL && tex.meaning(token) === tex.options.library.lookup('text_case_switch:nnnn')
}

/** The token that ends math, for each that begins it. */
export function mathDelimiters(tex: Tex): Map<Token, Token> {
  const list = tex.contents('l_text_math_delims_tl')
  const pairs = new Map<Token, Token>()
  for (let index = 0; index + 1 < list.length; index += 2) pairs.set(list[index], list[index + 1])
  tex.spend(list.length)
  return pairs
}

/** The index just past the first item from `start` on whose first token satisfies `isLast`. */
export function skipThrough(tokens: Tokens, start: number, isLast: (token: Token) => boolean): number {
  let index = start
  while (index < tokens.length && catOf(tokens[index]) !== Cat.End) {
    const last = isLast(tokens[index])
    index = skipItem(tokens, index)
    if (last) break
  }
  return index
}

/** The commands in some of the `\l_text_…_tl` lists. */
export function listed(tex: Tex, ...lists: string[]): Set<Token> {
  const tokens = lists.flatMap((list) => tex.contents(`l_text_${list}_tl`))
  tex.spend(tokens.length)
  return new Set(tokens)
}

/** Copies the input up to and including the token or group for which `isLast` holds, within the current group. */
function copyThrough(tex: Tex, list: ListBuilder, isLast: (token: Token) => boolean): void {
  for (let depth = 0, last = false; depth > 0 || !last; ) {
    const token = tex.next()
    if (token === END || (catOf(token) === Cat.End && depth === 0)) return tex.back(token)
    if (depth === 0) last = isLast(token)
    if (catOf(token) === Cat.Begin) depth++
    else if (catOf(token) === Cat.End) depth--
    list.add(token, tex.offset)
  }
}

function copyArguments(tex: Tex, list: ListBuilder, count: number): void {
  let left = count
  copyThrough(tex, list, (token) => catOf(token) !== Cat.Space && --left === 0)
}

/** A robust command has expanded to `\protect` and its inner name, and is put together again. */
function copyProtected(tex: Tex, list: ListBuilder): void {
  const token = tex.next()
  const name = token >= CONTROL ? nameOf(token) : ''
  if (name.length > 1 && name.endsWith(' ')) return list.add(csname(name.slice(0, -1)))
  list.add(PROTECT)
  if (catOf(token) >= Cat.Active) list.add(token, tex.offset)
  else tex.back(token)
}

export function expandText(tex: Tex, text: Tokens): Tokens {
  if (text.every((token) => catOf(token) < Cat.Active)) return text
  const math = mathDelimiters(tex)
  const excluded = listed(tex, 'math_arg', 'expand_exclude', 'case_exclude_arg')
  const list = new ListBuilder()

  const expand = (token: Token): void => {
    const meaning = tex.meaning(token)
    const equivalent = tex.get(expandEquivalents.at(`${token}`))
    if (equivalent) return tex.push(equivalent)
    if (!isExpandable(meaning) || meaning.protected) return list.add(token, tex.offset)
    const isNative = meaning.kind === Kind.Expandable
    tex.expand(token, meaning)
    const frame = tex.top
    // What `\exp_not:n` gives is final, but not so what a `\the` or an item of a list gives.
    if (isNative && /^(unexpanded|exp_not:.)$/.test(meaning.name) && frame.finalAt === tex.expansionDepth + 1) {
      while (frame.index < frame.end) list.add(frame.tokens[frame.index++], tex.offset)
    }
  }

  tex.within(text, () => {
    for (let token = tex.next(); token !== END; token = tex.next()) {
      const closer = math.get(token)
      if (token === PROTECT) copyProtected(tex, list)
      else if (token === TEST_OPTIONAL) {
        copyArguments(tex, list, 1)
        copyArguments(tex, new ListBuilder(), 2)
      } else if (closer !== undefined || excluded.has(token)) {
        list.add(token, tex.offset)
        copyThrough(tex, list, (next) => (closer === undefined ? catOf(next) === Cat.Begin : next === closer))
      } else if (isCaseSwitch(tex, token)) {
        list.add(token, tex.offset)
        copyArguments(tex, list, 4)
      } else if (catOf(token) >= Cat.Active) expand(token)
      else list.add(token, tex.offset)
      tex.checkSize(list.tokens.length)
    }
  })
  return list.finish()
}
