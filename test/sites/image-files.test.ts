import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {VFile} from 'vfile'
import {afterAll, expect, test} from 'vitest'
import {imagesToFiles} from '../../src/sites/image-files.js'

const folder = mkdtempSync(join(tmpdir(), 'image-files-'))
afterAll(() => rmSync(folder, {recursive: true}))
mkdirSync(join(folder, 'doc'))
for (const name of ['doc/Snö owl.png', 'doc/plot.eps', 'outside.png']) writeFileSync(join(folder, name), name)

const run = (tree, url = ({name}) => `/i/${name}`) =>
  imagesToFiles(tree, new VFile({path: join(folder, 'doc/main.tex')}), {url})
const image = (url) => ({type: 'image', url})

test('local images and drawn pictures become files, each once', () => {
  const drawn = {type: 'diagram', image: image(`data:image/svg+xml;base64,${btoa('<svg/>')}`)}
  const children = [image('Snö owl.png'), image('./Sn%C3%B6%20owl.png'), drawn, image('data:image/svg+xml,%3Csvg/%3E')]
  const files = run({type: 'root', children})
  expect(files.map(({type, bytes}) => [type, String(bytes)])).toEqual([
    ['image/png', 'doc/Snö owl.png'],
    ['image/svg+xml', '<svg/>'],
  ])
  expect(files[0].name).toMatch(/^Sno-owl-[\da-f]{12}\.png$/)
  expect([children[1].url, drawn.image.url]).toEqual(files.map(({name}) => `/i/${name}`))
})

test('a link that stands for an image gets its file, and no other link does', () => {
  const children = [
    {type: 'link', url: 'plot.eps', image: image('plot.eps')},
    {type: 'link', url: 'plot.eps'},
  ]
  const [plot] = run({type: 'root', children})
  expect(children.map(({url}) => url)).toEqual([`/i/${plot.name}`, 'plot.eps'])
})

test('what is remote, missing or outside the root stays as it is', () => {
  const urls = ['https://example.org/a.png', 'gone.png', '../outside.png', 'data:text/html,a']
  const children = urls.map(image)
  expect([run({type: 'root', children}), children.map(({url}) => url)]).toEqual([[], urls])
})

test('a file with no address is left alone', () => {
  const node = image('Snö owl.png')
  expect([run(node, () => undefined), node.url]).toEqual([[], 'Snö owl.png'])
})
