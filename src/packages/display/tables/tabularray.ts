// tabularray and tabu, whose tables are read as tabular's are.

import {openFloat} from '../../../latex/display/floats.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Packages} from '../../../latex/runtime/document.js'
import {load} from '../../../latex/runtime/loading.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {type Alignment, currentTable} from '../../../latex/tables/alignment.js'
import {MAX_COLUMNS, parseColumns, plainColumn} from '../../../latex/tables/columns.js'
import {type Entry, isRow} from '../../../latex/tables/layout.js'
import {
  endTable,
  ignoreBetweenRows,
  openTable,
  partialRule,
  ruleCommand,
  tableCommand,
} from '../../../latex/tables/tabular.js'
import {code, tokenizeCode} from '../../../tex/code.js'
import {expandName} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {commaList, items, join, trim} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {readDimen, readKeyword} from '../../../tex/numbers.js'
import {toSource} from '../../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {readArguments} from '../../../xparse/builtin.js'
import {merged, NO_OPTIONS, type Options, tokensOption} from '../options.js'
import {openLongTable} from './longtable.js'
import {selects, styleCell, stylesAt, stylesOf} from './tabularray-keys.js'

/** From `\SetTblrInner`. */
const defaults = variable(NO_OPTIONS)
/** The styles of the row that is being read. */
const rowStyles = variable<{row?: number; list?: Tokens}>({})

const rowNumber = (table: Alignment): number => table.entries.filter(isRow).length + 1

function addRules(entries: Entry[], options: Options): void {
  const wanted = [...options.keys()].flatMap((key) =>
    key === 'hlines' ? '-' : (/^hline\{(.*)\}/.exec(key)?.[1] ?? []),
  )
  const last = entries.filter(isRow).length + 1
  const ruleAt = (line: number): Entry[] => (wanted.some((list) => selects(list, line, last)) ? [{}] : [])
  let line = 1
  for (const entry of entries.splice(0, entries.length, ...ruleAt(1)))
    entries.push(entry, ...(isRow(entry) ? ruleAt(++line) : []))
}

function openKeyed(doc: Document, list: Tokens, notes: Tokens): void {
  const hasKeys = /=|[hv]lines/.test(toSource(list).replace(/\[[^[\]]*\]/g, ''))
  const options = merged(doc.get(defaults), hasKeys ? list : code`colspec={${list}}`)
  const columns = parseColumns(doc, options.get('colspec') ?? EMPTY)
  const width = options.has('colspec') ? columns.length : Number.POSITIVE_INFINITY
  // A row may have more cells than the specification has columns.
  while (columns.length < MAX_COLUMNS / 10) columns.push(plainColumn('left'))
  if ([...options.keys()].some((key) => /^(row|cell)\{[^}]*[U-Y]|^(row|cell)\{(.*,)?Z/.test(key)))
    warnUnsupported(doc, "Styling a table's last rows by a letter")
  for (const [index, column] of columns.entries()) {
    column.wraps = true
    if (options.has('vlines')) column.ruleLeft = column.ruleRight = true
    column.before = code`${column.before}\tblr@begincell{${`${index + 1}`}}`
    column.after = code`\tblr@endcell${column.after}`
  }
  doc.define('tblr@notes', holding(notes))
  doc.set(rowStyles, {})
  const table = openTable(doc, columns)
  const {finish, entries} = table
  table.finish = () => {
    addRules(entries, options)
    finish()
  }
  const beginCell = command('m', (doc, column) => {
    const [row, own] = [rowNumber(table), doc.get(rowStyles)]
    const styles = stylesAt(doc, options, [row, Number(toSource(column))], [Number.POSITIVE_INFINITY, width])
    doc.spend(entries.length)
    applyStyles(doc, merged(styles, stylesOf(own.row === row ? own.list : undefined)))
  })
  doc.define('tblr@begincell', beginCell)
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
  const notes = [...options].flatMap(([key, value = EMPTY]) => {
    const [, kind, name] = /^(note|remark)\{(.*)\}$/.exec(key) ?? []
    const mark = tokenizeCode(name ?? '')
    return kind ? [code`\par${kind === 'note' ? code`\TblrNote{${mark}}` : code`\emph{${mark}}:`} ${value}\par`] : []
  })
  openKeyed(doc, list, join(notes))
}

function applyStyles(doc: Document, styles: Options): void {
  const cell = doc.get(currentTable)?.cell
  if (!cell || styles.size === 0) return
  const [before, after] = styleCell(doc, cell, styles)
  if (after.length > 0) doc.define('tblr@endcell', holding(after))
  doc.push(before)
}

const tabularray = (): Definitions => ({
  ...each('tblr booktabs longtblr talltblr', () => command('+o m', openCaptioned)),
  ...each('endtblr endbooktabs endlongtblr endtalltblr', () => macro('\\endtabular\\tblr@notes')),
  'tblr@endcell': macro(''),
  TblrNote: macro('#1', '\\textsuperscript{#1}'),
  SetCell: command('o m', (doc, spans, styles) => applyStyles(doc, stylesOf(spans, styles))),
  SetRow: tableCommand('o m', (doc, table, _range, list) =>
    Object.assign(doc.get(rowStyles), {row: rowNumber(table), list}),
  ),
  SetHline: ruleCommand('o m m'),
  SetTblrInner: command('o m', (doc, _names, list) => doc.set(defaults, merged(doc.get(defaults), list))),
  UseTblrLibrary: command('m', (doc, names) => {
    // Most libraries are named for the package that they load.
    for (const name of commaList(names).map(toSource))
      if (doc.engine.options.catalogue.packages.has(name)) load(doc, name)
  }),
  ...ignored({
    'o m': 'SetTblrOuter SetColumn',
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
  tabu: {
    support: 'partial',
    parameters: /^((above|below)tabulinesep|extrarowdepth)$/,
    options: '*',
    requires: ['array'],
    definitions: tabu,
  },
}
