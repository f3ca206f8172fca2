// TeX's font metric files, as "TFtoPL" describes the format.

/** Each as a share of the font's size. */
export interface Extent {
  width: number
  height: number
  depth: number
  italic: number
}

const UNIT = 2 ** 20

export function readWidths(tfm: Buffer | undefined): number[] {
  const widths: number[] = []
  if (!tfm) return widths
  const [header, first, last] = [2, 4, 6].map((at) => tfm.readUInt16BE(at))
  const characters = 4 * (6 + header)
  const table = characters + 4 * (last - first + 1)
  for (let code = first; code <= last; code++)
    widths[code] = tfm.readInt32BE(table + 4 * tfm[characters + 4 * (code - first)]) / UNIT
  return widths
}

/** The format has room for few heights and depths, so each is the next step of a table. */
const steps = (count: number, step: number): number[] => Array.from({length: count}, (_, index) => index * step)
const [HEIGHTS, DEPTHS, ITALICS] = [steps(16, 0.058), steps(16, 0.025), steps(64, 0.01)]
const stepOf = (table: number[], length: number): number => Math.min(table.length - 1, Math.round(length / table[1]))
/** The slant, the space with its stretch and shrink, the height of an x, the quad and the space after a sentence. */
const PARAMETERS = [0, 0.333, 0.167, 0.111, 0.45, 1, 0.111]

/** A font with no kerns or ligatures, whose characters have the codes from 0 on. */
export function writeMetrics(extents: Array<Extent | undefined>): Buffer {
  const widths = [0, ...extents.map((extent) => extent?.width ?? 0)]
  const characters = extents.map((extent, code) =>
    extent
      ? ((code + 1) << 24) |
        (stepOf(HEIGHTS, extent.height) << 20) |
        (stepOf(DEPTHS, extent.depth) << 16) |
        (stepOf(ITALICS, extent.italic) << 10)
      : 0,
  )
  const lengths = [...widths, ...HEIGHTS, ...DEPTHS, ...ITALICS, ...PARAMETERS].map((length) =>
    Math.round(length * UNIT),
  )
  const words = [0, 10 * UNIT, ...characters, ...lengths]
  const counts = [6 + words.length, 2, 0, extents.length - 1, widths.length, 16, 16, 64, 0, 0, 0, PARAMETERS.length]
  const tfm = Buffer.alloc(4 * counts[0])
  for (const [index, count] of counts.entries()) tfm.writeUInt16BE(count, 2 * index)
  for (const [index, word] of words.entries()) tfm.writeInt32BE(word, 24 + 4 * index)
  return tfm
}
