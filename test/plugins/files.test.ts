import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, symlinkSync, utimesSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {afterAll, describe, expect, onTestFinished, test, vi} from 'vitest'
import {DECODER_LABELS} from '../../src/plugins/files/encodings.js'
import {createFiles, decodeSource} from '../../src/plugins/files.js'

const base = mkdtempSync(join(tmpdir(), '.files-'))
afterAll(() => rmSync(base, {recursive: true}))
for (const name of [
  'secret.tex',
  'doc/a.tex',
  'doc/.env',
  'doc/.git/x',
  'doc/Part/One.tex',
  'lib/A.tex',
  'doc2/b.tex',
]) {
  mkdirSync(dirname(join(base, name)), {recursive: true})
  writeFileSync(join(base, name), name)
}
const links = {out: '..', leak: '../secret.tex', broken: '../absent.tex', env: '.env', inside: 'a.tex'}
for (const [name, target] of Object.entries(links)) symlinkSync(target, join(base, 'doc', name))

const open = (options = {}) => createFiles({path: 'doc/main.tex', cwd: base, maxBytes: 100, ...options})
function read(name, options?) {
  const files = open(options)
  try {
    const found = files.find([name])
    return found && files.read(found).text
  } catch (error) {
    return error.ruleId
  }
}

describe('finding', () => {
  test('a name may start with the folder that it is looked for in', () => {
    expect(read('doc/Part/One.tex')).toBe('doc/Part/One.tex')
    expect(read('lib/A.tex', {searchPaths: ['lib']})).toBe('lib/A.tex')
    expect(['lib/A.tex', 'doc2/b.tex', 'doc/../secret.tex'].map((name) => read(name))).toEqual([
      undefined,
      undefined,
      undefined,
    ])
    expect(read('doc/leak')).toBe('file-refused')
  })

  test('exact case anywhere goes before another case', () => {
    expect(read('A.tex', {searchPaths: ['lib']})).toBe('lib/A.tex')
    expect(open().find(['part/one.tex'])).toEqual({
      path: join(base, 'doc/Part/One.tex'),
      name: 'Part/One.tex',
      caseDiffers: true,
    })
  })

  test('a folder is listed once for many documents, and again when it has changed', () => {
    mkdirSync(join(base, 'site'))
    utimesSync(join(base, 'site'), 1, 1)
    const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000)
    const lists = vi.spyOn(process.getBuiltinModule('node:fs'), 'readdirSync')
    onTestFinished(() => {
      later.mockRestore()
      lists.mockRestore()
    })
    const readNew = () => read('new.tex', {path: 'site/page.tex'})
    expect([readNew(), readNew(), lists.mock.calls.length]).toEqual([undefined, undefined, 1])
    writeFileSync(join(base, 'site/New.tex'), 'new')
    expect(readNew()).toBe('new')
  })

  test.each(['../secret.tex', '../absent.tex', '../doc2/b.tex', join(base, 'secret.tex'), '..\\secret.tex'])(
    'refuses %s, outside the root',
    (name) => expect(read(name)).toBe('file-refused'),
  )

  test.each(['.env', '.git/x', 'env', 'leak', 'LEAK', 'broken', 'out/secret.tex', 'out/absent.tex', '|ls', 'a\0'])(
    'refuses %j',
    (name) => expect(read(name)).toBe('file-refused'),
  )

  test('follows a link that stays inside, and `..` under a wider root', () => {
    expect(read('inside')).toBe('doc/a.tex')
    expect(read('../secret.tex', {root: '.'})).toBe('secret.tex')
    expect(read('../absent.tex', {root: '.'})).toBeUndefined()
  })

  test('source with no path and no root reads nothing', () => {
    expect(read('secret.tex', {path: undefined})).toBeUndefined()
  })

  test('only regular files of bounded size are read', () => {
    execFileSync('mkfifo', [join(base, 'doc/pipe')])
    expect([read('pipe'), read('Part'), read('a.tex', {maxBytes: 3})]).toEqual([undefined, undefined, 'limit'])
  })

  test('readFile is confined too, and gets paths in the style it was given', () => {
    const readFile = (path) => `from ${path}`
    expect(read('x.tex', {readFile, path: '/site/main.tex'})).toBe('from /site/x.tex')
    expect(read('x.tex', {readFile, path: undefined, cwd: undefined})).toBe('from x.tex')
    expect(read('../x.tex', {readFile})).toBe('file-refused')
  })
})

describe('decoding', () => {
  const text = '\\emph{Café} – “so”'
  const bytes = (source) => Buffer.from(source, 'latin1')

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['a string with a mark', `\ufeff${text}`],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
  ])('%s', (_, value) => expect(decodeSource(value, 'a.tex')).toEqual({text}))

  test('undeclared bytes are Windows-1252, with a warning', () => {
    const warning = expect.stringContaining('Windows-1252')
    expect(decodeSource(bytes('\\emph{Caf\xe9} \x96 \x93so\x94'), 'a.tex')).toEqual({text, warning})
    expect(decodeSource(bytes('\xc3\xa9 \xc3\xa8 \x96'), 'a.tex')).toEqual({text: 'é è –', warning})
  })

  test('inputenc declares the encoding, here or in the parent', () => {
    const head = '%\\usepackage[latin1]{inputenc}\n\\usepackage[latin2]{inputenc}'
    expect(decodeSource(bytes(`${head}\xb3`), 'a.tex')).toEqual({text: `${head}ł`, declared: 'latin2'})
    expect(decodeSource(bytes('\x82'), 'a.tex', 'cp850')).toEqual({text: 'é'})
    expect(decodeSource(Buffer.from('é'), 'a.tex', 'latin1')).toEqual({text: 'é'})
  })

  test.each([...DECODER_LABELS.keys()])('%s has a decoder', (name) => {
    expect(decodeSource(bytes('\xe0'), 'a.tex', name)).toEqual({text: expect.stringMatching(/^[^\ufffd]$/)})
  })

  test('a binary file is refused by name', () => {
    expect(() => decodeSource(bytes('%PDF-1.5\n'), 'a.pdf')).toThrow('a.pdf is a PDF')
    expect(() =>
      decodeSource(
        Uint8Array.from({length: 256}, (_, index) => index),
        'b',
      ),
    ).toThrow('b is a binary file')
    expect(decodeSource(bytes('a\0b'), 'a.tex').text).toBe('a\0b')
  })
})
