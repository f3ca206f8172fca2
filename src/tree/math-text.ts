// A formula as one line of Unicode, for places that cannot show math: `L^2(\mathbb{R})` gives `L²(ℝ)`.
import {ACCENTS, ALPHABETS, SCRIPTS, SIGNS} from './math-signs.js'

const TOKEN = /\\[a-zA-Z]+\*?|\\?[\s\S]/gu
const SPACE = /^(?:[,;: \n]|q?quad|enspace|thinspace|\\)$/
/** These print nothing themselves: a font, a size or a class for what follows. */
const SILENT =
  /^(?:[!/]|left|right|middle|[bB]igg?[lrm]?|(?:no)?limits|\w+style|math\w+|text\w*|operatorname|[mh]box|boldsymbol|bm|pmb|rm|bf|it|sf|tt|cal|under\w+|overbrace|boxed|smash|substack|nonumber|notag|allowbreak)$/
/** These print nothing of their first argument. */
const SKIPS = /^(?:begin|end|tag|(?:text)?color|hspace|[hv]?phantom|href)$/
const MAX_DEPTH = 100

const bracketed = (text: string): string => (/^(?:[\d.]+|\P{M}\p{M}*)$/u.test(text) ? text : `(${text})`)

export function scriptText(sign: '^' | '_', text: string): string {
  const [plain, small] = SCRIPTS[sign]
  const characters = [...text.replaceAll(' ', '')].map((character) => small[plain.indexOf(character)])
  return characters.every(Boolean) ? characters.join('') : sign + bracketed(text)
}

export function inAlphabet(text: string, [start, elsewhere]: [number, string]): string {
  return text.replace(/[A-Za-z]/g, (letter) => {
    const place = letter.charCodeAt(0) - (letter < 'a' ? 65 : 71)
    return [...elsewhere].find((sign) => sign.normalize('NFKC') === letter) ?? String.fromCodePoint(start + place)
  })
}

class Reader {
  private index = 0
  private depth = 0

  constructor(private readonly tokens: readonly string[]) {}

  until(end?: string): string {
    let text = ''
    while (this.index < this.tokens.length && this.tokens[this.index] !== end) text += this.next()
    this.index++
    return text
  }

  private takes(token: string): boolean {
    const found = this.tokens[this.index] === token
    if (found) this.index++
    return found
  }

  private argument(): string {
    while (this.takes(' '));
    return this.next().trim()
  }

  private next(): string {
    const token = this.tokens[this.index++] ?? ''
    if (this.depth >= MAX_DEPTH) return token
    this.depth++
    const text = token.length > 1 && token[0] === '\\' ? this.command(token.slice(1)) : this.character(token)
    this.depth--
    return text
  }

  private character(token: string): string {
    if (token === '{') return this.until('}')
    if (token === '^' || token === '_') return scriptText(token, this.argument())
    return token === "'" ? '′' : token === '~' || token === '&' ? ' ' : token === '$' || token === '}' ? '' : token
  }

  private command(written: string): string {
    const name = written.replace(/(?<=.)\*$/, '')
    const [sign, accent, alphabet] = [SIGNS.get(name), ACCENTS.get(name), ALPHABETS.get(name)]
    // The space that ends a letter's name is not the author's.
    if (sign && /[\p{L}∂∇⟨⌈⌊¬∀∃]/u.test(sign) && /^[a-z\d]/i.test(this.tokens[this.index + 1] ?? '')) this.takes(' ')
    if (sign) return sign + written.slice(name.length)
    if (accent) return this.argument().replace(name === 'overline' ? /\S/gu : /\S$/u, `$&${accent}`)
    if (alphabet) return inAlphabet(this.argument(), alphabet)
    if (/^[dtc]?frac$/.test(name)) return `${bracketed(this.argument())}/${bracketed(this.argument())}`
    if (/^[dt]?binom$/.test(name)) return `(${this.argument()} choose ${this.argument()})`
    if (name === 'pmod') return ` (mod ${this.argument()})`
    if (name === 'sqrt')
      return `${this.takes('[') ? scriptText('^', this.until(']')) : ''}√${bracketed(this.argument())}`
    if (name === 'left' || name === 'right') this.takes('.')
    if (/^[mh]?(?:kern|skip)$/.test(name)) {
      while (/^[-\d. ]$/.test(this.tokens[this.index] ?? '')) this.index++
      this.index += 2
      return ' '
    }
    if (SKIPS.test(name)) {
      if (this.argument() === 'array' && name === 'begin') this.argument()
      return ''
    }
    // Any other command reads as its name, which is right for `\log` and `\%`.
    return SPACE.test(name) ? ' ' : SILENT.test(name) ? '' : name
  }
}

export function mathText(tex: string): string {
  return new Reader(tex.replace(/\s+/g, ' ').match(TOKEN) ?? []).until().replace(/ +/g, ' ').trim().normalize()
}
