// amsmath's environments: displays of several rows, matrices, and their numbering.

import {gridEnd} from '../../latex/math/arrays.js'
import {beginDisplay, displayEnd, displayEnvironment, displayOf} from '../../latex/math/displays.js'
import {
  betweenRows,
  closeGrid,
  gridHere,
  inEnvironment,
  type Layout,
  openGrid,
  pushGrid,
} from '../../latex/math/grid.js'
import {command} from '../../latex/runtime/commands.js'
import {counter, counterValue, setCounter} from '../../latex/runtime/counters.js'
import type {Document} from '../../latex/runtime/document.js'
import {refStepCounter} from '../../latex/runtime/labels.js'
import {isBuiltin} from '../../latex/structure/printing.js'
import {code, tokenizeCode} from '../../tex/code.js'
import {expandProtected} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definition, type Definitions, each, macro} from '../../tex/library.js'
import {join} from '../../tex/lists.js'
import {holding, type Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {Cat, character, cs, type Tokens} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'

const MAX_COLUMNS = 100

/** An environment that stands inside a formula, for each of `names`. */
export function innerEnvironments(names: string, layout: (doc: Document, name: string) => Layout): Definitions {
  return {
    ...each(names, (name) => command('', (doc) => openGrid(doc, layout(doc, name)))),
    ...each(names.replace(/\S+/g, 'end$&'), () => gridEnd),
  }
}

/** Reads `[t]`, `[c]` or `[b]`. Any other bracket starts the formula. */
export function skipPosition(doc: Document): void {
  const [option] = readArguments(doc, 'o')
  if (option && !/^[tcb]?$/.test(toSource(option).trim())) doc.push(code`[${option}]`)
}

function columnPairs(doc: Document): string {
  return `{${Math.max(1, Math.min(evaluateInt(doc, readArguments(doc, 'm')[0]), MAX_COLUMNS))}}`
}

function displays(): Definitions {
  const table: Record<string, Definition> = {}
  for (const star of ['', '*']) {
    const numbered = star === ''
    for (const name of ['align', 'flalign', 'gather', 'multline']) {
      const oneNumber = name === 'multline'
      const layout = inEnvironment(oneNumber ? 'gathered' : name === 'gather' ? 'gather*' : 'align*')
      Object.assign(table, displayEnvironment(name + star, {numbered, layout, oneNumber}))
    }
    for (const name of [`alignat${star}`, `xalignat${star}`, 'xxalignat']) {
      table[name] = command('', (doc) => {
        const layout = inEnvironment('alignat*', columnPairs(doc))
        beginDisplay(doc, name, {numbered: numbered && name !== 'xxalignat', layout})
      })
      table[`end${name}`] = displayEnd
    }
  }
  return table
}

export const MATRIX_FENCES: Record<string, readonly [string, string]> = {
  '': ['.', '.'],
  p: ['(', ')'],
  b: ['[', ']'],
  B: ['\\{', '\\}'],
  v: ['|', '|'],
  V: ['\\|', '\\|'],
}

/** Authors redefine `\env@matrix` to give every matrix a column specification. */
function matrixEdge(name: string): Native {
  const isEnd = name.startsWith('end')
  const [left, right] = MATRIX_FENCES[name.replace(/^end|matrix$/g, '')].map(tokenizeCode)
  return command('', (doc) => {
    if (!isBuiltin(doc, 'env@matrix'))
      doc.push(isEnd ? code`\endarray\hskip-\arraycolsep\right${right}` : code`\left${left}\env@matrix`)
    else if (isEnd) closeGrid(doc)
    else openGrid(doc, inEnvironment(name))
  })
}

function beginSubequations(doc: Document): void {
  refStepCounter(doc, 'equation')
  doc.define('theparentequation', holding(expandProtected(doc, code`\theequation`)))
  setCounter(doc, 'parentequation', counterValue(doc, 'equation'))
  setCounter(doc, 'equation', 0)
  doc.push(code`\def\theequation{\theparentequation\alph{equation}}\ignorespaces`)
}

function tag(doc: Document, bare: boolean, text: Tokens): void {
  const display = displayOf(doc)
  if (!display) {
    doc.error('misplaced', '\\tag can only stand in a displayed formula')
    return doc.push(code`\text{(${text})}`)
  }
  if (display.tag) doc.error('misplaced', 'This row already has a \\tag; remove one')
  display.dropNumber()
  display.tag = {text, bare}
}

export const TAB = character(Cat.Tab, '&'.charCodeAt(0))

export const alignments = (): Definitions => ({
  ...displays(),
  ...displayEnvironment('equation*'),
  ...innerEnvironments('aligned gathered', (doc, name) => {
    skipPosition(doc)
    return inEnvironment(name)
  }),
  ...innerEnvironments('alignedat', (doc, name) => {
    skipPosition(doc)
    return inEnvironment(name, columnPairs(doc))
  }),
  // A renderer takes split only as a whole display.
  ...innerEnvironments('split', () => inEnvironment('aligned')),
  ...innerEnvironments('cases smallmatrix', (_, name) => inEnvironment(name)),
  ...innerEnvironments('subarray', (doc, name) =>
    inEnvironment(name, toSource(readArguments(doc, 'm')[0]) === 'l' ? '{l}' : '{c}'),
  ),
  ...each(
    Object.keys(MATRIX_FENCES)
      .map((letter) => `${letter}matrix end${letter}matrix`)
      .join(' '),
    matrixEdge,
  ),
  'env@matrix': macro('\\array{*\\c@MaxMatrixCols c}'),
  ...counter('MaxMatrixCols', {value: 10}),
  substack: command('m', (doc, rows) => pushGrid(doc, {begin: '\\substack{', end: '}'}, rows)),
  hdotsfor: command('o m', (doc, _spacing, count) => {
    const cells = gridHere(doc) ? Math.max(1, Math.min(evaluateInt(doc, count), MAX_COLUMNS)) : 1
    doc.push(join(Array.from({length: 2 * cells - 1}, (_, index) => (index % 2 ? TAB : cs('cdots')))))
  }),
  intertext: command('m', betweenRows),
  tag: command('s m', tag),
  notag: macro('\\nonumber'),
  ...counter('parentequation'),
  subequations: command('', beginSubequations),
  endsubequations: macro('\\setcounter{equation}{\\value{parentequation}}\\ignorespacesafterend'),
})
