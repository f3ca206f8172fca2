// Packages that shape single cells: spans over rows, several lines, colours and notes.

import {captionType, setCaptionType} from '../../../latex/display/floats.js'
import {command, environment, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Packages} from '../../../latex/runtime/document.js'
import {pushText} from '../../../latex/runtime/marks.js'
import {restricted} from '../../../latex/runtime/modes.js'
import {BEFORE_CELL, currentTable, stripes} from '../../../latex/tables/alignment.js'
import {ignoreBetweenRows, partialRule, ruleCommand} from '../../../latex/tables/tabular.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {toSource} from '../../../tex/print.js'
import type {Tokens} from '../../../tex/tokens.js'
import type {Align} from '../../../tree/nodes.js'
import {readColor} from '../graphics/color.js'

/** Typesets `text` with `\\` as a line break. */
function pushLines(doc: Document, text: Tokens): void {
  pushText(doc, code`\let\\\@normalcr\ignorespaces${text}\unskip`)
  doc.set(restricted, false)
}

function spanRows(doc: Document, count: Tokens, text: Tokens): void {
  const cell = doc.get(currentTable)?.cell
  const typed = expandToString(doc, count)
  // Authors nudge the text with a fraction of a row.
  if (cell) cell.rows = Math.trunc(Number.isFinite(Number(typed)) ? Number(typed) : evaluateInt(doc, count))
  pushLines(doc, text)
}

const ALIGNS: Array<[string, Align]> = [
  ['l', 'left'],
  ['r', 'right'],
]

function makeCell(doc: Document, position: Tokens | undefined, text: Tokens): void {
  const cell = doc.get(currentTable)?.cell
  const letters = position ? toSource(position) : expandToString(doc, code`\cellalign`)
  if (cell && doc.engine.builder.isEmpty)
    cell.node.align = ALIGNS.find(([letter]) => letters.includes(letter))?.[1] ?? 'center'
  pushLines(doc, text)
}

const makecell = (): Definitions => ({
  ...each('makecell rotcell', () => command('s o m', (doc, _star, position, text) => makeCell(doc, position, text))),
  ...each('thead rothead', () =>
    command('s o m', (doc, _star, position, text) => makeCell(doc, position, code`\theadfont${text}`)),
  ),
  ...each('multirowcell multirowthead', () =>
    command('m o o m', (doc, count, _shift, _position, text) => spanRows(doc, count, text)),
  ),
  ...each('Gape gape', () => command('o o m', (doc, _top, _bottom, text) => doc.pushGroupOf(text))),
  diaghead: command('d() m m m', (doc, _slope, _width, lower, upper) =>
    pushLines(doc, code`${lower} \textbackslash{} ${upper}`),
  ),
  Xhline: ruleCommand('m'),
  Xcline: ruleCommand('m m', partialRule),
  ...each('cellalign theadalign', () => macro('cc')),
  ...each('theadfont cellgape theadgape cellset theadset cellrotangle', () => macro('')),
  rotheadsize: register('dimen'),
  ...ignored({'': 'makegapedcells nomakegapedcells', 'o m': 'setcellgapes'}),
})

function paintCell(doc: Document, model: Tokens | undefined, color: Tokens): void {
  const cell = doc.get(currentTable)?.cell
  const background = readColor(doc, model, color)
  if (cell && background) cell.node.background = background
}

function paintRow(doc: Document, model: Tokens | undefined, color: Tokens): void {
  const table = doc.get(currentTable)
  if (!table) return
  table.rowColor = readColor(doc, model, color)
  table.awaitCell()
}

const colortbl = (): Definitions => ({
  cellcolor: command('o m', paintCell),
  columncolor: command(
    'o m o o',
    (doc, model, color) => doc.get(currentTable)?.rowColor ?? paintCell(doc, model, color),
  ),
  rowcolor: command('o m o o', paintRow, BEFORE_CELL),
  rowcolors: command('s o m m m', (doc, _star, _commands, start, ...names) => {
    const [odd, even] = names.map((name) => (name.length > 0 ? readColor(doc, undefined, name) : undefined))
    const first = evaluateInt(doc, start)
    doc.set(stripes, (row) => (row < first ? undefined : row % 2 === 1 ? odd : even))
  }),
  ...each('arrayrulecolor doublerulesepcolor', () => ignoreBetweenRows('o m')),
  ...each('showrowcolors hiderowcolors', () => ignoreBetweenRows('')),
  minrowclearance: register('dimen'),
})

const threeparttable = (): Definitions => ({
  ...environment('threeparttable', 'o', (doc) => setCaptionType(doc, captionType(doc) ?? 'table')),
  ...environment('measuredfigure', 'o', (doc) => setCaptionType(doc, captionType(doc) ?? 'figure')),
  tablenotes: command('o', (doc) => doc.push(code`\list{}{\def\makelabel#1{\tnote{#1}}}`)),
  endtablenotes: macro('\\endlist'),
  tnote: macro('#1', '\\textsuperscript{\\TPTtagStyle{#1}}'),
  TPTtagStyle: macro('#1', '#1'),
  ...each('TPTminimum TPTnoteSettings TPTnoteLabel TPTrlap', () => macro('')),
})

export const cellPackages: Packages = {
  multirow: {
    support: 'works',
    parameters: /^bigstrutjot$/,
    autoload: true,
    options: 'longtable supertabular debug',
    definitions: () => ({
      multirow: command('o m o m o m', (doc, _position, count, _struts, _width, _shift, text) =>
        spanRows(doc, count, text),
      ),
      multirowsetup: macro(''),
    }),
  },
  bigstrut: {support: 'works', definitions: () => ({...ignored({o: 'bigstrut'}), bigstrutjot: register('dimen')})},
  makecell: {support: 'partial', autoload: true, requires: ['array'], definitions: makecell},
  diagbox: {
    support: 'partial',
    requires: ['calc', 'array'],
    definitions: () => ({
      ...each('diagbox backslashbox slashbox', () =>
        command('o o m m', (doc, _options, _trim, left, right) =>
          pushLines(doc, code`${left} \textbackslash{} ${right}`),
        ),
      ),
    }),
  },
  colortbl: {
    support: 'partial',
    options: 'errorshow debugshow',
    autoload: true,
    requires: ['array', 'color'],
    definitions: colortbl,
  },
  threeparttable: {
    support: 'works',
    options: 'para flushleft online normal',
    autoload: true,
    definitions: threeparttable,
  },
}
