// The braket package, and the common commands of physics.

import {joined, mathCommand, rewrite, rewritten} from '../../latex/math/commands.js'
import type {Formula} from '../../latex/math/formula.js'
import {inEnvironment, pushGrid} from '../../latex/math/grid.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definition, type Definitions, each, macro, robust} from '../../tex/library.js'
import {commaList, join, split} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, other, type Tokens} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'

function fenced(left: string, body: string, right: string, stretches = true): string {
  return stretches ? joined(`\\left${left}`, body, `\\right${right}`) : joined(left, body, right)
}

/** The bars in `body` grow with it: all of them, or only the first. */
function withBars(math: Formula, body: Tokens, bar: string, count = Number.POSITIVE_INFINITY): string {
  const parts = split(body, other('|')).map((part) => math.argument(part))
  return parts.map((part, index) => (index === 0 ? '' : index > count ? '|' : bar) + part).join('')
}

export const braket: Package = {
  support: 'works',
  options: '',
  definitions: () => ({
    ...rewritten(String.raw`bra=\mathinner{\langle{#1}|} ket=\mathinner{|{#1}\rangle} braket=\mathinner{\langle{#1}\rangle}
      set=\mathinner{\{\,{#1}\,\}} Bra=\left\langle{#1}\right| Ket=\left|{#1}\right\rangle`),
    Braket: mathCommand('m', (math, body) => fenced('\\langle', withBars(math, body, '\\,\\middle|\\,'), '\\rangle')),
    Set: mathCommand('m', (math, body) => fenced('\\{', `\\,${withBars(math, body, '\\;\\middle|\\;', 1)}\\,`, '\\}')),
  }),
}

/** Names for one meaning share it. */
function named(table: Record<string, Definition>): Definitions {
  return Object.fromEntries(
    Object.entries(table).flatMap(([names, meaning]) => names.split(' ').map((name) => [name, meaning])),
  )
}

const PAIRS = [
  ['d()', '(', ')'],
  ['o', '[', ']'],
  ['d||', '|', '|'],
  ['g', '\\{', '\\}'],
] as const

/** An argument in whichever of `pairs` comes next, with those delimiters stretched around it. */
function anyFenced(math: Formula, pairs: ReadonlyArray<readonly [string, string, string]> = PAIRS): string {
  for (const [spec, left, right] of pairs) {
    const [body] = readArguments(math.doc, spec)
    if (Array.isArray(body)) return fenced(left, math.argument(body), right)
  }
  return ''
}

function skipSize(math: Formula): void {
  readArguments(math.doc, 't\\big t\\Big t\\bigg t\\Bigg')
}

/** With a star its delimiters keep their size. It takes `arity` arguments, with commas between them. */
function enclosing(left: string, right: string, arity = 1, before = ''): Native {
  return mathCommand('s', (math, fixed) => {
    skipSize(math)
    const parts = Array.from({length: arity}, () => math.argument(readArguments(math.doc, 'm')[0]))
    return before + fenced(left, parts.join(','), right, !fixed)
  })
}

/** An operator, whose argument in parentheses gets stretched ones. */
const applied = (tex: string): Native => mathCommand('', (math) => tex + anyFenced(math, PAIRS.slice(0, 1)))

function derivative(sign: string): Native {
  return mathCommand('s o m g g', (math, flat, order, ...given) => {
    const [first, second, third] = given.map((tokens) => tokens && math.argument(tokens))
    const power = third !== undefined ? '^{2}' : order ? `^{${math.argument(order)}}` : ''
    const above = joined(sign, power, second === undefined ? '' : (first ?? ''))
    const below =
      third === undefined ? joined(sign, second ?? first ?? '', power) : joined(sign, second ?? '', sign, third)
    const operand = second === undefined ? anyFenced(math, PAIRS.slice(0, 1)) : ''
    return (flat ? `{${above}}/{${below}}` : `\\frac{${above}}{${below}}`) + operand
  })
}

