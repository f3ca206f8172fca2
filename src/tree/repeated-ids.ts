// A handler may draw an argument that the call's content shows too. Only the first of the two keeps its ids.
import type {Content} from './nodes.js'

export const holdsId = (node: Content): boolean =>
  'id' in node || (node.type === 'math' && !!node.rows) || ('children' in node && node.children.some(holdsId))

interface Output {
  type: string
  properties?: {id?: unknown}
  data?: object
  children?: Output[]
}

/** For hast and for mdast. */
export function dropRepeatedIds(node: Output, seen = new Set<unknown>()): void {
  const properties = node.properties ?? (node.data as {hProperties?: Output['properties']} | undefined)?.hProperties
  if (properties?.id !== undefined) {
    if (seen.has(properties.id)) delete properties.id
    else seen.add(properties.id)
  }
  for (const child of node.children ?? []) dropRepeatedIds(child, seen)
}
