import {expect, test} from 'vitest'
import {plainText} from '../../../src/tree/inspect.js'
import {article, convert, nodesOf, tex} from '../../helpers.js'
import {markdown} from '../../to-mdast/helpers.js'
import {pandocJson} from '../../to-pandoc/helpers.js'

/** The diagrams of a body, and the text around them. */
function read(body, preamble = '') {
  const packages = tex`\usepackage{tikz,tikz-cd,forest,bussproofs,xy,qtree}`
  const {tree, rules} = convert(article(packages + preamble, body))
  expect(rules).toEqual(['undrawn-diagram'])
  expect([...nodesOf(tree, 'math'), ...nodesOf(tree, 'inlineMath')]).toEqual([])
  const text = nodesOf(tree, 'text').map(({value}) => value)
  return [text.map((part) => part.trim()).join(' '), ...nodesOf(tree, 'diagram').map(({value}) => value)]
}

test.each([
  '\\begin{tikzpicture}[x=1cm]\n  \\node {a}; % note\n\n  \\begin{scope}\\end{scope}\n\\end{tikzpicture}',
  tex`\tikz[a={b]}]{\node {x};}`,
  tex`\tikz \draw[a] (0,0) node {;} -- (1,1);`,
  tex`\begin{forest} [S [a] [b]] \end{forest}`,
  tex`\Tree [.S [.a b ] c ]`,
])('%s is kept as it was typed', (source) => {
  expect(read(`before ${source} after`)).toEqual(['before after', source])
})

test.each([tex`\begin{tikzcd} A \ar[r] & B \\ C \end{tikzcd}`, tex`\xymatrix@C=1em{A \ar[r] & B}`])(
  '%s leaves its formula',
  (source) => expect(read(`\\[${source}\\]`)).toEqual(['', source]),
)

test("from a macro, a diagram has the call's arguments put in", () => {
  expect(read(tex`\textbf{\spot{red  !50}}`, tex`\newcommand\spot[1]{\tikz\fill[#1] circle (1);}`)).toEqual([
    '',
    tex`\tikz\fill[red  !50] circle (1);`,
  ])
})

test.each([
  tex`\newenvironment{pic}{\begin{tikzpicture}[a]}{\draw b;\end{tikzpicture}}`,
  tex`\newenvironment{pic}{\center\tikzpicture[a]}{\draw b;\endtikzpicture\endcenter}`,
  tex`\NewDocumentEnvironment{pic}{O{b}}{\begin{tikzpicture}[a]}{\draw #1;\end{tikzpicture}}`,
])('%s opens and closes a picture', (definition) => {
  expect(read(tex`\begin{pic}\node{x};\end{pic} after`, definition)).toEqual([
    'after',
    tex`\begin{tikzpicture}[a]\node{x};\draw b;\end{tikzpicture}`,
  ])
})

test("the body of environ's environment is put in", () => {
  const preamble = tex`\usepackage{environ}\NewEnviron{pic}{\scalebox{2}{\begin{tikzpicture}\BODY\end{tikzpicture}}}`
  expect(read(tex`\begin{pic}\draw;\end{pic}`, preamble)).toEqual(['', tex`\begin{tikzpicture}\draw;\end{tikzpicture}`])
})

test('a macro may stand for the end of a picture', () => {
  expect(read(tex`\bt x\et after`, tex`\def\bt{\begin{forest}}\def\et{\end{forest}}`)).toEqual([
    'after',
    tex`\begin{forest}x\end{forest}`,
  ])
})

test('setting up prints nothing', () => {
  const setUp = tex`\usetikzlibrary{calc}\tikzset{a/.style={#1}}\tikzstyle{b} = [draw, red]\forestset{c}`
  expect(read(tex`${setUp}\tikz{}`, setUp)).toEqual(['', tex`\tikz{}`])
})

test('a picture that is never closed is an error', () => {
  expect(convert(article(tex`\usepackage{tikz}`, tex`a\begin{tikzpicture}b`)).errors).toMatchObject([
    {ruleId: 'unclosed'},
  ])
})

test('a short picture in running text stays in its line', () => {
  const dot = tex`\tikz\fill circle (1);`
  const {tree, html, file} = convert(tex`\section*{A ${dot} B} a ${dot} b`)
  expect(tree.children.map(({children}) => children.map(({type}) => type))).toEqual([
    ['text', 'diagram', 'text'],
    ['text', 'diagram', 'text'],
  ])
  expect(html).toMatch(/<div class="paragraph">a <details class="diagram inline">.*<\/details> b<\/div>/s)
  expect(file.data.latex.headings[0].text).toBe('A B')
  expect(markdown(`a ${dot} b`)).toBe(`a \`${dot}\` b`)
  expect(JSON.parse(pandocJson(`a ${dot} b`)).blocks).toHaveLength(1)
})

test('a picture of several lines is a block, even after text', () => {
  const {tree} = convert('a \\begin{tikzpicture}\n\\draw;\n\\end{tikzpicture} b')
  expect(tree.children.map(({type}) => type)).toEqual(['paragraph', 'diagram', 'paragraph'])
})

test('a label in a picture is defined', () => {
  const picture = '\\begin{tikzpicture}\\node{\\label{in}}; % \\label{out}\n\\end{tikzpicture}'
  const {tree, rules} = convert(tex`\begin{figure}\caption{c}${picture}\end{figure}\ref{in}\ref{out}`)
  expect(nodesOf(tree, 'reference').map(({children}) => plainText(children))).toEqual(['1', '??'])
  expect(rules).toEqual(['undefined-reference', 'undrawn-diagram'])
})
