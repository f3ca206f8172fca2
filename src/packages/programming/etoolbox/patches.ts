// `\patchcmd` and the like, and xpatch's forms of them, which look behind robust commands and optional arguments.

import {addToCommand, patchable} from '../../../latex/hooks/patching.js'
import {ignored} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {readArgument} from '../../../tex/arguments.js'
import {compileBody} from '../../../tex/definition.js'
import type {Definitions} from '../../../tex/library.js'
import {concat, slice, startsAt} from '../../../tex/lists.js'
import {Kind, Macro, type Native} from '../../../tex/meanings.js'
import {show, toSource} from '../../../tex/print.js'
import {Cat, CONTROL, catOf, codeOf, other, type Token, type Tokens} from '../../../tex/tokens.js'
import {hasPartialPackage, lacksPackage} from '../../../xparse/policy.js'
import {robustBranching} from '../branches.js'
import {readCommand} from './targets.js'

/** The real package reads both texts anew, so `@` is the same whether or not it was a letter. */
const comparable = (tokens: Tokens): Tokens =>
  tokens.map((token) => (catOf(token) === Cat.Letter && codeOf(token) === 64 ? other('@') : token))

function find(doc: Document, macro: Macro, search: Tokens): {start: number; end: number} | undefined {
  const pattern = compileBody(search, macro.arity)
  doc.spend(macro.length * (pattern.length + 1))
  const [body, wanted] = [macro.body, pattern].map(comparable)
  const start = wanted.length > 0 ? body.findIndex((_, index) => startsAt(body, wanted, index)) : 0
  return start < 0 ? undefined : {start, end: start + pattern.length}
}

function setPrefixes(doc: Document, command: Token, prefixes: string): void {
  const old = doc.meaning(command)
  if (old.kind !== Kind.Macro) return
  const options = {call: old.call, long: prefixes.includes('\\long'), protected: prefixes.includes('\\protected')}
  doc.define(command, new Macro(old.parameters, old.body, options))
}

/** Authors patch this of algorithmicx to draw rules beside blocks, or to close the gap that a hidden `end` leaves. */
const ONLY_INDENTS = /^\\ALG@doentity/

/** Our code for a command is not LaTeX's, in which the author found the commands that they look for, so it is no failure. */
function excuseBuiltin(doc: Document, command: Token): boolean {
  const meaning = doc.meaning(command)
  const isInternal =
    (doc.get(lacksPackage) || doc.get(hasPartialPackage) || doc.engine.isOwnedElsewhere(command)) &&
    show(command).includes('@')
  const isBuiltin = doc.isDefined(command) ? 'builtin' in meaning && meaning.builtin : isInternal
  if (isBuiltin && !ONLY_INDENTS.test(show(command)))
    doc.report('info', 'unsupported', `${show(command)} is built in, so this patch changes nothing`)
  return isBuiltin
}

function patcher(deep: boolean): Native {
  return robustBranching('o', (doc, prefixes) => {
    const command = readCommand(doc, false)
    const [search, replacement] = [readArgument(doc), readArgument(doc)]
    const target = patchable(doc, command, deep)
    const found = target && find(doc, target.macro, search)
    if (!target || !found) return search.some((token) => token >= CONTROL) && excuseBuiltin(doc, command)
    const {body, arity} = target.macro
    target.replace(concat(slice(body, 0, found.start), compileBody(replacement, arity), slice(body, found.end)))
    if (prefixes) setPrefixes(doc, command, toSource(prefixes))
    return true
  })
}

function adder(side: 'before' | 'after', deep: boolean): Native {
  return robustBranching('', (doc) => {
    const command = readCommand(doc, false)
    const text = readArgument(doc)
    return addToCommand(doc, command, {side, deep, body: (arity) => (arity > 0 ? compileBody(text, arity) : text)})
  })
}

export const patches = (): Definitions => ({
  patchcmd: patcher(false),
  pretocmd: adder('before', false),
  apptocmd: adder('after', false),
  ifpatchable: robustBranching('s', (doc, anywhere) => {
    const target = patchable(doc, readCommand(doc, false), false)
    const search = anywhere ? [] : readArgument(doc)
    return target !== undefined && find(doc, target.macro, search) !== undefined
  }),
})

/** biblatex's macros and formats are native here, so patching one fails. */
function biblatexPatches(): Definitions {
  const table: Record<string, Native> = {}
  for (const kind of 'bibmacro bibdriver fieldformat nameformat listformat indexfieldformat indexnameformat indexlistformat'.split(
    ' ',
  )) {
    table[`xpatch${kind}`] = robustBranching('o m m m', () => false)
    for (const verb of ['preto', 'appto']) table[`x${verb}${kind}`] = robustBranching('o m m', () => false)
  }
  return table
}

export const xpatch: Package = {
  support: 'partial',
  requires: ['etoolbox'],
  definitions: () => ({
    xpatchcmd: patcher(true),
    xpretocmd: adder('before', true),
    xapptocmd: adder('after', true),
    ...biblatexPatches(),
    ...ignored({m: 'xshowcmd'}),
  }),
}
