// The stack machine that runs the functions of a `.bst` file.
import type {Tex} from '../../../tex/engine.js'
import type {Entry} from './database.js'
import {formatName, splitList} from './names.js'
import {StyleError, type Term} from './style-syntax.js'
import {addPeriod, changeCase, purify, textLength, textPrefix} from './text.js'

/** What a name stands for. A variable pushes its value when it is run. */
export interface Routine {
  run(): void
  assign?(value: Value): void
}

/** `null` is a missing field. */
export type Value = number | string | null | Routine

export interface StyledEntry extends Entry {
  variables: Map<string, Value>
}

const MAX_DEPTH = 500
/** What an empty stack gives. */
const NOTHING: Routine = {run() {}}

/** From 1, or from the end if `start` is negative. */
function substring(text: string, start: number, length: number): string {
  if (length <= 0 || start === 0 || Math.abs(start) > text.length) return ''
  const end = text.length + start + 1
  return start > 0 ? text.slice(start - 1, start - 1 + length) : text.slice(Math.max(end - length, 0), end)
}

export class Machine {
  private readonly routines = new Map<string, Routine>()
  /** The style's own functions. Only these can be types of entries. */
  private readonly functions = new Map<string, Routine>()
  private record: StyledEntry | undefined = undefined
  preamble = ''
  output = ''
  private readonly stack: Value[] = []
  private depth = 0

  constructor(private readonly tex: Tex) {
    for (const [name, run] of Object.entries({...this.control(), ...this.operators(), ...this.texts()})) {
      this.routines.set(name, {run: () => this.give(run())})
    }
    this.declareField('crossref')
    this.declare('sort.key$', '', true)
    this.declare('entry.max$', 500)
    this.declare('global.max$', 200_000)
  }

  /** A name keeps its first meaning. */
  private define(name: string, routine: Routine): void {
    if (!this.routines.has(name)) this.routines.set(name, routine)
  }

  declareFunction(name: string, body: Term[]): void {
    if (this.routines.has(name)) return
    const routine = this.compile(body)
    for (const table of [this.routines, this.functions]) table.set(name, routine)
  }

  declareField(name: string): void {
    this.define(name, {run: () => this.stack.push(this.entry.fields.get(name) ?? null)})
  }

  declare(name: string, initial: Value, ofEntry = false): void {
    const shared = new Map<string, Value>()
    const home = (): Map<string, Value> => (ofEntry ? this.entry.variables : shared)
    this.define(name, {
      run: () => this.stack.push(home().get(name) ?? initial),
      assign: (value) => typeof value === typeof initial && home().set(name, value),
    })
  }

  /** Runs a function for one entry, or for none. What it leaves on the stack is dropped. */
  execute(name: string, record: StyledEntry | undefined): void {
    this.record = record
    this.routines.get(name)?.run()
    this.stack.length = 0
  }

  /** A name that is not defined yet is skipped. */
  private compile(body: Term[], depth = 0): Routine {
    if (depth > MAX_DEPTH) throw new StyleError('its groups nest too deeply')
    const steps = body.flatMap((term): Routine | Routine[] => {
      if (typeof term === 'string') return this.routines.get(term) ?? []
      const value = this.literal(term, depth)
      return value === undefined ? [] : {run: () => this.stack.push(value)}
    })
    return {
      run: () => {
        this.tex.spend(1 + steps.length)
        this.tex.checkSize(this.stack.length)
        if (++this.depth > MAX_DEPTH) throw new StyleError('its functions nest too deeply')
        for (const step of steps) step.run()
        this.depth--
      },
    }
  }

  private literal(term: Exclude<Term, string>, depth: number): Value | undefined {
    if (typeof term === 'number') return term
    return Array.isArray(term)
      ? this.compile(term, depth + 1)
      : 'text' in term
        ? term.text
        : this.routines.get(term.quoted)
  }

  private get entry(): StyledEntry {
    return this.record ?? {key: '', type: '', fields: new Map(), variables: new Map()}
  }

  private give(result: unknown): void {
    if (typeof result === 'string') this.tex.checkSize(result.length * 8)
    if (result !== undefined) this.stack.push(typeof result === 'boolean' ? Number(result) : (result as Value))
  }

