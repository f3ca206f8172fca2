import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {latexParse} from '../../src/index.js'
import {plainText} from '../../src/tree/inspect.js'
import {article, convert, tex, text} from '../helpers.js'

describe('a shared processor', () => {
  const preamble = tex`\usepackage{amsthm}\newtheorem{thm}{Theorem}\newcounter{n}\def\word{shared}\AtBeginDocument{\stepcounter{n}}
    \ExplSyntaxOn\seq_new:N\g_seen_seq\seq_gput_right:Nn\g_seen_seq{a}\tl_new:N\g_seen_tl\tl_gput_right:Nn\g_seen_tl{a}
    \keys_define:nn{site}{key.code:n=old}\ExplSyntaxOff`
  const probe = tex`\word\then\ifdefined\leak leak\fi\ref{here}\begin{thm}\end{thm}\IfFileExists{w.tex}{written}{}
    \ExplSyntaxOn\seq_use:Nn\g_seen_seq{}\g_seen_tl\keys_set:nn{site}{key}\ExplSyntaxOff`
  const changes = tex`\gdef\word{changed}\gdef\leak{}\stepcounter{n}\begin{thm}\label{here}\end{thm}\AddToHook{env/thm/begin}{hook}
    \newwrite\w\openout\w=w.tex \ExplSyntaxOn\seq_gput_right:Nn\g_seen_seq{b}\tl_gput_right:Nn\g_seen_tl{b}
    \keys_define:nn{site}{key.code:n=new}\ExplSyntaxOff\global\catcode92=12 `

  test("never lets one document's definitions reach the next", () => {
    const processor = unified().use(latexParse, {preamble})
    const before = plainText(processor.parse(probe))
    processor.parse(changes)
    expect(before).toBe('shared1?? Theorem 1. aaold')
    expect(plainText(processor.parse(probe))).toBe(before)
  })

  test('forgets made-up names without harm to the preamble', () => {
    const processor = unified().use(latexParse, {preamble})
    const flood = tex`\count0=0 \loop\advance\count0 1 \expandafter\def\csname x\the\count0\endcsname{}\ifnum\count0<60000 \repeat`
    const before = plainText(processor.parse(probe))
    processor.parse(flood)
    expect(plainText(processor.parse(probe + tex`\ifcsname x7\endcsname leak\fi`))).toBe(before)
  })
})

test("the preamble's definitions hold in a whole document too", () => {
  expect(
    text(article('', tex`\section{\site}`), {
      preamble: tex`\newcommand\site{Here}\renewcommand\thesection{\Roman{section}}`,
    }),
  ).toBe('I Here')
})

test('a mistake in the preamble is placed there', () => {
  expect(convert('a', {preamble: '\n\\newcommand\\par{}'}).errors).toMatchObject([{file: 'preamble', line: 2}])
})

test('a fragment may use common packages without loading them', () => {
  expect(text(tex`\href{https://example.org}{\textcolor{red}{a}}`)).toBe('a')
})

test('a local class and package are evaluated with their options', () => {
  const files = {
    'mine.cls': tex`\DeclareOption{loud}{\def\tone{!}}\DeclareOption*{\PassOptionsToClass\CurrentOption{report}}\ProcessOptions\LoadClass{report}`,
    'extra.sty': tex`\def\my@mark{}\DeclareOption{loud}{\def\my@mark{?}}\ProcessOptions\relax\newcommand\ask{\my@mark}`,
  }
  expect(
    text(tex`\documentclass[loud,11pt]{mine}\usepackage{extra}\begin{document}\chapter{A\tone\ask}\end{document}`, {
      files,
    }),
  ).toBe('Chapter 1 A!?')
})

test('a test for a label that comes later sees it, as on a second run of LaTeX', () => {
  expect(text(tex`\makeatletter\@ifundefined{r@late}{no}{yes} \@ifundefined{r@never}{no}{yes}\label{late}`)).toBe(
    'yes no',
  )
})

test('the run that only looks for labels leaves nothing out of the page', () => {
  const source = tex`\makeatletter\newcommand\x{y}\@ifundefined{r@never}{no}{yes} $a$ \x\[b\]\section{S}\label{s}\ref{s}`
  expect(text(source)).toBe('no a y b 1 S 1')
  expect(convert(source).tree.children[0].children.map(({type}) => type)).toContain('command')
})

test('file.data has the metadata, the headings and the files read', () => {
  const {file} = convert(article(tex`\title{T}\author{A \and B}\date{D}`, tex`\input{part}`), {
    files: {'part.tex': tex`\section{S}\label{s}`},
  })
  expect(file.data.latex).toMatchObject({
    title: 'T',
    authors: ['A', 'B'],
    date: 'D',
    headings: [{depth: 2, text: 'S', number: '1', id: 's'}],
    files: ['/doc/part.tex'],
  })
})

describe('files as people save them', () => {
  const source = article(
    tex`\newcommand\first[1]{[#1]}`,
    'Café\tau lait\n\\first école\n\n\\begin{verbatim}\né\nb\n\\end{verbatim}\n\\verb|é|',
  )
  const forms = {
    CRLF: source.replaceAll('\n', '\r\n'),
    CR: source.replaceAll('\n', '\r'),
    'a byte-order mark': Buffer.from(`\ufeff${source}`),
    'UTF-16': Buffer.from(`\ufeff${source}`, 'utf16le'),
    'decomposed accents': source.normalize('NFD'),
    'no final newline': source.trimEnd(),
    'declared Latin-1': Buffer.from(source.replace('\\new', '\\usepackage[latin1]{inputenc}\\new'), 'latin1'),
  }
  for (const [name, value] of Object.entries(forms)) {
    test(name, () => {
      const expected = convert(source).html
      expect(convert(value)).toMatchObject({html: expected, messages: []})
      expect(convert('\\input{saved}', {files: {'saved.tex': value}})).toMatchObject({html: expected, messages: []})
    })
  }

  test('a PDF is refused by name', () => {
    const file = new VFile({path: 'paper.pdf', value: Buffer.from('%PDF-1.7\n\0\x01')})
    expect(unified().use(latexParse).parse(file).children).toEqual([])
    expect(file.messages).toMatchObject([
      {fatal: true, ruleId: 'binary-file', reason: expect.stringContaining('paper.pdf')},
    ])
  })
})

test("JavaScript's own names are ordinary ones", () => {
  for (const name of ['constructor', '__proto__', 'toString']) {
    const source = tex`\newenvironment{${name}}{(}{)}\newcounter{${name}}\begin{${name}}\refstepcounter{${name}}\label{${name}}\ref{${name}}\end{${name}}`
    expect(text(source)).toBe('(1)')
    expect(convert(tex`\usepackage{${name}}`).rules).toEqual(['unknown-package'])
  }
})
