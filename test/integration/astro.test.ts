import {rmSync} from 'node:fs'
import {expect, test} from 'vitest'
import {PNG} from '../cli/run.js'
import {project} from './project.js'
import {background, sh} from './shell.js'
import {BOOK, CHAPTER, crawl, FIGURES, PATIENCE} from './site-files.js'

const tex = String.raw

const POST = tex`---
title: Post
---
## Start \label{start}

\app says $$a=\R \label{e}$$ and \eqref{e}, under \ref{start}.
`

const contentConfig = (options) => `
  import {defineCollection, z} from 'astro:content'
  import {glob} from 'astro/loaders'
  import {latexLoader} from 'unified-xparse/astro'
  export const collections = {
    posts: defineCollection({loader: glob({base: 'src/posts', pattern: '*.{md,mdx}'})}),
    notes: defineCollection({
      loader: latexLoader({base: 'src/notes', split: 'chapter', failOnWarning: true, ${FIGURES}, ${options}}),
      schema: z.object({
        title: z.string(), date: z.date().optional(), tags: z.array(z.string()).default([]),
        draft: z.boolean().default(false), book: z.any(),
      }),
    }),
  }`

const route = (collection) => `---
import {getCollection, render} from 'astro:content'
export const getStaticPaths = async () =>
  (await getCollection('${collection}', ({data}) => !data.draft)).map((entry) => ({params: {id: entry.id}, props: {entry}}))
const {entry} = Astro.props
const {Content, headings} = await render(entry)
---
<title>{entry.data.title}</title>
<nav>{headings.map(({slug, text}) => <a href={'#' + slug}>{text}</a>)}</nav>
<Content />
<pre set:html={JSON.stringify({data: entry.data, body: entry.body}).replaceAll('<', '')} id="entry" />`

const newSite = () =>
  project({
    'astro.config.mjs': `
      import mdx from '@astrojs/mdx'
      import remarkMath from 'remark-math'
      import {latexMarkdown} from 'unified-xparse/astro'
      export default {
        base: '/docs',
        markdown: {remarkPlugins: [remarkMath], syntaxHighlight: false},
        integrations: [latexMarkdown({preambleFile: 'src/macros.tex', failOnError: true}), mdx()],
        devToolbar: {enabled: false},
      }`,
    'src/content.config.ts': contentConfig(''),
    'src/pages/notes/[...id].astro': route('notes'),
    'src/pages/posts/[...id].astro': route('posts'),
    'src/macros.tex': tex`\newcommand\R{\mathbf{R}}\input{names}`,
    'src/names.tex': tex`\newcommand\app{Solver}`,
    'src/posts/md.md': POST,
    'src/posts/mdx.mdx': `${POST}\n{1 + 1} is MDX.`,
    'src/notes/rivers.tex': BOOK,
    'src/notes/deltas.tex': CHAPTER,
    'src/notes/dot.png': PNG,
    'src/notes/a.tex': `---\nslug: first\ntags: [sets]\ndate: 2020-01-02\n---\n${tex`\title{A}\date{Spring}Text.`}`,
    'src/notes/b.tex': '---\ntitle: B\ndraft: true\n---\n',
  })

const entryOf = (site, id) => JSON.parse(/id="entry">(.*)<\/pre>/.exec(site.read(`dist/notes/${id}/index.html`))[1])

test('a site builds, builds anew when an input changes, and fails on an error each time', () => {
  const site = newSite()
  site.write('public/latex-images/notes/own.png', PNG)
  site.write('public/latex-images/notes/stale-0123456789ab.png', PNG)
  const build = () => sh('astro build 2>&1', site.path())
  const posts = () => ['md', 'mdx'].map((id) => site.read(`dist/posts/${id}/index.html`))
  build()
  expect(site.list('dist')).toEqual([
    expect.stringMatching(/^latex-images\/notes\/dot-\w{12}\.png$/),
    expect.stringMatching(/^latex-images\/notes\/figure-\w{12}\.svg$/),
    'latex-images/notes/own.png',
    'notes/first/index.html',
    'notes/rivers/deltas/index.html',
    'notes/rivers/index.html',
    'notes/rivers/springs/index.html',
    'posts/md/index.html',
    'posts/mdx/index.html',
  ])
  expect(crawl(site, 'dist', '/docs/')).toBeGreaterThan(10)
  expect(entryOf(site, 'first')).toEqual({
    data: {title: 'A', date: '2020-01-02T00:00:00.000Z', tags: ['sets'], draft: false},
    body: tex`\title{A}\date{Spring}Text.`,
  })
  expect(site.read('dist/notes/first/index.html')).toMatch(/<\/nav>\s*<p>Text\.<\/p>/)
  expect(entryOf(site, 'rivers/springs').data).toMatchObject({
    title: 'Springs',
    book: {title: 'Rivers', index: 1, pages: [{id: 'rivers'}, {number: '1'}, {id: 'rivers/deltas', title: 'Deltas'}]},
  })
  for (const post of posts())
    expect(post).toMatch(/Solver says.*mathbf.*tag.*href="#e">\(?1.*href="#start[^"]*">Start</s)
  expect(posts()[1]).toContain('2 is MDX')

  site.write('src/names.tex', tex`\newcommand\app{Prover\nosuch}`)
  expect(build()).toMatch(/md\.md:6:1: warning: .*nosuch.*mdx\.mdx:6:1: warning/s)
  for (const post of posts()) expect(post).toContain('Prover')

  site.write('src/posts/md.md', `${POST}\n${tex`\input{missing}`}`)
  for (const _ of [1, 2]) expect(build).toThrow(/md\.md:8:1: error: .*missing/)
})

test('the development server follows documents, definitions and its configuration', async () => {
  const site = newSite()
  const printed = background('astro', ['dev', '--host', '127.0.0.1'], site.path())
  await expect.poll(printed, PATIENCE).toMatch(/watching for file changes/)
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed())
  const get = async (path) => (await fetch(`${origin}/docs/${path}`)).text()
  const shows = (path, text) => expect.poll(() => get(path), PATIENCE).toContain(text)
  const [, image] = /src="\/docs\/(latex-images[^"]*)"/.exec(await get('notes/rivers/deltas/'))
  expect(await get(image)).toContain('PNG')
  await shows('posts/mdx/', 'Solver')

  site.write('src/names.tex', tex`\newcommand\app{Prover}`)
  await shows('posts/md/', 'Prover')
  await shows('posts/mdx/', 'Prover')
  site.write('src/content.config.ts', contentConfig("url: (id) => '/docs/notes/' + id"))
  await shows('notes/rivers/springs/', '"/docs/notes/rivers/deltas#deltas"')
  site.write('src/notes/deltas.tex', CHAPTER.replace('Silt', 'Mud'))
  await shows('notes/rivers/deltas/', 'Mud')
  rmSync(site.path('src/notes/a.tex'))
  await shows('notes/first/', '404')
})
