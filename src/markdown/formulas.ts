import type {Evaluator, LookUp, Typeset} from './evaluator.js'
import {reach} from './reach.js'
import {Scanner} from './scanner.js'

const DISPLAYS = 'equation|align|alignat|flalign|gather|multline|eqnarray'
const NUMBERING = new RegExp(`^(?:\\\\(?:label|(?:eq|auto|[cC])?ref)|${DISPLAYS})$`)
const DISPLAY_ENVIRONMENT = new RegExp(`\\\\begin\\s*\\{(?:${DISPLAYS})\\*?\\}`, 'y')

export const hasLabel = (formula: string): boolean =>
  formula.match(/%.*|\\(?:[a-zA-Z]+|.)/g)?.includes('\\label') ?? false

/** Whether a formula needs the engine. One that does not is left exactly as it was typed. */
export function needsEvaluation(formula: string, lookUp: LookUp): boolean {
  for (const [command, environment] of formula.matchAll(/\\begin\s*\{([^{}]*)\}|\\[a-zA-Z]+|\\./g)) {
    const role = lookUp(environment ?? command)?.role
    if (role === 'author' || role === 'definer' || NUMBERING.test(environment ?? command)) return true
  }
  return false
}

/** What a formula of the Markdown typesets, or nothing if it can stay as it is. */
export function evaluateFormula(
  formula: string,
  setting: 'math' | 'inlineMath',
  evaluator: Evaluator,
  offset?: number,
): Typeset | undefined {
  if (!needsEvaluation(formula, evaluator.lookUp)) return undefined
  // A formula is a group in LaTeX. But where MathJax is used, authors define their macros for the page in one.
  const scanner = new Scanner(formula, 0, false)
  let start = 0
  for (;;) {
    scanner.take(/(?:\s|%.*)*/y)
    start = scanner.index
    const call = reach(scanner, evaluator.lookUp)
    if (call?.kind !== 'definition' || !call.closed) break
  }
  const definitions = formula.slice(0, start)
  if (definitions.trim()) evaluator.evaluate(definitions, 'block', offset)
  if (start === formula.length) return {children: []}
  scanner.index = start
  const bare = scanner.sees(DISPLAY_ENVIRONMENT)
  return evaluator.evaluate(
    formula.slice(start),
    bare ? 'block' : setting,
    offset === undefined ? offset : offset + start,
  )
}
