import {classesOf} from '../../tree/classes.js'
import type {Styled} from '../../tree/nodes.js'
import {safeColor, safeLanguageTag, safeLength} from '../../tree/safe.js'
import {addStyle, element, withClasses} from '../elements.js'
import type {Result, State} from '../state.js'

const TAGS = new Map<Styled['style'], string>([
  ['monospace', 'code'],
  ['underline', 'u'],
  ['highlight', 'mark'],
])

export function styled(node: Styled, state: State): Result {
  const {inCode} = state
  const monospace = node.style === 'monospace'
  state.inCode = inCode || monospace
  const children = state.all(node)
  state.inCode = inCode

  const properties = withClasses(classesOf(node))
  const lang = safeLanguageTag(node.lang)
  if (lang) properties.lang = lang
  addStyle(properties, 'color', safeColor(node.color))
  addStyle(properties, 'background-color', safeColor(node.background))
  addStyle(properties, 'min-width', safeLength(node.width))

  const tagName = monospace && inCode ? undefined : TAGS.get(node.style)
  if (tagName) return element(node, tagName, properties, children)
  return properties.className || lang || properties.style ? element(node, 'span', properties, children) : children
}
