import type {VFile} from 'vfile'
import {changesLook} from './images.js'
import type {Diagram, DisplayMath, Image, InlineMath, Link, Node} from './nodes.js'
import {safeMath, safeUrl, unsafeUrlReason} from './safe.js'

const MAX_WARNINGS = 100
const SVG_DATA = /^data:image\/svg\+xml;base64,[\w+/=]*$/

/** What an output checks as it writes one file, with the warnings that follow. */
export class OutputChecks {
  private unsafeUrls = 0
  private readonly reasons = new Set<string>()
  private readonly unplaced = new Map<string, Link | Image>()
  private readonly diagrams: Diagram[] = []

  constructor(private readonly file: VFile) {}

  url(node: Link | Image): string | undefined {
    if (node.type === 'image' && node.generated && SVG_DATA.test(node.url)) return node.url
    const url = safeUrl(node.url, node.type)
    if (url === undefined) this.refuse(node.url, node)
    else this.checkPlacement(node)
    return url
  }

  math(node: DisplayMath | InlineMath): string {
    return safeMath(node.value, (removed) => this.refuse(removed, node))
  }

  showAsSource(diagram: Diagram): void {
    this.diagrams.push(diagram)
  }

  warnOnce(reason: string, node: Node, ruleId: string): void {
    if (!this.reasons.has(reason)) this.warn(reason, node, ruleId)
    this.reasons.add(reason)
  }

  /** Gives the warnings that are given once for a file. */
  finish(): void {
    this.reportUnplaced()
    const count = this.diagrams.length
    // `latexFigures` has said why, if it ran.
    if (count === 0 || this.file.messages.some(({ruleId}) => ruleId === 'undrawn-diagram')) return
    const subject = count === 1 ? 'This diagram is' : `${count} diagrams, starting with this one, are`
    this.warn(`${subject} shown as source, since only TeX can draw them`, this.diagrams[0], 'undrawn-diagram')
  }

  /** An image that still has its placement has not been through `latexFigures`. */
  private checkPlacement(node: Link | Image): void {
    const placement = (node.type === 'link' ? node.image : node)?.placement
    if (!placement || this.unplaced.has(node.url)) return
    if (node.type === 'link' || changesLook(placement)) this.unplaced.set(node.url, node)
  }

  private reportUnplaced(): void {
    const [node, ...others] = this.unplaced.values()
    if (!node) return
    const more = others.length > 0 ? ` (the first of ${others.length + 1} images that are not shown as in LaTeX)` : ''
    const fault =
      node.type === 'link'
        ? `A browser cannot show ${node.url} as an image, so it is linked`
        : `${node.url} is not scaled, turned or cropped as in LaTeX`
    this.warn(`${fault}${more}; add the plugin latexFigures, from unified-xparse/figures`, node, 'unsupported')
  }

  private refuse(url: string, node: Node): void {
    if (++this.unsafeUrls > MAX_WARNINGS) return
    const ending = this.unsafeUrls === MAX_WARNINGS ? ' (further ones are not reported)' : ''
    this.warn(unsafeUrlReason(url) + ending, node, 'unsafe-url')
  }

  private warn(reason: string, node: Node, ruleId: string): void {
    const message = this.file.message(reason, {place: node.position, ruleId, source: 'unified-xparse'})
    if (node.file !== undefined) message.file = node.file
  }
}
