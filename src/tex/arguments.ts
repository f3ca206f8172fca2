// Reading arguments without expansion, as TeX does for a macro, and going on sensibly after a mistake.
import type {Expander} from './expander.js'
import type {Input} from './input.js'
import {ListBuilder, slice, startsAt, unbrace, withOffsets} from './lists.js'
import {show} from './print.js'
import type {Origin} from './sources.js'
import {ARGUMENT, Cat, cs, EMPTY, END, OPEN, PAR, SPACE, stringTokens, type Token, type Tokens} from './tokens.js'

const BEGIN = cs('begin')
const END_ENVIRONMENT = cs('end')

/** A braced group without its braces, or one token. */
export function readArgument(input: Expander, long = true): Tokens {
  const token = input.nextNonSpace()
  const cat = token >> 21
  if (cat === Cat.Begin) {
    const group = readGroup(input)
    if (!long && group.includes(PAR)) reportParagraph(input.engine)
    return group
  }
  if (token === END || cat === Cat.End || (token === PAR && !long)) {
    input.back(token)
    input.error('missing-argument', `${show(input.command)} is missing an argument; add it in braces`)
    return EMPTY
  }
  input.engine.consumed(token)
  return input.engine.single(token)
}

export function reportParagraph(input: Input): void {
  input.error(
    'bad-argument',
    `An argument of ${show(input.command)} has a blank line in it; close it sooner, or let it take paragraphs (+ in its specification, or \\long)`,
  )
}

/** The rest of a group whose opening brace was just read. */
export function readGroup(input: Expander): Tokens {
  const frame = input.engine.top
  const {tokens, index: start, end, args} = frame
  let depth = 1
  let hasArguments = false
  for (let index = start; index < end; index++) {
    const cat = tokens[index] >> 21
    if (cat > Cat.EndOfLine) continue
    if (cat === Cat.Begin) depth++
    else if (cat === Cat.EndOfLine) hasArguments = true
    else if (cat === Cat.End && --depth === 0) {
      frame.index = index + 1
      input.engine.consumed(tokens[index])
      if (hasArguments && args) return substitute(input, tokens, args, start, index)
      return index === start ? EMPTY : withOffsets(tokens.slice(start, index), frame.offsets?.slice(start, index))
    }
  }
  return readGroupAcrossFrames(input.engine)
}

/** Part of a macro's body, with its arguments put in. */
export function substitute(
  input: Expander,
  body: Tokens,
  args: readonly Tokens[],
  start = 0,
  end: number = body.length,
): Tokens {
  if (end === start + 1 && body[start] >> 21 === Cat.EndOfLine) return args[body[start] - ARGUMENT] ?? EMPTY
  const list = new ListBuilder()
  for (let index = start; index < end; index++) {
    const token = body[index]
    if (token >> 21 !== Cat.EndOfLine) list.add(token)
    else {
      const argument = args[token - ARGUMENT] ?? EMPTY
      input.checkSize(list.tokens.length + argument.length)
      input.spend(argument.length)
      list.addAll(argument)
    }
  }
  return list.finish()
}

/** Most arguments are short, so they are gathered here and then copied at their exact size. Reading runs no other code. */
const SHORT = 200
const shortTokens: Token[] = stringTokens(' '.repeat(SHORT))
const shortOffsets: number[] = shortTokens.slice()

function shortList(length: number, typed: boolean): Tokens {
  return length === 0
    ? EMPTY
    : withOffsets(shortTokens.slice(0, length), typed ? shortOffsets.slice(0, length) : undefined)
}

function readGroupAcrossFrames(input: Input): Tokens {
  const opening = input.originOf(OPEN)
  let long: ListBuilder | undefined
  let typed = false
  for (let depth = 1, length = 0; ; length++) {
    const token = input.next(true)
    const cat = token >> 21
    if (cat === Cat.Begin) depth++
    else if (token === END || (cat === Cat.End && --depth === 0)) {
      const tokens = long?.finish() ?? shortList(length, typed)
      if (token === END) return recoverUnclosed(input, tokens, opening)
      input.consumed(token)
      return tokens
    }
    const {offset} = input
    if (length < SHORT) {
      shortTokens[length] = token
      shortOffsets[length] = offset
      typed ||= offset >= 0
      continue
    }
    long ??= new ListBuilder(shortList(length, typed))
    long.add(token, offset)
    input.checkSize(length)
  }
}

