// Markdown's headings, told to the engine so that references and the table of contents can name them.
import type {Heading, Nodes} from 'mdast'
import type {OuterHeading} from './evaluator.js'

const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '`': '\\textasciigrave{}',
  "'": '\\textquotesingle{}',
  '"': '\\textquotedbl{}',
  '-': '-{}',
}
const FONTS: Record<string, string> = {emphasis: '\\emph', strong: '\\textbf'}
/** Markdown numbers nothing, but an author may type `2.1` or `A.3` before a title. A year is no such number. */
const TYPED_NUMBER = /^((?:\d\d?|[A-Z](?=\.\d))(?:\.\d\d?)*)[.)]?\s/
const LABEL = /\s*\\label\s*\{[^{}]*\}/g

const escaped = (text: string): string => text.replace(/[\\^~`'"{}$&#_%-]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`)

function toLatex(node: Nodes): string {
  const type: string = node.type
  if ('children' in node) {
    const inner = node.children.map(toLatex).join('')
    return Object.hasOwn(FONTS, type) ? `${FONTS[type]}{${inner}}` : inner
  }
  if (!('value' in node)) return type === 'break' ? ' ' : ''
  if (type === 'text') return escaped(node.value)
  if (type === 'inlineCode') return `\\texttt{${escaped(node.value)}}`
  if (type === 'inlineMath') return `\\(${node.value}\\)`
  if (type !== 'latexText') return ''
  // Verbatim text cannot be read a second time.
  const verbatim = /^\\(?:[vV]erb\*?|lstinline)(?:\[.*?\])?.(.*).$/.exec(node.value)
  if (verbatim) return `\\texttt{${escaped(verbatim[1])}}`
  // The braces keep the space after a command's name, as Markdown does.
  return node.value.replace(/(?<=[a-zA-Z}\]])\\$/, '').replace(/\\[a-zA-Z]+$/, '$&{}')
}

const wordsOf = (node: Nodes): string =>
  'children' in node ? node.children.map(wordsOf).join('') : 'value' in node ? node.value.replace(LABEL, '') : ''

export function describeHeading(node: Heading): OuterHeading {
  const words = wordsOf(node)
  return {
    level: node.depth - 1,
    title: toLatex(node).replace(LABEL, '').trim(),
    number: TYPED_NUMBER.exec(words)?.[1],
    // With a prefix, so that it never takes the id which the site gives to the heading.
    id: `heading-${(words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-')}`,
    offset: node.position?.start.offset ?? 0,
  }
}
