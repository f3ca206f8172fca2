// Other packages' displays: IEEEeqnarray, commutative diagrams, numbered cases, empheq and breqn.

import {gridEnd} from '../../latex/math/arrays.js'
import {rewrite} from '../../latex/math/commands.js'
import {
  beginDisplay,
  displayEnd,
  displayOf,
  openDisplay,
  openInnerDisplay,
  stepEquation,
} from '../../latex/math/displays.js'
import {type Formula, formulaOf} from '../../latex/math/formula.js'
import {type Column, inEnvironment, type Layout, openGrid, spanCells} from '../../latex/math/grid.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import {counter, counterValue, setCounter} from '../../latex/runtime/counters.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {setTarget, type Target} from '../../latex/runtime/labels.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {each, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {CONTROL, csname, EMPTY, nameOf, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {amscd} from './amscd.js'
import {AMSMATH_OPTIONS} from './amsmath.js'

/** The columns of an IEEEeqnarray. Any other character is a space between two. */
const ieeeColumns = (doc: Document, specification: Tokens): string[] => [
  ...expandToString(doc.engine, specification).replace(/[^lcrLCRstuxvVh]/g, ''),
]

const ieeeFormat = (letter: string): Column => ({text: 'stu'.includes(letter)})

/** An alignment has pairs of a right and a left column, so each column is put on the side that suits it. */
function ieeeLayout(letters: string[]): Layout {
  const places: number[] = []
  for (const [index, letter] of letters.entries()) {
    const last = places.at(-1) ?? -1
    const followsRelation = /[cC]/.test(letters[index - 1] ?? '') && /[lL]/.test(letter)
    const side = /[rRu]/.test(letter) ? 0 : 1
    places.push(followsRelation ? last : last + ((last + 1) % 2 === side ? 1 : 2))
  }
  const columns = letters.map(ieeeFormat)
  const pairs = Math.floor((places.at(-1) ?? 0) / 2) + 1
  const separator = (column: number): string =>
    '&'.repeat(column + 1 < places.length ? places[column + 1] - places[column] : 0)
  const layout = inEnvironment('alignat*', `{${pairs}}`)
  if (letters.length < 2) return {...inEnvironment('gather*'), columns, separator: () => ' '}
  return {...layout, columns, lead: '&'.repeat(places[0]), separator}
}

/** Whether this row, and the rows that follow, are numbered as parts of one equation. */
const subnumbers = state(() => ({row: false, rest: false, restarts: false}))

function stepIeee(doc: Document): Target {
  const mode = doc.state(subnumbers)
  const {row, restarts} = mode
  const part = row ? (restarts ? 0 : counterValue(doc, 'IEEEsubequation')) + 1 : 0
  if (!row || restarts) stepEquation(doc)
  setCounter(doc, 'IEEEsubequation', part)
  mode.row = mode.rest
  mode.restarts = false
  return setTarget(doc, {counter: 'equation'}, row ? code`\theIEEEsubequation` : code`\theequation`)
}

function setNumbering(doc: Document, numbered: boolean, persists: boolean): void {
  const display = displayOf(doc)
  if (!display) return
  display.numbered = numbered
  if (persists) display.numbersRows = numbered
}

const ieee: Package = {
  support: 'partial',
  options: '*',
  definitions: () => ({
    ...each('IEEEeqnarray IEEEeqnarray*', (name) =>
      command('o m', (doc, _declarations, specification) => {
        Object.assign(doc.state(subnumbers), {row: false, rest: false, restarts: false})
        const layout = ieeeLayout(ieeeColumns(doc, specification))
        beginDisplay(doc, name, {numbered: !name.endsWith('*'), layout, step: stepIeee})
      }),
    ),
    ...each('endIEEEeqnarray endIEEEeqnarray*', () => displayEnd),
    ...each('IEEEeqnarraybox IEEEeqnarraybox* IEEEeqnarrayboxm', () =>
      command('o o o m', (doc, _declarations, _position, _width, specification) => {
        const letters = ieeeColumns(doc, specification)
        const sides = letters.map((letter) => (/[lLs]/.test(letter) ? 'l' : /[rRu]/.test(letter) ? 'r' : 'c'))
        openGrid(doc, {...inEnvironment('array', `{${sides.join('') || 'c'}}`), columns: letters.map(ieeeFormat)})
      }),
    ),
    ...each('endIEEEeqnarraybox endIEEEeqnarraybox* endIEEEeqnarrayboxm', () => gridEnd),
    IEEEeqnarraymulticol: command('m m m', (doc, count, _type, body) => {
      spanCells(doc, count)
      doc.push(body)
    }),
    IEEEnonumber: command('s', (doc, persists) => setNumbering(doc, false, persists)),
    IEEEyesnumber: command('s', (doc, persists) => {
      setNumbering(doc, true, persists)
      Object.assign(doc.state(subnumbers), {restarts: true, row: false}, persists && {rest: false})
    }),
    ...each('IEEEyessubnumber IEEEnosubnumber', (name) =>
      command('s', (doc, persists) => {
        const row = name.includes('yes')
        if (row) setNumbering(doc, true, persists)
        Object.assign(doc.state(subnumbers), {row}, persists && {rest: row})
      }),
    ),
    ...counter('IEEEsubequation'),
    theIEEEsubequation: macro('\\theequation\\alph{IEEEsubequation}'),
    ...ignored({
      '': 'IEEEeqnarraynumspace IEEEeqnarraystrutmode IEEEeqnarrayvisiblestrutstrue',
      'o o o': 'IEEEstrut',
      'o o': 'IEEEeqnarrayseprow',
    }),
  }),
}

