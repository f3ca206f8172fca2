// The pixels that Chromium shows for image files, from the built command line.
import {chromium} from 'playwright-core'
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest'
import {folderWith} from '../cli/run.js'
import {cameraJpg, jpg, pdf, png, QUARTERS_PAGE, svg} from '../figures/images/samples.js'
import {tex} from '../helpers.js'
import {PROJECT, sh} from './shell.js'

let browser: Awaited<ReturnType<typeof chromium.launch>>
beforeAll(async () => {
  browser = await chromium.launch({executablePath: sh('command -v chromium', PROJECT).trim()})
})
afterAll(() => browser.close())

async function open(source, files, options = {}) {
  const folder = folderWith({'main.tex': source, ...files})
  sh(`node ${PROJECT}/dist/cli/start.cjs main.tex --strict --cache cache -o out/main.html`, folder.path())
  const page = await browser.newPage(options)
  onTestFinished(() => page.close())
  await page.goto(`file://${folder.path('out/main.html')}`)
  return page
}

/** For each image on the screen, the colours near its corners: top left, top right, bottom left, bottom right. */
async function corners(page) {
  const shot = await page.screenshot({fullPage: true})
  return page.evaluate(async (base64) => {
    const screen = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob())
    const canvas = new OffscreenCanvas(screen.width, screen.height).getContext('2d')
    canvas.drawImage(screen, 0, 0)
    return [...document.images].map((image) => {
      const {x, y, width, height} = image.getBoundingClientRect()
      const colourAt = (across, down) => {
        const [r, g, b] = canvas
          .getImageData(x + across * width, y + down * height, 1, 1)
          .data.map((part) => part > 128)
        return 'KRGYBMCW'[r + 2 * g + 4 * b]
      }
      return [0.1, 0.9].flatMap((down) => [0.1, 0.9].map((across) => colourAt(across, down))).join('')
    })
  }, shot.toString('base64'))
}

const LOOKS = {
  'scale=.3': 'RGBK',
  'angle=90,scale=.3': 'GKRB',
  'angle=-90,width=1cm': 'BRKG',
  'angle=180,height=1cm': 'KBGR',
  'trim=100 0 0 0,clip': 'GGKK',
  'viewport=0 50 200 100,clip': 'RGRG',
  'angle=90,trim=0 0 100 0,clip': 'RBRB',
  'width=2cm,height=2cm': 'RGBK',
  'width=4cm,angle=3': 'RGBK',
}

test.each([
  ['q.pdf', pdf()],
  ['q.png', png],
  ['q.jpg', jpg],
  ['q.svg', svg],
])('%s is turned, cropped and mirrored as in LaTeX', async (name, content) => {
  const calls = Object.keys(LOOKS).map((keys) => `\\includegraphics[${keys}]{q}`)
  const page = await open([...calls, tex`\reflectbox{\includegraphics{q}}`].join('\n\n'), {[name]: content})
  expect(await corners(page)).toEqual([...Object.values(LOOKS), 'GRKB'])
})

test("a PDF's page, its own turn and its crop box count, and a camera's turn is not added to the author's", async () => {
  const files = {
    'two.pdf': pdf(['', QUARTERS_PAGE]),
    'turned.pdf': pdf(undefined, '/MediaBox [0 0 200 100] /Rotate 90'),
    'cropped.pdf': pdf(undefined, '/MediaBox [0 0 200 100] /CropBox [110 10 200 100]'),
    'camera.jpg': cameraJpg,
  }
  const source = tex`\includegraphics[page=2]{two}\includegraphics{turned}\includegraphics{cropped}\includegraphics[angle=-90]{camera}`
  expect(await corners(await open(source, files))).toEqual(['RGBK', 'BRKG', 'GGKK', 'BRKG'])
})

test('on a dark phone a wide figure fits, keeps its shape, and has paper behind its ink', async () => {
  const files = {'ink.pdf': pdf(['0 50 100 50 re f']), 'part.svg': svg.replace(/<rect x="100".*/, '</svg>')}
  const source = tex`\includegraphics[width=30cm]{ink}\par\includegraphics[height=20cm]{part.svg}`
  const page = await open(source, files, {viewport: {width: 360, height: 700}, colorScheme: 'dark'})
  expect(await corners(page)).toEqual(['KWWW', 'RWWW'])
  const boxes = await page.evaluate(() => [...document.images].map((image) => image.getBoundingClientRect().toJSON()))
  for (const {right, width, height} of boxes) expect([right <= 360, Math.round(width / height)]).toEqual([true, 2])
})

test('a part of the line is the same in a table, in a part of a figure and in a wrapped figure', async () => {
  const image = (keys = '') => String.raw`\includegraphics[width=.3\linewidth${keys}]{q}`
  const source = String.raw`\usepackage{subfig}\begin{tabular}{cc}${image()}&${image()}\end{tabular}
    \begin{figure}\subfloat[a]{${image()}}\subfloat[b]{${image(',angle=180')}}\caption{c}\end{figure}
    \begin{wrapfigure}{r}{.3\textwidth}\includegraphics[width=\linewidth]{q}\end{wrapfigure}`
  const page = await open(source, {'q.pdf': pdf()})
  const parts = await page.evaluate(() =>
    [...document.images].map(({width}) => width / document.querySelector('main').clientWidth),
  )
  expect(parts).toEqual(Array(5).fill(expect.closeTo(0.3, 1)))
})

test('an image in a line stands on the baseline, at the size of the text', async () => {
  const page = await open(tex`a \includegraphics[height=10pt]{q} b`, {'q.pdf': pdf()})
  const [drop, ems] = await page.evaluate(() => {
    const [image] = document.images
    const mark = document.createElement('span')
    mark.style.display = 'inline-block'
    image.after(mark)
    const {bottom, height} = image.getBoundingClientRect()
    return [bottom - mark.getBoundingClientRect().bottom, height / Number.parseFloat(getComputedStyle(image).fontSize)]
  })
  expect(drop).toBeCloseTo(0)
  expect(ems).toBeCloseTo(1, 1)
})
