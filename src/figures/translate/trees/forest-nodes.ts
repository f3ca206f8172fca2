// The nodes of a forest tree, and the ways from one to another.
import {refuse, type Scanner, split, unbrace} from '../scanner.js'
import {inOrder} from './layout.js'

export interface ForestNode {
  /** The content and the keys, as typed. */
  given: {content: string; keys: string}
  /** forest's own options. */
  options: Map<string, string>
  /** All other keys, which are TikZ's. */
  tikz: string[]
  parent?: ForestNode
  children: ForestNode[]
}

const MAX_DEPTH = 100

/** After the opening bracket. */
export function readNode(scanner: Scanner, parent?: ForestNode, depth = 0): ForestNode {
  if (depth > MAX_DEPTH) refuse(`a tree of more than ${MAX_DEPTH} levels`)
  const text = scanner.until(/[[\]]/y)
  const [content] = split(text, /,/y)
  const given = {content: unbrace(content), keys: text.slice(content.length)}
  const node: ForestNode = {given, options: new Map(), tikz: [], parent, children: []}
  while (scanner.take(/\[/y)) {
    const child = readNode(scanner, node, depth + 1)
    node.children.push(child)
    const afterthought = scanner.until(/[[\]]/y).trim()
    if (afterthought) child.given.keys += `,tikz+={${afterthought}}`
  }
  if (!scanner.take(/\]/y)) refuse('a tree whose brackets do not match')
  return node
}

const ancestors = ({parent}: ForestNode): ForestNode[] => (parent ? [parent, ...ancestors(parent)] : [])
const sisters = (node: ForestNode): ForestNode[] => node.parent?.children ?? []
const sister = (node: ForestNode, offset: number): ForestNode | undefined =>
  sisters(node)[sisters(node).indexOf(node) + offset]
const leaves = (node: ForestNode): ForestNode[] => inOrder(node).filter(({children}) => children.length === 0)
export const rootOf = (node: ForestNode): ForestNode => ancestors(node).at(-1) ?? node

const STEPS: Record<string, (node: ForestNode) => ForestNode[] | ForestNode | undefined> = {
  tree: inOrder,
  descendants: (node) => inOrder(node).slice(1),
  children: ({children}) => children,
  leaves,
  ancestors,
  "ancestors'": (node) => [node, ...ancestors(node)],
  'current and ancestors': (node) => [node, ...ancestors(node)],
  siblings: (node) => sisters(node).filter((other) => other !== node),
  'current and siblings': sisters,
  current: (node) => node,
  parent: ({parent}) => parent,
  root: rootOf,
  first: ({children}) => children[0],
  last: ({children}) => children.at(-1),
  next: (node) => sister(node, 1),
  previous: (node) => sister(node, -1),
  sibling: (node) => sister(node, -1) ?? sister(node, 1),
  'first leaf': (node) => leaves(node)[0],
  'last leaf': (node) => leaves(node).at(-1),
}
const SHORT_STEPS: Record<string, string> = {
  u: 'parent',
  c: 'current',
  r: 'root',
  l: 'last',
  n: 'next',
  p: 'previous',
  s: 'sibling',
  F: 'first leaf',
  L: 'last leaf',
}

/** The nodes that `for name` visits. */
export function walk(node: ForestNode, name: string): ForestNode[] {
  return Object.hasOwn(STEPS, name) ? [STEPS[name](node) ?? []].flat() : refuse(`forest's key "for ${name}"`)
}

/** Where short steps such as `u1` lead. */
export function follow(start: ForestNode, steps: string): ForestNode {
  let node = start
  for (const step of steps) {
    const next = step in SHORT_STEPS ? walk(node, SHORT_STEPS[step])[0] : node.children[Number(step) - 1]
    node = next ?? refuse(`the way !${steps} in a tree`)
  }
  return node
}

/** An option, or what can be asked of a node's place in the tree. */
export function property(node: ForestNode, name: string): string | undefined {
  const index = sisters(node).indexOf(node)
  const places: Record<string, number> = {
    level: ancestors(node).length,
    n: index + 1,
    "n'": node.parent ? sisters(node).length - index : 0,
    'n children': node.children.length,
  }
  if (Object.hasOwn(places, name)) return String(places[name])
  return /^(?:content|tier|name)$/.test(name) ? (node.options.get(name) ?? '') : undefined
}
