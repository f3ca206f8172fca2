// Packages that add column types and table environments.

import {addSetting, callTokens} from '../../../latex/display/diagram-settings.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Packages} from '../../../latex/runtime/document.js'
import {columnTypes} from '../../../latex/tables/columns.js'
import {ruleCommand, tableEnvironment} from '../../../latex/tables/tabular.js'
import {register} from '../../../tex/assignments.js'
import {compileBody} from '../../../tex/definition.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {each, macro} from '../../../tex/library.js'
import {trim} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import type {Tokens} from '../../../tex/tokens.js'

function newColumnType(
  doc: Document,
  name: Tokens,
  count: Tokens | undefined,
  fallback: Tokens | undefined,
  body: Tokens,
): void {
  const arity = Math.max(0, Math.min(count ? evaluateInt(doc, count) : 0, 9))
  const letter = toSource(trim(name))
  // A table may stand in a picture's node.
  addSetting(doc, callTokens('newcolumntype', 'm o o m', [name, count, fallback, body]))
  doc.set(columnTypes.at(letter), {
    arity,
    fallback,
    body: compileBody(body, arity, doc.engine, `the column type ${letter}`),
  })
}

export const columnPackages: Packages = {
  array: {
    autoload: true,
    support: 'works',
    definitions: () => ({
      newcolumntype: command('m o o m', newColumnType),
      arraybackslash: macro('\\let\\\\\\tabularnewline'),
      ...each('firsthline lasthline', () => ruleCommand('')),
      ...each('extrarowheight extratabsurround', () => register('dimen')),
      ...ignored({'': 'showcols'}),
    }),
  },
  tabularx: {
    options: 'infoshow debugshow',
    autoload: true,
    support: 'works',
    requires: ['array'],
    definitions: () => ({
      ...tableEnvironment('tabularx', 'm o m'),
      tabularxcolumn: macro('#1', 'p{#1}'),
      ...ignored({'': 'tracingtabularx'}),
    }),
  },
  tabulary: {
    support: 'works',
    options: 'debugshow',
    autoload: true,
    requires: ['array'],
    definitions: () => ({...tableEnvironment('tabulary', 'm o m'), ...each('tymin tymax', () => register('dimen'))}),
  },
  dcolumn: {
    support: 'partial',
    requires: ['array'],
    // The type D is known once this is defined.
    definitions: () => ({'DC@': macro('')}),
  },
}
