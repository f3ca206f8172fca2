// What Chromium shows of drawn diagrams, pixel by pixel.
import {cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {chromium} from 'playwright-core'
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest'
import {PROJECT, sh} from './shell.js'

const tex = String.raw
const square = (options) => tex`\tikz\path[${options}] (0,0) rectangle (2,2);`
const axis = (plots) =>
  tex`\tikz{\begin{axis}[hide axis,scale only axis,width=3cm,height=3cm,xmin=0,xmax=1,ymin=0,ymax=1]${plots}\end{axis}}`

const PICTURES = {
  colour: square('fill=sea'),
  pattern: square('pattern=vertical lines'),
  shading: square('left color=red,right color=blue'),
  clip: tex`\tikz{\clip (0,0) circle (1);\fill[red] (-1,-1) rectangle (1,1);}`,
  letter: tex`\tikz\node[inner sep=0,scale=8,text=blue]{\sffamily\bfseries H};`,
  data: axis(tex`\addplot[fill=red,draw=none] table {data.txt} \closedcycle;`),
  between: axis(tex`\addplot[name path=a,domain=0:1]{x};\addplot[name path=b,domain=0:1]{1};
    \addplot[blue] fill between[of=a and b,soft clip={domain=0:.5}];`),
  group: tex`\tikz{\begin{groupplot}[group style={group size=2 by 1,horizontal sep=2cm},ticks=none,scale only axis,width=2cm,height=2cm]
    \nextgroupplot[axis background/.style={fill=red}]\addplot[draw=none]{x};
    \nextgroupplot[axis background/.style={fill=blue}]\addplot[draw=none]{x};\end{groupplot}}`,
  image: tex`\tikz\node[inner sep=0,rotate=180]{\includegraphics[width=2cm]{halves}};`,
  picture: tex`\begin{picture}(60,60)\put(30,30){\circle*{40}}\end{picture}`,
  brace: tex`\tikz\draw[decorate,decoration={calligraphic brace,amplitude=12pt},pen colour=red,line width=4pt] (0,0)--(3,0);`,
  measured: tex`\tikz\node[inner sep=0]{\parbox{\widthof{\rule{2cm}{0pt}}}{\textcolor{blue}{\rule{1cm}{1cm}}}};`,
  column: tex`\tikz\node[inner sep=0]{\begin{tabular}{@{}R@{}}\rule{1cm}{1cm}\end{tabular}};`,
  ink: square('fill'),
  wide: tex`\tikz\fill (0,0) rectangle (20,2);`,
  inline: tex`x\tikz[baseline=10pt]\fill (0,0) rectangle (10pt,30pt);`,
}
const SOURCE = tex`\documentclass{article}\usepackage{pgfplots,calc,array}\usetikzlibrary{patterns,calligraphy}
\newcolumntype{R}{>{\color{red}}c}
\usepgfplotslibrary{fillbetween,groupplots}\pgfplotsset{compat=1.17}\definecolor{sea}{RGB}{0,128,255}
\begin{document}
${Object.values(PICTURES).join('\n\n')}
\end{document}`
const HALVES =
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><path d="M0 0H20V10H0" fill="red"/><path d="M0 10H20V20H0" fill="blue"/></svg>'

let browser: Awaited<ReturnType<typeof chromium.launch>>
const folder = mkdtempSync(join(tmpdir(), 'diagrams-'))
const convert = (project, flags) => sh(`node ${project}/dist/cli/start.cjs main.tex ${flags} 2>&1`, folder)

beforeAll(async () => {
  for (const [name, text] of Object.entries({'main.tex': SOURCE, 'data.txt': 'x y\n0 0\n1 1\n', 'halves.svg': HALVES}))
    writeFileSync(join(folder, name), text)
  expect(convert(PROJECT, '--cache cache -o page.html')).toBe('')
  browser = await chromium.launch({executablePath: sh('command -v chromium', PROJECT).trim()})
})
afterAll(async () => {
  await browser?.close()
  rmSync(folder, {recursive: true})
})

async function open(name, options = {}) {
  const page = await browser.newPage(options)
  onTestFinished(() => page.close())
  await page.setContent(readFileSync(join(folder, 'page.html'), 'utf8'))
  return {page, image: page.locator('img.diagram').nth(Object.keys(PICTURES).indexOf(name))}
}

/** The colours at points whose coordinates are shares of the picture's width and height. */
async function colorsAt(name, points, options = {}) {
  const {page, image} = await open(name, options)
  const shot = (await image.screenshot()).toString('base64')
  return page.evaluate(
    async ([data, places]) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0))]))
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')
      context.drawImage(bitmap, 0, 0)
      return places.map(([x, y]) => [
        ...context.getImageData(x * bitmap.width, y * bitmap.height, 1, 1).data.slice(0, 3),
      ])
    },
    [shot, points],
  )
}

