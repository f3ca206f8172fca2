import type {ElementContent} from 'hast'
import type {Elements} from '../tree/captions.js'
import {holdsBlock, isElement} from './elements.js'

export const hastElements: Elements<ElementContent> = {
  tagOf: (node) => (node.type === 'element' ? node.tagName : undefined),
  classesOf: (node) => (node.type === 'element' ? [node.properties.className].flat() : []),
  childrenOf: (node) => (node.type === 'element' ? node.children : []),
  isEmpty: (node) =>
    node.type === 'text' ? !node.value.trim() : isElement(node, 'span') && node.children.length === 0,
  makeFigure: (node) => Object.assign(node, {tagName: 'figure'}),
  demote(node) {
    if (node.type !== 'element') return
    node.tagName = node.children.some(holdsBlock) ? 'div' : 'p'
    node.properties.className = ['caption', ...([node.properties.className ?? []].flat() as string[])]
  },
}
