// What the search looks through: a page's text, cut at its headings, theorems and footnotes.
import type {Element, Parents, RootContent} from 'hast'
import {isBlock} from '../../to-hast/elements.js'
import {hasClass, rankOf} from '../page/accessibility.js'

export interface Passage {
  /** Empty for the top of the page. */
  id: string
  title: string
  text: string
}

const ENTITIES: Record<string, string> = {amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'", nbsp: ' '}

/** The text of a rendered formula or listing. KaTeX gives a formula three times, and the first is MathML. */
function textOfHtml(html: string): string {
  return html
    .replace(/<annotation[\s\S]*/, '')
    .replace(/<\/mtd>/g, ' ')
    .replace(/<[^>]*>|[\u2061-\u2064]/g, '')
    .replace(/&(\w+|#x27);/g, (entity, name) => ENTITIES[name] ?? entity)
}

const tidy = (text: string): string =>
  text
    .replace(/\u00ad/g, '')
    .replace(/\s+/g, ' ')
    .trim()

/** These repeat the text, or are not text. */
const isSkipped = (node: Element): boolean =>
  ['nav', 'script', 'style', 'svg'].includes(node.tagName) ||
  ['diagram', 'footnote-mark', 'index'].some((name) => hasClass(node, name))

function findMarker(node: RootContent): Element | undefined {
  if (node.type !== 'element') return undefined
  return hasClass(node, 'marker') ? node : node.children.slice(0, 3).map(findMarker).find(Boolean)
}

export function passagesOf(tree: Parents): Passage[] {
  const passages: Passage[] = []
  function start(id: unknown, label?: Element): Passage {
    const title = {id: '', title: '', text: ''}
    for (const child of label?.children ?? []) collect(child, title)
    const passage = {id: String(id), title: tidy(title.text), text: ''}
    passages.push(passage)
    return passage
  }

  /** Returns the passage that the text after the node belongs to. */
  function collect(node: RootContent, passage: Passage, except?: Element): Passage {
    if (node.type === 'text') passage.text += node.value
    else if ((node.type as string) === 'raw' && 'value' in node) passage.text += textOfHtml(node.value)
    if (node.type !== 'element' || node === except || isSkipped(node)) return passage
    const {id} = node.properties
    if (id && rankOf(node)) return start(id, node)
    const isOwn = id && (hasClass(node, 'theorem') || hasClass(node, 'footnote'))
    const marker = isOwn ? findMarker(node) : except
    let current = isOwn ? start(id, marker) : passage
    const gap = isBlock(node) || ['br', 'td', 'th'].includes(node.tagName) ? ' ' : ''
    current.text += gap
    for (const child of node.children) current = collect(child, current, marker)
    current.text += gap
    return isOwn ? passage : current
  }

  let current = start('')
  for (const child of tree.children) current = collect(child, current)
  return passages.map((passage) => ({...passage, text: tidy(passage.text)})).filter(({title, text}) => title || text)
}
