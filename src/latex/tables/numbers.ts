// Cells of numbers, which line up on their decimal points.
import {readArgument, readUntil} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {ListBuilder} from '../../tex/lists.js'
import {Kind} from '../../tex/meanings.js'
import {show, toSource} from '../../tex/print.js'
import {
  ARGUMENT,
  Cat,
  CONTROL,
  catOf,
  DOLLAR,
  EMPTY,
  END,
  nameOf,
  SPACE,
  type Token,
  type Tokens,
} from '../../tex/tokens.js'
import {plainText} from '../../tree/inspect.js'
import type {TableCell} from '../../tree/nodes.js'
import {readArguments} from '../../xparse/builtin.js'
import type {Document} from '../runtime/document.js'

const PART = /^(?:[\d.,eEdD+\-()<>= ]|\\(?:pm|mp|[lg]eq?|ll|gg|approx|sim))$/
const NUMBER =
  /^(?:[<>=]|\\[a-z]+)?\s*[+-]?(?:[\d.,]*\d[\d.,]*\s*(?:\([\d.]+\)|(?:\\pm|\+-)\s*[\d.,]+)?\s*(?:[eEdD][+-]?\d+)?|[eE][+-]?\d+)\s*$/
/** The commands that may stand before a number. */
const LEADS =
  /^(?:\w*(?:series|shape|family|size|color)|bf|it|rm|sf|tt|em|small|large|boldmath|relax|protect|selectfont|h?phantom|llap)$/
const MAX_LENGTH = 100

const isLead = (token: Token): boolean => token >= CONTROL && LEADS.test(nameOf(token))

/** Expands an author's macro that starts with a number or a change of font. Any other stays a call of its own. */
function expandsToNumber(doc: Document, token: Token): boolean {
  const meaning = doc.meaning(token)
  if (meaning.kind !== Kind.Macro || meaning.builtin) return false
  const [first = END] = meaning.body
  if (!isLead(first) && catOf(first) !== catOf(ARGUMENT) && !/^[\d.+-]$/.test(show(first))) return false
  doc.engine.callMacro(meaning, token)
  return true
}

/** Reads the fonts, colours, formulas and groups that start a cell. */
function readLead(doc: Document): Tokens {
  const lead = new ListBuilder()
  for (let count = 0; count < MAX_LENGTH; count++) {
    const token = doc.next()
    if (isLead(token) || token === SPACE) {
      lead.add(token, doc.engine.offset)
      const [model] = /color$/.test(nameOf(token)) ? readArguments(doc, 'o') : []
      if (model) lead.addAll(code`[${model}]`)
    } else if (token === DOLLAR && doc.peek() !== DOLLAR) {
      lead.addAll(code`${token}${readUntil(doc, [token], {keepBraces: true}) ?? EMPTY}${token}`)
    } else if (token < CONTROL || !expandsToNumber(doc, token)) {
      doc.back(token)
      if (catOf(token) !== Cat.Begin) break
      lead.addAll(code`{${readArgument(doc)}}`)
    }
  }
  return lead.finish()
}

/** Has `\tablenum` print the number of a cell. A cell without one is centred. */
export function wrapNumber(doc: Document, cell: TableCell, options: Tokens): void {
  if (!doc.isDefined('tablenum')) return
  const lead = readLead(doc)
  const list = new ListBuilder()
  let token = doc.next()
  for (; token !== END && list.tokens.length < MAX_LENGTH && PART.test(show(token)); token = doc.next())
    list.add(token, doc.engine.offset)
  doc.back(token)
  const read = list.finish()
  const isNumber = NUMBER.test(toSource(read))
  if (!isNumber) cell.align = 'center'
  doc.push(code`${lead}${isNumber ? code`\tablenum[{${options}}]{${read}}` : read}`)
}

/** Notes where a finished cell has its point: after `whole`, which is the part of its number before that. */
export function markPoint(cell: TableCell, whole: string | RegExp): void {
  const text = plainText(cell.children)
  const found = typeof whole === 'string' ? whole : whole.exec(text)?.[0]
  const at = found === undefined ? -1 : text.indexOf(found)
  if (found !== undefined && at >= 0) cell.point = at + found.length
}
