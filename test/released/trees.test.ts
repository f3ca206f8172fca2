// A tree that a release wrote opens whole in every output, and its source still gives that release's types, fields and classes.
import {readdirSync, readFileSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {latexPandoc, latexRehype, latexRemark} from '../../src/index.js'
import {convert} from '../helpers.js'

const FOLDER = new URL('../../fixtures/released/', import.meta.url)
const read = (name) => readFileSync(new URL(name, FOLDER), 'utf8')
const releases = readdirSync(FOLDER).filter((name) => /^[\da-f]{7}$/.test(name))

const OUTPUTS = {
  HTML: unified().use(latexRehype).use(rehypeStringify),
  Markdown: unified().use(latexRemark).use(remarkGfm).use(remarkMath).use(remarkStringify),
  Pandoc: unified().use(latexPandoc),
}

function write(processor, tree) {
  const file = new VFile()
  const output = String(processor.stringify(processor.runSync(tree, file), file))
  return {output, rules: file.messages.map(({ruleId}) => ruleId)}
}

function collect(tree, namesOf) {
  const names = new Set()
  visit(tree, (node) => {
    for (const name of namesOf(node)) names.add(name)
  })
  return [...names]
}

const wordsOf = (tree) => collect(tree, ({value}) => value?.match(/[a-zA-Z]{4,}/g) ?? [])
const fieldsOf = (tree) =>
  collect(JSON.parse(JSON.stringify(tree)), (node) => Object.keys(node).map((key) => `${node.type}.${key}`))
const classesOf = (html) => [...new Set([...html.matchAll(/ class="(.*?)"/g)].flatMap(([, names]) => names.split(' ')))]

describe.each(releases)('release %s', (release) => {
  const stored = () => JSON.parse(read(`${release}/tree.json`))
  const today = () => convert(read('every-node.tex'), {commands: {badge: 'm'}})

  test.each(Object.keys(OUTPUTS))('its tree opens whole as %s', (name) => {
    const {output, rules} = write(OUTPUTS[name], stored())
    expect(wordsOf(stored()).filter((word) => !output.includes(word))).toEqual([])
    expect(rules).toEqual(['undrawn-diagram'])
  })

  test('its tree gets the same classes', () => {
    const {output} = write(OUTPUTS.HTML, stored())
    expect(classesOf(output)).toEqual(expect.arrayContaining(classesOf(read(`${release}/page.html`))))
  })

  test('its source gets the same classes, types and fields', () => {
    const {html, tree} = today()
    const missing = (old, current) => old.filter((name) => !current.includes(name))
    expect(missing(classesOf(read(`${release}/page.html`)), classesOf(html))).toEqual([])
    expect(missing(fieldsOf(stored()), fieldsOf(tree))).toEqual([])
  })
})
