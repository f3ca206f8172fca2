import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {remarkLatex} from '../../src/index.js'
import {tex} from '../helpers.js'
import {inlineMath, lines, page, site} from './helpers.js'

describe('a display with a label', () => {
  test.each([
    ['on one line', tex`$$ a=b \label{e} $$`],
    ['in a paragraph', tex`So $$a=b\label{e}$$ holds.`],
    ['on lines of its own', lines('$$', tex`a=b \label{e}`, '$$')],
    ['with rows', lines('$$', tex`\begin{aligned}a&=b\\c&=d\end{aligned}\label{e}`, '$$')],
    ['in a list', lines('- item', '', '  $$', tex`  a=b \label{e}`, '  $$')],
  ])('is numbered %s', (_, display) => {
    const output = page(lines(tex`$$ x \label{first} $$`, '', '$$', 'y', '$$', '', display, '', tex`See \eqref{e}.`))
    expect(output).toMatch(/id="e">\s*<pre><code class="language-math math-display">[^<]*\\tag\{2\}/)
    expect(output.replace(/<[^>]*>/g, '')).toContain('See (2).')
  })

  test('keeps a tag of its own', () => {
    expect(page(tex`$$ a \tag{A}\label{e} $$ \ref{e}`)).toContain('<a href="#e">A</a>')
  })

  test('is not numbered for a label in a comment', () => {
    expect(page(lines('$$', tex`a % \label{e}`, '$$'))).not.toContain('tag')
  })

  test('is numbered without remark-math', () => {
    const processor = unified().use(remarkParse).use(remarkLatex).use(remarkRehype).use(rehypeStringify)
    expect(String(processor.processSync(tex`$$ a \label{e} $$ See \ref{e}.`))).toMatch(
      /\\tag\{1\}.*See <a href="#e">1</s,
    )
  })
})

describe('a label at a heading', () => {
  test.each([
    [tex`## Getting started \label{h}`, 'Getting started'],
    [lines('## Getting started', tex`\label{h}`), 'Getting started'],
    [tex`## 2.1 Sets \label{h}`, '2.1'],
    [tex`## 2024 in review \label{h}`, '2024 in review'],
    [tex`## *On* $x^2$ and \app too\label{h}`, `<em>On</em> ${inlineMath('x^2')} and <strong>App</strong> too`],
    [`## 50% of a_b & #1 --x 'y' \`{\\z}\` \\label{h}`, `50% of a_b &#x26; #1 --x 'y' <code>{\\z}</code>`],
    [tex`## \verb|{%| \label{h}`, '<code>{%</code>'],
  ])('%s', (heading, text) => {
    const output = page(lines(tex`\ref{h}`, '', '# Before', '', heading), {
      preamble: tex`\newcommand\app{\textbf{App}}`,
    })
    expect(output).toContain(`<a href="#h">${text}</a>`)
    expect(output).toContain('id="h"')
  })

  test('gives the title to \\nameref, and leaves the heading as it was', () => {
    expect(page(tex`## 1 Sets \label{h}`)).toBe('<h2>1 Sets<span id="h"></span></h2>')
    expect(page(lines(tex`## Sets \label{h}`, tex`\nameref{h}`))).toContain('<a href="#h">Sets</a>')
  })

  test('a label that names nothing is a warning at its reference', () => {
    const {messages} = site().processSync(lines(tex`a \label{x}`, '', tex`See \ref{x}.`))
    expect(messages.map(String)).toEqual([expect.stringMatching(/^3:5.*"x" has no number or title/)])
  })
})

describe('\\tableofcontents', () => {
  const source = lines(
    tex`\tableofcontents`,
    '',
    '## One',
    '### Inner',
    tex`\section*{No}`,
    '',
    '## One',
    '###### Deep',
  )

  test("lists Markdown's headings, nested, and links to each", () => {
    const output = page(source).replaceAll('\n', '')
    const links = [...output.matchAll(/<a href="#(.*?)">(.*?)</g)].map(([, id, text]) => [id, text])
    expect(links).toEqual([
      ['heading-one', 'One'],
      ['heading-inner', 'Inner'],
      ['heading-one-2', 'One'],
    ])
    for (const [id, text] of links) expect(output).toContain(`<span id="${id}"></span>${text}</h`)
    expect(output).toMatch(/One<\/a>(?:<\/p>)?<ul.*?Inner/)
    expect(output).toContain('<h6>Deep</h6>')
  })

  test('has its anchors in written Markdown', () => {
    const output = String(unified().use(remarkParse).use(remarkLatex).use(remarkStringify).processSync(source))
    expect(output).toContain('[Inner](#heading-inner)')
    expect(output).toContain('<a id="heading-inner"></a>')
  })

  test('makes a footnote in a heading once', () => {
    expect(page(lines(tex`\tableofcontents`, '', tex`## A\footnote{note}`)).match(/>note/g)).toHaveLength(1)
  })
})
