import {expect, test} from 'vitest'
import {splitBook} from '../../src/book/index.js'
import {paginate} from '../../src/book/split.js'
import {plainText} from '../../src/tree/inspect.js'
import {nodesOf, tex, tree} from '../helpers.js'

const book = (body, preamble = '') => tree(`\\documentclass{book}${preamble}\\begin{document}${body}\\end{document}`)
const slugs = (body, by) => splitBook(book(body), {by}).map(({slug}) => slug)
const urls = (page) => nodesOf(page.tree, 'link').map(({url}) => url)

test('each part and chapter gets a page, named by its label or title', () => {
  const pages = splitBook(book(tex`Hello \part{Naïve}\chapter{Sets}\label{ch:Sets} a \section{Unions}\chapter*{Index}`))
  expect(pages.map(({slug, title, number, parent}) => [slug, title, number, parent])).toEqual([
    ['index', '', undefined, undefined],
    ['naive', 'Naïve', 'I', undefined],
    ['ch-sets', 'Sets', '1', 'naive'],
    ['index-page', 'Index', undefined, undefined],
  ])
  expect(pages[2].headings.map(({text}) => text)).toEqual(['Sets', 'Unions'])
})

test('names survive the insertion of a chapter with the same sections', () => {
  const chapter = (title) => tex`\chapter{${title}}\section{Introduction}\section{Problems}`
  const before = slugs(chapter('Rings') + chapter('Fields'), 'section')
  const after = slugs(chapter('Groups') + chapter('Rings') + chapter('Fields'), 'section')
  expect(before).toContain('fields-introduction')
  expect(after.filter((slug) => !slug.startsWith('groups'))).toEqual(before)
})

test('names differ on any file system, and stay in their folder', () => {
  expect(
    slugs(tex`\chapter{A}\label{X}\chapter{B}\label{x}\chapter{C}\label{../../up}\chapter{Aux}\chapter{?}\chapter{?}`),
  ).toEqual(['index', 'x', 'x-2', 'up', 'aux-page', 'chapter', 'chapter-2'])
})

test('references, citations and contents reach other pages', () => {
  const source = book(tex`\tableofcontents
    \chapter{One}\label{one} \ref{one} \ref{eq} \cite{k}
    \chapter{Two} \begin{equation}x\label{eq}\end{equation}
    \begin{thebibliography}{9}\bibitem{k} Knuth.\end{thebibliography}`)
  const before = structuredClone(source)
  const [front, one] = splitBook(source)
  expect(urls(front)).toEqual(['one.html#one', 'two.html#two'])
  expect(urls(one)).toEqual(['two.html#eq', expect.stringMatching(/^bibliography\.html#.*k$/)])
  expect(nodesOf(one.tree, 'reference').map(({target}) => target)).toEqual(['one'])
  expect(urls(splitBook(source, {url: (slug, from) => `/${from}/${slug}/`})[1])[0]).toBe('/one/two/#eq')
  expect(source).toEqual(before)
})

test('footnotes stand on the page of their mark, or of their source', () => {
  const pages = splitBook(
    book(tex`\chapter{A} a\footnote{one} \chapter{B} b\footnotetext[7]{loose} \chapter{C} c\footnote{two}`),
  )
  expect(pages.map((page) => nodesOf(page.tree, 'footnoteDefinition').map(plainText))).toEqual([
    [],
    ['one'],
    ['loose'],
    ['two'],
  ])
})

test('a heading inside a call starts a page, and one inside a box does not', () => {
  const source = book(
    tex`\begin{back}\two\end{back}\begin{minipage}{5cm}\chapter{Example}\end{minipage}`,
    tex`\newenvironment{back}{}{}\newcommand\two{\chapter{A} a\chapter{B} b}`,
  )
  const pages = splitBook(source)
  expect(pages.map((page) => nodesOf(page.tree, 'environment').length)).toEqual([0, 1, 1])
  expect(pages.map((page) => nodesOf(page.tree, 'command').length)).toEqual([0, 1, 0])
  expect(pages.map((page) => plainText(page.tree)).join(' ')).toBe(` ${plainText(source)}`)
})

test('a wrong unit is refused', () => {
  expect(() => splitBook(book('a'), {by: 'page'})).toThrow(/"chapter" or "section"/)
})

test('what is beyond the most pages stays on the last', () => {
  const {pages, isCutShort} = paginate(book(tex`\chapter*{A}\chapter*{B}\chapter*{C} c`), 'chapter', 3)
  expect([pages.map(({children}) => plainText(children)), isCutShort]).toEqual([['', 'A', 'B C c'], true])
})
