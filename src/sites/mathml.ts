// Corrections to Temml's MathML, where browsers would space or break it otherwise than TeX does.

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

/** Temml sets what `\overset` puts on a letter as a superscript. Its `\stackrel` stacks, and adds no space. */
export const forTemml = (tex: string): string => tex.replace(/(?<!\\)((?:\\\\)*)\\overset(?![a-zA-Z])/g, '$1\\stackrel')

export function correctMathml(mathml: string): string {
  // Beside an empty row, as in `{}=b`, a browser gives an operator no space.
  const filled = mathml.replace(/<mrow><\/mrow>(?=<mo|<mspace)|(?<=<\/mo>)<mrow><\/mrow>/g, '<mi></mi>')
  return withPlainTokens(withoutLoneOperators(filled.replace(LOOSE_BASE, '<mrow>$&</mrow>')))
}
