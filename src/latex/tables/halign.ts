// TeX's own `\halign`, whose first row gives a template for each column.
import {expectBrace} from '../../tex/expansion.js'
import type {Definitions} from '../../tex/library.js'
import {indexOf, slice, split, trim} from '../../tex/lists.js'
import {readDimen, readKeyword} from '../../tex/numbers.js'
import {Cat, character, cs, EMPTY, END, HASH, type Token, type Tokens} from '../../tex/tokens.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {Alignment} from './alignment.js'
import {type Column, MAX_COLUMNS, plainColumn} from './columns.js'
import {alignmentTab} from './tabular.js'

const TAB = character(Cat.Tab, 38)
const FILLS = ['hfil', 'hfill', 'hss'].map(cs)

function columnOf(template: Tokens): Column {
  const at = indexOf(template, HASH) < 0 ? template.indexOf(HASH) : indexOf(template, HASH)
  const [before, after] = at < 0 ? [template, EMPTY] : [slice(template, 0, at), slice(template, at + 1)]
  const [left, right] = [before, after].map((part) => part.some((token) => FILLS.includes(token)))
  return {...plainColumn(left ? (right ? 'center' : 'right') : 'left'), before, after}
}

function readTemplates(doc: Document): Tokens {
  const tokens: Token[] = []
  for (let token = doc.next(); token !== END && token !== cs('cr') && token !== cs('crcr'); token = doc.next())
    doc.checkSize(tokens.push(token))
  return tokens
}

function halign(doc: Document): void {
  if (readKeyword(doc, 'to') || readKeyword(doc, 'spread')) readDimen(doc)
  if (!expectBrace(doc)) return
  doc.beginGroup()
  const templates = split(readTemplates(doc), TAB).map(trim)
  const columns = templates
    .filter(({length}) => length > 0)
    .slice(0, MAX_COLUMNS)
    .map(columnOf)
  // The templates after && repeat without end.
  const period = templates.findIndex(({length}) => length === 0)
  for (let index = period; period >= 0 && columns[index] && columns.length < MAX_COLUMNS; index++)
    columns.push(columns[index])
  doc.spend(10 * columns.length)
  doc.define('@alignmenttab', alignmentTab)
  // In a box inside a formula's rows, these still end those rows.
  for (const name of ['cr', 'crcr', 'noalign']) doc.define(name, doc.engine.options.library.lookup(name))
  new Alignment(doc, columns.length > 0 ? columns : [plainColumn('left')])
}

export const plainAlignments: Definitions = {
  halign: command('', halign),
}
