// The step of `latexFigures` that shows PDF and EPS files, and sizes, turns and crops every kind of picture.

import {changesLook, type Placement, pictureOf} from '../../tree/images.js'
import {isLeaf} from '../../tree/inspect.js'
import type {Content, Diagram, Image, Link, Parent, Root} from '../../tree/nodes.js'
import type {FigureRun} from '../run.js'
import {contextOf, type ImageContext} from './context.js'
import {type Layout, layOut} from './layout.js'
import {loadPicture, measurePage, originalWidth, type PdfPage, type WebPicture} from './load.js'
import {type Painting, paintPdf, paintWeb} from './paint.js'
import {shareBoxes} from './shared-boxes.js'

/** A loop can repeat a picture, and each use is a copy in the page. */
const MAX_DATA_CHARACTERS = 200_000_000
const MAX_PAGES = 500
/** Enough to keep every core busy, without holding all the files at once. */
const AT_ONCE = 8

const ems = (points: number, em = 10): string => `${Number((points / em).toFixed(3))}em`

/** Follows and removes the `placement` of each picture. It runs after the diagrams are drawn. */
export async function showImages(tree: Root, run: FigureRun): Promise<void> {
  const context = contextOf(run)
  const places = placedPictures(tree)
  const faults: Array<string | undefined> = []
  const replacements = new Map<Content, Content[]>()
  let room = MAX_DATA_CHARACTERS
  function pay(url = ''): void {
    room -= url.length
    if (room < 0) throw new Error(`the document has over ${MAX_DATA_CHARACTERS / 1e6} MB of pictures`)
  }

  await shareBoxes(places, async ({picture, placement}) => {
    if (picture.type === 'diagram') return diagramSize(picture)
    const {value} = await picturesOf(picture, placement, context).next()
    return [value.size.width, value.size.height, 0]
  })
  const queue = places.entries()
  async function work(): Promise<void> {
    for (const [index, {node, picture, placement}] of queue) {
      delete picture.placement
      try {
        pay()
        if (picture.type === 'diagram') placeDiagram(picture, placement)
        else replacements.set(node, await imagesFor(picture, placement, context, pay))
      } catch (error) {
        // A file whose size cannot be read is still shown, at the size that the browser finds.
        if (node.type === 'link' || changesLook(placement)) faults[index] = (error as Error).message
      }
    }
  }
  await Promise.all(Array.from({length: AT_ONCE}, work))

  for (const {parent, node} of places)
    parent.children.splice(parent.children.indexOf(node), 1, ...(replacements.get(node) ?? [node]))
  const reported = new Set<string>()
  places.forEach(({node}, index) => {
    const reason = faults[index] && `${outcomeOf(node)}: ${faults[index]}`
    if (!reason || reported.has(reason)) return
    reported.add(reason)
    run.warn(node, reason, 'image-not-shown')
  })
}

function outcomeOf(node: Place['node']): string {
  if (node.type === 'link') return `${node.url} is linked, not shown`
  return `${node.type === 'image' ? node.url : 'This diagram'} is not scaled, turned or cropped as in LaTeX`
}

interface Place {
  parent: Parent
  node: Image | Link | Diagram
  picture: Image | Diagram
  placement: Placement
}

function placedPictures(parent: Parent, found: Place[] = []): Place[] {
  for (const node of parent.children) {
    if (isLeaf(node)) continue
    const picture = pictureOf(node)
    if (picture?.placement) found.push({parent, node: node as Place['node'], picture, placement: picture.placement})
    else if ('children' in node) placedPictures(node, found)
    if (!('arguments' in node) || !node.arguments) continue
    for (const {content} of node.arguments) if (content) placedPictures({type: 'argument', children: content}, found)
  }
  return found
}

const diagramSize = ({image}: Diagram): number[] =>
  [image?.width, image?.height, image?.depth].map((length = '0') => (image?.points ?? 0) * Number.parseFloat(length))

function placeDiagram(diagram: Diagram, {steps}: Placement): void {
  const {image} = diagram
  if (!image?.width || !image.height) return
  const [width, height, depth] = diagramSize(diagram)
  const layout = layOut(width, height, depth, steps)
  const {url = image.url, frame} = paintWeb({width, height, dataUrl: () => image.url}, layout)
  const [left, bottom, right, top] = frame
  const [wide, high, deep] = [right - left, top - bottom, -bottom].map((length) => ems(length, image.points))
  Object.assign(image, {url, width: wide, height: high, depth: deep})
}

async function imagesFor(
  image: Image,
  placement: Placement,
  context: ImageContext,
  pay: (url?: string) => void,
): Promise<Content[]> {
  if (/^https?:\/\//.test(image.url)) throw new Error('it is on another site')
  const result: Content[] = []
  for await (const {picture, size} of picturesOf(image, placement, context)) {
    const layout = layOut(size.width, size.height, 0, placement.steps)
    if (!(layout.box[2] > 0 && layout.box[2] < 1e6)) throw new Error('its size is out of range')
    const painting = 'pdf' in picture ? await paintPdf(picture, layout) : paintWeb({...picture, ...size}, layout)
    pay(painting.url)
    if (result.length > 0) result.push({type: 'text', value: ' '})
    result.push(finished(image, painting, layout, placement.em))
  }
  return result
}

/** The pictures that an image stands for, each with the size that LaTeX gives it. */
async function* picturesOf(
  {url}: Image,
  {original, pages = '1', steps}: Placement,
  context: ImageContext,
): AsyncGenerator<{picture: WebPicture | PdfPage; size: {width: number; height: number}}> {
  // A twin shows only the first page. Lengths such as `trim` are measured on the original.
  const picture = await loadPicture(original && pages !== '1' ? original : url, context)
  if ('pdf' in picture) {
    for (const page of pageList(pages, picture.pages)) {
      const one = page === 1 ? picture : await measurePage(picture.pdf, page)
      yield {picture: one, size: one}
    }
    return
  }
  const [width, height] =
    picture.swapsSides && !changesLook({steps}) ? [picture.height, picture.width] : [picture.width, picture.height]
  const wide = (original && (await originalWidth(original, context))) || width
  yield {picture, size: {width: wide, height: (height * wide) / width}}
}

/** Reads a list such as `1,3-last,{}`, where the braces ask for an empty page. */
function pageList(list: string, last: number): number[] {
  const pages: number[] = []
  for (const part of list.replace(/[{}]/g, '').split(',').filter(Boolean)) {
    const [from, to = from] = part
      .split('-')
      .map((end, side) => (end === 'last' ? last : Number(end || (side ? last : 1))))
    if (!Number.isInteger(from) || !Number.isInteger(to)) throw new Error(`"${part}" is not a range of pages`)
    const [first, end] = part === 'last-' ? [last, 1] : [from, to]
    for (let page = first; page !== end && pages.length <= MAX_PAGES; page += Math.sign(end - first)) pages.push(page)
    if (pages.push(end) > MAX_PAGES) throw new Error(`more than ${MAX_PAGES} of its pages are asked for`)
  }
  return pages
}

function finished(image: Image, {url, frame}: Painting, {percentPerPoint}: Layout, em?: number): Image {
  const {height: _height, ...kept} = image
  const wide = frame[2] - frame[0]
  const width = percentPerPoint ? `${Number(Math.min(100, wide * percentPerPoint).toFixed(2))}%` : ems(wide, em)
  return {...kept, width, ...(url && {url, generated: true})}
}
