// The entries of `.bib` files, with their strings put in.
import {type LocatedFile, readFileText} from '../../../tex/reading.js'
import type {Document} from '../../runtime/document.js'
import {type Dialect, type Item, type Piece, readItems} from './reader.js'

export interface Entry {
  key: string
  type: string
  /** LaTeX source on one line, by the field's name in lower case. */
  fields: Map<string, string>
  /** The works of a set, which are listed as one. */
  members?: Entry[]
}

/** An item as it was read. Only the mistakes of those that are cited are reported. */
interface Stored extends Item {
  file: string
  text: string
  entry?: Entry
}

export const MONTHS = 'January February March April May June July August September October November December'.split(' ')

export const SHORT_MONTHS = 'Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.'.split(' ')

/** The strings `jan` to `dec`. */
export function monthStrings(value: (name: string, index: number) => string): Map<string, string> {
  return new Map(MONTHS.map((name, index) => [name.slice(0, 3).toLowerCase(), value(name, index)]))
}

export class Database {
  preamble = ''
  private readonly items = new Map<string, Stored>()

  /** `strings` are the abbreviations that the style defines. */
  constructor(
    readonly doc: Document,
    files: readonly LocatedFile[],
    private readonly strings: Map<string, string>,
    private readonly dialect: Dialect = 'bibtex',
  ) {
    for (const file of files) {
      const text = readFileText(doc, file) ?? ''
      for (const item of readItems(text, dialect, (steps) => doc.spend(steps)))
        this.add({...item, file: file.name, text})
    }
  }

  /** What tells one key from another: BibTeX takes no notice of case. */
  nameOf(key: string): string {
    return this.dialect === 'bibtex' ? key.toLowerCase() : key
  }

  /** In the order of the files. */
  keys(): string[] {
    return [...new Set(this.items.values())].map(({key}) => key)
  }

  get(key: string): Entry | undefined {
    const item = key ? this.items.get(this.nameOf(key)) : undefined
    if (!item || item.entry) return item?.entry
    const fields = new Map<string, string>()
    for (const [name, value] of item.fields) {
      if (!fields.has(name))
        fields.set(
          name,
          this.textOf(value)
            .replace(/[ \t\r\n]+/g, ' ')
            .trim(),
        )
    }
    this.reportMistake(item)
    item.entry = {key: item.key, type: item.type, fields}
    return item.entry
  }

  private add(item: Stored): void {
    const {type, key, fields} = item
    this.doc.spend(200)
    for (const [name, value] of fields) {
      // A string may be defined again, so each has the value that it has here.
      for (const [index, piece] of value.entries())
        if (typeof piece !== 'string') value[index] = this.strings.get(piece.name.toLowerCase()) ?? piece
      if (type === 'string') this.strings.set(name, this.textOf(value))
      else if (type === 'preamble') this.preamble += this.textOf(value)
    }
    if (type === 'string' || type === 'preamble') return this.reportMistake(item)
    const aliases = this.dialect === 'biber' && fields.find(([name]) => name === 'ids')
    for (const name of [key, ...(aliases ? this.textOf(aliases[1]).split(',') : [])].map((one) =>
      this.nameOf(one.trim()),
    ))
      if (!this.items.has(name)) this.items.set(name, item)
  }

  private textOf(value: Piece[]): string {
    let text = ''
    for (const piece of value) {
      text += typeof piece === 'string' ? piece : this.undefinedString(piece.name)
      this.doc.checkSize(text.length * 8)
    }
    this.doc.spend(text.length * 20)
    return text
  }

  private undefinedString(name: string): string {
    this.doc.warnOnce('bibliography', `No @string defines "${name}", so it is printed as it is; put text in braces`)
    return name
  }

  private reportMistake({mistake, file, text, start, key, type}: Stored): void {
    if (!mistake) return
    this.doc.spend(start >> 4)
    const line = text.slice(0, start).split('\n').length
    const what = key ? `the entry "${key}"` : `this @${type}`
    this.doc.warn('bibliography', `${file}:${line}: ${what} cannot be read to its end, since ${mistake}`)
  }
}
