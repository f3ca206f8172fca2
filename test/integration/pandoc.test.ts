// Both Pandocs read what we write: the one on the PATH, and Pandoc 3 as WebAssembly.
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {convert} from 'pandoc-wasm'
import {describe, expect, test} from 'vitest'
import {folderWith} from '../cli/run.js'
import {pdf, png} from '../figures/images/samples.js'
import {article, readCases, tex} from '../helpers.js'
import {lines} from '../markdown/helpers.js'
import {contentsOf, pandocJson, pandocText} from '../to-pandoc/helpers.js'
import {PROJECT, sh} from './shell.js'

const FILTER = fileURLToPath(new URL('../../dist/cli/pandoc-filter.js', import.meta.url))
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7'

// Pandoc would fetch the image.
const paper = readFileSync(new URL('../../fixtures/paper.tex', import.meta.url), 'utf8')
const offline = (json) => json.replace('https://example.com/ball.png', PIXEL)

function run(command, args, input) {
  const {status, stdout, stderr, error} = spawnSync(command, args, {input, maxBuffer: 1e8})
  expect(status, `${error ?? stderr}`).toBe(0)
  return {output: stdout, warnings: String(stderr)}
}

const installed = {
  name: 'the installed Pandoc',
  apiVersion: JSON.parse(run('pandoc', ['-t', 'json'], '').output)
    ['pandoc-api-version'].slice(0, 2)
    .join('.'),
  convert: async (from, to, input) => run('pandoc', ['-f', from, '-t', to, '-o', '-'], input),
}

const wasm = {
  name: 'pandoc-wasm',
  apiVersion: '1.23',
  async convert(from, to, input) {
    const options = {from, to, 'input-files': ['in'], 'output-file': 'out', 'html-math-method': 'mathml'}
    const {files, stderr, warnings} = await convert(options, null, {in: new Blob([input])})
    const said = warnings.filter(({verbosity}) => verbosity !== 'INFO').map((warning) => JSON.stringify(warning))
    return {output: Buffer.from(await files.out.arrayBuffer()), warnings: stderr + said.join('\n')}
  },
}

