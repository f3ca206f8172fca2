// The keys with which tabularray styles rows, columns and cells from outside them: `row{1} = {font=\bfseries}`.

import type {Document} from '../../../latex/runtime/document.js'
import {checkKeys} from '../../../latex/runtime/unsupported.js'
import type {Cell} from '../../../latex/tables/layout.js'
import {code} from '../../../tex/code.js'
import {items} from '../../../tex/lists.js'
import {EMPTY, OPEN, type Tokens} from '../../../tex/tokens.js'
import {readColor} from '../graphics/color.js'
import {merged, numberOption, type Options, textOption} from '../options.js'

const SIDES = {l: 'left', c: 'center', r: 'right'} as const

/** Whether a list such as `1,3-Z` or `odd` has a number. `Z` is the last, and `Y` the one before it. */
export function selects(list: string, number: number, last: number): boolean {
  const place = (end: string): number => (/[U-Z]/.test(end) ? last - 90 + end.charCodeAt(0) : Number(end))
  return list.split(',').some((range) => {
    const [from, to = from] = range.trim().split('-')
    if (/^(odd|even)/.test(from)) return number % 2 === Number(from[0] === 'o')
    return number >= (from ? place(from) : 1) && number <= (to ? place(to) : last)
  })
}

/** The key that a value stands for when it has none: a letter aligns, and a word is a colour. */
function impliedKey(value: string): string {
  if (/^[lcrj]$/.test(value)) return 'halign'
  return value[0] === '$' ? 'mode' : /^[a-z]{2}/i.test(value) ? 'bg' : 'valign'
}

export function stylesOf(...lists: Array<Tokens | undefined>): Options {
  const entries = lists.flatMap((list) => [...merged(list)])
  return new Map(entries.map(([key, value]) => (value ? [key, value] : [impliedKey(key), code`${key}`])))
}

/** The styles that the table's keys give one cell. Rows count from 1, as do columns. */
export function stylesAt(doc: Document, options: Options, at: number[], last: number[]): Options {
  doc.spend(10 * options.size)
  const lists = [...options].filter(([key]) => {
    const [, kind, first = '-', second = '-'] = /^(row|column|cell)s?(?:\{(.*?)\})?(?:\{(.*)\})?$/.exec(key) ?? []
    const [rows, columns] = kind === 'column' ? ['-', first] : [first, second]
    return kind && selects(rows, at[0], last[0]) && selects(columns, at[1], last[1])
  })
  // A cell's key has its spans in one group, and its styles in another.
  return stylesOf(...lists.flatMap(([, value = EMPTY]) => (value[0] === OPEN ? items(value) : [value])))
}

/** Gives a cell its styles, and returns the code that starts its text and the code that ends it. */
export function styleCell(doc: Document, cell: Cell, styles: Options): [Tokens, Tokens] {
  const [background, color] = [styles.get('bg'), styles.get('fg')]
  const side = textOption(doc, styles, 'halign')
  const shift = /math|\$/.test(textOption(doc, styles, 'mode') ?? '') ? code`$` : EMPTY
  checkKeys(doc, 'tabularray', styles.keys(), 'bg fg font mode r c preto appto *align wd ht co *sep *sep+')
  if (background) cell.node.background = readColor(doc, undefined, background)
  if (side && Object.hasOwn(SIDES, side)) cell.node.align = SIDES[side as keyof typeof SIDES]
  cell.rows ??= numberOption(doc, styles, 'r')
  cell.columns ??= numberOption(doc, styles, 'c')
  const font = code`${styles.get('font') ?? EMPTY}${color ? code`\color{${color}}` : EMPTY}`
  return [code`${font}${shift}${styles.get('preto') ?? EMPTY}`, code`${styles.get('appto') ?? EMPTY}${shift}`]
}
