// Text inside math, written back as TeX.
import {isBlock} from './inspect.js'
import type {Content, Styled, Table} from './nodes.js'
import {proofFormula} from './proof-formula.js'
import {isProof} from './proofs.js'

const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '\u00a0': '~',
  '\u2009': '\\,',
  '\u202f': '\\,',
  '\u2002': '\\enspace{}',
  '\u2003': '\\quad{}',
}

export function escapeText(text: string): string {
  return text.replace(/[\\^~#$%&_{}\p{Cc}\p{Cf}\p{Zs}]|-(?=-)/gu, (sign) => {
    if (sign === '-') return '-{}'
    return ESCAPES[sign] ?? (/[#-}]/.test(sign) ? `\\${sign}` : /\s/.test(sign) ? ' ' : '')
  })
}

const STYLES: Partial<Record<NonNullable<Styled['style']>, string>> = {
  monospace: '\\texttt',
  sans: '\\textsf',
  underline: '\\underline',
  framed: '\\fbox',
}

/** KaTeX has no such font, so small letters are written as capitals of a smaller size. */
function smallCapitals(node: Content): string {
  if (node.type !== 'text') return nodeSource(node)
  return node.value
    .split(/(\p{Ll}+)/u)
    .map((run, index) => (index % 2 ? `{\\footnotesize ${run.toUpperCase()}}` : escapeText(run)))
    .join('')
}

function styledText({style, color, background, size, children}: Styled): string {
  let tex = style === 'smallCaps' ? children.map(smallCapitals).join('') : textSource(children)
  const command = style && STYLES[style]
  if (command) tex = `${command}{${tex}}`
  if (size) tex = `{\\${size} ${tex}}`
  if (color) tex = `\\textcolor{${color}}{${tex}}`
  return background ? `\\colorbox{${background}}{${tex}}` : tex
}

function nodeSource(node: Content): string {
  switch (node.type) {
    case 'text':
      return escapeText(node.value)
    case 'inlineMath':
      return `$${node.value}$`
    case 'math':
      return `$\\displaystyle ${inlineForm(node.value)}$`
    case 'inlineCode':
    case 'code':
      return `\\texttt{${escapeText(node.value)}}`
    case 'strong':
      return `\\textbf{${textSource(node.children)}}`
    case 'emphasis':
      return `\\textit{${textSource(node.children)}}`
    case 'delete':
      return `\\sout{${textSource(node.children)}}`
    case 'styled':
      return styledText(node)
    case 'superscript':
    case 'subscript':
      return `\${}${node.type === 'subscript' ? '_' : '^'}{\\text{${textSource(node.children)}}}$`
    case 'table':
      return `$${tableSource(node)}$`
    case 'diagram':
      return isProof(node) ? `$${proofFormula(node, textInMath)}$` : '[diagram]'
    case 'image':
      return '[image]'
    case 'break':
      return ' '
    default:
      return 'children' in node ? textSource(node.children) + (isBlock(node) ? ' ' : '') : ''
  }
}

/** A display's TeX without what only a whole display may have. */
function inlineForm(tex: string): string {
  return tex
    .replace(/\\(begin|end)\{(align|gather)(at)?\*\}/g, '\\$1{$2ed$3}')
    .replace(/\\tag\{([^{}]*)\}/g, '\\qquad\\text{($1)}')
    .replaceAll('\\tag*', '\\qquad\\text')
}

/** The nodes as the argument of `\text`. */
export function textSource(nodes: readonly Content[]): string {
  let tex = ''
  for (const node of nodes) {
    const next = nodeSource(node)
    tex += next[0] === '$' && tex.endsWith('$') ? `{}${next}` : next
  }
  return tex
}

function tableSource({align, children}: Table): string {
  const rows = children.map((row) =>
    row.children.map((cell) => textInMath(cell.children) + ' &'.repeat((cell.colSpan ?? 1) - 1)).join(' & '),
  )
  return `\\begin{array}{${align.map((side) => (side ?? 'left')[0]).join('') || 'l'}}${rows.join(' \\\\ ')}\\end{array}`
}

/** Wrappers that a formula has no use for are left out, and each block and break starts a line. */
function collectLines(nodes: readonly Content[], lines: Content[][]): Content[][] {
  for (const node of nodes) {
    const block = isBlock(node)
    if (block || node.type === 'break') lines.push([])
    const isWrapper = block
      ? node.type !== 'table' && node.type !== 'diagram'
      : node.type === 'command' || node.type === 'environment'
    if (isWrapper && 'children' in node) collectLines(node.children, lines)
    else if (node.type !== 'break') lines[lines.length - 1].push(node)
    if (block) lines.push([])
  }
  return lines
}

function lineInMath(nodes: Content[]): string {
  const [first] = nodes
  if (nodes.length > 1) return `\\text{${textSource(nodes)}}`
  if (first.type === 'inlineMath') return `{${first.value}}`
  if (isProof(first)) return `{${proofFormula(first, textInMath)}}`
  if (first.type === 'table') return `{${tableSource(first)}}`
  const tex = nodeSource(first)
  const isFont =
    first.type === 'styled'
      ? (first.style === 'monospace' || first.style === 'sans') && !(first.size || first.color || first.background)
      : first.type === 'strong' || first.type === 'emphasis' || first.type === 'inlineCode'
  return isFont ? tex : `\\text{${tex}}`
}

/** The nodes as one item of a formula. */
export function textInMath(nodes: readonly Content[]): string {
  const lines = collectLines(nodes, [[]])
    .filter((line) => line.length > 0)
    .map(lineInMath)
  return lines.length > 1 ? `{\\begin{array}{l}${lines.join(' \\\\ ')}\\end{array}}` : (lines[0] ?? '')
}
