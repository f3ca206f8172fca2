// What natbib's citation commands print.

import {
  type Cited,
  findWork,
  linked,
  separated,
  unknownWork,
  type Work,
  workOf,
} from '../../../latex/citations/works.js'
import type {Document} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {join, sameTokens} from '../../../tex/lists.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {numberOf, ranges, sortedByNumber} from '../number-lists.js'
import type {Punctuation} from './punctuation.js'

export interface Form {
  /** `text` has the name outside the brackets, and `aside` inside. */
  shows: 'text' | 'aside' | 'author' | 'year' | 'number' | 'alias'
  brackets: boolean
  capital: boolean
  /** Whether a work is cited with all its authors. */
  isFull(key: string): boolean
  sorts: boolean
  compresses: boolean
  aliasOf(key: string): Tokens
}

/** Works in a row by the same authors. An unknown key stands alone. */
interface Run {
  name?: Tokens
  works: Array<{key: string; work?: Work}>
}

/** Whether `2001a, 2001b` is written in place of `2001a,b`. */
export const repeatsYears = variable(false)

export class Printer {
  private readonly keys: string[]
  private readonly open: Tokens
  private readonly close: Tokens

  constructor(
    private readonly doc: Document,
    private readonly cited: Cited,
    private readonly form: Form,
    private readonly marks: Punctuation,
  ) {
    this.keys = form.sorts ? sortedByNumber(cited.keys, this.number) : cited.keys
    this.open = form.brackets ? marks.open : EMPTY
    this.close = form.brackets ? marks.close : EMPTY
  }

  print(): Tokens {
    const {shows} = this.form
    const {mode, citesep} = this.marks
    const list = (parts: Tokens[]): Tokens => separated(parts, code`${citesep} `)
    if (shows === 'number') return this.numbers()
    if (shows === 'text') return list(this.runs().map((run, index, all) => this.textual(run, index === all.length - 1)))
    if (shows !== 'aside') return this.enclosed(list(this.keys.map((key) => this.part(key))))
    if (mode === 'authoryear') return this.enclosed(list(this.runs().map((run) => this.parenthetical(run))))
    if (mode === 'numbers' || !this.form.brackets) return this.enclosed(this.numbers())
    const {after} = this.cited
    return code`\textsuperscript{${this.open}${this.before}${this.numbers()}${this.close}}${after ? code` ${after.print()}` : EMPTY}`
  }

  private readonly number = (key: string): number => numberOf(this.doc, key)

  private get before(): Tokens {
    return this.cited.before ? code`${this.cited.before.print()} ` : EMPTY
  }

  private get after(): Tokens {
    return this.cited.after ? code`${this.marks.notesep}${this.cited.after.print()}` : EMPTY
  }

  private enclosed(text: Tokens): Tokens {
    return join([this.open, this.before, text, this.after, this.close])
  }

  private label(key: string): Tokens {
    const work = findWork(this.doc, key)
    return work ? linked(this.doc, key, code`\citenumfont{${work.label}}`) : unknownWork(this.doc, key)
  }

  private numbers(): Tokens {
    const groups = this.form.compresses ? ranges(this.keys, this.number) : this.keys.map((key) => [key])
    const parts = groups.map((ends) =>
      separated(
        ends.map((key) => this.label(key)),
        code`–`,
      ),
    )
    return separated(parts, code`${this.marks.citesep}${this.marks.mode === 'super' ? '' : ' '}`)
  }

  private nameOf(key: string, {names}: Work): Tokens {
    if (!names) {
      this.doc.warn('bibliography', `The entry "${key}" gives no author or year; use a natbib style such as plainnat`)
      return code`\textbf{(author?)}`
    }
    const name = this.form.isFull(key) ? names.full : names.short
    return this.form.capital ? code`\MakeTitlecase{${name}}` : name
  }

  private part(key: string): Tokens {
    const work = findWork(this.doc, key)
    if (!work) return unknownWork(this.doc, key)
    const {shows, aliasOf} = this.form
    const letter = this.marks.mode === 'authoryear' ? work.names?.letter : undefined
    const year = work.names ? code`${work.names.year}${letter ?? EMPTY}` : code`\textbf{(year?)}`
    return linked(this.doc, key, shows === 'author' ? this.nameOf(key, work) : shows === 'year' ? year : aliasOf(key))
  }

  private runs(): Run[] {
    const runs: Run[] = []
    for (const key of this.keys) {
      const work = workOf(this.doc, key)
      const name = work && this.nameOf(key, work)
      const last = runs.at(-1)
      if (name && last?.name && sameTokens(name, last.name)) last.works.push({key, work})
      else runs.push({name, works: [{key, work}]})
    }
    return runs
  }

  /** `1990a,b, 1991`, with `lead` in the first link. */
  private years({works: listed}: Run, lead: Tokens = EMPTY): Tokens {
    const parts = listed.map(({key, work}, index) => {
      const {year = EMPTY, letter = EMPTY} = work?.names ?? {}
      const previous = listed[index - 1]?.work?.names?.year
      if (!previous) return linked(this.doc, key, code`${lead}${year}${letter}`)
      if (letter.length > 0 && sameTokens(previous, year) && !this.doc.get(repeatsYears))
        return linked(this.doc, key, letter)
      return code` ${linked(this.doc, key, code`${year}${letter}`)}`
    })
    return separated(parts, this.marks.yysep)
  }

  private parenthetical(run: Run): Tokens {
    const [{key, work}] = run.works
    if (!run.name) return this.label(key)
    return this.years(run, work?.names?.year.length ? code`${run.name}${this.marks.aysep} ` : run.name)
  }

  private textual(run: Run, isLast: boolean): Tokens {
    const [{key, work}] = run.works
    const {mode, yysep} = this.marks
    const after = isLast ? this.after : EMPTY
    if (!run.name) return code`${this.label(key)}${after}`
    if (mode === 'authoryear' && !work?.names?.year.length) return code`${linked(this.doc, key, run.name)}${after}`
    const labels = (space: string): Tokens =>
      separated(
        run.works.map((one) => code`${this.before}${this.label(one.key)}`),
        code`${yysep}${space}`,
      )
    if (mode === 'super') return code`${run.name}\textsuperscript{${this.open}${labels('')}${this.close}}${after}`
    const inner = mode === 'numbers' ? labels(' ') : code`${this.before}${this.years(run)}`
    return code`${run.name} ${this.open}${inner}${after}${this.close}`
  }
}
