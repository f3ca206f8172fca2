// Matrices with labels or with brackets round a part: blkarray, kbordermatrix and nicematrix.

import {arrayLayout, gridEnd} from '../../latex/math/arrays.js'
import {type Band, bandsSource, borderedLayout, borderMatrix, cellsLayout} from '../../latex/math/bordered.js'
import {closeFormula, formulaOf, openFormula} from '../../latex/math/formula.js'
import {Grid, gridHere, inEnvironment, type Layout, openGrid} from '../../latex/math/grid.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {readBody} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {evaluateInt} from '../../tex/expressions.js'
import {keyValues} from '../../tex/key-values.js'
import {each, macro} from '../../tex/library.js'
import {items} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'
import {declared} from '../declarations.js'
import {MATRIX_FENCES} from '../math/alignments.js'

const MAX_COLUMNS = 100
/** Stands at the start of the row where a block starts or ends. */
const BLOCK_EDGE = '\x03'

/** Reads blkarray's columns, among which brackets may stand: `c(cc)l`. */
function bandOf(doc: Document, specification: Tokens): Band {
  const band = {rows: [], left: [] as string[], right: [] as string[], columns: [] as string[]}
  const {columns} = band
  const queue = items(specification)
  const next = (): Tokens => queue.shift() ?? EMPTY
  while (queue.length > 0 && columns.length < MAX_COLUMNS) {
    doc.spend(20)
    const sign = toSource(next()).trim()
    if (sign === '*') {
      const [count, repeated] = [Math.min(evaluateInt(doc, next()), MAX_COLUMNS), items(next())]
      for (let index = 0; index < count; index++) queue.unshift(...repeated)
    } else if (sign === '\\Left' || sign === '\\Right') {
      const [first, second] = [next(), next()]
      checkKeys(doc, 'blkarray', toSource(sign === '\\Left' ? first : second) ? [`${sign} with a text`] : [], '')
      queue.unshift(sign === '\\Left' ? second : first)
    } else if (/^(?:[([]|\\\{|\\l\w+)$/.test(sign)) band.left[columns.length] = sign
    else if (/^(?:[)\]]|\\\}|\\r\w+)$/.test(sign)) band.right[columns.length - 1] = sign
    else if (sign === '|' && columns.length > 0) columns[columns.length - 1] += '|'
    else if (/^[a-zA-Z]$/.test(sign)) columns.push(/[cr]/i.test(sign) ? sign.toLowerCase() : 'l')
    if (/^[@!<>pmb]$/.test(sign)) next()
  }
  return band
}

/** The bands of the `blockarray` that is being read, in order. */
const bands = variable<Band[]>([])

/** A block's rows are those of the array, so they are typeset after its own group has ended. */
const block = command('m', (doc, specification) => {
  const [body, known] = [readBody(doc), doc.get(bands)]
  const edge = (band: Band) =>
    doc.later(() => {
      const grid = gridHere(doc)
      if (grid && !grid.isRowEmpty) grid.nextRow()
      known.push(band)
      grid?.rule(BLOCK_EDGE)
    })
  const rows = code`${edge(bandOf(doc, specification))}${body}${edge({...known[0], rows: []})}`
  doc.afterGroupEnd(() => doc.push(rows))
})

function blockArray(doc: Document, _position: unknown, specification: Tokens): void {
  const known = [bandOf(doc, specification)]
  const layout = cellsLayout((rows) => {
    let index = 0
    for (const row of rows) {
      const pieces = row[0].split(BLOCK_EDGE)
      index += pieces.length - 1
      row[0] = pieces.join('').trimStart()
      if (row.length > 1 || row[0].replace(/\\hline|\s/g, '')) known[index]?.rows.push(row)
    }
    return bandsSource(known)
  })
  doc.set(bands, known)
  for (const name of ['block', 'block*']) {
    doc.define(name, block)
    doc.define(`end${name}`, doc.lookup('relax'))
  }
  // Outside a formula it is a table of text.
  const current = formulaOf(doc)
  const formula = current ?? openFormula(doc, false, doc.engine.group?.opener ?? '$')
  const columns = current ? [] : known[0].columns?.map(() => ({text: true}))
  new Grid(formula, {...layout, columns, skipsSpaces: true}).open(current ? undefined : () => closeFormula(formula))
}

const blkarray: Package = {
  support: 'partial',
  options: '',
  definitions: () => ({
    blockarray: command('o m', blockArray),
    endblockarray: gridEnd,
    BAhline: macro('\\hline'),
    BAhhline: macro('\\hhline'),
    BAmulticolumn: macro('\\multicolumn'),
    BAnoalign: macro('\\noalign'),
    ...declared({lengths: 'BAextrarowheight BAextraheightafterhline BAarrayrulewidth BAdoublerulesep'}),
  }),
}

const NICE_KEYS = `first-row first-col last-row last-col small c l r t b baseline *margin columns-width cell-space* nullify-dots
  xdots* name create-* renew-* delimiters* rules* colortbl-like`

function niceLayout(doc: Document, name: string): Layout {
  const [before, columns, after] = name.includes('Array') ? readArguments(doc, 'o m o') : readArguments(doc, 'o')
  const keys = new Map([...keyValues(before), ...keyValues(after)])
  const letter = name.slice(0, name.indexOf('Nice'))
  const [left, right] = MATRIX_FENCES[letter]
  const [top, first, bottom, last] = ['first-row', 'first-col', 'last-row', 'last-col'].map((key) => keys.has(key))
  checkKeys(doc, name, keys.keys(), NICE_KEYS)
  if (top || first || bottom || last) return borderedLayout([left, right], {top, bottom, left: first, right: last})
  if (!columns) return inEnvironment(`${letter}matrix`)
  const array = arrayLayout(doc, columns)
  return letter ? {...array, begin: `\\left${left}${array.begin}`, end: `${array.end}\\right${right}`} : array
}

const NICE = ' p b B v V'.replace(/\w?(?: |$)/g, (letter) => `${letter.trim()}NiceMatrix ${letter.trim()}NiceArray `)

const nicematrix: Package = {
  support: 'partial',
  options: 'renew-* footnote*',
  requires: ['amsmath', 'array'],
  definitions: () => ({
    ...each(NICE, (name) => command('', (doc) => openGrid(doc, niceLayout(doc, name)))),
    ...each(NICE.replace(/\w+/g, 'end$&'), () => gridEnd),
    NiceMatrixOptions: command('m', (doc, list) =>
      checkKeys(doc, '\\NiceMatrixOptions', keyValues(list).keys(), `${NICE_KEYS} code-for-*`),
    ),
    ...declared({
      templates: String.raw`NiceTabular o m o = \tabular{#2}
        endNiceTabular = \endtabular
        Block o m d<> m = #4
        Cdots,Hdotsfor o = \cdots
        Ldots o = \ldots
        Vdots o = \vdots
        Ddots o = \ddots`,
      macros: {Hline: '\\hline'},
    }),
  }),
}

export const matrixPackages: Packages = {
  blkarray,
  nicematrix,
  kbordermatrix: {
    support: 'partial',
    definitions: () => ({
      kbordermatrix: command('', (doc) => {
        const brackets = ['kbldelim', 'kbrdelim'].map((name) => toSource(doc.contents(name)).trim())
        borderMatrix(brackets).run(doc.engine, doc.command)
      }),
      ...declared({macros: {kbldelim: '[', kbrdelim: ']'}, lengths: 'kbcolsep kbrowsep'}),
    }),
  },
}
