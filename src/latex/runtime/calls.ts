// The nodes for calls of the author's definitions.

import type {Position} from 'unist'
import type {CallRecord} from '../../tex/engine.js'
import {Kind} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import type {Source} from '../../tex/sources.js'
import {csname, type Tokens, widthOf} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Argument, Call, Theorem} from '../../tree/nodes.js'
import {DocumentCommand} from '../../xparse/definers.js'
import {hasCounter} from './counters.js'
import type {Document} from './document.js'
import {codeHolder} from './newcommand.js'
import {keepAsCode} from './verbatim-bodies.js'

/** Is told of each call before its code runs, so that its arguments can be typeset for a handler. */
export interface CallWatcher {
  hasHandler(environment: string): boolean
  called(doc: Document, node: Call | Theorem, args: readonly Tokens[]): void
}

export const callWatcher = variable<CallWatcher>({hasHandler: () => false, called() {}})

/** The environment that `\begin` opened, until a call takes it as its own. */
export const unclaimed = variable<{name?: string}>({})

/** The name for an environment's node, unless its code was called without `\begin`. */
export function claimEnvironment(doc: Document): string | undefined {
  const pending = doc.get(unclaimed)
  const {name} = pending
  pending.name = undefined
  return name
}

/** Where the author typed an argument, if that is in the call's own file. */
function typedPlace(source: Source, tokens: Tokens): Position | undefined {
  const {offsets, length} = tokens
  if (!offsets || length === 0) return undefined
  const start = offsets[0]
  const last = offsets[length - 1]
  if (!source.holds(start) || !source.holds(last) || last < start) return undefined
  return {start: source.point(start), end: source.point(last + widthOf(tokens[length - 1]))}
}

function sizeOf({args}: CallRecord): number {
  let size = 100
  for (let index = 0; index < args.length; index++) size += 20 + args[index].length
  return size
}

/** A node without children for a call that was just read. */
export function callNode(doc: Document, call: CallRecord, name: string): Call {
  const source = doc.engine.sources.at(doc.origin.start)
  const args: Argument[] = new Array(call.args.length)
  for (let index = 0; index < args.length; index++) {
    const known = call.values?.[index]
    const value = known === undefined ? toSource(call.args[index]) : known
    const spec = call.info.specs[index]
    const given = call.given?.[index] ?? true
    const position = given ? typedPlace(source, (call.typed ?? call.args)[index]) : undefined
    args[index] = position ? {spec, given, value, position} : {spec, given, value}
  }
  doc.grow(sizeOf(call))
  const type = call.info.environment ? 'environment' : 'command'
  return doc.placed<Call>({type, name, arguments: args, block: false, children: [], position: undefined})
}

/** Plain text is made from an argument of `\texorpdfstring`. Paragraphs and marks are placed by what they hold. */
function needsDetails({engine}: Document, call: CallRecord, name: string): boolean {
  if (!engine.omitsDetails || call.info.environment || name === 'texorpdfstring') return true
  return !engine.builder.inParagraph || engine.marks.length > 0
}

function bareCommand(doc: Document, call: CallRecord, name: string): Call {
  doc.grow(sizeOf(call))
  return {type: 'command', name, arguments: [], block: false, children: [], position: undefined}
}

/** Gives a theorem or a proof its optional argument. */
export function recordNote(doc: Document, node: Theorem, note: Tokens | undefined): void {
  if (note) {
    const position = typedPlace(doc.engine.sources.at(doc.origin.start), note)
    node.arguments = [{spec: 'o', given: true, value: toSource(note), ...(position && {position})}]
  }
  doc.get(callWatcher).called(doc, node, note ? [note] : [])
}

/** A built-in environment leaves no call in the tree, unless a handler waits for one. A theorem is its own call. */
export function startBuiltinCall(doc: Document, name: string): void {
  if (!doc.get(callWatcher).hasHandler(name) || name === 'document' || doc.math || !doc.engine.admitCall()) return
  const meaning = doc.meaning(codeHolder(doc, csname(name)))
  const isRecorded =
    meaning.kind === Kind.Macro ? meaning.call : 'data' in meaning && meaning.data instanceof DocumentCommand
  if (isRecorded || doc.engine.options.siteTokens.has(csname(name))) return
  if (name === 'proof' || doc.isDefined(`@theoremname@${name}`)) return
  startEnvironment(doc, doc.placed({type: 'environment', name, arguments: [], block: false, children: []}), [])
}

function startEnvironment(doc: Document, node: Call, args: readonly Tokens[]): void {
  doc.get(callWatcher).called(doc, node, args)
  const open = doc.engine.builder.startCall(node)
  keepAsCode(doc, node)
  doc.beforeGroupEnd(() => {
    doc.engine.extend(node)
    doc.engine.builder.endCall(open)
  })
}

const LABEL_HOOK = /^(?:makelabel|descriptionlabel|qedsymbol|label(?:item|enum)[iv]+)$/
const NAME_HOOK =
  /^(?:abstract|appendix|bib|chapter|contents|(?:list)?(?:figure|table)|index|part|proof|ref|.+autoref)name$/

/** A name that authors define for LaTeX to use is a call of theirs only where they type it. */
function isHookInUse(doc: Document, name: string): boolean {
  if (!doc.origin.parent) return false
  return LABEL_HOOK.test(name) || NAME_HOOK.test(name) || (name.startsWith('the') && hasCounter(doc, name.slice(3)))
}

export function startCall(doc: Document, call: CallRecord): (() => void) | undefined {
  const {builder} = doc.engine
  const name = call.info.environment ? claimEnvironment(doc) : call.name
  if (
    name === undefined ||
    doc.math ||
    (!call.info.environment && isHookInUse(doc, name)) ||
    (doc.phase === 'preamble' && builder.containers.length === 1) ||
    !doc.engine.admitCall()
  ) {
    return undefined
  }
  // The code of a robust command, or of one with an optional argument, is in a macro with a longer name.
  const typed =
    name.length > 1 && (name[0] === '\\' || name.endsWith(' ')) ? name.replace(/^\\(?=.)|(?<=.) $/g, '') : name
  const node = (needsDetails(doc, call, typed) ? callNode : bareCommand)(doc, call, typed)
  if (node.type === 'environment') return void startEnvironment(doc, node, call.args)
  doc.get(callWatcher).called(doc, node, call.args)
  const open = builder.startCall(node)
  return () => builder.endCall(open)
}
