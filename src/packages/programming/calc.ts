// Infix arithmetic in `\setcounter` and `\setlength`. Division truncates, and boxes measure zero.

import {countEvaluator} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {lengthEvaluator} from '../../latex/runtime/lengths.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {evaluate, evaluateDimen} from '../../tex/expressions.js'
import {each, macro, primitive} from '../../tex/library.js'
import {nextNonBlank, readGlue, readInt} from '../../tex/numbers.js'
import {show} from '../../tex/print.js'
import {addGlue, type Glue, MAX_INT, mapGlue, POINT, rigid} from '../../tex/quantities.js'
import {Cat, CONTROL, catOf, cs, END, nameOf, type Token, type Tokens} from '../../tex/tokens.js'

/** A count is kept as the width of glue. */
type Read = (doc: Document) => Glue
const readCount: Read = (doc) => rigid(readInt(doc))

const MEASURES = 'widthof heightof depthof totalheightof'

/** The next operator or function, if it is one of `names`. */
function take(doc: Document, names: string): string | undefined {
  const token: Token = nextNonBlank(doc)
  const name = token === END ? undefined : token >= CONTROL || catOf(token) !== Cat.Letter ? nameOf(token) : undefined
  if (name !== undefined && names.split(' ').includes(name)) return name
  doc.back(token)
  return undefined
}

const calculate = (doc: Document, text: Tokens, read: Read): Glue => evaluate(doc, text, () => readSum(doc, read))

function readFactor(doc: Document, read: Read): Glue {
  const name = take(doc, `( { maxof minof ${MEASURES}`)
  if (name === undefined) return read(doc)
  if (name === '(' || name === '{') {
    const value = readSum(doc, read)
    if (!take(doc, ') }')) doc.error('bad-expression', `A ( in ${show(doc.command)} is never closed; add the missing )`)
    return value
  }
  const argument = readArgument(doc)
  if (MEASURES.includes(name)) return rigid(0)
  const [first, second] = [argument, readArgument(doc)].map((text) => calculate(doc, text, read))
  return first.width > second.width === (name === 'maxof') ? first : second
}

/** What a term is multiplied or divided by, as a fraction. */
function readScale(doc: Document): [number, number] {
  const next = doc.nextNonSpace()
  const isFunction = next === cs('real') || next === cs('ratio')
  if (!isFunction) doc.back(next)
  const name = isFunction ? nameOf(next) : take(doc, 'real ratio')
  if (name === 'real') return [evaluateDimen(doc, code`${readArgument(doc)}pt`), POINT]
  if (!name) return [readFactor(doc, readCount).width, 1]
  const [above, below] = [readArgument(doc), readArgument(doc)].map((text) => calculate(doc, text, readGlue).width)
  // A measured box is zero wide here, which is not the author's mistake.
  return below === 0 ? [1, 1] : [above, below]
}

function readTerm(doc: Document, read: Read): Glue {
  let value = readFactor(doc, read)
  for (let operator = take(doc, '* /'); operator; operator = take(doc, '* /')) {
    const scale = readScale(doc)
    const [above, below] = operator === '*' ? scale : [scale[1], scale[0]]
    value = mapGlue(value, (amount) => {
      const result = Math.trunc((amount * above) / below)
      if (Math.abs(result) <= MAX_INT) return result | 0
      doc.error('bad-expression', `The arithmetic of ${show(doc.command)} overflows or divides by zero; zero is used`)
      return 0
    })
  }
  return value
}

function readSum(doc: Document, read: Read): Glue {
  let value = readTerm(doc, read)
  for (let operator = take(doc, '+ -'); operator; operator = take(doc, '+ -')) {
    const sign = operator === '+' ? 1 : -1
    value = addGlue(
      value,
      mapGlue(readTerm(doc, read), (amount) => (sign * amount) | 0),
    )
  }
  return value
}

export const calcCount = (doc: Document, text: Tokens): number => calculate(doc, text, readCount).width

export const calc: Package = {
  support: 'works',
  definitions: () => ({
    // Like LaTeX's, `\real` and `\ratio` are known only inside an expression, so authors may define them.
    ...each(`maxof minof ${MEASURES}`, () =>
      primitive((tex) => tex.error('misplaced', `${show(tex.command)} can only stand in a length or a count`)),
    ),
    settototalheight: macro('#1#2', '\\setlength{#1}\\z@'),
  }),
  load(doc) {
    doc.set(countEvaluator, calcCount, true)
    doc.set(lengthEvaluator, (inner, text) => calculate(inner, text, readGlue), true)
  },
}
