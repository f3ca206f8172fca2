// A proof tree or a tableau as one formula, for where HTML cannot go. It uses only what KaTeX and Pandoc both read.
import type {Content} from './nodes.js'
import {type Inference, linesOf, type Proof, type ProofRole, partsOf, premisesOf, type TableauLine} from './proofs.js'

type Writer = (nodes: readonly Content[]) => string

const FENCES = {brace: ['\\{', '\\}'], bracket: '[]', parenthesis: '()'}
const DOTS = {falling: '\\ddots', rising: '⋰', straight: '\\vdots', short: '\\vdots', branch: '\\ddots\\vdots ⋰'}

const array = (columns: string, rows: string[]): string =>
  `\\begin{array}{${columns}}${rows.map((row) => row || '{}').join(' \\\\ ')}\\end{array}`

function inference(node: Inference, rootAtTop: boolean, write: Writer): string {
  const part = (...roles: ProofRole[]): string =>
    partsOf(node, ...roles)
      .map(({children}) => write(children))
      .join('')
  const upright = (rows: string[]): string[] => (rootAtTop ? rows.reverse() : rows)
  const premises = premisesOf(node)
  // A fraction's line is on the axis, so an axiom beside one is lowered to the level of its conclusion.
  const level = (premise: Inference, tex: string): string =>
    !premise.line && premises.some(({line}) => line) ? array('c', upright(['', tex])) : tex
  const above = premises
    .map((premise) => level(premise, inference(premise, rootAtTop, write)))
    .join(`\\quad ${part('between')}\\quad `)
  let tex = [part('leftNote'), part('formula', 'left', 'sign', 'right'), part('rightNote')].filter(Boolean).join('\\;')
  const [top, bottom] = upright([above, tex])
  const [left, right] = [part('leftLabel'), part('rightLabel')]
  const labelled = (middle: string): string => [left, middle, right].filter(Boolean).join('\\,')
  if (node.dots) tex = array('c', [top, labelled(DOTS[node.dots]), bottom])
  else if (node.line === 'solid') tex = labelled(`\\dfrac{${top}}{${node.double ? `\\overline{${bottom}}` : bottom}}`)
  else if (node.line === 'none') tex = labelled(array('c', [top, bottom]))
  else if (node.line) {
    const line = node.line === 'dotted' ? '\\cdots\\cdots\\cdots' : `\\text{${(node.double ? '= ' : '- ').repeat(6)}}`
    tex = labelled(array('c', [top, line, bottom]))
  }
  for (const {role, fence, children} of partsOf(node, 'leftFence', 'rightFence')) {
    const [open, close] = FENCES[fence ?? 'brace']
    const label = write(children)
    tex = role === 'leftFence' ? `${label}\\left${open}${tex}\\right.` : `\\left.${tex}\\right${close}${label}`
  }
  return tex
}

/** Each run of lines has a column, between those of its branches. An arrow above each branch shows where it comes from. */
function tableau(proof: Proof, write: Writer): string {
  const grid: string[][] = []
  let columns = 1
  const put = (row: number, column: number, tex: string): void => {
    grid[row] ??= []
    grid[row][column] = tex
  }
  const place = (line: TableauLine, arrow: string): number => {
    const next = linesOf(line)
    const half = next.length >> 1
    for (const branch of next.slice(0, half)) place(branch, '\\swarrow')
    const column = next.length % 2 ? place(next[half], '\\downarrow') : columns++
    for (const branch of next.slice(next.length - half)) place(branch, '\\searrow')
    if (line.joined) put(3 * line.row, column, arrow)
    for (const [index, {children}] of partsOf(line, 'formula').entries())
      put(3 * line.row + 1 + index, column, write(children))
    const closure = partsOf(line, 'closure', 'closureNote').map(({children}) => write(children))
    if (closure.length > 0) put(3 * line.row + 2, column, closure.join('\\;'))
    return column
  }
  for (const line of linesOf(proof)) place(line, '')
  for (const {role, row = 0, children} of partsOf(proof, 'number', 'justification'))
    put(3 * row + 1, role === 'number' ? 0 : columns, write(children))
  const rows = grid.flatMap((cells) => Array.from({length: columns + 1}, (_, at) => cells[at] ?? '').join(' & '))
  const body = array(`l${'c'.repeat(columns - 1)}l`, rows)
  const [goal] = partsOf(proof, 'goal')
  return goal ? array('l', [write(goal.children), body]) : body
}

/** `write` gives the TeX for inline content. */
export function proofFormula(proof: Proof, write: Writer): string {
  const [root] = premisesOf(proof)
  return root ? inference(root, proof.rootAtTop ?? false, write) : tableau(proof, write)
}
