import {spawnSync} from 'node:child_process'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {readHeader} from '../../../src/figures/images/headers.js'
import {latexFigures} from '../../../src/figures/index.js'
import {latexParse} from '../../../src/index.js'
import {folderWith} from '../../cli/run.js'
import {convert, nodesOf, tex} from '../../helpers.js'
import {bytesOf, eps, jpg, pdf, png, QUARTERS_PAGE, svg} from './samples.js'

async function show(source, files, options = {}) {
  const file = new VFile({value: source, path: '/doc/main.tex'})
  const processor = unified()
    .use(latexParse, {readFile: (path) => files[path.slice('/doc/'.length)]})
    .use(latexFigures, {cache: false, ...options})
  const tree = await processor.run(processor.parse(file), file)
  const images = nodesOf(tree, 'image')
  return {images, image: images[0], links: nodesOf(tree, 'link'), said: file.messages.map(({reason}) => reason)}
}

const headerOf = ({url}, files = {}) => readHeader(url.startsWith('data:') ? bytesOf(url) : Buffer.from(files[url]))

// The width and the total height of pdfLaTeX's box, in points (TeX Live 2022).
const BOXES = [
  [tex`\includegraphics{q}`, 200.75, 100.37],
  [tex`\includegraphics[scale=.3]{q}`, 60.23, 30.11],
  [tex`\includegraphics[width=2cm,angle=90]{q}`, 28.45, 56.91],
  [tex`\includegraphics[angle=90,width=2cm]{q}`, 56.91, 113.81],
  [tex`\includegraphics[angle=-90,origin=c,height=2cm]{q}`, 37.94, 75.88],
  [tex`\includegraphics[origin=c,angle=-90,totalheight=2cm]{q}`, 28.45, 56.9],
  [tex`\includegraphics[width=2cm,angle=30]{q}`, 63.51, 53.09],
  [tex`\includegraphics[angle=-30,height=2cm]{q}`, 146.66, 122.61],
  [tex`\includegraphics[trim=50 0 20 30,clip,width=2cm]{q}`, 56.91, 30.64],
  [tex`\includegraphics[trim={1cm 2mm 0 0},clip,scale=.5]{q}`, 86.15, 47.34],
  [tex`\includegraphics*[viewport=80 20 150 90]{q}`, 70.26, 70.26],
  [tex`\includegraphics[height=1cm]{q}`, 56.9, 28.45],
  [tex`\includegraphics[width=2cm,height=2cm]{q}`, 56.9, 56.91],
  [tex`\includegraphics[width=3cm,height=1cm,keepaspectratio]{q}`, 56.9, 28.45],
  [tex`\includegraphics[width=3cm,scale=.5]{q}`, 85.36, 42.68],
  [tex`\includegraphics[scale=.5,width=3cm]{q}`, 85.36, 42.68],
  [tex`\includegraphics[angle=90,width=3cm,scale=.5]{q}`, 85.37, 170.74],
  [tex`\includegraphics[width=3cm,angle=90,scale=.5]{q}`, 21.34, 42.68],
  [tex`\includegraphics[angle=90,trim=100 0 0 0,clip]{q}`, 100.37, 100.37],
  [tex`\scalebox{.5}[.25]{\includegraphics[width=4cm]{q}}`, 56.91, 14.23],
  [tex`\reflectbox{\includegraphics[width=2cm]{q}}`, 56.91, 28.45],
  [tex`\resizebox{!}{1cm}{\rotatebox{90}{\includegraphics{q}}}`, 14.23, 28.45],
  [tex`\adjustbox{max width=3cm}{\includegraphics{q}}`, 85.36, 42.68],
  [tex`\adjustbox{max width=30cm}{\includegraphics{q}}`, 200.75, 100.37],
  [tex`\adjincludegraphics[trim={.5\width} 0 0 0,clip]{q}`, 100.37, 100.37],
  [tex`\usepackage{graphicx}\setkeys{Gin}{width=1cm}\includegraphics{q}`, 28.45, 14.23],
]

describe.each([
  ['q.pdf', pdf()],
  ['q.png', png],
  ['q.jpg', jpg],
  ['q.svg', svg],
])('%s', (name, content) => {
  test.each(BOXES)('%s has the size that LaTeX gives it', async (source, width, height) => {
    const files = {[name]: content}
    const {image, said} = await show(source, files)
    const shape = headerOf(image, files)
    expect([said, image.placement, image.height]).toEqual([[], undefined, undefined])
    expect((10 * Number.parseFloat(image.width)) / width).toBeCloseTo(1, 2)
    expect(shape.height / shape.width / (height / width)).toBeCloseTo(1, 1.7)
  })
})

test('a part of the line stays a percentage when the picture is turned', async () => {
  const {image} = await show(tex`\includegraphics[width=.8\linewidth,angle=90]{q}`, {'q.png': png})
  expect(image.width).toBe('40%')
})

test('a PDF has pixels enough for a dense screen, and a huge one no more than that', async () => {
  const files = {'q.pdf': pdf(), 'huge.pdf': pdf(undefined, '/MediaBox [0 0 14400 14400]')}
  const {images} = await show(tex`\includegraphics[width=\linewidth]{q}\includegraphics{huge}`, files)
  const [line, huge] = images.map(({url}) => bytesOf(url).readUInt32BE(16))
  expect(line).toBeGreaterThan(2 * 736)
  expect(huge).toBeLessThanOrEqual(2000)
})

