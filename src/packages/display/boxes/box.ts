import type {Document} from '../../../latex/runtime/document.js'
import {alignment} from '../../../latex/runtime/modes.js'
import {toSource} from '../../../tex/print.js'
import type {Tokens} from '../../../tex/tokens.js'
import type {Container} from '../../../tree/builder.js'
import type {Division, Paint} from '../../../tree/nodes.js'
import {readColor} from '../graphics/color.js'
import {type Options, tokensOption} from '../options.js'

const [BLACK, WHITE] = ['#000000', '#ffffff']

function lightness(color: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16) / 255)
  return 0.3 * red + 0.59 * green + 0.11 * blue
}

/** The colour that an option names. One that a package works out from its other options is none. */
export function colorOption(doc: Document, options: Options, key: string): string | undefined {
  const value = tokensOption(options, key)
  return value && !toSource(value).includes('tcbcol') ? readColor(doc, undefined, value) : undefined
}

/**
 * Text on a background. White paper and black frames are the page's own, which may be dark. Text that could not be read,
 * since its true background is drawn in some other way, turns black or white.
 */
export function paintOf(background: string | undefined, wanted = BLACK, frame?: string): Paint {
  const border = frame && frame !== BLACK && frame !== WHITE ? {frame} : {}
  if (!background || background === WHITE) return border
  const isLegible = Math.abs(lightness(wanted) - lightness(background)) > 0.25
  return {...border, background, color: isLegible ? wanted : lightness(background) > 0.5 ? BLACK : WHITE}
}

export function addBoxTitle(doc: Document, title: Tokens, paint?: Paint): void {
  const children = doc.capture(title)
  if (children.length > 0) doc.add({type: 'title', kind: 'division', ...paint, children})
}

/** Starts a box that ends with the group. */
export function openBox(doc: Document, title?: Tokens): Container<Division> {
  const container = doc.open<Division>({type: 'division', kind: 'box', children: []})
  doc.set(alignment, null)
  if (title) addBoxTitle(doc, title)
  return container
}

/** Puts what `fill` adds in a box. */
export function inBox(doc: Document, title: Tokens, fill: () => void): void {
  doc.beginGroup()
  openBox(doc, title)
  fill()
  doc.endGroup()
}
