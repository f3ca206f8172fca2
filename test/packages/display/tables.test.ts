import {expect, test} from 'vitest'
import {article, html, nodesOf, tex, text, tree} from '../../helpers.js'

const rows = (source, pick) => nodesOf(tree(source), 'tableRow').map(pick)
const spans = (body) =>
  rows(`\\begin{tabular}{ll}${body}\\end{tabular}`, ({children}) => children.map(({rowSpan = 1}) => rowSpan))

test('the rows above \\midrule are the head', () => {
  const source = tex`\begin{tabular}{ll}\toprule\multicolumn2c{a}\\\cmidrule(lr){1-2}b&c\\\midrule d&e\\\bottomrule\end{tabular}`
  expect(rows(source, ({header}) => header)).toEqual([true, true, undefined])
})

test('\\multirow takes the empty cells below or above it', () => {
  expect(spans(tex`\multirow{2}{*}{a}&b\\&c`)).toEqual([[2, 1], [1]])
  expect(spans(tex`&b\\\multirow{-2}*{a}&c`)).toEqual([[2, 1], [1]])
})

test('\\multirow covers no text and no rows that are not there', () => {
  expect(spans(tex`\multirow{99999999}*{a}&b\\&c\\d&e`)).toEqual([[2, 1], [1], [1, 1]])
})

test("a cell's colour wins over its row's, and that over its column's", () => {
  const source = tex`\begin{tabular}{>{\columncolor{red}}ll}a&b\\\rowcolor[gray]{0}c&\cellcolor{blue}d\end{tabular}`
  expect(rows(source, ({children}) => children.map(({background}) => background))).toEqual([
    ['#ff0000', undefined],
    ['#000000', '#0000ff'],
  ])
})

test('\\rowcolors stripes the rows', () => {
  const source = tex`\rowcolors{2}{red}{blue}\begin{tabular}{l}a\\b\\c\end{tabular}`
  expect(rows(source, ({children}) => children[0].background)).toEqual([undefined, '#0000ff', '#ff0000'])
})

test('a long table with a caption is a figure, and one without is a table', () => {
  const root = tree(tex`\begin{longtable}{l}\caption{C}\label{t}\\h\\\endhead a\\b\end{longtable}
    \begin{longtable}{l}a\end{longtable}`)
  expect(root.children).toMatchObject([
    {type: 'figure', id: 't', children: [{type: 'caption'}, {children: [{header: true}, {}, {}]}]},
    {type: 'table'},
  ])
})

test('table notes', () => {
  const source = tex`\begin{threeparttable}\caption{C}\begin{tabular}{S[table-format=1.1]}1.5\tnote{a}\end{tabular}
    \begin{tablenotes}\item[a] Note\end{tablenotes}\end{threeparttable}`
  expect(text(source)).toBe('Table 1: C 1.5a a Note')
})

test('siunitx prints the numbers of an S column', () => {
  const source = tex`\usepackage{siunitx}\begin{tabular}{S}{Head}\\-1.5e3\\3 \pm 1\\e.g.\end{tabular}`
  const numbers = tex`\usepackage{siunitx}Head \tablenum{-1.5e3} \tablenum{3 \pm 1} e.g.`
  expect(text(source)).toBe(text(numbers))
})

test('tabularray gives spans, rules and a caption by keys', () => {
  const source = tex`\usepackage{tabularray}
    \begin{longtblr}[caption=C]{colspec={Q[c,wd=1cm]l},hlines}\SetCell[c=2]{c}a&\\b&c&d\end{longtblr}`
  expect(text(source)).toBe('Table 1: C a b c d')
  expect(nodesOf(tree(source), 'tableCell')[0]).toMatchObject({colSpan: 2, rules: ['top', 'bottom']})
})

test('tabu uses the columns that it saved', () => {
  const root = tree(
    tex`\usepackage{tabu}\begin{tabu}{rc}\savetabu{k}a&b\end{tabu}\begin{tabu*}{\usetabu{k}}c&d\end{tabu*}`,
  )
  expect(nodesOf(root, 'table').map(({align}) => align.join())).toEqual(['right,center', 'right,center'])
})

test('a cell of numbers knows where its point is, and any other is centred', () => {
  const rows = tex`\begin{tabular}{SD{.}{.}{2}}{Head} & 12.5\\ \bfseries -12,34 & 3\\ 1e3 & (0.1)\end{tabular}`
  const source = article(tex`\usepackage{siunitx,dcolumn}`, rows)
  expect(nodesOf(tree(source), 'tableCell').map(({point, align}) => point ?? align)).toEqual(['center', 2, 3, 1, 1, 2])
  expect(html(source)).toMatch(
    /"before-point"[^>]*><strong>−12<\/strong><\/span><span class="after-point"[^>]*><strong>.34</,
  )
})

test('tabularray styles cells by its keys', () => {
  const body = tex`\begin{tblr}{colspec={ll},row{1}={font=\bfseries,red},cell{2}{1}={c=2}{c},hline{Z}}a & b\\ c &\end{tblr}`
  expect(nodesOf(tree(article(tex`\usepackage{xcolor,tabularray}`, body)), 'tableCell')).toMatchObject([
    {background: '#ff0000', children: [{type: 'strong'}]},
    {background: '#ff0000'},
    {colSpan: 2, align: 'center', rules: ['bottom']},
  ])
})
