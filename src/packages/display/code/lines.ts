// What fancyvrb, listings and minted share: where code comes from, which lines of it are shown, and escapes to LaTeX.

import {
  addCodeBlock,
  addInlineCode,
  addTypesetLines,
  type CodeStyle,
  startLine,
} from '../../../latex/display/verbatim/output.js'
import {wholeLines, withRawBody} from '../../../latex/display/verbatim/reading.js'
import type {Document} from '../../../latex/runtime/document.js'
import {currentEnvironment} from '../../../latex/runtime/environments.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {findFile, readFileText} from '../../../tex/reading.js'
import {Tokenizer} from '../../../tex/tokenizer.js'
import {CONTROL, nameOf, SPACE, type Tokens} from '../../../tex/tokens.js'
import {state, variable} from '../../../tex/variables.js'
import type {Content} from '../../../tree/nodes.js'
import {isOn, numberOption, type Options, textOption} from '../options.js'
import {commentSign} from './languages.js'

/** From `\VerbatimEnvironment`: the environment whose `\end` the next body runs to. */
export const outerEnvironment = variable<{name?: string}>({})

/** Gives `use` the lines of the environment that is starting. */
export function withBodyLines(doc: Document, use: (text: string) => void): void {
  const outer = doc.get(outerEnvironment)
  const name = outer.name ?? currentEnvironment(doc)
  outer.name = undefined
  withRawBody(doc, name, (text) => use(wholeLines(doc, text)))
}

/** Undefined after an error. */
export function fileLines(doc: Document, name: Tokens, folders: string[] = []): string | undefined {
  const file = findFile(doc, expandToString(doc, name), {extensions: ['', '.tex'], folders})
  return file && readFileText(doc, file)?.replace(/\n$/, '')
}

function commonIndent(lines: string[]): number {
  const indents = lines.map((line) => line.search(/[^ \t]/)).filter((indent) => indent >= 0)
  return indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0)
}

function rangesOf(doc: Document, options: Options, lines: string[]): Array<[first: number, last: number | undefined]> {
  const affix = (side: string, place: string): string =>
    charactersOf(options.get(`range${side}${place}`) ?? options.get(`range${place}`) ?? []).join('')
  const skipped = textOption(doc, options, 'includerangemarker') === 'false' ? 1 : 0
  const lineOf = (end: string, side: string, from = 0): number | undefined => {
    if (/^\d*$/.test(end)) return end ? Number(end) : undefined
    const marker = affix(side, 'prefix') + end + affix(side, 'suffix')
    doc.spend(10 * lines.length)
    const at = lines.findIndex((line, index) => index >= from && line.includes(marker))
    return at < 0 ? lines.length + 1 : at + 1 + (side === 'begin' ? skipped : -skipped)
  }
  const listed = textOption(doc, options, 'linerange')?.split(',')
  if (!listed) return [[numberOption(doc, options, 'firstline') ?? 1, numberOption(doc, options, 'lastline')]]
  return listed.map((range) => {
    const [start, end = start] = range.split('-').map((part) => part.trim())
    const first = lineOf(start, 'begin') ?? 1
    return [first, lineOf(end, 'end', first - skipped)]
  })
}

/** Obeys `firstline`, `lastline`, `linerange`, `gobble` and `autogobble`. */
export function selectLines(doc: Document, text: string, options: Options): string {
  const all = text.split('\n')
  const lines = rangesOf(doc, options, all).flatMap(([first, last]) => {
    doc.spend(text.length)
    const part = all.slice(Math.max(first, 1) - 1, last)
    doc.grow(part.length)
    return part
  })
  const gobble =
    (isOn(doc, options, 'autogobble') ? commonIndent(lines) : 0) + (numberOption(doc, options, 'gobble') ?? 0)
  return (gobble > 0 ? lines.map((line) => line.slice(gobble)) : lines).join('\n')
}

/** The number after the last line of the last listing, under '', and of the last one of each name. */
const nextNumbers = state(() => new Map<string, number>())

/** Obeys `numbers`, `firstnumber`, `stepnumber` and `name`. `automatic` is the first number where none is given. */
export function numberLines(
  doc: Document,
  text: string,
  options: Options,
  automatic: number,
  countsFromFirst = false,
): CodeStyle {
  const [known, lines] = [doc.state(nextNumbers), text.split('\n')]
  const name = textOption(doc, options, 'name') ?? ''
  const given =
    textOption(doc, options, 'firstnumber') === 'last' ? known.get('') : numberOption(doc, options, 'firstnumber')
  const firstNumber = given ?? (name ? known.get(name) : undefined) ?? automatic
  const step = numberOption(doc, options, 'stepnumber') ?? 1
  const base = countsFromFirst && given === undefined ? firstNumber : 0
  for (const key of ['', name]) known.set(key, firstNumber + lines.length)
  if (!isOn(doc, options, 'linenos') && (textOption(doc, options, 'numbers') ?? 'none') === 'none') return {firstNumber}
  const skipsBlank = textOption(doc, options, 'numberblanklines') === 'false'
  const lineNumbers = lines.map((line, index) => {
    const isDue = (firstNumber + index - base) % step === 0 || (index === 0 && isOn(doc, options, 'numberfirstline'))
    return isDue && !(skipsBlank && line.trim() === '') ? firstNumber + index : null
  })
  return {firstNumber, lineNumbers}
}

