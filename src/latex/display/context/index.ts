// Gives a diagram what was in force where it stands, as TeX source.
import {toSource} from '../../../tex/print.js'
import {inputFolders} from '../../../tex/reading.js'
import {cs, csname, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'
import type {Content, Diagram} from '../../../tree/nodes.js'
import {needsWaiting, writeTwice} from '../../math/nodes.js'
import type {Document} from '../../runtime/document.js'
import {lastDeclaration, lastLibrary, lastSetting, type Setting} from '../diagram-settings.js'
import {typedSource} from '../typed-source.js'
import {evaluated, isEvaluatingCall, PLACEHOLDER, printed} from './calls.js'
import {categoriesFor, printTokens, setCategories, withCategories} from './printing.js'
import {Reach} from './reach.js'

/** Each text once, with its index. */
export const snippets = state(() => ({texts: [] as string[], indices: new Map<string, number>()}))
const packageLines = state<{text?: string}>(() => ({}))

/** The root gets the list itself, which still grows when references get their text. */
function keepSnippets(doc: Document): void {
  doc.root.snippets = doc.state(snippets).texts
}

function share(doc: Document, text: string): number {
  const {texts, indices} = doc.state(snippets)
  const known = indices.get(text)
  doc.grow(known === undefined ? text.length : 4)
  if (known !== undefined) return known
  indices.set(text, texts.length)
  return texts.push(text) - 1
}

function inOrder(last: Setting | null): Tokens[] {
  const all: Tokens[] = []
  for (let setting = last; setting; setting = setting.previous) all.push(setting.tokens)
  return all.reverse()
}

const patches = state<{names?: string[]}>(() => ({}))

/** The inner commands of TikZ that the preamble defines anew. They act on pictures that never name them. */
function patchedNames(doc: Document): string[] {
  const known = doc.state(patches)
  const names =
    known.names ?? [...doc.engine.definedNames()].filter((name) => /^(?:tikz(?:cd)?|pgf(?:plots)?)@/.test(name)).sort()
  if (doc.phase === 'body') known.names = names
  return names
}

/** The class, and the packages that are not the author's own files, whose definitions come one by one. */
function packagesOf(doc: Document): string {
  const lines = [
    `\\documentclass[${toSource(doc.contents('@classoptionslist'))}]{${doc.root.meta.documentClass ?? 'article'}}`,
  ]
  for (const name of doc.engine.definedNames()) {
    if (!name.startsWith('ver@') || !name.endsWith('.sty') || !toSource(doc.contents(name)).endsWith('built in'))
      continue
    lines.push(`\\usepackage[${toSource(doc.contents(`opt@${name.slice(4)}`))}]{${name.slice(4, -4)}}`)
  }
  return [lines[0], ...lines.slice(1).sort()].map((line) => line.replace(/\s+/g, ' ')).join('\n')
}

function preambleOf(doc: Document): string {
  const known = doc.state(packageLines)
  const packages = known.text ?? packagesOf(doc)
  if (doc.phase === 'body') known.text = packages
  return [
    packages,
    ...new Set(inOrder(doc.get(lastLibrary)).map((tokens) => toSource(tokens).replace(/\s+/g, ' '))),
  ].join('\n')
}

function declarationFor(mark: Content, inline: boolean): string {
  if (mark.type !== 'styled') return mark.type === 'strong' ? '\\bfseries' : mark.type === 'emphasis' ? '\\itshape' : ''
  // On the page, a picture in running text grows and shrinks with that text.
  if (mark.size) return inline ? '' : `\\${mark.size}`
  if (mark.color) return `\\color[HTML]{${mark.color.slice(1).toUpperCase()}}`
  return mark.style === 'sans' ? '\\sffamily' : mark.style === 'monospace' ? '\\ttfamily' : ''
}

/** The font and colour of the text round the picture, and the folders of its images. */
function surroundings(doc: Document, {inline = false}: Diagram): string {
  const commands = doc.engine.marks.map(({wrap}) => declarationFor(wrap(), inline))
  if (toSource(doc.contents('familydefault')).includes('sfdefault'))
    commands.unshift('\\def\\familydefault{\\sfdefault}\\normalfont')
  const folders = [...doc.get(inputFolders).map((folder) => `{${folder}}`), toSource(doc.contents('Ginput@path'))].join(
    '',
  )
  return commands.join('') + (folders && `\\graphicspath{${folders}}`)
}

/** Typed line ends are kept where they can be, since a table of data needs them. */
function sourceOf(doc: Document, tokens: Tokens): string {
  const categories = categoriesFor(doc, tokens)
  return categories.has(95) ? printTokens(tokens, categories) : typedSource(doc, tokens)
}

const IN_MATH = /^(?:tikzcd|xymatrix|quantikz)$/
const UNIT_LENGTH = cs('unitlength')

/** `frame` makes the whole source from that of `tokens`. */
export function addContext(doc: Document, node: Diagram, tokens: Tokens, frame: (source: string) => string): void {
  // A call that turns out to make a picture is left to TeX.
  if (isEvaluatingCall(doc)) return
  const results = doc.state(evaluated)
  const firstResult = results.length
  const reach = new Reach(doc, node.kind)
  const body = reach.follow(tokens, IN_MATH.test(node.kind))
  const settings = [...inOrder(doc.get(lastDeclaration)), ...inOrder(doc.get(lastSetting))].map((setting) => {
    const followed = reach.follow(setting)
    return withCategories(categoriesFor(doc, followed), sourceOf(doc, followed))
  })
  settings.push(surroundings(doc, node) + setCategories(categoriesFor(doc, body)))
  for (const name of patchedNames(doc)) reach.visit(csname(name))
  if (node.kind === 'picture') reach.visit(UNIT_LENGTH)
  const source = frame(sourceOf(doc, body))
  const preamble = share(doc, preambleOf(doc))
  const fill = (text: string): string => text.replace(PLACEHOLDER, (_, mode, index) => printed(results[index], mode))
  const shareAll = (texts: string[]): number[] => texts.filter(Boolean).map((text) => share(doc, fill(text)))
  const write = (): void => {
    node.context = {preamble, definitions: shareAll(reach.definitions), settings: shareAll(settings)}
    if (source !== node.value) node.context.source = fill(source)
  }
  if (needsWaiting(doc, results.slice(firstResult).flat())) writeTwice(doc, node, write)
  else write()
  doc.onFinish(keepSnippets)
}