describe.each([installed, wasm])('$name', (pandoc) => {
  async function quietly(from, to, input) {
    const {output, warnings} = await pandoc.convert(from, to, input)
    expect(warnings).toBe('')
    return output
  }

  const through = async (format, source) => {
    const written = await quietly('json', format, offline(pandocJson(source, pandoc.apiVersion)))
    return JSON.parse(await quietly(format, 'json', written))
  }

  test('makes a docx with real, numbered equations, and no second number in a caption', async () => {
    const {meta, blocks} = await through('docx', paper)
    expect(pandocText(meta.title)).toBe('On Norms')
    const [[, display]] = contentsOf(blocks, 'Math').filter(([kind]) => kind.t === 'DisplayMath')
    expect(display).toMatch(/\\text\{\(1\)\}.*\\text\{\(2\)\}/s)
    expect(new Set(pandocText(blocks).match(/Table \d+: \w+/g))).toEqual(new Set(['Table 1: Norms']))
    expect(contentsOf(blocks, 'Note').map(pandocText)).toEqual(['Of a vector.'])
  })

  test('makes an epub', async () => {
    expect(pandocText((await through('epub', paper)).blocks)).toContain('Prove (2) of Theorem 1, in Section 1.')
  })

  test('reads the JSON of every conformance document', async () => {
    const documents = readCases('conformance/documents.jsonl').map(({tex}) =>
      JSON.parse(pandocJson(tex, pandoc.apiVersion)),
    )
    const all = {...documents[0], blocks: documents.flatMap(({blocks}) => blocks)}
    expect(JSON.parse(await quietly('json', 'json', JSON.stringify(all))).blocks).toEqual(all.blocks)
  })

  test("reads formulas that are KaTeX's but not texmath's", async () => {
    const source = tex`\usepackage{amsmath,mathtools,xcolor,cancel}
      $\textcolor{red}{a} {\rm b} \smash{c} \vphantom{d} {e \over f} \mathclap{g} \cancel{h} \mkern3mu \cfrac12 \S \xRightarrow[a]{b} \varGamma \shortmid \varlimsup \big\uparrow$
      $\text{a \textsc{b} $c$ \ldots\ \emph{d}}$
      \begin{gather}\begin{dcases}a & b\end{dcases} \\[2pt] \begin{array}{@{}l|c}a&b\\\hline c&d\end{array}\end{gather}`
    expect(contentsOf(await through('docx', source), 'Math')).toHaveLength(3)
  })

  test('keeps operators, spaces and large brackets as equations', async () => {
    const source = tex`$\operatorname*{arg\,max}_x a \hspace{1cm} b \hspace*{-2mm} \Bigl( c \bigm| d \Bigr)$`
    expect(contentsOf(await through('docx', source), 'Math')).toHaveLength(1)
  })

  test('gives a column its width', async () => {
    const json = pandocJson(tex`\begin{tabular}{lp{6cm}}a&b\end{tabular}`, pandoc.apiVersion)
    const widths = String(await quietly('json', 'latex', json)).match(/(?<=\\real\{)0\.\d\d/g)
    expect(widths).toEqual(['0.05', '0.49'])
  })

  describe('with pandoc-xparse', () => {
    const definitions = lines(
      tex`\NewDocumentCommand{\set}{m o}{\{#1\IfValueT{#2}{ : #2}\}}`,
      tex`\NewDocumentEnvironment{listing}{c}{\par{\ttfamily #1}\par}{}`,
    )

    async function filter(markdown, format = 'html') {
      const json = await quietly('markdown-latex_macros', 'json', `${markdown}\n`)
      const {output, warnings} = run(FILTER, [format], json)
      return {...JSON.parse(await quietly('json', 'json', output)), warnings}
    }

    test.each([
      [tex`\set{x}[p], \set{y} and \set{z}[a *b* \set{c}[5% d]]!`, '{x : p}, {y} and {z : a b {c : 5% d}}!'],
      [tex`\set{x}[p]\set{y}[q] $\set{a}[b_1]$`, tex`{x : p}{y : q} \{a : b_1\}`],
      [lines(tex`\NewDocumentCommand \two {m}`, '  {#1 #1}', '', tex`\two{a}`), 'a a'],
      [tex`\NewDocumentCommand{\at}{r() v}{#1#2}A \at(1, 2)|b|c`, 'A 1, 2bc'],
      [lines(tex`\newcommand{\x}{a}`, '', tex`- \x and`, '', tex`\renewcommand{\x}{b}`, '', tex`# \x{}`), 'a and b'],
      [lines(tex`\begin{listing}`, '*a*', '', 'b', tex`\end{listing}`), '*a* b'],
      [lines(tex`\ExplSyntaxOn`, tex`\cs_new:Npn \x #1 { #1 #1 }`, tex`\ExplSyntaxOff`, '', tex`A \x{b}`), 'A bb'],
      [tex`See \ref{a}. \section{B}\label{a}`, 'See 1. 1 B'],
    ])('%s', async (markdown, expected) => {
      const {blocks, warnings} = await filter(lines(definitions, '', markdown))
      expect({text: pandocText(blocks), warnings}).toEqual({text: expected, warnings: ''})
    })

    test('takes definitions from header-includes, and evaluates other metadata', async () => {
      const {meta, blocks} = await filter(tex`---
title: The \x{}
header-includes: \newcommand{\x}{a}
---
A \x{}`)
      expect([meta.title, blocks].map(pandocText)).toEqual(['The a', 'A a'])
    })

    test('gives a title the macros that the body defines', async () => {
      const markdown = lines('---', tex`title: The \x{} $\y$`, '---', tex`\newcommand{\x}{a}\newcommand{\y}{\beta}`)
      expect(pandocText((await filter(markdown)).meta.title)).toBe(tex`The a \beta`)
      expect(contentsOf((await filter(markdown, 'latex')).meta.title, 'RawInline')).toEqual([['tex', 'a{}']])
    })

    test("finds Pandoc's own headings and figures", async () => {
      const {blocks, warnings} = await filter(tex`\ref{b}, \ref{c}, \ref{d}, \autoref{e}, \ref{f}, \nameref{b}

# A

## Bee {#b}

# C \label{c}

# Dee {#d .unnumbered}

![E](e.png){#e}

![F\label{f}](f.png)`)
      expect([pandocText(blocks[0]), warnings]).toEqual(['1.1, 2, Dee, Figure 1, 2, Bee', ''])
      expect(contentsOf(blocks[0], 'Link').map(([, , [url]]) => url)).toEqual(['#b', '#c', '#d', '#e', '#f', '#b'])
    })

    test('rewords a formula only for a writer that needs it, and says what that loses', async () => {
      const markdown = tex`\newcommand{\R}{\mathbb{R}}$\R \cancel{y} \textcolor{red}{x}$`
      const [html, docx] = [await filter(markdown, 'html5'), await filter(markdown, 'docx')]
      expect([pandocText(html.blocks), html.warnings]).toEqual([expect.stringMatching(/cancel.*textcolor/), ''])
      expect(docx.warnings).toMatch(/no strokes that cancel.*\n.*no colours/)
    })

    const forLatex = async (markdown) => {
      const {warnings, ...document} = await filter(markdown, 'latex')
      expect(warnings).toBe('')
      return String(await quietly('json', 'latex', JSON.stringify(document)))
        .trim()
        .replace(/\s+/g, ' ')
    }

    test('leaves a document for LaTeX as it is without the filter', async () => {
      const markdown = tex`\ref{a} \cite[p.~3]{b}\index{c} $\cancel{d}$ \renewcommand{\headrulewidth}{0pt}

\newpage

\begin{tikzpicture}
\draw (0,0) -- (1,1); % e
\end{tikzpicture}
`
      const alone = String(await quietly('markdown-latex_macros', 'latex', markdown))
      expect(await forLatex(markdown)).toBe(alone.trim().replace(/\s+/g, ' '))
    })

    test.each([
      [tex`\newcommand{\s}[2][Section]{#1~\ref{#2}}`, tex`A \s{a}`, tex`A Section~\ref{a}`],
      [tex`\NewDocumentCommand{\s}{m o}{#1\IfValueT{#2}{:#2}}`, tex`A \s{x}[*y*] \s{z}`, tex`A x:\emph{y} z`],
      [tex`\newcommand{\x}{ab}`, tex`$\frac\x\x+\x$`, tex`\(\frac{ab}{ab}+ab\)`],
      [tex`\newenvironment{n}{\index{n}}{!}`, tex`\begin{n}a\end{n}`, tex`\begingroup\index{n}a!\endgroup`],
      [
        tex`\ExplSyntaxOn \NewDocumentCommand\each{m}{\clist_map_inline:nn{#1}{\cite{##1}}} \ExplSyntaxOff`,
        tex`A \each{a,b}`,
        tex`A \cite{a}\cite{b}`,
      ],
      [tex`\newcommand{\m}{\ifmmode x\fi}`, tex`A \m`, tex`\newcommand{\m}{\ifmmode x\fi} A \m`],
      [
        tex`\newcommand{\x}{1}`,
        tex`\begin{tikzpicture}\fill(\x,0);\end{tikzpicture}`,
        tex`\newcommand{\x}{1} \begin{tikzpicture}\fill(\x,0);\end{tikzpicture}`,
      ],
    ])('for LaTeX, expands %s or keeps it', async (definition, use, expected) => {
      expect(await forLatex(lines(definition, '', use))).toBe(expected)
    })

    test('warns of an unknown command, which it leaves raw for LaTeX', async () => {
      const {blocks, warnings} = await filter(tex`a \oops{b}`)
      expect(pandocText(blocks)).toBe('a b')
      expect(warnings).toMatch(/^pandoc-xparse: warning in "\\oops\{b\}": \\oops is not defined/)
      expect(contentsOf(await filter(tex`a \oops{b}`, 'latex'), 'RawInline')).toEqual([['tex', tex`\oops{b}`]])
    })
  })
})

test('Pandoc runs the filter', () => {
  const markdown = tex`\NewDocumentCommand{\set}{m o}{#1 : #2}A \set{x}[p].`
  const {output} = run('pandoc', ['-f', 'markdown-latex_macros', '--filter', FILTER], markdown)
  expect(String(output)).toBe('<p>A x : p.</p>\n')
})

test('the filter stops quietly when its reader has gone', () => {
  const folder = folderWith({'in.json': run('pandoc', ['-t', 'json'], 'word '.repeat(50_000)).output})
  expect(sh(`${FILTER} html < in.json 2> said | head -c 1`, folder.path())).toBe('{')
  expect(folder.read('said')).toBe('')
})

const BIB =
  '@book{a,author={Ann Alpha},title={One},year=2001,publisher={P}}@book{b,author={Bo Beta},title={Two},year=2002,publisher={P}}'

test("the filter's citations are citeproc's", () => {
  const {path} = folderWith({'r.bib': BIB})
  const args = ['--filter', FILTER, '--citeproc', '--bibliography', path('r.bib'), '-t', 'plain']
  const {output, warnings} = run('pandoc', args, tex`See \cite{a}.`)
  expect([String(output), warnings]).toEqual(['See (Alpha 2001).\n\nAlpha, Ann. 2001. One. P.\n', ''])
})

describe('the command line', () => {
  const CLI = `node ${PROJECT}/dist/cli/start.cjs --strict --cache cache`
  const cited = {
    'r.bib': BIB,
    'a.tex': article(
      tex`\usepackage{natbib}`,
      tex`\citet{a,b}; \citep[\emph{see}][]{a}\bibliographystyle{plainnat}\bibliography{r}`,
    ),
  }

  test.each(['', '--citeproc'])('with "%s", citeproc leaves one bibliography', (flag) => {
    const html = sh(
      `${CLI} a.tex --to pandoc ${flag} | pandoc -f json --citeproc --bibliography r.bib --wrap=none`,
      folderWith(cited).path(),
    )
    expect([html.match(/One/g).length, html.includes('csl-entry')]).toEqual([1, flag !== ''])
    expect(html).toMatch(/Alpha \(2001; Beta 2002\).*\(<em>see<\/em> Alpha 2001\)/)
  })

  test('LaTeX is told not to number a caption again', () => {
    const folder = folderWith({'a.tex': tex`\begin{table}\caption{T}\begin{tabular}{l}a\end{tabular}\end{table}`})
    expect(sh(`${CLI} a.tex --to pandoc | pandoc -f json -s -t latex`, folder.path())).toMatch(
      /labelformat=empty.*\\caption\{\{?Table.1/s,
    )
  })

  test('headings can be shifted', () => {
    const folder = folderWith({'a.tex': tex`\section{A}\subsection{B}`})
    const levels = (flag) =>
      contentsOf(JSON.parse(sh(`${CLI} a.tex --to pandoc ${flag}`, folder.path())), 'Header').map(([level]) => level)
    expect(['', '--shift-headings -1', '--shift-headings auto'].map(levels)).toEqual([
      [2, 3],
      [1, 2],
      [1, 2],
    ])
  })

  test.each(['docx', 'odt', 'epub'])('-o a.%s has the images, the PDF figures and the drawn diagrams', (format) => {
    const body = tex`\section{A}$x^2$ \includegraphics{p}\section{B}\includegraphics[angle=90]{q}\par\tikz\fill(0,0)circle(1);`
    const folder = folderWith({
      'doc/a.tex': article(tex`\usepackage{graphicx,tikz}`, body),
      'doc/p.png': png,
      'doc/q.pdf': pdf(),
    })
    const read = sh(
      `${CLI} doc/a.tex -o a.${format} && pandoc a.${format} -t json --extract-media media`,
      folder.path(),
    )
    expect(
      folder
        .list('media')
        .map((name) => name.slice(-3))
        .sort(),
    ).toEqual(['png', 'png', format === 'epub' ? 'svg' : 'png'])
    expect(
      contentsOf(JSON.parse(read), 'Header')
        .map(([level]) => level)
        .slice(-2),
    ).toEqual([1, 1])
    if (format === 'epub') expect(readFileSync(folder.path('a.epub'), 'latin1')).toMatch(/ch002\.xhtml/)
  })

  test('Pandoc is given no image to fetch', () => {
    const folder = folderWith({'a.tex': tex`\includegraphics{https://example.invalid/a.png}`})
    const said = sh(`${CLI.replace('--strict', '')} a.tex -o a.docx 2>&1`, folder.path())
    expect(said).toMatch(/^[^\n]*a\.png is linked, not shown/)
    expect(said).not.toContain('Pandoc says')
  })
})

test('the filter refuses what is not a Pandoc document', () => {
  const {status, stderr} = spawnSync(FILTER, ['html'], {input: '[]', encoding: 'utf8'})
  expect([status, stderr.split('\n')[0]]).toEqual([2, "pandoc-xparse: the input is not Pandoc's JSON"])
})

test.each([
  ['3.1', '["latex_macros"]', true],
  ['3.1', '[]', false],
  ['2.17', '["latex_macros"]', false],
])('under Pandoc %s with the extensions %s, the filter warns of latex_macros: %s', (version, extensions, warns) => {
  const blocks = [{t: 'RawBlock', c: ['tex', tex`\NewDocumentCommand\hi{}{Hello}`]}]
  const input = JSON.stringify({'pandoc-api-version': [1, 23], meta: {}, blocks})
  const env = {...process.env, PANDOC_VERSION: version, PANDOC_READER_OPTIONS: `{"extensions":${extensions}}`}
  const {status, stderr} = spawnSync(FILTER, ['html'], {input, env, encoding: 'utf8'})
  expect([status, stderr.includes('-f markdown-latex_macros')]).toEqual([0, warns])
})
