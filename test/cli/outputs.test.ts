import {chmodSync, closeSync, lstatSync, openSync, statSync, symlinkSync} from 'node:fs'
import {expect, onTestFinished, test, vi} from 'vitest'
import {eps, pdf, png} from '../figures/images/samples.js'
import {tex} from '../helpers.js'
import {folderWith, run} from './run.js'

test.each([
  ['a.md', /^\*a\*\n$/],
  ['a.json', /^\{"type":"root"/],
  ['a.htm', /^<!doctype html>/],
])('-o %s chooses the format', async (name, start) => {
  const {path, read} = folderWith()
  await run(['-', '-o', path(name)], {stdin: tex`\emph{a}`})
  expect(read(name)).toMatch(start)
})

test('--to wins over the name', async () => {
  const {path, read} = folderWith()
  await run(['-', '--to', 'html', '--fragment', '-o', path('a.md')], {stdin: 'a'})
  expect(read('a.md')).toBe('<p>a</p>\n')
})

test.each([
  [['-o', 'a.docx'], 'Pandoc, which is not on the PATH'],
  [['-o', 'a.pdf'], 'cannot write .pdf files'],
  [['--shift-headings', 'up'], 'takes auto or a number'],
])('%s is refused clearly', async (args, reason) => {
  vi.stubEnv('PATH', folderWith().path())
  onTestFinished(() => vi.unstubAllEnvs())
  expect(await run(['-', ...args], {stdin: 'a'})).toMatchObject({status: 2, err: expect.stringContaining(reason)})
})

test('a Markdown file gets its pictures beside it', async () => {
  const source = tex`\includegraphics{figs/a}\includegraphics{b}`
  const {path, read, list} = folderWith({'doc/main.tex': source, 'doc/figs/a.png': png, 'doc/b.pdf': pdf()})
  const {err} = await run([path('doc/main.tex'), '--cache', path('cache'), '-o', path('out/paper.md')])
  const named = Array.from(read('out/paper.md').matchAll(/\]\((.*?)\)/g), ([, url]) => url)
  expect([err, named]).toEqual(['', ['figs/a.png', expect.stringMatching(/^paper-files\/figure-\w+\.png$/)]])
  expect(list('out')).toEqual([...named, 'paper.md'])
})

test('a file that a page only links to is copied beside it', async () => {
  const source = tex`\includegraphics{figs/a}\includegraphics{b}`
  const {path, read, list} = folderWith({'main.tex': source, 'figs/a.eps': eps, 'b.png': png})
  await run([path('main.tex'), '--cache', path('cache'), '-o', path('out/main.html')])
  expect([list('out'), read('out/figs/a.eps')]).toEqual([['figs/a.eps', 'main.html'], eps])
  expect(read('out/main.html')).toContain('href="figs/a.eps"')
})

test('an output keeps its mode, whatever the umask', async () => {
  const {path} = folderWith({'a.html': ''})
  chmodSync(path('a.html'), 0o666)
  await run(['-', '-o', path('a.html')], {stdin: 'a'})
  expect(statSync(path('a.html')).mode & 0o777).toBe(0o666)
})

test('a descriptor is written to, and its file is not replaced', async () => {
  const {path, read} = folderWith({log: 'before\n'})
  const descriptor = openSync(path('log'), 'a')
  onTestFinished(() => closeSync(descriptor))
  symlinkSync(`/dev/fd/${descriptor}`, path('stdout'))
  await run(['-', '--fragment', '-o', path('stdout')], {stdin: 'a'})
  expect([read('log'), lstatSync(path('stdout')).isSymbolicLink()]).toEqual(['before\n<p>a</p>\n', true])
})

test('--pandoc-writer html keeps a formula as it is, where other writers get it reworded', async () => {
  const stdin = tex`$a \colon \mathllap{b}$`
  const [forHtml, forWord] = [
    await run(['-', '--to', 'pandoc', '--pandoc-writer', 'html'], {stdin}),
    await run(['-', '--to', 'pandoc'], {stdin}),
  ]
  expect(forHtml.out).toContain('mathllap')
  expect(forWord.out).toContain('InlineMath')
  expect(forWord.out).not.toContain('mathllap')
})
