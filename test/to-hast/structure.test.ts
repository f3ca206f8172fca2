import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {latexParse, latexRemark} from '../../src/index.js'
import {html, tex} from '../helpers.js'

const throughMdast = (source) =>
  String(unified().use(latexParse).use(latexRemark).use(remarkRehype).use(rehypeStringify).processSync(source))

/** The block elements alone, as `figure(p figcaption)`. */
const shape = (page) =>
  page
    .replace(/<span.*?<\/span>/g, '')
    .match(/<\/?(?:figure|figcaption|div|p)\b[^>]*>/g)
    .map((tag) => (tag[1] === '/' ? ')' : ` ${tag.includes('"caption') ? 'p.caption' : /\w+/.exec(tag)[0]}(`))
    .join('')
    .replaceAll('()', '')
    .replaceAll('( ', '(')
    .trim()

const mini = (body) => tex`\begin{minipage}{.4\textwidth}${body}\end{minipage}`

describe.each([
  ['latexRehype', html],
  ['latexRemark', throughMdast],
])('%s', (_, convert) => {
  test.each([
    [tex`\begin{center}a\caption{c}\label{l}\end{center}`, 'figure(div(p) figcaption)'],
    [tex`\begin{center}\caption{c}a\end{center}`, 'figure(figcaption div(p))'],
    [
      mini(tex`a\caption{c}`) + mini(tex`\begin{center}b\caption{d}\end{center}`),
      'figure(figure(p figcaption) figure(div(p) figcaption))',
    ],
    [mini('a') + mini(tex`\caption{c}`), 'figure(div(p) div(p.caption))'],
    [tex`a\caption{c}b`, 'figure(p p.caption p)'],
    [tex`a\caption{c}b\caption{d}`, 'figure(p p.caption p p.caption)'],
  ])('a figcaption is the first or last child of its figure: %s', (body, expected) => {
    expect(shape(convert(tex`\begin{figure}${body}\end{figure}`))).toBe(expected)
  })

  test('a link that holds only a picture is named by its address', () => {
    const link = (body) => convert(tex`\usepackage{graphicx,hyperref}\href{https://example.org}{${body}}`)
    const picture = (options) => tex`\includegraphics[${options}]{https://example.org/a.png}`
    expect(link(picture(''))).toContain('aria-label="https://example.org"')
    expect(link(picture('alt=Owl'))).not.toContain('aria-label')
    expect(link(`${picture('')} Owl`)).not.toContain('aria-label')
  })
})

test('headings skip no level, and keep their depth as a class', () => {
  const page = html(tex`\section{a}\paragraph{b}\subparagraph{c}\paragraph{d}\subsection{e}\paragraph{f}\section{g}`)
  expect([...page.matchAll(/<(h\d)[^>]*?(?:class="(.*?)")?>/g)].map(([, ...parts]) => parts.join(' ').trim())).toEqual([
    'h2',
    'h3 depth-5',
    'h4 depth-6',
    'h3 depth-5',
    'h3',
    'h4 depth-5',
    'h2',
  ])
})
