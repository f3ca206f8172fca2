import type {Block, Content, InlineMath, Root, Text} from './nodes.js'

const blockTypes: ReadonlySet<string> = new Set<Block['type']>([
  'blockquote',
  'caption',
  'code',
  'diagram',
  'division',
  'figure',
  'footnoteDefinition',
  'heading',
  'list',
  'listItem',
  'math',
  'paragraph',
  'table',
  'tableCell',
  'tableRow',
  'term',
  'thematicBreak',
  'theorem',
  'title',
])

export function isBlock(node: Content): boolean {
  if (node.type === 'command' || node.type === 'environment') return node.block
  if (node.type === 'argument') return node.children.some(isBlock)
  return node.type === 'diagram' ? !node.inline : blockTypes.has(node.type)
}

/** Most nodes are of these two types, so a walk that is not about them saves much by asking this first. */
export function isLeaf(node: Content): node is InlineMath | Text {
  const {type} = node
  return type === 'text' || type === 'inlineMath'
}

/** The text of nodes as one line, with math as its source and without footnote marks or inline pictures. */
export function plainText(nodes: Root | Content | readonly Content[]): string {
  return collect('type' in nodes ? [nodes] : nodes)
    .replace(/[ \n]+/g, ' ')
    .trim()
}

function collect(nodes: ReadonlyArray<Root | Content>): string {
  let text = ''
  for (const node of nodes) {
    if ((node.type === 'diagram' && node.inline) || (node.type === 'link' && node.image)) continue
    const inner = 'children' in node ? collect(node.children) : 'value' in node ? node.value : ''
    text += node.type === 'break' || blockTypes.has(node.type) ? ` ${inner} ` : inner
  }
  return text
}
