import {expect, test} from 'vitest'
import {convert, html, nodesOf, tex, text, tree} from '../../helpers.js'

const tabular = (columns, body) => `\\begin{tabular}{${columns}}${body}\\end{tabular}`
const cells = (source) => nodesOf(tree(source), 'tableCell')

test('columns give alignment, and no row follows the last \\\\', () => {
  expect(html(tabular('lr', tex`a & b \\ c & d \\ `))).toBe(
    '<table><tbody><tr><td align="left">a</td><td align="right">b</td></tr>\n' +
      '<tr><td align="left">c</td><td align="right">d</td></tr></tbody></table>',
  )
})

test('rules become the borders of cells', () => {
  const found = cells(tabular('|l|l', tex`\hline a&b\\\cline{2-2}c&d`))
  expect(found.map(({rules}) => rules)).toEqual([
    ['top', 'right', 'left'],
    ['top', 'bottom'],
    ['right', 'left'],
    undefined,
  ])
})

test.each([
  [tex`a\\\hline b\\c`, [true, undefined, undefined]],
  [tex`a\\b\\\hline sum`, [undefined, undefined, undefined]],
  [tex`\hline a\\\hline`, [undefined]],
])('header rows of %s', (body, expected) => {
  expect(nodesOf(tree(tabular('l', body)), 'tableRow').map(({header}) => header)).toEqual(expected)
})

test('a span has its own alignment, and never leaves the table', () => {
  expect(cells(tabular('lll', tex`\multicolumn{2}{r}{a}&b`))[0]).toMatchObject({colSpan: 2, align: 'right'})
  const {tree, errors} = convert(tabular('ll', tex`\multicolumn{999999999}{c}{a}`))
  expect([nodesOf(tree, 'tableCell')[0].colSpan, errors.length]).toEqual([2, 1])
})

test('a paragraph column holds blocks and takes \\centering for the cell', () => {
  const [first, second] = cells(tabular(tex`p{.5\textwidth}p{2em}`, tex`a\par b&\centering c`))
  expect([first.width, first.children.map(({type}) => type)]).toEqual(['50%', ['paragraph', 'paragraph']])
  expect(second).toMatchObject({align: 'center', children: [{value: 'c'}]})
})

test('\\\\ in a box inside a cell breaks the line, not the row', () => {
  const root = tree(tabular('l', tex`\shortstack{a\\b}\parbox{1cm}{c\\d}`))
  expect([nodesOf(root, 'tableRow').length, nodesOf(root, 'break').length]).toEqual([1, 2])
})

test('a ragged cell takes \\\\ for its lines, until it is given back', () => {
  const root = tree(tabular(tex`>{\raggedright\let\newline\\\arraybackslash}p{1cm}`, tex`a\newline b\\c`))
  expect([nodesOf(root, 'tableRow').length, nodesOf(root, 'break').length]).toEqual([2, 1])
})

test('a font ends with its cell, and calls in cells are nodes', () => {
  const source = tex`\newcommand\x{y}` + tabular('ll', tex`\bfseries a&\x`)
  expect(cells(source).map(({children}) => children[0].type)).toEqual(['strong', 'command'])
})

test('rows may come from a loop or a file', () => {
  const loop = tex`\ExplSyntaxOn\begin{tabular}{ll}\clist_map_inline:nn{a,b}{#1&x\\\hline}\end{tabular}`
  expect(nodesOf(tree(loop), 'tableRow')).toHaveLength(2)
  const files = {'rows.tex': 'a&b\\\\\nc&d\\\\\n'}
  expect(nodesOf(tree(tabular('ll', tex`\input{rows}\hline`), {files}), 'tableRow')).toHaveLength(2)
})

test('a column of formulas', () => {
  const root = tree(tabular('>{$}c<{$}l', tex`x^2&a\\&b\\\hline y&c`))
  expect(nodesOf(root, 'inlineMath').map(({value}) => value)).toEqual(['x^2', 'y'])
})

test.each([
  [tabular('l', 'a&b'), 'a b'],
  [tabular('ll', '{a&b'), 'a b'],
  [tex`\begin{tabular}{ll}a&b`, 'a b'],
  [tabular('*{99999999}{l}', 'a'), 'a'],
  [tex`\hline a`, 'a'],
])('%s is an error, and the text stays', (source, expected) => {
  const result = convert(source)
  expect([result.errors.length, result.text]).toEqual([1, expected])
})

test('a column specification that explodes is stopped', () => {
  const {rules} = convert(tabular('l*{999}{*{999}{*{999}{@{x}}}}', 'a'), {limits: {expansion: 1e6}})
  expect(rules).toContain('limit')
})

test('tabbing leaves out killed lines and keeps the margin', () => {
  const source = tex`\begin{tabbing}xx\=\kill a\+\\b\-\\c\end{tabbing}`
  expect(text(source)).toBe('a b c')
  expect(nodesOf(tree(source), 'tableRow').map(({children}) => children.length)).toEqual([1, 2, 1])
})

test('a table of many rows is whole', () => {
  const [table] = tree(tabular('ll', 'a&b\\\\\\hline\n'.repeat(20_000))).children
  expect(table.children).toHaveLength(20_000)
}, 60_000)
