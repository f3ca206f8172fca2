// Token lists: testing them and taking them apart.

import type {Tex} from '../../tex/engine.js'
import {alias, macro} from '../../tex/library.js'
import {braced, indexOf, isBlank, join, sameTokens, skipItem, slice, trim, unbrace} from '../../tex/lists.js'
import {holding, sameMeaning} from '../../tex/meanings.js'
import {detokenize} from '../../tex/print.js'
import {Cat, catOf, cs, EMPTY, SPACE, type Tokens} from '../../tex/tokens.js'
import {assigning, choice, conditional, type Entry, expansion, explModule} from '../functions.js'
import {findCase} from './cases.js'
import {itemAt, randomItem, rangeOf} from './indexing.js'
import {breaking, functionRound, mappings, overItems} from './loops.js'
import {itemsOf} from './parts.js'
import {load, type Reading} from './stored.js'
import {ASPECTS, SAME} from './token.js'
import {isEmptyVariable, readTl, setTl} from './variables.js'

const asItems: Reading<readonly Tokens[]> = {parse: (tex, tokens) => itemsOf(tex, tokens)}

function skipSpaces(tokens: Tokens, from = 0): number {
  let index = from
  while (tokens[index] === SPACE) index++
  return index
}

/** The index just past the item that is the `count`th from `from`. */
function skipItems(tokens: Tokens, from: number, count: number): number {
  let index = from
  for (let left = count; left > 0; left--) index = skipItem(tokens, skipSpaces(tokens, index))
  return Math.min(index, tokens.length)
}

function head(tokens: Tokens): Tokens {
  return unbrace(slice(tokens, skipSpaces(tokens), skipItems(tokens, 0, 1)))
}

function countItems(tokens: Tokens): number {
  let count = 0
  for (let index = skipSpaces(tokens); index < tokens.length; index = skipSpaces(tokens, skipItem(tokens, index)))
    count++
  return count
}

const tail = (tokens: Tokens): Tokens => slice(tokens, skipItems(tokens, 0, 1))

function range(tex: Tex, tokens: Tokens, from: Tokens, to: Tokens): Tokens {
  tex.spend(5 * tokens.length)
  const [first, last] = rangeOf(tex, from, to, countItems(tokens))
  const start = skipSpaces(tokens, skipItems(tokens, 0, first))
  return first < last ? slice(tokens, start, skipItems(tokens, start, last - first)) : EMPTY
}

/** Spaces keep their places between the items, and groups their order within. */
function reverse(tokens: Tokens): Tokens {
  const reversed = tokens.slice()
  for (let start = 0, end = 0; start < tokens.length; start = end) {
    end = skipItem(tokens, start)
    for (let index = start; index < end; index++) reversed[tokens.length - end + index - start] = tokens[index]
  }
  return reversed
}

function trimming(side: '' | '_left' | '_right', cut: (tokens: Tokens) => Tokens): Entry[] {
  return [
    ...expansion(`tl_trim${side}_spaces:n`, (_, tokens) => cut(tokens)),
    ...expansion(`tl_trim${side}_spaces_apply:nN`, (tex, tokens, apply) => functionRound(tex, [apply])([cut(tokens)])),
    ...changing(`tl_trim${side}_spaces:N`, cut),
  ]
}

function changing(name: `${string}:N`, change: (tokens: Tokens) => Tokens): Entry[] {
  return assigning(name as ':N', (tex, global, variable) => {
    const tokens = readTl(tex, variable)
    tex.spend(2 * tokens.length)
    setTl(tex, variable, change(tokens), global)
  })
}

function contains(tex: Tex, tokens: Tokens, part: Tokens): boolean {
  tex.spend(tokens.length * Math.ceil(part.length / 4))
  return indexOf(tokens, part) >= 0
}

const startsGroup = (tokens: Tokens): boolean => catOf(tokens[0]) === Cat.Begin
const PROTECTED = {protected: true}

