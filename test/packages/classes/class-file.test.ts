import {expect, test} from 'vitest'
import {convert, tex, text} from '../../helpers.js'
import {document} from './helpers.js'

const llncs = tex`\RequirePackage{booktabs}
\newcommand{\venue}[1][Rome]% where
{\textbf{#1}
  \conf@year}
\def\conf@year{2020}
\newenvironment{aside}{(}{)}
\newcounter{step}
\def\session#1{\gdef\@session{#1}}
\def\again{\edef\x{\loops}}
\edef\loops{\loops}
`
const files = {'llncs.cls': llncs}

test('a class’s file gives the commands, environments, counters and packages that the built-in class lacks', () => {
  const body = tex`{\venue} \venue[Oslo] \begin{aside}a\end{aside} \stepcounter{step}\thestep\ \begin{tabular}{l}\toprule b\end{tabular}`
  expect(text(document('{llncs}', body), {files})).toBe('Rome 2020 Oslo 2020 (a) 1 b')
  expect(text(document(tex`{llncs}\renewcommand\venue{own}`, tex`\venue`), {files})).toBe('own')
})

test('what only the file’s title would print gives a warning, and other names stay unknown', () => {
  expect(convert(document('{llncs}', tex`\session{a}\nothing`), {files}).rules).toEqual([
    'unsupported',
    'unknown-command',
  ])
  expect(convert(document('{llncs}', tex`\again`), {files}).rules).toContain('unknown-command')
})

test('an old moderncv’s \\homepage has two arguments', () => {
  const old = {'moderncv.cls': tex`\newcommand*{\homepage}[2]{\def\@homepage{#1}}`}
  expect(text(document(tex`{moderncv}\name{A}{B}\homepage{a.org}{Site}`, tex`\makecvtitle`), {files: old})).toBe(
    'A B Site',
  )
})

const paper = document(
  tex`[sigconf]{acmart}\setcopyright{kept}\acmYear{2020}\acmConference[C]{Conf}{May}{Rome}`,
  tex`\title{T}\author{Ann}\maketitle`,
)
const reference = 'T Ann ACM Reference Format: Ann. 2020. T. In Proceedings of Conf (C). ACM, New York, NY, USA.'

test('acmart’s notice is read from its file', () => {
  const acmart = tex`\choices[\acm@copyrightmode]{none,%
    given,kept}
\def\@copyrightowner{\ifcase\acm@copyrightmode\relax\or They.\or We.\fi}
\def\@copyrightpermission{\ifcase\acm@copyrightmode\relax\or Ask.\or Copy.\fi}
`
  expect(text(paper, {files: {'acmart.cls': acmart}})).toBe(`${reference} Copy. © 2020 We.`)
})

test('without the file, a message says that the notice is left out', () => {
  const result = convert(paper)
  expect([result.text, result.messages.map(({reason}) => reason)]).toEqual([
    reference,
    [expect.stringContaining('permission notice')],
  ])
})

test('LIPIcs hides the XML of its concepts', () => {
  expect(text(document('{lipics-v2021}\n\\begin{CCSXML}\n<a_b>\n\\end{CCSXML}', 'x'))).toBe('x')
})
