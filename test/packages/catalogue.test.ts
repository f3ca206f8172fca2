// Checks of every built-in name at once, which find the slips that a test of each topic would miss.
import {expect, test} from 'vitest'
import {expl3} from '../../src/expl3/index.js'
import {latex} from '../../src/latex/index.js'
import {catalogue} from '../../src/packages/index.js'
import {primitives} from '../../src/tex/primitives/index.js'
import {xparse} from '../../src/xparse/index.js'
import {article, convert} from '../helpers.js'

const kernel = [...primitives, ...xparse, ...expl3, ...latex]

test('no two tables of the kernel define one name', () => {
  const names = kernel.flatMap(Object.keys)
  const seen = new Set()
  expect(names.filter((name) => seen.has(name) || !seen.add(name))).toEqual([])
})

test('every package loads with no message, but for a style that stands in for another, and those that stamp each page', {
  timeout: 60_000,
}, () => {
  const noisy = [...catalogue.packages.keys()].flatMap((name) =>
    convert(article(`\\usepackage{${name}}`, 'a'))
      .messages.filter(({ruleId}) => ruleId !== 'bibliography')
      .map((message) => `${name}: ${message}`),
  )
  expect(noisy.map((line) => line.split(':')[0])).toEqual(['draftwatermark', 'showkeys', 'showlabels'])
})
