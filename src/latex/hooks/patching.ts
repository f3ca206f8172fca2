// Changing a command's code in place, for command hooks, etoolbox and xpatch.

import {substitute} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {braced, concat, join} from '../../tex/lists.js'
import {Kind, Macro, Native} from '../../tex/meanings.js'
import {Cat, catOf, EMPTY, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {BuiltinCommand, builtinSpecification} from '../../xparse/builtin.js'
import {DocumentCommand, documentCommand, documentCommandOf} from '../../xparse/definers.js'
import {grabArguments} from '../../xparse/grabbers.js'
import {FALSE, isNoValue} from '../../xparse/values.js'
import type {Document, Engine} from '../runtime/document.js'
import {codeHolder} from '../runtime/newcommand.js'

export interface Patchable {
  macro: Macro
  replace(body: Tokens, global?: boolean): void
}

/** A command's code in TeX, if it has any. `deep` looks behind robust commands, optional arguments and xparse. */
export function patchable(doc: Document, command: Token, deep: boolean): Patchable | undefined {
  const holder = deep ? codeHolder(doc, command) : command
  const meaning = doc.meaning(holder)
  const defined = deep ? documentCommandOf(meaning) : undefined
  const macro = defined?.code ?? meaning
  if (macro.kind !== Kind.Macro) return undefined
  const replace = (body: Tokens, global?: boolean): void => {
    doc.spend(5 * body.length)
    const changed = new Macro(macro.parameters, body.slice(), macro)
    if (!defined) return doc.define(holder, changed, global)
    const {text, signature, expandable, key} = defined
    doc.define(
      holder,
      documentCommand(new DocumentCommand(text, signature, changed, expandable, key), nameOf(holder)),
      global,
    )
  }
  return {macro, replace}
}

/** The specification of a native command whose arguments can be read and then given to it again. */
function plainSpecification(native: Native): string | undefined {
  const spec = native.data instanceof BuiltinCommand ? native.data.spec : undefined
  return spec?.split(' ').every((type) => /^[+!]*(?:[smo]|O\{.*\})?$/.test(type)) ? spec : undefined
}

/** Reads a call's arguments, and gives their values and the text that passes them on. */
function takeArguments(doc: Document, spec: string): {values: Tokens[]; typed: Tokens} {
  const specification = builtinSpecification(spec)
  const values: Tokens[] = []
  const typed = grabArguments(doc, specification).args.map((value, index) => {
    const {letter} = specification.arguments[index]
    if (letter === 's') return value === FALSE || !value ? EMPTY : code`*`
    const given = value && !isNoValue(value) ? value : undefined
    values.push(given ?? EMPTY)
    return letter === 'm' ? braced(given ?? EMPTY) : given ? code`[{${given}}]` : EMPTY
  })
  return {values, typed: join(typed)}
}

function wrapNative(native: Native, before: Tokens, after: Tokens): Native | undefined {
  const needsArguments = after.length > 0 || before.some((token) => catOf(token) === Cat.EndOfLine)
  const spec = needsArguments ? plainSpecification(native) : ''
  if (spec === undefined || native.quantity || native.branch) return undefined
  const run: Native['run'] = (tex, token) => {
    const {values, typed} = takeArguments(tex as Engine, spec)
    const original = (): void => {
      tex.command = token
      native.run(tex, token)
    }
    const call = native.kind === Kind.Command ? tex.later(original) : tex.laterExpanded(original)
    tex.push(concat(substitute(tex, before, values), call, typed, substitute(tex, after, values)))
  }
  return new Native(native.kind, run, {
    protected: native.protected,
    data: native.data instanceof BuiltinCommand ? native.data : undefined,
  })
}

export interface Addition {
  side: 'before' | 'after'
  /** The code to add, as the body of a macro with so many arguments. */
  body(arity: number): Tokens
  deep?: boolean
  global?: boolean
}

/** Adds code at the start or the end of a command, built in or not. False if that cannot be done. */
export function addToCommand(doc: Document, command: Token, {side, body, deep = false, global}: Addition): boolean {
  const meaning = doc.meaning(command)
  const target = patchable(doc, command, deep || documentCommandOf(meaning) !== undefined)
  if (target) {
    const [old, added] = [target.macro.body, body(target.macro.arity)]
    target.replace(side === 'before' ? concat(added, old) : concat(old, added), global)
    return true
  }
  if (!(meaning instanceof Native) || !doc.isDefined(command)) return false
  const added = body(
    plainSpecification(meaning)
      ?.replace(/\{.*?\}/g, '')
      .match(/[moO]/g)?.length ?? 0,
  )
  const wrapped = side === 'before' ? wrapNative(meaning, added, EMPTY) : wrapNative(meaning, EMPTY, added)
  if (wrapped) doc.define(command, wrapped, global)
  return wrapped !== undefined
}
