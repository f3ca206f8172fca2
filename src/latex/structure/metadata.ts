// What a document says of itself in its front matter, as plain text for `meta`.
import {code} from '../../tex/code.js'
import {split} from '../../tex/lists.js'
import type {Origin} from '../../tex/sources.js'
import {cs, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {isBlock} from '../../tree/inspect.js'
import type {Author, Content, Division, Paragraph, Title} from '../../tree/nodes.js'
import {readableLines, readableText} from '../../tree/readable.js'
import type {Document} from '../runtime/document.js'
import {printedText, reprint} from './printing.js'

export type Field = 'title' | 'author' | 'date'

interface Front {
  /** Each field as it was last given. Classes that are read from source clear their macros after the title. */
  fields: Map<Field, {text: Tokens; origin: Origin}>
  abstract?: Division
  hasTitleNode?: boolean
}

export const front = state<Front>(() => ({fields: new Map()}))

/** The styles of many conferences part authors with all of these, which they define only while they print the title. */
const ANDS = ['and', 'And', 'AND'].map(cs)

export const namesIn = (authors: Tokens): Tokens[] =>
  ANDS.reduce((parts, word) => parts.flatMap((one) => split(one, word)), [authors])

/** A formula that is only a superscript, such as `$^{1,2}$`. */
const RAISED = /^(?:\{\s*\})?\s*\^/

/** The lines of a name and its address. Raised marks stand between `<` and `>`. */
export function markedLines(nodes: readonly Content[]): string[] {
  const textOf = (node: Content): string => {
    if (node.type === 'superscript') return `<${readableText(node.children)}>`
    if (node.type === 'inlineMath' && RAISED.test(node.value))
      return `<${readableText({...node, value: node.value.replace(RAISED, '')})}>`
    if (!('children' in node)) return readableLines([node]).replace(/[<>]/g, '')
    const text = node.children.map(textOf).join('')
    return isBlock(node) ? `\n${text}\n` : text
  }
  const lines = nodes.map(textOf).join('').split('\n')
  return lines.map((line) => line.trim()).filter(Boolean)
}

export const withoutMarks = (text: string): string =>
  text
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '')

/** Reads the text of `\author`. A class that knows more of its authors than their names sets its own. */
export const authorReader = variable((doc: Document, text: Tokens): Author[] =>
  namesIn(text).map((part) => ({name: withoutMarks(markedLines(reprint(doc, part))[0] ?? '')})),
)

const OPENING_BLOCKS = 20
const simplified = (text: string): string => text.toLowerCase().replace(/[\s*∗†‡⋆]/g, '')

/** A title page of the author's own making has the title as a paragraph. */
function promoteTitle(nodes: readonly Content[], title: string): boolean {
  return nodes.slice(0, OPENING_BLOCKS).some((node) => {
    if (node.type !== 'paragraph')
      return node.type !== 'list' && 'children' in node && promoteTitle(node.children, title)
    if (simplified(readableText(node)) !== simplified(title)) return false
    delete (node as Paragraph).align
    Object.assign(node, {type: 'title', kind: 'title'} satisfies Partial<Title>)
    return true
  })
}

/** The text of an abstract that a class or the author defined, less its heading. */
function ownAbstract(doc: Document): string | undefined {
  const node = doc.root.children.find((child) => child.type === 'environment' && child.name === 'abstract')
  if (!node) return undefined
  const text = readableText(node)
  const name = doc.isDefined('abstractname') ? printedText(doc, code`\abstractname`) : ''
  return text.startsWith(name) ? text.slice(name.length).replace(/^[.:—\s]+/, '') : text
}

/** A style that is read from its source may print "Anonymous" and keep the names back. */
function isWithheld(doc: Document, authors: readonly Author[]): boolean {
  if (doc.state(front).hasTitleNode) return false
  const opening = simplified(readableText(doc.root.children.slice(0, OPENING_BLOCKS / 2)))
  return opening.includes('anonymous') && !authors.some(({name}) => opening.includes(simplified(name)))
}

function recordAuthors(doc: Document, text: Tokens): void {
  const {meta} = doc.root
  const authors = doc
    .get(authorReader)(doc, text)
    .filter(({name}) => name)
  if (authors.length === 0 || isWithheld(doc, authors)) return
  meta.authors = authors.map(({name}) => name)
  if (authors.some((author) => Object.keys(author).length > 1)) meta.authorDetails = authors
}

export function recordMetadata(doc: Document): void {
  const {fields, abstract, hasTitleNode} = doc.state(front)
  const {meta} = doc.root
  for (const [field, {text, origin}] of fields) {
    doc.origin = origin
    if (field === 'author') recordAuthors(doc, text)
    else {
      const value = readableText(reprint(doc, text))
      if (value) meta[field] = value
    }
  }
  const summary = abstract ? readableText(abstract.children.filter(({type}) => type !== 'title')) : ownAbstract(doc)
  if (summary) meta.abstract = summary
  if (meta.title && !hasTitleNode) promoteTitle(doc.root.children, meta.title)
}
