import {linkSync, lstatSync, symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {folderWith, PNG, run} from './run.js'

const tex = String.raw

describe('output', () => {
  test('the sample makes one page that needs no other file, with no message', async () => {
    const {status, out, err} = await run(['fixtures/sample.tex', '--strict'])
    expect({status, err}).toEqual({status: 0, err: ''})
    expect(out).toMatch(/^<!doctype html>.*<title>The Slowest Day of Euclid’s Algorithm<\/title>.*<math/s)
    expect(out.match(/<img [^>]*class="diagram/g)).toHaveLength(2)
    expect(out).not.toMatch(/<script|<link|src="(?!data:)|url\((?!["']?data:|%23)/)
  })

  test('standard input and a fragment', async () => {
    expect(await run(['-', '--fragment'], {stdin: tex`\emph{é}`})).toEqual({
      status: 0,
      out: '<p><em>é</em></p>\n',
      err: '',
    })
  })

  test('the other formats', async () => {
    const convert = async (...args) => (await run(args, {stdin: tex`\textbf{a} $x$`})).out
    expect(JSON.parse(await convert('--to', 'ast'))).toMatchObject({type: 'root', children: [{type: 'paragraph'}]})
    expect(await convert('--to', 'markdown')).toBe('**a** $x$\n')
    for (const [version, minor] of [
      ['2.17', 22],
      ['3', 23],
      ['1.22', 22],
    ]) {
      expect(JSON.parse(await convert('--to', 'pandoc', '--pandoc-version', version))['pandoc-api-version'][1]).toBe(
        minor,
      )
    }
  })

  test('metadata stays text', async () => {
    const {out} = await run([], {stdin: tex`\title{</title><script>}\author{"><script>}\maketitle`})
    expect(out).not.toContain('<script')
  })

  test('-o makes folders, takes a folder, and writes through a link', async () => {
    const folder = folderWith({'a.tex': 'A', 'real.html': ''})
    symlinkSync('real.html', folder.path('link.html'))
    for (const output of ['x/y.html', 'x', 'link.html'])
      await run([folder.path('a.tex'), '--fragment', '-o', folder.path(output)])
    expect(folder.list()).toEqual(['a.tex', 'link.html', 'real.html', 'x/a.html', 'x/y.html'])
    expect(folder.read('real.html')).toBe('<p>A</p>\n')
    expect(lstatSync(folder.path('link.html')).isSymbolicLink()).toBe(true)
  })

  test.each(['a.tex', 'part.tex', 'macros.tex', 'soft', 'hard'])('never overwrites %s', async (name) => {
    const folder = folderWith({'a.tex': tex`\input{part}`, 'part.tex': 'B', 'macros.tex': '%'})
    symlinkSync('a.tex', folder.path('soft'))
    linkSync(folder.path('a.tex'), folder.path('hard'))
    const before = folder.read(name)
    const result = await run([folder.path('a.tex'), '--preamble', folder.path('macros.tex'), '-o', folder.path(name)])
    expect(result).toMatchObject({status: 2, err: expect.stringContaining('is an input')})
    expect(folder.read(name)).toBe(before)
  })
})

describe('files', () => {
  test('--preamble, --root and --search-path', async () => {
    const folder = folderWith({
      'doc/a.tex': tex`\hi\input{../b}\input{c}`,
      'b.tex': 'B',
      'lib/c.tex': 'C',
      'p.tex': tex`\def\hi{Hi }`,
    })
    const args = [
      folder.path('doc/a.tex'),
      '--fragment',
      '--preamble',
      folder.path('p.tex'),
      '--search-path',
      folder.path('lib'),
    ]
    expect(await run(args)).toMatchObject({status: 1, err: expect.stringContaining('file-refused')})
    expect(await run([...args, '--root', folder.path()])).toMatchObject({status: 0, out: '<p>Hi B C</p>\n'})
  })

  test('images are embedded, and one for print gives way to one for the web', async () => {
    const source = tex`\includegraphics{a b.png}\includegraphics{c.pdf}\includegraphics{d.pdf}`
    const folder = folderWith({'a.tex': source, 'a b.png': PNG, 'c.pdf': '', 'c.png': PNG, 'd.pdf': ''})
    const {out, err} = await run([folder.path('a.tex')])
    expect(out.split(`src="data:image/png;base64,${PNG.toString('base64')}"`)).toHaveLength(3)
    expect(out).toContain('href="d.pdf"')
    expect(err).toContain('d.pdf is linked, not shown: it is damaged')
  })

  test('an image outside the root is not embedded', async () => {
    const folder = folderWith({'doc/a.tex': tex`\includegraphics{../a.png}\includegraphics{b.png}`, 'a.png': PNG})
    symlinkSync('../a.png', folder.path('doc/b.png'))
    expect((await run([folder.path('doc/a.tex')])).out).not.toContain(PNG.toString('base64'))
  })
})

describe('messages and status', () => {
  test('a message shows its line, in the file where it arose', async () => {
    const folder = folderWith({'a.tex': tex`\input{b}`, 'b.tex': `one\n\ttwo ${tex`\nosuch`} three`})
    const {err} = await run([folder.path('a.tex')])
    expect(err).toMatch(/b\.tex:2:6: warning: .* \[unknown-command\]\n 2 \| \ttwo \\nosuch three\n {3}\| \t {4}\^\n/)
  })

  test('a document cannot write escape sequences to the terminal', async () => {
    const {err} = await run([], {stdin: '\\nosuch \x1b[2J'})
    expect(err).toContain('[2J')
    expect(err).not.toContain('\x1b')
  })

  test('warnings count only under --strict, and --quiet hides them', async () => {
    const stdin = tex`\nosuch`
    expect(await run(['--quiet'], {stdin})).toMatchObject({status: 0, err: ''})
    expect(await run(['--strict'], {stdin})).toMatchObject({status: 1, out: expect.stringContaining('<main>')})
  })

  test('after an error the output is still written', async () => {
    const result = await run(['--fragment', '--quiet'], {stdin: 'a } b'})
    expect(result).toMatchObject({
      status: 1,
      out: expect.stringMatching(/a +b/),
      err: expect.stringContaining('<stdin>:1:3: error'),
    })
  })

  test('--limit changes a limit', async () => {
    const {status, err} = await run(['--limit', 'nesting=5'], {stdin: `${'{'.repeat(20)}a${'}'.repeat(20)}`})
    expect({status, err}).toEqual({status: 1, err: expect.stringContaining('[limit]')})
  })

  test.each([
    [['--nosuch'], '--nosuch'],
    [['--to', 'pdf'], 'one of html, ast'],
    [['a', 'b'], 'one file or folder'],
    [['absent.tex'], 'absent.tex: no such file'],
    [['--preamble', 'absent.tex'], 'absent.tex: no such file'],
    [['--root', 'absent'], 'no such folder'],
    [['--limit', 'size=1'], 'inputSize'],
    [['fixtures'], '-o must name a folder'],
    [['fixtures/sample.tex', '--watch'], '--watch needs'],
  ])('%j is a wrong call', async (args, reason) => {
    expect(await run(args)).toEqual({status: 2, out: '', err: expect.stringContaining(reason)})
  })

  test('a PDF is refused by name', async () => {
    const result = await run([folderWith({'a.pdf': '%PDF-1.7\n'}).path('a.pdf')])
    expect(result).toEqual({status: 2, out: '', err: expect.stringContaining('a.pdf is a PDF')})
  })

  test('help and version', async () => {
    expect((await run(['--help'])).out).toContain('--search-path')
    expect((await run(['--version'])).out).toMatch(/^\d+\.\d+\.\d+\n$/)
    expect(await run([], {terminal: true})).toMatchObject({status: 2, err: expect.stringContaining('Usage')})
  })
})
