// CVs, exams, and what classes that are read from their source do.
import {expect, test} from 'vitest'
import {article, convert, html, nodesOf, tex, text, tree} from '../../helpers.js'
import {document} from './helpers.js'

test('a CV has the name as its title, and a row for each entry', () => {
  const source = document(
    tex`{moderncv}\moderncvstyle{classic}\firstname{Some}\familyname{Body}\title{CV}\email{a@b.org}`,
    tex`\makecvtitle\section{Skills}\cvitem{Tools}{Hammer}\cventry{2020}{Smith}{Forge}{Town}{}{Nails}`,
  )
  expect(text(source)).toBe('Some Body CV a@b.org Skills Tools Hammer 2020 Smith, Forge, Town. Nails')
  expect(nodesOf(tree(source), 'list')).toMatchObject([{kind: 'description', children: [{}, {}]}])
})

test('a detail that the author added to their copy of moderncv is printed', () => {
  const files = {'moderncv.cls': tex`\newcommand*{\nationality}[1]{\def\@nationality{#1}}`}
  expect(text(document(tex`{moderncv}\name{A}{B}\nationality{Swiss}`, tex`\makecvtitle`), {files})).toBe('A B Swiss')
})

test("a class's sizes in points, signs by their slots and tests of pages work", () => {
  const preamble = tex`\usepackage{ifthen}\renewcommand\labelitemi{{\fontfamily{mvs}\fontencoding{U}\selectfont\char123}}`
  const body = tex`{\fontsize{28}{30}\selectfont Name}\ifthenelse{\pageref{last}>1}{more}{}
    \begin{itemize}\item One\end{itemize}\label{last}`
  expect(text(article(preamble, body))).toBe('Name ○ One')
  expect(nodesOf(tree(article(preamble, body)), 'styled')).toMatchObject([{size: 'Huge'}])
})

test('a sign of a symbol font that we do not know is reported', () => {
  expect(convert(tex`{\usefont{U}{wasy}{m}{n}\char65}`).rules).toEqual(['unsupported'])
})

test("a run-in heading's font ends with it", () => {
  const preamble = tex`\makeatletter\def\@sect#1#2#3#4#5#6[#7]#8{\def\@svsechd{#6{#8:}}\@xsect{#5}}
    \def\subsubsection{\@startsection{subsubsection}{3}{0pt}{1ex}{0ex}{\itshape}}\makeatother`
  expect(html(article(preamble, tex`\subsubsection{Apples} Upright.`))).toContain('<p>Upright.</p>')
})

test("an exam's points and choices have the author's words", () => {
  const start = tex`{exam}\pointname{ marks}\bracketedpoints\renewcommand\choicelabel{(\alph{choice})}`
  const body = tex`\begin{questions}\question[2] Pick.\begin{choices}\choice red\end{choices}\bonusquestion[1] Why?\end{questions}`
  expect(text(document(start, body))).toBe('1. [2 marks] Pick. (a) red 2. [1 point (bonus)] Why?')
})

test('a grade table has the points of questions that come after it', () => {
  const body = tex`\pointtable\begin{questions}\question[2\half]a\begin{parts}\part[1]b\end{parts}\question[3]c\end{questions}`
  expect(text(document('[addpoints]{exam}', body))).toMatch(/^Question Points 1 3½ 2 3 Total: 6½ /)
})

test("titling's frame round the title is a part of its heading, and not of the metadata", () => {
  const source = article(
    tex`\usepackage{titling}\pretitle{\begin{center}On }\posttitle{\end{center}}\title{Cats}`,
    tex`\maketitle`,
  )
  expect(html(source)).toContain('<h1 class="title">On Cats</h1>')
  expect(tree(source).meta.title).toBe('Cats')
})

test.each([
  ['[bibliography=totocnumbered]{scrartcl}', ''],
  [tex`{scrartcl}\RedeclareSectionCommand[beforeskip=1pt,counterwithin=part]{section}`, ''],
  ['{memoir}', tex`\chapterprecistoc{a}`],
  ['{exam}', tex`\gradetable[v][pages]`],
])('%s %s says what it leaves undone', (start, body) => {
  expect(convert(document(start, body)).rules).toEqual(['unsupported'])
})
