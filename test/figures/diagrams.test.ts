import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {h} from 'hastscript'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test} from 'vitest'
import {latexFigures} from '../../src/figures/index.js'
import {latexPandoc, latexRemark} from '../../src/index.js'
import {tex} from '../helpers.js'
import {draw, svgOf} from './drawing.js'

const node = (text) => tex`\tikz\node{${text}};`
const reasons = ({messages}) => messages.map(({reason}) => reason)

describe('a diagram that is drawn', {timeout: 120_000}, () => {
  test('has the size of the text, hangs from the baseline, and has outlines for letters', async () => {
    const rule = tex`\tikz[baseline=5pt]\path (0,0) rectangle (40pt,20pt);`
    const {images, html, messages} = await draw('', `a ${rule} ${node('Word')}`)
    expect(messages).toEqual([])
    expect(images[0]).toMatchObject({width: '4em', height: '2em', depth: '0.5em'})
    expect(html).toMatch(/^<p>a <img [^>]*style="width:4em;vertical-align:-0.5em">/)
    expect(images[1]).toMatchObject({alt: 'Diagram: Word', monochrome: true})
    expect(svgOf(images[1])).not.toMatch(/<text|font/)
  })

  test.each([
    [tex`\NewDocumentCommand\p{s O{a} m}{\IfBooleanT{#1}{!}#2#3}`, tex`\p*{b}`, '!ab'],
    [tex`\ExplSyntaxOn\cs_new:Npn\my_f:n#1{\int_eval:n{2*#1}}\newcommand\f{\my_f:n}\ExplSyntaxOff`, tex`\f{21}`, '42'],
    [tex`\newif\ifon\ontrue`, tex`\ifon yes\else no\fi`, 'yes'],
    [tex`\catcode${'`'}?=13 \def?{bang}`, '?', 'bang'],
    [tex`\usepackage{xspace}\def\n{N\xspace}`, tex`\n is \n.`, 'N is N.'],
    [
      tex`\ExplSyntaxOn\prop_new:N\g_p\prop_gput:Nnn\g_p{k}{v}\fp_const:Nn\c_f{1.5}\def\f{\prop_item:Nn\g_p{k}\fp_eval:n{2*\c_f}}\ExplSyntaxOff`,
      tex`\f`,
      'v3',
    ],
    [
      tex`\ExplSyntaxOn\keys_define:nn{m}{k.code:n=(#1)}\newcommand\f[1]{\keys_set:nn{m}{#1}}\ExplSyntaxOff`,
      tex`\f{k=a}`,
      '(a)',
    ],
    [tex`\usepackage{etoolbox}\newtoggle{t}\toggletrue{t}\newbool{b}`, tex`\iftoggle{t}{T}{F}\ifbool{b}{T}{F}`, 'TF'],
    [tex`\let\t\phi\let\phi\varphi\let\varphi\t`, tex`$\phi\varphi$`, '$φϕ$'],
    ['', 'a~b', 'a b'],
    ['', '$α → β$', tex`$\alpha\rightarrow\beta$`],
    [tex`\usepackage{bm}`, tex`$a_\bm{x} b_\mathbb{Z}$`, tex`$a_{\boldsymbol{x}} b_{\mathbb{Z}}$`],
    [tex`\usepackage{siunitx}`, tex`\qty{3}{\metre}`, tex`3\,m`],
    [tex`\newsavebox\bx`, tex`\sbox\bx{in}\usebox\bx`, 'in'],
  ])('with %s, %s looks as %s does', async (preamble, given, plain) => {
    const {images, messages} = await draw(preamble, node(given) + node(plain))
    expect(messages).toEqual([])
    expect(images[0].url).toBe(images[1].url)
  })

  test('finds a node of a picture inside it', async () => {
    const inner = tex`\node[inner sep=0,minimum size=0,right] at (20pt,0) {\tikz[remember picture]\coordinate (a);};`
    const {images} = await draw('', tex`\tikz[remember picture]{${inner}\draw (0,0) -- (a);}`)
    expect(svgOf(images[0])).toMatch(/d="M0.2 (\S+)L20.4 \1"/)
  })

  test('shares a line with its neighbour, and with the rest of its formula', async () => {
    const picture = '\\begin{tikzpicture}\n\\node{x};\n\\end{tikzpicture}'
    const {tree} = await draw('', `${picture}\\quad${picture}\n\n\\[a\\]\\[x=${picture}+y\\]\\[${picture},\\] more`)
    const shape = ({type, kind, children}) => (kind === 'diagrams' ? children.map(shape) : type)
    expect(tree.children.map(shape)).toEqual([
      ['diagram', 'diagram'],
      'math',
      ['math', 'diagram', 'math'],
      ['diagram', 'paragraph'],
      'paragraph',
    ])
    expect(tree.children[4].children[0].value).toBe('more')
  })

  test('takes its alternative text from its caption', async () => {
    const {images} = await draw('', tex`\begin{figure}${node('x')}\caption{A node.}\end{figure}`)
    expect(images[0].alt).toBe('A node.')
  })

  test('or from its key alt', async () => {
    const {images} = await draw(
      '',
      tex`\tikz[red,alt={A dot, \emph{red}}]\fill circle (1);\begin{picture}[alt=Blank](9,9)\end{picture}`,
    )
    expect(images.map(({alt}) => alt)).toEqual(['A dot, red', 'Blank'])
  })

  test('is a picture in Markdown and for Pandoc', async () => {
    const {tree, images} = await draw('', node('x'))
    const markdown = unified().use(latexRemark).use(remarkStringify)
    expect(markdown.stringify(markdown.runSync(tree))).toBe(`![Diagram: x](${images[0].url})\n`)
    expect(unified().use(latexPandoc).stringify(tree)).toContain(images[0].url)
  })

  test("yields to a site's handler", async () => {
    const handlers = {handlers: {diagram: ({kind}) => h('b', kind)}}
    expect((await draw('', node('x'), {handlers})).html).toBe('<p><b>tikz</b></p>')
  })

  test('may come from a stored tree, even one with no contexts', async () => {
    const {tree} = await draw(tex`\def\x{y}`, node(tex`\x`), {draw: 'none'})
    const stored = JSON.parse(JSON.stringify(tree))
    stored.children.push({type: 'diagram', kind: 'tikz', value: node('y')})
    const {children} = await unified().use(latexFigures, {cache: false}).run(stored)
    expect(children[0].children[0].image.url).toBe(children[1].image.url)
  })
})

describe('a diagram that cannot be drawn', {timeout: 120_000}, () => {
  test("shows its source, with TeX's error at the author's line, and the others are drawn", async () => {
    const {html, messages, images} = await draw(
      '',
      `\\begin{tikzpicture}\n\\draw (0,0) -- (1,1);\n\\nosuch\n\\end{tikzpicture}${node('x')}`,
    )
    expect(messages).toMatchObject([
      {line: 6, ruleId: 'undrawn-diagram', reason: expect.stringContaining('\\nosuch is not defined')},
    ])
    expect(html).toContain('<details class="diagram">')
    expect(images.map(Boolean)).toEqual([false, true])
  })

  test.each([
    [node('Ж'), 'Unicode character'],
    [node(tex`\char200`), 'no character'],
    [node(tex`\special{dvisvgm:raw <script>alert(1)</script>}`), '\\special'],
    [tex`\tikz\draw plot function {x};`, 'gnuplot'],
    [node(tex`\input{../secret}`), 'is not read'],
    [node(tex`\includegraphics{absent}`), 'absent is not found'],
    [tex`\tikz[overlay]\draw (pic cs:a) -- (pic cs:b);`, 'marks in the text'],
  ])('%s says why', async (body, reason) => {
    const result = await draw('', body, {files: {'/secret.tex': 'secret'}})
    expect(result.images).toEqual([undefined])
    expect(reasons(result).at(-1)).toContain(reason)
  })

  test("the driver's own specials carry no markup into the picture", async () => {
    const {images} = await draw('', node(tex`\special{draw fill "onload="a; blend "><script>; dash <a>}x`))
    expect(svgOf(images[0])).not.toMatch(/onload|script|<a>/)
  })

  test('one that never ends is stopped', async () => {
    const result = await draw('', node(tex`\def\a{\a}\a`) + node('x'), {limits: {pictureTime: 1500}})
    expect(reasons(result)).toEqual([expect.stringContaining('limits.pictureTime (1500)')])
    expect(result.images.map(Boolean)).toEqual([false, true])
  })

  test("so is a document's drawing", async () => {
    const result = await draw('', node('x'), {limits: {drawingTime: 1}})
    expect(reasons(result).at(-1)).toContain('limits.drawingTime')
  })

  test('one warning speaks for a kind that the engine lacks', async () => {
    const result = await draw(tex`\usepackage{chemfig}`, tex`\chemfig{A-B}\chemfig{C-D}`)
    expect(reasons(result)).toEqual([expect.stringMatching(/^2 diagrams.*lacks chemfig.*--draw pdflatex/)])
  })

  test('one that belongs on the paper is drawn in the text, with a warning', async () => {
    const {messages, images} = await draw('', tex`\tikz[overlay]\fill (current page.center) rectangle +(20pt,10pt);`)
    expect(messages).toMatchObject([{ruleId: 'diagram-differs'}])
    expect(images[0]).toMatchObject({width: '2.08em', height: '1.08em', depth: '0em'})
  })

  test('overlays are all shown, with a warning if one would go away', async () => {
    const body = tex`\tikz{\only<1>{\node{\textbf<2>{a}};}\begin{onlyenv}<2->\node at (1,0) {b};\end{onlyenv}}`
    const result = await draw('', body, {documentClass: 'beamer'})
    expect(result.images[0].alt).toBe('Diagram: a, b')
    expect(reasons(result)).toEqual([expect.stringContaining('overlays')])
  })

  test('a counter that it steps is a warning', async () => {
    const result = await draw(tex`\newcounter{n}`, node(tex`\stepcounter{n}\arabic{n}`))
    expect(reasons(result)).toEqual([expect.stringContaining('counter n is lost')])
  })

  test('a broken setting is reported once, though the pictures come out', async () => {
    const {messages, images} = await draw(tex`\tikzset{no such key}`, node('a') + node('b'))
    expect(messages).toMatchObject([{ruleId: 'diagram-differs', reason: expect.stringContaining('no such key')}])
    expect(images.map(Boolean)).toEqual([true, true])
  })
})

describe('the cache', {timeout: 120_000}, () => {
  function folder() {
    const path = mkdtempSync(join(tmpdir(), 'cache-'))
    onTestFinished(() => rmSync(path, {recursive: true}))
    return path
  }

  test('gives what it holds, and draws anew what is damaged', async () => {
    const cache = folder()
    const [first] = (await draw('', node('x'), {cache})).images
    const path = join(cache, readdirSync(cache)[0])
    writeFileSync(path, readFileSync(path, 'utf8').replace('"words":"x"', '"words":"kept"'))
    expect((await draw('', node('x'), {cache})).images[0].alt).toBe('Diagram: kept')
    writeFileSync(path, '{"outc')
    expect((await draw('', node('x'), {cache})).images).toEqual([first])
  })

  test('follows the definitions and the files that a picture uses', async () => {
    const cache = folder()
    const body = node(tex`\x\InputIfFileExists{part.txt}{}{}`)
    const alt = async (letter, files) => (await draw(tex`\def\x{${letter}}`, body, {cache, files})).images[0].alt
    expect(await alt('a', {})).toBe('Diagram: a')
    expect(await alt('b', {})).toBe('Diagram: b')
    expect(await alt('b', {'part.txt': 'c'})).toBe('Diagram: bc')
    expect(await alt('b', {'part.txt': 'd'})).toBe('Diagram: bd')
  })

  test('that cannot be written is a warning', async () => {
    const cache = join(folder(), 'file')
    writeFileSync(cache, '')
    const {messages, images} = await draw('', node('x'), {cache})
    expect(messages).toMatchObject([{ruleId: 'figure-cache'}])
    expect(images[0].alt).toBe('Diagram: x')
  })
})
