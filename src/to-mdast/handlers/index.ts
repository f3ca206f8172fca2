import type {Parent} from '../../tree/nodes.js'
import {proofAsMath} from '../../tree/proof-as-math.js'
import {isProof} from '../../tree/proofs.js'
import {anchor, inlineWrapper, toBlocks, toPhrasing} from '../content-model.js'
import {properties} from '../html-data.js'
import type {DefaultHandlers, Result, State} from '../state.js'
import {caption, division, environment, figure, heading, paragraph, theorem, title} from './blocks.js'
import {code, diagram, inlineCode} from './code.js'
import {drawnDiagram} from './drawn-diagram.js'
import {footnoteDefinition, footnoteReference} from './footnotes.js'
import {image, link, reference} from './links.js'
import {list, listItem} from './lists.js'
import {inlineMath, math} from './math.js'
import {styled} from './styled.js'
import {table, tableCell} from './tables.js'

const contents = (node: Parent, state: State): Result => state.all(node)

const attention =
  (type: 'delete' | 'emphasis' | 'strong') =>
  (node: Parent, state: State): Result => ({type, children: toPhrasing(state.all(node))})

const wrapIn =
  (hName: string, className?: string) =>
  (node: Parent, state: State): Result =>
    inlineWrapper(hName, properties({classes: [className]}), state.all(node))

export const defaultHandlers: DefaultHandlers = {
  anchor: (node) => anchor(properties({id: node.id})),
  argument: contents,
  blockquote: (node, state) => ({type: 'blockquote', children: toBlocks(state.all(node))}),
  break: () => ({type: 'break'}),
  caption,
  citation: wrapIn('span', 'citation'),
  code,
  command: contents,
  delete: attention('delete'),
  diagram: (node, state) =>
    isProof(node) ? state.all(proofAsMath(node)) : (drawnDiagram(node) ?? diagram(node, state)),
  division,
  emphasis: attention('emphasis'),
  environment,
  figure,
  footnoteDefinition,
  footnoteReference,
  heading,
  image,
  inlineCode,
  inlineMath,
  link,
  list,
  listItem,
  marker: wrapIn('span', 'marker'),
  math,
  paragraph,
  reference,
  strong: attention('strong'),
  styled,
  subscript: wrapIn('sub'),
  superscript: wrapIn('sup'),
  table,
  tableCell,
  tableRow: contents,
  term: wrapIn('span', 'term'),
  text: (node) => ({type: 'text', value: node.value}),
  thematicBreak: () => ({type: 'thematicBreak'}),
  theorem,
  title,
}
