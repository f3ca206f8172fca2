import {h} from 'hastscript'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {latexParse, latexRehype, latexRemark, remarkLatex} from '../../src/index.js'
import {convert, html, tex} from '../helpers.js'

const shown = (node, state) => h('q', state.argument(node, 0))
const both = (node, state) => [shown(node, state), ...state.all(node)]
const withCommand = (x) => ({handlers: {commands: {x}}})
const aside = (node, state) => h('aside', {title: state.argumentText(node, 0)}, state.all(node))
const math = (source) => `<code class="language-math math-inline">${source}</code>`

describe('state.argument', () => {
  test('converts an argument that the definition never prints', () => {
    const source = tex`\NewDocumentEnvironment{e}{O{easy}}{\par}{\par}\begin{e}[G\"odel's $x^2$]a\end{e}\begin{e}b\end{e}`
    const e = (node, state) => h('section', {title: state.argumentText(node, 0)}, shown(node, state))
    expect(html(source, {handlers: {environments: {e}}})).toBe(
      `<section title="Gödel’s x²"><q>Gödel’s ${math('x^2')}</q></section>\n<section title="easy"><q>easy</q></section>`,
    )
  })

  test.each([
    [tex`\newcommand\x[1]{}\x{a--b}`, 'a–b'],
    [tex`\newcommand\x[1][\emph{d}]{}\x`, '<em>d</em>'],
    [tex`\NewDocumentCommand\x{o}{}\x`, ''],
    [tex`\NewDocumentCommand\x{s}{}\x*`, ''],
    [tex`\NewDocumentCommand\x{v}{}\x|\a%|`, '<code>\\a%</code>'],
    [tex`\NewDocumentCommand\x{>{\SplitList{;}}m}{}\x{\'a;b}`, 'á b'],
    [tex`\newcommand\x[1]{}\x{a_b&c}`, 'a_b&#x26;c'],
    [tex`\newcommand\x[1]{}{\def\y{in}\x{\y}}\def\y{out}`, 'in'],
    [tex`\newcommand\x[1]{}\def\y{b}{\def\y{c}\x{{\def\y{a}\y}\y}}`, 'ac'],
    [tex`\newcommand\x[1]{}\x{a\x{\'e}}`, 'a<q>é</q>'],
  ])('%s', (source, content) => {
    expect(html(source, withCommand(shown))).toBe(`<q>${content}</q>`)
  })

  test('gives the blocks of a body, and the arguments of a name that the site declares', () => {
    const e = (node, state) => h('div', state.argument(node, 0))
    const source = tex`\NewDocumentEnvironment{e}{+b}{}{}\begin{e}a\par b\end{e}\par\x{\'a\stepcounter{page}}\thepage`
    expect(html(source, {commands: {x: 'm'}, handlers: {environments: {e}, commands: {x: shown}}})).toBe(
      '<div><p>a</p>\n<p>b</p></div>\n<p><q>á</q>2</p>',
    )
  })

  test('serves handlers by type, and the calls inside a handled one', () => {
    const source = tex`\newcommand\x[1]{}\newenvironment{e}{}{}\begin{e}\x{\'a}\x{\'e}\end{e}`
    const calls = (node) => (node.type === 'command' ? [node] : (node.children ?? []).flatMap(calls))
    const e = (node, state) => calls(node).map((call) => shown(call, state))
    expect(html(source, {handlers: {environments: {e}}})).toContain('<q>á</q><q>é</q>')
    expect(html(source, {handlers: {handlers: {command: shown}}})).toContain('<q>á</q><q>é</q>')
  })

  test('resolves references and citations, in formulas too', () => {
    const source = tex`\newcommand\x[1]{}$\ref{s}$ \x{\ref{s} \cite{k} $\ref{s}$}\section{A}\label{s}
      \begin{thebibliography}{9}\bibitem{k} K.\end{thebibliography}`
    expect(html(source, withCommand(shown))).toMatch(
      /<q><a href="#s">1<\/a> <span class="citation">\[<a href="#[^"]+">1<\/a>\]<\/span> <code[^>]*>[^<]*1[^<]*<\/code><\/q>/,
    )
  })

  test.each([
    tex`\x{\stepcounter{section}\gdef\y{b}\global\advance\count0 1}\thesection\y\the\count0`,
    tex`\section{A}\x{\label{l}\footnote{n}\index{i}}\footnote{m}\label{l}\ref{l}`,
    tex`\x{\nosuch\ref{none}\begin{quote}\errmessage{e}\input{none}$}`,
    tex`\tableofcontents\x{\section{A}\begin{equation}a\end{equation}}\section{A}\begin{equation}b\end{equation}`,
    tex`\begin{tabular}{ll}a\x{b&c\\ \hline\multicolumn{2}{c}{d}}&e\end{tabular}`,
    tex`\begin{enumerate}\item a\x{\item b}\item c\label{c}\end{enumerate}\ref{c}`,
    tex`\begin{proof}a\x{\qedhere}\end{proof}\begin{figure}\x{\caption{c}\label{f}}\end{figure}`,
    tex`\def\z{\z}\x{\z}after`,
    tex`\x{\title{T}\maketitle\usepackage[german]{babel}\end{document}}after`,
  ])('leaves the document as it is without the handler: %s', (body) => {
    const source = tex`\newcommand\x[1]{}\def\y{a}${body}`
    const [plain, handled] = [
      convert(source),
      convert(
        source,
        withCommand(() => undefined),
      ),
    ]
    expect(handled.html).toBe(plain.html)
    expect(handled.file.data).toEqual(plain.file.data)
    expect(handled.messages.map(String)).toEqual(plain.messages.map(String))
  })

  test('shares the footnotes and labels that the definition printed', () => {
    const source = tex`\newcommand\x[1]{#1}\x{a\footnote{note}\label{l}} \pageref{l}`
    const [alone, twice] = [shown, both].map((x) => html(source, withCommand(x)))
    expect(alone).toMatch(/<q>a<sup[^>]*><a href="#footnote-1">1<\/a><\/sup><span id="l"><\/span><\/q>/)
    for (const once of [' note<', 'id="l"', 'id="footnote-mark-1"']) expect(twice.split(once)).toHaveLength(2)
    expect(html(source.replace('{#1}', '{}').replace(/ .*/, ''), withCommand(shown))).toBe('<q>a</q>')
  })

  test('an index past the last is a warning', () => {
    const {messages} = convert(tex`\newcommand\x{}\x`, withCommand(shown))
    expect(messages.map(String)).toEqual([expect.stringMatching(/^1:16.*argument 0 of \\x, which has 0/)])
  })

  test('a stored tree gives what was typeset for it, and else the source with a warning', () => {
    const output = unified()
      .use(latexRehype, {commands: {x: shown}})
      .use(rehypeStringify)
    const write = (parser) => {
      const file = new VFile()
      const tree = JSON.parse(JSON.stringify(parser.parse(tex`\newcommand\x[1]{}\x{plain}\x{\'a}`)))
      return [output.stringify(output.runSync(tree, file)), ...file.messages.map(({ruleId}) => ruleId)]
    }
    expect(write(output().use(latexParse))).toEqual(['<q>plain</q><q>á</q>'])
    expect(write(unified().use(latexParse))).toEqual([`<q>plain</q><q>\\'a</q>`, 'handler-argument'])
  })

  test('works in latexRemark and remarkLatex', () => {
    const x = (node, state) => ({type: 'link', url: state.argumentText(node, 0), children: state.argument(node, 1)})
    const source = tex`\newcommand\x[2]{}\x{\'a}{\emph{b}}`
    const fromLatex = unified().use(latexParse).use(latexRemark, {commands: {x}})
    const fromMarkdown = unified().use(remarkParse).use(remarkLatex, {commands: {x}})
    for (const processor of [fromLatex, fromMarkdown])
      expect(String(processor.use(remarkStringify).processSync(source))).toBe('[*b*](á)\n')
  })
})

