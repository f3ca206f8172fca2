// A proof is laid out with estimated sizes, and every edge in that layout becomes a line of one CSS grid. A track is
// at least as large as estimated and grows with its content, so in any font what lines up does, and nothing overlaps.
import type {Element} from 'hast'
import type {Proof, ProofPart} from '../../tree/proofs.js'
import {safeClassName} from '../../tree/safe.js'
import {element} from '../elements.js'
import type {State} from '../state.js'

/** A rectangle in ems, which holds a `part`, a `path` through the unit square, or else a rule. */
export interface Piece {
  x: number
  y: number
  width: number
  height: number
  part?: ProofPart
  path?: string
  /** Further CSS. */
  style?: string
  /** What a screen reader says for it, or before a part. */
  spoken?: string
}

/** Edges closer than one part in this many of an em are the same edge. */
const GRAIN = 20

/** The grid's tracks along one axis, and the lines that each span starts and ends at. */
function tracks(spans: Array<[start: number, size: number]>): {template: string; lines: number[][]} {
  const rounded = spans.map(([start, size]) => {
    const from = Math.round(start * GRAIN + 0.001)
    return [from, Math.max(Math.round((start + size) * GRAIN + 0.001), from + 1)]
  })
  const edges = [...new Set(rounded.flat())].sort((a, b) => a - b)
  const numbers = new Map(edges.map((edge, index) => [edge, index + 1]))
  return {
    template: edges
      .slice(1)
      .map((edge, index) => `minmax(${(edge - edges[index]) / GRAIN}em,auto)`)
      .join(' '),
    lines: rounded.map((span) => span.map((edge) => numbers.get(edge) ?? 1)),
  }
}

function draw(proof: Proof, {part, path, style, spoken}: Piece, area: string, state: State): Element {
  const css = (own: string): string => [`grid-area:${area}`, own, style].filter(Boolean).join(';')
  const named = spoken ? {role: part ? 'group' : 'img', ariaLabel: spoken} : undefined
  if (part) {
    const className = [`proof-${safeClassName(part.role).replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`]
    const frame = part.highlighted ? ';outline:1px solid gray;outline-offset:1px;border-radius:.3em' : ''
    return element(part, 'span', {className, ...named, style: css(`width:max-content${frame}`)}, state.all(part))
  }
  if (!path)
    return element(proof, 'span', {className: ['proof-rule'], ...named, style: css('place-self:center stretch')}, [])
  const properties = {
    className: ['proof-stroke'],
    viewBox: '0 0 1 1',
    preserveAspectRatio: 'none',
    ...(named ?? {ariaHidden: 'true'}),
    style: css('position:absolute;width:100%;height:100%;overflow:visible;fill:none;stroke:currentColor'),
  }
  return element(proof, 'svg', properties, [element(proof, 'path', {d: path, vectorEffect: 'non-scaling-stroke'}, [])])
}

/** All that places the pieces is in their `style`, so a page needs no stylesheet for it. */
export function board(proof: Proof, pieces: Piece[], state: State): Element {
  const columns = tracks(pieces.map(({x, width}) => [x, width]))
  const rows = tracks(pieces.map(({y, height}) => [y, height]))
  const children = pieces.flatMap((piece, index) => {
    const [[top, bottom], [left, right]] = [rows.lines[index], columns.lines[index]]
    const drawn = draw(proof, piece, `${top}/${left}/${bottom}/${right}`, state)
    // A grid drops the space, which keeps words apart for whatever reads the text.
    return piece.part ? [drawn, {type: 'text' as const, value: ' '}] : drawn
  })
  const style = `display:grid;position:relative;width:max-content;margin:auto;line-height:1.2;text-indent:0;white-space:nowrap;place-items:baseline center;grid-template:${rows.template}/${columns.template}`
  return element(proof, 'span', {style}, children)
}
