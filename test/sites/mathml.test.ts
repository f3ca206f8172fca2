import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {renderMath} from '../../src/sites/math.js'
import {tex} from '../helpers.js'

async function render(source, display = false, output = 'mathml') {
  const node = {type: 'element', tagName: 'code', properties: {}, children: []}
  const [parent, file] = [{type: 'root', children: [node]}, new VFile()]
  await renderMath([{node, parent, index: 0, display, tex: source}], output, file)
  expect(file.messages.map(String)).toEqual([])
  const [result] = parent.children
  return result.value ?? result.children[0].value
}

test('an operator is never alone in a row, where it would have no spaces', async () => {
  expect(await render('[0,n)=I')).toContain(')</mo><mo>=</mo></mrow><mrow><mi>I')
})

test('a \\mathop keeps its spaces', async () => {
  expect(await render(tex`a\mathop{\rm Var} X`)).toMatch(
    /a<\/mi><mrow><mspace width="0.1667em">.*Var.*<mspace width="0.1667em">/,
  )
})

test('\\overset and \\underset stack, on a letter and on a named operator', async () => {
  expect(await render(tex`\overset{a}{A}`)).toContain('<mover><mi>A</mi><mi>a</mi></mover>')
  expect(await render(tex`\underset{x}{\operatorname{argmin}}f`)).toMatch(
    /<munder><mrow><mi>argmin.*?<\/mrow><mi>x<\/mi><\/munder>/,
  )
})

test('a long arrow can be negated, and a letter as a relation is italic', async () => {
  expect(await render(tex`a\not\implies b\mathrel{R}c`)).toMatch(/⟹\u0338.*𝑅/u)
})

test.each(['mathml', 'katex'])('a display of 200 rows is rendered as %s', async (output) => {
  const rows = Array.from({length: 200}, (_, row) => tex`a&\neq b\iff\dots\tag{${row + 1}}`)
  expect(await render(tex`\begin{align*}${rows.join('\\\\')}\end{align*}`, true, output)).toContain('200')
})
