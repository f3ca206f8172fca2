// The array environment, and plain TeX's matrices.

import {readArgument} from '../../tex/arguments.js'
import {type Definitions, each} from '../../tex/library.js'
import {concat} from '../../tex/lists.js'
import {Cat, catOf, cs, type Token, type Tokens} from '../../tex/tokens.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {currentEnvironment} from '../runtime/environments.js'
import {autoload} from '../runtime/loading.js'
import {parseColumns, type Column as TableColumn} from '../tables/columns.js'
import {borderMatrix} from './bordered.js'
import {type Column, closeGrid, inEnvironment, type Layout, openGrid, pushGrid} from './grid.js'

const SHIFTS = [cs('('), cs(')')]
const isShift = (token: Token): boolean => catOf(token) === Cat.Math || SHIFTS.includes(token)

function cellFormat({before, after, left, right, wraps}: TableColumn): Column {
  // In an array, `>{$}l<{$}` leaves math.
  const leavesMath = !wraps && before.some(isShift)
  const inside = (tokens: Tokens): Tokens => (leavesMath ? tokens.filter((token) => !isShift(token)) : tokens)
  if (wraps || leavesMath) return {text: true, before: inside(before), after: inside(after)}
  return {before: concat(left, before), after: concat(after, right)}
}

export function arrayLayout(doc: Document, specification: Tokens): Layout {
  const columns = parseColumns(doc, specification)
  const letters = columns.map(
    ({align, ruleLeft, ruleRight}, index) =>
      (ruleLeft && !columns[index - 1]?.ruleRight ? '|' : '') + align[0] + (ruleRight ? '|' : ''),
  )
  return {
    ...inEnvironment('array', `{${letters.join('') || 'c'}}`),
    columns: columns.map(cellFormat),
    skipsSpaces: true,
  }
}

export const gridEnd = command('', closeGrid)

/** The second column of plain TeX's `\cases`, and of mathtools' starred ones, is text. */
export const TEXT_CASES: readonly Column[] = [{}, {text: true}]

export const arrays: Definitions = {
  array: command('o m', (doc, _position, specification) => openGrid(doc, arrayLayout(doc, specification))),
  endarray: gridEnd,
  ...each('matrix pmatrix cases', (name) =>
    command('', (doc) => {
      // These are environments in amsmath, which a fragment does not ask for.
      if (doc.engine.group?.opener === `\\begin{${name}}` && autoload(doc, cs(`end${name}`)))
        return doc.push([cs(name)])
      pushGrid(doc, {...inEnvironment(name), columns: name === 'cases' ? TEXT_CASES : []}, readArgument(doc))
    }),
  ),
  bordermatrix: borderMatrix(['(', ')']),
  displaylines: command('m', (doc, rows) => pushGrid(doc, inEnvironment('gathered'), rows)),
  '@unknownmathenvironment': command('', (doc) => {
    doc.define(`end${currentEnvironment(doc)}`, gridEnd)
    openGrid(doc, inEnvironment('matrix'))
  }),
}
