// The syntax of `.bst` files.

/** A number, a text, a name to run, a name to push, or a group. */
export type Term = number | {text: string} | string | {quoted: string} | Term[]

/** A mistake that stops a style. BibTeX remarks on most others and goes on, and so do we. */
export class StyleError extends Error {}

const LEXEME = /%.*|"([^"\n]*)"|#([+-]?\d+)|[{}]|[^\s{}%"#]+/g

export function parseStyle(source: string): Term[] {
  const open: Term[][] = [[]]
  for (const [lexeme, text, number] of source.matchAll(LEXEME)) {
    const terms = open[open.length - 1]
    if (lexeme === '{') {
      const group: Term[] = []
      terms.push(group)
      open.push(group)
    } else if (lexeme === '}') {
      if (open.length > 1) open.pop()
    } else if (text !== undefined) terms.push({text})
    else if (number) terms.push(Number(number))
    else if (lexeme[0] === "'") terms.push({quoted: lexeme.slice(1).toLowerCase()})
    else if (lexeme[0] !== '%') terms.push(lexeme.toLowerCase())
  }
  return open[0]
}
