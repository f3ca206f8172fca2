// tabular, and the commands that stand in it.
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandToString, expectBrace} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {alias, type Definitions, each, macro} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {readDimen, readKeyword} from '../../tex/numbers.js'
import {show} from '../../tex/print.js'
import {POINT} from '../../tex/quantities.js'
import {cs, type Tokens} from '../../tex/tokens.js'
import type {ArgumentsOf} from '../../xparse/builtin.js'
import {command, ignored} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {pushText} from '../runtime/marks.js'
import {Alignment, BEFORE_CELL, currentTable} from './alignment.js'
import {type Column, parseColumns, plainColumn} from './columns.js'
import type {Rule} from './layout.js'

/** A command that starts no cell. Outside a table it is a mistake. */
export function tableCommand<const Spec extends string>(
  spec: Spec,
  run: (doc: Document, table: Alignment, ...args: ArgumentsOf<Spec>) => void,
): Native {
  const inTable = (doc: Document, ...args: ArgumentsOf<Spec>): void => {
    const table = doc.get(currentTable)
    if (!table) return doc.error('misplaced', `${show(doc.command)} can only stand in a table`)
    table.awaitCell()
    run(doc, table, ...args)
  }
  return command(spec, inTable, BEFORE_CELL)
}

/** Takes its arguments between rows, and prints nothing. */
export function ignoreBetweenRows(spec: string): Native {
  return command(spec, (doc) => doc.get(currentTable)?.awaitCell(), BEFORE_CELL)
}

/** A horizontal rule. In a formula's array it is the renderer's `\hline`. */
export function ruleCommand<const Spec extends string>(
  spec: Spec,
  describe: (doc: Document, ...args: ArgumentsOf<Spec>) => Rule[] = () => [{}],
): Native {
  const draw = (doc: Document, ...args: ArgumentsOf<Spec>): void => {
    const table = doc.get(currentTable)
    if (doc.math && !table?.cell?.format.before.length) doc.math.source('\\hline')
    else if (!table) doc.error('misplaced', `${show(doc.command)} can only stand in a table`)
    else {
      table.awaitCell()
      const [first, ...more] = describe(doc, ...args)
      if (first) table.addRule(first)
      for (const rule of more) table.entries.push(rule)
    }
  }
  return command(spec, draw, BEFORE_CELL)
}

/** The rule of `\cline{2-3}`. */
export function partialRule(doc: Document, columns: Tokens): Rule[] {
  const [first, last = first] = expandToString(doc, columns).split('-').map(Number)
  if (first >= 1 && last >= first) return [{range: [first - 1, last - 1]}]
  doc.error('bad-argument', `${show(doc.command)} needs a range of columns, such as 2-3`)
  return []
}

export const alignmentTab = command('', (doc) => doc.get(currentTable)?.nextCell())

const rowEnd = command('s o', (doc) => {
  const table = doc.get(currentTable)
  if (!table || table.inBox) doc.add({type: 'break'})
  else table.nextRow()
})

/** In a cell of paragraphs these make `\\` end a line, until `\arraybackslash` gives it back. */
const RAGGED = ['centering', 'raggedright', 'raggedleft', 'Centering', 'RaggedRight', 'RaggedLeft'].map((name) => {
  const original = cs(`@tabular@${name}`)
  const inTable = command('', (doc) => {
    if (doc.get(currentTable)?.cell?.format.wraps) doc.define('\\', doc.lookup('@centercr'))
    doc.push([original])
  })
  return {name: cs(name), original, inTable}
})

function defineRagged(doc: Document): void {
  for (const {name, original, inTable} of RAGGED) {
    if (!doc.isDefined(name) || doc.meaning(name) === inTable) continue
    doc.define(original, doc.meaning(name))
    doc.define(name, inTable)
  }
}

/** Starts a table that `\endtabular` or the end of the group closes. */
export function openTable(doc: Document, columns: Column[]): Alignment {
  doc.beginGroup('semi', 'table')
  const {alignment: align, math, builder} = doc.engine
  // A table has no alignment of its own. That of a float is centred anyway.
  if (align && !math && builder.current.shape === 'flow' && builder.current.node.type !== 'figure')
    doc.open({type: 'division', kind: 'group', align, children: []})
  const table = new Alignment(doc, columns)
  doc.define('@alignmenttab', alignmentTab)
  doc.define('\\', rowEnd)
  defineRagged(doc)
  return table
}

export const endTable = tableCommand('', (doc, table) =>
  table.endOpenRow(() => {
    table.close()
    const depth = doc.engine.groups.findLastIndex(({opener}) => opener === 'table')
    doc.engine.abandonGroups(depth + 1)
    doc.endGroup()
  }),
)

/** An environment whose last argument gives the columns. */
export function tableEnvironment(name: string, spec: string): Definitions {
  return {
    [name]: () => command(spec, (doc, ...args) => openTable(doc, parseColumns(doc, args.at(-1) as Tokens))),
    [`end${name}`]: endTable,
  }
}

const ruleBetweenRows = command('', (doc) => {
  while (['height', 'depth', 'width'].some((word) => readKeyword(doc, word))) readDimen(doc)
  doc.get(currentTable)?.entries.push({})
})

function noAlign(doc: Document, table: Alignment): void {
  if (!expectBrace(doc)) return
  table.endOpenRow(() => {
    const {current} = doc.engine.builder
    doc.beginGroup()
    doc.define('hrule', ruleBetweenRows)
    doc.afterGroupEnd(() => {
      if (doc.engine.builder.current !== current) doc.close(doc.engine.builder.current)
      table.awaitCell()
    })
  })
  doc.engine.interceptor = undefined
}

export const tabular: Definitions = {
  ...tableEnvironment('tabular', 'o m'),
  ...tableEnvironment('tabular*', 'm o m'),
  ...each('tabularnewline @tabularcr @arraycr', () => rowEnd),
  cr: command('', (doc) => doc.get(currentTable)?.nextRow()),
  crcr: tableCommand('', (_, table) => table.endOpenRow(() => {})),
  noalign: tableCommand('', noAlign),
  omit: tableCommand('', (_, table) => table.span(1, plainColumn('left'), [])),
  multispan: tableCommand('m', (doc, table, count) => table.span(evaluateInt(doc, count), plainColumn('left'), [])),
  multicolumn: command(
    'm m m',
    (doc, count, columns, text) => {
      const table = doc.get(currentTable)
      if (table) return table.span(evaluateInt(doc, count), parseColumns(doc, columns)[0], text)
      doc.error('misplaced', '\\multicolumn can only stand in a table')
      doc.push(text)
    },
    BEFORE_CELL,
  ),
  hline: ruleCommand(''),
  cline: ruleCommand('m', partialRule),
  // Authors' own rules open a \noalign with an unmatched brace, and leave it to this to close it.
  '@xhline': macro('\\egroup'),
  shortstack: command('O{c} m', (doc, _align, lines) => pushText(doc, code`\let\\\@normalcr${lines}`)),
  arraystretch: macro('1'),
  tabcolsep: register('dimen', 6 * POINT),
  arraycolsep: register('dimen', 5 * POINT),
  arrayrulewidth: register('dimen', Math.round(0.4 * POINT)),
  doublerulesep: register('dimen', 2 * POINT),
  '@arstrut': alias('relax'),
  ...ignored({'': 'vline hidewidth', m: 'extracolsep'}),
}
