// Counters, kept as LaTeX keeps them: the register `\c@name`, the macros `\thename` and `\p@name`, and in `\cl@name` the
// counters that it resets.

import {register} from '../../tex/assignments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import type {Definition} from '../../tex/library.js'
import {alias, type Definitions, each, macro} from '../../tex/library.js'
import {items, join} from '../../tex/lists.js'
import {holding, Kind, type Native} from '../../tex/meanings.js'
import {newRegister} from '../../tex/primitives/registers.js'
import {toSource} from '../../tex/print.js'
import {quantity, type Register, roman} from '../../tex/quantities.js'
import {cs, csname, EMPTY, stringTokens, type Token, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {inPackage, reportMistake} from '../../xparse/policy.js'
import {command, expandableCommand} from './commands.js'
import type {Document} from './document.js'
import {autoload, isParameter} from './loading.js'

const ELEMENT = cs('@elt')
const EXPAND_AFTER = cs('expandafter')
const FIRST_OF_ONE = cs('@firstofone')
/** Stands in where `\c@name` is something other than a register. */
const unusable = quantity('int')

/** How `\setcounter` reads its value. The calc package sets its own. */
export const countEvaluator = variable<(doc: Document, expression: Tokens) => number>(evaluateInt)

/** The definitions of a built-in counter. `format` is the TeX of `\thename`; `resets` are the counters within it. */
export function counter(
  name: string,
  options: {format?: string; resets?: string[]; prefix?: string; value?: number} = {},
): Definitions {
  return {
    [`c@${name}`]: register('int', options.value),
    [`the${name}`]: macro(options.format ?? `\\@arabic\\c@${name}`),
    [`p@${name}`]: macro(options.prefix ?? ''),
    [`cl@${name}`]: macro((options.resets ?? []).map((inner) => `\\@elt{${inner}}`).join('')),
  }
}

const NONE: readonly string[] = []
const parsedLists = new WeakMap<Tokens, readonly string[]>()
const counterTokens = state(() => new Map<string, {register: Token; resets: Token}>())

/** Kept, since making a name anew is the dearest part of stepping a counter. */
function tokensOf(doc: Document, name: string): {register: Token; resets: Token} {
  const known = doc.state(counterTokens)
  const tokens = known.get(name) ?? {register: csname(`c@${name}`), resets: csname(`cl@${name}`)}
  if (!known.has(name)) known.set(name, tokens)
  return tokens
}

export function hasCounter(doc: Document, name: string): boolean {
  return doc.isDefined(`c@${name}`)
}

/** An undefined counter is reported, and then made, so that it is reported once. */
function registerOf(doc: Document, name: string): Register<'int'> {
  const meaning = doc.meaning(tokensOf(doc, name).register)
  const found = meaning.kind === Kind.Command ? meaning.quantity?.(doc.engine) : undefined
  if (found?.type === 'int' && found.slot >= 0) return found
  if (!hasCounter(doc, name) && !autoload(doc, csname(`c@${name}`))) {
    if (!isParameter(doc, csname(name)))
      reportMistake(doc, 'not-defined', `There is no counter "${name}"; make it with \\newcounter{${name}}`)
    newCounter(doc, name)
  } else if (meaning.kind !== Kind.Undefined) return unusable
  return registerOf(doc, name)
}

export function counterValue(doc: Document, name: string): number {
  return doc.get(registerOf(doc, name))
}

export function setCounter(doc: Document, name: string, value: number): void {
  doc.set(registerOf(doc, name), value | 0, true)
}

/** The counters that `name` resets. */
export function countersWithin(doc: Document, name: string): readonly string[] {
  const list = doc.contents(tokensOf(doc, name).resets)
  if (list.length === 0) return NONE
  const names = parsedLists.get(list) ?? items(list).flatMap((item) => (item[0] === ELEMENT ? [] : toSource(item)))
  parsedLists.set(list, names)
  return names
}

export function stepCounter(doc: Document, name: string): void {
  const register = registerOf(doc, name)
  doc.set(register, (doc.get(register) + 1) | 0, true)
  if (countersWithin(doc, name).length === 0) return
  const inner = new Set(countersWithin(doc, name))
  for (const next of inner) {
    doc.spend(50)
    if (next !== name) setCounter(doc, next, 0)
    for (const deeper of countersWithin(doc, next)) inner.add(deeper)
  }
}

/** Makes `outer` reset `name`, or no longer. */
export function setReset(doc: Document, name: string, outer: string, resets = true): void {
  registerOf(doc, outer)
  const others = countersWithin(doc, outer).filter((inner) => inner !== name)
  const list = (resets ? [...others, name] : others).map((inner) => code`${ELEMENT}{${tokenizeName(inner)}}`)
  doc.spend(20 * list.length)
  doc.define(`cl@${outer}`, holding(join(list)), true)
}

/** Sets `\thename` globally. */
export function setCounterFormat(doc: Document, name: string, format: Tokens): void {
  doc.define(`the${name}`, holding(format), true)
}

export function newCounter(doc: Document, name: string, within?: string): void {
  newRegister(doc, `c@${name}`, 'int')
  setCounterFormat(doc, name, code`\@arabic${csname(`c@${name}`)}`)
  for (const prefix of ['p@', 'cl@']) doc.define(prefix + name, holding(EMPTY), true)
  if (within) setReset(doc, name, within)
}

/** As `\counterwithin` and `\numberwithin` do. With an empty `style`, the printed form stays as it is. */
export function numberWithin(doc: Document, name: string, outer: string, style: Tokens = code`\arabic`): void {
  setReset(doc, name, outer)
  if (style.length > 0) setCounterFormat(doc, name, code`${csname(`the${outer}`)}.${style}{${tokenizeName(name)}}`)
}

/** Makes `name` another name for a counter, with its own `\thename`. */
export function aliasCounter(doc: Document, name: string, original: string): void {
  registerOf(doc, original)
  for (const prefix of ['c@', 'cl@']) doc.define(prefix + name, doc.lookup(prefix + original), true)
  for (const prefix of ['the', 'p@']) doc.define(prefix + name, holding([csname(prefix + original)]), true)
  const root = doc.contents(`alias@ctr@${original}`)
  doc.define(`alias@ctr@${name}`, holding(root.length > 0 ? root : tokenizeName(original)), true)
}

function letters(first: number): (value: number) => string | undefined {
  return (value) => (value === 0 ? '' : value > 0 && value <= 26 ? String.fromCharCode(first + value - 1) : undefined)
}

const FOOTNOTE_SYMBOLS = ['', '*', '†', '‡', '§', '¶', '‖', '**', '††', '‡‡']

/** Each gives undefined for a value that it cannot show. */
export const numberStyles: Record<string, (value: number) => string | undefined> = {
  arabic: (value) => `${value}`,
  roman: (value) => roman(value),
  Roman: (value) => roman(value).toUpperCase(),
  alph: letters(97),
  Alph: letters(65),
  fnsymbol: (value) => FOOTNOTE_SYMBOLS[value],
}

/** Documents step through these with `\expandafter`, and redefine them, so they expand in LaTeX's steps. */
function byCases(style: string, last: number): Definition {
  const cases = Array.from({length: last}, (_, index) => `\\or ${numberStyles[style](index + 1)}`)
  return macro('#1', `\\ifcase#1${cases.join('')}\\else\\@cannot@show{${style}}{#1}\\fi`, {long: false})
}

const innerStyles: Definitions = {
  '@arabic': macro('#1', '\\number#1', {long: false}),
  '@roman': macro('#1', '\\romannumeral#1', {long: false}),
  '@Roman': macro('#1', '\\expandafter\\@slowromancap\\romannumeral#1@', {long: false}),
  '@slowromancap': macro('#1@', '\\@capital@letters{#1}'),
  '@capital@letters': expandableCommand('m', (doc, text) => doc.push(tokenizeName(toSource(text).toUpperCase()))),
  ...each('@alph @Alph @fnsymbol', (name) => byCases(name.slice(1), name === '@fnsymbol' ? 9 : 26)),
  '@cannot@show': expandableCommand('m m', (doc, style, number) => {
    const value = evaluateInt(doc, number)
    doc.error('bad-number', `\\${toSource(style)} cannot show ${value}; use \\arabic for this counter`)
    doc.push(stringTokens(`${value}`))
  }),
}

function styleCommand(style: string): Native {
  const inner = cs(`@${style}`)
  return expandableCommand('m', (doc, tokens) => {
    const name = expandName(doc, tokens)
    registerOf(doc, name)
    doc.push([EXPAND_AFTER, inner, FIRST_OF_ONE, tokensOf(doc, name).register])
  })
}

function counterCommand(run: (doc: Document, name: string, value: Tokens) => void): Native {
  return command('m m', (doc, name, value) => run(doc, expandName(doc, name), value))
}

const styleNames = Object.keys(numberStyles).join(' ')

/** As English writes it after a number: the `nd` of 22nd. */
export function ordinalEnding(value: number): string {
  const lastTwo = Math.abs(value) % 100
  return lastTwo > 10 && lastTwo < 14 ? 'th' : (['th', 'st', 'nd', 'rd'][lastTwo % 10] ?? 'th')
}

export const counters: Definitions = {
  newcounter: command('m o', (doc, tokens, within) => {
    const name = expandName(doc, tokens)
    const old = doc.lookup(`c@${name}`)
    const replaceable =
      ('builtin' in old && old.builtin && doc.get(inPackage)) || doc.engine.isOwnedElsewhere(csname(`c@${name}`))
    if (hasCounter(doc, name) && !replaceable)
      doc.error('already-defined', `The counter "${name}" is already defined; choose another name`)
    else newCounter(doc, name, within && expandName(doc, within))
  }),
  '@definecounter': command('m', (doc, name) => newCounter(doc, expandName(doc, name))),
  newcounteralias: counterCommand((doc, name, original) => aliasCounter(doc, name, expandName(doc, original))),
  setcounter: counterCommand((doc, name, value) => setCounter(doc, name, doc.get(countEvaluator)(doc, value))),
  addtocounter: counterCommand((doc, name, value) =>
    setCounter(doc, name, counterValue(doc, name) + doc.get(countEvaluator)(doc, value)),
  ),
  stepcounter: command('m', (doc, name) => stepCounter(doc, expandName(doc, name))),
  value: expandableCommand('m', (doc, tokens) => {
    const name = expandName(doc, tokens)
    registerOf(doc, name)
    doc.push([tokensOf(doc, name).register])
  }),
  // Classes name counters here that they do not have, and LaTeX lets them.
  '@addtoreset': command('m m', (doc, name, outer) => {
    if (hasCounter(doc, expandName(doc, outer))) setReset(doc, expandName(doc, name), expandName(doc, outer))
  }),
  '@removefromreset': counterCommand((doc, name, outer) => setReset(doc, name, expandName(doc, outer), false)),
  counterwithin: command('s O{\\arabic} m m', (doc, keepFormat, style, name, outer) =>
    numberWithin(doc, expandName(doc, name), expandName(doc, outer), keepFormat ? EMPTY : style),
  ),
  counterwithout: command('s O{\\arabic} m m', (doc, keepFormat, style, name, outer) => {
    setReset(doc, expandName(doc, name), expandName(doc, outer), false)
    if (!keepFormat) setCounterFormat(doc, expandName(doc, name), code`${style}{${name}}`)
  }),
  ...each(styleNames, styleCommand),
  ...innerStyles,
  '@elt': alias('relax'),
}
