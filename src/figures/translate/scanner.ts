// Reads TeX source as a string. By now it is under the usual category codes.

/** What cannot be translated. The message is the reason, for the author. */
export function refuse(what: string): never {
  throw new Error(`the built-in engine cannot draw ${what}; a TeX of your own can (--draw pdflatex)`)
}

const TOKEN = /\\[a-zA-Z]+\s*|\\?[\s\S]/uy

export const withoutComments = (source: string): string =>
  source.replace(/\\[\s\S]|%.*\n?[ \t]*/g, (match) => (match[0] === '%' ? '' : match))

export class Scanner {
  at = 0

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.at >= this.text.length
  }

  /** The start of what is left, to quote in a message. */
  get excerpt(): string {
    return this.text.slice(this.at).trimStart().slice(0, 24).replace(/\s+/g, ' ').trim()
  }

  /** Takes what `pattern` matches after any white space, or else nothing. It must be sticky. */
  take(pattern: RegExp): string[] | undefined {
    let start = this.at
    while (this.text[start] <= ' ') start++
    pattern.lastIndex = start
    const match = pattern.exec(this.text)
    if (match) this.at = pattern.lastIndex
    return match ?? undefined
  }

  skipSpaces(): void {
    this.take(/(?:)/y)
  }

  /** One token, or one group with its braces. */
  item(): string {
    const start = this.at
    let depth = 0
    do {
      TOKEN.lastIndex = this.at
      const token = TOKEN.exec(this.text)?.[0] ?? refuse('a picture that ends too early')
      this.at += token.length
      depth += token === '{' ? 1 : token === '}' ? -1 : 0
    } while (depth > 0)
    return this.text.slice(start, this.at)
  }

  /** As TeX reads an argument. */
  argument(): string {
    this.skipSpaces()
    return unbrace(this.item())
  }

  /** The items before the first place where the sticky `stop` matches, or before the end. */
  until(stop: RegExp): string {
    const start = this.at
    for (stop.lastIndex = start; !this.done && !stop.test(this.text); stop.lastIndex = this.at) this.item()
    return this.text.slice(start, this.at)
  }
}

export function unbrace(source: string): string {
  const text = source.replace(/^\s+|(?<![\s\\])\s+$/g, '')
  return text[0] === '{' && new Scanner(text).item() === text ? text.slice(1, -1) : text
}

/** Cuts at the sticky `separator`, outside braces. */
export function split(text: string, separator: RegExp): string[] {
  const scanner = new Scanner(text)
  const pieces = [scanner.until(separator)]
  while (scanner.take(separator)) pieces.push(scanner.until(separator))
  return pieces
}

/** The `value` is as typed, with its braces. */
export type Key = [name: string, value: string | undefined]

export function keysOf(list: string): Key[] {
  return split(list, /,/y).flatMap((entry): Key[] => {
    const [name] = split(entry, /=/y)
    const value = name.length < entry.length ? entry.slice(name.length + 1).trim() : undefined
    return name.trim() ? [[name.trim().replace(/\s+/g, ' '), value]] : []
  })
}

/** The argument of each call of `\name` among a picture's settings. */
export function settingsOf(settings: string[], name: string): string[] {
  const call = new RegExp(`^(?:\\\\catcode\\S+ )*\\\\${name}(?![a-zA-Z])\\s*[*=]?(?:\\[[^\\]]*\\])?`, 'y')
  return settings.flatMap((setting) => {
    const scanner = new Scanner(withoutComments(setting))
    return scanner.take(call) ? [scanner.argument()] : []
  })
}
