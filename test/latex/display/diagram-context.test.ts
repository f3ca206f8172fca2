import {expect, test} from 'vitest'
import {article, convert, nodesOf, tex} from '../../helpers.js'

/** For each diagram, all that it carries as one text. */
function contexts(preamble, body) {
  const {tree, rules} = convert(article(tex`\usepackage{tikz,siunitx}${preamble}`, body))
  expect(rules).toEqual(['undrawn-diagram'])
  return nodesOf(tree, 'diagram').map(({value, context}) =>
    [
      ...[context.preamble, ...context.definitions, ...context.settings].map((index) => tree.snippets[index]),
      context.source ?? value,
    ].join('\n'),
  )
}

test('a diagram carries the definitions that it reaches, and no others', () => {
  const [context] = contexts(tex`\def\a{\inner}\def\inner{1}\def\unused{2}`, tex`\tikz\node{\a};`)
  expect(context).toMatch(/\\def\\inner\{1\}.*\\def\\a\{\\inner\}/s)
  expect(context).not.toContain('unused')
})

test('each diagram has what is in force where it stands', () => {
  const picture = tex`\tikz\node[s]{\x};`
  const [first, second, third] = contexts(
    tex`\def\x{A}`,
    tex`${picture}{\def\x{B}\tikzset{s/.style=red}${picture}}${picture}`,
  )
  expect(second).toMatch(/\\def\\x\{B\}.*s\/.style=red/s)
  expect(first).toMatch(/\\def\\x\{A\}/)
  expect(third).toBe(first)
})

test.each([
  [tex`\definecolor{sea}{RGB}{0,128,255}`, tex`\fill[sea!50] circle (1);`, tex`\definecolor{sea}{HTML}{0080FF}`],
  [tex`\newlength\side\setlength\side{5pt}`, tex`\draw circle (\side);`, tex`\side=5.0pt`],
  [tex`\newcounter{n}\setcounter{n}{7}`, tex`\node{\arabic{n}};`, tex`\c@n=7`],
  [tex`\usetikzlibrary{calc, fit}`, tex`\draw;`, tex`\usetikzlibrary{fit}`],
  [tex`\pgfkeys{/tikz/k/.style=red}`, tex`\draw;`, '/tikz/k/.style=red'],
  [tex`\NewDocumentCommand\p{O{a}}{#1}`, tex`\node{\p};`, tex`\DeclareDocumentCommand\p{O{a}}{#1}`],
  [tex`\makeatletter\def\tikz@nonactivecolon{c}`, tex`\draw;`, tex`\def\tikz@nonactivecolon{c}`],
  [tex`\pgfkeyssetvalue{/tikz/w}{2}`, tex`\draw;`, '{/tikz/w}{2}'],
  ['', tex`\node{\SI{3}{\metre}};`, tex`\node{\uxtext{3\,m}};`],
])('%s reaches %s', (preamble, statement, expected) => {
  expect(contexts(preamble, tex`\tikz${statement}`)[0]).toContain(expected)
})

test('a reference to a later label has its text, and the value stays as typed', () => {
  const {tree} = convert(article(tex`\usepackage{tikz}`, tex`\tikz\node{\ref{s}};\section{A}\label{s}`))
  expect(nodesOf(tree, 'diagram')).toMatchObject([
    {value: tex`\tikz\node{\ref{s}};`, context: {source: tex`\tikz\node{\uxtext{1}};`}},
  ])
})

test('the contexts are plain JSON, and hold a shared definition once', () => {
  const {tree} = convert(article(tex`\usepackage{tikz}\def\x{shared}`, tex`\tikz\node{\x};`.repeat(20)))
  expect(JSON.stringify(tree).match(/\{shared\}/g)).toHaveLength(1)
  expect(JSON.parse(JSON.stringify(tree))).toEqual(tree)
})

test('a macro that opens a picture of its own kind does not run away', () => {
  const preamble = tex`\newenvironment{pic}{\begin{forest}}{\end{forest}}\usepackage{forest}`
  expect(contexts(preamble, tex`\tikz\node{\begin{pic}[a]\end{pic}};`)).toHaveLength(1)
})

test("a label that makes % active, as matplotlib's do, ends where its braces do", () => {
  const picture = '\\begin{pgfpicture}\\pgftext{{\\catcode`\\%=\\active\\def%{\\%}5%}}\\end{pgfpicture}'
  const {tree, text} = convert(article(tex`\usepackage{pgf}`, `${picture} after % hidden`))
  expect(nodesOf(tree, 'diagram')).toMatchObject([{value: picture}])
  expect(text).toMatch(/after$/)
})

test('diagrams know their alignment, and whether they share a line', () => {
  const picture = '\\begin{tikzpicture}\n\\end{tikzpicture}'
  const {tree} = convert(
    article(tex`\usepackage{tikz}`, `${picture}\n\n{\\centering ${picture}\\quad\n${picture}\\par}\\[${picture}\\]`),
  )
  expect(nodesOf(tree, 'diagram').map(({align, beside}) => [align, beside])).toEqual([
    [undefined, undefined],
    ['center', undefined],
    ['center', true],
    ['center', undefined],
  ])
})
