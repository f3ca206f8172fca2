// Formulas that say something else if a part of them is dropped.
import {expect, test} from 'vitest'
import {article, tex} from '../../helpers.js'
import {formula, formulas} from './helpers.js'

const withPackages = (names, body) => article(tex`\usepackage{${names}}`, body)

test.each([
  [tex`\mathaccent"017E x\mathaccent"0362{xy}\mathaccent"7017 A`, tex`\vec{x}\widehat{xy}\mathring{A}`],
  [tex`\mathbin{\mathaccent\cdot\cup}`, tex`\mathbin{⊍}`],
  [tex`\mathrel{\ooalign{$\subset$\cr\hidewidth$\cdot$\hidewidth\cr}}`, tex`\mathrel{⪽}`],
  [
    tex`\mathop{\vbox{\ialign{#\crcr\hfil$\star$\hfil\crcr\noalign{\nointerlineskip}$f$\crcr}}}`,
    tex`\mathop{{\overset{{\star}}{{f}}}}`,
  ],
  [tex`\vtop{\ialign{$#$\crcr x\crcr\sim\crcr}}`, tex`{\underset{{\sim}}{{x}}}`],
  [tex`x+{a\overwithdelims[]b}`, tex`x+{\genfrac{[}{]}{}{}{a}{b}}`],
  [tex`\mbox{\boldmath$\alpha$}+\alpha`, tex`{\boldsymbol{\alpha}}+\alpha`],
  [tex`\mathcode"2A="2201 a*b`, tex`a\mathbin{\cdot}b`],
  [tex`\setbox0\hbox{$ab$}/\kern-.5\wd0 c`, tex`/\hspace{-0.5em}c`],
  [tex`\begin{array}{l@{=}r}a&b\\\multicolumn2c{c}\end{array}`, tex`\begin{array}{lr} a=&b \\ c \end{array}`],
])('%s', (source, expected) => expect(formula(`$${source}$`).replaceAll(' ', '')).toBe(expected.replaceAll(' ', '')))

test('a turned or mirrored sign becomes the sign that it looks like, or else warns', () => {
  const cev = tex`\reflectbox{$\vec{\reflectbox{$a$}}$}`
  const source = tex`$X\mathrel{\rotatebox[origin=c]{90}{$\models$}}Y$ $A\mathrel{\reflectbox{$\in$}}a$ $${cev}$ $\scalebox{1}[-1]{$\cup$}$`
  expect(formulas(withPackages('graphicx', source))).toEqual([
    tex`X\mathrel{{⫫}}Y`,
    tex`A\mathrel{{\ni}}a`,
    tex`{\overleftarrow{{a}}}`,
    tex`{\cap}`,
  ])
  expect(formula(withPackages('graphicx', tex`$\rotatebox{90}{$\cong$}$`), ['unsupported'])).toBe(tex`{\cong}`)
})

const matrix = (rows) => tex`\begin{matrix} ${rows} \end{matrix}`

test('the labels of a bordered matrix stand outside its parentheses', () => {
  expect(formula(tex`\[\bordermatrix{&a&b\cr a&1&2\cr b&3&4\cr}\]`)).toBe(
    tex`\begin{array}{cc}  & ${matrix('a & b')} \\ ${matrix(tex`a \\ b`)} & \left(${matrix(tex`1 & 2 \\ 3 & 4`)}\right) \end{array}`,
  )
})

test.each([
  ['blkarray', tex`\begin{blockarray}{ccc}a&b\\ \begin{block}{(cc)c}1&0&r\\0&1&s\\\end{block} \end{blockarray}`],
  ['nicematrix', tex`\begin{pNiceMatrix}[first-row,last-col]a&b\\1&0&r\\0&1&s\end{pNiceMatrix}`],
])('%s puts brackets round a part', (name, body) => {
  expect(formula(withPackages(name, tex`\[${body}\]`))).toBe(
    tex`\begin{array}{cc} ${matrix('a & b')} &  \\ \left(${matrix(tex`1 & 0 \\ 0 & 1`)}\right) & ${matrix(tex`r \\ s`)} \end{array}`,
  )
})

test('text that is known only at the end reaches formulas and tags', () => {
  const source = tex`\newcounter{k}$\total{k}\overset{\eqref{t}}{=}y$\[a\tag{$\star$}\label{s}\]\[b\tag{$\ref{s}'$}\label{t}\]\stepcounter{k}`
  expect(formulas(withPackages('amsmath,totcount', source))[0]).toBe(
    tex`\text{1}\overset{\text{($\text{$\star$}'$)}}{=}y`,
  )
})

test('a restated theorem has the equation numbers of its true statement, before it and after', () => {
  const source = tex`\newtheorem{theorem}{Theorem}\numberwithin{equation}{section}\section{A}
    \begin{restatable*}{theorem}{main}\begin{equation}x\end{equation}\end{restatable*}\begin{equation}y\end{equation}
    \section{B}\begin{equation}z\end{equation}\main\appendix\section{C}\main*\begin{equation}w\end{equation}`
  expect(formulas(withPackages('amsmath,thm-restate', source)).join(' ')).toBe(
    tex`x \tag{2.2} y \tag{1.1} z \tag{2.1} x \tag{2.2} x \tag{2.2} w \tag{A.1}`,
  )
})

test.each([
  [
    'diffcoeff',
    tex`$\diffp[2,n,n-1]{f}{x,y,z}$`,
    tex`\frac{\partial^{2n+1} f}{\partial x^{2}\,\partial y^{n}\,\partial z^{n-1}}`,
  ],
  ['diffcoeff', tex`$\diffp{S}{T}[V]$`, tex`\left(\frac{\partial S}{\partial T}\right)_{V}`],
  ['diffcoeff', tex`\difdef{f}{D}{op-symbol=D}$\diff.D.*{f}{t}$`, tex`\frac{D}{D t}f`],
  [
    'backnaur',
    tex`\begin{bnf}\bnfprod{a}{\bnfts{x}\bnfor\bnfes}\end{bnf}`,
    tex`\begin{align*} \langle\text{a}\rangle&\models\texttt{x}\;\mid\;\lambda \tag{1} \end{align*}`,
  ],
  [
    'empheq',
    tex`\begin{empheq}[left=f\empheqlbrace]{align}a&=b\end{empheq}`,
    tex`f\left\lbrace\begin{aligned} a&=b &&\text{(1)} \end{aligned}\right.{}`,
  ],
  ['mathtools', tex`$a\coloneq b$`, tex`a\coloneqq b`],
  ['mathtools', tex`\mathtoolsset{showonlyrefs}\begin{equation}a\tag{A}\end{equation}`, 'a'],
  ['physics', tex`$\mqty(\imat{2})$`, tex`\begin{pmatrix} 1&0 \\ 0&1 \end{pmatrix}`],
  ['accents', tex`$\underaccent{\bar}{x}$`, tex`\underline{x}`],
])('%s: %s', (name, body, expected) => expect(formula(withPackages(name, body))).toBe(expected))
