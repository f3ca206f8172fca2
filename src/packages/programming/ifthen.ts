// ifthen and xifthen. `\AND` and `\OR` have one precedence, and go from left to right.

import {command, expandableCommand} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {evaluateLength} from '../../latex/runtime/lengths.js'
import {defineCommand, readCommandText} from '../../latex/runtime/newcommand.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {expandName, expandProtected, expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {each, primitive} from '../../tex/library.js'
import {indexOf, sameTokens, skipItem, startsAt} from '../../tex/lists.js'
import {isExpandable, type Native, sameMeaning, UNDEFINED} from '../../tex/meanings.js'
import {nextNonBlank, quantityOf, readDimen, readInt} from '../../tex/numbers.js'
import {show, toSource} from '../../tex/print.js'
import {cs, END, isDefinable, nameOf, RELAX, type Token, type Tokens} from '../../tex/tokens.js'
import {commandIn} from '../../xparse/definers.js'
import {mayDefine} from '../../xparse/policy.js'
import {compare, repeatWhile, robustBranching, setSwitch, switchDefiner, switchIsOn, truthValue} from './branches.js'
import {calcCount} from './calc.js'

function comparison(doc: Document, read: (doc: Document) => number): boolean {
  const left = read(doc)
  const relation = nextNonBlank(doc)
  return compare(doc, left, relation === END ? '' : nameOf(relation), read(doc))
}

const measured =
  (value: (doc: Document, text: Tokens) => number) =>
  (doc: Document, left: Tokens, relation: Tokens, right: Tokens): boolean =>
    compare(doc, value(doc, left), expandToString(doc, relation).trim(), value(doc, right))

/** Text that is no number, such as the `??` of a reference, counts as even. */
function isOdd(doc: Document, text: Tokens): boolean {
  const expanded = expandProtected(doc, text)
  const isRegister = doc.engine.within(expanded, () => quantityOf(doc, nextNonBlank(doc))) !== undefined
  return (isRegister ? evaluateInt(doc, expanded) : Number.parseInt(toSource(expanded), 10) || 0) % 2 !== 0
}

/** Each with its number of arguments. */
const TESTS: Record<string, [number, (doc: Document, ...args: Tokens[]) => boolean]> = {
  equal: [2, (doc, a, b) => sameTokens(expandProtected(doc, a), expandProtected(doc, b))],
  boolean: [1, (doc, name) => switchIsOn(doc, expandName(doc, name))],
  isodd: [1, isOdd],
  isundefined: [1, (doc, [name = RELAX]) => doc.meaning(name) === UNDEFINED],
  lengthtest: [1, (doc, text) => doc.engine.within(text, () => comparison(doc, readDimen))],
  isempty: [1, (_, text) => text.length === 0],
  isnamedefined: [1, (doc, name) => doc.lookup(expandName(doc, name)) !== UNDEFINED],
  isequivalentto: [2, (doc, [a = RELAX], [b = RELAX]) => sameMeaning(doc.meaning(a), doc.meaning(b))],
  isin: [2, (_, part, text) => indexOf(text, part) >= 0],
  endswith: [2, (_, text, part) => startsAt(text, part, text.length - part.length)],
  cnttest: [3, measured(calcCount)],
  dimtest: [3, measured(evaluateLength)],
}

const XIFTHEN_TESTS = 'isempty isnamedefined isequivalentto isin endswith cnttest dimtest'
const [OR, UPPER_OR, VALUE] = [cs('or'), cs('OR'), cs('value')]

/** The words of a test mean something only inside it. There they do not expand, and so they end a number. */
const WORDS: ReadonlyArray<readonly [Token, Native]> =
  'not NOT and AND OR ( ) equal boolean isodd isundefined lengthtest'
    .split(' ')
    .map((name) => [cs(name), word(name.toLowerCase())])

const PAGEREF = cs('pageref')
const FIRST_PAGE = expandableCommand('m', (doc) => doc.push(code`1`))

function word(name: string): Native {
  return primitive(() => {}, {data: name})
}

function wordOf(doc: Document, token: Token): string | undefined {
  if (doc.meaning(token) === UNDEFINED) doc.engine.resolveUnknown(token)
  const meaning = doc.meaning(token)
  return 'data' in meaning && typeof meaning.data === 'string' ? meaning.data : undefined
}

/** An operand that cannot change the result is read but not computed. */
function readOperand(doc: Document, needed: boolean): boolean {
  const token = nextNonBlank(doc)
  const name = wordOf(doc, token)
  if (name === 'not') return !readOperand(doc, needed)
  if (name === '(') return readExpression(doc, needed, ')')
  if (name !== undefined && Object.hasOwn(TESTS, name)) {
    const [arity, test] = TESTS[name]
    const args = Array.from({length: arity}, () => readArgument(doc))
    return needed && test(doc, ...args)
  }
  doc.back(token)
  if (needed) return comparison(doc, readInt)
  let next = doc.engine.nextExpanded()
  while (next !== END && wordOf(doc, next) === undefined) next = doc.engine.nextExpanded()
  doc.back(next)
  return false
}

function readExpression(doc: Document, needed: boolean, closer?: string): boolean {
  let value = readOperand(doc, needed)
  for (let token = nextNonBlank(doc); token !== END; token = nextNonBlank(doc)) {
    const name = wordOf(doc, token)
    if (name === 'and') value = readOperand(doc, needed && value) && value
    else if (name === 'or') value = readOperand(doc, needed && !value) || value
    else if (closer && name === closer) return value
    else if (!doc.engine.isRelax(doc.meaning(token)) && closer) break
  }
  if (closer) doc.error('bad-expression', `A \\( in ${show(doc.command)} is never closed; add the missing \\)`)
  return value
}

function evaluate(doc: Document, test: Tokens): boolean {
  const tokens = [...test]
  // `\or` is still needed by an `\ifcase` in an argument.
  for (let index = 0; index < tokens.length; index = skipItem(tokens, index))
    if (tokens[index] === OR) tokens[index] = UPPER_OR
  doc.beginGroup()
  // Only expansion can bring in a word that the test does not show.
  const hidesWords = tokens.some((token) => isDefinable(token) && token !== VALUE && isExpandable(doc.meaning(token)))
  for (const word of WORDS) if (hidesWords || tokens.includes(word[0])) doc.define(word[0], word[1])
  // There is one page, and a test needs its number as a number.
  if (hidesWords || tokens.includes(PAGEREF)) doc.define(PAGEREF, FIRST_PAGE)
  const holds = doc.engine.within(tokens, () => readExpression(doc, true))
  doc.endGroup()
  return holds
}

export const ifthen: Package = {
  exact: true,
  autoload: true,
  support: 'works',
  definitions: () => ({
    ifthenelse: robustBranching('m', evaluate),
    whiledo: command('m m', (doc, test, body) => repeatWhile(doc, () => evaluate(doc, test), body)),
    newboolean: switchDefiner(true),
    provideboolean: switchDefiner(false),
    setboolean: expandableCommand(
      'm m',
      (doc, name, value) => setSwitch(doc, expandName(doc, name), truthValue(doc, value)),
      {protected: true},
    ),
  }),
}

export const xifthen: Package = {
  autoload: true,
  support: 'works',
  requires: ['ifthen', 'calc'],
  definitions: () => ({
    ...each(XIFTHEN_TESTS, word),
    newtest: command('s m', (doc, short, name) => {
      const text = readCommandText(doc, short)
      const target = commandIn(doc, name)
      if (target !== undefined && mayDefine(doc, 'New', target))
        defineCommand(doc, target, {...text, body: code`\(${text.body}\)`})
    }),
  }),
}
