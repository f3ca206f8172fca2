import {classesOf} from '../../tree/classes.js'
import type {Image, InlineCode, InlineMath, Link, Reference, Styled} from '../../tree/nodes.js'
import {safeCodeLanguage, safeColor, safeId, safeLanguageTag, safeLength} from '../../tree/safe.js'
import {attr, span, words} from '../elements.js'
import {formulaFor} from '../formulas.js'
import type {Result, State} from '../state.js'
import type {Element} from '../types.js'

/** Links cannot nest: the outer one wins. */
function linkTo(url: string | undefined, node: Link | Reference, state: State): Result {
  if (url === undefined || state.inLink) return state.inlines(node)
  state.inLink = true
  const inlines = state.inlines(node)
  state.inLink = false
  return {t: 'Link', c: [attr(), inlines, [url, '']]}
}

export const link = (node: Link, state: State): Result => linkTo(state.checks.url(node), node, state)

export const reference = (node: Reference, state: State): Result =>
  linkTo(node.target === undefined ? undefined : `#${safeId(node.target)}`, node, state)

export function image(node: Image, state: State): Result {
  const url = state.checks.url(node)
  const alt = words(node.alt ?? '')
  if (url === undefined) return alt
  const width = node.width?.replace(/^[\d.]+(?=%$)/, (percent) => `${Number((+percent * state.share).toFixed(2))}`)
  const size = {width: safeLength(width), height: safeLength(node.height)}
  return {t: 'Image', c: [attr(undefined, [], size), alt, [url, '']]}
}

export function inlineCode(node: InlineCode): Result {
  const lang = safeCodeLanguage(node.lang)
  return node.value ? {t: 'Code', c: [attr(undefined, lang ? [lang] : []), node.value]} : []
}

export function inlineMath(node: InlineMath, state: State): Result {
  const tex = formulaFor(node, state)
  return tex ? {t: 'Math', c: [{t: 'InlineMath'}, tex]} : []
}

export function styled(node: Styled, state: State): Result {
  let inlines = state.inlines(node)
  if (node.style === 'monospace') inlines = asCode(inlines)
  else if (node.style === 'smallCaps') inlines = [{t: 'SmallCaps', c: inlines}]
  else if (node.style === 'underline') inlines = [{t: 'Underline', c: inlines}]

  const classes = classesOf(node).filter((name) => name !== 'small-caps')
  if (node.style === 'highlight') classes.push('mark')
  const color = safeColor(node.color)
  const background = safeColor(node.background)
  const style = [color && `color:${color}`, background && `background-color:${background}`]
  const attributes = attr(undefined, classes, {
    lang: safeLanguageTag(node.lang),
    style: style.filter(Boolean).join(';'),
  })
  return classes.length > 0 || attributes[2].length > 0 ? span(attributes, inlines) : inlines
}

/** Pandoc's only monospace is `Code`, which holds nothing but text. */
function asCode(inlines: Element[]): Element[] {
  const result: Element[] = []
  let text = ''
  const endCode = (): void => {
    if (text) result.push({t: 'Code', c: [attr(), text]})
    text = ''
  }
  for (const inline of inlines) {
    if (inline.t === 'Str' || inline.t === 'Space') text += inline.c ?? ' '
    else {
      endCode()
      result.push(inline.t === 'Emph' || inline.t === 'Strong' ? {...inline, c: asCode(inline.c as Element[])} : inline)
    }
  }
  endCode()
  return result
}
