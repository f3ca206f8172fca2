// Publishers' classes, and the smaller packages that papers load.
import {expect, test} from 'vitest'
import {article, convert, tex, text} from '../helpers.js'
import {formulas} from '../latex/math/helpers.js'

const document = (start, body) => `${start}\n\\begin{document}\n${body}\n\\end{document}`
const using = (packages, body, preamble = '') => article(`\\usepackage{${packages}}${preamble}`, body)

test('acmart has its front matter, theorems and citation styles', () => {
  const source = document(
    tex`\documentclass[sigconf]{acmart}\citestyle{acmauthoryear}\acmYear{2020}`,
    tex`\title{T}\author{A}\affiliation{\institution{U}\city{C}\country{}}\email{a_b@c}\author{B}
\begin{abstract}Short\end{abstract}
\begin{CCSXML}
<concept_id>
\end{CCSXML}
\ccsdesc[500]{X~Y}\maketitle\section{S}\begin{lemma}L\end{lemma}\cite{k}
\begin{thebibliography}{1}\bibitem[Doe(1999)]{k}D\end{thebibliography}`,
  )
  expect(text(source)).toBe(
    'T A U, C a_b@c B Abstract Short CCS Concepts: • X → Y. 1 S Lemma 1.1. L [Doe 1999] References D',
  )
})

test('an anonymous submission shows no author', () => {
  const body = tex`\title{T}\author{A}\affiliation{\institution{U}}\maketitle`
  expect(text(document(tex`\documentclass[anonymous]{acmart}`, body))).toBe('T Anonymous Author(s)')
})

test.each([
  ['revtex4-2', tex`\section{S}\subsection{U}\label{u}\ref{u}\appendix\section{X}`, 'I. S A. U I A Appendix A: X', []],
  [
    'ctexbook',
    '\\chapter{甲}你好\n世界\\zhnumber{105}\\appendix\\chapter{乙}',
    '第一章 甲 你好世界一百零五 附录 A 乙',
    [],
  ],
  [
    'exam',
    tex`\begin{questions}\question[1]a\begin{parts}\part[2]b\end{parts}\begin{solution}c\end{solution}\end{questions}`,
    '1. (1 point) a (a) (2 points) b',
    [],
  ],
  [
    'l3doc',
    tex`\begin{function}{\a_b:n, \a_b:c}\cs{a_b:n} \Arg{c} |#|\end{function}`,
    tex`\a_b:n \a_b:c \a_b:n {⟨c⟩} #`,
    [],
  ],
  ['memoir', tex`\begin{marginfigure}\caption{x}\end{marginfigure}\glossary(8){$1$}{one}`, 'Figure 1: x', []],
  ['IEEEtran', tex`\section{S}\subsection{U}\label{u}\ref{u}`, 'I. S A. U I-A', []],
  ['llncs', tex`\begin{lemma}[N]a\end{lemma}\begin{theorem}b\end{theorem}`, 'Lemma 1 (N). a Theorem 1. b', []],
  [
    'elsarticle',
    tex`\begin{frontmatter}\title{T}\author[a]{A\corref{c}}\affiliation[a]{organization={U},city={C}}\end{frontmatter}`,
    'T A U, C',
    [],
  ],
])('%s prints its own numbers and names', (name, body, expected, rules) => {
  const result = convert(document(`\\documentclass{${name}}`, body))
  expect([result.text, result.rules]).toEqual([expected, rules])
})

test.each([
  ['proof', tex`\infer[r]{c}{a & b}`, tex`{\displaystyle\frac{\displaystyle a \qquad b}{\displaystyle c}}\;r`],
  ['semantic', tex`\inference{a}{c}`, tex`{\displaystyle\frac{\displaystyle a}{\displaystyle c}}`],
  ['derivative', tex`$\pdv[order={2,1}]{f}{x,y}$`, tex`\frac{\partial^{3}f}{\partial x^{2}\,\partial y}`],
  ['commath', tex`$\abs{x}$`, tex`\left|x\right|`],
  ['tensor', tex`$\tensor{R}{^a_{bc}}$`, '{R}{}^a{}_{bc}'],
  ['scalerel,stackengine', tex`$\stackMath\stackon{\scalerel*{a}{X}}{b}$`, tex`\overset{b}{a}`],
  [
    'nicematrix',
    tex`$\begin{pNiceMatrix}[small]a&\Cdots\end{pNiceMatrix}$`,
    tex`\begin{pmatrix} a&\cdots \end{pmatrix}`,
  ],
])('%s writes what a renderer accepts', (packages, body, expected) => {
  expect(formulas(using(packages, body))).toEqual([expected])
})

