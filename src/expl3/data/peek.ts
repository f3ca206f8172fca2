// Looking at the token that comes next, and going through input a token at a time.
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import type {Tex} from '../../tex/engine.js'
import {isSpace, nextSignificant} from '../../tex/expansion.js'
import {each} from '../../tex/library.js'
import {describeMeaning, Kind} from '../../tex/meanings.js'
import {show} from '../../tex/print.js'
import {
  Cat,
  CONTROL,
  catOf,
  codeOf,
  cs,
  END,
  other,
  RELAX,
  SPACE,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.js'
import {action, conditional, type Entry, explModule} from '../functions.js'
import {breaking, inlineRound, mapOver, skipTo} from './loops.js'
import {ASPECTS, characterOf, SAME} from './token.js'
import {readTl, showing, showingValue} from './variables.js'

const PEEKED = cs('l_peek_token')
const PROTECTED = {protected: true}

/** Gives `\l_peek_token` the next token's meaning. */
function peek(tex: Tex, target: Token = PEEKED): Token {
  const token = tex.peek()
  const seen = token === END ? RELAX : token
  tex.define(target, tex.meaning(seen), target !== PEEKED)
  return seen
}

function removeSpaces(tex: Tex): void {
  while (isSpace(tex, peek(tex))) tex.next()
}

function tests(aspect: (typeof ASPECTS)[number]): Entry[] {
  return (['', '_remove', '_ignore_spaces', '_remove_ignore_spaces'] as const).flatMap((kind) => {
    const test = (tex: Tex, wanted: Token): boolean => {
      if (kind.endsWith('spaces')) removeSpaces(tex)
      const found = SAME[aspect](tex, peek(tex), wanted)
      if (found && kind.startsWith('_remove')) tex.consumed(tex.next())
      return found
    }
    return conditional(`peek_${aspect}${kind}:N`, test, PROTECTED)
  })
}

function isNType(tex: Tex): boolean {
  const token = characterOf(tex, peek(tex))
  return token !== SPACE && catOf(token) !== Cat.Begin && catOf(token) !== Cat.End
}

/** Tokens that expand to the token, its character code, and its category as a hexadecimal digit. */
function analyse(token: Token): Tokens[] {
  const cat = catOf(token)
  const quoted =
    cat === Cat.Begin
      ? code`\exp_after:wN${token}\if_false:}\fi:`
      : cat === Cat.End
        ? code`\if_false:{\fi:${token}`
        : code`\exp_not:n{${token}}`
  const numbers = token >= CONTROL ? ['-1', '0'] : [`${codeOf(token)}`, cat.toString(16).toUpperCase()]
  return [quoted, ...numbers.map(stringTokens)]
}

function mapTokens(tex: Tex, tokens: Tokens, body: Tokens): void {
  mapOver(
    tex,
    cs('tl_map_break:'),
    (index) => (index < tokens.length ? analyse(tokens[index]) : undefined),
    inlineRound(tex, body, 3),
  )
}

function describe(tex: Tex, tokens: Tokens): string {
  return tokens
    .slice(0, 50)
    .map((token) => `${show(token)} (${describeMeaning(tex, tex.meaning(token))})`)
    .join(', ')
}

/** Each round is a loop of its own, so that the input after its break point is the author's. */
function mapInput(tex: Tex, body: Tokens): void {
  const round = inlineRound(tex, body, 3)
  const start = (): void => {
    peek(tex)
    const token = tex.next()
    if (token === END) return
    tex.push(code`${tex.later(again)}\prg_break_point:Nn\peek_analysis_map_break:{}`)
    round(analyse(token))
  }
  const again = (): void => {
    if (!skipTo(tex, cs('peek_analysis_map_break:'))) return
    readArgument(tex)
    start()
  }
  start()
}

export const peekModule = explModule(
  each('l_peek_token g_peek_token', () => ({kind: Kind.Character, token: other('?')})),
  action('peek_after:Nw', (tex, then) => {
    peek(tex)
    tex.push([then])
  }),
  action('peek_gafter:Nw', (tex, then) => {
    peek(tex, cs('g_peek_token'))
    tex.push([then])
  }),
  ...ASPECTS.map(tests),
  conditional('peek_N_type:', isNType, PROTECTED),
  action('peek_remove_spaces:n', (tex, then) => {
    removeSpaces(tex)
    tex.push(then)
  }),
  action('peek_remove_filler:n', (tex, then) => {
    tex.back(nextSignificant(tex))
    peek(tex)
    tex.push(then)
  }),
  action('peek_analysis_map_inline:n', mapInput),
  breaking('peek_analysis'),
  action('tl_analysis_map_inline:nn', mapTokens),
  action('tl_analysis_map_inline:Nn', (tex, variable, body) => mapTokens(tex, readTl(tex, variable), body)),
  showing('tl_analysis', (tex, variable) => describe(tex, readTl(tex, variable))),
  showingValue('tl_analysis', describe),
)
