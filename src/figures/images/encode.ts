// Pixels as the bytes of an image file.
import {crc32, deflateSync} from 'node:zlib'
import jpeg from 'jpeg-js'

/** A PNG that is larger than this may be a photograph. */
const LARGE = 300_000

const COLOR_TYPES = {1: 0, 3: 2, 4: 6}

function isGray(rgba: Uint8Array): boolean {
  for (let at = 0; at < rgba.length; at += 4) if (rgba[at] !== rgba[at + 1] || rgba[at] !== rgba[at + 2]) return false
  return true
}

function chunk(name: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)])
  bytes.writeUInt32BE(data.length)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}

function toPng(rgba: Uint8Array, width: number, height: number, channels: 1 | 3 | 4): Buffer {
  const rows = Buffer.allocUnsafe((channels * width + 1) * height)
  let [from, to] = [0, 0]
  for (let y = 0; y < height; y++) {
    // No filter: line art packs best without one.
    rows[to++] = 0
    for (let x = 0; x < width; x++, from += 4)
      for (let part = 0; part < channels; part++) rows[to++] = rgba[from + part]
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, COLOR_TYPES[channels], 0, 0, 0])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(rows)), chunk('IEND', Buffer.alloc(0))]
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks])
}

/** A `data:` URL for pixels: a PNG, unless a JPEG of high quality will do and is less than half its size. */
export function encodePixels(rgba: Uint8Array, width: number, height: number, transparent = false): string {
  const png = toPng(rgba, width, height, transparent ? 4 : isGray(rgba) ? 1 : 3)
  const photo = png.length > LARGE && !transparent ? jpeg.encode({data: rgba, width, height}, 90).data : png
  const [type, bytes] = photo.length < png.length / 2 ? ['jpeg', photo] : ['png', png]
  return `data:image/${type};base64,${bytes.toString('base64')}`
}
