import {h} from 'hastscript'
import {describe, expect, test} from 'vitest'
import {convert, html, nodesOf, tex, text, tree} from '../../helpers.js'

/** A tree on one line: `name(children)` for a call, `type(children)` for another parent. */
function outline(node) {
  if (!node.children) return node.value ?? node.type
  const inner = node.children.map(outline).join('|')
  return node.type === 'root'
    ? inner
    : `${node.type === 'command' || node.type === 'environment' ? node.name : node.type}(${inner})`
}

const shape = (source, options) => outline(tree(source, options))
const argumentsOf = (source) =>
  [...nodesOf(tree(source), 'command'), ...nodesOf(tree(source), 'environment')][0].arguments
const valuesOf = (source) => argumentsOf(source).map(({value}) => value)
const sliceOf = (source, {position}) => source.slice(position.start.offset, position.end.offset)

describe('which calls make nodes', () => {
  test("LaTeX's definers do, and \\def does not", () => {
    const source = tex`\def\one{1}\newcommand\two{2}\NewDocumentCommand\three{}{3}\DeclareRobustCommand\four[1][4]{#1}\one\two\three\four`
    expect(shape(source)).toBe('paragraph(1|two(2)|three(3)|four(4))')
  })

  test('calls nest as their definitions do', () => {
    expect(shape(tex`\newcommand\inside[1]{\emph{#1}}\newcommand\outside[1]{<\inside{#1}>}a \outside{b} c`)).toBe(
      'paragraph(a |outside(<|inside(emphasis(b))|>)| c)',
    )
  })

  test('none is made in math, in a definition or in a number', () => {
    const root = tree(tex`\newcommand\n{2}$x^\n$ \edef\kept{\n}\kept\ifnum\n=2 \fi`)
    expect(nodesOf(root, 'command')).toEqual([])
    expect(nodesOf(root, 'inlineMath')[0].value).toBe('x^2')
  })

  test('one that follows \\ignorespaces or \\item is kept', () => {
    expect(shape(tex`\newcommand\x{y}a\ignorespaces\x\begin{itemize}\item\x\end{itemize}`)).toBe(
      'paragraph(a|x(y))|list(listItem(paragraph(x(y))))',
    )
  })

  test('a call that prints nothing is kept, in the paragraph that it stands in', () => {
    expect(shape(tex`\newcommand\todo[1]{}\todo{a}b\par\todo{c}\par d`)).toBe('paragraph(todo()|b)|todo()|paragraph(d)')
  })
})

describe('arguments', () => {
  test('have their letter, whether they were given, and their value', () => {
    expect(argumentsOf(tex`\NewDocumentCommand\x{s o O{d} m e{^_}}{}\x*[a]{\emph{b} c}_d`)).toMatchObject([
      {spec: 's', given: true, value: true},
      {spec: 'o', given: true, value: 'a'},
      {spec: 'O', given: false, value: 'd'},
      {spec: 'm', given: true, value: tex`\emph{b} c`},
      {spec: 'e', given: false, value: null},
      {spec: 'e', given: true, value: 'd'},
    ])
  })

  test("\\newcommand's optional argument is an O", () => {
    expect(argumentsOf(tex`\newcommand\x[2][d]{}\x{a}`)).toMatchObject([
      {spec: 'O', given: false, value: 'd'},
      {spec: 'm', given: true, value: 'a'},
    ])
  })

  test('have their value after processors', () => {
    const spec = tex`>{\SplitList{,}}m >{\SplitArgument{2}{:}}m >{\ReverseBoolean}s >{\TrimSpaces}m ={key}o`
    expect(valuesOf(tex`\NewDocumentCommand\x{${spec}}{}\x{a, b}{c:d}{ e }[f]`)).toEqual([
      ['a', 'b'],
      ['c', 'd', null],
      true,
      'e',
      'key={f}',
    ])
  })

  test('are the exact text where verbatim', () => {
    expect(valuesOf('\\NewDocumentCommand\\x{+v}{}\\x|a  \\b%\n#c|')).toEqual(['a  \\b%\n#c'])
    expect(valuesOf('\\NewDocumentEnvironment{x}{c}{}{}\\begin{x}\r\n\ta  \r\n\r\n%b\r\n\\end{x}')).toEqual([
      '\ta  \n\n%b',
    ])
    expect(
      valuesOf('\\NewDocumentEnvironment{x}{>{\\SplitList{\\obeyedline}}c}{}{}\\begin{x}\n\\a\nb\n\\end{x}'),
    ).toEqual([['\\a', 'b']])
  })
})

