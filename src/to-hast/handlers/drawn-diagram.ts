import type {Element} from 'hast'
import {drawnLook} from '../../tree/diagrams.js'
import type {Diagram} from '../../tree/nodes.js'
import {element} from '../elements.js'

/** The picture of a diagram that has been drawn. */
export function drawnDiagram(node: Diagram): Element | undefined {
  const look = drawnLook(node)
  if (!look) return undefined
  const {url, alt, classes, style, blockClasses} = look
  const image = element(node, 'img', {src: url, alt, className: classes, style}, [])
  return node.inline ? image : element(node, 'div', {className: blockClasses}, [image])
}
