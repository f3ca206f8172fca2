import {parseFormula, printFormula} from '../tree/formula.js'
import type {DisplayMath, InlineMath} from '../tree/nodes.js'
import type {State} from './state.js'
import {toTexmath} from './texmath/index.js'
import {withTagsAsText} from './texmath/rows.js'
import {lossesOf} from './texmath/vocabulary.js'

/** A formula's source, in words that the writer's reader of math knows. */
export function formulaFor(node: DisplayMath | InlineMath, state: State): string {
  const tex = state.checks.math(node)
  if (state.mathReader === 'source') return tex
  if (state.mathReader === 'texmath') {
    for (const loss of lossesOf(tex))
      state.checks.warnOnce(
        `Pandoc's equations have no ${loss}, so this one and any others lose them`,
        node,
        'math-reworded',
      )
    return toTexmath(tex)
  }
  // Pandoc's own MathML drops `\tag`, and its LaTeX puts every display between `\[` and `\]`.
  const parts = /\\tag|^\s*\\begin/.test(tex) ? parseFormula(tex) : undefined
  const keepsRows = !parts || (state.mathReader === 'web' && !tex.includes('\\tag'))
  const whole = keepsRows ? tex : printFormula(withTagsAsText(parts))
  return state.mathReader === 'tex'
    ? whole.replace(/(?<=color(?:box)?)\{#(\w{6})\}/g, (_, hex) => `[HTML]{${hex.toUpperCase()}}`)
    : whole
}
