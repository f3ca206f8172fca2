// For a writer that is not TeX, every piece is evaluated.
import type {LookUp, Setting} from '../../markdown/evaluator.js'
import {evaluateFormula} from '../../markdown/formulas.js'
import type {PieceSession} from '../../plugins/piece-session.js'
import {SPACE} from '../../to-pandoc/elements.js'
import {toTexmath} from '../../to-pandoc/texmath/index.js'
import {lossesOf} from '../../to-pandoc/texmath/vocabulary.js'
import type {Element} from '../../to-pandoc/types.js'
import type {Targets} from './targets.js'
import {placeholderFor, type Treatment} from './walker.js'

export class Typesetting implements Treatment {
  readonly lookUp: LookUp

  constructor(
    private readonly session: PieceSession,
    private readonly targets?: Targets,
    private readonly rewords = false,
  ) {
    this.lookUp = session.lookUp
  }

  piece(source: string, setting: Setting, first: Element): Element[] {
    const inline = first.t === 'RawInline'
    const placeholder = placeholderFor(this.session.evaluate(source, setting), inline)
    // Pandoc counts the space after a name as part of it.
    return inline && /\s$/.test(source) ? [placeholder, SPACE] : [placeholder]
  }

  formula(element: Element): Element {
    const [kind, tex] = element.c as [Element, string]
    const typeset = evaluateFormula(tex, kind.t === 'DisplayMath' ? 'math' : 'inlineMath', this.session)
    if (typeset) return placeholderFor(typeset, true)
    // A formula that needs nothing of ours is helped only where that costs it nothing.
    return this.rewords && lossesOf(tex).length === 0 ? {t: 'Math', c: [kind, toTexmath(tex)]} : element
  }

  enter(element: Element, inside: () => Element): Element {
    return this.targets ? this.targets.enter(element, inside) : inside()
  }
}
