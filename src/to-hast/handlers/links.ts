import type {ElementContent, Properties} from 'hast'
import {isUnnamedPicture} from '../../tree/link-names.js'
import type {Image, Link, Reference} from '../../tree/nodes.js'
import {safeId, safeLength} from '../../tree/safe.js'
import {addStyle, element, text} from '../elements.js'
import type {Result, State} from '../state.js'

/** Links cannot nest: the outer one wins. */
function linkTo(href: string | undefined, node: Link | Reference, state: State): Result {
  if (href === undefined || state.inLink) return state.all(node)
  state.inLink = true
  const children = state.all(node)
  state.inLink = false
  return element(node, 'a', isUnnamedPicture(node) ? {href, ariaLabel: href} : {href}, children)
}

export const link = (node: Link, state: State): Result => linkTo(state.checks.url(node), node, state)

export const reference = (node: Reference, state: State): Result =>
  linkTo(node.target === undefined ? undefined : `#${safeId(node.target)}`, node, state)

export function image(node: Image, state: State): ElementContent {
  const src = state.checks.url(node)
  if (src === undefined) return text(node, node.alt ?? '')
  const properties: Properties = {src: src.replaceAll(' ', '%20'), alt: node.alt ?? ''}
  addStyle(properties, 'width', safeLength(node.width))
  addStyle(properties, 'height', safeLength(node.height))
  return element(node, 'img', properties, [])
}
