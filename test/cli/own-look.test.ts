import {expect, test} from 'vitest'
import {configOf} from '../../src/cli/config.js'
import {parseOptions} from '../../src/cli/options.js'
import {crawl} from '../book/crawl.mjs'
import {tex} from '../helpers.js'
import {keepRunning} from './book.js'
import {folderWith, PNG, run} from './run.js'

const FILES = {
  'a.tex': tex`\newcommand\key[1]{[#1]}\section{Keys} Press \key{Esc}.`,
  'look/site.css': '@import "more.css"; body{background:url(dot.png)} /* </style> */',
  'look/more.css': 'p{color:red}',
  'look/dot.png': PNG,
  'dot.png': PNG,
}

test('--css goes after our styles, with the files that it names', async () => {
  const folder = folderWith(FILES)
  const args = [folder.path('a.tex'), '--css', folder.path('look/site.css')]
  const own = (await run(args)).out.split('<style>')[2].split('</style>')[0]
  expect(own).toContain(`@import url("data:text/css;charset=utf-8;base64,${btoa('p{color:red}')}")`)
  expect(own).toContain(`url("data:image/png;base64,${PNG.toString('base64')}")} /* <\\/style> */`)
  await run([...args, '--split', 'section', '-o', folder.path('site')])
  expect(folder.read('site/keys.html')).toMatch(/style\.css.*custom\.css/s)
  expect(folder.read('site/assets/custom.css')).toContain('body{background')
  expect(await run([...args, '--css', 'lost.css'])).toMatchObject({status: 2, err: expect.stringContaining('lost.css')})
})

const config = (tagName) => `
  const element = (tagName, properties, children) => ({type: 'element', tagName, properties, children})
  export default {
    latexRehype: {commands: {key: (node, state) => element('${tagName}', {}, state.argument(node, 0))}},
    latexPlugins: [() => (tree) => { tree.meta.title = 'Mine' }],
    rehypePlugins: [() => (tree) => { tree.children.push(element('img', {src: 'dot.png', alt: ''}, [])) }],
  }`

test('--config gives handlers and plugins, and is read again when it changes', async () => {
  const folder = folderWith({...FILES, 'site.mjs': config('kbd')})
  const args = [
    folder.path('a.tex'),
    '--config',
    folder.path('site.mjs'),
    '--split',
    'section',
    '-o',
    folder.path('site'),
  ]
  const watcher = keepRunning([...args, '--watch'])
  await watcher.built()
  expect(folder.read('site/keys.html')).toMatch(/· Mine<.*<kbd>Esc<\/kbd>.*<img src="assets\/images\/dot-/s)
  expect(crawl(folder.path('site')).faults).toEqual([])
  await watcher.built(() => folder.write('site.mjs', 'export default {'))
  expect(watcher.result.err).toContain('site.mjs')
  await watcher.built(() => folder.write('site.mjs', config('samp')))
  expect(folder.read('site/keys.html')).toContain('<samp>Esc</samp>')
})

test('a module is loaded only when named, and a wrong one is refused', async () => {
  const folder = folderWith({...FILES, 'unified-xparse.config.mjs': 'export default {handlers: {}}'})
  expect((await run([folder.path('a.tex')])).status).toBe(0)
  expect(await run([folder.path('a.tex'), '--config', folder.path('unified-xparse.config.mjs')])).toMatchObject({
    status: 2,
    err: expect.stringMatching(/"handlers".*latexRehype/),
  })
})

test('--texmf still holds beside --config', async () => {
  const folder = folderWith({'site.mjs': 'export default {}'})
  const {latexParse} = await configOf(parseOptions(['--texmf', '--config', folder.path('site.mjs')]))
  expect(latexParse.texmf).toBe(true)
})
