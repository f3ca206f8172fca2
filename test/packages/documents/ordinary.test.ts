// What ordinary documents use, where a recorded text cannot show the result.
import {expect, test} from 'vitest'
import {article, convert, nodesOf, tex, text, tree} from '../../helpers.js'

const formulas = (preamble, body) => nodesOf(tree(article(preamble, body)), 'inlineMath').map(({value}) => value)

test.each([
  tex`\usepackage{isomath}`,
  tex`\usepackage{fixmath}`,
  tex`\usepackage[slantedGreek]{mathpazo}`,
  tex`\usepackage[slantedGreek]{newtxmath}`,
  tex`\DeclareMathSymbol{\Gamma}{\mathalpha}{letters}{0}`,
])('%s makes Greek capitals italic', (preamble) => {
  expect(formulas(preamble, tex`$\Gamma$`)).toEqual([tex`\varGamma`])
})

test('Greek capitals stay upright in a font that is not asked to slant them', () => {
  expect(formulas(tex`\usepackage{mathpazo}`, tex`$\Gamma$`)).toEqual([tex`\Gamma`])
})

test.each([
  ['{complexity}', tex`\NP`, tex`\mathsf{NP}`],
  ['{cmll}', tex`$\parr$`, tex`\mathbin{⅋}`],
  ['[sets]{cryptocode}', tex`\PP`, tex`\mathbb{P}`],
  ['[lambda,asymptotics]{cryptocode}', tex`\negl`, tex`\mathsf{negl}(\lambda)`],
])('the notation of %s', (name, body, value) => {
  expect(formulas(`\\usepackage${name}`, body)).toEqual([value])
})

test("cryptocode's notation is defined only by its options", () => {
  expect(convert(article(tex`\usepackage{cryptocode}`, tex`\pk`)).rules).toEqual(['unknown-command'])
})

test.each([
  ['cryptocode', tex`\procedure{Name}{a \gets b \\ \pcreturn a}`],
  ['polynom', tex`\polylongdiv{x^2-1}{x-1}`],
  ['feynmp', tex`\begin{fmffile}{f}\begin{fmfgraph}(4,4)\fmfleft{i}\end{fmfgraph}\end{fmffile}`],
])('what %s arranges is a diagram', (name, body) => {
  const result = convert(article(`\\usepackage{${name}}`, body))
  expect(nodesOf(result.tree, 'diagram')).toHaveLength(1)
  expect(result.rules).toEqual(['undrawn-diagram'])
})

test('an icon takes its star and its style', () => {
  expect(text(article(tex`\usepackage{fontawesome5}`, tex`\faMapMarker* \faEnvelope[regular] a`))).toBe('📍 ✉ a')
})

test('a brace that a package leaves open is a warning, and one in the document an error', () => {
  const fatal = (source, files) => convert(source, {files}).messages.map((message) => message.fatal)
  expect(fatal(article(tex`\usepackage{own}`, 'a'), {'own.sty': '{'})).toEqual([false])
  expect(fatal(article('', '{a'), {})).toEqual([true])
})

test('the patch that draws rules beside blocks of pseudocode is silent', () => {
  const patch = tex`\patchcmd{\ALG@doentity}{\noindent\hskip\ALG@tlm}{\relax}{}{\errmessage{failed}}`
  expect(text(article(`\\usepackage{algpseudocode,etoolbox}\\makeatletter${patch}`, 'a'))).toBe('a')
})

test('csquotes takes an alias for a style, and another command for citing', () => {
  const preamble = tex`\usepackage[autostyle,english=american]{csquotes}\DeclareQuoteAlias{german}{mine}
    \newcommand\mycite[1]{(#1)}\SetCiteCommand{\mycite}`
  expect(text(article(preamble, tex`\textcquote{key}{One} \setquotestyle{mine}\enquote{two}`))).toBe(
    '“One” (key) „two“',
  )
})

test('ctex takes names and formats, and warns of a key that renumbers', () => {
  const source = (keys) => article(`\\usepackage[UTF8]{ctex}\\ctexset{${keys}}`, tex`\figurename`)
  expect(text(source(tex`figurename=插图,section={format+=\raggedright},section/beforeskip=1ex`))).toBe('插图')
  expect(convert(source(tex`section={number=\Roman{section}}`)).rules).toEqual(['unsupported'])
})

test('nomencl follows its options, and keeps two meanings of one symbol', () => {
  const body = tex`\tableofcontents\nomenclature{c}{speed}\nomenclature{c}{heat}\printnomenclature`
  expect(text(article(tex`\usepackage[intoc,german,refeq]{nomencl}`, body))).toBe(
    'Contents Symbolverzeichnis Symbolverzeichnis c heat, see equation (0) c speed, see equation (0)',
  )
})

test('what ulem marks in a formula stays math', () => {
  expect(formulas(tex`\usepackage{ulem}`, tex`$\uwave{\frac ab}\sout{x^2}$`)).toEqual([
    tex`\underline{\frac{a}{b}}\sout{x^2}`,
  ])
})

test("an author's alignment may use the inner commands of amsmath", () => {
  const body = tex`\makeatletter$x_{\vcenter{\Let@\restore@math@cr\default@tag\ialign{\hfil$#$&$#$\crcr a&b\\c&d\crcr}}}$`
  expect(formulas(tex`\usepackage{amsmath}`, body)[0]).toContain(tex`\begin{array}{rl}`)
})

test('a document may end inside a condition that is closed after its end', () => {
  const source = (rest) => tex`\documentclass{article}\begin{document}a\ifdefined\whole\else\end{document}${rest}`
  expect(text(source(tex`\fi`))).toBe('a')
  expect(convert(source('')).rules).toEqual(['unclosed'])
})

test("babel's Czech has its own quotation", () => {
  expect(text(article(tex`\usepackage[czech]{babel}`, tex`\uv{ano}`))).toBe('„ano“')
})

test("a box's minted code obeys its escapes", () => {
  const preamble = tex`\usepackage[minted]{tcolorbox}
    \newtcblisting{shell}{minted language=text,minted options={escapeinside=!!},listing only}`
  expect(text(article(preamble, '\\begin{shell}\na !\\textbf{b}! c\n\\end{shell}'))).toBe('a b c')
})
