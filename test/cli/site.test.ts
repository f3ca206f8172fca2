import {statSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {crawl} from '../book/crawl.mjs'
import {article, tex} from '../helpers.js'
import {BOOK, keepRunning} from './book.js'
import {folderWith, run} from './run.js'

const split = (folder, by = 'chapter', output = 'site') => [
  folder.path('book.tex'),
  '--split',
  by,
  '-o',
  folder.path(output),
]
const pagesOf = (folder) => folder.list('site').filter((name) => name.endsWith('.html'))

describe('--split', () => {
  test.each(['chapter', 'section'])('by %s, every link and image is alive', async (by) => {
    const folder = folderWith(BOOK)
    expect(await run(split(folder, by))).toEqual({status: 0, out: '', err: ''})
    expect(crawl(folder.path('site'))).toMatchObject({faults: [], pages: by === 'chapter' ? 6 : 9})
  })

  test('the crawl finds what is dead', async () => {
    const folder = folderWith({'index.html': '<a href="b.html#no">b</a><img src="x.png">', 'b.html': '', 'c.html': ''})
    expect(crawl(folder.path()).faults).toHaveLength(3)
  })

  test('a page has its own footnotes, links to its parts, and shares styles and images', async () => {
    const folder = folderWith(BOOK)
    await run([...split(folder), '--math', 'katex'])
    const [groups, rings] = ['groups', 'rings'].map((name) => folder.read(`site/ch-${name}.html`))
    expect(groups).toContain('<title>1 Groups · Small Algebra</title>')
    expect([groups, rings].map((page) => page.includes('It need not commute'))).toEqual([true, false])
    expect([...groups.matchAll(/class="permalink" href="#([^"]*)"/g)].map(([, id]) => id)).toEqual([
      ...['ch:groups', 'cosets', 'lagrange', 'eq:index', 'remark'],
      ...['actions', 'theorem-1-2', 'equation-1-2', 'equation-1-3'],
    ])
    expect(groups).not.toMatch(/<style|data:/)
    expect(crawl(folder.path('site')).faults).toEqual([])
  })

  test("added words follow the document's language, and a title page gives a missing title", async () => {
    const body = tex`{\large Ein Buch}\par{\Huge Ringe}\par\section{Eins}\section{Zwei}`
    const folder = folderWith({'book.tex': article(tex`\usepackage[ngerman]{babel}`, body)})
    await run(split(folder, 'section'))
    expect(folder.read('site/eins.html')).toMatch(/· Ringe<.*Inhaltsverzeichnis.*"Suchen".*Zurück.*Weiter/s)
  })

  test('a rebuild removes its own stale pages and nothing else', async () => {
    const folder = folderWith({
      'book.tex': tex`\section{A}\section{B}\section{C}`,
      'site/mine.html': 'mine',
      'far.txt': 'far',
    })
    await run(split(folder, 'section'))
    folder.write('site/c.html', 'rewritten by the author')
    const list = JSON.parse(folder.read('site/.unified-xparse.json'))
    folder.write('far.txt', folder.read('site/b.html'))
    list.files['../far.txt'] = list.files['b.html']
    folder.write('site/.unified-xparse.json', JSON.stringify(list))
    folder.write('book.tex', tex`\section{A}`)
    await run(split(folder, 'section'))
    expect(pagesOf(folder)).toEqual(['a.html', 'c.html', 'index.html', 'mine.html'])
    expect(folder.list()).toContain('far.txt')
  })

  test('an input is not overwritten, and a wrong call is refused', async () => {
    const folder = folderWith({'book.tex': tex`\section{A}\input{a.html}`, 'a.html': 'kept'})
    const book = folder.path('book.tex')
    for (const [args, reason] of [
      [split(folder, 'section', ''), 'is an input'],
      [[book, '--split', 'section'], '-o must name a folder'],
      [split(folder, 'section', 'a.html'), 'is not a folder'],
      [[...split(folder), '--fragment'], 'does not go with --fragment'],
      [[folder.path(), ...split(folder).slice(1)], 'is a folder'],
      [[book, '--port', '80'], 'needs --serve'],
    ]) {
      expect(await run(args)).toMatchObject({status: 2, err: expect.stringContaining(reason)})
    }
    expect(folder.read('a.html')).toBe('kept')
  })

  test('a document with no such unit is told so', async () => {
    expect((await run(split(folderWith({'book.tex': tex`\section{A}`})))).err).toContain('[nothing-to-split]')
  })
})

