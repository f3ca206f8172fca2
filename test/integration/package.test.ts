// Installs the package as a user would. This needs the npm registry.
import {cpSync, mkdtempSync, readdirSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {folderWith} from '../cli/run.js'
import {fencesOf, recipesOf, runRecipes} from './recipes.js'
import {PROJECT, sh} from './shell.js'

const work = mkdtempSync(join(tmpdir(), 'xparse-package-'))
const INSTALL = 'npm install --no-audit --no-fund'
let tarball = ''

beforeAll(() => {
  // From a copy, since packing builds anew and other tests are using dist/.
  sh(
    `git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -T - -c | tar -x -C '${work}'`,
    PROJECT,
  )
  sh('git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm test', work)
  sh(`ln -s '${PROJECT}/node_modules' . && npm pack`, work)
  tarball = join(work, String(readdirSync(work).find((name) => name.endsWith('.tgz'))))
})
afterAll(() => rmSync(work, {recursive: true, force: true}))

test('publint is clean', () => {
  expect(sh(`publint run --strict '${tarball}'`, PROJECT)).toContain('All good')
})

const USE_TYPES = `
import {unified} from 'unified'
import {type Environment, latexParse, latexRehype} from 'unified-xparse'
import {latexLoader} from 'unified-xparse/astro'
import eleventy from 'unified-xparse/eleventy'

const name = (node: Environment): string => node.name
const processor = unified().use(latexParse).use(latexRehype, {
  environments: {note: (node, state) => [{type: 'text', value: name(node)}, ...state.all(node)]},
})
export const version: number = processor.parse('a').version
// @ts-expect-error There is no such node type.
unified().use(latexRehype, {handlers: {nosuch: () => []}})
export const plugins = [latexLoader({base: 'notes'}), eleventy]
`

test.each([
  ['a tarball', () => tarball],
  ['a git URL', () => `git+file://${work}`],
])('installed from %s, the executables, the README and the types work', (_, source) => {
  const folder = folderWith({
    'package.json': '{"type": "module"}',
    'a.tex': String.raw`\NewDocumentCommand\hi{m}{Hi #1}\hi{you} $x$`,
    'use.ts': USE_TYPES,
  })
  sh(`${INSTALL} '${source()}' unified rehype-stringify rehype-katex hastscript`, folder.path())
  expect(sh('unified-xparse a.tex', folder.path())).toMatch(/<p>Hi you <math/)
  expect(sh('pandoc a.tex -f markdown-latex_macros --filter pandoc-xparse -t plain', folder.path())).toContain('Hi you')
  sh(`'${PROJECT}/node_modules/.bin/tsc' --noEmit --strict --module nodenext --target es2023 use.ts`, folder.path())
  runRecipes(recipesOf('README.md'), folder)
})

test('the tutorial works in an empty folder, with its own lines for installing', () => {
  const folder = folderWith()
  const [install] = fencesOf('docs/start.md')
  sh(install.code.replace('path/to/clone', `'${work}'`), folder.path())
  runRecipes(recipesOf('docs/start.md'), folder)
  expect(folder.read('site/composition.html')).toMatch(/<img [^>]*class="diagram/)
  expect(folder.read('site/inverses.html')).toContain('<details class="hint">')
})

describe('the example sites build', () => {
  function build(name) {
    const folder = folderWith()
    cpSync(join(PROJECT, 'docs/examples', name), folder.path(), {
      recursive: true,
      filter: (path) => !path.endsWith('node_modules'),
    })
    sh(`npm pkg set 'dependencies.unified-xparse=file:${tarball}' && ${INSTALL} && npm run build`, folder.path())
    return folder
  }

  test('Eleventy', () => {
    const site = build('eleventy')
    expect(site.list('_site')).toEqual([
      'index.html',
      'math-font/LICENSE.txt',
      'math-font/index.css',
      'math-font/stix-two-math.woff2',
      'notes/sets/index.html',
      'style.css',
    ])
    expect(site.read('_site/index.html')).toContain('<a href="/notes/sets/">Small sets</a>')
    expect(site.read('_site/notes/sets/index.html')).toMatch(/<title>Small sets<.*<math.*class="env-remark"/s)
    expect(site.read('_site/notes/sets/index.html')).not.toContain('tags:')
  })

  test('Astro', () => {
    const site = build('astro')
    expect(site.list('dist')).toContainEqual(expect.stringMatching(/stix-two-math.*\.woff2$/))
    expect(site.read('dist/index.html')).toContain('<a href="/distances/">Distances</a>')
    expect(site.read('dist/distances/index.html')).toMatch(/<nav><a href="#[^"]+">Detours<.*class="env-claim".*<math/s)
  })
})
