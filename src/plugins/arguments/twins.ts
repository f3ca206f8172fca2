// An argument that is typeset for a handler makes no label and no footnote. It shares those that the document made from
// the same source, so that a handler which draws the argument in place of the call's content loses no link.
import type {Content, Root} from '../../tree/nodes.js'

const isTarget = (node: Content): boolean => 'id' in node || 'rows' in node || node.type === 'footnoteReference'

const keyOf = ({type, file, position}: Content): string => `${type} ${file} ${position?.start.offset}`

function collect(nodes: readonly Content[], targets: Map<string, Content>): Map<string, Content> {
  for (const node of nodes) {
    if (isTarget(node) && !targets.has(keyOf(node))) targets.set(keyOf(node), node)
    if ('children' in node) collect(node.children, targets)
  }
  return targets
}

/** Changes `contents` in place. */
export function shareTargets(contents: Iterable<Content[]>, root: Root): void {
  let targets: Map<string, Content> | undefined
  const keeps = (node: Content): boolean => {
    if ('children' in node) share(node.children)
    if (!isTarget(node) && node.type !== 'heading') return true
    targets ??= collect(root.children, new Map())
    const twin = targets.get(keyOf(node)) ?? {}
    for (const field of ['id', 'rows', 'identifier', 'label']) {
      if (field in twin) Reflect.set(node, field, structuredClone(Reflect.get(twin, field)))
      else Reflect.deleteProperty(node, field)
    }
    return 'type' in twin || (node.type !== 'anchor' && node.type !== 'footnoteReference')
  }
  const share = (nodes: Content[]): void => {
    let length = 0
    for (const node of nodes) if (keeps(node)) nodes[length++] = node
    nodes.length = length
  }
  for (const content of contents) share(content)
}
