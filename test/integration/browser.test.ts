import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'
import {chromium} from 'playwright-core'
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest'
import {PROJECT, sh} from './shell.js'

let browser: Awaited<ReturnType<typeof chromium.launch>>
beforeAll(async () => {
  browser = await chromium.launch({executablePath: sh('command -v chromium', PROJECT).trim()})
})
afterAll(() => browser.close())

test('the library runs with no shims, and reads through readFile', async () => {
  const contents = String.raw`
    import stringify from 'rehype-stringify'
    import {unified} from 'unified'
    import * as library from './dist/index.js'
    const readFile = path => ({'part.tex': new TextEncoder().encode('\\emph{é} \\fpeval{1/4}')})[path]
    const processor = unified().use(library.latexParse, {readFile}).use(library.latexRehype).use(stringify)
    globalThis.result = [Object.keys(library).sort(), String(processor.processSync('\\input{part}'))]`
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: PROJECT},
    bundle: true,
    platform: 'browser',
    write: false,
  })
  const page = await browser.newPage()
  await page.addScriptTag({content: outputFiles[0].text})
  expect(await page.evaluate('result')).toEqual([
    ['latexPandoc', 'latexParse', 'latexRehype', 'latexRemark', 'remarkLatex'],
    '<p><em>é</em> 0.25</p>',
  ])
})

test('the lazy parser starts within 360 kB, and fetches the rest for the document that needs it', async () => {
  const contents = `
    import stringify from 'rehype-stringify'
    import {unified} from 'unified'
    import {latexRehype} from 'unified-xparse'
    import {latexParse} from 'unified-xparse/lazy'
    const processor = unified().use(latexParse).use(latexRehype).use(stringify)
    globalThis.convert = async (source) => String(await processor.process(source))`
  const options = {bundle: true, splitting: true, minify: true, format: 'esm', outdir: '/', write: false} as const
  const {outputFiles} = await build({...options, stdin: {contents, resolveDir: PROJECT}})
  const page = await browser.newPage()
  let gzipped = 0
  await page.route('**', (route) => {
    const file = outputFiles.find(({path}) => route.request().url().endsWith(path))
    if (!file) return route.fulfill({contentType: 'text/html', body: '<script type="module" src="stdin.js"></script>'})
    gzipped += gzipSync(file.contents).length
    return route.fulfill({contentType: 'text/javascript', body: file.text})
  })
  await page.goto('http://localhost/')
  const convert = (source) => page.evaluate((text) => globalThis.convert(text), source)
  expect(await convert(String.raw`\usepackage{hyperref}\emph{a}`)).toBe('<p><em>a</em></p>')
  const atFirst = gzipped
  expect(atFirst).toBeLessThan(360_000)
  expect(await convert(String.raw`\usepackage{xstring}\StrLen{four}`)).toBe('<p>4</p>')
  expect(gzipped).toBeGreaterThan(atFirst)
})

test('the playground shows the page, HTML, tree and messages as one types', async () => {
  const server = spawn(process.execPath, ['docs/playground/serve.mjs'], {
    cwd: PROJECT,
    env: {...process.env, PORT: '0'},
  })
  onTestFinished(() => void server.kill())
  const [greeting] = await once(server.stdout, 'data')
  const page = await browser.newPage()
  const faults = []
  page.on('pageerror', (error) => faults.push(error))
  await page.goto(/http\S+/.exec(String(greeting))?.[0] ?? '')
  const preview = page.frameLocator('#page')
  await preview.locator('h1', {hasText: 'Euclid'}).waitFor()

  await page.fill('#source', String.raw`\NewDocumentCommand\hi{m}{Hello, #1!}`)
  await page.locator('#source').pressSequentially(String.raw`\hi{you} $x$ \nosuch`)
  await page.locator('#messages', {hasText: /\\nosuch\b.*unknown-command/s}).waitFor()
  expect(await preview.locator('p').textContent()).toContain('Hello, you!')
  expect(await preview.locator('math').count()).toBe(1)
  await page.getByRole('radio', {name: 'HTML'}).check()
  expect(await page.locator('pre:visible').textContent()).toContain('<p>Hello, you!')
  await page.getByRole('radio', {name: 'Tree'}).check()
  expect(await page.locator('pre:visible').textContent()).toContain('"name": "hi"')
  expect(faults).toEqual([])
})

test.each(['mathml', 'katex'])('a page with --math %s fits a phone and asks for nothing', async (math) => {
  const wide = String.raw`\[ ${'a+'.repeat(80)}b \] \begin{tabular}{${'c'.repeat(30)}}${'cell&'.repeat(29)}\end{tabular}`
  const html = sh(
    `sed '/end{document}/d' fixtures/sample.tex | cat - <(echo '${wide} \\end{document}') | dist/cli/start.cjs --math ${math}`,
    PROJECT,
  )
  const page = await browser.newPage({viewport: {width: 360, height: 700}, colorScheme: 'dark'})
  const requests = []
  await page.route('**', (route) => {
    requests.push(route.request().url())
    return route.abort()
  })
  await page.setContent(html)
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe('rgb(24, 25, 28)')
  const top = (id) => page.evaluate(`document.getElementById('${id}').getBoundingClientRect().top`)
  expect((await top('eq:matrix')) - (await top('eq:rule'))).toBeGreaterThan(20)
  expect(requests).toEqual([])
})
