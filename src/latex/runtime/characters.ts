// What each kind of character does when it is typeset.

import type {Frame} from '../../tex/input.js'
import {plainCharacters, show} from '../../tex/print.js'
import type {Tokenizer} from '../../tex/tokenizer.js'
import {Cat, CLOSE, catOf, codeOf, cs, nameOf, OPEN, SPACE, type Token, widthOf} from '../../tex/tokens.js'
import type {Document} from './document.js'
import {hasMark, TYPEWRITER} from './marks.js'
import {literalSpecials} from './modes.js'
import {paragraphCode} from './paragraph-start.js'

/** `$` and `&` run these, so that math and tables can give them a meaning. */
const MATH_SHIFT = [cs('@mathshift')]
const ALIGNMENT_TAB = cs('@alignmenttab')

const REPLACEMENTS: Record<string, string> = {'`': '‘', "'": '’', '"': '”'}
const LIGATURES = new Map(
  Object.entries({
    '--': '–',
    '–-': '—',
    '‘‘': '“',
    '’’': '”',
    '!‘': '¡',
    '?‘': '¿',
    '<<': '«',
    '>>': '»',
    ',,': '„',
  }),
)

/** The characters that are replaced or may end a ligature. Any other can be copied in a run. */
const STOPS = new Uint8Array(128)
for (const stop of '-`\'"<>') STOPS[stop.charCodeAt(0)] = 1
for (let code = 0; code < 32; code++) STOPS[code] = 1
const STOPS_WITH_COMMA = STOPS.slice()
STOPS_WITH_COMMA[','.charCodeAt(0)] = 1

/** `token` is the character; `read` is what was read for it, which differs after `\let`. */
export function typesetCharacter(doc: Document, token: Token, read: Token): void {
  const cat = catOf(token)
  const {math} = doc
  if (math === undefined && cat >= Cat.Space) {
    if (cat === Cat.Space) typesetSpace(doc)
    else if (doc.engine.builder.inParagraph || !yieldsToParagraphCode(doc, read)) typesetText(doc, token, read)
    return
  }
  if (cat >= Cat.Space) return math?.character(token)
  doc.origin = doc.engine.originOf(read)
  doc.command = read
  if (cat === Cat.Begin) openBrace(doc)
  else if (cat === Cat.End) closeBrace(doc)
  else if (cat === Cat.Math) doc.push(MATH_SHIFT)
  else if (cat === Cat.Tab && doc.isDefined(ALIGNMENT_TAB)) doc.push([ALIGNMENT_TAB])
  else if (math && cat >= Cat.Superscript) math.character(token)
  else misplaced(doc, token)
}

/** That code may read on, as that of a drop capital does, so the character goes back to the input. */
function yieldsToParagraphCode(doc: Document, read: Token): boolean {
  const tokens = paragraphCode(doc)
  if (tokens.length === 0) return false
  doc.back(read)
  doc.push(tokens)
  return true
}

function typesetSpace(doc: Document): void {
  const {offset} = doc.engine
  const {origin} = doc.engine.top
  doc.engine.ligature = undefined
  if (offset < 0) doc.engine.builder.space(origin.start, origin.end, false)
  else doc.engine.builder.space(offset, offset + 1, true)
}

function typesetText(doc: Document, token: Token, read: Token): void {
  const {offset, top: frame} = doc.engine
  const {tokenizer} = frame
  const code = codeOf(token)
  let end = offset < 0 ? frame.origin.end : offset + widthOf(read)
  let text: string
  if (code < 128 && STOPS_WITH_COMMA[code]) text = shaped(doc, code, end)
  else if (token !== read || code > 0xffff) text = nameOf(token)
  else if (tokenizer) {
    text = takePlainText(doc, tokenizer, code)
    if (offset >= 0) end = tokenizer.base + tokenizer.position
  } else {
    text = takePlainRun(frame, offset >= 0)
    if (offset >= 0) end = doc.engine.offset + 1
  }
  if (text)
    doc.engine.ligature = doc.engine.builder.text(text, offset < 0 ? frame.origin.start : offset, end, offset >= 0)
}

