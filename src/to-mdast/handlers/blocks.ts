import type {PhrasingContent} from 'mdast'
import {placeCaptions} from '../../tree/captions.js'
import {alignClasses, classesOf} from '../../tree/classes.js'
import type {
  Caption,
  Division,
  DivisionKind,
  Environment,
  Figure,
  Heading,
  Paragraph,
  Parent,
  Theorem,
  Title,
} from '../../tree/nodes.js'
import {safeClassName, safeLanguageTag, safeLength} from '../../tree/safe.js'
import {asCode} from '../../tree/verbatim.js'
import {mdastElements} from '../captions.js'
import {blockWrapper, inlineWrapper, toBlocks, toPhrasing} from '../content-model.js'
import {properties, withHtml} from '../html-data.js'
import type {Result, State} from '../state.js'
import {tidy} from '../tidy.js'
import {code} from './code.js'

const line = (node: Parent, state: State): PhrasingContent[] => tidy(toPhrasing(state.all(node)), true)

/** A handler may draw a block for a call in running text, which parts the paragraph. */
export function paragraph(node: Paragraph, state: State): Result {
  const blocks = toBlocks(state.all(node), true)
  for (const block of node.align ? blocks : []) {
    if (block.type === 'paragraph') withHtml(block, {className: alignClasses(node.align)})
  }
  return blocks.length === 1 ? blocks[0] : blocks
}

export function heading(node: Heading, state: State): Result {
  const attributes = properties({id: node.id, classes: node.level < 1 ? [safeClassName(node.name)] : []})
  return withHtml({type: 'heading', depth: node.depth, children: line(node, state)}, attributes)
}

export function title(node: Title, state: State): Result {
  const children = line(node, state)
  if (children.length === 0) return []
  const attributes = properties({classes: classesOf(node)})
  return withHtml(
    node.kind === 'title' ? {type: 'heading', depth: 1, children} : {type: 'paragraph', children},
    attributes,
  )
}

export function environment(node: Environment, state: State): Result {
  const attributes = {className: classesOf(node)}
  const children = state.all(node)
  return node.block ? blockWrapper('div', attributes, children) : inlineWrapper('span', attributes, children)
}

export function figure(node: Figure, state: State): Result {
  const children = toBlocks(state.allWithin('inFigure', node))
  placeCaptions(children, mdastElements)
  return blockWrapper('figure', properties({id: node.id, classes: classesOf(node)}), children)
}

export function caption(node: Caption, state: State): Result {
  const attributes = properties({id: node.id, classes: state.inFigure ? [] : ['caption']})
  const hName = state.inFigure ? 'figcaption' : undefined
  return withHtml({type: 'paragraph', children: line(node, state)}, attributes, hName)
}

export const theorem = (node: Theorem, state: State): Result =>
  blockWrapper('div', properties({id: node.id, classes: classesOf(node)}), state.all(node))

const DIVISION_TAGS = new Map<DivisionKind, string>([
  ['abstract', 'section'],
  ['bibliography', 'section'],
  ['contents', 'nav'],
  ['index', 'section'],
  ['titleBlock', 'header'],
])

export function division(node: Division, state: State): Result {
  if (node.kind === 'verbatim') return code(asCode(node))
  const style = {width: safeLength(node.width)}
  const attributes = properties({id: node.id, classes: classesOf(node), lang: safeLanguageTag(node.lang), style})
  return blockWrapper(DIVISION_TAGS.get(node.kind) ?? 'div', attributes, state.all(node))
}
