import {isUnnamedPicture} from '../../tree/link-names.js'
import type {Image, Link, Reference} from '../../tree/nodes.js'
import {safeId, safeLength} from '../../tree/safe.js'
import {toPhrasing} from '../content-model.js'
import {properties, withHtml} from '../html-data.js'
import type {Result, State} from '../state.js'

/** Links cannot nest: the outer one wins. */
function linkTo(url: string | undefined, node: Link | Reference, state: State): Result {
  if (url === undefined || state.inLink) return state.all(node)
  const children = toPhrasing(state.allWithin('inLink', node))
  return withHtml({type: 'link', url, title: null, children}, isUnnamedPicture(node) ? {ariaLabel: url} : {})
}

export const link = (node: Link, state: State): Result => linkTo(state.checks.url(node), node, state)

export const reference = (node: Reference, state: State): Result =>
  linkTo(node.target === undefined ? undefined : `#${safeId(node.target)}`, node, state)

export function image(node: Image, state: State): Result {
  const url = state.checks.url(node)
  const alt = node.alt ?? ''
  if (url === undefined) return {type: 'text', value: alt}
  const style = {width: safeLength(node.width), height: safeLength(node.height)}
  return withHtml({type: 'image', url, title: null, alt}, properties({style}))
}
