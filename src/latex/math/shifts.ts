// Entering and leaving math mode.

import {readUntil} from '../../tex/arguments.js'
import {resolveCharacter} from '../../tex/expansion.js'
import {type Definitions, primitive} from '../../tex/library.js'
import {quantityOf} from '../../tex/numbers.js'
import {show} from '../../tex/print.js'
import {Cat, catOf, cs, DOLLAR, type Token} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {command} from '../runtime/commands.js'
import type {Document, Engine} from '../runtime/document.js'
import {restricted} from '../runtime/modes.js'
import {runParagraphCode} from '../runtime/paragraph-start.js'
import {ensureMath} from './commands.js'
import {displayEnvironment, openDisplay} from './displays.js'
import {closeFormula, type Formula, formulaOf, openFormula} from './formula.js'
import {gridHere} from './grid.js'

const EVERY_MATH = cs('everymath')

function openInline(doc: Document, opener: string): void {
  runParagraphCode(doc)
  openFormula(doc, false, opener)
  const everyMath = quantityOf(doc, EVERY_MATH)
  if (everyMath?.type === 'toks' && doc.get(everyMath).length > 0) doc.push(doc.get(everyMath))
}

function takeDollar(doc: Document, token: Token): boolean {
  const found = catOf(resolveCharacter(doc, token)) === Cat.Math
  if (found) doc.engine.consumed(token)
  else doc.back(token)
  return found
}

/** The depth of the group of text that the next `$` ends. */
const resumesMathAt = variable(-1)

/** In TeX each cell is a formula of its own, so `$…$` in one is text. */
function suspendMath(formula: Formula): void {
  const {doc} = formula
  doc.beginGroup('math', '$')
  doc.divert({keepSpaces: true}, (nodes) => formula.add(nodes))
  doc.set(resumesMathAt, doc.engine.groups.length)
}

/** Formulas without numbers hold no labels, and are most of the work in a mathematical book. */
function skipFormula(doc: Document, closer: Token): void {
  readUntil(doc, [closer], {long: false})
  doc.engine.builder.startParagraph()
}

function shift(doc: Document): void {
  const formula = formulaOf(doc)
  if (!formula && doc.get(resumesMathAt) === doc.engine.groups.length) return doc.endGroup()
  if (formula && gridHere(doc)?.formula === formula) return suspendMath(formula)
  if (!formula) {
    if (!doc.get(restricted) && takeDollar(doc, doc.next())) openDisplay(doc, '$$')
    else if (doc.engine.onlyFindsLabels && doc.origin.command === DOLLAR) skipFormula(doc, DOLLAR)
    else openInline(doc, '$')
    return
  }
  const closes = formula.nesting === 0 && (!formula.display || takeDollar(doc, doc.engine.nextExpanded()))
  if (closes) closeFormula(formula)
  else if (formula.opener === '$$' && formula.nesting === 0) {
    doc.error('unclosed', 'This display starts with $$, so it must end with $$', formula.origin)
    closeFormula(formula)
  } else doc.error('misplaced', 'This $ stands inside a formula; remove it, or write \\$ for the sign')
}

function open(doc: Document, opener: string): void {
  if (doc.math) doc.error('misplaced', `${opener} stands inside a formula; remove it, or close that formula first`)
  else if (doc.engine.onlyFindsLabels && doc.origin.command === cs('[')) skipFormula(doc, cs(']'))
  else if (opener === '\\[') openDisplay(doc, opener)
  else openInline(doc, opener)
}

function close(doc: Document, display: boolean): void {
  const formula = formulaOf(doc)
  if (formula?.display !== display || formula.nesting > 0)
    doc.error('unmatched', `This ${show(doc.command)} closes no formula; add the missing ${display ? '\\[' : '\\('}`)
  if (formula?.display === display && formula.nesting === 0) closeFormula(formula)
}

export const shifts: Definitions = {
  '@mathshift': primitive((tex) => shift(tex as Engine)),
  '(': command('', (doc) => open(doc, '\\(')),
  ')': command('', (doc) => close(doc, false)),
  '[': command('', (doc) => open(doc, '\\[')),
  ']': command('', (doc) => close(doc, true)),
  math: command('', (doc) => open(doc, '\\begin{math}')),
  endmath: command('', (doc) => close(doc, false)),
  ...displayEnvironment('displaymath'),
  ensuremath: command('m', (doc, body) => {
    if (doc.math) doc.push(body)
    else if (doc.engine.onlyFindsLabels) doc.engine.builder.startParagraph()
    else ensureMath(doc, () => doc.run(body))
  }),
}