export const tlItems = explModule(
  conditional('tl_if_blank:n', (_, tokens) => isBlank(tokens)),
  conditional('tl_if_empty:n', (_, tokens) => tokens.length === 0),
  conditional('tl_if_empty:N', isEmptyVariable),
  conditional('tl_if_eq:NN', SAME.meaning),
  conditional('tl_if_eq:Nn', (tex, variable, tokens) => sameMeaning(tex.meaning(variable), holding(tokens)), PROTECTED),
  conditional('tl_if_eq:nn', (_, a, b) => sameTokens(a, b), PROTECTED),
  conditional('tl_if_in:nn', contains, PROTECTED),
  conditional('tl_if_in:Nn', (tex, variable, part) => contains(tex, readTl(tex, variable), part), PROTECTED),
  conditional('tl_if_novalue:n', (_, tokens) => tokens.length === 1 && tokens[0] === cs('NoValue')),
  conditional('tl_if_single:n', (_, tokens) => countItems(tokens) === 1),
  conditional('tl_if_single:N', (tex, variable) => load(tex, asItems, variable).length === 1),
  conditional('tl_if_single_token:n', (_, tokens) => tokens.length === 1),
  ...ASPECTS.map((aspect) =>
    conditional(
      `tl_if_head_eq_${aspect}:nN`,
      (tex, tokens, token) => tokens.length > 0 && SAME[aspect](tex, tokens[0], token),
    ),
  ),
  conditional('tl_if_head_is_group:n', (_, tokens) => startsGroup(tokens)),
  conditional('tl_if_head_is_space:n', (_, tokens) => tokens[0] === SPACE),
  conditional(
    'tl_if_head_is_N_type:n',
    (_, tokens) => tokens.length > 0 && tokens[0] !== SPACE && !startsGroup(tokens),
  ),
  choice('tl_case:Nn', (tex, variable, cases) =>
    findCase(tex, cases, (other) => other.length > 0 && SAME.meaning(tex, variable, other[0])),
  ),

  {'tl_to_str:n': alias('detokenize'), 'tl_head:w': macro('#1#2\\q_stop', '#1')},
  expansion('tl_to_str:N', (tex, variable) => detokenize(tex, readTl(tex, variable))),
  expansion('tl_count:n', (_, tokens) => countItems(tokens)),
  expansion('tl_count:N', (tex, variable) => load(tex, asItems, variable).length),
  expansion('tl_count_tokens:n', (_, tokens) => tokens.length),
  expansion('tl_head:n', (_, tokens) => head(tokens)),
  expansion('tl_head:N', (tex, variable) => head(readTl(tex, variable))),
  expansion('tl_tail:n', (_, tokens) => tail(tokens)),
  expansion('tl_tail:N', (tex, variable) => tail(readTl(tex, variable))),
  expansion('tl_item:nn', (tex, tokens, position) => itemAt(tex, itemsOf(tex, tokens), position)),
  expansion('tl_item:Nn', (tex, variable, position) => itemAt(tex, load(tex, asItems, variable), position)),
  expansion('tl_rand_item:n', (tex, tokens) => randomItem(tex, itemsOf(tex, tokens))),
  expansion('tl_rand_item:N', (tex, variable) => randomItem(tex, load(tex, asItems, variable))),
  expansion('tl_range:nnn', range),
  expansion('tl_range:Nnn', (tex, variable, from, to) => range(tex, readTl(tex, variable), from, to)),
  expansion('tl_reverse:n', (_, tokens) => reverse(tokens)),
  expansion('tl_reverse_items:n', (tex, tokens) => join(itemsOf(tex, tokens).reverse().map(braced))),
  changing('tl_reverse:N', reverse),
  trimming('', trim),
  trimming('_left', (tokens) => slice(tokens, skipSpaces(tokens))),
  trimming('_right', (tokens) => slice(tokens, 0, tokens.findLastIndex((token) => token !== SPACE) + 1)),

  mappings('tl', 'n', (tex, tokens) => overItems(itemsOf(tex, tokens))),
  mappings('tl', 'N', (tex, [variable]) => overItems(load(tex, asItems, variable))),
  breaking('tl'),
)
