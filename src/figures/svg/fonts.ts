// The outlines and the metrics of TeX's fonts.
import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import opentype, {type Font} from 'opentype.js'
import {ASCII_PREFIX} from '../tex/stand-ins.js'
import {asciiMetrics, sourceOf} from './ascii-fonts.js'
import {Box} from './geometry.js'
import {type Extent, readWidths, writeMetrics} from './metrics.js'

/** In thousandths of the font's size, with y going up. */
export interface Glyph {
  outline: string
  box: Box
}

/** The script letters of the mathrsfs package, which the engine lacks and KaTeX has. */
const SCRIPT = 'rsfs10'

/** The outlines are in BaKoMa's layout, which moves the codes of control characters to printable ones. */
function unicodeOf(code: number): number {
  return code === 20 ? 0x2219 : code === 127 ? 196 : code < 10 ? code + 161 : code <= 32 ? code + 163 : code
}

export class Fonts {
  private readonly outlines = new Map<string, Font | undefined>()
  private readonly glyphs = new Map<string, Glyph>()
  private readonly widths = new Map<string, number[]>()

  /** `shipped` gives the metrics that come with the engine, and throws for a font that it lacks. */
  constructor(
    private readonly folder: string,
    private readonly shipped: (name: string) => Uint8Array,
  ) {}

  /** A TFM file. For a font that has outlines alone, such as Fraktur, it is made from those. */
  metrics(name: string): Buffer | undefined {
    const plain = name.startsWith(ASCII_PREFIX) && this.metrics(name.slice(ASCII_PREFIX.length))
    if (plain) return asciiMetrics(plain, (other) => this.metrics(other))
    try {
      return Buffer.from(this.shipped(name))
    } catch {
      return this.font(name) && writeMetrics(Array.from({length: 128}, (_, code) => this.extent(name, code)))
    }
  }

  /** As a share of the font's size. */
  width(name: string, code: number): number {
    const widths = this.widths.get(name) ?? readWidths(this.metrics(name))
    this.widths.set(name, widths)
    return widths[code] ?? 0
  }

  glyph(name: string, code: number): Glyph {
    const key = `${name} ${code}`
    const glyph = this.glyphs.get(key) ?? this.trace(...sourceOf(name, code))
    this.glyphs.set(key, glyph)
    return glyph
  }

  private trace(name: string, code: number): Glyph {
    // The smallest size of some fonts has no outlines of its own.
    const font = this.font(name) ?? this.font(name.replace(/5$/, '6'))
    const found = font?.charToGlyph(String.fromCodePoint(unicodeOf(code)))
    if (!found?.index) throw new Error(`The engine has no outline for character ${code} of the font ${name}`)
    const path = found.getPath(0, 0, 1000, {yScale: -1000 / (font?.unitsPerEm ?? 1)} as object)
    const {x1, y1, x2, y2} = path.getBoundingBox()
    for (const command of path.commands as Array<Record<string, string | number>>)
      for (const [key, value] of Object.entries(command))
        if (typeof value === 'number') command[key] = Math.round(value)
    return {outline: path.toPathData(0), box: new Box(x1, y1, x2, y2)}
  }

  private extent(name: string, code: number): Extent | undefined {
    const font = this.font(name)
    const found = font?.charToGlyph(String.fromCodePoint(unicodeOf(code)))
    if (!font || !found?.index) return undefined
    const {x2, y1, y2} = found.getBoundingBox()
    const width = found.advanceWidth ?? 0
    const [italic, height, depth] = [x2 - width, y2, -y1].map((length) => Math.max(0, length) / font.unitsPerEm)
    return {width: width / font.unitsPerEm, height, depth, italic}
  }

  private font(name: string): Font | undefined {
    if (!this.outlines.has(name) && /^[a-z\d]+$/.test(name)) {
      const path =
        name === SCRIPT
          ? createRequire(import.meta.url).resolve('katex/dist/fonts/KaTeX_Script-Regular.ttf')
          : join(this.folder, `${name}.ttf`)
      this.outlines.set(name, existsSync(path) ? opentype.parse(Uint8Array.from(readFileSync(path)).buffer) : undefined)
    }
    return this.outlines.get(name)
  }
}
