// A formula that holds proof trees is cut at them, so that each is set as it is elsewhere, in its line or its cell.
import {type Part, parseFormula, printFormula} from '../../tree/formula.js'
import type {Align, Content, TableRow} from '../../tree/nodes.js'
import {isProof} from '../../tree/proofs.js'
import type {Formula} from './formula.js'

const MARK = '\0'
const GRIDS = /^(?:array|matrix|gather|multline|align|split|eqnarray)/
const SPACES: Record<string, string> = {'\\quad': '\u2003', '\\qquad': '\u2003\u2003'}
const SPACE = /\\q?quad|\\[,;:! ]|\\hspace\*?\{[^{}]*\}|\\[mh]?(?:kern|skip) ?[-\d.]+\w\w|\\\w+style|[{}\s~]/g
const ALIGNS: Record<string, Align> = {l: 'left', c: 'center', r: 'right'}

const holdsProof = (nodes: readonly Content[]): boolean =>
  nodes.some((node) => isProof(node) || ('children' in node && holdsProof(node.children)))

function cut(parts: Part[], separator: string): Part[][] {
  const pieces: Part[][] = [[]]
  for (const part of parts) {
    if (part === separator) pieces.push([])
    else pieces[pieces.length - 1].push(part)
  }
  return pieces
}

/** Braces round a tree, and the space about them, change nothing. */
function opened(parts: Part[]): Part[] {
  return parts.flatMap((part) => {
    const inner = typeof part === 'object' && !part.name ? opened(part.body) : []
    return parts.every((other) => other === part || other === ' ') && inner.length > 0 ? inner : [part]
  })
}

/** A tree that is nested, as between `\left` and `\right`, stays in the formula and is written as fractions. */
function line(formula: Formula, parts: Part[], math: (tex: string) => Content): Content[] {
  const nodes: Content[] = []
  const pieces = cut(opened(parts), MARK).map(printFormula)
  let tex = ''
  const flush = (): void => {
    const gap = tex.match(SPACE)?.map((space) => SPACES[space] ?? (/skip|kern|hspace/.test(space) ? '\u2003' : ''))
    const shown = tex.replace(
      /\\tag(\*?)\{((?:[^{}]|\{[^{}]*\})*)\}/,
      (_, bare, tag) => `\\qquad\\text{${bare ? tag : `(${tag})`}}`,
    )
    if (tex.replace(SPACE, '')) nodes.push(math(`${formula.display ? '\\displaystyle' : ''}{}${shown}{}`))
    else if (gap?.join('')) nodes.push(formula.doc.placed({type: 'text', value: gap.join('')}))
    tex = ''
  }
  for (const [index, piece] of pieces.entries()) {
    const content = index % 2 ? formula.embedded[Number(piece.slice(1))] : []
    const isNested =
      tex.split(/\\left\b/).length > tex.split(/\\right\b/).length ||
      /[_^]$/.test(tex) ||
      /^[_^]/.test(pieces[index + 1] ?? '')
    if (holdsProof(content) && !isNested) {
      flush()
      nodes.push(...content)
    } else tex += index % 2 ? MARK + piece + MARK : piece
  }
  flush()
  return nodes
}

/** The nodes for a formula with a proof in it, or else `undefined`. `math` makes the node for a piece of it. */
export function aroundProofs(formula: Formula, tex: string, math: (tex: string) => Content): Content[] | undefined {
  const parts = formula.embedded.some(holdsProof) ? parseFormula(tex) : undefined
  if (!parts) return undefined
  if (!formula.display) return line(formula, parts, math)
  const [only, ...others] = opened(parts).filter((part) => part !== ' ')
  const grid = others.length === 0 && typeof only === 'object' && GRIDS.test(only.name ?? '') ? only : undefined
  const [first, ...body] = grid?.body ?? []
  const columns =
    grid?.name === 'array' && typeof first === 'object' ? printFormula(first.body).match(/[lcr]/g) : undefined
  const rows = cut(columns ? body : (grid?.body ?? parts), '\\\\').map((row) => {
    const source = printFormula(row).replace(/^(?:\s*(?:\[[-\d.]+\w\w\]|\\h(?:dash)?line))+/, '')
    return cut(parseFormula(source) ?? row, '&').map((cell) => line(formula, cell, math))
  })
  const anchors = formula.rows.flatMap(({id}): Content[] => (id ? [{type: 'anchor', id}] : []))
  const filled = rows.filter((cells) => cells.some((cell) => cell.length > 0))
  const width = Math.max(...rows.map((cells) => cells.length))
  if (width === 1)
    return [...anchors, ...filled.map(([children]): Content => ({type: 'paragraph', align: 'center', children}))]
  const align = Array.from(
    {length: width},
    (_, at) => ALIGNS[columns?.[at] ?? (grid?.name === 'matrix' ? 'c' : 'rl'[at % 2])],
  )
  const children = filled.map(
    (cells): TableRow => ({type: 'tableRow', children: cells.map((cell) => ({type: 'tableCell', children: cell}))}),
  )
  return [...anchors, {type: 'division', kind: 'group', align: 'center', children: [{type: 'table', align, children}]}]
}
