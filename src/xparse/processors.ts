// Argument processors, and the conversion to keys that `=` asks for.

import {readArgument} from '../tex/arguments.js'
import {code} from '../tex/code.js'
import type {Tex} from '../tex/engine.js'
import {resolveCharacter} from '../tex/expansion.js'
import {evaluateInt} from '../tex/expressions.js'
import {type Definitions, expandable, macro, primitive} from '../tex/library.js'
import {braced, concat, isBlank, isGroup, items, join, skipItem, slice, split, trim, unbrace} from '../tex/lists.js'
import {holding, Kind, type Native} from '../tex/meanings.js'
import {show, toSource} from '../tex/print.js'
import {Cat, COMMA, CONTROL, catOf, character, codeOf, cs, EMPTY, EQUALS, type Tokens} from '../tex/tokens.js'
import {booleanValue} from './tests.js'
import {FALSE, NO_VALUE, TRUE} from './values.js'

const PROCESSED = cs('ProcessedArgument')

export interface Processed {
  tokens: Tokens
  /** The pieces, after a processor that splits. */
  pieces?: Tokens[]
}

/** The last list that a built-in processor gave. Beside `\ProcessedArgument`, it keeps the positions and the pieces. */
const results = new WeakMap<object, Processed>()

function processor(process: (tex: Tex) => Processed): Native {
  return primitive((tex) => {
    const processed = process(tex)
    const meaning = holding(processed.tokens)
    results.set(meaning, processed)
    tex.define(PROCESSED, meaning)
  })
}

export function runProcessor(tex: Tex, processorCode: Tokens, argument: Tokens): Processed {
  tex.define(PROCESSED, holding(argument))
  tex.runUnrecorded(concat(processorCode, braced(argument)))
  const meaning = tex.meaning(PROCESSED)
  return results.get(meaning) ?? {tokens: meaning.kind === Kind.Macro ? meaning.body : [PROCESSED]}
}

function splitAt(given: Tokens, list: Tokens): Tokens[] {
  // Spaces round a single character are no part of the separator.
  const bare = trim(given)
  const separator = bare.length === 1 && bare[0] < CONTROL ? bare : given
  // A language package may have made the separator active since the command was defined.
  const [first] = separator
  const activeForm = separator.length === 1 && first < CONTROL ? character(Cat.Active, codeOf(first)) : -1
  const plain = list.includes(activeForm) ? list.map((token) => (token === activeForm ? first : token)) : list
  return separator.length === 0 ? items(plain) : split(plain, separator).map((piece) => unbrace(trim(piece)))
}

function asList(pieces: Tokens[]): Processed {
  return {tokens: join(pieces.map(braced)), pieces}
}

const [OPEN_MATH, CLOSE_MATH] = [cs('('), cs(')')]

function hasTopLevelEquals(tex: Tex, tokens: Tokens): boolean {
  let inMath = false
  for (let index = 0; index < tokens.length; index = skipItem(tokens, index)) {
    const token = tokens[index]
    if (catOf(resolveCharacter(tex, token)) === Cat.Math || token === (inMath ? CLOSE_MATH : OPEN_MATH))
      inMath = !inMath
    else if (!inMath && token < CONTROL && codeOf(token) === codeOf(EQUALS)) return true
  }
  return false
}

/** An argument that is not already a list of keys becomes the value of `key`. */
export function toKeyValues(tex: Tex, key: Tokens, argument: Tokens): Tokens {
  const trimmed = trim(argument)
  if (isBlank(trimmed)) return EMPTY
  if (isGroup(trimmed)) return code`${key}=${trimmed}`
  const afterEquals = trimmed[0] === EQUALS ? trim(slice(trimmed, 1)) : EMPTY
  if (afterEquals[0] === COMMA) return slice(afterEquals, 1)
  return hasTopLevelEquals(tex, argument) ? argument : code`${key}={${argument}}`
}

export const processors: Definitions = {
  ProcessedArgument: macro(''),
  TrimSpaces: processor((tex) => ({tokens: trim(readArgument(tex))})),
  ReverseBoolean: processor((tex) => ({tokens: booleanValue(tex, readArgument(tex)) ? FALSE : TRUE})),
  SplitList: processor((tex) => asList(splitAt(readArgument(tex), readArgument(tex)))),
  SplitArgument: processor((tex) => {
    const count = Math.max(0, evaluateInt(tex, readArgument(tex))) + 1
    const separator = readArgument(tex)
    const pieces = splitAt(separator, readArgument(tex))
    if (pieces.length > count) {
      const owner = show(tex.origin.command)
      tex.error(
        'bad-argument',
        `This argument of ${owner} has ${pieces.length} parts split by "${toSource(separator)}", but at most ${count} are allowed; put braces around a part that holds one`,
      )
    }
    tex.checkSize(3 * count)
    return asList(Array.from({length: count}, (_, index) => pieces[index] ?? NO_VALUE))
  }),
  ProcessList: expandable((tex) => {
    const list = items(readArgument(tex))
    const action = readArgument(tex)
    tex.checkSize(list.length * action.length)
    tex.push(join(list.flatMap((item) => [action, braced(item)])))
  }),
}