describe("the document's structure wins", () => {
  const cases = {
    'an environment around paragraphs': [
      tex`\newenvironment{x}{\par}{\par}a\begin{x}b\par c\end{x}d`,
      'paragraph(a)|x(paragraph(b)|paragraph(c))|paragraph(d)',
    ],
    'an environment that fills a paragraph': [tex`\newenvironment{x}{}{}\begin{x} a \end{x}`, 'x(paragraph(a))'],
    'an environment inside a paragraph': [tex`\newenvironment{x}{}{}a \begin{x}b\end{x}`, 'paragraph(a |x(b))'],
    'an environment around a list': [
      tex`\newenvironment{x}{\begin{itemize}}{\end{itemize}}\begin{x}\item a\item b\end{x}`,
      'x(list(listItem(paragraph(a))|listItem(paragraph(b))))',
    ],
    'an environment around a table': [
      tex`\newenvironment{x}{\begin{tabular}{ll}}{\end{tabular}}\begin{x}a&b\end{x}`,
      'x(table(tableRow(tableCell(a)|tableCell(b))))',
    ],
    'a call that starts an item': [
      tex`\newcommand\x[1]{\item #1}\begin{itemize}\x{a}b\x{c}\end{itemize}`,
      'list(listItem(paragraph(x(a)|b))|listItem(paragraph(x(c))))',
    ],
    'a call that makes a row': [
      tex`\newcommand\x[2]{#1&#2\\}\begin{tabular}{ll}\x ab\end{tabular}`,
      'table(tableRow(tableCell(x(a))|tableCell(b)))',
    ],
    'a call that changes the font': [tex`\newcommand\x{\bfseries}{a\x b}c`, 'paragraph(a|x()|strong(b)|c)'],
    'a call that leaves the font': [
      tex`\newcommand\x{a\mdseries b}\textbf{c\x}`,
      'paragraph(strong(c)|x(strong(a)|b))',
    ],
    'half an environment': [
      tex`\newenvironment{x}{}{}\newcommand\go{\begin{x}}\newcommand\halt{\end{x}}a\go b\halt c`,
      'paragraph(a|go()|x(b)|halt()|c)',
    ],
    'a call that reads on past itself': [tex`\newcommand\x{\textbf}\x{a}b`, 'paragraph(x(strong(a))|b)'],
    'a call that only looks past itself': [
      tex`\NewDocumentCommand\y{o}{y}\newcommand\x{\y}\x z`,
      'paragraph(x(y(y))|z)',
    ],
    'a call from the middle of one paragraph to the next': [
      tex`\newcommand\x{b\par c}a\x d`,
      'paragraph(a|x(b))|paragraph(c|d)',
    ],
    'a call that makes a heading': [tex`\newcommand\x[1]{\section*{#1}}\x{a}b`, 'x(heading(a))|paragraph(b)'],
  }
  for (const [name, [source, expected]] of Object.entries(cases)) {
    test(name, () => {
      expect(shape(source)).toBe(expected)
      const unrecorded = source.replace(
        /\\newcommand(\\\w+)(?:\[(\d)\])?/g,
        (_, target, count = 0) => `\\def${target}${'#1#2'.slice(0, 2 * count)}`,
      )
      expect(text(source)).toBe(text(unrecorded))
    })
  }

  test('a ligature forms across a call', () => {
    expect(text(tex`\newcommand\x{-}-\x\x`)).toBe('—')
  })

  test('an environment is a div among blocks and a span in a paragraph', () => {
    expect(html(tex`\newenvironment{note}{}{}\begin{note}a\end{note}\par b \begin{note}c\end{note}`)).toBe(
      '<div class="env-note"><p>a</p></div>\n<p>b <span class="env-note">c</span></p>',
    )
  })
})

