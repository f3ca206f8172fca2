// Mappings that can be broken off. A round's code is followed by a token that starts the next round as it expands,
// and the whole loop by `\prg_break_point:Nn`, so loops nest, and work in tables and in e-type arguments.

import {giveBack, readArgument} from '../../tex/arguments.js'
import {compileBody} from '../../tex/definition.js'
import type {Tex} from '../../tex/engine.js'
import {ListBuilder} from '../../tex/lists.js'
import {sameMeaning} from '../../tex/meanings.js'
import {show} from '../../tex/print.js'
import {Cat, CLOSE, catOf, cs, EMPTY, END, OPEN, RELAX, type Token, type Tokens} from '../../tex/tokens.js'
import {action, type Entry, expansion} from '../functions.js'
import {setTl} from './variables.js'

/** Pushes the code of one round. */
export type Round = (args: readonly Tokens[]) => void

/** The arguments of each round, from 0; undefined after the last. */
export type Rounds = (index: number) => readonly Tokens[] | undefined

const BREAK_POINT = cs('prg_break_point:Nn')

/** Code with `#1`…, as `\…_map_inline:nn` takes it. */
export function inlineRound(tex: Tex, code: Tokens, arity = 1): Round {
  const body = compileBody(code, arity, tex, `the code of ${show(tex.command)}`)
  return (args) => {
    tex.pushFrame(body, tex.origin).args = args
  }
}

/** Tokens that are followed by each argument in braces, as `\…_map_function:nN` and `\…_map_tokens:nn` take them. */
export function functionRound(tex: Tex, head: Tokens): Round {
  return (args) => {
    const list = new ListBuilder()
    list.addAll(head)
    for (const argument of args) {
      list.add(OPEN)
      list.addAll(argument)
      list.add(CLOSE)
    }
    tex.push(list.finish())
  }
}

/** Code that finds the item in a variable, as `\…_map_variable:nNn` takes it. */
export function variableRound(tex: Tex, variable: Token, code: Tokens): Round {
  return ([item]) => {
    setTl(tex, variable, item)
    tex.push(code)
  }
}

/** Starts a loop. `breaker` is the function that ends it early, such as `cs('seq_map_break:')`. */
export function mapOver(tex: Tex, breaker: Token, rounds: Rounds, round: Round, ending: Tokens = EMPTY): void {
  let index = 0
  const next = (): void => {
    const args = rounds(index++)
    if (!args) return tex.cancel(again[0])
    tex.push(again)
    round(args)
  }
  const again: Tokens = [tex.repeating(next)]
  tex.push([BREAK_POINT, breaker, OPEN, ...ending, CLOSE])
  next()
}

/** One round for each item. */
export function overItems(items: {at(index: number): Tokens | undefined}): Rounds {
  return (index) => {
    const item = items.at(index)
    return item && [item]
  }
}

/** Drops the input up to and including `mark`. If it never comes, that is reported, and nothing is dropped. */
export function skipTo(tex: Tex, mark: Token): boolean {
  const skipped = new ListBuilder()
  for (let depth = 0; ; ) {
    const token = tex.next(true)
    const cat = catOf(token)
    if (token === mark && depth === 0) break
    if (token === END || (cat === Cat.End && depth-- === 0)) {
      tex.back(token)
      giveBack(tex, skipped.finish())
      tex.error(
        'misplaced',
        `${show(tex.command)} has no loop to end here; use it inside its own kind of mapping, outside braces`,
      )
      return false
    }
    if (cat === Cat.Begin) depth++
    skipped.add(token, tex.offset)
  }
  for (const token of skipped.tokens) if (catOf(token) === Cat.Comment) tex.cancel(token)
  return true
}

/** As `\prg_map_break:Nn`: ends the loops up to the nearest of `breaker`, and then goes on with `after`. */
export function breakLoop(tex: Tex, breaker: Token, after: Tokens): void {
  while (skipTo(tex, BREAK_POINT)) {
    const [name] = readArgument(tex)
    const ending = readArgument(tex)
    const found = name !== undefined && sameMeaning(tex.meaning(name), tex.meaning(breaker))
    if (!found && ending.length === 0) continue
    tex.push(found ? after : [tex.laterExpanded(() => breakLoop(tex, breaker, after))])
    tex.push(ending)
    return
  }
}

/** `\…_map_break:` and `\…_map_break:n`. */
export function breaking(module: string): Entry[] {
  const name = `${module}_map_break:` as const
  return [
    ...expansion(name, (tex) => breakLoop(tex, cs(name), EMPTY)),
    ...expansion(`${name}n`, (tex, after: Tokens) => breakLoop(tex, cs(name), after)),
  ]
}

/** `\…_map_function`, `_tokens`, `_inline` and `_variable`, over what an `N` or `n` argument holds. */
export function mappings(
  module: string,
  letter: 'N' | 'n',
  read: (tex: Tex, source: Tokens) => Rounds,
  {arity = 1, apply = functionRound} = {},
): Entry[] {
  const start = (tex: Tex, source: Tokens, round: Round): void =>
    mapOver(tex, cs(`${module}_map_break:`), read(tex, letter === 'N' && source.length === 0 ? [RELAX] : source), round)
  const entries = [
    ...expansion('function:nn', (tex, source, head) => start(tex, source, apply(tex, head))),
    ...expansion('tokens:nn', (tex, source, head) => start(tex, source, apply(tex, head))),
    ...action('inline:nn', (tex, source, code) => start(tex, source, inlineRound(tex, code, arity))),
    ...action('variable:nNn', (tex, source, variable, code) => start(tex, source, variableRound(tex, variable, code))),
  ]
  const names = [`function:${letter}N`, `tokens:${letter}n`, `inline:${letter}n`, `variable:${letter}Nn`]
  return entries
    .slice(0, arity === 1 ? 4 : 3)
    .map(([, definition], index) => [`${module}_map_${names[index]}`, definition])
}
