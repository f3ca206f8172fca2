import {expect, test} from 'vitest'
import {SCRIPTS} from '../../src/tree/math-signs.js'
import {mathText} from '../../src/tree/math-text.js'
import {convert, html, tex} from '../helpers.js'

test.each([
  [tex`L^2(\mathbb{R})`, 'L²(ℝ)'],
  [tex`\mathbb Z_p`, 'ℤₚ'],
  [tex`x_{n+1}^{-1}`, 'xₙ₊₁⁻¹'],
  [tex`\alpha \le \beta`, 'α ≤ β'],
  [tex`\lambda x`, 'λx'],
  [tex`\mathcal{O}(n \log n)`, '𝒪(n log n)'],
  [tex`\mathfrak{sl}_2(\mathbb{C})`, '𝔰𝔩₂(ℂ)'],
  [tex`\frac{1}{2} + \frac{a+b}{c}`, '1/2 + (a+b)/c'],
  [tex`\sqrt{2}\sqrt[3]{x+1}`, '√2³√(x+1)'],
  [tex`e^{i\pi}`, 'e^(iπ)'],
  [tex`L^\infty`, 'L^∞'],
  [tex`\left\{ \hat{a} \not= f' \right.`, '{ â ≠ f′'],
  [tex`\operatorname*{arg\,max}\text{ of }\mathbf{x}`, 'arg max of x'],
  [tex`\textcolor{red}{y}\kern2.5pt z \tag{1}`, 'y z'],
  [tex`C^*`, 'C*'],
])('the formula %s reads as %s', (source, text) => {
  expect(mathText(source)).toBe(text)
})

test('each character that has a raised or lowered form has one', () => {
  for (const [plain, small] of Object.values(SCRIPTS)) expect(small).toHaveLength(plain.length)
})

test('deep nesting does not overflow the stack', () => {
  expect(mathText(`${'{'.repeat(50_000)}x`)).toContain('x')
})

test('headings are readable, and honour \\texorpdfstring', () => {
  const {file, messages} = convert(tex`\newcommand\R{\mathbb{R}}\section{On $L^2(\R)$ and H\textsubscript{2}O}
    \section{\texorpdfstring{$a_1$}{a_1 of G\"odel\nosuch} rings}\section{A\texorpdfstring{\\}{ }B\texorpdfstring{$x$}{}}`)
  expect(file.data.latex.headings.map(({text}) => text)).toEqual([
    'On L²(ℝ) and H₂O',
    expect.stringMatching(/^a_1 of Gödel.* rings$/),
    'A B',
  ])
  expect(messages).toEqual([])
})

test('\\texorpdfstring prints its first argument, which may read on', () => {
  const source = tex`\usepackage{xspace}\newcommand\x{X\xspace}\texorpdfstring{\x}{y}: \texorpdfstring{\emph}{}{a}`
  expect(html(source)).toBe('<p>X: <em>a</em></p>')
})
