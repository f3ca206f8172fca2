// Reading code as it was typed: between delimiters, or as an environment's body.

import {readGroup} from '../../../tex/arguments.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {ListBuilder, unbrace, withOffsets} from '../../../tex/lists.js'
import {show} from '../../../tex/print.js'
import type {Tokenizer} from '../../../tex/tokenizer.js'
import {Cat, CONTROL, catOf, codeOf, cs, END, nameOf, other, type Token, type Tokens} from '../../../tex/tokens.js'
import {rawInput, readRawBody, takeRaw} from '../../../tex/verbatim.js'
import {readArguments} from '../../../xparse/builtin.js'
import {takeToken} from '../../../xparse/grabbers.js'
import {isNextInRawText} from '../../../xparse/verbatim.js'
import type {Document} from '../../runtime/document.js'
import {pushMarked, TYPEWRITER} from '../../runtime/marks.js'
import {monospace} from '../../text/fonts.js'
import {typedSource} from '../typed-source.js'

const END_ENVIRONMENT = cs('end')
const WRAPPED_LENGTH = 200

/** Takes a character if it comes next, without turning what stands there instead into a token. */
export function takeRawCharacter(doc: Document, wanted: string): boolean {
  const tokenizer = rawInput(doc)
  if (!tokenizer) return takeToken(doc, other(wanted), true)
  const at = tokenizer.position
  if (at >= tokenizer.lineEnd || tokenizer.text[at] !== wanted) return false
  takeRaw(doc, tokenizer, at + 1)
  return true
}

/** An optional argument before verbatim text, which must start on this line. */
export function readOptionsOnLine(doc: Document): Tokens | undefined {
  return isNextInRawText(doc, other('['), false) ? readArguments(doc, '+o')[0] : undefined
}

export interface Delimiters {
  /** The closing character, where the opening one has been read. */
  closer?: string
  /** Whether `{` is closed by its matching `}`. */
  braces?: boolean
  /** Whether, inside an argument, a backslash protects a special character, as it does for listings. */
  unescapes?: boolean
}

function reportUnclosed(doc: Document, closer: string): void {
  doc.error('verbatim', `The text of ${show(doc.command)} is not closed on its line; add the missing ${closer}`)
}

function fromText(doc: Document, tokenizer: Tokenizer, {closer, braces}: Delimiters): string {
  const {text, lineEnd} = tokenizer
  let start = Math.min(tokenizer.position, lineEnd)
  if (closer === undefined) while (start < lineEnd && (text[start] === ' ' || text[start] === '\t')) start++
  if (closer === undefined && start >= lineEnd) {
    doc.error('verbatim', `${show(doc.command)} must be followed on its line by text between two of one character`)
    return ''
  }
  const opener = closer ?? String.fromCodePoint(text.codePointAt(start) ?? 0)
  const nests = braces && opener === '{'
  const wanted = nests ? '}' : opener
  if (closer === undefined) start += opener.length
  // Text in braces is an argument, so an editor may have wrapped it.
  const last = nests ? Math.min(tokenizer.end, lineEnd + WRAPPED_LENGTH) : lineEnd
  let end = start
  for (let depth = 0; end < last; end++) {
    if (text.startsWith(wanted, end) && depth-- === 0) break
    if (nests && text[end] === '{') depth++
  }
  const isClosed = end < last && (end < lineEnd || !/\n\s*\n/.test(text.slice(start, end)))
  if (!isClosed) reportUnclosed(doc, wanted)
  takeRaw(doc, tokenizer, start)
  return isClosed
    ? takeRaw(doc, tokenizer, end, end + wanted.length).replace(/\n[ \t]*/g, ' ')
    : takeRaw(doc, tokenizer, lineEnd)
}

function fromTokens(doc: Document, {closer}: Delimiters): Tokens {
  const opener: Token = closer === undefined ? doc.nextNonSpace() : other(closer)
  if (catOf(opener) === Cat.Begin) return readGroup(doc)
  const list = new ListBuilder()
  for (let depth = 0; ; ) {
    const token = opener === END || catOf(opener) === Cat.End ? opener : doc.next(true)
    const cat = catOf(token)
    if (token === END || (cat === Cat.End && depth-- === 0)) {
      doc.back(token)
      reportUnclosed(doc, token === opener ? 'delimiters' : nameOf(opener))
      break
    }
    doc.engine.consumed(token)
    if (token < CONTROL && codeOf(token) === codeOf(opener) && depth === 0) break
    if (cat === Cat.Begin) depth++
    list.add(token, doc.engine.offset)
  }
  return unbrace(list.finish())
}

