// mathtools.

import {gridEnd, TEXT_CASES} from '../../latex/math/arrays.js'
import {knownToRenderer, mathCommand, rewritten} from '../../latex/math/commands.js'
import {type Display, numberFilter} from '../../latex/math/displays.js'
import {formulaOf} from '../../latex/math/formula.js'
import {isNotedAnywhere, noteFact} from '../../latex/math/forward-facts.js'
import {betweenRows, inEnvironment, type Layout, openGrid} from '../../latex/math/grid.js'
import {DELIMITERS} from '../../latex/math/renderer.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {expandName, expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definitions, each, macro, robust} from '../../tex/library.js'
import {join, split} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {Cat, catOf, csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'
import {isOn, type Options} from '../display/options.js'
import {innerEnvironments, MATRIX_FENCES, skipPosition, TAB} from './alignments.js'
import {AMSMATH_OPTIONS, stretchyArrow} from './amsmath.js'
import {pairedDelimiters} from './paired-delimiters.js'

function matrixLayout(doc: Document, name: string): Layout {
  const side = name.endsWith('*') ? toSource(readArguments(doc, 'O{c}')[0]) : 'c'
  if (!name.includes('small')) return inEnvironment(name, /^[lcr]$/.test(side) ? `[${side}]` : '[c]')
  const [left, right] = MATRIX_FENCES[name.slice(0, name.indexOf('small'))]
  const {begin, end} = inEnvironment('smallmatrix')
  return {begin: `\\left${left}${begin}`, end: `${end}\\right${right}`}
}

const matrices = (): string =>
  Object.keys(MATRIX_FENCES)
    .map((letter) => `${letter}matrix* ${letter}smallmatrix* ${letter && `${letter}smallmatrix`}`)
    .join(' ')

const environments = (): Definitions => ({
  ...innerEnvironments(matrices(), matrixLayout),
  ...innerEnvironments('dcases rcases drcases cases* dcases* rcases* drcases*', (_, name) => ({
    ...inEnvironment(name.replace('*', '')),
    columns: name.endsWith('*') ? TEXT_CASES : [],
  })),
  ...innerEnvironments('multlined', (doc) => {
    readArguments(doc, '!o !o')
    return inEnvironment('gathered')
  }),
  ...innerEnvironments('lgathered rgathered', (doc, name) => {
    skipPosition(doc)
    return {...inEnvironment('array', `{${name[0]}}`), columns: [{before: code`\displaystyle`}]}
  }),
  ...each('newcases renewcases', () => command('m m m m m m', newCases)),
  ...each('newgathered renewgathered', () => command('m m m m', newGathered)),
  spreadlines: macro('#1', '\\ignorespaces'),
  endspreadlines: macro('\\ignorespacesafterend'),
  shortintertext: command('m', betweenRows),
  MoveEqLeft: command('o', (doc) => doc.push(code`&\hspace{-2em}`)),
  Aboxed: command('m', (doc, row) => {
    const cells = split(row, TAB)
    doc.push(code`${cells.length > 1 ? code`&` : EMPTY}\boxed{${join(cells)}}`)
  }),
  ArrowBetweenLines: command('s O{\\Updownarrow}', (doc, _right, arrow) => doc.push(code`&${arrow}\nonumber\\`)),
  vdotswithin: macro('#1', '\\mathrel{\\vdots}'),
  shortvdotswithin: command('s m', (doc, after) =>
    doc.push(after ? code`\vdots&\nonumber\\` : code`&\vdots\nonumber\\`),
  ),
  MTFlushSpaceBelow: macro('\\nonumber\\\\'),
})

function defineEnvironment(doc: Document, name: Tokens, layout: (doc: Document) => Layout): void {
  const text = expandName(doc, name)
  doc.define(
    text,
    command('', (engine) => openGrid(engine, layout(engine))),
  )
  doc.define(`end${text}`, gridEnd)
}

/** A column whose template has no `$` holds text. */
function newCases(doc: Document, name: Tokens, _gap: Tokens, ...[first, second, left, right]: Tokens[]): void {
  const columns = [first, second].map((template) => ({text: !template.some((token) => catOf(token) === Cat.Math)}))
  const {begin, end} = inEnvironment('array', '{ll}')
  defineEnvironment(doc, name, (engine) => {
    const [open, close] = [left, right].map((tokens) => formulaOf(engine)?.argument(tokens) ?? '.')
    const fence = (tex: string): string => (DELIMITERS.has(tex) ? tex : '.')
    return {begin: `\\left${fence(open)}${begin}`, end: `${end}\\right${fence(close)}`, columns}
  })
}

function newGathered(doc: Document, name: Tokens, before: Tokens, after: Tokens): void {
  defineEnvironment(doc, name, (engine) => {
    skipPosition(engine)
    return {...inEnvironment('gathered'), columns: [{before, after}]}
  })
}

function newTagForm(doc: Document, name: Tokens, font: Tokens, left: Tokens, right: Tokens): void {
  doc.push(code`\def${csname(`tagform@${expandName(doc, name)}@`)}#1{\maketag@@@{${left}${font}{#1}${right}}}`)
}

const showsOwnTags = variable(false)

function isShown(doc: Document, {labels, tag}: Display): boolean {
  return (tag && doc.get(showsOwnTags)) || labels.filter(({key}) => isNotedAnywhere(doc, `eqref:${key}`)).length > 0
}

function setUp(doc: Document, keys: Options): void {
  if (keys.has('showmanualtags')) doc.set(showsOwnTags, isOn(doc, keys, 'showmanualtags'))
  if (!keys.has('showonlyrefs')) return
  doc.set(numberFilter, isOn(doc, keys, 'showonlyrefs') ? isShown : null)
  doc.run(code`\protected\def\eqref#1{\textup{\tagform@{\refeq{#1}}}}`)
}

const tags: Definitions = {
  ...each('newtagform renewtagform', () => command('m O{} m m', newTagForm)),
  'tagform@default@': macro('#1', '\\maketag@@@{(#1)}'),
  usetagform: command('m', (doc, tokens) => {
    const name = expandName(doc, tokens)
    if (doc.isDefined(`tagform@${name}@`)) doc.define('tagform@', doc.lookup(`tagform@${name}@`))
    else doc.error('not-defined', `There is no tag form "${name}"; make it with \\newtagform`)
  }),
  refeq: robust('#1', '\\noeqref{#1}\\textup{\\ref{#1}}'),
  noeqref: command('m', (doc, keys) => {
    for (const key of expandToString(doc, keys).split(',')) noteFact(doc, `eqref:${key.trim()}`)
  }),
  mathtoolsset: command('m', (doc, list) => {
    const keys = keyValues(list)
    checkKeys(
      doc,
      '\\mathtoolsset',
      keys.keys(),
      'showonlyrefs showmanualtags centercolon mathic multlined-* firstline-* lastline-* prescript-* *-skip smallmatrix-* *shortvdots*',
    )
    setUp(doc, keys)
  }),
}

export const mathtools: Package = {
  support: 'works',
  parameters: /@/,
  options: `${AMSMATH_OPTIONS} *amsmath* *allowspaces nonrobust legacycolonsymbols showonlyrefs showmanualtags`,
  autoload: true,
  requires: ['calc', 'graphicx', 'amsmath'],
  load(doc, options) {
    setUp(doc, options)
    if (options.has('legacycolonsymbols')) install(doc, knownToRenderer('coloneq Coloneq eqcolon Eqcolon'))
  },
  definitions: () => ({
    ...environments(),
    ...tags,
    ...pairedDelimiters,
    ...knownToRenderer(`lparen rparen vcentcolon ordinarycolon dblcolon coloneqq Coloneqq eqqcolon Eqqcolon
      colonapprox Colonapprox colonsim Colonsim`),
    // To a renderer, these four have a dash where mathtools now has an equals sign.
    ...rewritten(String.raw`coloneq=\coloneqq Coloneq=\Coloneqq eqcolon=\eqqcolon Eqcolon=\Eqqcolon`),
    ...rewritten(String.raw`approxcolon=\mathrel{\approx\vcentcolon} Approxcolon=\mathrel{\approx\dblcolon}
      simcolon=\mathrel{\sim\vcentcolon} Simcolon=\mathrel{\sim\dblcolon} colondash=\mathrel{\vcentcolon-}
      Colondash=\mathrel{\dblcolon-} dashcolon=\mathrel{-\vcentcolon} Dashcolon=\mathrel{-\dblcolon}
      nuparrow=\not\uparrow ndownarrow=\not\downarrow bigtimes=\mathop{\Large\times}\limits mathmbox={#1}
      prescript={}^{#1}_{#2}{#3} splitfrac=\genfrac{}{}{0pt}{1}{#1\quad}{\quad#2}
      splitdfrac=\genfrac{}{}{0pt}{0}{#1\quad}{\quad#2} LaTeXunderbrace=\underbrace{#1} LaTeXoverbrace=\overbrace{#1}`),
    ...each('mathllap mathrlap mathclap crampedllap crampedrlap crampedclap', (name) =>
      mathCommand('o m', (math, _style, body) => `\\math${name.slice(-4)}{${math.argument(body)}}`),
    ),
    ...each('cramped smashoperator mathmakebox', () =>
      mathCommand('o o m', (math, _a, _b, body) => math.argument(body)),
    ),
    ...each('xlongleftarrow xlongrightarrow', (name) => stretchyArrow(`\\${name.replace('long', '')}`)),
    crampedsubarray: macro('\\subarray'),
    endcrampedsubarray: gridEnd,
    crampedsubstack: macro('\\substack'),
    ...each('underbracket overbracket', (name) =>
      mathCommand('o o m', (math, _rule, _height, body) => `\\${name}{${math.argument(body)}}`),
    ),
    ...each(
      `xleftrightarrow xLeftarrow xRightarrow xLeftrightarrow xhookleftarrow xhookrightarrow xmapsto xrightharpoondown
      xrightharpoonup xleftharpoondown xleftharpoonup xrightleftharpoons xleftrightharpoons`,
      (name) => stretchyArrow(`\\${name}`),
    ),
    MHInternalSyntaxOn: macro('\\catcode`\\_=11 \\catcode`\\:=11 '),
    MHInternalSyntaxOff: macro('\\catcode`\\_=8 \\catcode`\\:=12 '),
    ...ignored({'': 'adjustlimits MTFlushSpaceAbove SwapAboveDisplaySkip', 'o m': 'xmathstrut'}),
  }),
}
