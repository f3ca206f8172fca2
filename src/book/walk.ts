import {isLeaf} from '../tree/inspect.js'
import type {Content} from '../tree/nodes.js'
import {mapArguments} from '../tree/typeset-arguments.js'

/** Visits nodes in the order of the document, but for text and inline formulas. */
export function walk(nodes: readonly Content[], visit: (node: Content) => void): void {
  for (const node of nodes) {
    if (isLeaf(node)) continue
    visit(node)
    if ('children' in node && node.children) walk(node.children, visit)
  }
}

/** The nodes with some of those that `walk` visits replaced. What holds no replaced node is shared, and nothing is changed in place. */
export function replaceAll(nodes: Content[], replace: (node: Content) => Content | undefined): Content[] {
  let result = nodes
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (isLeaf(node)) continue
    let next = replace(node) ?? node
    if (next === node && 'children' in node && node.children) {
      const children = replaceAll(node.children, replace)
      if (children !== node.children) next = {...node, children} as Content
      next = mapArguments(next, (content) => replaceAll(content, replace))
    }
    if (next === node) continue
    if (result === nodes) result = nodes.slice()
    result[index] = next
  }
  return result
}
