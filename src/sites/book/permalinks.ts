// A link on each heading, theorem and equation, by which a reader can cite it.
import type {Element, Parents, RootContent} from 'hast'
import {slugify} from '../../book/slugs.js'
import {replaceAll, walk} from '../../book/walk.js'
import type {Content} from '../../tree/nodes.js'
import {hasClass, rankOf} from '../page/accessibility.js'

/** A page's blocks, where the theorems and numbered equations that have no label get an id from their number. */
export function withIds(nodes: Content[]): Content[] {
  const taken = new Set<string | undefined>()
  walk(nodes, (node) => {
    if ('id' in node) taken.add(node.id)
    else if (node.type === 'math') for (const row of node.rows ?? []) taken.add(row.id)
  })
  function idFor(name: string, number = ''): string {
    const stem = slugify(`${name} ${number}`) || 'theorem'
    let id = stem
    for (let count = 2; taken.has(id); count++) id = `${stem}_${count}`
    taken.add(id)
    return id
  }
  function replace(node: Content): Content | undefined {
    if (node.type === 'theorem' && node.id === undefined && node.style !== 'proof') {
      return {...node, id: idFor(node.name, node.number), children: replaceAll(node.children, replace)}
    }
    if (node.type !== 'math' || !node.rows?.some(({id}) => id === undefined)) return undefined
    return {...node, rows: node.rows.map((row) => ({...row, id: row.id ?? idFor('equation', row.number)}))}
  }
  return replaceAll(nodes, replace)
}

/** The stylesheet draws the sign, so that it is not among the text that a reader copies. */
export function addPermalinks(tree: Parents, label: string): void {
  function visit(node: RootContent, parent: Parents): void {
    if (node.type !== 'element' || node.tagName === 'a') return
    for (const child of node.children) visit(child, node)
    const {id} = node.properties
    if (!id) return
    const isRow = parent.type === 'element' && hasClass(parent, 'equation-rows')
    const isHeading = rankOf(node) > 0 && !node.properties.role
    if (!isRow && !isHeading && !hasClass(node, 'theorem') && !hasClass(node, 'equation')) return
    const properties = {className: ['permalink'], href: `#${id}`, ariaLabel: label}
    const link: Element = {type: 'element', tagName: 'a', properties, children: []}
    node.children.push(link)
  }
  for (const child of tree.children) visit(child, tree)
}
