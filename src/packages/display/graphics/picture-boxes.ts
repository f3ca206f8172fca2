// Boxes that scale, turn or crop. A picture in one follows it; text stays as it is, to be read.
import type {Document} from '../../../latex/core/document.js'
import {type PlacementStep, pictureOf, picturesIn} from '../../../tree/images.js'
import type {Item} from '../../../tree/items.js'
import type {Content} from '../../../tree/nodes.js'
import {declaredSize} from './placement.js'

/** More than any author nests. */
const MAX_STEPS = 50

/** The steps of the images that have no `placement` because their `width` says it all. */
export const widthOnly = new WeakMap<Content, PlacementStep[]>()

const hasWords = (nodes: readonly Content[]): boolean =>
  nodes.some(
    (node) => !pictureOf(node) && ('children' in node ? hasWords(node.children) : 'value' in node && node.value.trim()),
  )

/** Applies steps to the pictures that the current group typesets. They are read only if there is a picture. */
export function placeContent(doc: Document, read: () => PlacementStep[]): void {
  const {current, hasText} = doc.builder
  const {paragraph} = current
  const [blocks, inlines] = [current.items.length, paragraph?.length ?? 0]
  const {origin} = doc
  const content = (): Item[] => {
    if (paragraph && current.paragraph === paragraph) return paragraph.slice(inlines)
    const ended = current.items.slice(blocks).filter((item) => item.isContent)
    return [...ended.slice(hasText ? 1 : 0), ...(current.paragraph ?? [])]
  }
  let items: Item[] = []
  doc.beforeGroupEnd(() => {
    items = content()
  })
  doc.afterGroupEnd(() => {
    const nodes = items.flatMap(({node}) => node ?? [])
    const pictures = picturesIn(nodes)
    if (pictures.length === 0) return
    const withWords = hasWords(nodes) || items.some((item) => item.text.trim())
    const isAlone = pictures.length === 1 && !withWords
    const all = read()
    // The size of the whole is not known, but a factor holds for each part.
    const steps = isAlone ? all : all.filter((step) => step.kind === 'scale' && step.x > 0 && step.y > 0)
    if (!isAlone && !withWords && all.some((step) => step.kind !== 'resize' && !steps.includes(step)))
      doc.warn('unsupported', 'This box has several pictures, so they are not turned, mirrored or cropped', origin)
    for (const picture of steps.length > 0 ? pictures : []) {
      const before = picture.placement?.steps ?? widthOnly.get(picture) ?? []
      picture.placement = {...picture.placement, steps: [...before, ...steps].slice(0, MAX_STEPS)}
      const size = declaredSize(steps)
      if (picture.type !== 'image' || !(size.width ?? size.height)) continue
      delete picture.width
      delete picture.height
      Object.assign(picture, size)
    }
  })
}

/**
 * For content whose box is as wide as what it holds, where a percentage has nothing to refer to. A lone image gives
 * its percentage to the box, which is returned, and fills it. Other images get their width in ems.
 */
export function lendWidth(nodes: readonly Content[]): string | undefined {
  const images = picturesIn(nodes).filter((picture) => picture.type === 'image')
  for (const image of images) {
    const steps = image.placement?.steps ?? widthOnly.get(image) ?? []
    const [only, ...others] = steps.filter(({kind}) => kind !== 'trim' && kind !== 'viewport')
    if (
      images.length === 1 &&
      !hasWords(nodes) &&
      others.length === 0 &&
      only?.kind === 'resize' &&
      only.widthShare &&
      !only.bound
    ) {
      const {width} = image
      only.widthShare = 100
      delete only.heightShare
      image.width = '100%'
      return width
    }
    for (const step of steps.filter((step) => step.kind === 'resize')) {
      delete step.widthShare
      delete step.heightShare
    }
    Object.assign(image, declaredSize(steps))
  }
  return undefined
}
