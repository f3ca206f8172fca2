import {expect, test} from 'vitest'
import {plainText} from '../../../src/tree/inspect.js'
import {article, convert, nodesOf, tex, text, tree} from '../../helpers.js'

const MAKEIDX = tex`\usepackage{makeidx}\makeindex`
const indexOf = (root) => nodesOf(root, 'division').find(({kind}) => kind === 'index')
const lines = (body, preamble = MAKEIDX) =>
  nodesOf(indexOf(tree(article(preamble, `${body}\\printindex`))), 'paragraph').map(plainText)

test('entries are merged and sorted as makeindex does', () => {
  expect(
    lines(tex`\section{A} \index{seal}\index{sea lion}\index{Sea}\index{sea}\index{10}\index{9}\index{$x$}\index{seal}
      \index{alpha@$\alpha$}\index{sea!red}\index{sea!black!deep}\section{B}\index{seal}\index{wow"!}\index{Ärger}`),
  ).toEqual([
    ...['x, 1', '9, 1', '10, 1', '\\alpha, 1', 'Ärger, 2'],
    ...['Sea, 1', 'sea, 1', 'black', 'deep, 1', 'red, 1', 'sea lion, 1', 'seal, 1, 2', 'wow!, 2'],
  ])
})

test('ranges, formats and cross-references', () => {
  expect(
    lines(tex`\section{A}\index{a|(}\index{b|see{a}}\index{c|seealso{a}}\index{d|(}\index{d|)}
      \subsection{B}\index{a}\index{c|textbf}\index{b|see{a}}\section{C}\index{a|)}\index{a}\index{e|(}\section{D}\index{e}`),
  ).toEqual(['a, 1–2', 'b, see a', 'c, 1.1, see also a', 'd, 1', 'e, 2, 3'])
  const bold = nodesOf(tree(article(MAKEIDX, tex`\section{A}\index{c|textbf}\printindex`)), 'strong')
  expect(nodesOf(bold[0], 'reference').map(plainText)).toEqual(['1'])
})

test('each link reaches its place, also in a footnote, a formula or an unnumbered section', () => {
  const root = tree(
    article(
      MAKEIDX,
      tex`\section*{Preface} a\index{a} \section{One} b\footnote{\index{b}n} $c\index{c}$ \subsection*{More}\index{d}
      \section{Two}\printindex`,
    ),
  )
  const links = nodesOf(indexOf(root), 'reference')
  const ids = [...nodesOf(root, 'anchor'), ...nodesOf(root, 'heading')].map(({id}) => id)
  expect(links.map(plainText)).toEqual(['Preface', '1', '1', '1'])
  for (const {target} of links) expect(ids).toContain(target)
})

test('an entry is read verbatim in the text, and expanded in a definition', () => {
  expect(
    lines(
      tex`\section{A}\index{p@\verb+%_+}\index{Godel@G\"odel}\term{x}\index{x@\emph{x}}\def\n{y}\textbf{\index{\n}}\def\n{z}`,
      tex`${MAKEIDX}\newcommand\term[1]{\index{#1@\emph{#1}}}`,
    ),
  ).toEqual(['Gödel, 1', '%_, 1', 'x, 1', 'y, 1'])
})

test('entries leave the spaces of the text as they were', () => {
  expect(text(article(MAKEIDX, tex`a \index{x} b\index{y} c \index{z}\index{z} d`))).toBe('a b c d')
})

test('imakeidx prints several indexes', () => {
  expect(
    text(
      article(
        tex`\usepackage{imakeidx}\makeindex\makeindex[name=n,title=Names,intoc]\makeindex[name=none]`,
        tex`\tableofcontents\section{A}\index{ring}\index[n]{Noether}
        \printindex\indexprologue{People.}\printindex[n]\printindex[none]`,
      ),
    ),
  ).toBe('Contents 1 A Names 1 A Index ring, 1 Names People. Noether, 1')
})

test('memoir names its indexes', () => {
  const source = tex`\documentclass{memoir}\makeindex[who]\begin{document}\chapter{A}\index[who]{Cantor}\printindex[who]\end{document}`
  expect(text(source)).toBe('Chapter 1 A Index Cantor, 1')
})

test("a class's own theindex gives the heading, and an index may come first", () => {
  const preamble = tex`${MAKEIDX}\renewenvironment{theindex}{\section*{Terms}}{}`
  expect(text(article(preamble, tex`\printindex\section{A}\index{a}`))).toBe('Terms a, 1 1 A')
})

test('without \\makeindex there is no index, and a message says why', () => {
  const {text, messages} = convert(article(tex`\usepackage{makeidx}`, tex`a\index{a}\printindex`))
  expect(text).toBe('a')
  expect(messages.map(String)).toEqual([expect.stringContaining('\\makeindex')])
})

test('an entry that makeindex rejects is left out, with a warning', () => {
  const body = tex`\section{A}\index{a@b@c}\index{!x}\index{a!b!c!d}\index{\texttt{p!q}}\index{kept!}\printindex`
  const {text, rules} = convert(article(MAKEIDX, body))
  expect([text, rules]).toEqual(['1 A Index kept, 1', Array(4).fill('dropped-text')])
})

test('entries that no index prints leave no trace in the page', () => {
  const body = (entry) => tex`\section{A${entry}}${entry}

    a${entry} b\footnote{n${entry}}\begin{itemize}\item${entry} c\end{itemize}`
  expect(convert(article(MAKEIDX, body(tex`\index{x}`))).html).toBe(convert(article(MAKEIDX, body(''))).html)
})
