// tabularray and tabu, whose tables are read as tabular's are.
import type {Packages} from '../../../latex/core/catalogue.js'
import {command, ignored} from '../../../latex/core/commands.js'
import type {Document} from '../../../latex/core/document.js'
import {load} from '../../../latex/core/loading.js'
import {openFloat} from '../../../latex/display/floats.js'
import {currentTable} from '../../../latex/display/tables/alignment.js'
import {MAX_COLUMNS, parseColumns, plainColumn} from '../../../latex/display/tables/columns.js'
import {isRow} from '../../../latex/display/tables/layout.js'
import {
  endTable,
  ignoreBetweenRows,
  openTable,
  partialRule,
  ruleCommand,
} from '../../../latex/display/tables/tabular.js'
import {code} from '../../../tex/code.js'
import {expandName} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {commaList, items, trim} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {readDimen, readKeyword} from '../../../tex/numbers.js'
import {toSource} from '../../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {readArguments} from '../../../xparse/builtin.js'
import {merged, numberOption, tokensOption} from '../options.js'
import {openLongTable} from './longtable.js'

function openKeyed(doc: Document, list: Tokens): void {
  const hasKeys = /=|[hv]lines/.test(toSource(list).replace(/\[[^[\]]*\]/g, ''))
  const options = merged(hasKeys ? list : code`colspec={${list}}`)
  const columns = parseColumns(doc, options.get('colspec') ?? EMPTY)
  // A row may have more cells than the specification has columns.
  while (columns.length < MAX_COLUMNS / 10) columns.push(plainColumn('left'))
  for (const column of columns) {
    column.wraps = true
    if (options.has('vlines')) column.ruleLeft = column.ruleRight = true
  }
  const table = openTable(doc, columns)
  const {finish, entries} = table
  table.finish = () => {
    if (options.has('hlines'))
      for (const row of entries.splice(0, entries.length, {}).filter(isRow)) entries.push(row, {})
    finish()
  }
  doc.define('hline', ruleCommand('o'))
  doc.define(
    'cline',
    ruleCommand('o m', (doc, _style, range) => partialRule(doc, range)),
  )
}

function openCaptioned(doc: Document, outer: Tokens | undefined, list: Tokens): void {
  const options = merged(outer)
  const [text, label] = [tokensOption(options, 'caption'), tokensOption(options, 'label')]
  if (text) openFloat(doc, 'table')
  if (text) doc.run(code`\caption{${text}}${label ? code`\label{${label}}` : EMPTY}`)
  openKeyed(doc, list)
}

function setCell(doc: Document, list: Tokens | undefined): void {
  const cell = doc.get(currentTable)?.cell
  const options = merged(list)
  if (cell) Object.assign(cell, {rows: numberOption(doc, options, 'r'), columns: numberOption(doc, options, 'c')})
}

const tabularray = (): Definitions => ({
  ...each('tblr booktabs longtblr talltblr', () => command('+o m', openCaptioned)),
  ...each('endtblr endbooktabs endlongtblr endtalltblr', () => endTable),
  SetCell: command('o m', setCell),
  ...each('SetRow SetHline', () => ignoreBetweenRows('o m')),
  UseTblrLibrary: command('m', (doc, names) => {
    // Most libraries are named for the package that they load.
    for (const name of commaList(names).map(toSource)) if (doc.options.catalogue.packages.has(name)) load(doc, name)
  }),
  ...ignored({
    'o m': 'SetTblrInner SetTblrOuter SetColumn',
    'm m': 'SetTblrStyle NewTblrTheme SetTblrTemplate',
    'm m m': 'DefTblrTemplate',
  }),
})

function tabuColumns(doc: Document): Tokens {
  if (readKeyword(doc, 'to') || readKeyword(doc, 'spread')) readDimen(doc)
  const [, given] = readArguments(doc, 'o m')
  const [first, ...name] = trim(given)
  const columns =
    first === cs('usetabu') ? doc.contents(`tabu@saved@${expandName(doc, items(name)[0] ?? EMPTY)}`) : given
  doc.define('tabu@columns', holding(columns))
  return columns
}

const tabu = (): Definitions => ({
  ...each('tabu tabu*', () => command('', (doc) => openTable(doc, parseColumns(doc, tabuColumns(doc))))),
  savetabu: macro('#1', '\\noalign{\\global\\expandafter\\let\\csname tabu@saved@#1\\endcsname\\tabu@columns}'),
  longtabu: command('', (doc) => openLongTable(doc, tabuColumns(doc))),
  ...each('endtabu endtabu* endlongtabu', () => endTable),
  tabucline: ruleCommand('o m'),
  ...each('rowfont everyrow', () => ignoreBetweenRows('o m')),
  tabulinesep: macro('\\@tempdima'),
})

export const keyedTables: Packages = {
  tabularray: {support: 'partial', definitions: tabularray},
  tabu: {support: 'partial', requires: ['array'], definitions: tabu},
}
