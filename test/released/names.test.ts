// The rule ids, flags, exit codes and entries of release 9351e5f. Lines may be added here, and never changed.
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {folderWith, run, start} from '../cli/run.js'
import {article, convert, tex} from '../helpers.js'

const expl3 = (code) => `\\ExplSyntaxOn ${code}`

test.each([
  ['already-defined', tex`\newcommand\section{}`],
  ['argument-specification', tex`\NewDocumentCommand\x{z}{}`],
  ['bad-argument', tex`\def\x(#1){}\x[a]`],
  ['bad-definition', tex`\newcommand\x{#1}`],
  ['bad-expression', tex`\fpeval{1/0}`],
  ['bad-key', tex`\SetKeys[x]{a}`],
  ['bad-number', tex`\setcounter{page}{many}`],
  ['bad-regex', expl3(tex`\regex_if_match:nnTF{(}{}{}{}`)],
  ['bad-template', tex`\UseInstance{a}{b}`],
  ['bibliography', tex`\nocite{*}\bibliographystyle{plain}\bibliography{a}`, {files: {'a.bib': '@book{a, title = {'}}],
  ['binary-file', tex`\input{a}`, {files: {'a.tex': new Uint8Array(99)}}],
  ['document-message', tex`\PackageError{a}{b}{}`],
  ['dropped-text', article(tex`\usepackage{lacking}text`, 'a')],
  ['duplicate-label', tex`\label{a}\label{a}`],
  ['encoding', tex`\input{a}`, {files: {'a.tex': new Uint8Array([0xe9, 0x20, 0x61])}}],
  ['file-not-found', tex`\input{a}`, {files: {}}],
  ['file-refused', tex`\input{../a}`, {files: {}}],
  ['invalid-character', 'a\x7f'],
  ['limit', tex`\def\x{\x}\x`, {limits: {expansion: 1000}}],
  ['misplaced', 'a & b'],
  ['missing-argument', tex`\NewDocumentCommand\x{r()}{}\x a`],
  ['not-defined', tex`\stepcounter{none}`],
  ['not-run', tex`\directlua{print(1)}`],
  ['proposed-spelling', tex`\NewDocumentEnvironment{x}{f}{}{}`],
  ['too-many-messages', 'a & b & c', {limits: {messages: 1}}],
  ['unclosed', '{a'],
  ['undefined-citation', tex`\cite{a}`],
  ['undefined-reference', tex`\ref{a}`],
  ['undrawn-diagram', tex`\begin{tikzpicture}\end{tikzpicture}`],
  ['unknown-class', tex`\documentclass{lacking}\begin{document}\end{document}`],
  ['unknown-command', tex`\lacking`],
  ['unknown-environment', tex`\begin{lacking}\end{lacking}`],
  ['unknown-option', article(tex`\usepackage[x]{own}`, ''), {files: {'own.sty': tex`\ProcessOptions`}}],
  ['unknown-package', article(tex`\usepackage{lacking}`, '')],
  ['unmatched', 'a}'],
  ['unsafe-url', tex`\href{javascript:x}{a}`],
  ['unsupported', article(tex`\usepackage{lipsum}`, tex`\lipsum`)],
  ['verbatim', tex`\textbf{\verb|a|}`],
])('the rule %s', (rule, source, options = {}) => {
  expect(convert(source, options).rules).toContain(rule)
})

test.each([
  ['file-case', tex`\input{PART}`, 'PART'],
  ['image-not-shown', tex`\includegraphics{damaged.pdf}`, 'damaged.pdf'],
  ['math-error', tex`$x\limits^a$`, 'formula'],
])('the rule %s of the command line', async (rule, source, subject) => {
  const folder = folderWith({'a.tex': source, 'part.tex': 'a', 'damaged.pdf': 'no picture'})
  const {err} = await run([folder.path('a.tex')])
  expect(err.split('\n').filter((line) => line.includes(subject) && line.includes(rule))).not.toEqual([])
})

test.each([
  ['--to html', 0, '<!doctype html>'],
  ['--to ast', 0, '"version":1'],
  ['--to markdown', 0, '*a*'],
  ['--to pandoc --pandoc-version 2', 0, '[1,22'],
  ['--fragment --math tex', 0, 'math-inline'],
  ['--math mathml', 0, '<math'],
  ['--math katex', 0, 'katex'],
  ['--preamble @macros.tex', 0, 'shared'],
  ['--root @ --search-path @styles', 0, 'searched'],
  ['--limit nesting=1', 1, ''],
  ['--strict', 1, ''],
  ['-q --quiet -o - --output -', 0, '<em>a</em>'],
  ['-h', 0, 'Usage'],
  ['--help', 0, 'Usage'],
  ['-v', 0, '0.'],
  ['--version', 0, '0.'],
  ['--lacking', 2, ''],
])('the flags %s', async (flags, status, expected) => {
  const source = tex`\emph{a} $b$ \ref{none}\InputIfFileExists{style}{}{}\csname word\endcsname`
  const folder = folderWith({'a.tex': source, 'macros.tex': tex`\def\word{shared}`, 'styles/style.tex': 'searched'})
  const args = flags.split(' ').map((word) => (word[0] === '@' ? folder.path(word.slice(1)) : word))
  const result = await run([folder.path('a.tex'), ...args])
  expect(result.status).toBe(status)
  expect(result.out.replace(/\s+(?=["\d[])|(?<=[[,:])\s+/g, '')).toContain(expected)
})

test.each(['-w', '--watch'])('the flag %s', async (flag) => {
  const folder = folderWith({'a.tex': 'first'})
  const stop = new AbortController()
  const {done} = start([folder.path('a.tex'), flag, '-o', folder.path('a.html')], {signal: stop.signal})
  await expect.poll(() => folder.list(), {timeout: 30_000}).toContain('a.html')
  folder.write('a.tex', 'the second text')
  await expect.poll(() => folder.read('a.html'), {timeout: 30_000}).toContain('the second text')
  stop.abort()
  expect((await done).status).toBe(0)
})

test('the entries and executables', () => {
  const {exports, bin} = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'))
  const entries = ['.', './astro', './eleventy', './style.css', './package.json']
  expect(Object.keys(exports)).toEqual(expect.arrayContaining(entries))
  expect(Object.keys(bin)).toEqual(expect.arrayContaining(['unified-xparse', 'pandoc-xparse']))
})
