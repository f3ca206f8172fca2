import type {Content, ListItem, Term} from './nodes.js'

/** An item's own label, which a call that began with `\item[…]` holds, and the item's content without it. */
export function splitTerm(item: Pick<ListItem, 'children'>): {term?: Term; body: Content[]} {
  const [first] = item.children
  if (first?.type === 'term') return {term: first, body: item.children.slice(1)}
  if (first?.type === 'command' || first?.type === 'environment') {
    const {term, body} = splitTerm(first)
    if (term) return {term, body: [{...first, children: body}, ...item.children.slice(1)]}
    // A call that prints nothing, such as `\tightlist`, may stand before a list's first item.
    const at = item.children.findIndex((node) => !('arguments' in node && node.children.length === 0))
    const rest = at > 0 ? splitTerm({children: item.children.slice(at)}) : undefined
    if (rest?.term) return {term: rest.term, body: [...item.children.slice(0, at), ...rest.body]}
  }
  return {body: item.children}
}
