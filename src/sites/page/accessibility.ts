// What a whole page tells assistive technology, beyond what a fragment can know.
import type {Element, Parents, RootContent} from 'hast'

export function hasClass({properties: {className}}: Element, name: string): boolean {
  return Array.isArray(className) && className.includes(name)
}

/** 1 to 6, or 0 for what is no heading. */
export const rankOf = ({tagName}: Element): number =>
  tagName.length === 2 && tagName[0] === 'h' ? Number(tagName[1]) || 0 : 0

function saysSomething(node: RootContent): boolean {
  if (node.type !== 'element') return 'value' in node && node.value.trim() !== ''
  return Boolean(node.properties.alt) || node.children.some(saysSomething)
}

/** Browsers leave MathML out of a header's name. A label hides a formula's structure, so only a flat one gets it. */
function labelFormula({children: [only, ...others]}: Element): void {
  if (others.length > 0 || !only || !('value' in only)) return
  if (!/^<math>(?:<\/?m(?:[ino]|row|text)\b[^>]*>|[^<"])*<\/math>$/.test(only.value) || only.type === 'text') return
  only.value = `<math aria-label="${only.value.replace(/<[^>]*>/g, '')}"${only.value.slice('<math'.length)}`
}

const mayScroll = (node: Element): boolean =>
  node.tagName === 'table' || node.tagName === 'pre' || hasClass(node, 'formula')

interface Settings {
  /** By how many ranks headings rise, as a chapter's do on a page of its own. */
  rise?: number
  /** Whether the keyboard must reach all that may scroll, since no script will find out what does. */
  unscripted?: boolean
  /** Whether it goes into a site's layout, whose own headings may stand above ours. */
  fragment?: boolean
}

export function makeAccessible(tree: Parents, {rise = 0, unscripted, fragment}: Settings): void {
  const open: number[] = []

  /** A `\paragraph` may follow a `\section`, but levels must not be skipped. */
  function rankHeading(node: Element): void {
    const rank = Math.max(rankOf(node) - rise, 1)
    while (open.length > 0 && open[open.length - 1] >= rank) open.pop()
    open.push(rank)
    node.tagName = `h${rank}`
    if (open.length !== rank && !fragment) node.properties.ariaLevel = open.length
  }

  function visit(node: RootContent): void {
    if (node.type !== 'element') return
    const {tagName, properties} = node
    if (tagName === 'th') labelFormula(node)
    if (rankOf(node)) {
      if (saysSomething(node)) rankHeading(node)
      else properties.role = 'none'
    } else if (tagName === 'th' && !saysSomething(node)) node.tagName = 'td'
    else if (tagName === 'a' && !saysSomething(node)) properties.ariaLabel ??= String(properties.href ?? '')
    else if (unscripted && mayScroll(node)) properties.tabIndex ??= 0
    else if (tagName === 'nav') {
      const heading = node.children.find((child) => child.type === 'element' && rankOf(child)) as Element | undefined
      if (heading?.properties.id) properties.ariaLabelledBy ??= [String(heading.properties.id)]
    }
    node.children.forEach(visit)
  }
  tree.children.forEach(visit)
}
