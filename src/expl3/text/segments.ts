// Text as graphemes or words. A command, a group and a formula each count as one.

import type {Tex} from '../../tex/engine.js'
import {skipItem, slice} from '../../tex/lists.js'
import {Cat, catOf, nameOf, type Tokens} from '../../tex/tokens.js'
import {expandText, mathDelimiters, skipThrough} from './expand.js'

/** The segmenter takes time with the square of a string's length. */
const LONGEST_RUN = 500

export function segments(tex: Tex, source: Tokens, granularity: 'grapheme' | 'word'): Tokens[] {
  const text = expandText(tex, source)
  const math = mathDelimiters(tex)
  const segmenter = new Intl.Segmenter('en', {granularity})
  const found: Tokens[] = []
  tex.spend(2000 + 100 * text.length)
  const isPlain = (index: number): boolean =>
    (catOf(text[index]) === Cat.Letter || catOf(text[index]) === Cat.Other) && !math.has(text[index])
  for (let start = 0; start < text.length; ) {
    const take = (end: number): void => {
      found.push(slice(text, start, end))
      start = end
    }
    const closer = math.get(text[start])
    if (closer !== undefined) take(skipThrough(text, start + 1, (token) => token === closer))
    else if (!isPlain(start)) take(skipItem(text, start))
    else {
      let run = ''
      for (let end = start; end < start + LONGEST_RUN && isPlain(end); end++) run += nameOf(text[end])
      for (const {segment} of segmenter.segment(run)) take(start + [...segment].length)
    }
  }
  return found
}
