// What a diagram needs to be drawn, and what it has once it is.
import type {Diagram, Image} from './nodes.js'
import {safeClassName, safeLength, safeUrl} from './safe.js'

/** What was in force where a diagram stands. Each number is an index in `Root.snippets`. */
export interface DiagramContext {
  /** The packages and libraries, one command on each line. */
  preamble: number
  /** The macros, colours, lengths and counters that it reaches. */
  definitions: number[]
  /** Calls such as `\tikzset`, in order. */
  settings: number[]
  /** The source to draw, where that is not `value`: references and the like are replaced by what they print. */
  source?: string
}

/** A drawn diagram. Its `url` holds the picture itself, and its lengths are in `em`. */
export interface DiagramImage extends Image {
  /** How far it hangs below the baseline. */
  depth?: string
  /** How many of TeX's points one `em` stands for. */
  points: number
  /** Whether it is all black ink, so that a dark page may invert it. */
  monochrome?: boolean
}

export interface DrawnLook {
  url: string
  alt: string
  width?: string
  height?: string
  classes: string[]
  style: string
  /** For the block round a picture that is not inline. */
  blockClasses: string[]
}

/** A document's own addresses may not be SVG data, but it cannot write this field. */
const SVG_DATA = /^data:image\/svg\+xml;base64,[a-z\d+/=]*$/i

/** How the outputs show a drawn diagram. Each value is checked, since plugins can change the tree. */
export function drawnLook({image, align}: Diagram): DrawnLook | undefined {
  const url = image && (SVG_DATA.test(image.url) ? image.url : safeUrl(image.url, 'image'))
  if (!image || url === undefined) return undefined
  const [width, height] = [safeLength(image.width), safeLength(image.height)]
  const [, sign, size] = /^(-?)(.*)/.exec(image.depth ?? '') ?? []
  const drop = safeLength(size) && `vertical-align:${sign ? '' : '-'}${size}`
  return {
    url,
    alt: image.alt ?? '',
    width,
    height,
    classes: image.monochrome ? ['diagram', 'monochrome'] : ['diagram'],
    style: [width ? `width:${width}` : height && `height:${height}`, drop].filter(Boolean).join(';'),
    blockClasses: ['drawing', ...(align ? [`align-${safeClassName(align)}`] : [])],
  }
}
