import {describe, expect, test} from 'vitest'
import {article, convert, html, nodesOf, tex, text, tree} from '../../helpers.js'

const code = (source, options) => nodesOf(tree(source, options), 'code').map(({lang, value}) => [lang, value])
const inline = (source) => nodesOf(tree(source), 'inlineCode').map(({lang, value}) => [lang, value])
const files = {'a.py': '  one\n    two\n  three\n'}

test.each([
  ['Python', 'python'],
  ['C++', 'cpp'],
  ['{[Sharp]C}', 'csharp'],
  ['{[LaTeX]TeX}', 'latex'],
  ['sh', 'bash'],
  ['{}', undefined],
])('the language %s is %s', (name, lang) => {
  expect(code(`\\begin{lstlisting}[language=${name}]\nx\n\\end{lstlisting}`)).toEqual([[lang, 'x']])
})

test('a first line that starts with [ or % is code', () => {
  expect(code('\\begin{lstlisting}\n[a]\n\\end{lstlisting}\\begin{Verbatim}\n %b\n\\end{Verbatim}')).toEqual([
    [undefined, '[a]'],
    [undefined, ' %b'],
  ])
})

test('styles and \\lstset hold for their group', () => {
  const source = tex`\lstdefinestyle{s}{language=C}{\lstset{style=s}\lstinline|a|\lstinline[style=s,language=Go]|b|}\lstinline|c|`
  expect(inline(source)).toEqual([
    ['c', 'a'],
    ['go', 'b'],
    [undefined, 'c'],
  ])
})

test('a listing with a caption is a figure', () => {
  const root = tree('\\begin{lstlisting}[caption=A,label=l,captionpos=b]\nx\n\\end{lstlisting}')
  expect(root.children).toMatchObject([{kind: 'lstlisting', id: 'l', children: [{type: 'code'}, {type: 'caption'}]}])
})

test('a label in an escape names its line, and the code keeps its language', () => {
  const source = '\\begin{lstlisting}[language=C,escapechar=@]\na\nb@\\label{l}@\n\\end{lstlisting}\\ref{l}'
  expect([code(source), text(source)]).toEqual([[['c', 'a\nb']], 'a b 2'])
})

test('with texcl, comments are LaTeX', () => {
  const source = '\\begin{lstlisting}[language=Haskell,texcl]\na_b -- 5\\%\nc -- \\label{l}\n\\end{lstlisting}\\ref{l}'
  expect(text(source)).toBe('a_b -- 5% c -- 2')
})

test('minted in all its forms', () => {
  const source = tex`\newminted{python}{gobble=1}\newmintinline[hs]{haskell}{}\newmintedfile{python}{autogobble}
\begin{minted}[linenos]{C++}
int{
\end{minted}
\begin{pythoncode}
 pass
\end{pythoncode}
\mint{text}|a|\inputminted[firstline=2,lastline=2]{py}{a.py}\pythonfile{a.py}`
  expect(code(source, {files})).toEqual([
    ['cpp', 'int{'],
    ['python', 'pass'],
    [undefined, 'a'],
    ['python', '    two'],
    ['python', 'one\n  two\nthree'],
  ])
})

test('inline code in an argument is as it was typed', () => {
  expect(inline(tex`\textbf{\mintinline{tex}{\a  b_{c}#} \lstinline|x\%|}`)).toEqual([
    ['latex', '\\a  b_{c}#'],
    [undefined, 'x%'],
  ])
})

test('commands in \\Verb act inside an argument, unless fvextra is loaded', () => {
  expect(text(article(tex`\usepackage{fancyvrb}`, tex`\emph{\Verb|a\_b|}`))).toBe('a_b')
  expect(text(article(tex`\usepackage{fvextra}`, tex`\emph{\Verb|a\_b|}`))).toBe('a\\_b')
})

test("\\VerbatimEnvironment lets an author's environment wrap minted", () => {
  const source = tex`\newenvironment{snip}[1]{\VerbatimEnvironment\begin{quote}\begin{minted}{#1}}{\end{minted}\end{quote}}
\begin{snip}{c}
a%
\end{snip}`
  expect(code(source)).toEqual([['c', 'a%']])
})

test('alltt is code, and keeps its formatting', () => {
  expect(code('\\begin{alltt}\n a%\n\n--\\{\n\\end{alltt}')).toEqual([[undefined, ' a%\n\n--{']])
  expect(html('\\begin{alltt}\na  \\textbf{b}\n\\end{alltt}')).toBe('<pre><code>a  <strong>b</strong></code></pre>')
})

test('a missing or refused file is an error', () => {
  expect(convert(tex`\lstinputlisting{b.c}\VerbatimInput{../x}`, {files}).rules).toEqual([
    'file-not-found',
    'file-refused',
  ])
})

describe('line numbers', () => {
  const numbers = (root) => [...nodesOf(root, 'code'), ...nodesOf(root, 'division')].map((node) => node.lineNumbers)
  const listing = (options, lines) => `\\begin{lstlisting}[${options}]\n${lines.join('\n')}\n\\end{lstlisting}\n`

  test('listings counts as LaTeX does', () => {
    const body = [
      listing('', ['a', 'b']),
      listing('firstnumber=last', ['c|\\label{c}|']),
      listing('firstline=2', ['no', 'd']),
      listing('name=n,firstnumber=10,stepnumber=2', ['e', 'f', 'g']),
      listing('name=n', ['h']),
      listing('numbers=none', ['i']),
    ]
    const source = article(tex`\usepackage{listings}\lstset{numbers=left,escapechar=|}`, `${body.join('')}\\ref{c}`)
    expect(numbers(tree(source))).toEqual([[1, 2], [3], [1], [10, null, 12], [13], undefined])
    expect(text(source)).toMatch(/ 3$/)
  })

  test("fancyvrb counts the file's lines, and a label has its line's number", () => {
    const body = tex`\begin{Verbatim}[numbers=left,firstline=2,commandchars=\\\{\}]
no
a
b\label{b}
\end{Verbatim}
\ref{b}`
    expect(html(article(tex`\usepackage{fancyvrb}`, body))).toMatch(/data-line-numbers="2\n3"[\s\S]*>3<\/a>/)
  })
})
