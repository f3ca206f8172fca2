// The words and numbers of algorithms are recorded from LaTeX. These tests are of what a recording cannot show.
import {expect, test} from 'vitest'
import {article, convert, html, nodesOf, tex, tree} from '../helpers.js'

/** Each line, with a dot for each level of indentation. */
const lines = (preamble, body) =>
  html(article(preamble, body))
    .replaceAll('<br>', '|')
    .replace(/<[^>]+>|[\u2007\u2002\n]/g, '')
    .replaceAll('\u2003', '.')
    .split('|')

test('the blocks that an author defines indent their bodies', () => {
  const preamble = tex`\usepackage{algpseudocode}\algblock{Input}{EndInput}\algnotext{EndInput}\algdef{S}[FOR]{Each}[1]{each #1}`
  const body = tex`\begin{algorithmic}[1]\Input\State n\EndInput\Each{x}\State use\EndFor\end{algorithmic}`
  expect(lines(preamble, body)).toEqual(['1:Input', '2:.n', '3:each x', '4:.use', '5:end for'])
})

test('algorithm2e indents blocks and what follows \\Indp', () => {
  const body = tex`\begin{algorithm}\If{a}{\While{b}{c\;}}\Indp d\;\Indm e\;\end{algorithm}`
  expect(lines(tex`\usepackage[vlined]{algorithm2e}`, body)).toEqual(['if a then', '.while b do', '..c;', '.d;', 'e;'])
})

test('a line’s number stands outside the call that starts the line', () => {
  const preamble = tex`\usepackage[linesnumbered]{algorithm2e}\newcommand\step{go}`
  const root = tree(article(preamble, tex`\begin{algorithm}a\;\step\;\end{algorithm}`))
  expect(nodesOf(root, 'command')[0].children).toMatchObject([{type: 'text', value: 'go'}])
})

test('the end of a block that is not open is an error', () => {
  const {rules} = convert(
    article(tex`\usepackage{algpseudocode}`, tex`\begin{algorithmic}\State a\EndIf\end{algorithmic}`),
  )
  expect(rules).toEqual(['unmatched'])
})
