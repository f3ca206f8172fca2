// Pandoc cuts a call short at an argument that it does not expect, and parses the rest as Markdown. This undoes that.
import type {Element} from '../../to-pandoc/types.js'

/** The TeX of a raw block or inline, and nothing for any other element. */
export function rawTex(element: Element): string | undefined {
  if (element.t !== 'RawInline' && element.t !== 'RawBlock') return undefined
  const [format, text] = element.c as string[]
  return format === 'tex' || format === 'latex' ? text : undefined
}

// Markdown's escapes and smart quotes are gone from a `Str`. A `%` after a brace was a comment.
const spellText = (text: string): string => text.replace(/[&$]|(?<=[^{}])%/g, '\\$&').replaceAll('’', "'")

const spellCode = (text: string): string =>
  text.replace(/[\\{}$&#^_%~]/g, (character) => `\\symbol{${character.charCodeAt(0)}}`)

const spellAll = (elements: unknown): string => (elements as Element[]).map(spell).join('')

/** LaTeX source for an element: what the author typed where that can be told, or else its equal. */
export function spell(element: Element): string {
  const {t, c} = element
  const fields = c as unknown[]
  switch (t) {
    case 'Str':
      return spellText(c as string)
    case 'Space':
      return ' '
    case 'SoftBreak':
      return '\n'
    case 'LineBreak':
      return '\\\\'
    case 'Emph':
      return `\\emph{${spellAll(c)}}`
    case 'Strong':
      return `\\textbf{${spellAll(c)}}`
    case 'Strikeout':
      return `\\sout{${spellAll(c)}}`
    case 'Underline':
      return `\\underline{${spellAll(c)}}`
    case 'SmallCaps':
      return `\\textsc{${spellAll(c)}}`
    case 'Superscript':
      return `^${spellAll(c)}^`
    case 'Subscript':
      return `~${spellAll(c)}~`
    case 'Code':
      return `\\texttt{${spellCode(fields[1] as string)}}`
    case 'Math':
      return (fields[0] as Element).t === 'InlineMath' ? `$${fields[1]}$` : `\\[${fields[1]}\\]`
    case 'Quoted':
      return (fields[0] as Element).t === 'SingleQuote' ? `\`${spellAll(fields[1])}'` : `“${spellAll(fields[1])}”`
    case 'Cite':
    case 'Span':
      return spellAll(fields[1])
    case 'Link':
      return `[${spellAll(fields[1])}](${(fields[2] as string[])[0]})`
    case 'RawInline':
      return fields[1] as string
    case 'RawBlock':
      return `${fields[1]}\n`
    case 'Plain':
      return `${spellAll(c)}\n`
    case 'Para':
      return `${spellAll(c)}\n\n`
    default:
      return BARRIER
  }
}

/** Stands for an element that has no spelling, which no call may swallow. */
export const BARRIER = '\0'

/** What is left of an element without the first `count` characters of its spelling. */
export function dropStart(element: Element, count: number): Element[] {
  const {t, c} = element
  if (count === 0) return [element]
  if (t === 'Para' || t === 'Plain') {
    let left = count
    const rest = (c as Element[]).flatMap((inline) => {
      const taken = Math.min(left, spell(inline).length)
      left -= taken
      return dropStart(inline, taken)
    })
    const start = rest.findIndex((inline) => inline.t !== 'Space' && inline.t !== 'SoftBreak')
    return start < 0 ? [] : [{t, c: rest.slice(start)}]
  }
  const rest = spell(element).slice(count)
  if (rest === '') return []
  if (t === 'RawInline' || t === 'RawBlock') return [{t, c: [(c as string[])[0], rest]}]
  if (t !== 'Str') return [{t: 'RawInline', c: ['tex', rest]}]
  return [{t, c: (c as string).slice(-rest.replace(/\\(?=[&$%])/g, '').length)}]
}
