// Boolean variables, expressions and loops.

import type {Tex} from '../../tex/engine.js'
import {isSpace} from '../../tex/expansion.js'
import {Kind} from '../../tex/meanings.js'
import {readInt} from '../../tex/numbers.js'
import {show} from '../../tex/print.js'
import {Cat, catOf, END, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {
  action,
  assigning,
  choice,
  conditional,
  type Entry,
  expansion,
  explModule,
  FALSE_BOOL,
  TRUE_BOOL,
} from '../functions.js'
import {findCase} from './cases.js'
import {itemsOf} from './parts.js'
import {boolMeaning, readBool, setBool} from './values.js'
import {copying, declare, existence, scratch, showing, showingValue} from './variables.js'

function nextPart(tex: Tex): Token {
  let token = tex.nextExpanded()
  while (isSpace(tex, token)) token = tex.nextExpanded()
  return token
}

const signOf = (token: Token): string => (token === END || catOf(token) >= Cat.Active ? '' : nameOf(token))

/** Reads up to the end of the input, or a closing parenthesis if `nested`. Every operand is evaluated, as in LaTeX. */
function readExpression(tex: Tex, nested: boolean): boolean {
  let any = false
  let all = true
  for (;;) {
    all = readOperand(tex) && all
    const token = nextPart(tex)
    const sign = signOf(token)
    if ((sign === '&' || sign === '|') && signOf(tex.nextNonSpace()) === sign) {
      if (sign === '&') continue
      any ||= all
      all = true
      continue
    }
    if (nested ? sign !== ')' : token !== END) {
      const found = token === END ? 'a ( that is never closed' : `${show(token)} where && or || should stand`
      tex.error('bad-expression', `The boolean expression of ${show(tex.command)} has ${found}`)
    }
    return any || all
  }
}

function readOperand(tex: Tex): boolean {
  let negated = false
  let token = nextPart(tex)
  for (; signOf(token) === '!'; token = nextPart(tex)) negated = !negated
  if (signOf(token) === '(') return readExpression(tex, true) !== negated
  if (catOf(token) >= Cat.Active && tex.meaning(token).kind !== Kind.Undefined) return readBool(tex, token) !== negated
  tex.back(token)
  return (readInt(tex) !== 0) !== negated
}

export function evaluateBool(tex: Tex, expression: Tokens): boolean {
  return tex.within(expression, () => tex.peek() !== END && readExpression(tex, false))
}

/** The four loops, for a test of a variable or of an expression. */
function loops(letter: 'N' | 'n'): Entry[] {
  return ['while_do', 'until_do', 'do_while', 'do_until'].flatMap((kind) => {
    const goesOnIf = kind.includes('while')
    const [[, definition]] = expansion(':nn', (tex, test, body) => {
      const again: Tokens = [
        tex.repeating(() => {
          if (evaluateBool(tex, test) !== goesOnIf) return tex.cancel(again[0])
          tex.push(again)
          tex.push(body)
        }),
      ]
      tex.push(again)
      if (kind.startsWith('do')) tex.push(body)
    })
    return [[`bool_${kind}:${letter}n`, definition]]
  })
}

/** A macro that gives a boolean, such as one that holds `\BooleanTrue`, will do for a variable. */
function testVariable(tex: Tex, variable: Token): boolean {
  return tex.meaning(variable).kind === Kind.Macro ? evaluateBool(tex, [variable]) : readBool(tex, variable)
}

export const boolModule = explModule(
  {c_true_bool: boolMeaning(true), c_false_bool: boolMeaning(false)},
  scratch('bool', () => boolMeaning(false)),
  action('bool_new:N', (tex, variable) => declare(tex, variable, boolMeaning(false))),
  action('bool_const:Nn', (tex, variable, value) => declare(tex, variable, boolMeaning(evaluateBool(tex, value)))),
  assigning('bool_set_true:N', (tex, global, variable) => setBool(tex, variable, true, global)),
  assigning('bool_set_false:N', (tex, global, variable) => setBool(tex, variable, false, global)),
  assigning('bool_set_inverse:N', (tex, global, variable) => setBool(tex, variable, !readBool(tex, variable), global)),
  assigning('bool_set:Nn', (tex, global, variable, value) => setBool(tex, variable, evaluateBool(tex, value), global)),
  copying('bool'),
  existence('bool'),
  conditional('bool_if:N', testVariable),
  conditional('bool_if:n', evaluateBool),
  conditional('bool_lazy_and:nn', (tex, a, b) => evaluateBool(tex, a) && evaluateBool(tex, b)),
  conditional('bool_lazy_or:nn', (tex, a, b) => evaluateBool(tex, a) || evaluateBool(tex, b)),
  conditional('bool_lazy_all:n', (tex, list) => itemsOf(tex, list).every((test) => evaluateBool(tex, test))),
  conditional('bool_lazy_any:n', (tex, list) => itemsOf(tex, list).some((test) => evaluateBool(tex, test))),
  conditional('bool_xor:nn', (tex, a, b) => evaluateBool(tex, a) !== evaluateBool(tex, b)),
  expansion('bool_not_p:n', (tex, test) => (evaluateBool(tex, test) ? FALSE_BOOL : TRUE_BOOL)),
  expansion('bool_to_str:N', (tex, variable) => `${testVariable(tex, variable)}`),
  expansion('bool_to_str:n', (tex, test) => `${evaluateBool(tex, test)}`),
  choice('bool_case:n', (tex, cases) => findCase(tex, cases, (test) => evaluateBool(tex, test))),
  choice('bool_case_true:n', (tex, cases) => findCase(tex, cases, (test) => evaluateBool(tex, test))),
  choice('bool_case_false:n', (tex, cases) => findCase(tex, cases, (test) => !evaluateBool(tex, test))),
  loops('N'),
  loops('n'),
  showing('bool', (tex, variable) => `${readBool(tex, variable)}`),
  showingValue('bool', (tex, test) => `${evaluateBool(tex, test)}`),
)
