import type {Element} from 'hast'
import {classesOf} from '../../tree/classes.js'
import type {Parent} from '../../tree/nodes.js'
import {isProof} from '../../tree/proofs.js'
import {element, text, withId} from '../elements.js'
import type {DefaultHandlers, State} from '../state.js'
import {caption, division, figure, heading, paragraph, theorem, title} from './blocks.js'
import {code, diagram, inlineCode, verbatimDivision} from './code.js'
import {drawnDiagram} from './drawn-diagram.js'
import {footnoteDefinition, footnoteReference} from './footnotes.js'
import {image, link, reference} from './links.js'
import {list, listItem, term} from './lists.js'
import {inlineMath, math} from './math.js'
import {proof} from './proofs.js'
import {styled} from './styled.js'
import {table, tableCell, tableRow} from './tables.js'

const wrapIn =
  (tagName: string, className?: string) =>
  (node: Parent, state: State): Element =>
    element(node, tagName, className ? {className: [className]} : {}, state.all(node))

export const defaultHandlers: DefaultHandlers = {
  anchor: (node) => element(node, 'span', withId(node.id), []),
  argument: (node, state) => state.all(node),
  blockquote: wrapIn('blockquote'),
  break: (node) => element(node, 'br', {}, []),
  caption,
  citation: wrapIn('span', 'citation'),
  code,
  command: (node, state) => state.all(node),
  delete: wrapIn('del'),
  diagram: (node, state) => (isProof(node) ? proof(node, state) : (drawnDiagram(node) ?? diagram(node, state))),
  division: (node, state) => (node.kind === 'verbatim' ? verbatimDivision : division)(node, state),
  emphasis: wrapIn('em'),
  environment: (node, state) =>
    element(node, node.block ? 'div' : 'span', {className: classesOf(node)}, state.all(node)),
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
  strong: wrapIn('strong'),
  styled,
  subscript: wrapIn('sub'),
  superscript: wrapIn('sup'),
  table,
  tableCell,
  tableRow,
  term,
  text: (node) => text(node, node.value),
  thematicBreak: (node) => element(node, 'hr', {}, []),
  theorem,
  title,
}
