// Proof trees, tableaux and translated pictures, as Chromium shows them.
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {chromium} from 'playwright-core'
import {unified} from 'unified'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {latexFigures} from '../../dist/figures/index.js'
import {latexParse} from '../../dist/index.js'
import {article, nodesOf, tex} from '../helpers.js'
import {PROJECT, sh} from './shell.js'

const work = mkdtempSync(join(tmpdir(), 'xparse-trees-'))
let browser: Awaited<ReturnType<typeof chromium.launch>>
beforeAll(async () => {
  browser = await chromium.launch({executablePath: sh('command -v chromium', PROJECT).trim()})
})
afterAll(async () => {
  await browser.close()
  rmSync(work, {recursive: true})
})

async function open(body, options = {}) {
  const preamble = tex`\usepackage{bussproofs}\usepackage[tableaux]{prooftrees}\def\fCenter{\vdash}`
  writeFileSync(join(work, 'a.tex'), article(preamble, body))
  sh(`node '${PROJECT}/dist/cli/start.cjs' a.tex --strict -o a.html`, work)
  const page = await browser.newPage(options)
  await page.setContent(readFileSync(join(work, 'a.html'), 'utf8'))
  await page.evaluate(() => document.fonts.ready)
  return page
}

const boxes = (page, selector) => page.$$eval(selector, (all) => all.map((one) => one.getBoundingClientRect().toJSON()))
const middle = ({left, right}) => (left + right) / 2

/** The red, green, blue and alpha of an image, row by row. */
function pixels(page, url, width) {
  return page.evaluate(
    async ([src, wanted]) => {
      const image = Object.assign(new Image(), {src})
      await image.decode()
      const width = wanted ?? image.width
      const height = Math.round((image.height * width) / image.width)
      const context = new OffscreenCanvas(width, height).getContext('2d')
      context.drawImage(image, 0, 0, width, height)
      const {data} = context.getImageData(0, 0, width, height)
      const row = (y) =>
        Array.from({length: width}, (_, x) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))])
      return Array.from({length: height}, (_, y) => row(y))
    },
    [url, width],
  )
}

/** For each row of pixels in the box, the share that is much lighter or darker than the first pixel. */
async function ink(page, {x, y, width, height}) {
  const shot = await page.screenshot({clip: {x, y: y - 2, width, height: height + 4}})
  const rows = await pixels(page, `data:image/png;base64,${shot.toString('base64')}`)
  return rows.map((row) => row.filter(([red]) => Math.abs(red - rows[0][0][0]) > 90).length / row.length)
}

const SEQUENTS = tex`\begin{prooftree}\Axiom$A,B,C,D\fCenter E$\UnaryInf$A\fCenter B\land C\to E$
  \AxiomC{WWWWWW}\RightLabel{Cut}\doubleLine\BinaryInfC{$F$}\dashedLine\UnaryInfC{a long conclusion}\end{prooftree}`

describe('proof trees', () => {
  test('sequents line up, each line spans its statements, and nothing overlaps', async () => {
    const page = await open(SEQUENTS)
    const [first, second] = await boxes(page, '.proof-sign')
    expect(middle(first)).toBeCloseTo(middle(second), 0)
    const [, rule] = await boxes(page, '.proof-rule')
    const [premise, conclusion] = await boxes(page, '.proof-formula')
    expect(premise.bottom).toBeLessThanOrEqual(rule.top)
    expect(conclusion.top).toBeGreaterThanOrEqual(rule.bottom)
    expect(rule.right).toBeGreaterThanOrEqual(premise.right)
    expect(Math.abs(middle(conclusion) - middle(rule))).toBeLessThan(12)
    const [label] = await boxes(page, '.proof-right-label')
    expect([label.left >= rule.right, label.top < rule.top, label.bottom > rule.bottom]).toEqual([true, true, true])
    const all = await boxes(page, '.proof-tree > span > span')
    const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1
    expect(all.flatMap((a, index) => all.slice(index + 1).filter((b) => meet(a, b)))).toEqual([])
  })

  test.each(['light', 'dark'])('single, double and dashed lines show on a %s page', async (colorScheme) => {
    const page = await open(SEQUENTS, {colorScheme})
    const inked = []
    for (const rule of await boxes(page, '.proof-rule'))
      inked.push((await ink(page, rule)).filter((share) => share > 0.3))
    expect(inked.map((rows) => rows.map((share) => (share > 0.95 ? 'full' : 'broken')))).toEqual([
      ['full'],
      ['full', 'full'],
      ['broken'],
    ])
  })

  test('on a phone a wide tree scrolls by keyboard, and the page does not', async () => {
    const axioms = tex`\AxiomC{a rather long premise}`.repeat(4)
    const page = await open(tex`\begin{prooftree}${axioms}\QuaternaryInfC{c}\end{prooftree}`, {
      viewport: {width: 375, height: 600},
    })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
    expect((await boxes(page, '.proof-formula'))[0].left).toBeGreaterThanOrEqual(0)
    await page.locator('.proof-tree').press('ArrowRight')
    await page.waitForFunction(() => document.querySelector('.proof-tree').scrollLeft > 0)
  })

  test('a tableau forks below its line, with numbers and reasons in their rows', async () => {
    const page = await open(tex`\begin{tableau}{}[A\lor B[A,just=or,close][B]]\end{tableau}`, {colorScheme: 'dark'})
    const [root, left, right] = await boxes(page, '.proof-formula')
    const strokes = await boxes(page, '.proof-stroke')
    expect(strokes).toHaveLength(2)
    const ends = [strokes[0].left, strokes[0].right, strokes[1].left, strokes[1].right]
    for (const [index, box] of [left, root, root, right].entries())
      expect(Math.abs(ends[index] - middle(box))).toBeLessThan(4)
    expect((await ink(page, strokes[0])).filter(Boolean).length).toBeGreaterThan(strokes[0].height * 0.7)
    for (const box of [(await boxes(page, '.proof-number'))[1], ...(await boxes(page, '.proof-justification'))])
      expect(Math.abs(box.bottom - left.bottom)).toBeLessThan(6)
  })
})

