// Puts drawn pictures on one line where LaTeX does: with each other, and with the pieces of a formula round them.
import {isLeaf} from '../tree/inspect.js'
import type {Content, Diagram, Division, Parent} from '../tree/nodes.js'

const isDrawnBlock = (node: Content): node is Diagram => node.type === 'diagram' && !!node.image && !node.inline

function covers(outer: Content, inner: Content): boolean {
  const [start, end] = [outer.position?.start.offset, outer.position?.end.offset]
  const at = inner.position?.start.offset
  return (
    start !== undefined && end !== undefined && at !== undefined && outer.file === inner.file && start <= at && at < end
  )
}

/** What `\quad` between two pictures leaves. */
const isGap = (node: Content): boolean =>
  node.type === 'paragraph' && node.children.every((child) => child.type === 'text' && !child.value.trim())

function continues(row: Content[], node: Content): boolean {
  const pictures = row.filter(isDrawnBlock)
  const pieces = row.filter(({type}) => type === 'math')
  if (node.type === 'math') return row.at(-1)?.type === 'diagram' && pictures.some((picture) => covers(node, picture))
  return isDrawnBlock(node) && ((!!node.beside && pictures.length > 0) || pieces.some((piece) => covers(piece, node)))
}

/** A comma or a stop after a picture in a display is left at the start of the next paragraph. */
function takePunctuation(next: Content | undefined): Content[] {
  const [first] = next?.type === 'paragraph' ? next.children : []
  const sign = first?.type === 'text' && /^[.,;](?=\s|$)/.exec(first.value)?.[0]
  if (!sign || next?.type !== 'paragraph') return []
  first.value = first.value.slice(1)
  if (!first.value) next.children.shift()
  const [rest] = next.children
  if (rest?.type === 'text') rest.value = rest.value.trimStart()
  return [{type: 'paragraph', children: [{type: 'text', value: sign}]}]
}

function toRow(children: Content[]): Division {
  const row: Division = {type: 'division', kind: 'diagrams', children}
  const {align, position, file} = children.find(isDrawnBlock) ?? {}
  return Object.assign(row, align && {align}, position && {position}, file !== undefined && {file})
}

export function gatherRows(parent: Parent): void {
  const nodes: Content[] = parent.children
  let hasPicture = false
  for (const node of nodes) {
    if (isLeaf(node)) continue
    if ('children' in node && !(node.type === 'division' && node.kind === 'diagrams')) gatherRows(node)
    hasPicture ||= isDrawnBlock(node)
  }
  if (!hasPicture) return
  const gathered: Content[] = []
  for (let index = 0; index < nodes.length; ) {
    const row = [nodes[index++]]
    while (index < nodes.length) {
      const next = isGap(nodes[index]) ? index + 1 : index
      if (!nodes[next] || !continues(row, nodes[next])) break
      row.push(nodes[next])
      index = next + 1
    }
    const last = row[row.length - 1]
    const signs = isDrawnBlock(last) && last.align === 'center' ? takePunctuation(nodes[index]) : []
    if (signs.length > 0 && isGap(nodes[index])) index++
    gathered.push(row.length + signs.length > 1 ? toRow([...row, ...signs]) : last)
  }
  parent.children = gathered
}
