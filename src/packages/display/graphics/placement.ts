// Reads the keys that size, turn and crop a picture.
import type {Document} from '../../../latex/runtime/document.js'
import {cssLength, evaluateLength, typeScale} from '../../../latex/runtime/lengths.js'
import {code} from '../../../tex/code.js'
import {expandAll, expandToString} from '../../../tex/expansion.js'
import {split, trim, unbrace} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {POINT} from '../../../tex/quantities.js'
import {EMPTY, SPACE, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import type {CropStep, PictureLength, PlacementStep, ResizeStep} from '../../../tree/images.js'
import type {Image} from '../../../tree/nodes.js'
import {isOn, type Keys, lastValue} from './keys.js'

/** The part of the page's line that `\linewidth` stands for, in a float that LaTeX wraps text round. */
export const narrowLine = variable(1)

const OWN_SIZES = [
  ['width', 'Width', 'Gin@nat@width'],
  ['height', 'Height', 'totalheight', 'Totalheight', 'Gin@nat@height'],
]

const namesOwnSize = (value: Tokens): boolean => /\\(?:width|(?:total)?height)/i.test(toSource(value))

/** The picture's size is not known yet, so the length is tried with a size of zero and with one point each way. */
function lengthOf(doc: Document, value: Tokens): {length: PictureLength; share?: number} {
  const attempt = <Result>(unitSide: number, read: () => Result): Result => {
    doc.beginGroup()
    OWN_SIZES.forEach((names, side) => {
      for (const name of names) doc.define(name, holding(side === unitSide ? code`\p@` : code`\z@`))
    })
    const result = read()
    doc.engine.within([], () => doc.endGroup())
    return result
  }
  const unit = POINT / (namesOwnSize(value) ? 1 : typeScale(doc, value))
  const [points, wide, high] = [-1, 0, 1].map((side) => attempt(side, () => evaluateLength(doc, value) / unit))
  const round = (number: number): number => Number(number.toFixed(4))
  if (wide !== points || high !== points) return {length: [round(points), round(wide - points), round(high - points)]}
  const css = attempt(-1, () => cssLength(doc, value))
  if (!css?.endsWith('%')) return {length: round(points)}
  const box = doc.engine.builder.find(
    ({node}) => node.type === 'tableCell' || (node.type === 'division' && 'width' in node),
  )?.node
  const byText = toSource(value).includes('\\textwidth')
  // In CSS a percentage would be one of the cell, whose width comes from its content.
  if (box?.type === 'tableCell' && (byText || !('width' in box))) return {length: round(points)}
  const part = byText || box ? 1 : doc.get(narrowLine)
  return {length: round(points * part), share: round(Number.parseFloat(css) * part)}
}

/** A step that sets a size. `!` leaves a side to follow the other. */
export function resize(doc: Document, width?: Tokens, height?: Tokens, rest?: Partial<ResizeStep>): ResizeStep[] {
  const step: ResizeStep = {kind: 'resize'}
  for (const [side, value] of [
    ['width', width],
    ['height', height],
  ] as const) {
    if (!value || /^\s*!?\s*$/.test(toSource(value))) continue
    const {length, share} = lengthOf(doc, value)
    // What was measured from a box is no true length.
    if (typeof length === 'number' && length <= 2) continue
    step[side] = length
    if (share) step[`${side}Share`] = share
  }
  return step.width || step.height ? [{...step, ...rest}] : []
}

function numberOf(doc: Document, value: Tokens): number | undefined {
  const text = expandToString(doc, value).trim()
  const number = Number(text.replace(',', '.').replace(/[\s{}]/g, '') || Number.NaN)
  if (Number.isFinite(number)) return number
  doc.warn('bad-number', `"${text}" is not a number, so the picture is not scaled or turned by it`)
  return undefined
}

export function scale(doc: Document, across: Tokens, up?: Tokens): PlacementStep[] {
  const x = numberOf(doc, across)
  const y = up ? numberOf(doc, up) : x
  return x && y && (x !== 1 || y !== 1) ? [{kind: 'scale', x, y}] : []
}

export function rotate(doc: Document, value: Tokens, keys: Keys): PlacementStep[] {
  const [units, origin] = [lastValue(keys, 'units'), lastValue(keys, 'origin')]
  const angle = ((numberOf(doc, value) ?? 0) * 360) / ((units && numberOf(doc, units)) || 360)
  return angle % 360 ? [{kind: 'rotate', angle, ...(origin && {origin: expandToString(doc, origin)})}] : []
}

/** Up to four lengths with spaces between them. A bare number counts PostScript points. */
export function crop(doc: Document, kind: CropStep['kind'], value: Tokens, clip: boolean): CropStep[] {
  const wordsOf = (tokens: Tokens): Tokens[] => split(trim(tokens), SPACE).filter((word) => word.length > 0)
  let words = wordsOf(value)
  if (words.length === 1 && !namesOwnSize(value)) words = wordsOf(expandAll(doc, value))
  const edges = words
    .slice(0, 4)
    .map(unbrace)
    .map((word) => {
      const isBare = !namesOwnSize(word) && /^[-+\d.,\s]+$/.test(expandToString(doc, word))
      return lengthOf(doc, isBare ? code`${word}bp` : word).length
    })
  if (edges.length === 0 || edges.length === 3) {
    doc.warn('bad-key', `${kind} takes four lengths with spaces between them, so it is not followed`)
    return []
  }
  return edges.some(Boolean)
    ? [{kind, edges: [0, 1, 2, 3].map((at) => edges[at % edges.length]), ...(clip && {clip})}]
    : []
}

/** adjustbox's keys often take two arguments: `size={1cm}{2cm}`. One argument counts for both. */
function pairOf(value: Tokens): Tokens[] {
  const parts = /^\{/.test(toSource(value)) ? split(value, EMPTY) : []
  return parts.length === 2 ? parts : [value, value]
}

/**
 * The steps that graphicx's and adjustbox's keys ask for. graphicx crops first, wherever the keys stand, and sets a
 * size when it next turns the picture, or last. In a `box` of adjustbox, a size is set where its key stands.
 */
export function stepsOf(doc: Document, keys: Keys, isBox = false): PlacementStep[] {
  const steps: PlacementStep[] = []
  let first: CropStep[] = []
  let size: {width?: Tokens; height?: Tokens; total?: boolean} = {}
  function setSize(): void {
    const both = size.width && size.height && isOn(doc, keys, 'keepaspectratio')
    steps.push(
      ...resize(doc, size.width, size.height, {...(size.total && {total: true}), ...(both && {keepShape: true})}),
    )
    size = {}
  }
  const then = (more: PlacementStep[]): void => {
    setSize()
    steps.push(...more)
  }
  for (const {key, value} of keys) {
    const [, bound, side] = /^(max|min) (width|(?:total)?(?:height|size))$/.exec(key) ?? []
    if (key === 'reflect') then([{kind: 'scale', x: -1, y: 1}])
    if (!value) continue
    if (key === 'width') size.width = value
    else if (key === 'height' || key === 'totalheight') size = {...size, height: value, total: key !== 'height'}
    else if (key === 'angle' || key === 'rotate') then(rotate(doc, value, keys))
    else if (key === 'scale') {
      const [across, up] = pairOf(value)
      if (isBox) setSize()
      steps.push(...scale(doc, across, up))
    } else if (key === 'trim' || key === 'viewport' || key === 'bb')
      first = crop(doc, key === 'trim' ? key : 'viewport', value, isOn(doc, keys, 'clip'))
    else if (/^(?:Trim|Clip\*?|Viewport)$/.test(key))
      then(crop(doc, /^(?:Trim|Clip)$/.test(key) ? 'trim' : 'viewport', value, key[0] === 'C'))
    else if (bound) {
      const [width, height] = side.endsWith('size') ? pairOf(value) : side === 'width' ? [value] : [undefined, value]
      then(resize(doc, width, height, {bound: bound as 'max' | 'min', total: true}))
    }
  }
  setSize()
  return [...first, ...steps]
}

/** The size that a page gives an image before its file is read. Given both lengths, it keeps the image's shape. */
export function declaredSize(steps: readonly PlacementStep[], em: number): Pick<Image, 'width' | 'height'> {
  const last = steps.findLast((step) => step.kind === 'resize' && !step.bound) as ResizeStep | undefined
  const ems = (points: number): string => `${Number((points / em).toFixed(2))}em`
  if (typeof last?.width === 'number') return {width: last.widthShare ? `${last.widthShare}%` : ems(last.width)}
  // A percentage of the text's width is no height in CSS.
  return typeof last?.height === 'number' && !last.heightShare ? {height: ems(last.height)} : {}
}