function differential(sign: string): Native {
  return mathCommand('o g', (math, order, variable) => {
    const head = sign + (order ? `^{${math.argument(order)}}` : '')
    return variable
      ? `\\mathinner{${joined(head, math.argument(variable))}}`
      : head + anyFenced(math, PAIRS.slice(0, 1))
  })
}

/** Dirac's brackets. `arrange` gives the parts between the bars, from the TeX of the arguments. */
function dirac(spec: string, arrange: (...parts: Array<string | undefined>) => Array<string | undefined>): Native {
  return mathCommand('s s', (math, fixed) => {
    const args = readArguments(math.doc, spec).map((tokens) =>
      Array.isArray(tokens) ? math.argument(tokens) : undefined,
    )
    const body = arrange(...args).reduce((tex, part) => joined(tex ?? '', fixed ? '|' : '\\middle|', part ?? ''))
    return fenced('\\langle', body ?? '', '\\rangle', !fixed)
  })
}

function matrix(letter?: string): Native {
  return command('s', (doc) => {
    for (const [spec, name] of letter === undefined ? MATRIX_BY_DELIMITER : [['m', letter]]) {
      const [rows] = readArguments(doc, spec)
      if (Array.isArray(rows)) return pushGrid(doc, inEnvironment(`${name}matrix`), rows)
    }
  })
}

const MATRIX_BY_DELIMITER = [
  ['d()', 'p'],
  ['o', 'b'],
  ['d||', 'v'],
  ['g', ''],
]

const MAX_SIZE = 30

/** Gives the rows of a matrix. */
function fill(doc: Document, rows: Tokens, columns: Tokens, entry: (row: number, column: number) => Tokens): void {
  const times = (count: Tokens, between: Tokens, make: (index: number) => Tokens): Tokens =>
    join(
      Array.from(
        {length: Math.min(evaluateInt(doc, count), MAX_SIZE)},
        (_, index) => code`${index ? between : EMPTY}${make(index)}`,
      ),
    )
  doc.push(times(rows, code`\cr`, (row) => times(columns, code`&`, (column) => entry(row, column))))
}

function diagonal(rises: boolean): Native {
  return command('O{} m', (doc, filler, list) => {
    const entries = commaList(list)
    const size = code`${`${entries.length}`}`
    fill(doc, size, size, (row, column) =>
      column === (rises ? entries.length - 1 - row : row) ? entries[row] : filler,
    )
  })
}

const NABLA = '\\boldsymbol{\\nabla}'

