// SVG pictures as PNG, by resvg, which is an optional peer.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'

type Resvg = typeof import('@resvg/resvg-wasm')

/** Three times the 96 dpi of CSS is enough for print. */
const ZOOM = 3
const MAX_SIDE = 2400

let loading: Promise<Resvg | undefined> | undefined

async function load(): Promise<Resvg | undefined> {
  const require = createRequire(import.meta.url)
  try {
    const resvg: Resvg = require('@resvg/resvg-wasm')
    await resvg.initWasm(readFileSync(require.resolve('@resvg/resvg-wasm/index_bg.wasm')))
    return resvg
  } catch {
    return undefined
  }
}

/** Nothing where resvg is not installed. The function gives nothing for a picture that it would get wrong. */
export async function svgRasterizer(): Promise<((svg: Uint8Array) => Uint8Array | undefined) | undefined> {
  loading ??= load()
  const resvg = await loading
  return resvg && ((svg) => toPng(resvg, svg))
}

function toPng({Resvg}: Resvg, svg: Uint8Array): Uint8Array | undefined {
  const source = Buffer.from(svg).toString()
  // It has no fonts here. A drawn diagram has outlines in their place.
  if (/<text[\s>]|<foreignObject|data:image\/(?:webp|avif)/.test(source)) return undefined
  const inner = /data:image\/svg\+xml;base64,([^"']*)/.exec(source)?.[1]
  if (inner && /<text[\s>]/.test(atob(inner))) return undefined
  try {
    const measured = new Resvg(source)
    const value = Math.min(ZOOM, MAX_SIDE / Math.max(measured.width, measured.height))
    measured.free()
    const drawing = new Resvg(source, {fitTo: {mode: 'zoom', value}})
    const image = drawing.render()
    const png = image.asPng()
    image.free()
    drawing.free()
    return png
  } catch {
    return undefined
  }
}
