// The command leaves details out of a tree that only becomes the default HTML. No page or message may show it.
import {readdirSync, readFileSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {splitBook} from '../../src/book/index.js'
import {latexParse, latexRehype} from '../../src/index.js'
import {runContexts} from '../../src/plugins/run-context.js'
import {article, nodesOf, readCases, tex} from '../helpers.js'

const FIXTURES = new URL('../../fixtures/', import.meta.url)
const processor = unified().use(latexParse).use(latexRehype).use(rehypeStringify).freeze()

function parse(source, bare) {
  const file = new VFile(source)
  runContexts.set(file, {bare})
  return {file, tree: processor.parse(file)}
}

function outcome(source, bare) {
  const {file, tree} = parse(source, bare)
  const pages = splitBook(tree, {by: 'section'}).map((page) => processor.stringify(processor.runSync(page.tree, file)))
  return {pages, data: file.data.latex, messages: file.messages.map(String)}
}

const expectSame = (source) => expect(outcome(source, true)).toEqual(outcome(source, false))

test('a bare tree has no arguments for commands, and no positions for most text', () => {
  const source = article(tex`\newcommand\pair[2]{#1#2}`, tex`One \pair{two}{three} four.\par`)
  const details = (bare) => {
    const {tree} = parse(source, bare)
    return [nodesOf(tree, 'command')[0].arguments.length, nodesOf(tree, 'text').filter((node) => node.position).length]
  }
  expect([details(false), details(true)]).toEqual([
    [2, 3],
    [0, 1],
  ])
})

test.each(readdirSync(FIXTURES, {recursive: true}).filter((name) => /^(?:conformance|recorded).*\.jsonl$/.test(name)))(
  'the cases of %s give the same pages and messages',
  (name) => {
    for (const {tex: source} of readCases(name)) expectSame(source)
  },
)

test.each(readdirSync(FIXTURES).filter((name) => name.endsWith('.tex')))('%s gives the same', (name) =>
  expectSame(readFileSync(new URL(name, FIXTURES), 'utf8')),
)

test.each([
  ['a note with no mark', tex`\section{A} a \section{B} \same{b} c\footnotetext{note} \section{C} \same{d}`],
  ['a link that is refused', tex`a \href{javascript:x}{b \same{c}\par \same{d} e}`],
  ['a heading with a second text', tex`\section{a \texorpdfstring{$x$}{plain}} b`],
  ['paragraphs in a line', tex`a \mbox{\same{b}\par c} \section{d \parbox{1cm}{e\par \same{f}}}`],
])('%s gives the same', (_, body) => expectSame(article(tex`\usepackage{hyperref}\newcommand\same[1]{#1}`, body)))
