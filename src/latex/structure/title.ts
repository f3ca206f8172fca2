// The title block, the abstract, and the metadata that they give.
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {concat, isBlank, join, split} from '../../tex/lists.js'
import {holding, type Native} from '../../tex/meanings.js'
import type {Origin} from '../../tex/sources.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Container} from '../../tree/builder.js'
import {plainText} from '../../tree/inspect.js'
import type {Content, Division, Paragraph, Title} from '../../tree/nodes.js'
import {lacksPackage} from '../../xparse/policy.js'
import {command, environment} from '../core/commands.js'
import {counterValue, numberStyles, setCounter, stepCounter} from '../core/counters.js'
import type {Document} from '../core/document.js'
import {footnote, markText} from './footnotes.js'
import {printedText, reprint} from './printing.js'

export type Field = 'title' | 'author' | 'date'

interface Front {
  /** Each field as it was last given. Classes that are read from source clear their macros after the title. */
  fields: Map<Field, {text: Tokens; origin: Origin}>
  /** The names of the authors, where a class takes them one at a time. */
  authors: Tokens[]
  abstract?: Division
  hasTitleNode?: boolean
}

export const front = state<Front>(() => ({fields: new Map(), authors: []}))

const AND = cs('and')
/** The styles of many conferences part authors with these too, which they define only while they print the title. */
const OTHER_ANDS = [cs('And'), cs('AND')]

const namesIn = (authors: Tokens): Tokens[] =>
  split(authors, AND).flatMap((part) =>
    OTHER_ANDS.reduce((parts, word) => parts.flatMap((one) => split(one, word)), [part]),
  )

function linesOf(node: Content): string {
  if ('children' in node) return node.children.map(linesOf).join('')
  return node.type === 'break' ? '\n' : 'value' in node ? node.value : ''
}

/** An author's name, without the address under it. */
function firstLine(nodes: readonly Content[]): string {
  return nodes.map(linesOf).join('').trim().split('\n')[0].replace(/\s+/g, ' ').trim()
}

/** A title page of the author's own making has the title as a paragraph. */
function promoteTitle(nodes: readonly Content[], title: string): boolean {
  return nodes.slice(0, 20).some((node) => {
    if (node.type !== 'paragraph')
      return node.type !== 'list' && 'children' in node && promoteTitle(node.children, title)
    if (plainText(node).toLowerCase() !== title.toLowerCase()) return false
    delete (node as Paragraph).align
    Object.assign(node, {type: 'title', kind: 'title'} satisfies Partial<Title>)
    return true
  })
}

/** The text of an abstract that a class or the author defined, less its heading. */
function ownAbstract(doc: Document): string | undefined {
  const node = doc.root.children.find((child) => child.type === 'environment' && child.name === 'abstract')
  if (!node) return undefined
  const text = plainText(node)
  const name = doc.isDefined('abstractname') ? printedText(doc, code`\abstractname`) : ''
  return text.startsWith(name) ? text.slice(name.length).replace(/^[.:—\s]+/, '') : text
}

function recordMetadata(doc: Document): void {
  const {fields, authors, abstract, hasTitleNode} = doc.state(front)
  const {meta} = doc.root
  for (const [field, {text, origin}] of fields) {
    doc.origin = origin
    if (field !== 'author') {
      const value = plainText(reprint(doc, text))
      if (value) meta[field] = value
      continue
    }
    const names = (authors.length > 0 ? authors : namesIn(text)).map((name) => firstLine(reprint(doc, name)))
    if (names.some(Boolean)) meta.authors = names.filter(Boolean)
  }
  const summary = abstract ? plainText(abstract.children.filter(({type}) => type !== 'title')) : ownAbstract(doc)
  if (summary) meta.abstract = summary
  if (meta.title && !hasTitleNode) promoteTitle(doc.root.children, meta.title)
}

export function setField(doc: Document, field: Field, text: Tokens): void {
  doc.define(`@${field}`, holding(text), true)
  doc.state(front).fields.set(field, {text, origin: doc.origin})
  doc.onFinish(recordMetadata)
}

/** For classes in which each `\author` adds one. `suffix` is printed after the name, and is no part of it. */
export function addAuthor(doc: Document, name: Tokens, suffix: Tokens = EMPTY): void {
  const {authors, fields} = doc.state(front)
  const before = authors.length > 0 ? concat(fields.get('author')?.text ?? EMPTY, AND) : EMPTY
  doc.spend(before.length)
  for (const one of split(name, AND)) authors.push(one)
  setField(doc, 'author', concat(before, name, suffix))
}

