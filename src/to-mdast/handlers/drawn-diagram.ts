import type {Image, RootContent} from 'mdast'
import {drawnLook} from '../../tree/diagrams.js'
import type {Diagram} from '../../tree/nodes.js'
import {withHtml} from '../html-data.js'

/** The picture of a diagram that has been drawn. */
export function drawnDiagram(node: Diagram): RootContent | undefined {
  const look = drawnLook(node)
  if (!look) return undefined
  const {url, alt, classes, style, blockClasses} = look
  const image = withHtml<Image>({type: 'image', url, title: null, alt}, {className: classes, style})
  return node.inline ? image : withHtml({type: 'paragraph', children: [image]}, {className: blockClasses}, 'div')
}
