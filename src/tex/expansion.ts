// Expanding without typesetting: `\edef`, `\csname` and their like.

import {afterHash} from './definition.js'
import type {Tex} from './engine.js'
import type {Expander} from './expander.js'
import {isExpandable, Kind} from './meanings.js'
import {show, toSource} from './print.js'
import {Cat, CONTROL, cs, END, nameOf, SPACE, type Token, type Tokens} from './tokens.js'

interface ExpandedDefinition {
  arity: number
  name: string
}

/** Expands the rest of a group whose opening brace was just read; as the body of `definition`, if one is given. */
export function readExpandedGroup(tex: Tex, definition?: ExpandedDefinition): Tokens {
  return expandInput(tex, 1, definition)
}

/** Full expansion, as by `\expanded`. */
export function expandAll(tex: Expander, tokens: Tokens): Tokens {
  if (tokens.every((token) => token >> 21 < Cat.Active)) return tokens
  return tex.engine.within(tokens, () => expandInput(tex.engine, Number.POSITIVE_INFINITY))
}

const PROTECT = cs('protect')
const KEEP_PROTECTED = cs('@unexpandable@protect')

/** As by `\protected@edef`, which leaves robust commands alone. */
export function expandProtected(tex: Expander, tokens: Tokens): Tokens {
  const protect = tex.meaning(PROTECT)
  tex.define(PROTECT, tex.meaning(KEEP_PROTECTED))
  const expanded = expandAll(tex, tokens)
  tex.define(PROTECT, protect)
  return expanded
}

/** The text of a name, key or path, with its macros expanded. Active characters stand for themselves. */
export function expandToString(tex: Expander, tokens: Tokens): string {
  if (tokens.every((token) => token < CONTROL)) return toSource(tokens)
  const inert = tokens.map((token) => (token >> 21 === Cat.Active ? token - (1 << 21) : token))
  return toSource(expandAll(tex, inert).filter((token) => token !== PROTECT))
}

function expandInput(tex: Tex, startDepth: number, definition?: ExpandedDefinition): Tokens {
  const {origin} = tex
  const result: Token[] = []
  for (let depth = startDepth; ; ) {
    let token = tex.next()
    const cat = token >> 21
    if (cat >= Cat.Active) {
      const meaning = tex.meaning(token)
      if (isExpandable(meaning) && !meaning.protected && !tex.top.suppressed) {
        tex.expand(token, meaning)
        const frame = tex.top
        if (frame.finalAt === tex.expansionDepth + 1) {
          while (frame.index < frame.end) result.push(frame.tokens[frame.index++])
          tex.checkSize(result.length)
        }
        continue
      }
      if (meaning.kind === Kind.Undefined && !tex.top.suppressed && tex.resolveUnknown(token)) {
        tex.back(token)
        continue
      }
    } else if (cat === Cat.Begin) depth++
    else if (cat === Cat.End && --depth === 0) {
      tex.consumed(token)
      return result
    } else if (cat === Cat.Parameter && definition) {
      const next = tex.nextExpanded()
      const compiled = afterHash(next, definition.arity, tex, definition.name)
      if (compiled === undefined) tex.back(next)
      token = compiled ?? token
    } else if (token === END) {
      if (startDepth === 1)
        tex.error('unclosed', `The text after ${show(tex.command)} is never closed; add the missing }`, origin)
      return result
    }
    tex.checkSize(result.push(token))
  }
}

/** Expands the next token of the input once, if it can be. */
export function expandNext(tex: Tex): void {
  const token = tex.next()
  const meaning = token >> 21 >= Cat.Active ? tex.meaning(token) : undefined
  if (meaning && isExpandable(meaning) && !tex.top.suppressed) tex.expand(token, meaning)
  else {
    tex.notExpanded = token
    tex.back(token)
  }
}

/** The next unexpandable token that is neither a space nor `\relax`. */
export function nextSignificant(tex: Expander): Token {
  for (;;) {
    const token = tex.engine.nextExpanded()
    if (!isSpace(tex, token) && !(token >= CONTROL && tex.engine.isRelax(tex.meaning(token)))) return token
  }
}

/** The character that a token is or was `\let` to; otherwise the token. */
export function resolveCharacter(tex: Expander, token: Token): Token {
  if (token >> 21 < Cat.Active) return token
  const meaning = tex.meaning(token)
  return meaning.kind === Kind.Character ? meaning.token : token
}

export function isSpace(tex: Expander, token: Token): boolean {
  return token === SPACE || resolveCharacter(tex, token) >> 21 === Cat.Space
}

/** Reads the `{` of a primitive's text, which may be the result of expansion. */
export function expectBrace(tex: Expander): boolean {
  const token = nextSignificant(tex)
  if (resolveCharacter(tex, token) >> 21 === Cat.Begin) return true
  tex.back(token)
  tex.error('missing-argument', `${show(tex.command)} must be followed by a group in braces`)
  return false
}

/** The name that follows `\csname`, up to `\endcsname` or the end of the input. */
export function readName(tex: Tex): string {
  let name = ''
  for (;;) {
    const token = tex.nextExpanded()
    if (token === END) return name
    if (token >> 21 < Cat.Active) {
      name += nameOf(token)
      tex.checkSize(name.length * 8)
      continue
    }
    const meaning = tex.meaning(token)
    if (meaning.kind === Kind.Command && meaning.name === 'endcsname') {
      tex.consumed(token)
      return name
    }
    if (meaning.kind === Kind.Undefined) {
      if (tex.resolveUnknown(token)) tex.back(token)
    } else tex.error('bad-argument', `${show(token)} cannot be part of a command's name; only characters can`)
  }
}

/** The name that `\csname` would make of `tokens`. */
export function expandName(tex: Expander, tokens: Tokens): string {
  if (!tokens.every((token) => token >> 21 < Cat.Active)) return tex.engine.within(tokens, () => readName(tex.engine))
  return toSource(tokens)
}
