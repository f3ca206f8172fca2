// The SVG that is being written: its elements, what they refer to, and where there is ink.
import {Box, round} from './geometry.js'

const MAX_LENGTH = 20_000_000

export class Sheet {
  /** The elements of the picture, and above them those of each pattern or mask that is open. */
  private readonly layers: string[][] = [[]]
  private readonly definitions = new Map<string, string>()
  private length = 0
  readonly ink = new Box()

  get isNested(): boolean {
    return this.layers.length > 1
  }

  write(markup: string): void {
    this.length += markup.length
    if (this.length > MAX_LENGTH) throw new Error(`It needs more than ${MAX_LENGTH / 1e6} MB of SVG`)
    this.layers[this.layers.length - 1].push(markup)
  }

  /** Gives a way to write here later, which is behind all that comes between. */
  reserve(): (markup: string) => void {
    const layer = this.layers[this.layers.length - 1]
    const index = layer.push('') - 1
    return (markup) => {
      this.length += markup.length
      layer[index] += markup
    }
  }

  openLayer(): void {
    this.layers.push([])
  }

  closeLayer(): string {
    return this.isNested ? (this.layers.pop() ?? []).join('') : ''
  }

  /** The id of an element, which is written once. `rest` is its attributes, `>` and its content. */
  define(tag: string, rest: string): string {
    const key = `${tag} ${rest}`
    const id = this.definitions.get(key) ?? `d${this.definitions.size.toString(36)}`
    this.definitions.set(key, id)
    return id
  }

  /** `frame` is in points. */
  toSvg({left, top, right, bottom}: Box): string {
    const definitions = [...this.definitions].map(([key, id]) => {
      const tag = key.slice(0, key.indexOf(' '))
      return `<${tag} id="${id}"${key.slice(tag.length)}</${tag}>`
    })
    const [width, height] = [right - left, bottom - top].map((length) => round(length))
    const size = `width="${width}pt" height="${height}pt" viewBox="${round(left)} ${round(top)} ${width} ${height}"`
    const namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return `<svg ${namespaces} ${size} stroke-miterlimit="10"><defs>${definitions.join('')}</defs>${this.layers[0].join('')}</svg>`
  }
}
