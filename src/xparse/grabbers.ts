// Reading the arguments of a specification from the input.

import {readArgument, readBody, readUntil, reportParagraph} from '../tex/arguments.js'
import type {Tex} from '../tex/engine.js'
import type {Expander} from '../tex/expander.js'
import {resolveCharacter} from '../tex/expansion.js'
import {trim, unbrace} from '../tex/lists.js'
import {show} from '../tex/print.js'
import {Cat, CONTROL, character, codeOf, OPEN, PAR, SPACE, type Token, type Tokens} from '../tex/tokens.js'
import type {ArgumentType, Specification} from './specification.js'
import {FALSE, TRUE} from './values.js'
import {isNextInRawText, readVerbatim, readVerbatimBody} from './verbatim.js'

const BRACE: Tokens = [OPEN]

export interface Grabbed {
  /** Undefined for one that was not given. */
  args: Array<Tokens | undefined>
  /** The exact text of verbatim arguments, by their place. */
  texts?: Array<string | undefined>
}

/**
 * Takes the next token if it is among the first `count` of `wanted`, and returns its place there. Otherwise the input is left as it was,
 * spaces included, and it returns -1.
 */
function takeOneOf(tex: Tex, wanted: Tokens, count: number, tight: boolean): number {
  let spaces: Tokens | undefined
  let token = tex.next()
  for (; token === SPACE && !tight; token = tex.next()) spaces ??= tex.single(token)
  for (let index = 0; index < count; index++) {
    if (!matches(tex, token, wanted[index])) continue
    tex.consumed(token)
    return index
  }
  tex.back(token)
  if (spaces) tex.push(spaces)
  return -1
}

/** A character matches what was `\let` to it; a control sequence matches only itself. */
function matches(tex: Tex, token: Token, wanted: Token): boolean {
  if (token === wanted || wanted >= CONTROL) return token === wanted
  // A language package may have made the character active since the command was defined.
  return token >= CONTROL ? resolveCharacter(tex, token) === wanted : token === character(Cat.Active, codeOf(wanted))
}

/** Takes `wanted` if it comes next, after spaces unless `tight`. */
export function takeToken(tex: Expander, wanted: Token, tight = false): boolean {
  return takeOneOf(tex.engine, [wanted], 1, tight) === 0
}

function grabDelimited(tex: Tex, type: ArgumentType): Tokens | undefined {
  const open = type.tokens[0]
  const close = type.tokens[1]
  const possible = !type.beforeVerbatim || isNextInRawText(tex, open, type.tight)
  if (possible && takeOneOf(tex, type.tokens, 1, type.tight) === 0) {
    const keepBraces = type.optional && type.processors.some((processor) => 'key' in processor)
    return readUntil(tex, [close], {long: type.long, opener: open === close ? undefined : open, keepBraces})
  }
  if (!type.optional)
    tex.error('missing-argument', `${show(tex.command)} needs an argument in ${show(open)}…${show(close)} here`)
  return undefined
}

function grabEmbellishments(tex: Tex, type: ArgumentType): Array<Tokens | undefined> {
  const found: Array<Tokens | undefined> = type.tokens.map(() => undefined)
  for (;;) {
    const left = type.tokens.filter((_, index) => !found[index])
    const taken = takeOneOf(tex, left, left.length, type.tight)
    if (taken < 0) return found
    found[type.tokens.indexOf(left[taken])] = readArgument(tex, type.long)
  }
}

function grabGroup(tex: Tex, type: ArgumentType): Tokens | undefined {
  if (takeOneOf(tex, BRACE, 1, type.tight) < 0) return undefined
  tex.back(tex.top.tokens[tex.top.index - 1])
  return readArgument(tex, type.long)
}

function grabUntilBrace(tex: Tex, type: ArgumentType): Tokens | undefined {
  const argument = readUntil(tex, BRACE, {long: type.long})
  if (argument) tex.back(OPEN)
  return argument
}

function grabBody(tex: Tex, type: ArgumentType): Tokens {
  const body = unbrace(readBody(tex))
  if (!type.long && body.includes(PAR)) reportParagraph(tex)
  return type.tight ? body : trim(body)
}

export function grabArguments(tex: Expander, {types, arguments: all}: Specification): Grabbed {
  const args: Grabbed['args'] = new Array(all.length)
  const grabbed: Grabbed = {args, texts: undefined}
  let count = 0
  for (const type of types) {
    switch (type.form) {
      case 'mandatory':
        args[count++] = readArgument(tex, type.long)
        break
      case 'delimited':
        args[count++] = grabDelimited(tex.engine, type)
        break
      case 'token':
        args[count++] = takeOneOf(tex.engine, type.tokens, 1, type.tight) === 0 ? TRUE : FALSE
        break
      case 'embellishments':
        for (const found of grabEmbellishments(tex.engine, type)) args[count++] = found
        break
      case 'group':
        args[count++] = grabGroup(tex.engine, type)
        break
      case 'until':
        args[count++] = readUntil(tex, type.tokens, {long: type.long})
        break
      case 'untilBrace':
        args[count++] = grabUntilBrace(tex.engine, type)
        break
      case 'body':
        args[count++] = grabBody(tex.engine, type)
        break
      default: {
        const verbatim =
          type.form === 'verbatim' ? readVerbatim(tex.engine, type.long) : readVerbatimBody(tex.engine, type.tight)
        grabbed.texts ??= []
        grabbed.texts[count] = verbatim?.text
        args[count++] = verbatim?.tokens
      }
    }
  }
  return grabbed
}
