// What each slide of LaTeX's PDF shows, gathered by frame. Whole talks are among the recorded cases.
import {expect, test} from 'vitest'
import {html, nodesOf, tex, text, tree} from '../../helpers.js'
import {document} from './helpers.js'

const talk = (body, start = '{beamer}') => document(start, body)
const frame = (body, start) => talk(`\\begin{frame}${body}\\end{frame}`, start)

test.each([
  [tex`a \only<2>{b} \only{c}<0>\uncover<0>{d}\visible<3->{e}`, 'a b e'],
  [tex`a\invisible<1>{b\footnote{c}}`, 'a'],
  [tex`a \invisible<1>{b}\pause{} c`, 'a b c'],
  [tex`a \invisible{b}\invisible<2->{c}`, 'a c'],
  [tex`a \onslide<0>b\begin{itemize}\item c\end{itemize}\onslide<1->d`, 'a d'],
  [tex`\begin{itemize}[<+->]\item a\item<0> b\item[c]<2-> d\item<alert@2> e\end{itemize}`, 'a c d e'],
  [tex`<1-2> \only<2>{a}\only<3>{b} \alt<3>{c}{d}`, 'a d'],
  [tex`\begin{proof}[Sketch]<2>a\end{proof}\begin{block}<0>{b}c\end{block}`, 'Sketch. a □'],
  [tex`a\includegraphics[width=1cm]<0>{absent}\footnote<0>{b}\note{c}`, 'a'],
  [tex`\begin{overprint}\onslide<1>a\onslide<2|handout:0>b\end{overprint}`, 'a b'],
])('the slides of %s show "%s"', (body, shown) => {
  expect(text(frame(body))).toBe(shown)
})

test('a handout hides what is not for it, and what is invisible', () => {
  const body = tex`\begin{overprint}\onslide<1>a\onslide<2|handout:0>b\end{overprint}\invisible<1>{c}\only<beamer>{d}e`
  expect(text(frame(body, '[handout]{beamer}'))).toBe('a e')
})

test('the frames after a hidden one are shown, and its notes are not', () => {
  const body = tex`\begin{frame}<0>[fragile]\verb|{|\footnote{a}\end{frame}\begin{frame}b\end{frame}`
  expect(text(talk(body))).toBe('b')
})

test('an alert in a formula stays a formula, and takes no "less than" for a specification', () => {
  expect(nodesOf(tree(frame(tex`$\alert{x^2} < y$`)), 'inlineMath')[0].value).toMatch(/color.*x\^2\} < y$/)
})

test('a command with a specification is a call, with that as its last argument', () => {
  const source = frame(tex`\hi<2>{a}`, tex`{beamer}\newcommand<>{\hi}[1]{\textbf#2{#1}}`)
  expect(nodesOf(tree(source), 'command')).toMatchObject([{name: 'hi', arguments: [{value: 'a'}, {value: '<2>'}]}])
})

test('columns stand side by side', () => {
  const body = tex`\begin{columns}[T]\column{.5\textwidth}a\begin{column}{.4\textwidth}b\end{column}\end{columns}`
  const [row] = nodesOf(tree(frame(body)), 'division')
  expect(row).toMatchObject({kind: 'columns', children: [{width: '50%'}, {width: '40%'}]})
})

test('a talk has one title, and its institutes are its authors’', () => {
  const start = tex`{beamer}\title[t]{T}\author{A\inst{1}\and B\inst{2}}\institute{\inst{1}North\and\inst{2}South}\date{}`
  const source = talk(tex`\maketitle\part{P}\frame{\titlepage}`, start)
  expect(html(source).match(/<h1/g)).toHaveLength(1)
  expect(tree(source).meta.authorDetails).toEqual([
    {name: 'A', affiliations: ['North']},
    {name: 'B', affiliations: ['South']},
  ])
})

test("an author's own theme is read for its commands and colours", () => {
  const theme = tex`\mode<presentation>\definecolor{house}{rgb}{1,0,0}\newcommand\motto{Onward}
    \defbeamertemplate*{footline}{house}{\hbox{x}}\mode<all>`
  const source = frame(tex`\textcolor{house}{\motto}`, tex`{beamer}\usetheme{House}`)
  expect(text(source, {files: {'beamerthemeHouse.sty': theme}})).toBe('Onward')
})
