// Computer Modern has ¡, ¿ and a dash where ASCII has <, > and |. A document in T1 or Unicode fonts means the latter,
// so its text is set in copies that borrow them from the math fonts.
import {ASCII_PREFIX} from '../tex/stand-ins.js'
import {readWidths} from './metrics.js'

const [BAR, DASH] = [124, 128]
const BORROWED = new Map<number, [string, number]>([
  [60, ['cmmi10', 60]],
  [62, ['cmmi10', 62]],
  [BAR, ['cmsy10', 106]],
])

/** The font and the code that have a character's outline. */
export function sourceOf(name: string, code: number): [string, number] {
  if (!name.startsWith(ASCII_PREFIX)) return [name, code]
  return BORROWED.get(code) ?? [name.slice(ASCII_PREFIX.length), code === DASH ? BAR : code]
}

/** The metrics of a copy: the dash is one more character, and each borrowed one has one more width. */
export function asciiMetrics(tfm: Buffer, metricsOf: (name: string) => Buffer | undefined): Buffer {
  const [length, header, , , widths, heights, depths, italics, steps] = Array.from({length: 9}, (_, index) =>
    tfm.readUInt16BE(2 * index),
  )
  const characters = 4 * (6 + header)
  const [table, tableEnd] = [characters + 4 * DASH, characters + 4 * (DASH + widths)]
  const added = Buffer.alloc(4 * BORROWED.size)
  const dash = tfm.subarray(characters + 4 * BAR, characters + 4 * (BAR + 1))
  const copy = Buffer.concat([
    tfm.subarray(0, table),
    dash,
    tfm.subarray(table, tableEnd),
    added,
    tfm.subarray(tableEnd),
  ])
  for (const [index, [code, [font, original]]] of [...BORROWED].entries()) {
    copy.writeInt32BE(Math.round(readWidths(metricsOf(font))[original] * 2 ** 20), tableEnd + 4 + 4 * index)
    copy[characters + 4 * code] = widths + index
  }
  copy.writeUInt16BE(length + 1 + BORROWED.size, 0)
  copy.writeUInt16BE(DASH, 6)
  copy.writeUInt16BE(widths + BORROWED.size, 8)
  const ligatures = tableEnd + 4 * (1 + BORROWED.size + heights + depths + italics)
  for (let at = ligatures; at < ligatures + 4 * steps; at += 4)
    if (copy[at + 2] < 128 && copy[at + 3] === BAR) copy[at + 3] = DASH
  return copy
}
