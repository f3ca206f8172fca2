import {isBlock} from './inspect.js'
import type {Content} from './nodes.js'
import {readableText} from './readable.js'

export interface HeadingData {
  depth: number
  /** Without its number. */
  text: string
  number?: string
  id?: string
}

export function headingsOf(nodes: readonly Content[], headings: HeadingData[] = []): HeadingData[] {
  for (const node of nodes) {
    if (node.type === 'heading') {
      const {depth, number, id, children} = node
      headings.push({depth, text: readableText(children.filter((child) => child.type !== 'marker')), number, id})
    } else if (node.type !== 'paragraph' && node.type !== 'table' && 'children' in node && isBlock(node)) {
      headingsOf(node.children, headings)
    }
  }
  return headings
}
