import {readGroup} from '../arguments.js'
import {assignment, Prefix, readTarget} from '../assignments.js'
import {compileBody, compileParameters} from '../definition.js'
import type {Tex} from '../engine.js'
import {nextSignificant, readExpandedGroup} from '../expansion.js'
import {type Definitions, primitive} from '../library.js'
import {Kind, Macro, type MacroOptions, type Native} from '../meanings.js'
import {show} from '../print.js'
import {ARGUMENT, Cat, csname, EMPTY, END, EQUALS, nameOf, OPEN, SPACE, type Token, type Tokens} from '../tokens.js'

export function arityOf(parameters: Tokens): number {
  let arity = 0
  for (let index = 0; index < parameters.length; index++) if (parameters[index] === ARGUMENT + arity) arity++
  return arity
}

/** Reads a parameter text and a body, as after `\def\name` or `\edef\name`. */
export function readMacro(tex: Tex, name: string, expanded: boolean, options?: MacroOptions): Macro | undefined {
  const text: Token[] = []
  for (let token = tex.next(true); token >> 21 !== Cat.Begin; token = tex.next(true)) {
    if (token === END || token >> 21 === Cat.End) {
      tex.back(token)
      tex.error('bad-definition', `The definition of ${name} has no body; add one in braces`)
      return undefined
    }
    tex.checkSize(text.push(token))
  }
  // A final # makes the body's brace the last delimiter, and leaves a brace after the body.
  const endsInBrace = text.length > 0 && text[text.length - 1] >> 21 === Cat.Parameter
  if (endsInBrace) text[text.length - 1] = OPEN
  const parameters = text.length === 0 ? EMPTY : compileParameters(text, tex, name)
  const arity = arityOf(parameters)
  const body = expanded ? readExpandedGroup(tex, {arity, name}) : compileBody(readGroup(tex), arity, tex, name)
  return new Macro(parameters, endsInBrace ? [...body, OPEN] : body, options)
}

/**
 * Authors add to a macro by expanding it into its own new body: `\expandafter\def\expandafter\quote\expandafter{\quote…}`.
 * A native command does not expand, so the body gets its old meaning under another name.
 */
function keepingNative(tex: Tex, target: Token, macro: Macro): Macro {
  if (tex.notExpanded !== target || macro.body[0] !== target) return macro
  tex.notExpanded = undefined
  const old = tex.meaning(target)
  if (old.kind !== Kind.Command || !old.builtin || !tex.isDefined(target)) return macro
  const kept = csname(`${nameOf(target)} built in`)
  tex.define(kept, old, true)
  return new Macro(macro.parameters, [kept, ...macro.body.slice(1)], macro)
}

function definer(expanded: boolean, alwaysGlobal: boolean): Native {
  return assignment((tex, global, prefixes) => {
    const target = readTarget(tex)
    const options = {long: (prefixes & Prefix.Long) !== 0, protected: (prefixes & Prefix.Protected) !== 0}
    const macro = target === undefined ? undefined : readMacro(tex, show(target), expanded, options)
    if (target !== undefined && macro) tex.define(target, keepingNative(tex, target, macro), global || alwaysGlobal)
  })
}

function prefix(flag: number): Native {
  return primitive((tex, word) => {
    const prefixes = tex.prefixes | flag
    tex.prefixes = 0
    const token = nextSignificant(tex)
    const meaning = tex.meaning(token)
    if (meaning.kind === Kind.Command) {
      tex.prefixes = prefixes
      tex.perform(token, meaning)
      tex.prefixes = 0
      return
    }
    tex.back(token)
    if (meaning.kind === Kind.Undefined) return
    tex.error('misplaced', `${show(word)} must come before a definition or an assignment`)
  })
}

function letter(alwaysGlobal: boolean): Native {
  return assignment((tex, global) => {
    const target = readTarget(tex)
    if (target === undefined) return
    let token = tex.nextNonSpace()
    if (token === EQUALS) {
      token = tex.next()
      if (token === SPACE) token = tex.next()
    }
    if (token === END)
      tex.error('missing-argument', `\\let${show(target)} must be followed by the meaning that it is to have`)
    else tex.define(target, tex.meaning(token), global || alwaysGlobal)
  })
}

export const definitionPrimitives: Definitions = {
  def: definer(false, false),
  gdef: definer(false, true),
  edef: definer(true, false),
  xdef: definer(true, true),
  global: prefix(Prefix.Global),
  long: prefix(Prefix.Long),
  protected: prefix(Prefix.Protected),
  outer: prefix(0),
  let: letter(false),
  glet: letter(true),
  futurelet: assignment((tex, global) => {
    const target = readTarget(tex)
    if (target === undefined) return
    const token = tex.next()
    if (token === END) return
    const first = tex.single(token)
    const second = tex.peek()
    tex.define(target, second === END ? tex.lookup('relax') : tex.meaning(second), global)
    tex.push(first)
  }),
  afterassignment: primitive((tex) => {
    const token = tex.next()
    if (token !== END) tex.afterAssignment = token
  }),
}