describe('positions', () => {
  test('typed text points at itself, and supplied text at the call', () => {
    const source = `${tex`\newcommand\greet[1]{Hello, \emph{#1}!}`}\n${tex`Say \greet{dear Ada} twice.`}`
    const root = tree(source)
    expect(nodesOf(root, 'text').map((node) => [node.value, sliceOf(source, node)])).toEqual([
      ['Say ', 'Say '],
      ['Hello, ', tex`\greet{dear Ada}`],
      ['dear Ada', 'dear Ada'],
      ['!', tex`\greet{dear Ada}`],
      [' twice.', ' twice.'],
    ])
    const [call] = nodesOf(root, 'command')
    expect(call.position.start).toMatchObject({line: 2, column: 5})
    expect(sliceOf(source, call.arguments[0])).toBe('dear Ada')
  })

  test('an environment reaches from \\begin to \\end', () => {
    const source = tex`\NewDocumentEnvironment{x}{o +b}{#2}{}a \begin{x}[o] b \end{x} c`
    expect(sliceOf(source, nodesOf(tree(source), 'environment')[0])).toBe(tex`\begin{x}[o] b \end{x}`)
  })

  test('nodes from another file name it', () => {
    const root = tree('a\n\n\\input{parts/one}', {files: {'parts/one.tex': '\nb'}})
    expect(nodesOf(root, 'text').map(({file, position}) => [file, position.start.line])).toEqual([
      [undefined, 1],
      ['parts/one.tex', 2],
    ])
  })
})

describe('a verbatim body', () => {
  const body = '\\begin{raw}\nif a < b:\n    c -- d\n\ne\n\\end{raw}'

  test.each([
    ['as it is', tex`{\par\ttfamily#1\par}{}`],
    ['in a quote', tex`{\begin{quote}\texttt{#1}\end{quote}}{}`],
    ['with line breaks', tex`{\def\obeyedline{\\}\ttfamily}{#1\par}`],
  ])('typeset as lines is one code block: %s', (_, code) => {
    const root = tree(`\\NewDocumentEnvironment{raw}{c}${code}\n${body}`)
    expect(nodesOf(root, 'code').map(({value}) => value)).toEqual(['if a < b:\n    c -- d\n\ne'])
  })

  test('that is stored and typeset later is one too', () => {
    const root = tree(`${tex`\NewDocumentEnvironment{raw}{c}{\gdef\kept{#1}}{}`}${body}\n\n{\\ttfamily\\kept}`)
    expect(nodesOf(root, 'code').map(({value}) => value)).toEqual(['if a < b:\n    c -- d\n\ne'])
  })

  test('leaves alone the paragraphs that the author typed with the same words', () => {
    const root = tree(`${tex`\NewDocumentEnvironment{raw}{c}{}{}`}\\begin{raw}\nYes.\nNo.\n\\end{raw}\n\nYes.\n\nNo.`)
    expect(nodesOf(root, 'code')).toEqual([])
    expect(nodesOf(root, 'paragraph')).toHaveLength(2)
  })

  test('spelt f gives one note, and text on its first or last line a warning', () => {
    const {messages} = convert(
      '\\NewDocumentEnvironment{raw}{f}{}{}\\NewDocumentEnvironment{two}{f}{}{}\n\\begin{raw} x\ny\n\\end{raw} z',
    )
    expect(messages.map(({ruleId, fatal}) => [ruleId, fatal])).toEqual([
      ['proposed-spelling', undefined],
      ['dropped-text', false],
      ['dropped-text', false],
    ])
  })
})

describe("a site's own commands", () => {
  const commands = {youtube: 'O{} m'}

  test("pass over the document's definition, and hold their arguments as content", () => {
    const source = tex`\newcommand\youtube[2][]{see the web}\def\youtube{no}\youtube[A \emph{film}]{a_b&c}`
    expect(shape(source, {commands})).toBe('paragraph(youtube(argument(A |emphasis(film))|argument(a_b&c)))')
  })

  test('evaluate an argument once', () => {
    expect(text(tex`\newcounter{n}\youtube{\stepcounter{n}}\then`, {commands})).toBe('1')
  })

  test('are drawn by a handler', () => {
    const handlers = {
      commands: {youtube: (node) => h('iframe', {src: `https://example.org/${node.arguments[1].value}`})},
      environments: {exercise: (node, state) => h('details', state.all(node))},
    }
    const source = 'a \\youtube{x}\n\\begin{exercise}[hard]\nb\n\nc\n\\end{exercise}\nd'
    expect(shape(source, {commands, environments: {exercise: 'o'}})).toBe(
      'paragraph(a |youtube(argument()|argument(x)))|exercise(argument(hard)|paragraph(b)|paragraph(c))|paragraph(d)',
    )
    expect(html(source, {commands, environments: {exercise: 'o'}, handlers})).toMatch(
      /<iframe src="https:\/\/example.org\/x">[\s\S]*<details>/,
    )
  })

  test('with a wrong specification throw when the plugin is set up', () => {
    expect(() => convert('', {commands: {bad: 'z'}})).toThrow(/commands\.bad has the unknown type "z"/)
  })
})

test('a name that the author defined for LaTeX to use makes a node only where it is typed', () => {
  const root = tree(tex`\renewcommand\thefigure{F}\renewcommand\figurename{Plate}
    \begin{list}{-}{\renewcommand\makelabel[1]{(#1)}}\item a\item b\end{list}
    \begin{figure}\caption{c}\end{figure}\thefigure`)
  expect(nodesOf(root, 'command').map(({name}) => name)).toEqual(['thefigure'])
})
