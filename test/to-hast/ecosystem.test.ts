import {readdirSync, readFileSync} from 'node:fs'
import rehypeShiki from '@shikijs/rehype'
import {fromHtml} from 'hast-util-from-html'
import rehypeKatex from 'rehype-katex'
import rehypeMathjax from 'rehype-mathjax'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {latexParse, latexRehype} from '../../src/index.js'

const sample = readFileSync('fixtures/sample.tex', 'utf8')
const base = unified().use(latexParse).use(latexRehype).use(rehypeStringify)
const withPlugin = (plugin, options?) => base().use(plugin, options)

describe('rehype plugins run on the sample', {timeout: 60_000}, () => {
  test('rehype-katex', async () => {
    const file = await withPlugin(rehypeKatex).process(sample)
    expect(file.messages).toMatchObject([{ruleId: 'undrawn-diagram'}])
    expect(String(file)).toMatch(/id="eq:matrix".*class="katex-display"/s)
    expect(String(file)).not.toContain('language-math')
  })

  test('rehype-mathjax', async () => {
    const html = String(await withPlugin(rehypeMathjax).process(sample))
    expect(html).toContain('<mjx-container')
    expect(html).not.toMatch(/language-math|data-mjx-error|fill="red"/)
  })

  test('rehype-mathjax gets no script address', async () => {
    const html = String(await withPlugin(rehypeMathjax).process(String.raw`$\href{javascript:alert(1)}{x}$`))
    expect(html).toContain('<mjx-container')
    expect(html).not.toMatch(/href="javascript/)
  })

  test('Shiki', async () => {
    const html = String(await withPlugin(rehypeShiki, {theme: 'min-light', langs: ['python']}).process(sample))
    expect(html).toMatch(/<pre class="shiki[^>]*><code>.*?>def</)
  })

  test('rehype-sanitize keeps all the text, and the math for a later plugin', async () => {
    const textOf = (file) => String(file).replace(/<[^>]*>/g, '')
    const clean = await withPlugin(rehypeSanitize).process(sample)
    expect(textOf(clean)).toBe(textOf(await base().process(sample)))
    expect(String(clean)).toContain('<code class="language-math">')
  })
})

describe('a browser finds the same tree in our HTML', {timeout: 120_000}, () => {
  const shape = (node) => (node.type === 'text' ? node.value : [node.tagName, ...node.children.map(shape)])
  const processor = base()

  test.each(readdirSync('fixtures/conformance').filter((name) => name.endsWith('.jsonl')))('%s', (name) => {
    for (const line of readFileSync(`fixtures/conformance/${name}`, 'utf8').trim().split('\n')) {
      const {id, tex} = JSON.parse(line)
      const tree = processor.runSync(processor.parse(tex))
      expect(shape(fromHtml(processor.stringify(tree), {fragment: true})), id).toEqual(shape(tree))
    }
  })
})

test('every link in the sample has one target, and every element a position', () => {
  const processor = base()
  const ids = []
  const targets = []
  visit(processor.runSync(processor.parse(sample)), 'element', ({properties: {id, href, className}, position}) => {
    if (id) ids.push(id)
    if (href) targets.push(href.slice(1))
    if (className?.[0] !== 'footnotes') expect(position).toBeDefined()
  })
  expect(targets.length).toBeGreaterThan(8)
  for (const target of targets) expect(ids.filter((id) => id === target)).toEqual([target])
})
