// The nodes for verbatim text, in which some characters may still act as commands.

import {SPECIALS} from '../../../tex/catcodes.js'
import {Kind} from '../../../tex/meanings.js'
import {Tokenizer} from '../../../tex/tokenizer.js'
import {Cat, character, cs, stringTokens, type Tokens} from '../../../tex/tokens.js'
import type {Code, Content, Division, Paragraph} from '../../../tree/nodes.js'
import {coverChildren} from '../../../tree/positions.js'
import {command} from '../../runtime/commands.js'
import type {Document} from '../../runtime/document.js'
import {setTarget} from '../../runtime/labels.js'
import {setMark, TYPEWRITER} from '../../runtime/marks.js'
import {monospace} from '../../text/fonts.js'

export interface CodeStyle {
  lang?: string
  /** Spaces print as ␣. */
  visibleSpaces?: boolean
  /** Gives characters a meaning, in a group in which none has one. */
  activate?: () => void
  /** The number of its first line, for labels in it. */
  firstNumber?: number
  lineNumbers?: Code['lineNumbers']
}

const FONT = cs('verbatim@font')
const LINE_END = 13
const printing = (text: string) => command('', (doc) => doc.text(text))
const [LITERAL_SPACE, LITERAL_TAB, LITERAL_LINE_END] = [' ', '\t', '\n'].map(printing)

/** Until the group ends, spaces and line ends print themselves, in a font without ligatures. */
export function obeyWhiteSpace(doc: Document): void {
  for (const [code, meaning] of [
    [32, LITERAL_SPACE],
    [9, LITERAL_TAB],
    [LINE_END, LITERAL_LINE_END],
  ] as const) {
    doc.setCatcode(code, Cat.Active)
    doc.define(character(Cat.Active, code), meaning)
  }
  for (const name of ['par', '\\', 'newline']) doc.define(name, LITERAL_LINE_END)
  setMark(doc, TYPEWRITER, monospace)
}

/** Until the group ends, no character has a special meaning. */
export function makeSpecialsOrdinary(doc: Document): void {
  for (let code = 33; code < 127; code++) {
    if (doc.catcode(code) !== Cat.Letter && doc.catcode(code) !== Cat.Other) doc.setCatcode(code, Cat.Other)
  }
  for (const special of SPECIALS) doc.setCatcode(special, Cat.Other)
}

/** Without the typewriter font that the whole stands in. */
export function unwrapTypewriter(nodes: readonly Content[]): Content[] {
  return nodes.flatMap((node) => (node.type === 'styled' && node.style === 'monospace' ? node.children : node))
}

/** The text of nodes that are no more than text. */
function onlyText(nodes: readonly Content[]): string | undefined {
  let text = ''
  for (const node of nodes) {
    const inner = node.type === 'text' ? node.value : node.type === 'break' ? '\n' : undefined
    if (inner === undefined) return undefined
    text += inner
  }
  return text
}

/** Makes a label here point at a line of code. */
export function startLine(doc: Document, line: number): void {
  setTarget(doc, {counter: 'line'}, stringTokens(`${line}`))
}

/** What `text` prints if any of its characters is a command. */
function evaluate(doc: Document, text: string, activate: () => void, firstNumber = 1): Content[] | undefined {
  let acts = false
  const read = (): void => {
    activate()
    for (let code = 33; code < 127 && !acts; code++) {
      const cat = doc.catcode(code)
      acts = cat !== Cat.Letter && cat !== Cat.Other && text.includes(String.fromCharCode(code))
    }
    obeyWhiteSpace(doc)
    let line = firstNumber
    const endLine = command('', () => {
      doc.text('\n')
      startLine(doc, ++line)
    })
    doc.define(character(Cat.Active, LINE_END), endLine)
    startLine(doc, line)
    if (acts) doc.engine.pushText(new Tokenizer(text, -1, 0, text.length, true))
  }
  const nodes = doc.capture([doc.later(read)], {keepSpaces: true}, () => makeSpecialsOrdinary(doc))
  return acts ? unwrapTypewriter(nodes) : undefined
}

/** A class may make characters active in the font command of `\verb` and verbatim. */
export function kernelStyle(doc: Document, visibleSpaces: boolean): CodeStyle {
  const font = doc.meaning(FONT)
  const changed: Tokens | undefined = font.kind === Kind.Macro && !font.builtin ? [FONT] : undefined
  return {visibleSpaces, activate: changed && (() => doc.run(changed))}
}

function contentOf(
  doc: Document,
  source: string,
  {visibleSpaces, activate, firstNumber}: CodeStyle,
): string | Content[] {
  const text = visibleSpaces ? source.replace(/[ \t]/g, '␣') : source
  const nodes = activate && evaluate(doc, text, activate, firstNumber)
  return nodes ? (onlyText(nodes) ?? nodes) : text
}

export function addInlineCode(doc: Document, text: string, style: CodeStyle = {}): void {
  const content = contentOf(doc, text, style)
  if (typeof content !== 'string') doc.add({type: 'styled', style: 'monospace', children: content})
  else doc.add({type: 'inlineCode', value: content, ...(style.lang && {lang: style.lang})})
}

/** Adds lines that were typeset with `obeyWhiteSpace`. */
export function addTypesetLines(doc: Document, typeset: Content[], {lang, lineNumbers}: CodeStyle = {}): Content {
  const nodes = typeset.filter(({type}) => type !== 'anchor')
  doc.addAll(typeset.filter(({type}) => type === 'anchor'))
  const value = onlyText(nodes)
  const lines = doc.placed<Paragraph>({type: 'paragraph', children: nodes})
  const node: Code | Division =
    value === undefined
      ? {type: 'division', kind: 'verbatim', children: [lines]}
      : {type: 'code', value, ...(lang && {lang})}
  if (lineNumbers) node.lineNumbers = lineNumbers
  doc.add(node)
  if (node.type === 'division') for (const parent of [lines, node]) coverChildren(parent)
  return node
}

export function addCodeBlock(doc: Document, text: string, style: CodeStyle = {}): void {
  const content = contentOf(doc, text, style)
  const node = addTypesetLines(doc, typeof content === 'string' ? [{type: 'text', value: content}] : content, style)
  if (doc.engine.group?.kind === 'environment') doc.beforeGroupEnd(() => doc.engine.extend(node))
}