export const physics: Package = {
  support: 'partial',
  options: '*trig *diff *del',
  requires: ['amsmath'],
  definitions: () => ({
    ...named({
      'quantity qty': mathCommand('', (math) => {
        skipSize(math)
        return anyFenced(math)
      }),
      pqty: enclosing('(', ')'),
      bqty: enclosing('[', ']'),
      Bqty: enclosing('\\{', '\\}'),
      'vqty absolutevalue abs': enclosing('|', '|'),
      norm: enclosing('\\|', '\\|'),
      order: enclosing('(', ')', 1, '\\mathcal{O}'),
      'commutator comm': enclosing('[', ']', 2),
      'anticommutator acomm poissonbracket pb': enclosing('\\{', '\\}', 2),
      'evaluated eval': mathCommand('s', (math) => {
        const [round, square] = readArguments(math.doc, 'd(| d[|')
        const body = round ?? square ?? readArguments(math.doc, 'm')[0]
        return fenced(round ? '(' : square ? '[' : '.', math.argument(body), '|')
      }),
      'vectorbold vb': mathCommand(
        's m',
        (math, italic, body) => `\\${italic ? 'boldsymbol' : 'mathbf'}{${math.argument(body)}}`,
      ),
      'vectorarrow va': mathCommand('s m', (math, _italic, body) => `\\vec{\\mathbf{${math.argument(body)}}}`),
      'vectorunit vu': mathCommand('s m', (math, _italic, body) => `\\hat{\\mathbf{${math.argument(body)}}}`),
      'dotproduct vdot': rewrite('\\boldsymbol{\\cdot}'),
      'crossproduct cross cp': rewrite('\\boldsymbol{\\times}'),
      'gradient grad': applied(NABLA),
      'divergence div': applied(`${NABLA}\\cdot`),
      curl: applied(`${NABLA}\\times`),
      laplacian: applied('\\nabla^2'),
      divisionsymbol: rewrite('\\div'),
      'differential dd': differential('\\mathrm{d}'),
      'variation var': differential('\\delta'),
      'derivative dv': derivative('\\mathrm{d}'),
      'partialderivative pderivative pdv': derivative('\\partial'),
      'functionalderivative fdv': derivative('\\delta'),
      bra: enclosing('\\langle', '|'),
      ket: enclosing('|', '\\rangle'),
      'innerproduct braket ip': dirac('m g', (left, right) => [left, right ?? left]),
      'expectationvalue expval ev': dirac('m g', (operator, state) => (state ? [state, operator, state] : [operator])),
      'matrixelement matrixel mel': dirac('m m m', (...parts) => parts),
      'outerproduct dyad ketbra op': mathCommand('s m g', (math, fixed, left, right) => {
        const ket = fenced('|', math.argument(left), '\\rangle', !fixed)
        return `${ket}\\!${fenced('\\langle', math.argument(right ?? left), '|', !fixed)}`
      }),
      'matrixquantity mqty smallmatrixquantity smqty': matrix(),
      'pmqty Pmqty spmqty': matrix('p'),
      'bmqty sbmqty': matrix('b'),
      'vmqty svmqty matrixdeterminant mdet smdet': matrix('v'),
      'identitymatrix imat': command('m', (doc, size) =>
        fill(doc, size, size, (row, column) => code`${row === column ? '1' : '0'}`),
      ),
      'zeromatrix zmat': command('m m', (doc, rows, columns) => fill(doc, rows, columns, () => code`0`)),
      'xmatrix xmat': command('s m m m', (doc, indexed, entry, rows, columns) => {
        const index = (count: Tokens, at: number): string => (toSource(count) === '1' ? '' : `${at + 1}`)
        fill(doc, rows, columns, (row, column) =>
          indexed ? code`${entry}_{${index(rows, row)}${index(columns, column)}}` : entry,
        )
      }),
      'diagonalmatrix dmat': diagonal(false),
      'antidiagonalmatrix admat': diagonal(true),
      'qqtext qq': command('s m', (doc, tight, text) => doc.push(code`${tight ? '' : cs('quad')}\text{${text}}\quad`)),
      'qcomma qc': macro(',\\quad'),
      qcc: robust('', '\\qq{c.c.}'),
      'trace tr': applied('\\operatorname{tr}'),
      'Trace Tr': applied('\\operatorname{Tr}'),
      'principalvalue pv': rewrite('\\mathcal{P}'),
      PV: rewrite('\\operatorname{P.V.}'),
      real: rewrite('\\Re'),
      imaginary: rewrite('\\Im'),
      flatfrac: rewrite('\\left.{#1}\\middle/{#2}\\right.'),
    }),
    ...each('rank erf Res Re Im sech csch arccsc arcsec arccot asin acos atan acsc asec acot', (name) =>
      applied(`\\operatorname{${name}}`),
    ),
    ...each('sin cos tan csc sec cot sinh cosh tanh coth log ln', (name) =>
      mathCommand('!o', (math, power) => `\\${name}${power ? `^{${math.argument(power)}}` : ''}`),
    ),
    ...each(
      'qif qthen qelse qotherwise qunless qgiven qusing qassume qsince qlet qfor qall qeven qodd qinteger qand qor qas qin',
      (name) => command('s', (doc, tight) => doc.push(code`\qq${tight ? '*' : ''}{${name.slice(1)}}`)),
    ),
  }),
}
