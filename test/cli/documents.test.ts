import {expect, test} from 'vitest'
import {crawl} from '../book/crawl.mjs'
import {article, tex} from '../helpers.js'
import {keepRunning} from './book.js'
import {folderWith, run} from './run.js'

const main = (folder, name) => /<main>(.*)<\/main>/s.exec(folder.read(`out/${name}.html`))[1]
const build = (folder) => run([folder.path('in'), '-o', folder.path('out')])

const COURSE = {
  'in/index.tex': article(
    tex`\usepackage{xr,hyperref}\externaldocument{sheets/one}`,
    tex`\section{A}\section{B}\label{b} See \ref{task}, \href{sheets/one.pdf}{a}, \href{run:sheets/one.tex}{b}.`,
  ),
  'in/sheets/one.tex': article(
    tex`\usepackage{xr,hyperref}\externaldocument[N]{../index}`,
    tex`\section{Task}\label{task} Read \ref{Nb} in \href{../index.pdf\#b}{the notes}, not \href{https://example.org/index.pdf}{these}.`,
  ),
}

test('documents of a folder refer and link to one another', async () => {
  const folder = folderWith(COURSE)
  expect((await build(folder)).err).toBe('')
  expect(main(folder, 'index')).toMatch(/one.html#task">1<.*"sheets\/one.html">a<.*"sheets\/one.html">b</)
  expect(main(folder, 'sheets/one')).toMatch(
    /"\.\.\/index.html#b">2<.*"\.\.\/index.html#b">the.*example.org\/index.pdf/,
  )
  expect(crawl(folder.path('out')).faults).toEqual([])
})

test('--watch follows the numbers of another document', async () => {
  const folder = folderWith(COURSE)
  const watcher = keepRunning([folder.path('in'), '-o', folder.path('out'), '--watch'])
  await watcher.built()
  await watcher.built(() => folder.write('in/index.tex', COURSE['in/index.tex'].replace(tex`\section{A}`, '')))
  expect(main(folder, 'sheets/one')).toContain('index.html#b">1<')
})

test("a subfile keeps its book's numbers and labels", async () => {
  const chapter = (body) => tex`\documentclass[../index]{subfiles}\begin{document}${body}\end{document}`
  const folder = folderWith({
    'in/index.tex': tex`\documentclass{book}\usepackage{subfiles}
      \begin{document}
      \subfile{parts/a}\subfile{parts/b}\appendix\subfile{parts/c}\end{document}`,
    'in/parts/a.tex': chapter(tex`\chapter{First}\label{first}`),
    'in/parts/b.tex': chapter(tex`\chapter{Second}\section{Inner} After \ref{first}.`),
    'in/parts/c.tex': chapter(tex`\chapter{Tables}`),
  })
  expect((await build(folder)).err).toBe('')
  expect(main(folder, 'parts/b')).toMatch(/Chapter.2.*2\.1.*"\.\.\/index.html#first">1</s)
  expect(main(folder, 'parts/c')).toMatch(/Appendix.A/)
})
