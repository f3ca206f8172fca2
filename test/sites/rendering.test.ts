import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {withDeadline} from '../../src/sites/deadline.js'
import {createHtmlWriter} from '../../src/sites/pipeline.js'
import {stylesheet} from '../../src/sites/stylesheet.js'

// Nodes rather than LaTeX, so that the renderers get just this source.
const position = {start: {line: 3, column: 2}, end: {line: 3, column: 9}}
async function render(nodes, math?) {
  const file = new VFile()
  const children = nodes.map((node) => ({position, ...node}))
  const html = await createHtmlWriter({math}, () => false)({type: 'root', version: 1, meta: {}, children}, file)
  return {html, messages: file.messages}
}
const display = (value) => ({type: 'math', value})

describe('math', () => {
  test('each kind of output', async () => {
    expect((await render([{type: 'inlineMath', value: 'x'}])).html).toMatch(/^<math>.*<mi>x<\/mi>.*<\/math>$/)
    expect((await render([display('x')], 'katex')).html).toContain('<span class="katex-html"')
    expect((await render([display('x')], 'tex')).html).toContain('language-math')
  })

  test('scripts inside \\mathord stay scripts', async () => {
    const {html} = await render([display(String.raw`\mathord{P^2}\mathop{Q_1}x`)])
    expect(html).toContain('<mrow><msup><mi>P</mi>')
    expect(html).toMatch(/<mrow><mspace[^>]*><\/mspace><msub><mi>Q<\/mi><mn>1<\/mn><\/msub><mspace/)
  })

  test('punctuation stays on the line of its formula', async () => {
    const words = (value) => ({type: 'text', value})
    const {html} = await render([words('a ('), {type: 'inlineMath', value: 'x'}, words('), b')])
    expect(html).toMatch(/^a <span class="nobreak">\(<math>.*<\/math>\),<\/span> b$/)
  })

  test('KaTeX takes what Temml cannot, and prints nothing', async () => {
    expect(await render([display(String.raw`\message{a}x`)])).toEqual({
      html: expect.stringContaining('<mi>x</mi>'),
      messages: [],
    })
  })

  test.each(
    [
      String.raw`\nosuch <b>`,
      String.raw`\def\a#1{\a{#1#1}}\a x`,
      String.raw`\begin{alignat}{100000000}a\end{alignat}`,
      String.raw`\color{red;position:fixed}a`,
      String.raw`\colorbox{red" onclick="a}{a}`,
      `${'{'.repeat(50_000)}${'}'.repeat(50_000)}`,
    ].map((value) => [value.slice(0, 40), value]),
  )('%s shows its source, with one located warning', async (_, value) => {
    const {html, messages} = await render([display(value), display(value)])
    expect(html).toMatch(/^<pre class="math-error"><code/)
    expect(html).not.toContain('<b>')
    expect(messages).toMatchObject([{ruleId: 'math-error', line: 3, column: 2, fatal: false}])
  })

  test('an honest alignat renders', async () => {
    expect((await render([display(String.raw`\begin{alignat*}{2}a&b\end{alignat*}`)])).messages).toEqual([])
  })

  test.each(['mathml', 'katex'] as const)('the %s stylesheet holds its fonts', (name) => {
    expect(stylesheet(name)).toContain('url(data:font/woff2')
    expect(stylesheet(name)).not.toMatch(/\.(?:woff2?|ttf)\b/)
  })
})

test('code is highlighted under any of its names, or left plain', async () => {
  const code = async (lang) => (await render([{type: 'code', lang, value: 'if (a<b) return'}])).html
  for (const lang of ['c', 'C++', 'js']) expect(await code(lang)).toContain('<span class="hljs-keyword">if</span>')
  for (const lang of ['nosuch', 'constructor', '../core']) expect(await code(lang)).toContain('if (a&#x3C;b) return')
})

test('work that never ends is stopped', {timeout: 120_000}, () => {
  expect(withDeadline([`${'a'.repeat(80)}b`], 0, (text) => /^(a+)+$/.test(text))).toBe(false)
  expect(withDeadline(['a'], 0, () => {})).toBe(true)
})
