import {describe, expect, test} from 'vitest'
import {article, convert, nodesOf, tex, text, tree} from '../../helpers.js'

const titled = {type: 'division', kind: 'box', children: [{type: 'title'}, {type: 'paragraph'}]}

test.each([
  tex`\begin{tcolorbox}[colback=red,title={a, b}]c\end{tcolorbox}`,
  tex`\mdfdefinestyle{s}{frametitle={a, b}}\begin{mdframed}[style=s]c\end{mdframed}`,
  tex`\begin{titled-frame}{a, b}c\end{titled-frame}`,
])('%s is a box with a title', (source) => {
  expect(tree(source).children).toMatchObject([titled])
  expect(text(source)).toBe('a, b c')
})

test("a box that the author defines is a call of the author's", () => {
  const [node] = tree(tex`\newtcolorbox{note}[1]{title=#1}\begin{note}{a}b\end{note}`).children
  expect(node).toMatchObject({type: 'environment', name: 'note', arguments: [{value: 'a'}], children: [titled]})
})

test('a listing box shows its code and, unless told not to, what that typesets', () => {
  const source = tex`\newtcblisting{both}{}\NewTCBListing{only}{m}{listing only,minted language=#1}
\begin{both}
\emph{a}
\end{both}
\begin{only}{C}
b%
\end{only}`
  expect(text(source)).toBe('\\emph{a} a b%')
  expect(nodesOf(tree(source), 'code').map(({lang}) => lang)).toEqual(['latex', 'c'])
})

test('a style that uses itself is stopped', () => {
  expect(convert(tex`\tcbset{a/.style={a,a}}\tcbox[a]{b}`).rules).toEqual(['limit'])
})

describe('the keys of a tcolorbox', () => {
  const boxed = (options, body) =>
    article(tex`\usepackage[most]{tcolorbox}`, tex`\begin{tcolorbox}[${options}]${body}\end{tcolorbox}`)

  test('its parts may be formulas', () => {
    expect(text(boxed('ams align', tex`x&=1\\y&=2`))).toMatch(/x&=1 \\tag\{1\}.*y&=2 \\tag\{2\}/)
    const root = tree(boxed('math upper,ams equation* lower', tex`a\tcblower b`))
    expect([...nodesOf(root, 'inlineMath'), ...nodesOf(root, 'math')].map(({value}) => value)).toEqual([
      tex`\displaystyle a`,
      'b',
    ])
  })

  test('it and its title have their colours', () => {
    const [box] = nodesOf(tree(boxed('colback=red!5,colframe=blue,title=T', 'a')), 'division')
    expect(box).toMatchObject({background: '#fff2f2', color: '#000000', frame: '#0000ff'})
    expect(box.children[0]).toMatchObject({background: '#0000ff', color: '#ffffff'})
  })

  test('what it hides is not published, notes included', () => {
    expect(text(boxed('lowerbox=invisible', tex`a\tcblower b\footnote{c}`))).toBe('a')
  })

  test('text that is drawn over it is reported', () => {
    expect(convert(boxed(tex`overlay={\node at (0,0) {Draft};}`, 'a')).rules).toEqual(['unsupported'])
  })
})
