import type {Content, Link, Reference} from './nodes.js'

const leavesOf = (node: Content): Content[] => ('children' in node ? node.children.flatMap(leavesOf) : [node])

function saysSomething(node: Content): boolean {
  if (node.type === 'image') return Boolean(node.alt)
  if (node.type === 'diagram') return !node.image || Boolean(node.image.alt)
  return 'value' in node && node.value.trim() !== ''
}

/** Whether a link holds only pictures without a description, so that a screen reader has nothing to call it. */
export function isUnnamedPicture(link: Link | Reference): boolean {
  const [first] = link.children
  if (first === undefined || saysSomething(first)) return false
  const leaves = leavesOf(link)
  return leaves.some(({type}) => type === 'image' || type === 'diagram') && !leaves.some(saysSomething)
}
