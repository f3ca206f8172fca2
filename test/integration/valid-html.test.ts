import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import axeCore from 'axe-core'
import {HtmlValidate} from 'html-validate'
import {chromium} from 'playwright-core'
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest'
import {project} from './project.js'
import {PROJECT, sh} from './shell.js'

let browser: Awaited<ReturnType<typeof chromium.launch>>
beforeAll(async () => {
  browser = await chromium.launch({executablePath: sh('command -v chromium', PROJECT).trim()})
})
afterAll(() => browser.close())

async function open(html, options = {}) {
  const page = await browser.newPage(options)
  onTestFinished(() => page.close())
  await page.route('**', (route) => route.abort())
  await page.setContent(html)
  return page
}

// Cells have `align`, which the standard calls obsolete. It is what remark-gfm's tables have, and sites style by it.
const CELL = {attributes: {align: {deprecated: false}}}
const validator = new HtmlValidate({extends: ['html-validate:standard'], elements: ['html5', {td: CELL, th: CELL}]})

/** Runs in the page. axe-core cannot see the CSS filter that lightens an author's colours on a dark page. */
async function violationsOfPage() {
  const {violations} = await globalThis.axe.run({resultTypes: ['violations'], preload: false, elementRef: true})
  const isFiltered = (element) => getComputedStyle(element).filter !== 'none'
  return violations.flatMap(({id, nodes}) =>
    nodes.filter(({element}) => id !== 'color-contrast' || !isFiltered(element)).map(({html}) => `${id}: ${html}`),
  )
}

async function faultsOf(html) {
  const {results} = await validator.validateString(html)
  const faults = results.flatMap(({messages}) => messages.map(({message, selector}) => `${message} at ${selector}`))
  const page = await open(html)
  await page.evaluate(axeCore.source)
  for (const [width, colorScheme] of [
    [1400, 'light'],
    [375, 'dark'],
  ]) {
    await page.setViewportSize({width, height: 800})
    await page.emulateMedia({colorScheme})
    faults.push(...(await page.evaluate(violationsOfPage)))
  }
  return faults
}

const fixtures = readdirSync(join(PROJECT, 'fixtures')).filter((name) => name.endsWith('.tex'))

test.each(fixtures)('the page of %s is valid and passes axe-core', async (name) => {
  expect(await faultsOf(sh(`dist/cli/start.cjs fixtures/${name} --cache dist/figures.cache`, PROJECT))).toEqual([])
})

test('the checks find a misplaced caption and a skipped level', async () => {
  const faults = await faultsOf('<h1>a</h1><h3>b</h3><figure><div><figcaption>c</figcaption></div></figure>')
  expect(faults.join('\n')).toMatch(/figcaption.*heading-order/s)
})

const SCOPED = `<style>${readFileSync(join(PROJECT, 'dist/scoped.css'), 'utf8')}</style>`

test("a generator's page with the scoped stylesheet is valid and passes axe-core", async () => {
  const site = project({
    'eleventy.config.js':
      "import latex from 'unified-xparse/eleventy'\nexport default (config) => config.addPlugin(latex)",
    'index.tex': readFileSync(join(PROJECT, 'fixtures/structures.tex')),
  })
  sh('eleventy', site.path())
  const head = `<!doctype html><html lang="en"><head><title>Site</title>${SCOPED}</head>`
  const html = `${head}<body><main class="latex">${site.read('_site/index.html')}</main></body></html>`
  expect(await faultsOf(html)).toEqual([])
})

test('the scoped stylesheet changes nothing outside its container, and is dark only on request', async () => {
  const content = '<h2>a</h2><p><a href="#a">b</a><math><mi>x</mi></math></p><pre>c</pre><table><tr><td>d</table>'
  const body = `<body style="width:500px;height:900px"><div id="site">${content}</div>${['', 'latex-dark', 'latex-auto'].map((name) => `<div class="latex ${name}">${content}</div>`).join('')}`
  const styles = (page) =>
    page.$$eval('html, body, #site *', (nodes) =>
      nodes.map((node) =>
        [...getComputedStyle(node)].map((name) => `${name}:${getComputedStyle(node).getPropertyValue(name)}`),
      ),
    )
  const page = await open(`<!doctype html>${SCOPED}${body}`, {colorScheme: 'dark'})
  expect(await styles(page)).toEqual(await styles(await open(`<!doctype html>${body}`, {colorScheme: 'dark'})))
  const isDark = () =>
    page.$$eval('.latex pre', (nodes) =>
      nodes.map((node) => Number(/\d+/.exec(getComputedStyle(node).backgroundColor)) < 128),
    )
  expect(await isDark()).toEqual([false, true, true])
  await page.emulateMedia({colorScheme: 'light'})
  expect(await isDark()).toEqual([false, true, false])
})
