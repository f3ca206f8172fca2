import {isBlock, plainText} from './inspect.js'
import type {Content} from './nodes.js'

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
      headings.push({depth, text: plainText(children.filter((child) => child.type !== 'marker')), number, id})
    } else if (node.type !== 'paragraph' && node.type !== 'table' && 'children' in node && isBlock(node)) {
      headingsOf(node.children, headings)
    }
  }
  return headings
}