/** A renderer cannot number the rows inside one brace, so each row repeats the left side. */
const numberedCases: Package = {
  support: 'partial',
  options: 'fleqn leqno *style cases',
  definitions: () => ({
    numcases: command('m', (doc, left) => {
      const layout = {...inEnvironment('alignat*', '{2}'), separator: () => '&\\quad&'}
      const columns = [{before: code`${left}\@casetab`}, {text: true}]
      beginDisplay(doc, 'numcases', {numbered: true, layout: {...layout, columns}})
    }),
    '@casetab': rewrite('&\\;'),
    endnumcases: displayEnd,
    subnumcases: macro('\\subequations\\numcases'),
    endsubnumcases: macro('\\endnumcases\\endsubequations'),
  }),
  requires: ['amsmath'],
}

const EMPHEQ_DELIMITERS = 'brace brack paren angle vert Vert floor ceil'

const delimiterOf = (name: string): string => name.replace(/^empheq(?:big)?/, '\\')

/** What stands on one side of empheq's rows, and the delimiter that is nearest to them. */
function sideOf(tokens: Tokens, at: number): [Tokens, string] {
  const name = tokens[at] >= CONTROL ? nameOf(tokens[at]) : ''
  return name.startsWith('empheq') ? [tokens.toSpliced(at, 1), delimiterOf(name)] : [tokens, '.']
}

/** A renderer cannot number the rows inside one brace, so with a brace the numbers are a last column. */
function emphasize(doc: Document, decoration: Tokens | undefined, environment: Tokens): void {
  const [name, columns] = expandToString(doc, environment).split(/\s*=\s*/)
  const keys = keyValues(decoration)
  const [left, right] = [keys.get('left') ?? EMPTY, keys.get('right') ?? EMPTY]
  if (left.length + right.length === 0) {
    doc.define('endempheq', doc.lookup(`end${name.trim()}`))
    return doc.push(code`${csname(name.trim())}${columns ? code`{${columns}}` : EMPTY}`)
  }
  const [[before, open], [after, close]] = [
    sideOf(
      left,
      left.findLastIndex((token) => /^empheq/.test(nameOf(token))),
    ),
    sideOf(right, 0),
  ]
  const isOne = /^(?:equation|multline)/.test(name)
  const numbered = !name.endsWith('*')
  openDisplay(doc, '\\begin{empheq}', {numbered: numbered && isOne})
  const math = formulaOf(doc) as Formula
  math.put(`${math.argument(before)}\\left${open}`)
  doc.beforeGroupEnd(() => math.put(`\\right${close}{}${math.argument(after)}`))
  doc.define('endempheq', holding(isOne ? code`\enddisplaymath` : code`\enddisplaymath\enddisplaymath`))
  if (!isOne) openInnerDisplay(math, {numbered})
}

const empheq: Package = {
  support: 'partial',
  parameters: /^(EmphEq|multlinedwidth|mintagvsep)/,
  options: `${AMSMATH_OPTIONS} *multline ntheorem`,
  requires: ['mathtools'],
  definitions: () => ({
    empheq: command('o m', emphasize),
    endempheq: displayEnd,
    ...each(EMPHEQ_DELIMITERS.replace(/\w+/g, 'empheql$& empheqr$& empheqbigl$& empheqbigr$&'), (name) =>
      macro(`\\Big${delimiterOf(name)}`),
    ),
    ...unsupported({m: 'empheqset'}),
  }),
}

const breqn: Package = {
  support: 'partial',
  options: '*',
  requires: ['graphicx', 'calc', 'amsmath'],
  definitions: () => ({
    ...each('dmath dmath* dseries dseries*', (name) =>
      command('o', (doc, options) => {
        const label = keyValues(options).get('label')
        if (label) doc.push(code`\label{${label}}`)
        beginDisplay(doc, name, {numbered: !name.endsWith('*')})
      }),
    ),
    ...each('enddmath enddmath* enddseries enddseries*', () => displayEnd),
    dgroup: command('o', (doc) => doc.push(code`\subequations`)),
    enddgroup: macro('\\endsubequations'),
    ...ignored({o: 'dgroup*', '': 'enddgroup*', m: 'breqnsetup'}),
    condition: command('s O{,} m', (doc, isMath, mark, text) =>
      doc.push(code`${mark}\quad${isMath ? text : code`\text{${text}}`}`),
    ),
    hiderel: macro('#1', '#1'),
  }),
}

export const equationPackages: Packages = {IEEEtrantools: ieee, amscd, cases: numberedCases, empheq, breqn}
