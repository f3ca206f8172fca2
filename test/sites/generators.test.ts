// What needs no real generator to see. test/integration builds sites with Astro and Eleventy themselves.
import {pathToFileURL} from 'node:url'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {createLoader} from '../../src/sites/astro-loader.js'
import {pagePermalink} from '../../src/sites/eleventy-strings.js'
import {setsTitle, takeFrontMatter} from '../../src/sites/front-matter.js'
import {folderWith, PNG} from '../cli/run.js'
import {tex} from '../helpers.js'

async function load(files, options = {}, config = {}) {
  const root = pathToFileURL(`${folderWith(files).path()}/`)
  const entries = new Map()
  const warnings = []
  await createLoader({base: 'notes', ...options}).load({
    collection: 'notes',
    config: {root, publicDir: new URL('public/', root), ...config},
    logger: {warn: (text) => warnings.push(text), error: (text) => warnings.push(text)},
    parseData: async ({data}) => data,
    store: {
      keys: () => [...entries.keys()],
      delete: (id) => entries.delete(id),
      set: (entry) => entries.set(entry.id, entry),
    },
  })
  return {warnings, html: (id) => entries.get(id).rendered.html}
}

describe("Astro's loader", () => {
  test('names a mistyped base', async () => {
    const message = /option base .*notes, which is not a folder; give the folder/
    expect((await load({'note/a.tex': ''})).warnings).toEqual([expect.stringMatching(message)])
    await expect(load({}, {failOnError: true})).rejects.toThrow(message)
    expect((await load({'notes/a.md': ''})).warnings).toEqual([expect.stringContaining('holds no .tex file')])
  })

  test.each([
    [{'notes/a.tex': ''}, {base: undefined}, /needs the option base/],
    [{'notes/a.tex': ''}, {split: true}, /split takes one of chapter, section/],
    [{'notes/a.tex': ''}, {images: 'copy'}, /images takes one of files, embed, keep/],
    [{'notes/a.tex': '', 'notes/b.tex': '---\nslug: a\n---\n'}, {}, /a\.tex and notes\/b\.tex both have the id "a"/],
    [{'notes/a.tex': '---\na: 1\na: 2\n---\n'}, {}, /a\.tex" \(3:1\)/],
    [{'notes/a.tex': '---\n- a\n---\n'}, {}, /a\.tex: the front matter must be/],
  ])('refuses %o with %o', (files, options, message) => expect(load(files, options)).rejects.toThrow(message))

  test.each([
    [undefined, /src="\/latex-images\/notes\/dot-\w+\.png"/],
    ['embed', /src="data:image\/png/],
    ['keep', /src="dot\.png"/],
  ])('gives images as %s', async (images, address) => {
    const {html} = await load({'notes/a.tex': tex`\includegraphics{dot.png}`, 'notes/dot.png': PNG}, {images})
    expect(html('a')).toMatch(address)
  })

  test.each([
    [{}, ['x/#x', '../#top', '../y/#y']],
    [{trailingSlash: 'never'}, ['a/x#x', '../a#top', 'y#y']],
    [{build: {format: 'file'}}, ['a/x.html#x', '../a.html#top', 'y.html#y']],
  ])('links the pages of a book under %o', async (config, links) => {
    const source = tex`\label{top}\ref{x}\section{X}\label{x}\hyperref[top]{t}\ref{y}\section{Y}\label{y}`
    const {html} = await load({'notes/a.tex': source}, {split: () => 'section'}, config)
    expect([...(html('a') + html('a/x')).matchAll(/href="(.*?)"/g)].map(([, href]) => href)).toEqual(links)
  })
})

test('an argument that only a handler shows has its links, images and figures made like any other', async () => {
  const source = tex`\usepackage{graphicx,tikz}\newcommand\x[1]{}\newcommand\side{2}
    \x{\ref{y}\includegraphics[angle=90]{dot.png}\tikz\draw (0,0) -- (\side,1);}\section{Y}\label{y}`
  const latexRehype = {commands: {x: (node, state) => state.argument(node, 0)}}
  const options = {latexRehype, split: 'section', latexFigures: {cache: false}}
  const {html, warnings} = await load({'notes/a.tex': source, 'notes/dot.png': PNG}, options)
  expect(warnings).toEqual([])
  expect(html('a').match(/(?<= (?:href|src)=").*?(?=")/g)).toEqual([
    'y/#y',
    expect.stringMatching(/^\/latex-images\/notes\/[\w-]+\.\w+$/),
    expect.stringMatching(/^\/latex-images\/notes\/figure-\w+\.svg$/),
  ])
})

describe('front matter', () => {
  test.each([
    ['---\r\na: 1\r\n---\r\nText', '%\n%\n%\nText', 'Text'],
    ['---\n---', '%\n%', ''],
    ['--- said Ann.\n---\n', '--- said Ann.\n---\n', '--- said Ann.\n---\n'],
  ])('%j becomes comments', (value, rest, body) => {
    const file = new VFile(value)
    expect([takeFrontMatter(file).body, String(file)]).toEqual([body, rest])
  })

  test.each([
    ['', 'title: a', true],
    ['', '  a: 1\n  "title": a', true],
    ['', 'seo:\n  title: a\ntitle-short: b', false],
    ['json', '{"a": "}", "title": "a"}', true],
    ['json', '{"seo": {"title": "a"}}', false],
    ['js', 'const title = "a"', true],
    ['js', 'const seo = {title: "a"}', false],
    ['toml', '[seo]\ntitle = "a"', false],
  ])('in %s %j sets a title: %s', (language, source, expected) => {
    expect(setsTitle({language, source, body: ''})).toBe(expected)
  })
})

test.each([
  ['/a/', '/a/x/'],
  ['/', '/x/'],
  ['a/index.html', 'a/x/'],
  ['/myindex.html', '/myindex/x.html'],
])("under Eleventy's permalink %s a page is at %s", (permalink, expected) => {
  expect(pagePermalink(permalink, 'x')).toBe(expected)
})
