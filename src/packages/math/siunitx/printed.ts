// What the author's own TeX prints inside a number, a unit or an option.

import type {Document} from '../../../latex/runtime/document.js'
import {Cat, CONTROL, catOf, nameOf, stringTokens, type Tokens} from '../../../tex/tokens.js'
import type {Content} from '../../../tree/nodes.js'

/** The math symbols that authors write there. */
const SYMBOLS = new Map(
  Object.entries({
    times: '×',
    cdot: '·',
    pm: '±',
    mp: '∓',
    mu: 'µ',
    upmu: 'µ',
    Omega: 'Ω',
    pi: 'π',
    circ: '°',
    odot: '⊙',
    oplus: '⊕',
    ell: 'ℓ',
    hbar: 'ℏ',
    approx: '≈',
    sim: '∼',
    le: '≤',
    leq: '≤',
    ge: '≥',
    geq: '≥',
    ll: '≪',
    gg: '≫',
    infty: '∞',
    to: '→',
    mathrm: '',
    mathit: '',
    mathbf: '',
    text: '',
    ensuremath: '',
  }),
)

function textOf(nodes: readonly Content[]): string {
  return nodes.map((node) => ('children' in node ? textOf(node.children) : 'value' in node ? node.value : '')).join('')
}

export function printed(doc: Document, tokens: Tokens): string {
  const inText = tokens.flatMap((token) => {
    const symbol = token >= CONTROL ? SYMBOLS.get(nameOf(token)) : catOf(token) === Cat.Math ? '' : undefined
    const isScript = catOf(token) === Cat.Superscript || catOf(token) === Cat.Subscript
    return symbol !== undefined || isScript ? stringTokens(symbol ?? '') : token
  })
  const isPlain = inText.every((token) => catOf(token) >= Cat.Space && catOf(token) <= Cat.Other)
  const text = inText.map(nameOf).join('')
  return isPlain && !text.includes('--') ? text : textOf(doc.capture(inText, {keepSpaces: true}))
}
