import {Cat, CONTROL, character, csname, END, names, PAR, SPACE, type Token} from './tokens.js'

/** What the tokenizer asks of the engine, anew for each character. */
export interface Reading {
  readonly catcodes: Uint8Array
  readonly endLineChar: number
  catcode(code: number): Cat
  /** `fresh` counts the characters of source that were never reached before. */
  startLine(length: number, fresh: number): void
  invalidCharacter(tokenizer: Tokenizer): void
}

const enum State {
  NewLine,
  MidLine,
  SkipBlanks,
}

const lineBreak = /[\r\n]/g
const hexDigits = /^[0-9a-f]+$/

/** Turns text into tokens one at a time, by TeX's rules, so that a change of category codes holds at once. */
export class Tokenizer {
  /** Where the last token starts. */
  tokenStart = 0
  position: number
  /** Where the current line ends, less the trailing spaces that TeX drops. The end-of-line character stands here. */
  lineEnd: number
  /** Set by `\endinput`. */
  lastLine = false
  /** Whether reading this text raises the amount of work that the document may do: see `Budget`. */
  addsToBudget = false
  private lineStart: number
  private nextLine: number
  private furthest: number
  private endLineChar = -1
  private state = State.NewLine
  /** The width in the text of the character that `peek` gave. */
  private width = 1
  /** Whether an accent may stand apart from its letter, which TeX should see as one character. */
  private readonly decomposed: boolean

  constructor(
    readonly text: string,
    /** The offset of `text` among all sources, or -1 for text that a definition made. */
    readonly base: number,
    start = 0,
    readonly end: number = text.length,
    /** Whether the last line stops without an end-of-line character, as a piece from the middle of a line does. */
    private readonly openEnded = false,
  ) {
    this.lineStart = this.nextLine = this.furthest = start
    this.position = start
    this.lineEnd = start - 1
    const part = text.slice(start, end)
    this.decomposed = /[\u0300-\uffff]/.test(part) && part.normalize() !== part
  }

  next(reading: Reading): Token {
    for (;;) {
      if (this.position > this.lineEnd && !this.startLine(reading)) return END
      this.tokenStart = this.position
      let code = this.position < this.lineEnd ? this.text.charCodeAt(this.position) : -1
      let cat: Cat = code >= 0 && code < 128 && !this.decomposed ? reading.catcodes[code] : Cat.Superscript
      if (cat === Cat.Superscript) {
        code = this.peek(reading)
        this.position += this.width
        if (code < 0) continue
        cat = reading.catcode(code)
      } else this.position++

      switch (cat) {
        case Cat.Escape:
          return this.controlSequence(reading)
        case Cat.Space:
          if (this.state !== State.MidLine) continue
          this.state = State.SkipBlanks
          return SPACE
        case Cat.EndOfLine:
          this.position = this.lineEnd + 1
          if (this.state === State.SkipBlanks) continue
          return this.state === State.NewLine ? PAR : SPACE
        case Cat.Comment:
          this.position = this.lineEnd + 1
          continue
        case Cat.Invalid:
          reading.invalidCharacter(this)
          continue
        case Cat.Ignored:
          continue
        default:
          this.state = State.MidLine
          return character(cat, code)
      }
    }
  }

  /**
   * Passes over the letters, other characters and single spaces that follow on this line, so that they can be taken
   * as one slice. It stops at each ASCII character that `stops` marks, and never ends on a space.
   */
  skipPlainText(reading: Reading, stops: Uint8Array): void {
    if (this.decomposed) return
    const {text, lineEnd} = this
    const {catcodes} = reading
    let end = this.position
    for (let index = end; index < lineEnd; index++) {
      const code = text.charCodeAt(index)
      if (code === 32 && index === end && catcodes[32] === Cat.Space) continue
      if (code < 128 ? stops[code] : code >= 0xd800) break
      const cat = code < 256 ? catcodes[code] : reading.catcode(code)
      if (cat !== Cat.Letter && cat !== Cat.Other) break
      end = index + 1
    }
    this.position = end
  }

  /** The untokenized rest of the current line, with its trailing spaces. */
  restOfLine(): string {
    if (this.position > this.lineEnd) return ''
    return this.text.slice(this.position, this.findLineEnd(this.position))
  }

  /** Where untokenized text starts: on the next line if this one's end has been read. */
  get rawPosition(): number {
    return this.position > this.lineEnd ? Math.min(this.nextLine, this.end) : this.position
  }

