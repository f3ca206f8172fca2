// What Pandoc's writers do with a formula.

/** `texmath`: Pandoc reads it itself. `web`: it may, or may pass it to MathJax or KaTeX. The others pass it on. */
export type MathReader = 'texmath' | 'web' | 'tex' | 'source'

const WEB = /^(?:html[45]?|chunkedhtml|revealjs|slidy|slideous|dzslides|s5)$/
const SOURCE = /^(?:markdown.*|commonmark.*|gfm|djot|ipynb|rst|org|asciidoc.*|textile|\w+wiki|markua|json|native|xml)$/

export const isTexWriter = (writer: string): boolean => /^(?:latex|beamer|context|pdf)$/.test(writer)

/** Takes a format as `pandoc --to` does. One that is not known is taken to need the most help. */
export function mathReaderOf(format = ''): MathReader {
  const [writer] = format.split(/[+-]/)
  if (isTexWriter(writer)) return 'tex'
  return WEB.test(writer) ? 'web' : SOURCE.test(writer) ? 'source' : 'texmath'
}