test('after each of a series of edits, --watch gives the bytes and messages of a cold build', async () => {
  const folder = folderWith(BOOK)
  const watcher = keepRunning([...split(folder), '--watch'])
  await watcher.built()
  const edit = (name, from, to) => () => {
    expect(folder.read(name)).toContain(from)
    folder.write(
      name,
      folder.read(name).replace(from, () => to),
    )
  }
  const untouched = statSync(folder.path('site/ch-groups.html')).mtimeMs
  await watcher.built(edit('rings.tex', 'zebra', 'yak'))
  expect(statSync(folder.path('site/ch-groups.html')).mtimeMs).toBe(untouched)
  const edits = [
    edit('groups.tex', '$|G|$', tex`$|G|^2$ and $\left( x^1^2 \right)$`),
    edit('groups.tex', 'A group', '\n\n\nA group'),
    edit('groups.tex', tex`\section{Cosets}`, tex`\section{Cosets}\begin{theorem}First.\end{theorem}`),
    edit('rings.tex', tex`\label{ideals}`, ''),
    edit('rings.tex', tex`\section{Ideals}`, tex`\section{Ideals}\label{ideals}`),
    edit('book.tex', tex`\input{groups}`, tex`\chapter{Sets}New.\footnote{First.}\input{groups}`),
    edit('book.tex', tex`\makeindex`, tex`\makeindex\usepackage[french]{babel}`),
    edit('book.tex', tex`\chapter{Sets}`, tex`\chapter{Classes}`),
    () => folder.write('owl.png', Buffer.concat([BOOK['owl.png'], Buffer.of(0)])),
  ]
  const contents = (name) => folder.list(name).map((file) => [file, folder.read(`${name}/${file}`)])
  for (const [index, change] of edits.entries()) {
    const before = watcher.result.err.length
    await watcher.built(change)
    const messages = watcher.result.err.slice(before).split(/^Converted/m)[0]
    const cold = await run(split(folder, 'chapter', `.cold-${index}`))
    expect(contents('site'), `edit ${index}`).toEqual(contents(`.cold-${index}`))
    expect(messages).toBe(cold.err)
  }
})

test('a long page gets a sidebar and no script, and a short one neither', async () => {
  const page = async (sentences) => {
    const stdin = ['A', 'B', 'C'].map((title) => `\\section{${title}}${'Some words. '.repeat(sentences)}`).join('')
    return (await run(['-'], {stdin})).out
  }
  expect(await page(400)).toMatch(/<nav class="sidebar".*href="#b"/s)
  expect(await page(400)).not.toContain('<script')
  expect(await page(10)).not.toContain('class="sidebar"')
})

test('a very long list of pages is shown round the open one', async () => {
  const folder = folderWith({'book.tex': Array.from({length: 400}, (_, count) => `\\section{S${count}}`).join('')})
  await run(split(folder, 'section'))
  const listed = (name) =>
    [...folder.read(`site/${name}.html`).matchAll(/<li><a href="s(\d+)/g)].map(([, n]) => Number(n))
  expect([listed('s200').at(0), listed('s200').at(-1), listed('s399').at(0)]).toEqual([50, 349, 100])
  expect(new Set(listed('index')).size).toBe(400)
})

test("a single page has Temml's font only for primes and script letters", async () => {
  const fonts = async (stdin) =>
    (await run(['-'], {stdin})).out.match(/@font-face\s*\{\s*font-family:\s*'Temml'/g)?.length ?? 0
  expect([await fonts('$x$'), await fonts("$x'$"), await fonts(tex`$\mathscr{A}$`)]).toEqual([0, 1, 1])
})
