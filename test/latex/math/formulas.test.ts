import {describe, expect, test} from 'vitest'
import {article, convert, nodesOf, tex, tree} from '../../helpers.js'
import {formula, formulas} from './helpers.js'

describe('the TeX of a formula', () => {
  test.each([
    tex`x_i + y^2`,
    tex`\alpha + x_i`,
    tex`\sum_{i=1}^n \frac{a}{b} \le \sqrt[3]{x}`,
    tex`\left( a \middle| b \right\} \bigl[ f'(x) \bigr]`,
    tex`{a \over b} {n \choose k} \not= \, \mathbf{v} \ldots \{ 5\% \}`,
    tex`{\bf x} \int\limits_a^b \text{if $x > 0$}`,
    tex`\begin{array}{l|r} a & b \\ \hline c & d \end{array}`,
  ])('stays as typed: %s', (source) => {
    expect(formula(`$${source}$`)).toBe(source)
  })

  test.each([
    [tex`\def\a{ab}$\frac\a\a \hat\a$`, tex`\frac{ab}{ab} \hat{ab}`],
    [tex`\def\a{ab}$x^\a \overline\a$`, tex`x^ab \overline{a}b`],
    [tex`\def\a{\alpha}$\a x$`, tex`\alpha x`],
    [tex`\def\a#1{\alpha#1}$\a{x}$`, tex`\alpha x`],
    [tex`$x_\max y^\mathrm T \mathop\mathrm{a}$`, tex`x_{\max} y^{\mathrm{T}} \mathop{\mathrm{a}}`],
    [tex`\let\old\phi \renewcommand\phi{\old_0}$\phi$`, tex`\phi_0`],
    [tex`\newcount\n \n=3 $\ifnum\n>2 a^\the\n\else b\fi$`, 'a^3'],
    [tex`\newcommand\R{\ensuremath{\mathbf R}}$x \in \R$`, tex`x \in \mathbf{R}`],
    [tex`$\root n \of x \buildrel a \over =$`, tex`\sqrt[n]{x} \stackrel{a}{=}`],
    [tex`$\pmatrix{a&b\cr c&d\cr}$`, tex`\begin{pmatrix} a&b \\ c&d \end{pmatrix}`],
    [tex`$\cases{1&if $x$\cr}$`, tex`\begin{cases} 1&\text{if $x$} \end{cases}`],
    [tex`\def\s#1#2{#1#2}$\mathpalette\s a$`, '{a}'],
    [tex`$\mathbf\hat{x}$`, tex`\mathbf{\hat{x}}`],
    [tex`a \bigg\{`, tex`\bigg\{`],
    [tex`$\begin{array}{c}a $ if $ b\end{array}$`, tex`\begin{array}{c} a \text{ if } b \end{array}`],
    [tex`$\ooalign{$a$\cr\hfil$b$\hfil}$`, tex`\mathrlap{{a}}{b}`],
    [tex`$\mathchoice abcd$`, tex`\mathchoice{a}{b}{c}{d}`],
    [tex`$\big{(}\left\alpha x\right.$`, tex`\big(\left.\alpha x\right.`],
    [tex`$a\mkern-2mu b\mskip\thinmuskip c$`, tex`a\mkern-2mu b\mkern3mu c`],
    [tex`$\string#\string_$`, tex`\#\_`],
    [tex`\everymath{\displaystyle}$a$`, tex`\displaystyle a`],
    [tex`\DeclareMathSymbol\x\mathrel{symbols}{"14}$\x$`, tex`\mathrel{\leq}`],
    [tex`\DeclareMathAlphabet\x{OT1}{pzc}{m}{it}$\x A$`, tex`\mathscr{A}`],
    [tex`\mathchardef\dash="2D $a\dash b$`, tex`a\text{-} b`],
    [
      tex`\mathchardef\comma\mathcode${'`'}\, {\catcode${'`'},=13 \gdef,{\comma\;}}\mathcode${'`'},="8000 $a,b$`,
      tex`a,\;b`,
    ],
  ])('%s', (source, expected) => {
    expect(formula(source)).toBe(expected)
  })

  test('an array loses what a renderer lacks, and keeps what it prints', () => {
    expect(
      formula(tex`\[\begin{array}[t]{*2{r@{=}}>{\bf}lp{1cm}}a&b&c&some $d$\\[2pt]\multicolumn{2}{c}{e}&f\end{array}\]`),
    ).toBe(tex`\begin{array}{rrll} a=&b=&\bf c&\text{some $d$} \\[2pt] e&&\bf f \end{array}`)
  })
})

describe('nodes', () => {
  test('each way into math gives a node that spans its source', () => {
    const ways = [tex`$a$`, tex`\(a\)`, tex`\begin{math}a\end{math}`, tex`\ensuremath{a}`]
    const displays = [tex`$$a$$`, tex`\[a\]`, tex`\begin{displaymath}a\end{displaymath}`]
    for (const source of [...ways, ...displays]) {
      const [{value, position}] = nodesOf(tree(`x ${source} y`), ways.includes(source) ? 'inlineMath' : 'math')
      expect([value, position.start.offset, position.end.offset]).toEqual(['a', 2, 2 + source.length])
    }
  })

  test('a call that makes a formula holds it', () => {
    const [call] = nodesOf(tree(tex`\newcommand\R{\ensuremath{R}}a \R`), 'command')
    expect(call.children).toMatchObject([{type: 'inlineMath', value: 'R'}])
  })

  test('eqnarray is an align whose rows are numbered', () => {
    const source = tex`\begin{eqnarray}a&=&b\nonumber\\&<&c\label{c}\end{eqnarray}`
    expect(formula(source)).toBe(tex`\begin{align*} a&=b \\ &<c \tag{1} \end{align*}`)
    expect(nodesOf(tree(source), 'math')).toMatchObject([{rowCount: 2, rows: [{row: 1, number: '1', id: 'c'}]}])
  })

  test('\\eqno gives a tag', () => {
    expect(formula(tex`$$a\eqno(3)$$`)).toBe(tex`a \tag*{$(3)$}`)
  })
})