/** Takes an argument that never closes to end with its paragraph, and gives back the rest. */
function recoverUnclosed(input: Input, tokens: Tokens, opening: Origin): Tokens {
  input.error('unclosed', `This argument of ${show(input.command)} is never closed; add the missing }`, opening)
  let end = 0
  let environments = 0
  for (let depth = 0, index = 0; index < tokens.length; index++) {
    const token = tokens[index]
    if (token === BEGIN) environments++
    if (token === PAR || (token === END_ENVIRONMENT && environments-- === 0)) break
    depth += token >> 21 === Cat.Begin ? 1 : token >> 21 === Cat.End ? -1 : 0
    if (depth === 0 && environments === 0) end = index + 1
  }
  giveBack(input, slice(tokens, end))
  return slice(tokens, 0, end)
}

/** Returns tokens that were read in vain. Text of the current file is tokenized anew, so its verbatim parts work. */
export function giveBack(input: Input, tokens: Tokens): void {
  const {tokenizer} = input.top
  const start = tokenizer && tokens.offsets && tokenizer.base >= 0 ? tokens.offsets[0] - tokenizer.base : -1
  const inOrder = tokens.offsets?.every((offset, index, all) => index === 0 || offset > all[index - 1])
  if (tokenizer && inOrder && start >= 0 && start < tokenizer.position) {
    input.spend(10 * tokens.length)
    input.top.index = input.top.end = 0
    tokenizer.seek(start, input)
  } else input.push(tokens)
}

export interface Delimited {
  long?: boolean
  /** A token that opens a nested pair, whose delimiter does not end the argument. */
  opener?: Token
  /** Keep braces that hold the whole argument. */
  keepBraces?: boolean
}

/** The common case: only letters and other characters stand before the delimiter, in the current list. */
function takePlainUntil(input: Input, delimiter: Token): Tokens | undefined {
  const frame = input.top
  const {tokens, index: start, end} = frame
  for (
    let index = start;
    index < end && tokens[index] >> 21 >= Cat.Space && tokens[index] >> 21 <= Cat.Other;
    index++
  ) {
    if (tokens[index] !== delimiter) continue
    frame.index = index + 1
    input.consumed(delimiter)
    return withOffsets(tokens.slice(start, index), frame.offsets?.slice(start, index))
  }
  return undefined
}

/** All up to `delimiter` outside braces. If it never comes, that is reported, and the input is left as it was. */
export function readUntil(input: Expander, delimiter: Tokens, options: Delimited = {}): Tokens | undefined {
  const {long = true, opener, keepBraces} = options
  const last = delimiter[delimiter.length - 1]
  const plain = delimiter.length === 1 && opener === undefined ? takePlainUntil(input.engine, last) : undefined
  if (plain) return plain
  const list = new ListBuilder()
  const {tokens} = list
  let depth = 0
  let pairs = 0
  for (;;) {
    const token = input.next(true)
    const cat = token >> 21
    const start = tokens.length + 1 - delimiter.length
    if (token === END || (cat === Cat.End && depth === 0) || (token === PAR && !long && depth === 0 && last !== PAR)) {
      input.back(token)
      const wanted = delimiter.map((part) => (part === SPACE ? 'a space' : show(part))).join('')
      const before = token === PAR ? ' before its paragraph ends' : ''
      input.error('unclosed', `An argument of ${show(input.command)} is not closed${before}; add the missing ${wanted}`)
      giveBack(input.engine, list.finish())
      return undefined
    }
    list.add(token, input.engine.offset)
    if (depth === 0 && token === last && start >= 0 && startsAt(tokens, delimiter, start) && pairs-- === 0) {
      input.engine.consumed(token)
      const argument = slice(list.finish(), 0, start)
      if (!long && argument.includes(PAR)) reportParagraph(input.engine)
      return keepBraces ? argument : unbrace(argument)
    }
    if (cat === Cat.Begin) depth++
    else if (cat === Cat.End) depth--
    else if (depth === 0 && token === opener) pairs++
    input.checkSize(tokens.length)
  }
}

/** An environment's body: all up to the `\end` that matches, which stays in the input. */
export function readBody(input: Expander): Tokens {
  const list = new ListBuilder()
  for (let depth = 0, environments = 0; ; ) {
    const token = input.next(true)
    const cat = token >> 21
    if (cat === Cat.Begin) depth++
    else if (depth === 0 && token === BEGIN) environments++
    const ends = cat === Cat.End ? depth-- === 0 : depth === 0 && token === END_ENVIRONMENT && environments-- === 0
    if (ends || token === END) {
      input.back(token)
      return list.finish()
    }
    list.add(token, input.engine.offset)
    input.checkSize(list.tokens.length)
  }
}
