import {walk} from '../../book/walk.js'
import type {Content, FontSize} from '../../tree/nodes.js'
import {readableText} from '../../tree/readable.js'

const TITLE_SIZES: Array<FontSize | undefined> = ['Large', 'LARGE', 'huge', 'Huge']
const LONGEST_TITLE = 200

/** The first of the largest texts on a front page. Many books set their title page by hand, with no `\title`. */
export function displayedTitle(nodes: readonly Content[]): string | undefined {
  let largest = -1
  let title: string | undefined
  walk(nodes, (node) => {
    const size = node.type === 'styled' ? TITLE_SIZES.indexOf(node.size) : -1
    const text = size > largest ? readableText(node) : ''
    if (text && text.length <= LONGEST_TITLE) [largest, title] = [size, text]
  })
  return title
}