  /** Goes on from another place, forward or back, as if in the middle of a line. */
  seek(position: number, reading: Reading): void {
    if (position < this.lineStart || position > this.lineEnd) {
      const {lastLine} = this
      this.lastLine = false
      this.nextLine = position
      if (!this.startLine(reading)) this.lineEnd = position - 1
      this.lastLine = lastLine
    }
    this.position = position
    const before = this.text.charCodeAt(position - 1)
    this.state = before === 10 || before === 13 ? State.NewLine : State.MidLine
  }

  /** Drops the rest of the current line, its end included. */
  skipLine(): void {
    this.position = this.lineEnd + 1
  }

  private findLineEnd(from: number): number {
    lineBreak.lastIndex = from
    return lineBreak.test(this.text) ? Math.min(lineBreak.lastIndex - 1, this.end) : this.end
  }

  private startLine(reading: Reading): boolean {
    const {text, nextLine: start} = this
    if (start >= this.end || this.lastLine) return false
    let end = this.findLineEnd(start)
    this.nextLine = end + (text.charCodeAt(end) === 13 && text.charCodeAt(end + 1) === 10 ? 2 : 1)
    const open = this.openEnded && end === this.end
    while (!open && end > start && text.charCodeAt(end - 1) === 32) end--
    this.position = this.lineStart = start
    this.lineEnd = end
    this.endLineChar = open ? -1 : reading.endLineChar
    this.state = State.NewLine
    const fresh = Math.max(0, this.nextLine - this.furthest)
    this.furthest += fresh
    reading.startLine(end - start + 1, this.addsToBudget ? fresh : 0)
    return true
  }

  /** The character at `position`, after `^^` notation; negative at a line's end when no character is put there. */
  private peek(reading: Reading): number {
    const {text, position, lineEnd} = this
    this.width = 1
    if (position >= lineEnd) return position === lineEnd ? this.endLineChar : -1
    let code = text.codePointAt(position) ?? 0
    if (code > 0xffff) this.width = 2
    if (this.decomposed) {
      const composed = /[\s\S][\p{M}\u1160-\u11ff]*/uy
      composed.lastIndex = position
      const cluster = composed.exec(text)?.[0] ?? ''
      for (let width = Math.min(cluster.length, 4); width > this.width; width--) {
        const single = cluster.slice(0, width).normalize()
        if (single.length !== 1) continue
        this.width = width
        return single.charCodeAt(0)
      }
    }
    if (text.charCodeAt(position + 1) !== code || reading.catcode(code) !== Cat.Superscript) return code
    for (const count of [6, 4, 2]) {
      const digits = text.slice(position + count, Math.min(position + 2 * count, lineEnd))
      if (digits.length < count || !hexDigits.test(digits)) continue
      if (!text.startsWith(text[position].repeat(count), position) || Number.parseInt(digits, 16) > 0x10ffff) continue
      this.width = 2 * count
      return Number.parseInt(digits, 16)
    }
    if (position + 2 < lineEnd && text.charCodeAt(position + 2) < 128) {
      this.width = 3
      code = text.charCodeAt(position + 2) ^ 64
    }
    return code
  }

  private controlSequence(reading: Reading): Token {
    const {text, lineEnd} = this
    const {catcodes} = reading
    const start = this.position
    let end = start
    let hash = 0
    while (end < lineEnd && !this.decomposed) {
      const code = text.charCodeAt(end)
      if (code > 127 || catcodes[code] !== Cat.Letter) break
      hash = (hash * 31 + code) & 0xffffff
      end++
    }
    this.position = end
    this.state = State.SkipBlanks
    // Most names are ASCII letters that end at an ASCII character, unless that starts `^^` notation.
    const after = end > start && end < lineEnd ? text.charCodeAt(end) : 128
    if (after < 128 && catcodes[after] !== Cat.Superscript) return CONTROL + names.borrowSlice(text, start, end, hash)
    let name = text.slice(start, end)
    for (let code = this.peek(reading); code >= 0; code = this.peek(reading)) {
      const cat = reading.catcode(code)
      if (cat !== Cat.Letter && name) break
      name += String.fromCodePoint(code)
      this.position += this.width
      if (cat === Cat.Letter) continue
      if (cat !== Cat.Space) this.state = State.MidLine
      break
    }
    return csname(name)
  }
}
