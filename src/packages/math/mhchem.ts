// mhchem's formulas and reactions, written as ordinary math so that a renderer needs no extension.

import {ensureMath} from '../../latex/math/commands.js'
import type {Formula} from '../../latex/math/formula.js'
import {command, ignore} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {concat, indexOf, isGroup, join, skipItem, slice, split} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {Cat, CONTROL, catOf, cs, nameOf, other, SPACE, type Tokens} from '../../tex/tokens.js'
import {TAB} from './alignments.js'

const ARROWS: Record<string, string> = {
  '->': '\\xrightarrow',
  '<-': '\\xleftarrow',
  '<->': '\\xleftrightarrow',
  '<-->': '\\xtofrom',
  '<=>': '\\xrightleftharpoons',
  '<=>>': '\\xrightleftharpoons',
  '<<=>': '\\xrightleftharpoons',
}
const WORDS = new Map(Object.entries({'+': '+', '-': '-', '=': '=', v: '\\downarrow', '^': '\\uparrow', '*': '\\cdot'}))
const BONDS: Record<string, string> = {'-': '{-}', '=': '{=}', '#': '{\\equiv}', '*': '{\\cdot}', '.': '{\\cdot}'}

/** What stands for a piece that is not chemistry, such as `$x$` or `\alpha`, while a word is matched as text. */
const OPAQUE = '\ufffc'
const PIECE =
  /([\^_])(?:\{([^{}]*)\}|(\d*[+-]|\d+|[IVX]+|[\s\S]))|(?<=[a-zA-Z)\]}\ufffc])(\d+)|(?<=.)([+-])(?=$|\(\w+\)$|\))|([a-zA-Z]+)|[\s\S]/g

/** The word as text, and the TeX of its opaque pieces. */
function flatten(math: Formula, word: Tokens): [text: string, opaque: string[]] {
  const opaque: string[] = []
  let text = ''
  for (let at = 0, end = 1; at < word.length; at = end++) {
    const token = word[at]
    const isMath = catOf(token) === Cat.Math
    if (isMath) end = indexOf(word, token, at + 1) + 1 || word.length
    else if (token >= CONTROL) while (catOf(word[end]) === Cat.Begin) end = skipItem(word, end)
    if (isMath || token >= CONTROL)
      opaque.push(math.argument(isMath ? slice(word, at + 1, end - 1) : slice(word, at, end)))
    text += isMath || token >= CONTROL ? OPAQUE : nameOf(token).replace(/[\p{Cc}\\]/u, '')
  }
  return [text, opaque]
}

function substance(math: Formula, word: Tokens): string {
  const [text, opaque] = flatten(math, word)
  const [amount] = /^\d+(?:[./]\d+)?(?=[^\d./])/.exec(text) ?? ['']
  const tex = text.slice(amount.length).replace(PIECE, (piece, script, group, single, count, charge, letters) => {
    if (script) return `{}${script}{\\mathrm{${(group ?? single).replace(/[#%&~]/g, '')}}}`
    if (count) return `{}_{${count}}`
    if (charge) return `{}^{${charge}}`
    return letters ? `\\mathrm{${letters}}` : (BONDS[piece] ?? piece.replace(/[%&^_]/, ''))
  })
  const stacked = tex.replace(/(\{\}\^\{\\mathrm\{\d+\}\})\{\}_/g, '$1_')
  return (amount && `${amount}\\,`) + stacked.replaceAll(OPAQUE, () => `{${opaque.shift() ?? ''}}`)
}

/** An arrow with its labels: `->[above][below]`. */
function arrow(math: Formula, word: Tokens): string | undefined {
  const [sign, ...labels] = split(word, other('['))
  const name = toSource(sign)
  if (!Object.hasOwn(ARROWS, name)) return undefined
  const [above = '', below] = labels.map((label) => {
    const inner = slice(label, 0, label.length - 1)
    return isGroup(inner) ? math.argument(code`\mbox${inner}`) : reaction(math, inner)
  })
  return `${ARROWS[name]}${below ? `[{${below}}]` : ''}{${above}}`
}

/** Splits at spaces outside braces, brackets and math. */
function words(tokens: Tokens): Tokens[] {
  const found: Tokens[] = []
  let [start, brackets, inMath] = [0, 0, false]
  for (let at = 0; at <= tokens.length; at = skipItem(tokens, at)) {
    const token = tokens[at]
    if (catOf(token) === Cat.Math) inMath = !inMath
    else if (token === other('[') || token === other(']')) brackets += token === other('[') ? 1 : -1
    else if (at === tokens.length || (token === SPACE && brackets <= 0 && !inMath)) {
      if (at > start) found.push(slice(tokens, start, at))
      start = at + 1
    }
  }
  return found
}

function reaction(math: Formula, tokens: Tokens): string {
  let tex = ''
  let afterSubstance = false
  math.doc.spend(20 * tokens.length)
  for (const word of words(tokens)) {
    const sign = WORDS.get(toSource(word)) ?? arrow(math, word)
    tex += sign ? ` ${sign} ` : (afterSubstance ? '\\,' : '') + substance(math, word)
    afterSubstance = !sign
  }
  return tex.trim()
}

export const mhchem: Package = {
  support: 'partial',
  options: 'version arrows *font* layout',
  requires: ['calc', 'graphicx', 'amsmath'],
  definitions: () => ({
    ce: command('m', (doc, tokens) =>
      ensureMath(doc, (math) => {
        // In an alignment, each cell is a reaction of its own.
        const rows = split(tokens, cs('\\')).map((row) => split(row, TAB))
        if (rows.flat().length === 1) return math.construct(reaction(math, tokens))
        const lines = rows.map((cells) => join(cells.map((cell, index) => code`${index ? TAB : ''}\ce{${cell}}`)))
        doc.push(join(lines.map((line, index) => (index ? concat(cs('\\'), line) : line))))
      }),
    ),
    mhchemoptions: ignore('m'),
  }),
}
