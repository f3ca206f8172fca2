// `\ifboolexpr`: `and` and `or` have one precedence, and go from left to right.
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {expandName} from '../../../tex/expansion.js'
import {type Definitions, each} from '../../../tex/library.js'
import {skipItem, slice, unbrace} from '../../../tex/lists.js'
import {show, toSource} from '../../../tex/print.js'
import {SPACE, type Tokens} from '../../../tex/tokens.js'
import {branching, repeatWhile, robustBranching, runTest, switchIsOn} from '../branches.js'
import {toggleIsOn} from './tests.js'

function evaluate(doc: Document, tokens: Tokens): boolean {
  const fresh = () => ({value: true, operator: 'and', negated: false})
  const outer: Array<ReturnType<typeof fresh>> = []
  let level = fresh()
  const take = (operand: boolean): void => {
    const value = operand !== level.negated
    level.value = level.operator === 'and' ? level.value && value : level.value || value
    level.negated = false
  }
  doc.spend(10 * tokens.length)
  let word = ''
  for (let index = 0; index < tokens.length; ) {
    const item = slice(tokens, index, skipItem(tokens, index))
    index += item.length
    if (item[0] === SPACE) continue
    if (word === 'togl') take(toggleIsOn(doc, unbrace(item)))
    else if (word === 'bool') take(switchIsOn(doc, expandName(doc, unbrace(item))))
    else if (word === 'test') take(runTest(doc, unbrace(item)))
    else {
      word += toSource(item)
      if (word === 'not') level.negated = !level.negated
      else if (word === 'and' || word === 'or') level.operator = word
      else if (word === '(') {
        outer.push(level)
        level = fresh()
      } else if (word === ')' && outer.length > 0) {
        const {value} = level
        level = outer.pop() ?? level
        take(value)
      } else continue
    }
    word = ''
  }
  if (word || outer.length > 0)
    doc.error(
      'bad-expression',
      `${show(doc.command)} cannot read "${word || '('}"; use bool, togl, test, not, and, or, and parentheses in pairs`,
    )
  return level.value
}

export const expressions = (): Definitions => ({
  ifboolexpr: robustBranching('m', evaluate),
  ifboolexpe: branching('m', evaluate),
  ...each('whileboolexpr unlessboolexpr', (name) =>
    command('m m', (doc, test, body) =>
      repeatWhile(doc, () => evaluate(doc, test) === (name === 'whileboolexpr'), body),
    ),
  ),
})
