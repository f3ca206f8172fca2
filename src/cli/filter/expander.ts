// Replaces the calls of an author's definitions by their code, and leaves all other TeX as it is.

import {hasCounter} from '../../latex/runtime/counters.js'
import type {} from '../../latex/runtime/document.js'
import type {Typesetter} from '../../latex/runtime/typesetter.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {holding, Kind, type Macro, type Meaning, type Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {Tokenizer} from '../../tex/tokenizer.js'
import {ACTION, CLOSE, CONTROL, catOf, cs, csname, END, nameOf, OPEN, SPACE, type Token} from '../../tex/tokens.js'
import {documentCommandOf} from '../../xparse/definers.js'

/** What only chooses among tokens, so that we can run it as well as LaTeX. */
const CHOOSES = /^(?:If(?:(?:No)?Value|Boolean|Blank)(?:TF?|F)|ProcessList|@protected@testopt|csname|expandafter)$/
/** What depends on the state of the real TeX, changes meanings, or reads its input in its own way. */
const NEEDS_TEX =
  /[@_:].|^(?:if.*|fi|else|or|unless|[egx]?def|(?:future)?let|global|string|meaning|noexpand|detokenize|catcode|makeat.*|ExplSyntax.*|(?:[rR]enew|New|[pP]rovide|Declare).*|new(?:command|environment)|Boolean.*|[vV]erb|lstinline|mintinline|foreach|tikz)$/
