// Signs that authors build from others, by printing them over or above one another.

import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {type Definitions, each} from '../../tex/library.js'
import {isBlank, join, skipItem, slice, split, trim} from '../../tex/lists.js'
import {Cat, catOf, cs, HASH, type Token, type Tokens} from '../../tex/tokens.js'
import {mathText} from '../../tree/math-text.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {verticalBox} from './boxes.js'
import {ensureMath} from './commands.js'
import {type Formula, formulaOf} from './formula.js'

/** Two signs, and the one that they make when printed over one another. */
const OVERLAYS = '·∪⊍ ·⋃⨃ ·∩⩀ ·⊂⪽ ·⊃⪾ ·∨⟇ ·∧⟑ ·<⋖ ·>⋗ +∪⊎ -∫⨍ ∘∫∮'

export function overlaid(layers: readonly string[]): string {
  const [first, second, third] = layers.map((tex) => mathText(tex).trim().replace('.', '·'))
  const known = OVERLAYS.split(' ').find((signs) => [first + second, second + first].includes(signs.slice(0, 2)))
  if (known && !third) return known[2]
  return layers.map((tex, index) => (index < layers.length - 1 ? `\\mathrlap{${tex}}` : tex)).join('')
}

const [CR, CRCR, NOALIGN] = ['cr', 'crcr', 'noalign'].map(cs)

function withoutSpacing(row: Tokens): Tokens {
  const rest = trim(row)
  return rest[0] === NOALIGN ? withoutSpacing(slice(rest, skipItem(rest, 1))) : rest
}

function rowsOf(body: Tokens): Tokens[] {
  const rows = split(
    body.map((token) => (token === CRCR ? CR : token)),
    CR,
  )
  return rows.map(withoutSpacing).filter((row) => !isBlank(row))
}

const layer = (math: Formula, row: Tokens): string =>
  math.argument(code`\hbox{\let\hfil\relax\let\hfill\relax\let\hss\relax\let\hidewidth\relax\let\omit\relax${row}}`)

/** The first row stands on the line and the others below it, or else the last and the others above. */
function stack(doc: Document, rows: Tokens[], fromTop: boolean): void {
  ensureMath(doc, (math) => {
    const layers = rows.map((row) => layer(math, row))
    const [base = '', ...others] = fromTop ? layers : layers.reverse()
    math.construct(others.reduce((tex, next) => `\\${fromTop ? 'under' : 'over'}set{${next}}{${tex}}`, base))
  })
}

const isMathShift = (token: Token): boolean => catOf(token) === Cat.Math

/** In a box, two rows of one column of math are a sign with another above or below it. Anything else is a table. */
function alignSigns(doc: Document): void {
  const next = doc.nextNonSpace()
  const box = doc.get(verticalBox)
  doc.back(next)
  if (catOf(next) !== Cat.Begin) return doc.push(code`\halign`)
  const body = readArgument(doc)
  const [template = [], ...rows] = rowsOf(body)
  const cells = rows.map((row) => join(template.map((token) => (token === HASH ? row : token))))
  const isSign = rows.length === 2 && body.some(isMathShift) && !body.some((token) => catOf(token) === Cat.Tab)
  if (isSign && (box === 'vbox' || box === 'vtop')) stack(doc, cells, box === 'vtop')
  else doc.push(code`\halign{${body}}`)
}

export const stackedSigns: Definitions = {
  ialign: command('', alignSigns),
  ooalign: command('m', (doc, body) => {
    const [rows, math] = [rowsOf(body), formulaOf(doc)]
    if (math || body.some(isMathShift))
      ensureMath(doc, (formula) => formula.construct(overlaid(rows.map((row) => layer(formula, row)))))
    else doc.push(join(rows.map((row) => code`\hbox{${row}}`)))
  }),
  oalign: command('m', (doc, body) => {
    if (doc.math || body.some(isMathShift)) stack(doc, rowsOf(body), true)
    else doc.push(code`\mbox{\let\hfil\relax${join(rowsOf(body))}}`)
  }),
  ...each('rightarrowfill leftarrowfill downbracefill upbracefill', (name) => {
    const sign = {r: '\\longrightarrow', l: '\\longleftarrow', d: '⏞', u: '⏟'}[name[0]] ?? ''
    return command('', (doc) => ensureMath(doc, (math) => math.construct(sign)))
  }),
}
