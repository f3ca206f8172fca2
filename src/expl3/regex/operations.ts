// Matching, extracting, splitting and replacing in a token list.

import type {Tex} from '../../tex/engine.js'
import {join, ListBuilder, slice} from '../../tex/lists.js'
import {show, toSource} from '../../tex/print.js'
import {Cat, CLOSE, catOf, EMPTY, OPEN, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {type Match, Matcher} from './match.js'
import {parseRegex, storedRegex} from './parse.js'
import {NEVER, type Program, type Regex} from './program.js'
import {addReplacement, parseReplacement, type Replacement} from './replacement.js'
import {RegexError, sourceOf} from './symbols.js'

const compiled = state(() => new Map<string, Regex>())
const CACHED_PATTERNS = 200

/** Reports a mistake that `read` finds in `source`. */
export function reporting<T>(tex: Tex, source: Tokens, fallback: T, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof RegexError)) throw error
    tex.error('bad-regex', `${show(tex.command)} cannot use "${toSource(source).slice(0, 60)}": ${error.message}`)
    return fallback
  }
}

/** A pattern, or the variable that holds one. */
export function regexOf(tex: Tex, pattern: Tokens): Regex {
  const stored = pattern.length === 1 && storedRegex(tex, pattern[0])
  if (stored) return stored
  const source = sourceOf(tex, pattern)
  const cache = tex.state(compiled)
  const regex = cache.get(source) ?? reporting(tex, pattern, NEVER, () => parseRegex(tex, source))
  const isSmall = regex.body.length < 1000 && cache.size < CACHED_PATTERNS
  if (regex !== NEVER && isSmall && !source.includes('\\u')) cache.set(source, regex)
  return regex
}

export function replacementOf(tex: Tex, text: Tokens, {groups}: Program): Replacement {
  return reporting(tex, text, [], () => parseReplacement(tex, text, groups))
}

export function* matches(tex: Tex, program: Program, text: Tokens, all: boolean): Generator<Match> {
  for (const match of new Matcher(tex, program, (index) => text[index]).all()) {
    yield match
    if (!all) return
  }
}

export function groupOf(text: Tokens, {bounds}: Match, index: number): Tokens {
  return bounds[2 * index + 1] >= 0 ? slice(text, bounds[2 * index], bounds[2 * index + 1]) : EMPTY
}

/** As LaTeX does, reports braces that do not pair, and adds their partners. */
function balanced(tex: Tex, tokens: Tokens): Tokens {
  let open = 0
  let stray = 0
  tex.spend(10 + tokens.length)
  for (const token of tokens) {
    if (catOf(token) === Cat.Begin) open++
    else if (catOf(token) === Cat.End) open > 0 ? open-- : stray++
  }
  if (open + stray === 0) return tokens
  tex.error('bad-regex', `The result of ${show(tex.command)} has braces that do not pair; match or insert both`)
  return join([new Array(stray).fill(OPEN), tokens, new Array(open).fill(CLOSE)])
}

/** Collects the items of a sequence. */
class Pieces {
  readonly list: Tokens[] = []
  private size = 0

  constructor(private readonly tex: Tex) {}

  add(piece: Tokens): void {
    this.size += piece.length + 3
    this.tex.checkSize(this.size)
    this.list.push(balanced(this.tex, piece))
  }

  addGroups(text: Tokens, match: Match, first: number): void {
    for (let index = first; 2 * index < match.bounds.length; index++) this.add(groupOf(text, match, index))
  }
}

export interface Found {
  matched: boolean
  pieces: Tokens[]
}

export function extract(tex: Tex, regex: Regex, text: Tokens, all: boolean): Found {
  const pieces = new Pieces(tex)
  for (const match of matches(tex, regex, text, all)) pieces.addGroups(text, match, 0)
  return {matched: pieces.list.length > 0, pieces: pieces.list}
}

/** An empty match makes no empty piece. */
export function split(tex: Tex, regex: Regex, text: Tokens): Found {
  const pieces = new Pieces(tex)
  let start = 0
  let last: Match | undefined
  for (last of matches(tex, regex, text, true)) {
    if (last.bounds[1] === start) continue
    pieces.add(slice(text, start, last.bounds[0]))
    pieces.addGroups(text, last, 1)
    start = last.bounds[1]
  }
  if (start < text.length || !last?.empty) pieces.add(slice(text, start))
  return {matched: last !== undefined, pieces: pieces.list}
}

/** Undefined if nothing matches. There is a replacement for each of the program's choices. */
export function replace(
  tex: Tex,
  program: Program,
  replacements: readonly Replacement[],
  text: Tokens,
  all: boolean,
): Tokens | undefined {
  const list = new ListBuilder()
  let end: number | undefined
  for (const match of matches(tex, program, text, all)) {
    list.addAll(slice(text, end ?? 0, match.bounds[0]))
    addReplacement(tex, list, replacements[match.choice], (index) => groupOf(text, match, index))
    end = match.bounds[1]
  }
  if (end === undefined) return undefined
  list.addAll(slice(text, end))
  return balanced(tex, list.finish())
}