describe('a handler by name', () => {
  test.each([
    [tex`\newtheorem{e}{Claim}`, tex`[\'a]`, 'Claim 1 (á)'],
    [tex`\usepackage{amsthm}\newtheorem*{e}{Claim}`, tex`[\'a]`, 'Claim (á).'],
    [tex`\usepackage{thmtools}\declaretheorem[name=Claim]{e}`, tex`[name=\'a]`, 'Claim 1 (á)'],
    [tex`\newtcolorbox{e}[1][]{title=#1}`, tex`[\'a]`, 'á'],
    [tex`\newmdtheoremenv{e}{Claim}`, tex`[\'a]`, 'Claim 1 (á)'],
  ])('serves %s', (definition, note, head) => {
    const result = convert(tex`${definition}\begin{e}${note}b\end{e}`, {handlers: {environments: {e: aside}}})
    expect(result.html.match(/<aside.*?>/g)).toEqual(['<aside title="á">'])
    expect(result.text).toContain(head)
    expect(result.messages).toEqual([])
  })

  test('keeps the target of a theorem, and is told its number', () => {
    const e = (node, state) => h('aside', {title: node.number + state.argumentText(node, 0)}, state.all(node))
    const source = tex`\newtheorem{e}{Claim}\begin{e}\label{l}b\end{e}\ref{l}`
    expect(html(source, {handlers: {environments: {e}}})).toMatch(/^<aside title="1" id="l">.*href="#l"/s)
    const quote = (node, state) => ({type: 'blockquote', children: state.all(node)})
    const markdown = unified()
      .use(latexParse)
      .use(latexRemark, {environments: {e: quote}})
      .use(remarkStringify)
    expect(String(markdown.processSync(source))).toMatch(/<a id="l"><\/a>.*> \*\*Claim 1/s)
  })

  test.each([
    '',
    tex`\usepackage{amsthm}\let\old\proof\let\endold\endproof\renewenvironment{proof}[1][]{\old[#1]}{\endold}`,
  ])('serves a proof once: %s', (preamble) => {
    const page = html(tex`${preamble}\begin{proof}[Id\'ee]b\end{proof}`, {handlers: {environments: {proof: aside}}})
    expect(page.match(/<aside.*?>/g)).toEqual(['<aside title="Idée">'])
  })

  test.each([
    ['e', tex`\lstnewenvironment{e}{}{}`, '<pre>'],
    ['e', tex`\DefineVerbatimEnvironment{e}{Verbatim}{}`, '<pre>'],
    ['tcolorbox', '', '<div class="box">'],
    ['quote', '', '<blockquote>'],
  ])('serves the built-in code of %s %s', (name, preamble, inner) => {
    const environments = {[name]: (node, state) => h('aside', state.all(node))}
    const page = html(`${preamble}a\n\\begin{${name}}\nb\n\\end{${name}}\nc`, {handlers: {environments}})
    expect(page).toMatch(new RegExp(`^<p>a</p>\n<aside>${inner}.*</aside>\n<p>c</p>$`, 's'))
  })
})

describe('wrong options', () => {
  test.each([
    [{commands: {x: shown}}, /commands\.x of latexParse.*give a handler to latexRehype/],
    [{environments: {e: 1}}, /environments\.e of latexParse must be an argument specification/],
    [{preamble: {path: 'a.tex'}}, /option preamble must be/],
    [{searchPaths: 'styles'}, /searchPaths must be a list/],
    [{handlers: {commands: {x: 'm'}}}, /commands\.x of latexRehype must be a function.*to latexParse/],
    [withCommand(async () => h('b')), /commands\.x returned a promise; make it synchronous/],
    [withCommand(() => 'text'), /commands\.x returned a string/],
  ])('%o throws', (options, message) => {
    expect(() => convert(tex`\newcommand\x{}\x`, options)).toThrow(message)
  })

  test('handlers for the parser are a warning', () => {
    const file = new VFile('a')
    unified().use(latexParse, {handlers: {}}).parse(file)
    expect(file.messages.map(String)).toEqual([
      expect.stringContaining('no option handlers; give handlers to latexRehype'),
    ])
  })

  test('a preamble may be bytes', () => {
    expect(html(tex`\x`, {preamble: Buffer.from(tex`\def\x{é}`)})).toBe('<p>é</p>')
  })
})