describe('translated pictures', () => {
  const COLORS = {red: [255, 0, 0], green: [0, 255, 0], blue: [0, 0, 255]}
  const [RED, GREEN, BLUE] = Object.keys(COLORS).map((name) => tex`{\textcolor{${name}}{\rule{8pt}{8pt}}}`)

  /** Where each colour is, in points from the red square, and whether a black line passes a point. */
  async function drawn(name, body) {
    const processor = unified()
      .use(latexParse)
      .use(latexFigures, {cache: join(work, 'cache')})
    const tree = await processor.run(processor.parse(article(tex`\usepackage{xcolor}\usepackage${name}`, body)))
    const [{image}] = nodesOf(tree, 'diagram')
    const rows = await pixels(await browser.newPage(), image.url, Math.round(20 * Number.parseFloat(image.width)))
    const where = (test) => rows.flatMap((row, y) => row.flatMap((pixel, x) => (test(pixel) ? [[x / 2, y / 2]] : [])))
    const [red, ...others] = Object.values(COLORS).map((color) => {
      const found = where((pixel) => pixel[3] > 200 && color.every((value, at) => Math.abs(pixel[at] - value) < 30))
      return [0, 1].map((axis) => found.reduce((sum, point) => sum + point[axis], 0) / found.length)
    })
    const black = where(([r, g, b, alpha]) => alpha > 40 && r + g + b < 60)
    return {
      places: others.flatMap(([x, y]) => [x - red[0], y - red[1]]),
      isInked: (x, y) => black.some((point) => Math.hypot(point[0] - red[0] - x, point[1] - red[1] - y) < 1.5),
    }
  }

  const near = (values) => values.map((value) => expect.closeTo(value, -0.4))

  test('an \\xymatrix has the spacing of Xy-pic, and its arrows slide and bend', async () => {
    const body = tex`\xymatrix{${RED}\ar@<1ex>[r]\ar@/_1pc/[d]&${GREEN}\\${BLUE}}`
    const {places, isInked} = await drawn('[all]{xy}', body)
    expect(places).toEqual(near([38, 0, 0, 38]))
    expect([isInked(19, -2.8), isInked(19, 1.5), isInked(-12, 20.5), isInked(0, 20.5)]).toEqual([
      true,
      false,
      true,
      false,
    ])
  })

  test.each([
    ['{forest}', tex`\begin{forest}[${RED}[${GREEN}][${BLUE}]]\end{forest}`, 10.9, 27.7],
    ['{tikz-qtree}', tex`\Tree [.${RED} ${GREEN} ${BLUE} ]`, 8.5, 30],
  ])('%s sets the children where pdfLaTeX does', async (name, body, x, y) => {
    const {places, isInked} = await drawn(name, body)
    expect(places).toEqual(near([-x, y, x, y]))
    expect([isInked(-x / 2, y / 2), isInked(0, y / 2), isInked(x / 2, y / 2)]).toEqual([true, false, true])
  })
})