/** Adds to what is printed for the last author, such as an address. */
export function extendAuthor(doc: Document, text: Tokens): void {
  if (doc.builder.find(({node}) => node.type === 'root') !== doc.builder.containers[0]) return doc.push(text)
  const before = doc.state(front).fields.get('author')?.text ?? EMPTY
  doc.spend(before.length)
  setField(doc, 'author', concat(before, text))
}

/** Many classes take a short form first, for running heads. */
export function fieldCommand(field: Field): Native {
  return command('o m', (doc, _short, text) => setField(doc, field, text))
}

/** One line of a title block, as input. A line that prints nothing makes no node. */
export function titleLine(doc: Document, kind: Title['kind'], text: Tokens): Tokens {
  if (isBlank(text)) return []
  const start = doc.later(() => {
    doc.pushGroupOf(text)
    doc.divert({}, (children) => {
      if (children.length > 0) doc.add({type: 'title', kind, children})
    })
  })
  return [start]
}

/** The field as the author typed it, so that its text points at itself, unless its macro has been changed since. */
function fieldText(doc: Document, field: Field): Tokens {
  const [given, held] = [doc.state(front).fields.get(field)?.text, doc.contents(`@${field}`)]
  return given?.length === held.length && given.every((token, index) => token === held[index]) ? given : held
}

const symbolThanks = command('', (doc) => {
  stepCounter(doc, 'footnote')
  const value = counterValue(doc, 'footnote')
  footnote(doc, numberStyles.fnsymbol(value) === undefined ? `${value}` : markText(doc, code`\@fnsymbol\c@footnote`))
})

/** Opens the title block for the rest of a group that holds `content`. */
export function titleBlock(doc: Document, content: Tokens): void {
  doc.par()
  doc.pushGroupOf(content)
  doc.open({type: 'division', kind: 'titleBlock', children: []})
  doc.define('thefootnote', holding(code`\@fnsymbol\c@footnote`))
  doc.afterGroupEnd(() => setCounter(doc, 'footnote', 0))
}

/** Classes add lines of their own through `\@beforetitle`, `\@subtitle`, `\@afterauthors` and `\@aftertitle`. */
function standardTitle(doc: Document): void {
  if (!doc.state(front).fields.has('title') && doc.contents('@title').length === 0)
    doc.report(
      doc.get(lacksPackage) ? 'warning' : 'error',
      'misplaced',
      '\\maketitle has no title to print; give one with \\title before it',
    )
  const macroLine = (kind: Title['kind'], name: string): Tokens => titleLine(doc, kind, doc.contents(name))
  doc.state(front).hasTitleNode = true
  doc.push(
    concat(
      macroLine('division', '@beforetitle'),
      titleLine(doc, 'title', fieldText(doc, 'title')),
      macroLine('subtitle', '@subtitle'),
      join(namesIn(fieldText(doc, 'author')).map((author) => titleLine(doc, 'author', author))),
      doc.contents('@afterauthors'),
      titleLine(doc, 'date', fieldText(doc, 'date')),
      doc.contents('@aftertitle'),
    ),
  )
}

export function openAbstract(doc: Document, name: Tokens = code`\abstractname`): Container {
  const node: Division = {type: 'division', kind: 'abstract', children: []}
  doc.par()
  doc.state(front).abstract ??= node
  doc.onFinish(recordMetadata)
  doc.push(titleLine(doc, 'division', name))
  return doc.open(node)
}

export const title: Definitions = {
  title: () => fieldCommand('title'),
  author: () => fieldCommand('author'),
  date: () => fieldCommand('date'),
  '@title': macro(''),
  '@author': macro(''),
  '@date': macro('\\today'),
  ...each('@thanks @afterauthors @aftertitle', () => macro('')),
  '@titleline': command('m', (doc, text) => doc.push(titleLine(doc, 'author', text))),
  and: command('', (doc) => doc.push(code`\unskip, \ignorespaces`)),
  thanks: symbolThanks,
  maketitle: command('', (doc) => titleBlock(doc, code`\@maketitle\par`)),
  '@maketitle': command('', standardTitle),
  abstractname: macro('Abstract'),
  ...environment('abstract', '', (doc) => openAbstract(doc)),
  ...environment('titlepage', '', (doc) => {
    doc.par()
    return doc.open({type: 'division', kind: 'titlepage', children: []})
  }),
}
