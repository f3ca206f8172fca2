import {readFileSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {latexParse, latexRehype} from '../src/index.js'

/** LaTeX as typed: tex`\textbf{a}`. */
export const tex = String.raw

export const article = (preamble, body) =>
  `\\documentclass{article}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`

const blocks = new Set(
  `address article aside blockquote br caption dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr
  li main nav ol p pre section summary table tbody td tfoot th thead tr ul`.split(/\s+/),
)

/** What a reader sees of a hast tree, on one line. */
export function visibleText(tree) {
  const collect = (node) => {
    if (node.type === 'text') return node.value
    const inner = (node.children ?? []).map(collect).join('')
    return blocks.has(node.tagName) ? ` ${inner} ` : inner
  }
  return collect(tree).normalize().replace(/\s+/g, ' ').trim()
}

/** `files` maps names to contents, in the folder of a document `/doc/main.tex`. Other options are latexParse's. */
export function convert(source, {files, handlers, ...options} = {}) {
  const inFolder = new Map(Object.entries(files ?? {}).map(([name, text]) => [`/doc/${name}`, text]))
  const file = new VFile({value: source, ...(files && {path: '/doc/main.tex'})})
  const processor = unified()
    .use(latexParse, {...(files && {readFile: (path) => inFolder.get(path)}), ...options})
    .use(latexRehype, handlers)
    .use(rehypeStringify)
  const tree = processor.parse(file)
  const hast = processor.runSync(tree, file)
  const {messages} = file
  return {
    tree,
    file,
    messages,
    errors: messages.filter(({fatal}) => fatal),
    rules: messages.map(({ruleId}) => ruleId),
    html: processor.stringify(hast),
    text: visibleText(hast),
  }
}

function quietly(source, options) {
  const result = convert(source, options)
  expect(result.messages.map(String)).toEqual([])
  return result
}

/** These three also assert that there is no message. */
export const html = (source, options) => quietly(source, options).html
export const text = (source, options) => quietly(source, options).text
export const tree = (source, options) => quietly(source, options).tree

export function nodesOf(root, type) {
  const found = []
  visit(root, type, (node) => void found.push(node))
  return found
}

export function readCases(path) {
  const lines = readFileSync(new URL(`../fixtures/${path}`, import.meta.url), 'utf8').trim()
  return lines.split('\n').map((line) => JSON.parse(line))
}

/** A test for each case that was recorded from LaTeX, in a file under `fixtures`. */
export function testCases(path) {
  for (const recorded of readCases(path)) {
    test(recorded.id, () => {
      const {text, errors, messages} = convert(recorded.tex)
      if (recorded.error) {
        // A command that nothing defines stops LaTeX, and is a warning here.
        const [first] = recorded.error.startsWith('Undefined control sequence') ? messages : errors
        expect({rule: first?.ruleId, line: first?.line}).toEqual({rule: recorded.rule, line: recorded.line})
        expect(first).toBeDefined()
      } else {
        expect(errors.map(String)).toEqual([])
        expect(text).toBe(recorded.text)
      }
    })
  }
}
