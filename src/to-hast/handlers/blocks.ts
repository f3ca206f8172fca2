import type {Element, ElementContent, Properties} from 'hast'
import {placeCaptions} from '../../tree/captions.js'
import {alignClasses, classesOf} from '../../tree/classes.js'
import type {Caption, Division, DivisionKind, Figure, Heading, Paragraph, Theorem, Title} from '../../tree/nodes.js'
import {safeClassName, safeLanguageTag, safeLength} from '../../tree/safe.js'
import {hastElements} from '../captions.js'
import {addStyle, element, holdsBlock, isBlock, isElement, withClasses, withId} from '../elements.js'
import type {Result, State} from '../state.js'
import {withPaint} from './paint.js'

export function paragraph(node: Paragraph, state: State): Result {
  const blocksBefore = state.blocks
  const children = state.all(node)
  const properties: Properties = node.align ? {className: alignClasses(node.align)} : {}
  if (children.length === 0) return children
  if (state.blocks === blocksBefore) return element(node, 'p', properties, children)
  const parts = splitAtBlocks(node, children)
  return node.align ? element(node, 'div', properties, parts) : parts
}

const isInlineDiagram = (node: ElementContent): boolean =>
  isElement(node, 'details') && String(node.properties.className) === 'diagram,inline'

/** A `p` cannot hold a block, such as one that a handler drew for a command in running text. */
function splitAtBlocks(node: Paragraph, children: ElementContent[]): ElementContent[] {
  const parts: ElementContent[] = []
  let run: ElementContent[] = []
  const endRun = (): void => {
    if (run.some(holdsBlock)) parts.push(element(node, 'div', {className: ['paragraph']}, run))
    else if (run.some((child) => child.type !== 'text' || child.value.trim())) parts.push(element(node, 'p', {}, run))
    run = []
  }
  for (const child of children) {
    if (isBlock(child) && !isInlineDiagram(child)) {
      endRun()
      parts.push(child)
    } else run.push(child)
  }
  endRun()
  return parts
}

/** A `p`, or a `div` if the content turns out to hold a block. */
function line(node: Caption | Title, properties: Properties, state: State): Element {
  const blocksBefore = state.blocks
  const children = state.all(node)
  return element(node, state.blocks === blocksBefore ? 'p' : 'div', properties, children)
}

export function heading(node: Heading, state: State): Element {
  const properties = withId(node.id)
  const depth = Math.min(Math.max(node.depth | 0, 1), 6)
  const rank = rankFor(depth, state)
  const classes = [...(node.level < 1 ? [safeClassName(node.name)] : []), ...(rank < depth ? [`depth-${depth}`] : [])]
  return element(node, `h${rank}`, {...properties, ...withClasses(classes)}, state.all(node))
}

/** A `\paragraph` may follow a `\section`, but a page's outline must skip no level. */
function rankFor(depth: number, {outline}: State): number {
  while ((outline.at(-1)?.depth ?? 0) >= depth) outline.pop()
  const rank = Math.min(depth, (outline.at(-1)?.rank ?? depth) + 1)
  outline.push({depth, rank})
  return rank
}

export function title(node: Title, state: State): Element {
  const properties = withPaint(node, {className: classesOf(node)})
  if (node.kind !== 'title') return line(node, properties, state)
  return element(node, `h${rankFor(1, state)}`, properties, state.all(node))
}

export function figure(node: Figure, state: State): Element {
  const outer = state.inFigure
  state.inFigure = true
  const children = state.all(node)
  state.inFigure = outer
  const properties = withId(node.id, withClasses(classesOf(node)))
  const [only] = node.children
  if (
    node.children.length === 1 &&
    only.type === 'division' &&
    only.kind === 'minipage' &&
    !only.id &&
    outer &&
    isElement(children[0], 'div')
  ) {
    // A sub-figure is the minipage that it holds: so it has the width, and its caption is its own child.
    if (only.align) properties.className = [...classesOf(node), ...alignClasses(only.align)]
    addStyle(properties, 'width', safeLength(only.width))
    placeCaptions(children[0].children, hastElements)
    return element(node, 'figure', properties, children[0].children)
  }
  placeCaptions(children, hastElements)
  return element(node, 'figure', properties, children)
}

export function caption(node: Caption, state: State): Element {
  if (state.inFigure) return element(node, 'figcaption', withId(node.id), state.all(node))
  return line(node, withId(node.id, {className: ['caption']}), state)
}

export function theorem(node: Theorem, state: State): Element {
  return element(node, 'div', withId(node.id, {className: classesOf(node)}), state.all(node))
}

const DIVISION_TAGS = new Map<DivisionKind, string>([
  ['abstract', 'section'],
  ['bibliography', 'section'],
  ['contents', 'nav'],
  ['index', 'section'],
  ['titleBlock', 'header'],
])

export function division(node: Division, state: State): Element {
  const properties = withId(node.id, withClasses(classesOf(node)))
  const lang = safeLanguageTag(node.lang)
  if (lang) properties.lang = lang
  addStyle(properties, 'width', safeLength(node.width))
  return element(node, DIVISION_TAGS.get(node.kind) ?? 'div', withPaint(node, properties), state.all(node))
}