const EXPL3 = /^\w+_\w*:[a-zA-Z]*$/
const EXPL3_NEEDS_TEX = /^(?:mode|[hv]?box|coffin|peek|hook|io[rw]|sys|dim|skip|file|color|tex|cs_if)_/
const READS_COUNTER = /\\(?:value|arabic|[aA]lph|[rR]oman|c@|the(?!ta))/
const VERBATIM =
  /\\begin\s*\{(?:.*[vV]erbatim|lstlisting|minted|comment|alltt|tikz|filecontents)|\\(?:url|href)\s*\{[^{}]*%/

const TAKES_TWO = /^(?:[cdt]?frac|[dt]?binom|(?:over|under)set|stackrel)$/
const TAKES_ONE =
  /^(?:math(?!strut)[a-z]+|text(?:[a-z]{2}|normal)?|emph|(?:over|under)(?:line|brace|\w+arrow)|(?:wide)?(?:hat|tilde)|bar|vec|d+ot|check|breve|acute|grave|sqrt|bm|boldsymbol|operatorname|boxed|[mf]box|pmod|[hv]?phantom)$/

/** Why a piece is not expanded: it has a verbatim body that this LaTeX may lack, or only TeX can run it. */
export type Refusal = 'verbatimBody' | 'needsTex'

class Refused {
  constructor(readonly why: Refusal = 'needsTex') {}
}

const isAuthors = (meaning: Meaning): boolean =>
  (meaning.kind === Kind.Macro && !meaning.builtin) ||
  (documentCommandOf(meaning) !== undefined && !(meaning as Native).builtin)

export class Expander {
  /** The names that were replaced. */
  readonly used = new Set<string>()
  /** Whether expl3 code was run, so that its variables now differ from those of the real LaTeX. */
  ranExpl3 = false

  constructor(
    private readonly doc: Typesetter,
    private readonly runsExpl3: boolean,
  ) {}

  expand(source: string): {tex: string} | {refusal: Refusal} {
    const {doc} = this
    let result: {tex: string} | {refusal: Refusal} = {refusal: 'needsTex'}
    const typeset = (): number => doc.builder.current.items.length + (doc.builder.current.paragraph?.length ?? 0)
    const [before, depth] = [typeset(), doc.groups.length]
    const tokenizer = new Tokenizer(source, doc.sources.add(source, 'piece').base, 0, source.length, true)
    tokenizer.addsToBudget = true
    doc.runGuarded(() =>
      doc.within([], () => {
        doc.pushText(tokenizer)
        try {
          const tex = toSource(this.rest())
          if (typeset() === before && !VERBATIM.test(source + tex)) result = {tex}
        } catch (error) {
          if (!(error instanceof Refused)) throw error
          result = {refusal: error.why}
        }
      }),
    )
    doc.runGuarded(() => doc.abandonGroups(depth, false))
    return result
  }

  private rest(): Token[] {
    const {doc} = this
    const tokens: Token[] = []
    // For each open brace, how many arguments the last command still takes.
    const awaited = [0]
    for (let token = doc.next(); token !== END; token = doc.next()) {
      const last = awaited.length - 1
      if (catOf(token) === catOf(ACTION)) doc.perform(token, doc.meaning(token) as Native)
      else if (token >= CONTROL && awaited[last] > 0 && isAuthors(doc.meaning(token))) doc.push([OPEN, token, CLOSE])
      else if (token < CONTROL || !this.runs(token, tokens)) {
        const name = token >= CONTROL ? nameOf(token) : ''
        if (NEEDS_TEX.test(name)) throw new Refused()
        // TeX would skip a typed space after a name.
        const followsName =
          token === SPACE && (tokens.at(-1) ?? 0) >= CONTROL && /[a-z]$/i.test(nameOf(tokens[tokens.length - 1]))
        doc.checkSize(tokens.push(followsName ? cs('space') : token))
        if (token !== SPACE && !/^[[*]$/.test(toSource([token]))) awaited[last]--
        if (token === OPEN) awaited.push(0)
        else if (token === CLOSE && last > 0) awaited.pop()
        else if (TAKES_TWO.test(name) || TAKES_ONE.test(name)) awaited[last] = TAKES_TWO.test(name) ? 2 : 1
      }
    }
    return tokens
  }

  /** Runs a command if it is ours to run. */
  private runs(token: Token, output: Token[]): boolean {
    const {doc} = this
    const [name, meaning] = [nameOf(token), doc.meaning(token)]
    if (meaning.kind === Kind.Undefined || meaning.kind === Kind.Character) return false
    if (name === 'begin' || name === 'end') return this.environment(token, output)
    if (name.startsWith('the') && hasCounter(doc, name.slice(3))) return false
    if (name === 'protect') return doc.peek() >= CONTROL && isAuthors(doc.meaning(doc.peek()))
    if (isAuthors(meaning)) this.admit(name, meaning)
    else if (EXPL3.test(name) || /^[lgc]_+\w+_\w+$/.test(name)) {
      if (!this.runsExpl3 || EXPL3_NEEDS_TEX.test(name)) throw new Refused()
      this.ranExpl3 = true
      if (/^group_(?:begin|end):$/.test(name)) output.push(cs(name === 'group_end:' ? 'endgroup' : 'begingroup'))
    } else if (!CHOOSES.test(name) && !(name.startsWith('end') && isAuthors(doc.lookup(name.slice(3))))) return false
    doc.perform(token, meaning)
    return true
  }

  private admit(name: string, meaning: Macro | Native): void {
    const command = documentCommandOf(meaning)
    const forms = command?.signature.specification.types.map(({form}) => form) ?? []
    if (forms.includes('verbatimBody')) throw new Refused('verbatimBody')
    const body = toSource((command?.code ?? (meaning as Macro)).body)
    // The counters are stepped by the real LaTeX alone.
    if (forms.includes('verbatim') || (/\\\w+_\w*:/.test(body) && READS_COUNTER.test(body))) throw new Refused()
    this.used.add(name)
  }

  private environment(edge: Token, output: Token[]): boolean {
    const {doc} = this
    const letters = readArgument(doc)
    const name = toSource(letters)
    if (!isAuthors(doc.lookup(name))) output.push(edge, OPEN, ...letters, CLOSE)
    else if (nameOf(edge) === 'begin') {
      doc.beginGroup('environment', `\\begin{${name}}`)
      doc.define('@currenvir', holding(letters))
      doc.push(code`\begingroup${csname(name)}`)
    } else {
      if (doc.group?.opener !== `\\begin{${name}}`) throw new Refused()
      doc.push(code`\endgroup${doc.later(() => doc.endGroup())}`)
      const ending = doc.lookup(`end${name}`)
      if (ending.kind !== Kind.Undefined && ending.kind !== Kind.Character) doc.perform(csname(`end${name}`), ending)
    }
    return true
  }
}
