// How LaTeX places a picture. Following it takes the picture's own size, so that is left to `latexFigures`.
import {isLeaf} from './inspect.js'
import type {Content, Diagram, Image} from './nodes.js'
import {typesetArguments} from './typeset-arguments.js'

/** TeX points, or the sum of points, a multiple of the picture's width and a multiple of its height. */
export type PictureLength = number | [number, number, number]

export interface ResizeStep {
  kind: 'resize'
  width?: PictureLength
  /** Above the baseline, unless `total` is set. */
  height?: PictureLength
  total?: boolean
  /** With both lengths, the picture fits inside them and is not stretched. */
  keepShape?: boolean
  /** The picture changes only if it is larger (`max`) or smaller (`min`). */
  bound?: 'max' | 'min'
  /** The width as a percentage of the line, where the author gave it so. */
  widthShare?: number
  heightShare?: number
  /** The lengths are those of a box that holds several pictures, of which this one stands in the given line. */
  shared?: {box: number; line: number}
}

export interface CropStep {
  /** `trim` is measured inward from each edge, and `viewport` from the lower left corner. */
  kind: 'trim' | 'viewport'
  /** Left, bottom, right and top. */
  edges: PictureLength[]
  /** Without it, what lies outside takes no room but still shows. */
  clip?: boolean
}

export type PlacementStep =
  | CropStep
  | ResizeStep
  /** A negative factor mirrors. */
  | {kind: 'scale'; x: number; y: number}
  /** Anticlockwise, in degrees, about a point named by graphicx's letters. */
  | {kind: 'rotate'; angle: number; origin?: string}

export interface Placement {
  /** In the order in which they apply. With none, the picture has its natural size. */
  steps: PlacementStep[]
  /** The points of the body text, where they are not ten. */
  em?: number
  /** The pages of a PDF file: `2`, or a list such as `1,3-last`. */
  pages?: string
  /** The address of the PDF or EPS file that LaTeX would take, where `url` is its twin in another format. */
  original?: string
}

export type Picture = Image | Diagram

/** The picture that a node is, or that it links to because a browser cannot show it. */
export const pictureOf = (node: Content): Picture | undefined =>
  node.type === 'image' || node.type === 'diagram' ? node : node.type === 'link' ? node.image : undefined

/** In the order of the document. `deep` also looks inside a diagram that holds nodes, as a proof tree does. */
export function picturesIn(nodes: readonly Content[], deep = false, found: Picture[] = []): Picture[] {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (isLeaf(node)) continue
    const picture = pictureOf(node)
    if (picture) found.push(picture)
    if ((picture && !deep) || !('children' in node)) continue
    picturesIn(node.children, deep, found)
    picturesIn(typesetArguments(node), deep, found)
  }
  return found
}

/** Whether the steps do more than `width` and `height` can say. */
export const changesLook = ({steps, pages = '1'}: Placement): boolean =>
  pages !== '1' ||
  steps.some(
    (step) => step.kind !== 'resize' || step.shared || (step.width && step.height && !step.keepShape && !step.bound),
  )
