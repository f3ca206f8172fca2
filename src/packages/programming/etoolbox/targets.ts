// Most of etoolbox's commands come in two forms: one takes a command, the other its name.
import type {Document} from '../../../latex/runtime/document.js'
import {readArgument} from '../../../tex/arguments.js'
import {Prefix} from '../../../tex/assignments.js'
import {expandName} from '../../../tex/expansion.js'
import {trim} from '../../../tex/lists.js'
import {csname, isDefinable, RELAX, type Token} from '../../../tex/tokens.js'
import {commandIn} from '../../../xparse/definers.js'

export function readCommand(doc: Document, byName: boolean): Token {
  const argument = readArgument(doc)
  return byName ? csname(expandName(doc, argument)) : (trim(argument)[0] ?? RELAX)
}

/** As `readCommand`, for what is to be defined. */
export function readDefinable(doc: Document, byName: boolean): Token | undefined {
  const token = readCommand(doc, byName)
  return isDefinable(token) ? token : commandIn(doc, [token])
}

/** Whether `\global` came before the running command. */
export function takeGlobal(doc: Document): boolean {
  const {prefixes} = doc.engine
  doc.engine.prefixes = 0
  return (prefixes & Prefix.Global) !== 0
}
