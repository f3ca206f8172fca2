import {statSync, symlinkSync} from 'node:fs'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {folderWith, PNG, run, start} from './run.js'

const tex = String.raw
const document = (body) => tex`\documentclass{article}\begin{document}${body}\end{document}`

describe('a folder', () => {
  test('gives a page for each document, with its images, and none for a part', async () => {
    const folder = folderWith({
      'in/book/main.tex': document(tex`\input{one}\includegraphics{../img/a}`),
      'in/book/one.tex': tex`\nosuch`,
      'in/defs.tex': tex`\def\hi{Hi}`,
      'in/note.tex': tex`\input{defs}\hi`,
      'in/img/a.png': PNG,
      'in/img/unused.png': PNG,
      'in/.draft/x.tex': 'x',
    })
    const {status, err} = await run([folder.path('in'), '-o', folder.path('out')])
    expect(folder.list('out')).toEqual(['book/main.html', 'img/a.png', 'note.html'])
    expect(folder.read('out/book/main.html')).toContain('src="../img/a.png"')
    expect([status, err.match(/nosuch is not defined/g)?.length]).toEqual([0, 1])
  })

  test('a bad file stops no other', async () => {
    const folder = folderWith({'in/a.tex': '%PDF-1.4', 'in/b.tex': 'b }', 'in/d.tex': 'd', 'secret.tex': 'secret'})
    symlinkSync('../secret.tex', folder.path('in/c.tex'))
    const {status, err} = await run([folder.path('in'), '-o', folder.path('out'), '--to', 'markdown'])
    expect(folder.list('out')).toEqual(['b.md', 'd.md'])
    expect(status).toBe(1)
    for (const reason of ['a.tex is a PDF', 'b.tex:1:3: error', 'c.tex is a symbolic link'])
      expect(err).toContain(reason)
  })

  test('a file that another document reads is not overwritten', async () => {
    const folder = folderWith({'a.tex': 'a', 'a.html': 'kept', 'b.tex': tex`\input{a.html}`})
    expect((await run([folder.path(), '-o', folder.path()])).status).toBe(2)
    expect(folder.read('a.html')).toBe('kept')
  })

  test('shows progress on a terminal only', async () => {
    vi.stubEnv('TERM', 'xterm')
    const folder = folderWith({'a.tex': 'a', 'b.tex': 'b'})
    const args = [folder.path(), '-o', folder.path('out')]
    expect((await run(args, {terminal: true})).err).toMatch(/\[2\/2\] b\.tex.*Converted 2 documents/s)
    expect((await run(args)).err).toBe('')
  })
})

describe('--watch', {timeout: 60_000}, () => {
  function watch(folder, ...args) {
    const stop = new AbortController()
    const {done} = start([...args, '--watch', '--fragment'], {signal: stop.signal})
    onTestFinished(async () => {
      stop.abort()
      await done
    })
    return (name, text) => vi.waitFor(() => expect(folder.read(name)).toContain(text), 10_000)
  }

  test('a folder rebuilds what a change affects', async () => {
    const folder = folderWith({
      'in/a.tex': tex`\input{part}`,
      'in/part.tex': 'one',
      'in/b.tex': tex`\hi`,
      'p.tex': tex`\def\hi{Hi}`,
    })
    const shows = watch(folder, folder.path('in'), '-o', folder.path('out'), '--preamble', folder.path('p.tex'))
    await shows('out/b.html', 'Hi')
    folder.write('in/part.tex', 'two')
    await shows('out/a.html', 'two')

    const untouched = statSync(folder.path('out/b.html')).mtimeMs
    folder.write('in/part.tex', 'three')
    folder.write('in/new/c.tex', 'new')
    await shows('out/a.html', 'three')
    await shows('out/new/c.html', 'new')
    expect(statSync(folder.path('out/b.html')).mtimeMs).toBe(untouched)

    folder.write('p.tex', tex`\def\hi{Hello}`)
    await shows('out/b.html', 'Hello')

    folder.write('in/more.sty', tex`\def\hi{Hey}`)
    folder.write('p.tex', tex`\usepackage{more}`)
    await shows('out/b.html', 'Hey')
    folder.write('in/more.sty', tex`\def\hi{Ho}`)
    await shows('out/b.html', 'Ho')
  })

  test('a file rebuilds when a missing input turns up, and when it changes', async () => {
    const folder = folderWith({'a.tex': tex`start \input{parts/b}`})
    const shows = watch(folder, folder.path('a.tex'), '-o', folder.path('a.html'))
    await shows('a.html', 'start')
    for (const text of ['found', 'changed']) {
      folder.write('parts/b.tex', text)
      await shows('a.html', text)
    }
  })
})