/** What the font makes of a character: nothing, if it joins the one before it. */
function shaped(doc: Document, code: number, end: number): string {
  if (code < 32) return code === 9 ? '\t' : code === 10 || code === 13 ? ' ' : ''
  const typed = String.fromCharCode(code)
  if (hasMark(doc, TYPEWRITER)) return typed
  const {ligature} = doc.engine
  const text = REPLACEMENTS[typed] ?? typed
  const joined = ligature?.marks === doc.engine.marks ? LIGATURES.get(ligature.tail.slice(-1) + text) : undefined
  if (!ligature || !joined) return text
  ligature.tail = ligature.tail.slice(0, -1) + joined
  if (ligature.typed && doc.engine.offset === ligature.end) ligature.end = end
  return ''
}

/** The character just read from a text, and the plain text after it on its line. */
function takePlainText(doc: Document, tokenizer: Tokenizer, code: number): string {
  const {tokenStart, position, text} = tokenizer
  if (position !== tokenStart + 1 || text.charCodeAt(tokenStart) !== code) return String.fromCharCode(code)
  tokenizer.skipPlainText(doc.engine, STOPS)
  const run = text.slice(tokenStart, tokenizer.position)
  const doubled = run.indexOf(',,')
  if (doubled < 0) return run
  tokenizer.position = tokenStart + doubled + 1
  return run.slice(0, doubled + 1)
}

/** The same in a list: letters, other characters and single spaces, all typed or all supplied. */
function takePlainRun(frame: Frame, typed: boolean): string {
  const {tokens, offsets} = frame
  const first = frame.index - 1
  const limit = Math.min(frame.end, first + 1000)
  for (let index = frame.index; index < limit; index++) {
    const token = tokens[index]
    if (offsets && (typed ? offsets[index] <= offsets[index - 1] : offsets[index] >= 0)) break
    if (token === SPACE && index === frame.index) continue
    const cat = catOf(token)
    const code = codeOf(token)
    if ((cat !== Cat.Letter && cat !== Cat.Other) || (code < 128 ? STOPS_WITH_COMMA[code] : code > 0xffff)) break
    frame.index = index + 1
  }
  return plainCharacters(tokens, first, frame.index) ?? ''
}

function openBrace(doc: Document): void {
  doc.beginGroup()
  const {math} = doc
  if (math) {
    math.character(OPEN)
    doc.beforeGroupEnd(() => math.character(CLOSE))
  } else if (doc.engine.ligature && (doc.engine.ligature.tail === '-' || catOf(doc.peek()) === Cat.End)) {
    // Authors write -{}- and -{-} to keep the two apart.
    doc.engine.ligature = undefined
  }
}

function closeBrace(doc: Document): void {
  const {groups} = doc.engine
  if (doc.engine.group?.kind === 'brace') return doc.endGroup()
  const depth = groups.findLastIndex(({kind}) => kind === 'brace')
  // A typed brace that meets an open environment is the stray one; a formula was just left open.
  const blocked = doc.engine.offset >= 0 && groups.findLastIndex(({kind}) => kind !== 'math') > depth
  if (depth < 0 || blocked)
    return doc.error('unmatched', 'This } closes no group; remove it, or write \\} for the sign')
  doc.engine.abandonGroups(depth + 1)
  doc.endGroup()
}

function misplaced(doc: Document, token: Token): void {
  const sign = show(token)
  const cat = catOf(token)
  const home = cat === Cat.Tab ? 'a table' : cat === Cat.Parameter ? 'a definition' : 'math'
  const escaped = sign === '^' ? '\\^{}' : `\\${sign}`
  if (!doc.get(literalSpecials))
    doc.error('misplaced', `${sign} can only stand in ${home}; write ${escaped} for the sign`)
  doc.text(sign)
}
