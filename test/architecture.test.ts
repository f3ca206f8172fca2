// The rules of docs/architecture.md that a reader of one file cannot see.
import {readdirSync, readFileSync} from 'node:fs'
import {posix} from 'node:path'
import {expect, test} from 'vitest'
import {catalogue} from '../src/packages/index.js'

const SOURCE = new URL('../src/', import.meta.url)
const files = readdirSync(SOURCE, {recursive: true})
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({name, code: readFileSync(new URL(name, SOURCE), 'utf8')}))

const importsOf = ({name, code}) =>
  [...code.matchAll(/(?:from |import\()'(\.[^']*)\.js'/g)].map(
    ([, path]) => `${posix.join(posix.dirname(name), path)}.ts`,
  )

/** Each may import only those before it. */
const LAYERS = `tex xparse expl3 tree latex/runtime latex/text latex/hooks latex/structure latex/citations latex/tables
  latex/math latex/low-level latex/display latex packages to-hast to-mdast to-pandoc markdown plugins figures book sites
  cli index.ts`.split(/\s+/)

const layerOf = (name) => LAYERS.findIndex((folder) => `${name}/`.startsWith(`${folder}/`))

test('imports run one way between folders', () => {
  expect(files.filter(({name}) => layerOf(name) < 0)).toEqual([])
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => layerOf(target) > layerOf(file.name))
      .map((target) => `${file.name} imports ${target}`),
  )
  expect(upward).toEqual([])
})

test('no files of latex/runtime import one another in a circle', () => {
  const left = new Map(
    files.filter(({name}) => name.startsWith('latex/runtime/')).map((file) => [file.name, importsOf(file)]),
  )
  for (let size = 0; size !== left.size; ) {
    size = left.size
    for (const [name, targets] of left) if (!targets.some((target) => left.has(target))) left.delete(name)
  }
  expect([...left.keys()]).toEqual([])
})

test('only tex/ knows how a token is packed', () => {
  const shifting = files.filter(({name, code}) => !name.startsWith('tex/') && /(?:>>|<<) 21\b/.test(code))
  expect(shifting.map(({name}) => name)).toEqual([])
})

test('latex/ asks for no package by name', () => {
  const asked = files
    .filter(({name}) => name.startsWith('latex/'))
    .flatMap(({code}) => [...code.matchAll(/\b(?:isLoaded|load)\(doc, '([\w-]+)'|ver@([\w-]+)\.sty/g)])
  expect(asked.map(([, name, file]) => name ?? file).filter((name) => catalogue.packages.has(name))).toEqual([])
})
