import {expect, test} from 'vitest'
import {convert, nodesOf, tex, text, tree} from '../../helpers.js'

const document = (name, body, preamble = '') =>
  `\\documentclass{${name}}${preamble}\\begin{document}${body}\\end{document}`

test('a chapter is a heading of depth 1', () => {
  expect(nodesOf(tree(document('book', tex`\chapter{A}\label{a}`)), 'heading')).toMatchObject([
    {name: 'chapter', depth: 1, level: 0, number: '1', id: 'a'},
  ])
})

test('a fragment may use chapters', () => {
  expect(text(tex`\chapter{A}\section{B}`)).toBe('Chapter 1 A 1.1 B')
})

test('a class that is read from source gives headings, lists and contents', () => {
  const own = tex`\newcounter{chapter}\@addtoreset{section}{chapter}\renewcommand\thesection{\thechapter.\arabic{section}}
    \newcommand\chapter{\clearpage\secdef\my@chapter\my@schapter}
    \def\my@chapter[#1]#2{\refstepcounter{chapter}\addcontentsline{toc}{chapter}{\protect\numberline{\thechapter}#1}%
      \begin{center}\huge Lesson \thechapter\par\Huge #2\end{center}Read on.\par}
    \def\my@schapter#1{{\Huge #1\par}}
    \newenvironment{description}{\list{}{\let\makelabel\descriptionlabel}}{\endlist}
    \newcommand\labelenumi{\theenumi.}`
  const source = document(
    'own',
    tex`\tableofcontents\chapter{A}\label{a}\section{B}\begin{description}\item[k]\ref{a}\end{description}
    \begin{enumerate}\item c\end{enumerate}`,
  )
  const options = {files: {'own.cls': own}}
  expect(text(source, options)).toBe('Contents 1 A 1.1 B Lesson 1 A Read on. 1.1 B k 1 c')
  const root = tree(source, options)
  expect(nodesOf(root, 'heading').map(({name, id}) => `${name} ${id}`)).toEqual([
    'chapter contents',
    'chapter a',
    'section b',
  ])
  expect(nodesOf(root, 'list').map(({kind}) => kind)).toEqual(['list', 'list', 'description', 'enumerate'])
})

test('a local class may build on a standard one', () => {
  const files = {'own.cls': tex`\LoadClass{report}\renewcommand\chaptername{Week}`}
  expect(text(document('own', tex`\chapter{A}`), {files})).toBe('Week 1 A')
})

test.each([
  ['unithesis', '', 'book'],
  ['house', tex`\chapter{A}`, 'book'],
  ['house', '% \\chapter\n', 'article'],
  ['tran-l', '', 'amsart'],
  ['svjour3', '', 'Springer article'],
  ['sn-jnl', '', 'journal article'],
])('the unknown class %s with "%s" is read as %s', (name, body, nearest) => {
  expect(convert(document(name, body)).messages).toMatchObject([
    {ruleId: 'unknown-class', reason: expect.stringMatching(new RegExp(`read as ${nearest}$`))},
  ])
})

test('the AMS classes end numbers and run-in headings with periods', () => {
  const body = tex`\section{A}\subsection{B}\begin{figure}\caption{C}\end{figure}\appendix\section{D}`
  expect(text(document('amsart', body))).toBe('1. A 1.1. B. Figure 1. C Appendix A. D')
  expect(text(document('amsbook', tex`\chapter{A}\chapter{B}\section{C}`))).toBe('CHAPTER 1 A CHAPTER 2 B 1. C')
})

test('front matter that is given before the title is printed after it', () => {
  const source = document(
    'amsart',
    tex`\title[t]{T}\author{Ann}\address{Town}\email{a_b@c.d}\author{Bob}\keywords{soil}
    \begin{abstract}Wet.\end{abstract}\maketitle Text.`,
  )
  expect(text(source)).toBe('T Ann Town a_b@c.d Bob Abstract Wet. Key words and phrases. soil. Text.')
  expect(tree(source).meta).toMatchObject({authors: ['Ann', 'Bob'], abstract: 'Wet.'})
})

test('an abstract is not lost when no title follows', () => {
  expect(text(document('amsart', tex`\begin{abstract}Wet.\end{abstract}`))).toBe('Abstract Wet.')
})

test("memoir runs an author's chapter style for the marker", () => {
  const preamble = tex`\makechapterstyle{own}{\renewcommand\printchaptername{\Huge No.}}\chapterstyle{own}`
  expect(nodesOf(tree(document('memoir', tex`\chapter{A}`, preamble)), 'marker')).toMatchObject([
    {children: [{value: 'No. 1'}]},
  ])
})

test('beamer shows every overlay of a frame under its title', () => {
  const body = tex`\begin{frame}[t]{A}\begin{itemize}[<+->]\item<2-> b\pause\item \only<3>{c} \textbf<1>{d}\end{itemize}
    \begin{block}{E}f\end{block}\end{frame}\frame{\frametitle{G}h}`
  expect(text(document('beamer', body))).toBe('A b c d E f G h')
  expect(nodesOf(tree(document('beamer', body)), 'heading').map(({name}) => name)).toEqual(['frame', 'frame'])
})

test('memoir has floats of its own, and subfloats', () => {
  const body = tex`\chapter{A}\begin{map}\caption{B}\end{map}\begin{figure}\subbottom[C]{c}\end{figure}`
  expect(text(document('memoir', body, tex`\newfloat[chapter]{map}{lom}{Map}`))).toBe('Chapter 1 A Map 1.1: B c (a) C')
})

test('the Tufte classes number no sections, and take offsets for their notes and captions', () => {
  const body = tex`\section{A}\newthought{B}\sidenote[][1em]{c}\marginnote[1em]{ d}
    \begin{marginfigure}[1em]\caption[][1em]{E}\end{marginfigure}\begin{fullwidth}f\end{fullwidth}`
  expect(text(document('tufte-handout', body))).toBe('A B1d Figure 1: E f 1 c')
})
