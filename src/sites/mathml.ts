// Corrections to the renderers' MathML, where browsers would show it otherwise than TeX does.

import {ALPHABETS} from '../tree/math-signs.js'
import {inAlphabet} from '../tree/math-text.js'

const space = (attributes: string, side: string): string => {
  const width = new RegExp(`${side}="([\\d.]+em)"`).exec(attributes)?.[1]
  return width && width !== '0em' ? `<mspace width="${width}"></mspace>` : ''
}

/**
 * Temml puts all of a `\mathord` or `\mathop` in an `mi` or `mo`, where browsers run scripts and fractions into one line.
 * Each becomes a row, with the operator's spaces in it.
 */
function withPlainTokens(mathml: string): string {
  if (!/<m[io]\b[^>]*><m/.test(mathml)) return mathml
  const ends: Array<string | undefined> = []
  return mathml.replace(/<(\/?)m[io]\b([^>]*)>(?=(<m)?)/g, (tag, slash, attributes, inner, at) => {
    if (slash) return ends.pop() ?? tag
    const hasScript = /<msu\w+>$/.test(mathml.slice(Math.max(0, at - 10), at))
    ends.push(inner && `${hasScript ? '' : space(attributes, 'rspace')}</mrow>`)
    return inner ? `<mrow${attributes.replace(/ [lr]space="[^"]*"/g, '')}>${space(attributes, 'lspace')}` : tag
  })
}

/** The elements directly inside the `math` element. */
function topElements(mathml: string): string[] {
  const elements: string[] = []
  let [depth, start] = [0, 0]
  for (const {0: tag, index} of mathml.matchAll(/<[^>]+>/g)) {
    if (tag[1] !== '/') start = depth++ === 1 ? index : start
    else if (--depth === 1) elements.push(mathml.slice(start, index + tag.length))
  }
  return elements
}

const LONE_OPERATOR = /^<mrow>(?:<m(?:su|over|under)\w*>.*<\/m(?:su|over|under)\w*>|<mo\b[^>]*>[^<]*<\/mo>)<\/mrow>$/
const STARTS_WITH_OPERATOR = /^<mrow>(?:<m(?:su|over|under)\w*>)?<mo\b/

/** An inline formula is cut into rows, so that it can break. An operator alone in one gets no spaces, so it joins the row before. */
function withoutLoneOperators(mathml: string): string {
  if (!mathml.includes('</mrow><mrow><m')) return mathml
  const rows = topElements(mathml)
  const isLone = (row: string): boolean => STARTS_WITH_OPERATOR.test(row) && LONE_OPERATOR.test(row)
  if (!rows.some(isLone) || !rows.every((row) => row.startsWith('<mrow>'))) return mathml
  const joined = rows.reduce((all, row, index) =>
    isLone(row) || (index === 1 && isLone(all))
      ? all.slice(0, -'</mrow>'.length) + row.slice('<mrow>'.length)
      : all + row,
  )
  return `${mathml.slice(0, mathml.indexOf('>') + 1)}${joined}</math>`
}

/** A named operator is three elements, and Temml leaves them loose as the base of a script, which must be one. */
const LOOSE_BASE =
  /(?<=<m(?:under|over|su)\w*>)(?:<mspace[^>]*><\/mspace>)?<mi\b[^>]*>[^<]*<\/mi><mo>\u2061<\/mo>(?:<mspace[^>]*><\/mspace>)?/g

const LONG_ARROWS: Record<string, string> = {implies: '⟹', impliedby: '⟸', iff: '⟺'}

/** Temml sets what `\overset` puts on a letter as a superscript, so it gets `\stackrel`. It cannot negate a macro. */
export function forTemml(tex: string): string {
  return tex.replace(
    /\\(?:\\|(overset)\b|not ?(?:\\(implies|impliedby|iff)\b|\{\\(implies|impliedby|iff)\}))/g,
    (typed, stack, bare, braced) =>
      stack ? '\\stackrel' : (bare ?? braced) ? `\\;\\not${LONG_ARROWS[bare ?? braced]}\\;` : typed,
  )
}

/** Where Unicode's `A` of each variant is, and the letters that it keeps elsewhere. */
const VARIANTS: Record<string, [start: number, elsewhere: string] | undefined> = {
  bold: [0x1d400, ''],
  italic: [0x1d434, 'ℎ'],
  'bold-italic': [0x1d468, ''],
  'sans-serif': [0x1d5a0, ''],
  monospace: [0x1d670, ''],
  script: ALPHABETS.get('mathscr'),
  fraktur: ALPHABETS.get('mathfrak'),
  'double-struck': ALPHABETS.get('mathbb'),
}

/** Browsers obey no `mathvariant` but `normal`, so the letters are written in their alphabet. */
function withVariantLetters(mathml: string): string {
  return mathml.replace(/(<m[io][^>]* mathvariant="([\w-]+)"[^>]*>)([A-Za-z]+)(?=<)/g, (all, tag, name, letters) => {
    const alphabet = VARIANTS[name]
    return alphabet ? tag + inAlphabet(letters, alphabet) : all
  })
}

/** What KaTeX's MathML needs too, which stands in where Temml fails. */
export const correctTokens = (mathml: string): string => withVariantLetters(withPlainTokens(mathml))

export function correctMathml(mathml: string): string {
  // Beside an empty row, as in `{}=b`, a browser gives an operator no space.
  const filled = mathml.replace(/<mrow><\/mrow>(?=<mo|<mspace)|(?<=<\/mo>)<mrow><\/mrow>/g, '<mi></mi>')
  // A bar of a chosen size would be spaced as a relation.
  const fenced = filled.replace(
    /<mo fence="true"(?=[^>]*maxsize="[^>]*>\|<)(?![^>]*space=)/g,
    '$& lspace="0em" rspace="0em"',
  )
  return correctTokens(withoutLoneOperators(fenced.replace(LOOSE_BASE, '<mrow>$&</mrow>')))
}
