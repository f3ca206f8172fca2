import type {RootContent} from 'mdast'
import type {Elements} from '../tree/captions.js'
import {htmlData, withHtml} from './html-data.js'

const classesOf = (node: RootContent): string[] => [htmlData(node).hProperties?.className ?? []].flat() as string[]

export const mdastElements: Elements<RootContent> = {
  tagOf: (node) => htmlData(node).hName,
  classesOf,
  childrenOf: (node) => ('children' in node ? node.children : []),
  isEmpty: (node) => node.type === 'paragraph' && node.children.every((child) => child.type === 'text' && !child.value),
  makeFigure: (node) => withHtml(node, {}, 'figure'),
  demote: (node) => withHtml(node, {className: ['caption', ...classesOf(node)]}, 'p'),
}