/** Characters that an option names, with or without a backslash before each. */
export function charactersOf(tokens: Tokens): string[] {
  return tokens.filter((token) => token !== SPACE && (token < CONTROL || nameOf(token).length === 1)).map(nameOf)
}

/** Between `open` and `close` stands LaTeX, or with `math` a formula. */
export interface Escape {
  open: string
  close: string
  math?: boolean
  /** Set where code stands between them, and not LaTeX: the font or colour of that code, or that it is `hidden` too. */
  style?: Tokens | 'hidden'
}

/** For `texcl` and `texcomments`: a comment is LaTeX, after its sign. */
export function commentEscapes(lang: string | undefined, wanted: boolean): Escape[] {
  return lang && wanted ? [{open: commentSign(lang), close: '\n'}] : []
}

function typesetEscape(doc: Document, source: string, line: number): Content[] {
  const read = doc.later(() => doc.engine.pushText(new Tokenizer(source, -1, 0, source.length, true)))
  return doc.capture([read], {keepSpaces: true}, () => startLine(doc, line))
}

function styledCode(doc: Document, style: Tokens, nodes: Content[]): Content[] {
  const print = doc.later(() => {
    for (const node of nodes) node.type === 'text' ? doc.text(node.value) : doc.add(node)
  })
  // A style may end its own group with `\aftergroup`, so the braces must be real ones.
  return doc.capture(code`{${style}{${print}}}`, {keepSpaces: true})
}

/** Code with its escapes typeset; undefined if it has none. */
function typesetEscapes(doc: Document, text: string, listing: Listing): Content[] | undefined {
  const {escapes = [], firstNumber = 1, replace = (same) => same} = listing
  const usable = escapes.filter(({open, close}) => open && close).sort((a, b) => b.open.length - a.open.length)
  if (usable.length === 0) return undefined
  const opener = new RegExp(usable.map(({open}) => `(${open.replace(/[^\w]/g, '\\$&')})`).join('|'), 'g')
  const nodes: Content[] = []
  let [done, line] = [0, firstNumber]
  const plain = (value: string): Content[] => (value ? [doc.placed({type: 'text', value: replace(value)})] : [])
  const keep = (value: string, typeset = plain(value)): void => {
    for (const node of typeset) nodes.push(node)
    line += value.split('\n').length - 1
  }
  for (let found = opener.exec(text); found; found = opener.exec(text)) {
    const matched = usable[found.slice(1).findIndex(Boolean)]
    const {close, math, style} = matched
    const endsLine = close === '\n'
    const closing = text.indexOf(close, opener.lastIndex)
    if (closing < 0 && !endsLine) break
    const end = closing < 0 ? text.length : closing
    const source = text.slice(opener.lastIndex, end)
    keep(
      endsLine && !style ? text.slice(done, opener.lastIndex) + /^ */.exec(source)?.[0] : text.slice(done, found.index),
    )
    if (style && style !== 'hidden') {
      const inner = typesetEscapes(doc, source, {
        ...listing,
        firstNumber: line,
        escapes: usable.filter((one) => one !== matched),
      })
      keep(source, styledCode(doc, style, inner ?? plain(source)))
    } else keep(source, style ? [] : typesetEscape(doc, math ? `\\(${source}\\)` : source, line))
    done = opener.lastIndex = endsLine ? end : end + close.length
  }
  if (done === 0) return undefined
  keep(text.slice(done))
  return nodes
}

export interface Listing extends CodeStyle {
  escapes?: Escape[]
  /** Changes the text between escapes. */
  replace?(text: string): string
}

export function addListing(doc: Document, text: string, listing: Listing): void {
  const nodes = typesetEscapes(doc, text, listing)
  if (nodes) addTypesetLines(doc, nodes, listing)
  else addCodeBlock(doc, listing.replace?.(text) ?? text, listing)
}

export function addInlineListing(doc: Document, text: string, listing: Listing): void {
  const children = typesetEscapes(doc, text, listing)
  if (children) doc.add({type: 'styled', style: 'monospace', children})
  else addInlineCode(doc, listing.replace?.(text) ?? text, listing)
}
