import type {Part} from '../../tree/formula.js'

export const isSpace = (part: Part | undefined): boolean => typeof part === 'string' && /^\s$/.test(part)

const EMS: Record<string, number> = {
  em: 1,
  ex: 0.43,
  mu: 1 / 18,
  pt: 0.1,
  bp: 0.1,
  pc: 1.2,
  mm: 0.285,
  cm: 2.845,
  in: 7.227,
}

/** Steps through the parts of one group, taking arguments as TeX does. */
export class Reader {
  private index = 0

  constructor(private readonly parts: readonly Part[]) {}

  next(): Part | undefined {
    return this.parts[this.index++]
  }

  rest(): Part[] {
    const rest = this.parts.slice(this.index)
    this.index = this.parts.length
    return rest
  }

  skipSpaces(): void {
    while (isSpace(this.parts[this.index])) this.index++
  }

  /** Takes `atom` if it is next. */
  accept(atom: string): boolean {
    const found = this.parts[this.index] === atom
    if (found) this.index++
    return found
  }

  /** Takes the parts up to `atom`, and that too. */
  until(atom: string): Part[] {
    const parts: Part[] = []
    for (let part = this.next(); part !== undefined && part !== atom; part = this.next()) parts.push(part)
    return parts
  }

  optional(): Part[] | undefined {
    return this.accept('[') ? this.until(']') : undefined
  }

  argument(): Part[] {
    this.skipSpaces()
    const part = this.next()
    if (part === undefined) return []
    return typeof part === 'object' && part.name === undefined ? part.body : [part]
  }

  skipArguments(count: number): void {
    for (let left = count; left > 0; left--) this.argument()
  }

  /** Takes a length such as `-3mu`, with or without braces, and gives it in ems. */
  length(): number {
    this.accept('*')
    this.skipSpaces()
    const isBraced = typeof this.parts[this.index] === 'object'
    const ahead = isBraced ? this.argument() : this.parts.slice(this.index, this.index + 30)
    const text = ahead.map((part) => (typeof part === 'string' ? part[0] : '{')).join('')
    const [length = '', number = '', unit = ''] = /^([-+\d., ]+)([a-z]{2})/.exec(text) ?? []
    if (!isBraced) this.index += length.length
    const ems = Number(number.replace(',', '.').replaceAll(' ', '')) * EMS[unit]
    return Number.isFinite(ems) ? ems : EMS.ex
  }
}
