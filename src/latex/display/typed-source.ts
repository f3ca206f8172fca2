import {slice} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {PAR, SPACE, type Tokens, widthOf} from '../../tex/tokens.js'
import type {Document} from '../runtime/document.js'

/** Whether the text between two tokens is only what the tokenizer passes over. */
function isSkipped(text: string, start: number, end: number): boolean {
  let inComment = false
  for (let index = start; index < end; index++) {
    const sign = text[index]
    inComment = sign === '%' || (inComment && sign !== '\n' && sign !== '\r')
    if (!inComment && sign > ' ') return false
  }
  return true
}

/** The typed text from `tokens[first]` on, as far as the tokens follow one another in their file. */
function typedRun(doc: Document, tokens: Tokens, offsets: readonly number[], first: number): [string, number] {
  const {text, base} = doc.engine.sources.at(offsets[first])
  let end = offsets[first] - base
  let index = first
  for (; index < tokens.length; index++) {
    const token = tokens[index]
    const start = offsets[index] - base
    if (start < end || start > text.length || !isSkipped(text, end, start)) break
    const isBlank = (token === PAR || token === SPACE) && text[start] !== '\\'
    end = start + (isBlank ? 1 : widthOf(token))
  }
  return [text.slice(offsets[first] - base, end), Math.max(index, first + 1)]
}

/** As `toSource`, but what the author typed keeps its spaces, line ends and comments. */
export function typedSource(doc: Document, tokens: Tokens): string {
  const {offsets} = tokens
  if (!offsets) return toSource(tokens)
  const pieces: string[] = []
  let afterWord = false
  for (let index = 0; index < tokens.length; ) {
    let end = index
    while (end < tokens.length && offsets[end] < 0) end++
    const [piece, next] =
      end > index ? [toSource(slice(tokens, index, end)), end] : typedRun(doc, tokens, offsets, index)
    pieces.push(afterWord && /^[a-zA-Z]/.test(piece) ? ` ${piece}` : piece)
    afterWord = /\\[a-zA-Z@]+$/.test(piece.slice(-100))
    index = next
  }
  const source = pieces.join('')
  doc.spend(source.length)
  return source.replace(/\r\n?/g, '\n').normalize()
}
