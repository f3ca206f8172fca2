// The natural size of an image that a browser shows. TeX takes it from the resolution in the file, or else 72 dpi.
export const POINTS_PER_INCH = 72.27

export interface Header {
  type: string
  /** In TeX points. */
  width: number
  height: number
  /** Where a JPEG says that it is to be turned, which browsers follow and TeX does not. */
  orientation?: {offset: number; littleEndian: boolean; swapsSides: boolean}
}

function sized(type: string, width: number, height: number, dpiAcross = 0, dpiUp = 0): Header {
  const [across, up] = [dpiAcross || dpiUp, dpiUp || dpiAcross].map((dpi) => Math.round(dpi) || 72)
  return {type: `image/${type}`, width: (width * POINTS_PER_INCH) / across, height: (height * POINTS_PER_INCH) / up}
}

/** Goes by the content, since authors rename files. Returns nothing for a damaged file or an unknown kind. */
export function readHeader(bytes: Buffer): Header | undefined {
  try {
    const header = readKind(bytes)
    return header && header.width > 0 && header.height > 0 ? header : undefined
  } catch {
    // The file ends inside its header.
    return undefined
  }
}

function readKind(bytes: Buffer): Header | undefined {
  const start = bytes.toString('latin1', 0, 16)
  if (start.startsWith('\x89PNG')) return readPng(bytes)
  if (start.startsWith('\xff\xd8')) return readJpeg(bytes)
  if (start.startsWith('GIF8')) return sized('gif', bytes.readUInt16LE(6), bytes.readUInt16LE(8))
  if (start.includes('WEBPVP8')) return readWebp(bytes, start[15])
  if (!start.includes('ftypavi')) return readSvg(bytes.toString('utf8', 0, 100_000))
  const at = bytes.indexOf('ispe')
  return sized('avif', bytes.readUInt32BE(at + 8), bytes.readUInt32BE(at + 12))
}

function readPng(bytes: Buffer): Header {
  const at = bytes.subarray(0, bytes.indexOf('IDAT')).indexOf('pHYs')
  const dpi = at > 0 && bytes[at + 12] === 1 ? [4, 8].map((field) => bytes.readUInt32BE(at + field) * 0.0254) : []
  return sized('png', bytes.readUInt32BE(16), bytes.readUInt32BE(20), ...dpi)
}

function readJpeg(bytes: Buffer): Header | undefined {
  let dpi: number[] | undefined
  let orientation: Header['orientation']
  for (let at = 2; bytes[at] === 0xff; at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2)) {
    const [marker, name] = [bytes[at + 1], bytes.toString('latin1', at + 4, at + 8)]
    if (marker === 0xe0 && name === 'JFIF')
      dpi ??= [12, 14].map((field) => bytes.readUInt16BE(at + field) * ([0, 1, 2.54][bytes[at + 11]] ?? 0))
    else if (marker === 0xe1 && name === 'Exif') {
      const exif = readExif(bytes, at + 10)
      dpi ??= exif.dpi
      orientation = exif.orientation
    } else if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return {...sized('jpeg', bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5), ...(dpi ?? [])), orientation}
  }
  return undefined
}

function readExif(bytes: Buffer, start: number): {dpi: number[]; orientation: Header['orientation']} {
  const view = new DataView(bytes.buffer, bytes.byteOffset + start, bytes.length - start)
  const littleEndian = bytes[start] === 0x49
  const short = (at: number): number => view.getUint16(at, littleEndian)
  const long = (at: number): number => view.getUint32(at, littleEndian)
  const values = new Map<number, number>()
  for (let left = short(long(4)), at = long(4) + 2; left > 0; left--, at += 12) values.set(short(at), at + 8)
  const [turn, across, up, unit] = [0x112, 0x11a, 0x11b, 0x128].map((tag) => values.get(tag))
  const perInch = unit && short(unit) === 3 ? 2.54 : 1
  return {
    dpi: [across, up].map((at) => (at ? (perInch * long(long(at))) / (long(long(at) + 4) || 1) : 0)),
    orientation:
      turn && short(turn) > 1 ? {offset: start + turn, littleEndian, swapsSides: short(turn) > 4} : undefined,
  }
}

function readWebp(bytes: Buffer, variant: string): Header {
  if (variant === 'X') return sized('webp', bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1)
  if (variant !== 'L') return sized('webp', bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff)
  const bits = bytes.readUInt32LE(21)
  return sized('webp', (bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1)
}

const UNITS_PER_INCH: Record<string, number> = {'': 96, px: 96, pt: 72, pc: 6, in: 1, cm: 2.54, mm: 25.4, em: 6, ex: 12}

function readSvg(text: string): Header | undefined {
  const [tag] = /<svg[\s>][^>]*/.exec(text) ?? []
  if (!tag) return undefined
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1].trim() ?? ''
  const [width, height] = ['width', 'height'].map(
    (name) =>
      (96 * Number.parseFloat(attribute(name))) / UNITS_PER_INCH[attribute(name).replace(/^[\d.e+-]*[\d.]/, '')],
  )
  const [, , wide = 300, high = 150] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number)
  return sized('svg+xml', width || (height * wide) / high || wide, height || (width * high) / wide || high, 96)
}
