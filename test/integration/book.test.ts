import {readFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {chromium} from 'playwright-core'
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {BOOK, keepRunning} from '../cli/book.js'
import {folderWith} from '../cli/run.js'
import {tex} from '../helpers.js'
import {PROJECT, sh} from './shell.js'

let browser: Awaited<ReturnType<typeof chromium.launch>>
beforeAll(async () => {
  browser = await chromium.launch({executablePath: sh('command -v chromium', PROJECT).trim()})
})
afterAll(() => browser.close())

/** Runs the built command, and returns a function that gives the addresses of what it wrote. */
function build(flags = '--split chapter -o site', files = BOOK) {
  const folder = folderWith(files)
  sh(`node ${PROJECT}/dist/cli/start.cjs book.tex ${flags}`, folder.path())
  return (name) => pathToFileURL(folder.path(name)).href
}

async function serve(folder) {
  const running = keepRunning([folder.path('book.tex'), '--split', 'chapter', '--serve', '--port', '0'])
  return {...running, address: await running.address()}
}

async function open(url, {width = 1400, ...options} = {}) {
  const page = await browser.newPage({viewport: {width, height: 800}, ...options})
  const faults = []
  page.on('pageerror', (error) => faults.push(error))
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  return page
}

const eventually = (read) => expect.poll(read, {timeout: 30_000})

test('search loads on first use, shows excerpts and leads to the place, from a folder', async () => {
  const page = await open(build()('site/index.html'))
  expect(await page.evaluate('typeof MiniSearch')).toBe('undefined')
  const box = page.getByRole('searchbox')
  const results = page.locator('.search-results a')
  await box.fill('qqq')
  await page.getByText('Nothing found').waitFor()
  await box.fill('lagrnge')
  await eventually(() => results.first().getAttribute('href')).toBe('ch-groups.html#lagrange')
  await box.fill('godel zeb')
  await eventually(() => results.first().innerText()).toMatch(/2 Rings\s+2\.1 Ideals.*Gödel’s zebra is finite/s)
  expect(await results.locator('mark').allInnerTexts()).toEqual(['Gödel', 'zebra'])
  await box.press('ArrowDown')
  await page.keyboard.press('Enter')
  await page.waitForURL(/ch-rings\.html#ideals$/)
  await eventually(() => page.evaluate("CSS.highlights.get('latex-search')?.size")).toBe(2)
})

describe.each(['a folder', 'a server'])('previews from %s', (source) => {
  test('show theorems, equations, figures, cited works and footnotes', async () => {
    const base = source === 'a folder' ? `${build()('site')}/` : (await serve(folderWith(BOOK))).address
    const page = await open(`${base}ch-rings.html`)
    const shown = () => page.getByRole('tooltip').allInnerTexts().then(String)
    const link = (id) => page.locator(`main p a[href$="${id}"]`).first()
    await link('#lagrange').hover()
    await eventually(shown).toMatch(/Theorem 1\.1 \(Lagrange\).*order of a subgroup/s)
    await link('#eq:index').hover()
    await page.getByRole('tooltip').locator('.formula math').waitFor()
    await page.mouse.move(0, 0)
    await eventually(shown).toBe('')
    await link('#owl').focus()
    await eventually(shown).toContain('A wise owl')
    await eventually(() => page.locator('.preview img').evaluate((image) => image.naturalWidth)).toBe(1)
    await link('noether').focus()
    await eventually(shown).toContain('Idealtheorie')
    await page.keyboard.press('Escape')
    await eventually(shown).toBe('')
    await page.getByRole('link', {name: 'Previous'}).click()
    await page.waitForURL(/ch-groups/)
    await link('#footnote-1').hover()
    await eventually(shown).toContain('It need not commute')
  })
})

test('the sidebar shows the page and the section in view', async () => {
  const page = await open(build()('site/ch-groups.html'))
  expect(await page.locator('.sidebar [aria-current=page]').innerText()).toMatch(/1\s+Groups/)
  await page.locator('#actions').evaluate((heading) => heading.scrollIntoView())
  await eventually(() => page.locator('.sidebar [aria-current=location]').innerText()).toMatch(/Actions/)
})

const LONG = {...BOOK, 'rings.tex': BOOK['rings.tex'] + 'A long chapter goes on. '.repeat(500)}

test.each([
  ['a site', '--split chapter -o site', 'site/ch-groups.html'],
  ['a long page', '-o book.html', 'book.html'],
])('on a phone with no script, the sidebar of %s opens and folds away', async (_, flags, name) => {
  const page = await open(build(flags, LONG)(name), {width: 375, javaScriptEnabled: false})
  const sidebar = page.locator('.sidebar')
  expect([await sidebar.isVisible(), await page.getByRole('searchbox').count()]).toEqual([false, 0])
  await page.locator('.open-sidebar').click()
  await page.getByRole('link', {name: 'Close'}).click()
  expect(await sidebar.isVisible()).toBe(false)
  await page.locator('.open-sidebar').click()
  await sidebar.getByText('Actions').click()
  expect(await sidebar.isVisible()).toBe(false)
  expect((await page.locator('#actions').boundingBox()).y).toSatisfy((y) => y > 48 && y < 150)
})

test('wide tables and displays use the window, margin notes the margin, and print neither sidebar nor links', async () => {
  const url = build()
  const page = await open(url('site/ch-rings.html'))
  const column = await page.locator('main').boundingBox()
  for (const wide of [page.locator('main table'), page.locator('main .formula')]) {
    expect((await wide.boundingBox()).width).toBeGreaterThan(column.width)
    expect(await wide.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0)
  }
  await page.goto(url('site/ch-groups.html'))
  const note = await page.locator('.margin-note').boundingBox()
  expect([note.x > column.x + column.width, note.x + note.width < 1400]).toEqual([true, true])
  await page.emulateMedia({media: 'print'})
  expect(await page.locator(':is(.sidebar, .top-bar, .pager, .permalink):visible').count()).toBe(0)
})

test.each([
  [375, 'light'],
  [375, 'dark'],
  [1400, 'light'],
  [1400, 'dark'],
])('at %i px in %s, every page fits and passes axe-core', async (width, colorScheme) => {
  const axe = readFileSync(`${PROJECT}/node_modules/axe-core/axe.min.js`, 'utf8')
  const names = ['index', 'structures', 'ch-groups', 'bibliography', 'index-page', 'ch-rings']
  const site = build()
  const page = await open('about:blank', {width, colorScheme})
  async function check() {
    await page.evaluate(axe)
    const {violations} = await page.evaluate('axe.run({preload: false})')
    expect(
      violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`),
      page.url(),
    ).toEqual([])
    expect(await page.evaluate('document.documentElement.scrollWidth'), page.url()).toBe(width)
  }
  for (const url of [build('-o book.html', LONG)('book.html'), ...names.map((name) => site(`site/${name}.html`))]) {
    await page.goto(url)
    await check()
  }
  await page.locator('main a[href$="#lagrange"]').focus()
  await page.getByRole('tooltip').waitFor()
  await check()
  await page.getByRole('searchbox').fill('owl')
  await page.locator('.search-results a').first().waitFor()
  await check()
})

test('a single page carries only the slices of the math font that it uses, and they stretch', async () => {
  async function measure(formula) {
    const url = build('-o a.html', {'book.tex': `\\[${formula}\\]`})('a.html')
    const page = await open(url)
    await page.evaluate('document.fonts.ready')
    const session = await page.context().newCDPSession(page)
    await Promise.all([session.send('DOM.enable'), session.send('CSS.enable')])
    const {root} = await session.send('DOM.getDocument')
    const {nodeIds} = await session.send('DOM.querySelectorAll', {nodeId: root.nodeId, selector: 'mi, mo, mn'})
    const used = await Promise.all(nodeIds.map((nodeId) => session.send('CSS.getPlatformFontsForNode', {nodeId})))
    expect(used.flatMap(({fonts}) => fonts).filter(({isCustomFont}) => !isCustomFont)).toEqual([])
    return {size: readFileSync(new URL(url)).length, height: (await page.locator('mo').first().boundingBox()).height}
  }
  const tall = tex`\begin{matrix}1\\2\\3\\4\end{matrix}`
  const [plain, rare] = [
    await measure(tex`\left(${tall}\right) \sum \alpha`),
    await measure(tex`\left\lfloor${tall}\right\Updownarrow \mathfrak{g} \boxtimes \mathbf{x}`),
  ]
  expect([plain.height, rare.height]).toSatisfy((heights) => Math.min(...heights) > 70)
  expect([plain.size < 90_000, plain.size < rare.size, rare.size < 140_000]).toEqual([true, true, true])
})

test.each([
  ['-o a.html', 'a.html'],
  ['--split section -o site', 'site/a.html'],
])('with %s, arrows stretch under their labels', async (flags, name) => {
  const files = {'book.tex': tex`\section{A}\[a\xrightarrow{\text{a long label}}b\xleftarrow{\text{a long label}}c\]`}
  const page = await open(build(flags, files)(name))
  await page.evaluate('document.fonts.ready')
  // A stretched sign keeps its small box, so this looks for ink beside the box.
  const strip = (x, y) => page.screenshot({clip: {x: Math.round(x), y: Math.round(y) - 3, width: 6, height: 6}})
  for (const sign of '→←') {
    const {x, y, height} = await page.getByText(sign).boundingBox()
    expect((await strip(x - 15, y + height / 2)).equals(await strip(1390, y)), sign).toBe(false)
  }
  expect((await strip(1380, 100)).equals(await strip(1390, 200))).toBe(true)
})

test('--serve reloads on a save, keeps the place, and shows errors until they are mended', async () => {
  const folder = folderWith(BOOK)
  const page = await open(`${(await serve(folder)).address}ch-groups.html`)
  const place = page.getByText('Paragraph 20 ')
  await place.evaluate((paragraph) => paragraph.scrollIntoView())
  const before = (await place.boundingBox()).y
  const save = (text) => folder.write('groups.tex', BOOK['groups.tex'].replace('A group', `${text} A group`))
  save('Added above.\n\n'.repeat(12))
  await page.getByText('Added above.').first().waitFor({state: 'attached'})
  await eventually(async () => Math.abs((await place.boundingBox()).y - before)).toBeLessThan(2)
  save(tex`\end{itemize}`)
  expect(await page.getByRole('alert').innerText()).toMatch(/groups\.tex:3:1: error/)
  save('Mended.')
  await page.getByText('Mended.').waitFor({state: 'attached'})
  expect(await page.getByRole('alert').count()).toBe(0)
})
