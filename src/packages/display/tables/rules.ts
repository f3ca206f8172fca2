// Packages of horizontal rules.

import type {Document, Packages} from '../../../latex/runtime/document.js'
import {MAX_COLUMNS} from '../../../latex/tables/columns.js'
import type {Rule} from '../../../latex/tables/layout.js'
import {ignoreBetweenRows, partialRule, ruleCommand} from '../../../latex/tables/tabular.js'
import {readArgument} from '../../../tex/arguments.js'
import {register} from '../../../tex/assignments.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {each} from '../../../tex/library.js'
import {Cat, catOf, END, nameOf, type Tokens} from '../../../tex/tokens.js'

/** In `\hhline{=~-}`, each of those signs is a column. */
function hhline(doc: Document, pattern: Tokens): Rule[] {
  const drawn: boolean[] = []
  doc.engine.within(pattern, () => {
    for (let token = doc.next(); token !== END && drawn.length < MAX_COLUMNS; token = doc.next()) {
      const sign = catOf(token) === Cat.Begin ? '' : nameOf(token)
      if (sign === '>') readArgument(doc)
      else if (sign === '*') {
        const [count, part] = [evaluateInt(doc, readArgument(doc)), readArgument(doc)]
        for (let round = Math.min(count, MAX_COLUMNS); round > 0; round--) doc.push(part)
      } else if (/^[-=~]$/.test(sign)) drawn.push(sign !== '~')
    }
  })
  return drawn.every(Boolean) ? [{}] : drawn.flatMap((rule, column) => (rule ? {range: [column, column]} : []))
}

const BOOKTABS_LENGTHS = `heavyrulewidth lightrulewidth cmidrulewidth belowrulesep belowbottomsep aboverulesep abovetopsep
  cmidrulesep cmidrulekern defaultaddspace`

export const rulePackages: Packages = {
  booktabs: {
    exact: true,
    autoload: true,
    support: 'works',
    definitions: () => ({
      ...each('toprule bottomrule', () => ruleCommand('o')),
      midrule: ruleCommand('o', () => [{endsHead: true}]),
      cmidrule: ruleCommand('o d() m', (doc, _width, _trim, columns) => partialRule(doc, columns)),
      specialrule: ruleCommand('m m m'),
      addlinespace: ignoreBetweenRows('o'),
      morecmidrules: ignoreBetweenRows(''),
      ...each(BOOKTABS_LENGTHS, () => register('dimen')),
    }),
  },
  hhline: {autoload: true, support: 'works', definitions: () => ({hhline: ruleCommand('m', hhline)})},
  arydshln: {
    support: 'partial',
    definitions: () => ({
      ...each('hdashline firsthdashline lasthdashline', () => ruleCommand('o')),
      cdashline: ruleCommand('m o', partialRule),
      ...each('dashlinedash dashlinegap', () => register('dimen')),
    }),
  },
}
