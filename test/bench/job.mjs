// One side of a warm comparison. For each message it converts `calls` times, and answers with the mean time of a call.
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {scalable, site, workload} from './workloads.mjs'

const {
  converter,
  kind,
  kilobytes,
  calls = 1,
  build = join(import.meta.dirname, '../../dist'),
} = JSON.parse(process.argv[2])

async function ours(options) {
  const {latexParse, latexRehype} = await import(pathToFileURL(join(build, 'index.js')).href)
  const processor = unified().use(latexParse, options).use(latexRehype).use(rehypeStringify).freeze()
  return (source) => {
    const file = processor.processSync(source)
    if (file.messages.length > 0) throw file.messages[0]
    return file.value
  }
}

async function onSite(preamble) {
  const {pages, ...preambles} = site(1000, 5)
  // A build makes its processor anew, so the preamble's own cost counts.
  return async () => pages.map(await ours({preamble: preambles[preamble]})).at(-1)
}

const converters = {
  ours,
  'site, all': () => onSite('all'),
  'site, used': () => onSite('used'),
  async 'pandoc-wasm'() {
    const {convert} = await import('pandoc-wasm')
    return async (source) =>
      (await convert({from: 'latex', to: 'html', 'html-math-method': 'mathjax'}, source, {})).stdout
  },
  async remark() {
    const plugins = await Promise.all(['remark-parse', 'remark-math', 'remark-rehype'].map((name) => import(name)))
    const processor = unified()
      .use(plugins.map((plugin) => plugin.default))
      .use(rehypeStringify)
    return (source) => processor.processSync(source).value
  },
  async 'unified-latex'() {
    const names = ['util-parse', 'util-macros', 'util-arguments', 'to-hast']
    const modules = await Promise.all(names.map((name) => import(`@unified-latex/unified-latex-${name}`)))
    const {parse, listNewcommands, attachMacroArgs, expandMacrosExcludingDefinitions, convertToHtml} = Object.assign(
      {},
      ...modules,
    )
    return (source) => {
      const tree = parse(source)
      const macros = listNewcommands(tree)
      attachMacroArgs(tree, Object.fromEntries(macros.map(({name, signature}) => [name, {signature}])))
      expandMacrosExcludingDefinitions(tree, macros)
      return convertToHtml(tree)
    }
  },
}

const source = scalable[kind]?.(kilobytes) ?? workload(kind, kilobytes)
const ready = converters[converter]()
process.on('message', async () => {
  const convert = await ready
  const start = performance.now()
  for (let call = 0; call < calls; call++) if ((await convert(source)).length === 0) throw new Error('No output')
  process.send((performance.now() - start) / calls)
})
