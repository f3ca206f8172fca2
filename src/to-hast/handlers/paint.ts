import type {Properties} from 'hast'
import type {Paint} from '../../tree/nodes.js'
import {safeColor} from '../../tree/safe.js'
import {addStyle} from '../elements.js'

/** Adds the colours of a box or of its title. */
export function withPaint({background, color, frame}: Paint, properties: Properties): Properties {
  addStyle(properties, 'background-color', safeColor(background))
  addStyle(properties, 'color', safeColor(color))
  // A property of our own, since the stylesheet takes any colour in a style for that of the text inside.
  addStyle(properties, '--latex-frame', safeColor(frame))
  return properties
}