describe('text in math', () => {
  test('is escaped and keeps its fonts', () => {
    expect(formula(tex`$\mbox{a \textbf{b\_c} 5\% \textbackslash~\$} \textit{d}$`)).toBe(
      tex`\text{a \textbf{b\_c} 5\% \textbackslash{}~\$} \textit{d}`,
    )
  })

  test('has the number of a later label, however deep', () => {
    expect(formulas(tex`$\mbox{by $\ref{e}$}$\begin{equation}a\label{e}\end{equation}`)[0]).toBe(
      tex`\text{by $\text{1}$}`,
    )
  })

  test('a footnote stands beside the formula', () => {
    const [paragraph] = tree(tex`$a\footnote{note}$`).children
    expect(paragraph.children.map(({type}) => type)).toEqual(['inlineMath', 'footnoteReference'])
  })

  test('a table alone in a display is a table, and among symbols an array', () => {
    const table = tex`\begin{tabular}{l}a\\b\end{tabular}`
    expect(tree(`\\[${table}\\]`).children).toMatchObject([{type: 'table'}])
    expect(formula(`\\[x=${table}\\]`)).toBe(tex`x={\begin{array}{l}\text{a} \\ \text{b}\end{array}}`)
  })

  test('an array of nothing but diagrams leaves no formula', () => {
    const body = tex`\[\begin{array}{|c|c|}\hline\tikz{a}&\tikz{b}\\[1ex]\hline\end{array}\]`
    expect(convert(body).tree.children.map(({type}) => type)).toEqual(['diagram', 'diagram'])
  })

  test('small capitals are capitals', () => {
    expect(formula(tex`$\textsc{Np}$`)).toBe(tex`\text{N{\footnotesize P}}`)
  })

  test('a diagram cuts the display, which keeps its number', () => {
    const body = tex`\begin{equation}F = \begin{tikzcd}A\end{tikzcd} + 1\end{equation}`
    expect(convert(article(tex`\usepackage{tikz-cd}`, body)).tree.children).toMatchObject([
      {type: 'math', value: 'F ='},
      {type: 'diagram'},
      {type: 'math', value: tex`+ 1 \tag{1}`},
    ])
  })
})

describe('mistakes', () => {
  test.each(['$', '\\(', '\\[', '$$', '\\begin{equation}', '\\begin{eqnarray}'])(
    'an unclosed %s is one error where it opened',
    (opener) => {
      const {errors, tree} = convert(`a ${opener}x\n\nafter`)
      expect(errors).toMatchObject([{ruleId: 'unclosed', line: 1, column: 3}])
      expect(nodesOf(tree, 'text').at(-1).value).toBe('after')
    },
  )

  test.each([
    [tex`a \alpha b`, 'misplaced', tex`\alpha`],
    [tex`\frac ab`, 'misplaced', tex`\frac{a}{b}`],
    ['\\[a\n\nb\\]', 'misplaced', 'a b'],
    [tex`$\left(a$`, 'unclosed', tex`\left(a\right.`],
    [tex`$a\right)$`, 'unmatched', tex`a\big)`],
    ['$a^$', 'missing-argument', 'a^{}'],
    ['$a_{1}^2_3$', 'misplaced', 'a_{1}^2{}_3'],
    ['${a$', 'unclosed', '{a}'],
    [tex`$\Hom(a) + \Hom$`, 'unknown-command', tex`\operatorname{Hom}(a) + \operatorname{Hom}`],
    [tex`$\begin{grid}a&b\end{grid}$`, 'unknown-environment', tex`\begin{matrix} a&b \end{matrix}`],
  ])('%s is reported and still renders', (source, rule, expected) => {
    expect(formula(source, [rule])).toBe(expected)
  })

  test('a name that KaTeX knows needs no definition', () => {
    expect(formula(tex`$\R \lt \mathscr{A}$`)).toBe(tex`\R \lt \mathscr{A}`)
  })

  test.each([
    tex`\def\a{x\a}$\a$`,
    tex`\def\a{\a}$\frac{\a}{b}$`,
    tex`\def\a{\frac{\a}{b}}$\a$`,
    tex`\def\a{\begin{array}{c}\a}$\a$`,
    tex`\def\a{x\\\a}\begin{eqnarray}\a\end{eqnarray}`,
    tex`\def\a{\mbox{$\a$}}$\a$`,
  ])('the text after a runaway survives: %s', (source) => {
    const {rules, tree} = convert(`${source}\n\nafter`, {limits: {expansion: 200_000}})
    expect(rules).toContain('limit')
    expect(nodesOf(tree, 'text').at(-1).value).toBe('after')
  })

  test('an argument of an unknown command is text if it starts a formula', () => {
    expect(formula(tex`\(a \word{if \(b\)} \word{c^2}\)`, ['unknown-command'])).toBe(
      tex`a \operatorname{word}\text{if $b$} \operatorname{word}{c^2}`,
    )
  })

  test('a blank line does nothing anywhere in an array', () => {
    expect(formula('$\\begin{array}{l}{a\n\nb}\\end{array}$')).toMatch(/\{a *b\}/)
  })

  test('a formula cannot pass the limit on output', () => {
    expect(convert(tex`\def\a{xxxxxxxx\a}$\a$`, {limits: {outputSize: 10_000}}).rules).toContain('limit')
  })
})
