import {classesOf} from '../../tree/classes.js'
import type {Parent} from '../../tree/nodes.js'
import {proofAsMath} from '../../tree/proof-as-math.js'
import {isProof} from '../../tree/proofs.js'
import {attr, div, LINE_BREAK, span, words} from '../elements.js'
import type {Handlers, Result, State} from '../state.js'
import {caption, code, diagram, division, figure, heading, math, paragraph, title} from './blocks.js'
import {citation} from './citations.js'
import {footnoteReference} from './footnotes.js'
import {image, inlineCode, inlineMath, link, reference, styled} from './inlines.js'
import {list} from './lists.js'
import {table} from './tables.js'

const blocks = (node: Parent, state: State): Result => state.blocks(node)

const wrapIn =
  (t: string) =>
  (node: Parent, state: State): Result => ({t, c: state.inlines(node)})

const spanOf =
  (className: string) =>
  (node: Parent, state: State): Result =>
    span(attr(undefined, [className]), state.inlines(node))

export const handlers: Handlers = {
  anchor: (node) => span(attr(node.id), []),
  argument: (node, state) => state.all(node),
  blockquote: (node, state) => ({t: 'BlockQuote', c: state.blocks(node)}),
  break: () => LINE_BREAK,
  caption,
  citation,
  code,
  command: (node, state) => (node.block ? state.blocks(node) : state.inlines(node)),
  delete: wrapIn('Strikeout'),
  diagram: (node, state) => (isProof(node) ? state.all(proofAsMath(node)) : diagram(node, state)),
  division,
  emphasis: wrapIn('Emph'),
  environment(node, state) {
    const attributes = attr(undefined, classesOf(node))
    return node.block ? div(attributes, state.blocks(node)) : span(attributes, state.inlines(node))
  },
  figure,
  footnoteDefinition: () => [],
  footnoteReference,
  heading,
  image,
  inlineCode,
  inlineMath,
  link,
  list,
  listItem: blocks,
  marker: spanOf('marker'),
  math,
  paragraph,
  reference,
  strong: wrapIn('Strong'),
  styled,
  subscript: wrapIn('Subscript'),
  superscript: wrapIn('Superscript'),
  table,
  tableCell: blocks,
  tableRow: blocks,
  term: spanOf('term'),
  text: (node) => words(node.value),
  thematicBreak: () => ({t: 'HorizontalRule'}),
  theorem: (node, state) => div(attr(node.id, classesOf(node)), state.blocks(node)),
  title,
}
