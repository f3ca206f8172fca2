import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {PROJECT} from '../integration/shell.js'

export const read = (path) => readFileSync(join(PROJECT, path), 'utf8')

const parser = unified().use(remarkParse).use(remarkGfm)
const trees = new Map()

export function treeOf(page) {
  if (!trees.has(page)) trees.set(page, parser.parse(read(page)))
  return trees.get(page)
}

export function select(tree, test) {
  const nodes = []
  visit(tree, test, (node) => void nodes.push(node))
  return nodes
}

export const textOf = (node) => node.value ?? (node.children ?? []).map(textOf).join('')

export const codeIn = (node) => select(node, 'inlineCode').map(textOf)

/** The blocks under a heading, up to the next heading that is as high. */
export function sectionOf(page, title) {
  const {children} = treeOf(page)
  const start = children.findIndex((node) => node.type === 'heading' && textOf(node) === title)
  if (start < 0) throw new Error(`${page} has no heading "${title}"`)
  const end = children.findIndex((node, index) => index > start && node.depth <= children[start].depth)
  return {type: 'root', children: children.slice(start + 1, end < 0 ? undefined : end)}
}

/** The package's entries, each with its source file if it is a module. */
export const ENTRIES = Object.entries(JSON.parse(read('package.json')).exports).map(([path, target]) => ({
  name: join('unified-xparse', path),
  source: target.default?.replace('./dist', 'src').replace(/js$/, 'ts'),
}))

/** Types too, which is why this reads the source and does not import it. */
export function exportsOf(source) {
  return [...read(source).matchAll(/^export (?:type )?(?:\{([^}]*)\}|\* from '(.*)\.js'|(.*))/gm)].flatMap(
    ([, list, from, declaration]) => {
      if (from) return exportsOf(join(source, '..', `${from}.ts`))
      if (list) return list.match(/\w+(?=\s*(?:,|$))/g)
      return /^(?:(?:async|class|const|function|interface) )*(\w+)/.exec(declaration)[1]
    },
  )
}