test('what is trimmed and not clipped still shows, unless it is blank', async () => {
  const files = {'full.pdf': pdf(), 'margins.pdf': pdf(['60 10 80 80 re f'])}
  const {images} = await show(
    tex`\includegraphics[trim=50 0 50 0]{full}\includegraphics[trim=50 0 50 0]{margins}`,
    files,
  )
  expect(images.map(({width}) => Math.round(Number.parseFloat(width)))).toEqual([20, 10])
})

test('a PDF in a formula is shown', async () => {
  const {images, said} = await show(tex`\[a = \vcenter{\hbox{\includegraphics{q}}} + \includegraphics{q}\]`, {
    'q.pdf': pdf(),
  })
  expect([images.length, said]).toEqual([2, []])
})

test('pdfpages shows the pages that it names', async () => {
  const files = {'q.pdf': pdf([QUARTERS_PAGE, '', '0 0 9 9 re f'])}
  const {images, said} = await show(
    tex`\includepdf[pages={3,1-2}]{q}\includegraphics[page=3,width=\linewidth]{q}`,
    files,
  )
  const urls = images.map(({url}) => url)
  expect([said, new Set(urls).size, urls[3] === urls[0]]).toEqual([[], 3, true])
})

test('a twin is shown at the size of the file that LaTeX takes', async () => {
  const files = {'q.eps': eps.replace('200 100', '400 200'), 'q.png': png}
  const {image, said} = await show(tex`\includegraphics[scale=.5]{q.eps}`, files)
  expect([image.url, image.width, said]).toEqual(['q.png', '20.075em', []])
})

test.each([
  ['{a}', {'a.pdf': '%PDF-1.4 and no more'}, 'a.pdf is linked, not shown: it is damaged'],
  ['{a}', {'a.pdf': ''}, 'a.pdf is linked, not shown: it is damaged'],
  ['[page=7]{a}', {'a.pdf': pdf()}, 'a.pdf is linked, not shown: it has no page 7, only 1'],
  ['[trim=150 0 150 0]{a}', {'a.pdf': pdf()}, 'a.pdf is linked, not shown: its trim leaves nothing of it'],
  ['{a}', {'a.eps': eps}, expect.stringMatching(/^a.eps is linked, not shown: it is PostScript.*--draw/)],
])('\\includegraphics%s stays a link, with a warning', async (call, files, reason) => {
  const {links, said} = await show(`\\includegraphics${call}`, files)
  expect([links.map(({url}) => url), said]).toEqual([Object.keys(files), [reason]])
})

test('a PDF that takes too long is a warning', async () => {
  const slow = pdf(['0 0 m 200 100 l 0 100 l 200 0 l B*\n'.repeat(100_000)])
  const {said} = await show(tex`\includegraphics{a}`, {'a.pdf': slow}, {limits: {pictureTime: 300}})
  expect(said).toEqual([expect.stringContaining('a.pdf is linked, not shown: it takes more than')])
})

test('a filled cache needs no time to draw', async () => {
  const [cache, files] = [folderWith().path(), {'q.pdf': pdf()}]
  const first = await show(tex`\includegraphics{q}`, files, {cache})
  const second = await show(tex`\includegraphics{q}`, files, {cache, limits: {pictureTime: 1}})
  expect([second.said, second.image.url]).toEqual([[], first.image.url])
})

test.skipIf(spawnSync('gs', ['--version']).error)('Ghostscript converts EPS when a TeX is asked to draw', async () => {
  const files = {'q.eps': eps, 'bad.eps': '%!PS\nnonsense'}
  const {image, said} = await show(tex`\includegraphics{q}\includegraphics{bad}`, files, {draw: 'pdflatex'})
  expect([image.width, headerOf(image).type]).toEqual(['20.075em', 'image/png'])
  expect(said).toEqual([expect.stringMatching(/^bad.eps is linked.*Ghostscript failed.*nonsense/)])
})

test('without latexFigures, a picture that is not as in LaTeX gets a warning', () => {
  const files = {'q.png': png}
  expect(convert(tex`\includegraphics[angle=90]{q}`, {files}).messages[0].reason).toMatch(/not scaled.*latexFigures/)
  expect(convert(tex`\includegraphics[width=1cm]{q}`, {files}).messages).toEqual([])
})

test("a PNG's resolution gives its natural size", () => {
  const resolution = Buffer.from('000000097048597300001625000016250100000000', 'hex')
  const {width} = readHeader(Buffer.concat([png.subarray(0, 33), resolution, png.subarray(33)]))
  expect(width).toBeCloseTo(100.375)
})

describe('a \\resizebox round several images', () => {
  const widths = async (content) => {
    const {images, said} = await show(tex`\resizebox{.8\textwidth}{!}{${content}}`, {'q.pdf': pdf()})
    expect(said).toEqual([])
    return images.map(({width}) => width.replace(/\.\d+/, ''))
  }
  const [big, small] = [tex`\includegraphics[height=3cm]{q}`, tex`\includegraphics[height=1cm]{q}`]

  test('shares its width among those of a line', async () => {
    expect(await widths(`${big} ${small}`)).toEqual(['59%', '19%'])
  })

  test('fits the widest row of a table', async () => {
    const table = tex`\begin{tabular}{ll}${small}&${small}\\a&b\\${small}\end{tabular}`
    expect(await widths(table)).toEqual(['13em', '13em', '13em'])
  })
})
