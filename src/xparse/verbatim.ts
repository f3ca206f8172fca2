// The verbatim argument `v`, and the verbatim body `c`, which was proposed as `f`.

import {SPECIALS} from '../tex/catcodes.js'
import type {Tex} from '../tex/engine.js'
import type {Expander} from '../tex/expander.js'
import {expandToString} from '../tex/expansion.js'
import {ListBuilder, withOffsets} from '../tex/lists.js'
import {show} from '../tex/print.js'
import {Cat, CONTROL, catOf, character, codeOf, cs, END, nameOf, SPACE, type Token, type Tokens} from '../tex/tokens.js'
import {rawInput, readRawBody} from '../tex/verbatim.js'

export interface Verbatim {
  tokens: Tokens
  /** With real line ends, where `tokens` has `\obeyedline`. */
  text: string
}

const OBEYED_LINE = cs('obeyedline')
const LINE_END = 13
const [LEFT_BRACE, RIGHT_BRACE] = [123, 125]

function verbatimCatcodes(tex: Tex): Uint8Array {
  const catcodes = tex.catcodes.slice()
  for (let index = 0; index < SPECIALS.length; index++) catcodes[SPECIALS.charCodeAt(index)] = Cat.Other
  catcodes[LINE_END] = Cat.Other
  return catcodes
}

/** Text between two of one character, or in braces. It has no value after a mistake. */
export function readVerbatim(tex: Tex, long: boolean): Verbatim | undefined {
  const opener = tex.nextNonSpace()
  const {catcodes} = tex
  tex.catcodes = verbatimCatcodes(tex)
  tex.catcodes[32] = tex.catcodes[9] = Cat.Active
  try {
    return readToCloser(tex, opener, long)
  } finally {
    tex.catcodes = catcodes
  }
}

function readToCloser(tex: Tex, opener: Token, long: boolean): Verbatim | undefined {
  const braced = catOf(opener) === Cat.Begin
  const closer = braced ? RIGHT_BRACE : codeOf(opener)
  const list = new ListBuilder()
  let text = ''
  let depth = 0
  for (let token = opener >= CONTROL || catOf(opener) === Cat.End ? opener : tex.next(true); ; token = tex.next(true)) {
    const code = codeOf(token)
    const cat = catOf(token)
    const isTokenized = token >= CONTROL || token === SPACE || cat === Cat.Begin || cat === Cat.End
    if (isTokenized || token === END || (code === LINE_END && !long)) {
      const name = show(tex.command)
      if (isTokenized)
        tex.error(
          'verbatim',
          `${name} reads verbatim text, so it cannot stand in another command's argument; move it out`,
        )
      else
        tex.error(
          'verbatim',
          `The verbatim argument of ${name} is not closed on its line; add the ${String.fromCodePoint(closer)}, or use +v`,
        )
      if (isTokenized) tex.back(token)
      else if (token !== END) list.add(SPACE)
      // What was read is the author's text, and stays.
      tex.push(braced && isTokenized ? [opener, ...list.tokens] : list.finish())
      return undefined
    }
    if (code === closer && depth-- === 0) {
      tex.consumed(token)
      return {tokens: list.finish(), text}
    }
    if (braced && code === LEFT_BRACE) depth++
    list.add(code === LINE_END ? OBEYED_LINE : token, code === LINE_END ? -1 : tex.offset)
    text += code === LINE_END ? '\n' : nameOf(token)
  }
}

/** Whether an optional argument can start here, judged without tokenizing and without leaving the line. */
export function isNextInRawText(tex: Expander, opener: Token, tight: boolean): boolean {
  const line = rawInput(tex)?.restOfLine()
  return line === undefined || (tight ? line : line.trimStart()).startsWith(show(opener))
}

function warnDropped(tex: Tex, text: string, where: string): void {
  if (text.trim())
    tex.warn('dropped-text', `"${text.trim()}" is dropped, since it is ${where}; put it on a line of its own`)
}

/** An environment's lines. With `tight`, the line ends after `\begin` and before `\end` are kept. */
export function readVerbatimBody(tex: Tex, tight: boolean): Verbatim {
  const name = expandToString(tex, tex.contents('@currenvir'))
  // Looking for a star may have used up the line's end. LaTeX then takes the next line for the first.
  if (tex.top.index < tex.top.end && tex.peek() === SPACE) tex.next()
  const body = readRawBody(tex, name, true)
  const firstEnd = body.text.indexOf('\n')
  warnDropped(tex, firstEnd < 0 ? body.text : body.text.slice(0, firstEnd), `on the line of \\begin{${name}}`)
  dropAfterEnd(tex, name)
  const start = firstEnd < 0 ? body.text.length : firstEnd + (tight ? 0 : 1)
  const text = tight ? body.text.slice(start) : body.text.slice(start).replace(/\n$/, '')
  return {text, tokens: lineTokens(tex, text, body.offset < 0 ? -1 : body.offset + start)}
}

/** Takes the `\end` of the environment and the rest of its line from the source, and gives back the `\end` alone. */
function dropAfterEnd(tex: Tex, name: string): void {
  const tokenizer = rawInput(tex)
  const line = tokenizer?.restOfLine() ?? ''
  const closing = /^\\end *\{([^}]*)\}/.exec(line)
  if (!tokenizer || closing?.[1] !== name) return
  warnDropped(tex, line.slice(closing[0].length), `after \\end{${name}}`)
  const start = tokenizer.base < 0 ? -1 : tokenizer.base + tokenizer.position
  tokenizer.skipLine()
  const list = new ListBuilder()
  list.add(cs('end'), start)
  list.add(character(Cat.Begin, LEFT_BRACE))
  list.addAll(tex.contents('@currenvir'))
  list.add(character(Cat.End, RIGHT_BRACE), start < 0 ? -1 : start + closing[0].length - 1)
  tex.push(list.finish())
}

function lineTokens(tex: Tex, text: string, offset: number): Tokens {
  const catcodes = verbatimCatcodes(tex)
  tex.checkSize(text.length)
  // Made at full size, since growing them would take longer than all the rest.
  const tokens: Token[] = new Array(text.length)
  const offsets: number[] = new Array(text.length)
  let count = 0
  let lineStart = 0
  for (const line of text.split('\n')) {
    if (lineStart > 0) {
      tokens[count] = OBEYED_LINE
      offsets[count++] = -1
    }
    // TeX never sees the spaces at the end of a line.
    let end = line.length
    if (lineStart + end < text.length || line.trim()) while (line[end - 1] === ' ') end--
    for (let index = 0; index < end; index++) {
      const code = line.codePointAt(index) ?? 0
      const cat = code < 256 ? catcodes[code] : tex.catcode(code)
      tokens[count] = character(cat === Cat.Letter || cat === Cat.Active ? cat : Cat.Other, code)
      offsets[count++] = offset + lineStart + index
      if (code > 0xffff) index++
    }
    lineStart += line.length + 1
  }
  tokens.length = offsets.length = count
  return withOffsets(tokens, offset < 0 ? undefined : offsets)
}
