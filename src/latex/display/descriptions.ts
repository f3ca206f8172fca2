// Alternative text for a picture that was given none: its `\Description`, or else its caption.
import {state} from '../../tex/variables.js'
import {type Picture, picturesIn} from '../../tree/images.js'
import {plainText} from '../../tree/inspect.js'
import type {Caption, Content, Figure} from '../../tree/nodes.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {currentFloat} from './floats.js'

const descriptions = state(() => new Map<Figure, string[]>())

/** acmart's `\Description[short]{long}`, which speaks for the pictures of its float, or for the picture before it. */
export const description = command('+o m', (doc, _short, text) => {
  const float = doc.get(currentFloat)
  const alt = doc.captureText(text)
  if (!alt) return
  if (float) {
    const known = doc.state(descriptions)
    known.set(float, [...(known.get(float) ?? []), alt])
    return doc.onFinish(describePictures)
  }
  const {items, paragraph = []} = doc.engine.builder.current
  const last = picturesIn([...items.slice(-3), ...paragraph.slice(-5)].flatMap(({node}) => node ?? [])).at(-1)
  if (last) last.alt ??= alt
})

/** Runs once the tree is complete, when captions have their references. */
export function describePictures(doc: Document): void {
  for (const [float, texts] of doc.state(descriptions)) {
    const pictures = picturesIn(float.children).filter(({alt}) => alt === undefined)
    pictures.forEach((picture, index) => {
      picture.alt = texts.length === pictures.length ? texts[index] : texts.join(' ')
    })
  }
  for (const node of doc.root.children) useCaptions(node)
}

/** Returns the captions and the images in a node that have not met yet. They meet in the smallest block with both. */
function useCaptions(node: Content): Array<Caption | Picture> {
  if (node.type === 'caption') return [node]
  if (!('children' in node) || node.type === 'paragraph' || node.type === 'link')
    return picturesIn([node]).filter(({type, alt}) => type === 'image' && alt === undefined)
  const found = (node.children as Content[]).flatMap(useCaptions)
  const captions = found.filter((item) => item.type === 'caption')
  const images = found.filter((item) => item.type !== 'caption')
  // The images in a table are its data, which its caption does not describe.
  if (node.type === 'figure' && node.kind.endsWith('table')) return []
  if (captions.length === 0 || (images.length === 0 && node.type !== 'figure')) return found
  const above = found[0].type === 'caption'
  let caption = captions[0]
  if (!above) caption = captions[captions.length - 1]
  for (const item of above ? found : found.toReversed()) {
    if (item.type === 'caption') caption = item
    else item.alt = plainText(caption.children.filter(({type}) => type !== 'marker')) || undefined
  }
  return images.filter(({alt}) => alt === undefined)
}
