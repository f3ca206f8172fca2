// For a writer whose output TeX will read. The author's calls are expanded, and all else stays as it was typed.
import type {LookUp, Setting} from '../../markdown/evaluator.js'
import {reach} from '../../markdown/reach.js'
import {Scanner} from '../../markdown/scanner.js'
import type {PieceSession} from '../../plugins/piece-session.js'
import {Messages} from '../../tex/messages.js'
import type {Element} from '../../to-pandoc/types.js'
import {Expander, type Refusal} from './expander.js'
import {Typesetting} from './typesetting.js'
import {Placeholder, type Treatment} from './walker.js'

interface Definition {
  tex: string
  /** The names that it makes, where it does nothing else. It is left out unless the output needs one of them. */
  names: string[]
  isKept?: boolean
}

const MAKES_NAME =
  /^\\((?:re)?new(?:command|environment)|(?:N|Ren)ew(?:Expandable)?Document[a-zA-Z]+|def)\*?\s*(?:\{\s*)?(\\[a-zA-Z]+|[^\s{}\\]+)/
const CHANGES_LATEX =
  /\\(?:[rR]enew|Declare|[pP]rovide|AddTo|At|hook_|cs_g?set|set|usepackage|Require|[egx]?def\b|let\b)/

/** Commands with their backslash, and environments. In expl3, `\x_1` may be one name, so both readings are given. */
function namesIn(tex: string): string[] {
  const found = tex.matchAll(/\\(?:begin|end)\s*\{([^{}]*)\}|(\\[a-zA-Z]+)[\w@:]*/g)
  return [...new Set([...found].flatMap(([whole, environment, command]) => environment ?? [command, whole]))]
}

export class ForTex implements Treatment {
  /** Whether what is not expanded must be typeset here, since the real TeX will not have the definitions. */
  lacksDefinitions: boolean
  private readonly definitions: Definition[] = []
  private readonly own = new Set<string>()
  private readonly needed = new Set<string>()
  private readonly expander: Expander
  private readonly typesetting: Typesetting

  constructor(
    private readonly session: PieceSession,
    isLatex: boolean,
    runsExpl3: boolean,
  ) {
    this.lacksDefinitions = !isLatex
    this.expander = new Expander(session.doc, runsExpl3)
    this.typesetting = new Typesetting(session)
  }

  /** Whether both we and the real LaTeX would run some of the author's expl3, each with its own variables. */
  get splitsState(): boolean {
    return (
      this.expander.ranExpl3 && this.definitions.some(({tex, isKept}) => isKept && tex.startsWith('\\ExplSyntaxOn'))
    )
  }

  readonly lookUp: LookUp = (name) => {
    const signature = this.session.lookUp(name)
    return signature?.role === 'author' || signature?.role === 'definer' ? signature : undefined
  }

  enter = (_element: Element, inside: () => Element): Element => inside()

  piece(source: string, setting: Setting, first: Element): Element[] {
    const {t, c} = first
    const isInline = t === 'RawInline'
    const raw = (tex: string): Element[] =>
      tex.trim() ? [{t, c: [(c as string[])[0], isInline ? tex : tex.trim()]}] : []
    if (!namesIn(source).some(this.lookUp)) return raw(this.kept(source))
    const elements: Element[] = []
    for (const part of this.partsOf(source)) {
      if (typeof part !== 'string') {
        elements.push(new Placeholder(() => (part.isKept ? raw(part.tex) : [])))
        continue
      }
      const result = this.expanded(part)
      if ('refusal' in result) elements.push(...this.typesetting.piece(part, setting, first))
      else if (result.tex === part || !isInline) elements.push(...raw(result.tex))
      else elements.push(...raw(result.tex.replace(/\\[a-zA-Z]+$/, '$&{}') + (/\s$/.test(part) ? ' ' : '')))
    }
    return elements
  }

  formula(element: Element): Element {
    const [kind, source] = element.c as [Element, string]
    let tex = ''
    for (const part of this.partsOf(source)) {
      const result = typeof part === 'string' ? this.expanded(part) : {tex: this.kept(part.tex)}
      if ('refusal' in result) return this.typesetting.formula(element)
      tex += result.tex
    }
    return {t: 'Math', c: [kind, tex]}
  }

  /** Call it once the document is read. */
  keepNeededDefinitions(): void {
    for (let more = true; more; ) {
      more = false
      for (const definition of this.definitions) {
        const {tex, names, isKept} = definition
        // What `\def` makes and nothing here uses may be meant for a package.
        const isForOthers = tex.startsWith('\\def') && !this.expander.used.has(names[0]?.slice(1))
        if (isKept || !(names.length === 0 || isForOthers || names.some((name) => this.needed.has(name)))) continue
        definition.isKept = more = true
        this.kept(tex)
      }
    }
  }

  /** Notes that the output has this TeX. */
  kept(tex: string): string {
    for (const name of namesIn(tex)) this.needed.add(name)
    return tex
  }

  /** Splits source at the definitions outside all groups. Each is evaluated when its turn comes. */
  private *partsOf(source: string): Generator<string | Definition> {
    let [start, depth] = [0, 0]
    const marks = /%.*|\\(?:[a-zA-Z]+|.)|[{}]/g
    for (let mark = marks.exec(source); mark; mark = marks.exec(source)) {
      depth += /^(?:\{|\\begin)$/.test(mark[0]) ? 1 : /^(?:\}|\\end)$/.test(mark[0]) ? -1 : 0
      const scanner = new Scanner(source, mark.index, false)
      const call = depth === 0 && this.lookUp(mark[0])?.role === 'definer' ? reach(scanner, this.lookUp) : undefined
      if (!call?.closed) continue
      if (mark.index > start) yield source.slice(start, mark.index)
      yield this.define(source.slice(mark.index, scanner.index))
      start = marks.lastIndex = scanner.index
    }
    if (start < source.length) yield source.slice(start)
  }

  private define(tex: string): Definition {
    const isAuthors = (name: string): boolean => this.lookUp(name)?.role === 'author'
    const [, definer, target] = MAKES_NAME.exec(tex) ?? []
    const isRegion = tex.startsWith('\\ExplSyntaxOn') && !CHANGES_LATEX.test(tex)
    const isNew = (name: string): boolean =>
      definer === 'def' ? !this.session.lookUp(name) : !/^[rR]e/.test(definer ?? '') && !isAuthors(name)
    const candidates = isRegion ? namesIn(tex) : target ? [target] : []
    const fresh = candidates.filter((name) => isNew(name) || (!isRegion && this.own.has(name)))
    const typeset = this.unlessFaulty(() => this.session.evaluate(tex, 'block'))
    const names = typeset?.children.length === 0 ? fresh.filter(isAuthors) : []
    for (const name of names) this.own.add(name)
    // Code in expl3 may also set the variables of an earlier stretch.
    const definition = {tex, names: isRegion && names.length > 0 ? candidates.filter(isAuthors) : names}
    this.definitions.push(definition)
    return definition
  }

  private expanded(source: string): {tex: string} | {refusal: Refusal} {
    if (!namesIn(source).some((name) => this.lookUp(name)?.role === 'author')) return {tex: this.kept(source)}
    const result = this.unlessFaulty(() => this.expander.expand(source.replace(/(?<![\\\s])\s+$/, ''))) ?? {
      refusal: 'needsTex',
    }
    if ('tex' in result) return {tex: this.kept(result.tex)}
    if (this.lacksDefinitions || result.refusal === 'verbatimBody') return result
    return {tex: this.kept(source)}
  }

  /** What has a fault stays as it was typed, for the real TeX to judge with the template's packages loaded. */
  private unlessFaulty<Result>(run: () => Result): Result | undefined {
    const owner: {messages: Messages} = this.session.doc
    const {messages} = owner
    owner.messages = new Messages(10)
    try {
      const result = run()
      return owner.messages.list.some(({severity}) => severity === 'error') ? undefined : result
    } finally {
      owner.messages = messages
    }
  }
}