/** The text of `\verb` and the like. Inside an argument it is tokens already, so it is taken from where they were typed. */
export function readDelimitedText(doc: Document, delimiters: Delimiters = {}): string {
  const tokenizer = rawInput(doc)
  if (tokenizer) return fromText(doc, tokenizer, delimiters)
  const text = typedSource(doc, fromTokens(doc, delimiters))
  return delimiters.unescapes ? text.replace(/\\([\\{}%#&_$ ])/g, '$1') : text
}

/** As `readDelimitedText`, for the forms in which commands still act inside an argument: those are typeset instead. */
export function readOrTypeset(doc: Document, delimiters: Delimiters): string | undefined {
  if (rawInput(doc)) return readDelimitedText(doc, delimiters)
  const tokens = fromTokens(doc, delimiters)
  if (!tokens.some((token) => token >= CONTROL || catOf(token) === Cat.Math)) return typedSource(doc, tokens)
  pushMarked(doc, TYPEWRITER, monospace, tokens)
  return undefined
}

/** Makes tokens of the `\end` that comes next, since the environment may have taken the backslash's meaning away. */
function tokenizeEnd(doc: Document, name: string, dropsRest: boolean): void {
  const tokenizer = rawInput(doc)
  const closing = `\\end{${name}}`
  if (!tokenizer?.text.startsWith(closing, tokenizer.position)) return
  const start = tokenizer.base < 0 ? undefined : tokenizer.base + tokenizer.position
  tokenizer.seek(tokenizer.position + closing.length, doc.engine)
  if (dropsRest) {
    warnDropped(doc, tokenizer.restOfLine(), `after ${closing}`)
    tokenizer.skipLine()
  }
  const tokens = [...code`\end{${tokenizeName(name)}}`]
  doc.push(
    withOffsets(tokens, start === undefined ? undefined : tokens.map((_, index) => start + (index && index + 3))),
  )
}

function warnDropped(doc: Document, text: string, where: string): void {
  const dropped = text.trim()
  if (dropped && !dropped.startsWith('%'))
    doc.warn('dropped-text', `"${dropped}" is dropped, since it is ${where}; put it on a line of its own`)
}

/** Gives `use` the body of the environment `name`, with the rest of its first line and the start of its last. */
export function withRawBody(doc: Document, name: string, use: (text: string) => void, dropsRest = false): void {
  const {origin, command} = doc
  const read = (): void => {
    const {text} = readRawBody(doc, name)
    tokenizeEnd(doc, name, dropsRest)
    use(text)
  }
  if (rawInput(doc)) return read()
  // What is left of the definition that started the environment runs first, unless the body is among it.
  const rest = new ListBuilder()
  let hasBody = false
  while (!hasBody && !doc.engine.top.barrier && !rawInput(doc)) {
    const token = doc.next(true)
    if (token === END) break
    hasBody = token === END_ENVIRONMENT
    rest.add(token, doc.engine.offset)
  }
  const resume = (): void => {
    doc.origin = origin
    doc.command = command
    read()
  }
  if (!hasBody) rest.add(doc.later(resume))
  doc.push(rest.finish())
  if (hasBody) read()
}

/** A body less the blank ends of its `\begin` and `\end` lines. */
export function trimBody(text: string): string {
  const start = /^[ \t]*\n/.exec(text)?.[0].length ?? 0
  const last = text.lastIndexOf('\n')
  return text.slice(start, last >= 0 && text.slice(last).trim() === '' ? last : text.length)
}

/** As `trimBody`, for environments that do not print the rest of their `\begin` line. */
export function wholeLines(doc: Document, text: string): string {
  const first = text.indexOf('\n')
  warnDropped(doc, text.slice(0, Math.max(first, 0)), 'on the line of \\begin')
  return trimBody(text.slice(Math.max(first, 0)))
}