test('each rule of a mathpar is a formula', () => {
  const body = tex`\begin{mathpar}\inferrule*[right=T]{a \\ b \\\\ c}{d} \and \infer{ }{e}\end{mathpar}`
  const [first, ...others] = formulas(using('mathpartir', body))
  expect(first).toContain(tex`\begin{array}{c} a \qquad b \\ c \end{array}}{\displaystyle d}}\;\text{T}`)
  expect(others).toHaveLength(1)
})

test('theorems on an alias share numbers and keep their names', () => {
  const preamble = tex`\newtheorem{thm}{Theorem}[section]\newaliascnt{lem}{thm}\newtheorem{lem}[lem]{Lemma}
    \aliascntresetthe{lem}\newcommand\lemautorefname{lemma}`
  const body = tex`\section{A}\begin{thm}a\end{thm}\begin{lem}\label{l}b\end{lem}\autoref{l}`
  expect(text(using('aliascnt,hyperref', body, preamble))).toBe('1 A Theorem 1.1 a Lemma 1.2 b lemma 1.2')
})

test.each([
  [
    'floatrow',
    tex`\begin{figure}\ffigbox{\caption{A}}{x}\ttabbox{\caption{B}}{y}\end{figure}`,
    'Figure 1: A x Table 1: B y',
  ],
  [
    'supertabular,cellspace',
    tex`\tablecaption{C}\tablehead{h\\}\begin{supertabular}{Sl}a\end{supertabular}`,
    'Table 1: C h a',
  ],
  ['nomencl', tex`\printnomenclature\nomenclature{c}{light}\nomenclature{a}{area}`, 'Nomenclature a area c light'],
  ['totcount,prettyref', tex`\total{section}\section{A}\label{sec:a}\prettyref{sec:a}`, '1 1 A Section 1'],
  [
    'exercise',
    tex`\begin{Exercise}[label=e]\Question a\end{Exercise}\begin{Answer}[ref=e]b\end{Answer}`,
    'Exercise 1 1. a Answer of exercise 1 b',
  ],
  [
    'fmtcount',
    tex`\Numberstringnum{121}, \ordinalstringnum{20}, \ordinalnum{22}`,
    'One Hundred and Twenty-One, twentieth, 22nd',
  ],
  ['tasks', tex`\begin{tasks}(2)\task a\task b\end{tasks}`, 'a) a b) b'],
  ['gb4e', tex`\begin{exe}\ex a\end{exe}\begin{exe}\ex\label{b}b\end{exe}\ref{b}`, '(1) a (2) b 2'],
  ['zref-clever', tex`\section{A}\label{a}\zcref[S]{a}`, '1 A Section 1'],
  ['titlesec', tex`\titleformat{\section}[runin]{}{\thesection}{1em}{}[.]\section{A}b`, '1 A. b'],
  ['suffix', tex`\newcommand\x{a}\WithSuffix\newcommand{\x}*[1]{(#1)}\x*{b}\x`, '(b)a'],
  ['knowledge', tex`\AP\intro{a} \kl[x]{b}`, 'a b'],
  ['enumitem', tex`\renewcommand\labelenumi{(\roman{*})}\begin{enumerate}\item a\end{enumerate}`, '(i) a'],
  ['doi,underscore', tex`\doi{10.1/a_b} c_d`, 'doi:10.1/a_b c_d'],
  ['perpage', tex`\MakePerPage{footnote}\setcounter{footnote}{10}\fnsymbol{footnote}`, '10'],
  ['apptools,ifdraft', tex`\IfAppendix{y}{n}\appendix\IfAppendix{y}{n} \ifdraft{d}{f}`, 'n y f'],
  ['endnotes', tex`a\footnote{x}\endnote{y}\theendnotes`, 'a11 1 x 1 y'],
  [
    'amsrefs',
    tex`\cite{k}*{p.~3}\begin{bibdiv}\begin{biblist}\bib{k}{article}{author={Doe, Jo},author={Roe, Al},title={On it},
      journal={J. X},volume={3},date={1999}}\end{biblist}\end{bibdiv}`,
    '[1, p. 3] References [1] Jo Doe and Al Roe, On it, J. X 3 (1999).',
  ],
])('%s prints its text', (packages, body, expected) => {
  expect(text(using(packages, body))).toBe(expected)
})

test("a file beside the document is the author's own, unless it has the commands of the built-in package", () => {
  const own = tex`% Copyright
    \newcommand\mine{a}`
  expect(text(using('units', tex`\mine`), {files: {'units.sty': own}})).toBe('a')
  const copy = tex`\newcommand\unit[2][]{on paper}\newcommand\unitfrac[3][]{on paper}`
  expect(text(using('units', tex`\unit[1]{m}`), {files: {'units.sty': copy}})).toBe('1 m')
})
