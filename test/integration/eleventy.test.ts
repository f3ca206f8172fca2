import {expect, test} from 'vitest'
import {PNG} from '../cli/run.js'
import {project} from './project.js'
import {background, sh} from './shell.js'
import {BOOK, CHAPTER, crawl, FIGURES, PATIENCE} from './site-files.js'

const tex = String.raw

const siteWith = (files, options = '{}', more = '') =>
  project({
    'eleventy.config.js': `
      import {HtmlBasePlugin} from '@11ty/eleventy'
      import latex from 'unified-xparse/eleventy'
      export default function (config) {
        config.setInputDirectory('site')
        config.addGlobalData('layout', 'page.njk')
        config.addPlugin(latex, ${options})
        ${more}
      }`,
    'site/_includes/page.njk': '<title>{{ title }}</title>{{ note }}{{ content | safe }}',
    ...files,
  })

test('permalinks, titles, computed data, preprocessors and virtual templates work as for Markdown', () => {
  const site = siteWith(
    {
      'site/posts/posts.json': '{"permalink": "/blog/{{ title | slugify }}/", "title": "Of the folder"}',
      'site/posts/a.tex': tex`---
seo:
  title: Nested
eleventyComputed:
  note: "Note on {{ title }}."
---
\title{On $L^2$ spaces}\maketitle NAME`,
      'site/posts/b.tex': `---json\n{"title": "Own"}\n---\n${tex`\title{Hidden} b`}`,
      'site/posts/c.tex': `---js\n{seo: {title: 'x'}, permalink: (data) => data.page.fileSlug + '.html'}\n---\n${tex`\title{C}`}`,
      'site/posts/draft.tex': `---\ndraft: true\n---\n${tex`\input{nosuch}\includegraphics{dot.png}`}`,
      'site/posts/dot.png': PNG,
    },
    '{failOnWarning: true}',
    tex`config.addPreprocessor('own', '*', (data, text) => !data.draft && text.replace('NAME', '\\emph{Ann}'))
      config.addTemplate('virtual.tex', '\\title{V}\\textbf{text}')`,
  )
  sh('eleventy', site.path())
  expect(site.list('_site')).toEqual([
    'blog/on-l-spaces/index.html',
    'blog/own/index.html',
    'c.html',
    'virtual/index.html',
  ])
  expect(site.read('_site/blog/on-l-spaces/index.html')).toMatch(
    /^<title>On L² spaces<\/title>Note on On L² spaces\..*<em>Ann/s,
  )
  expect(site.read('_site/blog/own/index.html')).toBe('<title>Own</title><p>b</p>')
  expect(site.read('_site/c.html')).toContain('<title>C</title>')
  expect(site.read('_site/virtual/index.html')).toContain('<title>V</title><p><strong>text')
})

test.each([
  ['alone', ''],
  ['with the HTML base plugin', 'config.addPlugin(HtmlBasePlugin)'],
])('a book is split and its images are served under a path prefix, %s', (_, more) => {
  const site = siteWith(
    {
      'site/rivers.tex': BOOK,
      'site/deltas.tex': CHAPTER,
      'site/dot.png': PNG,
      'site/moved.tex': `---\npermalink: "/old/{{ page.fileSlug }}.html"\n---\n${BOOK}`,
      'site/short.tex': 'One page.',
    },
    `{split: 'chapter', failOnWarning: true, ${FIGURES}}`,
    more,
  )
  sh('eleventy --pathprefix /docs/', site.path())
  expect(site.list('_site')).toEqual([
    expect.stringMatching(/^latex-images\/dot-\w{12}\.png$/),
    expect.stringMatching(/^latex-images\/figure-\w{12}\.svg$/),
    'old/moved.html',
    'old/moved/deltas.html',
    'old/moved/springs.html',
    'rivers/deltas/index.html',
    'rivers/index.html',
    'rivers/springs/index.html',
    'short/index.html',
  ])
  expect(site.read('_site/rivers/index.html')).toContain('<title>Rivers<')
  expect(site.read('_site/rivers/springs/index.html')).toMatch(
    /<title>Springs<.*"\/docs\/rivers\/deltas\/#deltas".*A note/s,
  )
  expect(crawl(site, '_site', '/docs/')).toBeGreaterThan(10)
})

test('an error is printed with its line, and fails the build on request', () => {
  const files = {'site/a.tex': `---\na: b\n---\n${tex`\input{nosuch}`}`}
  expect(sh('eleventy 2>&1', siteWith(files).path())).toContain('site/a.tex:4:1: error')
  expect(() => sh('eleventy', siteWith(files, '{failOnError: true}').path())).toThrow('site/a.tex:4:1: error')
})

test('an incremental watch follows a chapter and the preamble', async () => {
  const site = siteWith(
    {'site/a.tex': tex`\x\input{_includes/part}`, 'site/_includes/part.tex': 'one', 'macros.tex': tex`\def\x{A}`},
    "{preambleFile: 'macros.tex'}",
  )
  const printed = background('eleventy', ['--watch', '--incremental'], site.path())
  const page = () => site.read('_site/a/index.html')
  // Eleventy says "Watching" before its watcher is ready, so a save is repeated until it is seen.
  const showsAfterSaving = (name, content, text) => {
    const save = () => {
      const shown = page()
      if (!shown.includes(text)) site.write(name, content)
      return shown
    }
    return expect.poll(save, {...PATIENCE, interval: 2000}).toContain(text)
  }
  await expect.poll(printed, PATIENCE).toContain('Watching')
  expect(page()).toContain('Aone')
  await showsAfterSaving('site/_includes/part.tex', 'two', 'Atwo')
  await showsAfterSaving('macros.tex', tex`\def\x{B}`, 'Btwo')
})
