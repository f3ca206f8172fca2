import {readdirSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test, vi} from 'vitest'
import {latexFigures} from '../../src/figures/index.js'
import {latexRehype} from '../../src/index.js'
import {catalogue} from '../../src/packages/index.js'
import {Converter} from '../../src/plugins/converter.js'
import {
  commonClasses,
  commonPackages,
  commonProviders,
  LazyCatalogue,
  NotLoaded,
} from '../../src/plugins/lazy/catalogue.js'
import {latexParse as lazyParse} from '../../src/plugins/lazy/index.js'
import {parseFile} from '../../src/plugins/runs.js'
import {PNG} from '../cli/run.js'
import {article, html, readCases, tex} from '../helpers.js'

const ORDINARY = article(
  tex`\usepackage[utf8]{inputenc}\usepackage[english]{babel}\usepackage{amsmath,amssymb,amsthm,mathtools}
  \usepackage{geometry,graphicx,xcolor,booktabs,enumitem,caption,hyperref,cleveref}\newcommand\R{\mathbb{R}}`,
  tex`\section{A}\label{a} See \cref{a} for $\R$.`,
)
const RARE = article(tex`\usepackage{xstring}`, tex`\StrLen{four}`)

test('the common packages answer as the whole catalogue does', () => {
  const differing = (common, whole) => [...common].filter(([name, value]) => whole.get(name) !== value)
  expect(differing(commonPackages, catalogue.packages)).toEqual([])
  expect(differing(commonClasses, catalogue.classes)).toEqual([])
  expect(differing(commonProviders(), catalogue.providers())).toEqual([])
  expect([...commonPackages.keys()].filter((name) => catalogue.conferenceStyle(name))).toEqual([])
})

test('each recorded case gives the same tree and messages, or else asks for the whole catalogue', () => {
  const names = readdirSync(new URL('../../fixtures/recorded', import.meta.url)).filter((name) =>
    name.endsWith('.jsonl'),
  )
  function outcome(source, packages) {
    const file = new VFile(source)
    return JSON.stringify([parseFile(new Converter(packages), file), file.messages.map(String)])
  }
  const asked = names
    .flatMap((name) => readCases(`recorded/${name}`))
    .map(({tex: source}) => {
      try {
        expect(outcome(source, new LazyCatalogue())).toBe(outcome(source, catalogue))
        return false
      } catch (error) {
        if (error instanceof NotLoaded) return true
        throw error
      }
    })
  expect(new Set(asked)).toEqual(new Set([true, false]))
})

test('latexFigures reads files as the lazy parser does', async () => {
  const readFile = (path) => (path === 'dot.png' ? PNG : undefined)
  const processor = unified()
    .use(lazyParse, {readFile})
    .use(latexFigures, {cache: false})
    .use(latexRehype)
    .use(rehypeStringify)
  const file = await processor.process(tex`\includegraphics[angle=90]{dot.png}`)
  expect([file.messages, String(file)]).toEqual([[], expect.stringContaining('src="data:image/')])
})

async function freshProcessor(options?) {
  vi.resetModules()
  const {latexParse} = await import('../../src/plugins/lazy/index.js')
  return unified().use(latexParse, options).use(latexRehype).use(rehypeStringify)
}

test('an ordinary article needs no waiting, and a rare package needs it once', async () => {
  const processor = await freshProcessor()
  expect(String(processor.processSync(ORDINARY))).toBe(html(ORDINARY))
  const early = new VFile(RARE)
  const empty = processor.parse(early)
  expect([empty.children, early.messages]).toMatchObject([[], [{ruleId: 'not-loaded', fatal: true}]])
  expect(processor.stringify(await processor.run(empty))).toBe('<p>4</p>')
  expect(early.messages).toEqual([])
  expect(String(processor.processSync(RARE))).toBe('<p>4</p>')
})

test('a preamble may need a rare package, and a message comes once', async () => {
  const processor = await freshProcessor({preamble: tex`\usepackage{xstring}`})
  const file = await processor.process(tex`\nosuch \StrLen{four}`)
  expect([String(file), file.messages.map(({ruleId}) => ruleId)]).toEqual(['<p>4</p>', ['unknown-command']])
})
