// Reading source as it was typed, for verbatim commands and environments.

import {readBody} from './arguments.js'
import type {Expander} from './expander.js'
import {toSource} from './print.js'
import type {Tokenizer} from './tokenizer.js'
import {SPACE} from './tokens.js'

/**
 * The text that the input goes on with, if nothing but spaces stands before it; not so inside an argument, whose text
 * is already tokens. A token that was only looked at is read again.
 */
export function rawInput(input: Expander): Tokenizer | undefined {
  for (let frame = input.engine.top; !frame.tokenizer; frame = input.engine.top) {
    if (frame.barrier) return undefined
    for (let index = frame.index; index < frame.end; index++) if (frame.tokens[index] !== SPACE) return undefined
    input.engine.pop()
  }
  const frame = input.engine.top
  const {tokenizer} = frame
  if (tokenizer && frame.index < frame.end) tokenizer.seek(tokenizer.tokenStart, input.engine)
  frame.index = frame.end = 0
  return tokenizer
}

/** Takes the raw text up to `end`, with plain line ends, and goes on reading at `resume`. */
export function takeRaw(input: Expander, tokenizer: Tokenizer, end: number, resume: number = end): string {
  const text = tokenizer.text.slice(tokenizer.rawPosition, end)
  tokenizer.seek(resume, input.engine)
  if (tokenizer.base >= 0) input.origin.end = Math.max(input.origin.end, tokenizer.base + resume)
  input.spend(text.length)
  return (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).normalize()
}

export interface RawBody {
  /** All between the `\begin` with its arguments and the `\end`, line ends included. */
  text: string
  /** Where it starts among all sources; -1 if it is not there letter for letter. */
  offset: number
}

/** The untokenized body of an environment. Its `\end` stays in the input; with `laterLine`, one on a later line is preferred. */
export function readRawBody(input: Expander, name: string, laterLine = false): RawBody {
  const tokenizer = rawInput(input)
  if (!tokenizer) {
    input.error('verbatim', `The verbatim environment ${name} cannot stand in an argument; move it out`)
    return {text: `\n${toSource(readBody(input))}`, offset: -1}
  }
  const start = tokenizer.rawPosition
  const closing = new RegExp(`\\\\end *\\{${name.replace(/[^\w ]/g, '\\$&')}\\}`, 'g')
  const findFrom = (position: number): number | undefined => {
    closing.lastIndex = position
    return closing.exec(tokenizer.text)?.index
  }
  let end =
    (laterLine ? findFrom(start + tokenizer.restOfLine().length) : undefined) ?? findFrom(start) ?? tokenizer.end
  if (end >= tokenizer.end) {
    // The environment is reported as unclosed when the document ends, which it still should.
    input.spend(end - start)
    const last = tokenizer.text.lastIndexOf('\\end{document}', tokenizer.end)
    end = last >= start ? last : tokenizer.end
  }
  const text = takeRaw(input, tokenizer, end)
  return {text, offset: tokenizer.base < 0 || text.length !== end - start ? -1 : tokenizer.base + start}
}
