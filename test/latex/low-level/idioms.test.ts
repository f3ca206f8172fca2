// What the preambles and classes of real papers do to LaTeX's own commands.
import {expect, test} from 'vitest'
import {article, convert, html, tex, text} from '../../helpers.js'
import {formula, formulas} from '../math/helpers.js'

const inArticle = (preamble, body) => article(tex`\makeatletter${preamble}\makeatother`, body)

test('a built-in command keeps its meaning when code is added to it', () => {
  expect(html(inArticle(tex`\g@addto@macro\bfseries{\itshape}`, tex`{\bfseries a}`))).toBe(
    '<p><strong><em>a</em></strong></p>',
  )
  const longer = tex`\expandafter\def\expandafter\quote\expandafter{\quote\itshape}`
  expect(html(inArticle(longer, tex`\begin{quote}a\end{quote}`))).toBe('<blockquote><p><em>a</em></p></blockquote>')
})

test.each([tex`\@setsize\small{9pt}\ixpt\@ixpt`, tex`\@setfontsize\small\@ixpt{11}`])(
  'a size defined by %s is still that size, even where it is expanded',
  (body) => {
    expect(html(inArticle(tex`\def\small{${body}}`, tex`\MakeUppercase{\small a}`))).toBe(
      '<p><span class="size-small">A</span></p>',
    )
  },
)

test('the slant of the font tells italics from upright type', () => {
  const preamble = tex`\DeclareRobustCommand\em{\@nomath\em\ifdim\fontdimen1\font>0pt U\else I\fi}`
  expect(text(inArticle(preamble, tex`\em\textit{\em}`))).toBe('IU')
})

test('an option keeps single parameter signs, and a test for a file halves double ones', () => {
  const files = {'own.sty': tex`\DeclareOption{x}{\def\a#1{<#1>}}\ProcessOptions`}
  const preamble = tex`\usepackage[x]{own}\IfFileExists{own.sty}{\def\b##1{(##1)}}{}`
  expect(text(article(preamble, tex`\a1\b2`), {files})).toBe('<1>(2)')
})

test('a dot that a title backs up to belongs to the number', () => {
  expect(text(tex`\section{\hskip-1em.~Aims}`)).toBe('1. Aims')
})

test('\\And parts authors', () => {
  const {tree, messages} = convert(article(tex`\usepackage{amsmath}\title{T}\author{A\And B\AND C}`, tex`\maketitle`))
  expect([tree.meta.authors, messages]).toEqual([['A', 'B', 'C'], []])
})

test('\\labelformat, \\newcounteralias, \\IfLabelExistsTF and \\TextOrMath', () => {
  const preamble = tex`\labelformat{section}{part #1}\newcounteralias{unit}{section}`
  const body = tex`\section{A}\label{a}\ref{a}, \theunit, \IfLabelExistsTF{a}{y}{n}\IfLabelExistsTF{b}{y}{n}, \TextOrMath{t}{m}`
  expect(text(article(preamble, body))).toBe('1 A part 1, 1, yn, t')
})

test('what an unknown command or environment is given causes no error', () => {
  const {rules} = convert(tex`\widget[\textwidth]{a_b} \begin{gadget}a^2 & x\end{gadget} c_d`)
  expect(rules).toEqual(['unknown-command', 'unknown-environment', 'misplaced'])
})

test('a fence may close a group after itself', () => {
  const preamble = tex`\let\l\left\let\r\right\def\left{\mathopen{}\mathclose\bgroup\l}\def\right{\aftergroup\egroup\r}`
  expect(formula(tex`${preamble}$\left(a\right)^2$`)).toBe(tex`\mathopen{}\mathclose{\left(a\right)}^2`)
})

test('the text of a link in a formula is math', () => {
  expect(formula(tex`\hypertarget{p}{}$\hyperlink{p}{\Pi_1}$`)).toBe(tex`{\Pi_1}`)
})

test('a tag may hold a macro that looks ahead', () => {
  const preamble = tex`\makeatletter\def\f#1{#1\@ifnextchar\bgroup{,\f}{.}}`
  expect(formulas(tex`${preamble}\begin{equation}x\tag{\f{a}{b}}\end{equation}`)).toEqual([tex`x \tag{a,b.}`])
})

test("a class's own \\@lbibitem still lists the work", () => {
  const body = tex`\cite{k}\begin{thebibliography}{9}\bibitem[X]{k}Work\end{thebibliography}`
  expect(text(inArticle(tex`\def\@lbibitem[#1]#2{\item[#1:]}`, body))).toBe('[X] References X: Work')
})

test('a label may be written to the .aux file by hand', () => {
  const preamble = tex`\def\mark#1#2{\protected@write\@auxout{}{\string\newlabel{#1}{{#2}{\thepage}}}}`
  expect(text(inArticle(preamble, tex`\ref{a}\mark{a}{Rule 4}`))).toBe('Rule 4')
})

test('a footnote mark may be math, or a reference to another note', () => {
  const preamble = tex`\def\thefootnote{\ensuremath{\dagger}}\def\again#1{\protected@xdef\@thefnmark{\ref{#1}}\@footnotemark}`
  expect(text(inArticle(preamble, tex`a\footnote{\label{n}x} b\again{n}`))).toBe('a† b† † x')
})

test('a patch of a built-in command is no failure', () => {
  const {text, errors, rules} = convert(article(tex`\usepackage{etoolbox}`, tex`\patchcmd\section{\Large}{}{yes}{no}`))
  expect([text, errors, rules]).toEqual(['yes', [], ['unsupported']])
})

test('a number that a class sets in a box is text in its marker', () => {
  const preamble = tex`\def\@seccntformat#1{\begin{minipage}{1cm}\quad\thesection\end{minipage}}`
  expect(html(inArticle(preamble, tex`\section{A}`))).toContain('<span class="marker">1</span> A')
})

test("an environment may start an alignment as amsmath's own do", () => {
  const preamble = tex`\usepackage{amsmath}\newenvironment{rows}{\start@align\@ne\st@rredtrue\m@ne}{\endalign}`
  expect(formula(inArticle(preamble, tex`\begin{rows}a&=b\end{rows}`))).toBe(tex`\begin{align*} a&=b \end{align*}`)
})

test('an argument that is measured to see whether it is empty is kept', () => {
  const preamble = tex`\newlength\w\def\a#1{\sbox0{#1}\ifdim\wd0>0pt(#1)\fi}\def\b#1{\settowidth\w{#1}\ifdim\w>0pt[#1]\fi}`
  expect(text(article(preamble, tex`\a{x}\a{}\b{y}\b{}`))).toBe('(x)[y]')
})

test('the name for \\autoref may wrap the number', () => {
  const preamble = tex`\usepackage{hyperref}\def\sectionautorefname~#1\null{Sec.~(#1)\null}`
  expect(text(article(preamble, tex`\section{A}\label{a}\autoref{a}`))).toBe('1 A Sec. (1)')
})

test("a class may input the standard sizes, and cite through the .aux file's labels", () => {
  const files = {
    'own.cls': tex`\input{size12.clo}\def\cite{\@citex[]}\def\@citex[#1]#2{\@ifundefined{b@#2}{?}{\@nameuse{b@#2}}}`,
  }
  const body = tex`\cite{k}\begin{thebibliography}{9}\bibitem{k}W\end{thebibliography}`
  expect(text(tex`\documentclass{own}\begin{document}${body}\end{document}`, {files})).toBe('[1] References [1] W')
})

test('a small square rule is the sign that ends a proof', () => {
  expect(text(tex`Done.\hfill\rule{2mm}{2mm}`)).toBe('Done. ■')
})
