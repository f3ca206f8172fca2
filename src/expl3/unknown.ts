// A function that nothing defines still tells its arguments by its signature, so they need not spill into the text.

import {readArgument} from '../tex/arguments.js'
import type {Expander} from '../tex/expander.js'
import {expandable} from '../tex/library.js'
import {UNDEFINED} from '../tex/meanings.js'
import {EMPTY, nameOf, type Token} from '../tex/tokens.js'
import {FALSE_BOOL, readParameterText} from './functions.js'

/**
 * Gives an undefined expl3 function a meaning for its next use alone: it drops its arguments, and as a test it is
 * false. Returns false for any other name.
 */
export function standIn(tex: Expander, token: Token): boolean {
  const [, stem, letters] = /^([a-zA-Z_@]*_[a-zA-Z_@]*):([NncVvoexfTFp]*)w*$/.exec(nameOf(token)) ?? []
  if (stem === undefined) return false
  const drop = (): void => {
    tex.define(token, UNDEFINED)
    let result = stem.endsWith('_p') ? FALSE_BOOL : EMPTY
    for (const letter of letters) {
      const argument = letter === 'p' ? readParameterText(tex.engine) : readArgument(tex)
      if (letter === 'F') result = argument
    }
    tex.push(result)
  }
  tex.define(token, expandable(drop))
  return true
}
