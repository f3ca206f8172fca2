// The syntax of `.bib` files. Braces are counted whatever stands before them, and nothing is special inside a value.

/** The two programs differ in what they take for a comment. */
export type Dialect = 'bibtex' | 'biber'

/** Text, or the name of a `@string`. */
export type Piece = string | {name: string}

export interface Item {
  /** In lower case, as are the names of fields. */
  type: string
  key: string
  /** A `@preamble` has one, with no name. */
  fields: Array<[name: string, value: Piece[]]>
  /** Where its `@` stands. */
  start: number
  /** What stopped the reading. The fields before it are kept, as BibTeX keeps them. */
  mistake?: string
}

const NAME = /[^\s"#%'(),={}@]+/y
/** Comments between fields are biber's, and authors write them for BibTeX too. */
const GAP = /\s+|%.*/y
const HEAD = /@\s*([^\s"#%'(),={}@]{1,100})\s*([{(])/y

class Reader {
  at = 0

  constructor(
    readonly text: string,
    private readonly spend: (steps: number) => void,
  ) {}

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    const found = pattern.exec(this.text)
    if (found) this.at = pattern.lastIndex
    return found
  }

  /** Takes `sign` if it is the next thing that counts. */
  private take(sign: string): boolean {
    while (this.match(GAP));
    if (this.text[this.at] !== sign) return false
    this.at++
    return true
  }

  /** The text up to a `closer` that is in no braces. */
  upTo(closer: string): string | undefined {
    const {text, at} = this
    const marks = /[{}")]/g
    marks.lastIndex = at
    for (let depth = 0; depth >= 0 && marks.test(text); ) {
      const mark = text[marks.lastIndex - 1]
      if (mark === closer && depth === 0) {
        this.at = marks.lastIndex
        return text.slice(at, this.at - 1)
      }
      depth += mark === '{' ? 1 : mark === '}' ? -1 : 0
    }
    // This text is read again, for the entries in it.
    this.spend(((marks.lastIndex || text.length) - at) >> 2)
    return undefined
  }

  private value(): Piece[] | undefined {
    const pieces: Piece[] = []
    do {
      const closer = this.take('{') ? '}' : this.take('"') ? '"' : ''
      const text = closer ? this.upTo(closer) : this.match(NAME)?.[0]
      if (text === undefined) return undefined
      pieces.push(closer || /^\d/.test(text) ? text : {name: text})
    } while (this.take('#'))
    return pieces
  }

  /** Fills `item`, and gives the mistake that it meets, if any. */
  body(item: Item, closer: string): string | undefined {
    const isPreamble = item.type === 'preamble'
    let expectsComma = !isPreamble && item.type !== 'string'
    if (expectsComma) item.key = this.match(closer === '}' ? /\s*([^\s,}]*)/y : /\s*([^\s,]*)/y)?.[1] ?? ''
    for (; ; expectsComma = true) {
      let hasComma = false
      while (this.take(',')) hasComma = true
      if (this.take(closer)) return undefined
      if (expectsComma && !hasComma) return `a comma or the closing ${closer} is missing`
      const name = isPreamble ? '' : this.match(NAME)?.[0].toLowerCase()
      if (name === undefined) return `a field or the closing ${closer} is missing`
      if (!isPreamble && !this.take('=')) return `${name} has no = after it`
      const value = this.value()
      if (!value) return `the value of ${name || 'it'} is missing or is never closed`
      item.fields.push([name, value])
    }
  }
}

/** To biber, `%` starts a comment. BibTeX reads on, but finds no field in an entry whose next line is a comment too. */
const NEXT = {bibtex: /@|^[ \t]*%.*\n(?=[ \t]*%)/gm, biber: /@|%.*/g}

/** The entries, strings and preambles of a file. It never throws, and takes up again at the next `@` after a mistake. */
export function* readItems(text: string, dialect: Dialect, spend: (steps: number) => void): Generator<Item> {
  const reader = new Reader(text, spend)
  for (let found = reader.match(NEXT[dialect]); found; found = reader.match(NEXT[dialect])) {
    if (found[0] !== '@') continue
    reader.at = found.index
    const [, type, opener] = reader.match(HEAD) ?? []
    const closer = opener === '(' ? ')' : '}'
    if (!type) reader.at++
    // BibTeX skips only the word, and reads the entries inside.
    else if (type.toLowerCase() === 'comment') dialect === 'biber' && reader.upTo(closer)
    else {
      const item: Item = {type: type.toLowerCase(), key: '', fields: [], start: found.index}
      item.mistake = reader.body(item, closer)
      yield item
    }
  }
}
