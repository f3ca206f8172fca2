// Boxes that scale, turn or crop. A picture in one follows it; text stays as it is, to be read.
import type {Document} from '../../../latex/runtime/document.js'
import {bodyPoints} from '../../../latex/runtime/lengths.js'
import {state} from '../../../tex/variables.js'
import {
  type Picture,
  type Placement,
  type PlacementStep,
  pictureOf,
  picturesIn,
  type ResizeStep,
} from '../../../tree/images.js'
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

export const emOf = (doc: Document): Pick<Placement, 'em'> => (bodyPoints(doc) === 10 ? {} : {em: bodyPoints(doc)})

const sharedBoxes = state(() => ({count: 0}))

/** The content of each line of a box, or of each row of its table. */
function linesOf(nodes: readonly Content[], lines: Content[][] = [[]]): Content[][] {
  for (const node of nodes) {
    if (node.type === 'break' || node.type === 'paragraph') lines.push([])
    if (node.type === 'tableRow') lines.push([...node.children], [])
    else if ('children' in node && !pictureOf(node)) linesOf(node.children, lines)
    else lines.at(-1)?.push(node)
  }
  return lines
}

/** Gives each picture its part in a step that sizes them together. Nothing if words beside them take unknown room. */
function sharing(doc: Document, nodes: Content[]): ((step: ResizeStep, picture: Picture) => ResizeStep) | undefined {
  const lines = linesOf(nodes).filter((line) => picturesIn(line).length > 0)
  if (lines.some(hasWords)) return undefined
  const box = ++doc.state(sharedBoxes).count
  const lineOf = new Map(lines.flatMap((line, at) => picturesIn(line).map((picture) => [picture, at])))
  // In CSS a percentage would be one of the cell.
  const inTable = lines.some(([first]) => first.type === 'tableCell')
  return ({widthShare, heightShare: _share, ...step}, picture) => ({
    ...step,
    ...(widthShare && !inTable && {widthShare}),
    shared: {box, line: lineOf.get(picture) ?? 0},
  })
}

/** Applies steps to the pictures that the current group typesets. They are read only if there is a picture. */
export function placeContent(doc: Document, read: () => PlacementStep[]): void {
  const {current, hasText} = doc.engine.builder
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
    const resizes = !isAlone && all.some(({kind}) => kind === 'resize')
    const share = resizes && !items.some((item) => item.text.trim()) ? sharing(doc, nodes) : undefined
    const stepsBefore = (picture: Picture): PlacementStep[] => picture.placement?.steps ?? widthOnly.get(picture) ?? []
    // A factor holds for each part.
    const steps = all.filter(
      (step) => isAlone || (step.kind === 'scale' ? step.x > 0 && step.y > 0 : step.kind === 'resize' && share),
    )
    // Those with a size of their own keep it, as the text beside them does.
    if (resizes && !share && pictures.some((picture) => picture.type === 'image' && stepsBefore(picture).length === 0))
      doc.warn('unsupported', 'This box has words beside its images, so the images are not resized with it', origin)
    if (!isAlone && !withWords && all.some((step) => step.kind !== 'resize' && !steps.includes(step)))
      doc.warn('unsupported', 'This box has several pictures, so they are not turned, mirrored or cropped', origin)
    for (const picture of steps.length > 0 ? pictures : []) {
      const own = steps.map((step) => (share && step.kind === 'resize' ? share(step, picture) : step))
      const joined = [...stepsBefore(picture), ...own].slice(0, MAX_STEPS)
      picture.placement = {...picture.placement, ...emOf(doc), steps: joined}
      const size = isAlone ? declaredSize(steps, bodyPoints(doc)) : {}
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
export function lendWidth(doc: Document, nodes: readonly Content[]): string | undefined {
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
    Object.assign(image, declaredSize(steps, bodyPoints(doc)))
  }
  return undefined
}
