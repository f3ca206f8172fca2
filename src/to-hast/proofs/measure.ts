// About how large content will be, in ems. The browser has the last word: see board.ts.
import {type Part, parseFormula, printFormula, takesText} from '../../tree/formula.js'
import type {Content} from '../../tree/nodes.js'

/** The first that matches a character or a command gives its width in math. */
const WIDTHS: Array<[RegExp, number]> = [
  [
    /^\\(?:math|text|operatorname|h?phantom|left$|right$|[bB]ig+[lr]?$|over|under|wide|hat|bar|vec|tilde|!)|style$|size$|^[\s&]$/,
    0,
  ],
  [/^\\(?:qquad|[lL]ong|iff|implies)/, 2.1],
  [/arrow|^\\(?:to|mapsto|multimap)$/, 1.55],
  [/^[=<>]|[dD]ash|models|eq|^\\(?:su[bp]set|sim|in|[lgn]e|prec|succ|approx)$/, 1.28],
  [/^[-+]|^\\(?:land|lor|wedge|vee|c[au]p|o?times|oplus|l?dots|cdots|quad)$/, 1.12],
  [/^[:MWm]|^\\mid/, 0.9],
  [/^\\?[A-Z]|^\\(?:bot|top|perp|square|checkmark)/, 0.76],
  [/^\\[,:; ]|^['.|[\]ijl~]/, 0.28],
  [/^[(),ftr]|angle$/, 0.41],
]
const SIZES: Record<string, number> = {tiny: 0.6, scriptsize: 0.72, footnotesize: 0.82, small: 0.9}
const MATH_SCALE = 1.05

function textWidth(text: string): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0
  return 0.55 * text.length + 0.17 * count(/[A-Z]/g) + 0.28 * count(/[MWmw]/g) - 0.22 * count(/[ .,()Ifijlrt]/g)
}

function partWidth(part: Part | undefined): number {
  if (typeof part === 'object') return mathWidth(part.name === 'array' ? part.body.slice(1) : part.body)
  return part ? (WIDTHS.find(([pattern]) => pattern.test(part))?.[1] ?? 0.56) : 0
}

/** Text, with math between dollar signs. */
function mixedWidth(parts: Part[]): number {
  const runs: Part[][] = [[]]
  for (const part of parts) {
    if (part === '$') runs.push([])
    else runs[runs.length - 1].push(part)
  }
  const letters = (run: Part[]): string => printFormula(run).replace(/\\[a-zA-Z]+ ?|[{}]/g, '')
  return runs.reduce((sum, run, index) => sum + (index % 2 ? mathWidth(run) : textWidth(letters(run))), 0)
}

function spaceWidth(length: Part | undefined): number {
  const [, amount = 0, unit] =
    /^([\d.]+)(em|pt)$/.exec(typeof length === 'object' ? printFormula(length.body) : '') ?? []
  return Number(amount) / (unit === 'pt' ? 10 : 1) || 0
}

function mathWidth(parts: Part[]): number {
  let [widest, width] = [0, 0]
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]
    if (part === '\\\\') [widest, width] = [Math.max(widest, width), 0]
    else if (part === '^' || part === '_') width += 0.75 * partWidth(parts[++index])
    else if (takesText(parts[index - 1]) && typeof part === 'object') width += mixedWidth(part.body)
    else if (typeof part !== 'string') width += partWidth(part)
    else if (/frac$/.test(part)) width += Math.max(partWidth(parts[++index]), partWidth(parts[++index]))
    else if (/color$|lap$|vphantom$/.test(part)) index++
    else if (part === '\\hspace') width += spaceWidth(parts[++index])
    else width += partWidth(part)
  }
  return Math.max(widest, width)
}

export function widthOf(nodes: readonly Content[]): number {
  let width = 0
  for (const node of nodes) {
    if (node.type === 'inlineMath') width += MATH_SCALE * mathWidth(parseFormula(node.value) ?? [])
    else if (node.type === 'text' || node.type === 'inlineCode') width += textWidth(node.value)
    else if (node.type === 'table') width += Math.max(0, ...node.children.map((row) => widthOf(row.children)))
    else if (node.type === 'styled') width += widthOf(node.children) * (SIZES[node.size ?? ''] ?? 1)
    else if ('children' in node) width += widthOf(node.children)
  }
  return width
}
