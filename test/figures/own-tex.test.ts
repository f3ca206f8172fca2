// No TeX is needed: a script plays its part.
import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterEach, expect, onTestFinished, test, vi} from 'vitest'
import {tex} from '../helpers.js'
import {draw} from './drawing.js'

afterEach(() => vi.unstubAllEnvs())

/** A page of 100 by 90 points, so a picture of 20 by 10 within its margins. */
const PDF = `%PDF-1.4
1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj
2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 99.626 89.664]>>endobj
trailer<</Root 1 0 R>>`

/** Puts a `pdflatex` on the PATH that runs `code`. Returns a function that gives what it saw. */
function installTex(code = '') {
  const folder = mkdtempSync(join(tmpdir(), 'tex-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  const script = `#!${process.execPath}
const fs = require('node:fs')
const files = Object.fromEntries(fs.readdirSync('.').map((name) => [name, fs.readFileSync(name, 'utf8')]))
fs.writeFileSync(${JSON.stringify(join(folder, 'seen'))}, JSON.stringify({files, args: process.argv, env: process.env, cwd: process.cwd()}))
fs.writeFileSync('unified-xparse.pdf', ${JSON.stringify(PDF)})
console.log('unified-xparse: source\\nunified-xparse: size 3.0pt')
${code}`
  writeFileSync(join(folder, 'pdflatex'), script, {mode: 0o755})
  vi.stubEnv('PATH', folder)
  return () => existsSync(join(folder, 'seen')) && JSON.parse(readFileSync(join(folder, 'seen'), 'utf8'))
}

const drawWithTex = (body, options) =>
  draw(tex`\usepackage{chemfig,hyperref}\def\x{C}`, body, {draw: 'pdflatex', ...options})

test('it runs in a folder of its own, with copies of the files and the strictest settings', async () => {
  const seen = installTex()
  vi.stubEnv('SOME_TOKEN', 'private')
  const {images, messages} = await drawWithTex(tex`\chemfig{\x-\input{parts/b}}`, {files: {'parts/b.tex': 'O'}})
  expect(messages).toEqual([])
  expect(images).toMatchObject([
    {url: expect.stringMatching(/^data:image\/png/), width: '2em', height: '1em', depth: '0.3em'},
  ])
  const {files, args, env, cwd} = seen()
  expect(args).toContain('-no-shell-escape')
  expect(env).toMatchObject({openin_any: 'p', openout_any: 'p'})
  expect(env.SOME_TOKEN).toBeUndefined()
  expect(files['unified-xparse.tex']).toMatch(/\\usepackage\{chemfig\}.*\\def\\x\{C\}/s)
  expect(files['unified-xparse.tex']).not.toContain('hyperref')
  expect(files['unified-xparse-source.tex']).toContain(tex`\input{file-0.tex}`)
  expect(files['file-0.tex']).toBe('O')
  expect(existsSync(cwd)).toBe(false)
})

test('it is not run unless the user asks', async () => {
  const seen = installTex()
  expect((await drawWithTex(tex`\chemfig{A}`, {draw: undefined})).images).toEqual([undefined])
  expect(seen()).toBe(false)
})

test.each([
  ["console.log('! Bad bond.')", 'Bad bond'],
  ["fs.writeFileSync('unified-xparse.fls', 'INPUT /elsewhere/notes.txt')", 'outside the folders'],
  ['setInterval(() => {}, 1000)', 'limits.pictureTime'],
])('after %s the picture is not used', async (code, reason) => {
  installTex(code)
  const limits = code.includes('Interval') ? {pictureTime: 200} : {}
  const {images, messages} = await drawWithTex(tex`\chemfig{A}`, {limits})
  expect(images).toEqual([undefined])
  expect(messages).toMatchObject([{reason: expect.stringContaining(reason)}])
})

test('a program that is missing is one warning', async () => {
  installTex()
  const {messages} = await drawWithTex(tex`\chemfig{A}\chemfig{B}`, {draw: 'xelatex'})
  expect(messages).toMatchObject([{reason: expect.stringMatching(/^2 diagrams.*xelatex is not on the PATH/)}])
})
