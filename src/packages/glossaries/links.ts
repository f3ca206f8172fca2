// A term links to its entry, if the document lists that anywhere.

import {writeTwice} from '../../latex/math/nodes.js'
import type {Document} from '../../latex/runtime/document.js'
import {uniqueId} from '../../latex/runtime/labels.js'
import {deferText} from '../../latex/structure/references.js'
import type {Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {ListItem, Reference, Styled} from '../../tree/nodes.js'

const uses = state<Array<{key: string; node: Styled}>>(() => [])
const ids = state(() => new Map<string, string>())

function linkUses(doc: Document): void {
  for (const {key, node} of doc.state(uses)) {
    const target = doc.state(ids).get(key)
    if (target) Object.assign(node, {type: 'reference', label: key, target} satisfies Omit<Reference, 'children'>)
  }
}

/** What holds a use of the term `key`. It has no style, and becomes a reference if there is an entry to point at. */
export function termNode(doc: Document, key: string): Styled {
  const node: Styled = {type: 'styled', children: []}
  doc.state(uses).push({key, node})
  return node
}

/** Adds a use of the term `key`, which will hold what `write` prints once the document is read. */
export function addTerm(doc: Document, key: string, write: () => Tokens): void {
  const node = termNode(doc, key)
  deferText(doc, write, (nodes) => {
    node.children = nodes
  })
  // A formula that holds it must wait for its text.
  writeTwice(doc, node, () => {})
  doc.add(node)
}

/** Makes the list item that has just begun the entry of `key`. */
export function markEntry(doc: Document, key: string): ListItem | undefined {
  const item = doc.engine.builder.find(({node}) => node.type === 'listItem')?.node as ListItem | undefined
  if (!item) return undefined
  item.id ??= uniqueId(doc, `term-${key}`)
  doc.state(ids).set(key, item.id)
  doc.onFinish(linkUses)
  return item
}