  // As in BibTeX, a value of the wrong type makes the result zero or empty.
  private any(): Value {
    return this.stack.length > 0 ? (this.stack.pop() as Value) : NOTHING
  }

  private number(): number {
    const value = this.any()
    return typeof value === 'number' ? value : 0
  }

  private arithmetic(combine: (first: number, second: number) => number | boolean): number {
    const [second, first] = [this.any(), this.any()]
    return typeof first === 'number' && typeof second === 'number' ? Number(combine(first, second)) | 0 : 0
  }

  /** `cost` is the work to be done on each of its characters. */
  private text(cost = 0): string {
    const value = this.any()
    const text = typeof value === 'string' ? value : ''
    this.tex.spend(cost * text.length + (text.length >> 4))
    return text
  }

  private routine(): Routine | undefined {
    const value = this.any()
    return typeof value === 'object' && value ? value : undefined
  }

  private write(text: string): void {
    this.output += text
    this.tex.checkSize(this.output.length)
  }

  private control(): Record<string, () => unknown> {
    const drop = (): void => void this.any()
    return {
      ':=': () => {
        const [variable, value] = [this.routine(), this.any()]
        variable?.assign?.(value)
      },
      if$: () => {
        const [otherwise, then, test] = [this.routine(), this.routine(), this.any()]
        if (then && otherwise && typeof test === 'number') (test > 0 ? then : otherwise).run()
      },
      while$: () => {
        const [body, test] = [this.routine(), this.routine()]
        if (!body || !test) return
        for (test.run(); this.number() > 0; test.run()) {
          this.tex.spend(2)
          body.run()
        }
      },
      'call.type$': () => (this.functions.get(this.entry.type) ?? this.functions.get('default.type'))?.run(),
      duplicate$: () => {
        const value = this.any()
        this.stack.push(value, value)
      },
      swap$: () => void this.stack.push(this.any(), this.any()),
      skip$: () => {},
      pop$: drop,
      top$: drop,
      warning$: drop,
      stack$: () => void this.stack.splice(0),
      write$: () => this.write(this.text()),
      newline$: () => this.write('\n'),
    }
  }

  /** The last operand comes off the stack first. */
  private operators(): Record<string, () => unknown> {
    return {
      '>': () => this.arithmetic((a, b) => a > b),
      '<': () => this.arithmetic((a, b) => a < b),
      '+': () => this.arithmetic((a, b) => a + b),
      '-': () => this.arithmetic((a, b) => a - b),
      '=': () => {
        const [second, first] = [this.any(), this.any()]
        return typeof first !== 'object' && first === second
      },
      '*': () => {
        const areTexts = typeof this.stack.at(-1) === 'string' && typeof this.stack.at(-2) === 'string'
        const [second, first] = [this.text(), this.text()]
        return areTexts ? first + second : ''
      },
      empty$: () => {
        const value = this.any()
        return value === null || (typeof value === 'string' && !/[^ \t]/.test(value))
      },
      missing$: () => this.any() === null,
      cite$: () => this.entry.key,
      type$: () => (this.functions.has(this.entry.type) ? this.entry.type : ''),
      preamble$: () => this.preamble,
      quote$: () => '"',
    }
  }

  private texts(): Record<string, () => unknown> {
    return {
      'add.period$': () => addPeriod(this.text()),
      'change.case$': () => {
        const mode = this.text().toLowerCase()
        return changeCase(this.text(10), mode)
      },
      'chr.to.int$': () => this.text().charCodeAt(0) || 0,
      'int.to.chr$': () => String.fromCharCode(this.number()),
      'int.to.str$': () => `${this.number()}`,
      'format.name$': () => {
        const [pattern, index, field] = [this.text(10), this.number(), this.text(2)]
        this.tex.spend((pattern.length * field.length) >> 4)
        return formatName(splitList(field)[index - 1] ?? '', pattern)
      },
      'num.names$': () => splitList(this.text(2)).length,
      purify$: () => purify(this.text(5)),
      substring$: () => {
        const [length, start] = [this.number(), this.number()]
        return substring(this.text(), start, length)
      },
      'text.length$': () => textLength(this.text(5)),
      'text.prefix$': () => {
        const count = this.number()
        return textPrefix(this.text(1), count)
      },
      // Styles measure only to find the widest label, which a web page does not need.
      width$: () => 500 * textLength(this.text(5)),
    }
  }
}
