import {colorOf} from './colors.js'
import {round} from './geometry.js'

const BIG_POINT = 72 / 72.27

/** A stretch of a shading: where it starts and ends, in points, and the colours there. */
const RANGE = /\{([-\d.]+)(pt|bp)\}\{([-\d.]+)(pt|bp)\}\{((?:[^{}]|\{[^{}]*\})*)\}\{((?:[^{}]|\{[^{}]*\})*)\}/g

export const numbersIn = (text: string): number[] => (text.match(/-?(?:\d+\.?\d*|\.\d+)/g) ?? []).map(Number)

/** The tag and the rest of a gradient that fills a box round the origin. `direction` is across, up or outwards. */
export function gradient(
  width: number,
  height: number,
  direction: number,
  focus: number[],
  ranges: string,
): [string, string] {
  const length = [width, height, width / 2][direction]
  const stop = (at: string, unit: string, color: string): string =>
    `<stop offset="${round(Number(at) / (unit === 'bp' ? BIG_POINT : 1) / length, 4)}" stop-color="${colorOf(numbersIn(color))}"/>`
  const stops = [...ranges.matchAll(RANGE)].flatMap(([, start, startUnit, end, endUnit, first, last]) => [
    stop(start, startUnit, first),
    stop(end, endUnit, last),
  ])
  const content = [...new Set(stops)].join('')
  if (direction < 2) return ['linearGradient', `${direction ? 'x2="0" y2="1"' : 'x2="1"'}>${content}`]
  return [
    'radialGradient',
    `fx="${round(0.5 + focus[0] / width, 4)}" fy="${round(0.5 + focus[1] / height, 4)}">${content}`,
  ]
}
