// Lengths. Nothing is laid out, so those of the page only keep the values that an article at ten points starts with.
import {Prefix, register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {evaluate, evaluateDimen, readGlueExpression} from '../../tex/expressions.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {isBlank} from '../../tex/lists.js'
import {Kind, type Native} from '../../tex/meanings.js'
import {nextNonBlank, quantityOf, readDimen} from '../../tex/numbers.js'
import {newRegister} from '../../tex/primitives/registers.js'
import {show, toSource} from '../../tex/print.js'
import {addGlue, formatScaled, type Glue, POINT, rigid} from '../../tex/quantities.js'
import {cs, stringTokens, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {commandIn} from '../../xparse/definers.js'
import {mayDefine} from '../../xparse/policy.js'
import {command, expandableCommand} from './commands.js'
import type {Document} from './document.js'
import {isParameter} from './loading.js'

/** How `\setlength` and the commands that take a length read it. The calc package sets its own. */
export const lengthEvaluator = variable<(doc: Document, expression: Tokens) => Glue>((doc, expression) =>
  evaluate(doc, expression, readGlueExpression),
)

/** In scaled points. */
export function evaluateLength(doc: Document, expression: Tokens): number {
  return doc.get(lengthEvaluator)(doc, expression).width
}

const LINE_WIDTHS = ['linewidth', 'hsize', 'textwidth', 'columnwidth'].map(cs)

/** The width of the text, in scaled points. */
export function lineWidth(doc: Document): number {
  return evaluateDimen(doc, [LINE_WIDTHS[0]])
}

/** The size of the body text, which is one `em` on the page. */
export function bodyPoints(doc: Document): number {
  const usual = /^(?:beamer|scr)/.test(doc.root.meta.documentClass ?? '') ? 11 : 10
  return Number(/\b(\d\d?)pt\b/.exec(toSource(doc.contents('@classoptionslist')))?.[1]) || usual
}

/** What a length must be multiplied by, since our `em` and our line are those of a document at ten points. */
export const typeScale = (doc: Document, expression: Tokens): number =>
  /[\d.] ?e[mx]\b|\\(?:(?:line|text|column)width|hsize|baselineskip)/.test(toSource(expression))
    ? bodyPoints(doc) / 10
    : 1

/** A percentage for a length that is given by the width of the text, or else ems, so that it scales with the type. */
export function cssLength(doc: Document, expression: Tokens): string | undefined {
  const length = evaluateLength(doc, expression)
  const relativeTo = LINE_WIDTHS.find((token) => expression.includes(token))
  // In a `\parbox` the text is wider than the line, and a percentage is one of the line.
  const isBoxed = doc.engine.builder.find(({node}) => 'kind' in node && node.kind === 'minipage')
  const whole = relativeTo === undefined ? 0 : evaluateDimen(doc, [isBoxed ? LINE_WIDTHS[1] : relativeTo])
  // What was measured from a box is no true width.
  if (length <= 2 * POINT) return undefined
  const rounded = (value: number): number => Number(value.toFixed(2))
  if (whole > 0) return `${rounded(Math.min(100, (100 * length) / whole))}%`
  return `${rounded((length * typeScale(doc, expression)) / POINT / bodyPoints(doc))}em`
}

/** Makes a box's width that of the text inside it, and returns it for CSS. Only a minipage is a `page` of its own. */
export function setLineWidth(doc: Document, expression: Tokens, page: boolean): string | undefined {
  const css = cssLength(doc, expression)
  const width = evaluateLength(doc, expression)
  for (const token of css ? LINE_WIDTHS.slice(0, page ? 4 : 2) : []) {
    const length = quantityOf(doc, token)
    if (length?.type === 'dimen' && length.slot >= 0) doc.set(length, width)
  }
  return css
}

function lengthSetter(combine: (old: Glue, given: Glue) => Glue): Native {
  return command('m m', (doc, name, expression) => {
    const global = (doc.engine.prefixes & Prefix.Global) !== 0
    const target = doc.engine.within(name, () => {
      const token = nextNonBlank(doc)
      if (isParameter(doc, token)) newRegister(doc, token, 'glue')
      const unknown = doc.meaning(token).kind === Kind.Undefined && !doc.engine.resolveUnknown(token)
      const found = quantityOf(doc, token)
      if (!found && !unknown)
        doc.error('bad-argument', `${show(doc.command)} needs a length such as \\parindent, not ${show(token)}`)
      return found
    })
    if (!target || target.slot < 0 || target.type === 'toks') return
    const given = doc.get(lengthEvaluator)(doc, expression)
    if (target.type === 'glue' || target.type === 'muglue') doc.set(target, combine(doc.get(target), given), global)
    else doc.set(target, combine(rigid(doc.get(target)), given).width | 0, global)
  })
}

function lengths(type: 'dimen' | 'glue', points: Record<string, number>): Definitions {
  return each(Object.keys(points).join(' '), (name) => {
    const width = Math.round(points[name] * POINT)
    return type === 'dimen' ? register(type, width) : register(type, rigid(width))
  })
}

export const lengthCommands: Definitions = {
  newlength: command('m', (doc, name) => {
    const target = commandIn(doc, name)
    if (target !== undefined && mayDefine(doc, 'New', target)) newRegister(doc, target, 'glue')
  }),
  setlength: lengthSetter((_, given) => given),
  addtolength: lengthSetter(addGlue),
  settowidth: command('m m', (doc, name, text) =>
    doc.push(code`\setlength{${name}}${isBlank(text) ? code`\z@` : code`\p@`}`),
  ),
  ...each('settoheight settodepth', () => macro('#1#2', '\\setlength{#1}\\z@')),
  stretch: macro('#1', '\\z@ plus#1fill\\relax'),
  'strip@pt': expandableCommand('', (doc) => doc.push(stringTokens(formatScaled(readDimen(doc)).replace(/\.0$/, '')))),
  '@settopoint': macro('#1', '\\divide#1\\p@\\multiply#1\\p@'),
  '@defaultunits': macro('\\afterassignment\\remove@to@nnil'),
  ...lengths('dimen', {
    textwidth: 345,
    linewidth: 345,
    columnwidth: 345,
    textheight: 550,
    paperwidth: 614.295,
    paperheight: 794.96999,
    oddsidemargin: 62,
    evensidemargin: 62,
    topmargin: 16,
    headheight: 12,
    headsep: 25,
    footskip: 30,
    marginparwidth: 65,
    marginparsep: 11,
    marginparpush: 5,
    columnsep: 10,
    columnseprule: 0,
    fboxsep: 3,
    fboxrule: 0.4,
    jot: 3,
    '@maxdepth': 5,
    '@colht': 550,
    '@colroom': 550,
    normallineskiplimit: 0,
    '@wholewidth': 0.4,
    '@halfwidth': 0.2,
  }),
  ...lengths('glue', {
    smallskipamount: 3,
    medskipamount: 6,
    bigskipamount: 12,
    normalbaselineskip: 12,
    normallineskip: 1,
    floatsep: 12,
    textfloatsep: 20,
    intextsep: 12,
    dblfloatsep: 12,
    dbltextfloatsep: 20,
    '@fptop': 0,
    '@fpsep': 8,
    '@fpbot': 0,
    '@dblfptop': 0,
    '@dblfpsep': 8,
    '@dblfpbot': 0,
  }),
}
