// Names that nothing defines. Most belong to a package that we lack, so each is one warning and its text stays.

import {skipLuaPrimitive} from '../../expl3/system/programs.js'
import {standIn} from '../../expl3/unknown.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {braced, indexOf} from '../../tex/lists.js'
import {branchOn} from '../../tex/primitives/conditionals.js'
import {show} from '../../tex/print.js'
import type {Origin} from '../../tex/sources.js'
import {Cat, catOf, cs, DOLLAR, nameOf, other, type Token} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'
import {takeToken} from '../../xparse/grabbers.js'
import {hasPartialPackage, inPackage, lacksPackage} from '../../xparse/policy.js'
import type {Document} from './document.js'
import {autoload} from './loading.js'

/** Whether two names differ by at most `limit` wrong, missing, extra or swapped letters. */
function isNear(a: string, b: string, limit: number): boolean {
  if (Math.abs(a.length - b.length) > limit) return false
  let same = 0
  while (same < a.length && a[same] === b[same]) same++
  if (same === a.length || same === b.length) return true
  if (limit === 0) return false
  const near = (skipA: number, skipB: number): boolean =>
    isNear(a.slice(same + skipA), b.slice(same + skipB), limit - 1)
  return near(1, 1) || near(1, 0) || near(0, 1) || (a[same] === b[same + 1] && a[same + 1] === b[same] && near(2, 2))
}

function nearestName(doc: Document, name: string, accept: (name: string) => boolean = () => true): string | undefined {
  if (name.length < 3 || name.length > 60 || doc.engine.messages.list.length >= doc.engine.limits.messages)
    return undefined
  // Sorted, since names come in the order in which the process met them, in earlier documents too.
  const candidates = [...[...doc.engine.definedNames()].sort(), ...doc.engine.options.library.names()]
  doc.spend(10 * candidates.length)
  for (const limit of name.length > 6 ? [1, 2] : [1]) {
    const fits = (known: string): boolean =>
      known !== name && known.includes('@') === name.includes('@') && isNear(name, known, limit)
    const found = candidates.find((known) => fits(known) && doc.isDefined(known) && accept(known))
    if (found) return found
  }
  return undefined
}

export function warnUnknown(doc: Document, token: Token): void {
  if (!doc.engine.messages.isFirst(`command ${token}`)) return
  const nearest = nearestName(doc, nameOf(token))
  const hint = nearest ? `did you mean \\${nearest}?` : 'define it, or load the package that does'
  doc.warn('unknown-command', `${show(token)} is not defined; ${hint}`, doc.engine.originOf(token))
}

const inUnknownEnvironment = variable(false)
/** The source of the last unknown command with what look like its arguments. */
const unknownCall = state(() => ({start: 0, end: 0}))
const MAX_ARGUMENTS_LENGTH = 2000

export function isInUnknown(doc: Document, {start}: Origin): boolean {
  const call = doc.state(unknownCall)
  return doc.get(inUnknownEnvironment) || (start >= call.start && start < call.end)
}

/** The arguments are only looked at, in the source: they may be verbatim, or no arguments at all. */
function noteUnknownCall(doc: Document): void {
  const {start, end} = doc.origin
  if (isInUnknown(doc, doc.origin)) return
  const {text, base} = doc.engine.sources.at(start)
  let index = end - base
  const last = Math.min(text.length, index + MAX_ARGUMENTS_LENGTH)
  for (let depth = 0; index < last && (depth > 0 || '*[{'.includes(text[index])); index++) {
    if (text[index] === '\\') index++
    else depth += '[{'.includes(text[index]) ? 1 : ']}'.includes(text[index]) ? -1 : 0
  }
  doc.spend(index + base - end)
  Object.assign(doc.state(unknownCall), {start, end: index + base})
}

export function warnUnknownEnvironment(doc: Document, name: string): void {
  doc.set(inUnknownEnvironment, true)
  if (!doc.engine.messages.isFirst(`environment ${name}`)) return
  const nearest = nearestName(doc, name, (known) => doc.isDefined(`end${known}`))
  doc.warn(
    'unknown-environment',
    `The environment ${name} is not defined; ${nearest ? `did you mean ${nearest}?` : 'its content is kept'}`,
  )
}

/** After an unknown command in math: an argument that starts a formula of its own can only be text. */
export function boxTextArgument(doc: Document): void {
  if (catOf(doc.peek()) !== Cat.Begin) return
  const argument = readArgument(doc)
  const isText = [DOLLAR, cs('(')].some((opener) => indexOf(argument, opener) >= 0)
  doc.push(isText ? code`\mbox{${argument}}` : braced(argument))
}

const STAR = other('*')

function skipArguments(doc: Document): void {
  takeToken(doc, STAR, true)
  for (let more = true; more; ) more = readArguments(doc, '+o +g').some(Boolean)
}

/** Taken for a switch, a name such as `\ifdir` with no `\fi` to come would hide all the rest of the file. */
function looksLikeSwitch(doc: Document, token: Token): boolean {
  if (!/^if[a-zA-Z@]+$/.test(nameOf(token))) return false
  const {offset} = doc.engine
  if (catOf(doc.peek()) === Cat.Begin) return false
  if (offset < 0) return true
  const {text, base} = doc.engine.sources.at(offset)
  const closer = /\\(?:fi|repeat)(?![a-zA-Z])/g
  closer.lastIndex = offset - base
  const found = closer.test(text)
  doc.spend(((found ? closer.lastIndex : text.length) - (offset - base)) >> 4)
  return found
}

/** An unknown command that sets a document up may be a part that we lack of a package, and define other names. */
function noteLack(doc: Document): void {
  if (doc.phase === 'preamble' && (doc.get(hasPartialPackage) || doc.get(inPackage))) doc.set(lacksPackage, true, true)
}

export function executeUnknown(doc: Document, token: Token): void {
  if (skipLuaPrimitive(doc, token)) return
  const {origin, math} = doc
  const read = doc.engine.single(token)
  if (autoload(doc, token)) return doc.push(read)
  if (standIn(doc, token)) {
    warnUnknown(doc, token)
    noteLack(doc)
    return doc.push(read)
  }
  const isSwitch = looksLikeSwitch(doc, token)
  if (math && !isSwitch) return math.unknown(token)
  warnUnknown(doc, token)
  doc.origin = origin
  noteLack(doc)
  // A switch that nothing has set is off, and its \else and \fi are no mistake.
  if (isSwitch) branchOn(doc, () => false)
  else if (doc.phase === 'preamble') skipArguments(doc)
  else noteUnknownCall(doc)
}