const NAMES = {0: 'black', 1: 'blue', 4: 'red', 7: 'white'}
const nameOf = (color) => NAMES[color.reduce((bits, value) => 2 * bits + Number(value > 127), 0)]

test.each([
  ['shading', {red: [0.1, 0.5], blue: [0.9, 0.5]}],
  ['clip', {red: [0.5, 0.5], white: [0.06, 0.06]}],
  ['letter', {blue: [0.2, 0.2], white: [0.5, 0.15]}],
  ['data', {red: [0.8, 0.7], white: [0.2, 0.3]}],
  ['between', {blue: [0.25, 0.3], white: [0.65, 0.15]}],
  ['group', {red: [0.15, 0.5], white: [0.5, 0.5], blue: [0.85, 0.5]}],
  ['image', {blue: [0.5, 0.2], red: [0.5, 0.8]}],
  ['brace', {red: [0.25, 0.5], white: [0.25, 0.95]}],
  ['measured', {blue: [0.25, 0.5], white: [0.75, 0.5]}],
  ['column', {red: [0.5, 0.5]}],
  ['picture', {black: [0.5, 0.5], white: [0.1, 0.5]}],
])('%s', async (name, expected) => {
  expect((await colorsAt(name, Object.values(expected))).map(nameOf)).toEqual(Object.keys(expected))
})

test("a colour is the author's own, in dark mode too", async () => {
  for (const colorScheme of ['light', 'dark'])
    expect(await colorsAt('colour', [[0.5, 0.5]], {colorScheme})).toEqual([[0, 128, 255]])
})

test('a pattern has its lines, 3 pt apart', async () => {
  const across = Array.from({length: 500}, (_, index) => [index / 500, 0.5])
  const row = (await colorsAt('pattern', across, {deviceScaleFactor: 4})).map(nameOf).join(' ')
  expect(row.match(/white black/g).length).toBe(19)
})

test('black ink is light on a dark page', async () => {
  expect((await colorsAt('ink', [[0.5, 0.5]], {colorScheme: 'dark'})).map(nameOf)).toEqual(['white'])
})

test('a wide picture shrinks to fit a phone, and keeps its shape', async () => {
  const {image} = await open('wide', {viewport: {width: 360, height: 640}})
  const {x, width, height} = await image.boundingBox()
  expect(x + width).toBeLessThanOrEqual(360)
  expect(width / height).toBeCloseTo(9.9, 0)
})

test('an inline picture has the size of the text, and hangs from its baseline', async () => {
  const {image} = await open('inline')
  const [height, depth] = await image.evaluate((element) => {
    const probe = Object.assign(document.createElement('span'), {style: 'display:inline-block'})
    element.after(probe)
    const em = Number.parseFloat(getComputedStyle(element).fontSize)
    const box = element.getBoundingClientRect()
    return [box.height / em, (box.bottom - probe.getBoundingClientRect().bottom) / em]
  })
  expect(Math.abs(height - 3)).toBeLessThan(0.15)
  expect(Math.abs(depth - 1)).toBeLessThan(0.1)
})

test('with no engine, a filled cache gives the same page, and an empty one a single warning', () => {
  const bare = join(folder, 'bare')
  mkdirSync(join(bare, 'node_modules'), {recursive: true})
  for (const name of ['dist', 'package.json']) cpSync(join(PROJECT, name), join(bare, name), {recursive: true})
  for (const name of readdirSync(join(PROJECT, 'node_modules')).filter((name) => name !== '@drgrice1'))
    symlinkSync(join(PROJECT, 'node_modules', name), join(bare, 'node_modules', name))
  expect(convert(bare, '--cache cache')).toBe(readFileSync(join(folder, 'page.html'), 'utf8'))
  expect(convert(bare, '--cache empty -o source.html').match(/warning:.*/g)).toEqual([
    expect.stringContaining('npm install @drgrice1/tikzjax'),
  ])
})
