// Inference rules, as fractions: mathpartir, proof and semantic.

import {command, environment} from '../../latex/runtime/commands.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {checkKeys, warnUnsupported} from '../../latex/runtime/unsupported.js'
import {readBody} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {each} from '../../tex/library.js'
import {concat, isBlank, join, slice} from '../../tex/lists.js'
import {Cat, catOf, character, cs, EMPTY, PAR, type Token, type Tokens} from '../../tex/tokens.js'
import type {Content} from '../../tree/nodes.js'
import {declared} from '../declarations.js'

const [BEGIN, END, AND, NEW_LINE] = ['begin', 'end', 'and', '\\'].map(cs)
const TAB = character(Cat.Tab, 38)

/** Cuts at the separators that stand outside braces and environments. */
function cut(tokens: Tokens, ...separators: Token[]): Tokens[] {
  const parts: Tokens[] = []
  let [depth, start] = [0, 0]
  for (const [index, token] of tokens.entries()) {
    depth += catOf(token) === Cat.Begin || token === BEGIN ? 1 : catOf(token) === Cat.End || token === END ? -1 : 0
    if (depth > 0 || !separators.includes(token)) continue
    parts.push(slice(tokens, start, index))
    start = index + 1
  }
  return [...parts, slice(tokens, start)]
}

function joinWith(parts: Tokens[], separator: Tokens): Tokens {
  return join(parts.filter((part) => !isBlank(part)).map((part, index) => (index > 0 ? concat(separator, part) : part)))
}

const sideBySide = (parts: Tokens[]): Tokens => joinWith(parts, code`\qquad`)

function stacked(rows: Tokens[]): Tokens {
  return rows.length > 1 ? code`\begin{array}{c}${joinWith(rows, code`\\\relax`)}\end{array}` : rows[0]
}

/** In mathpartir `\\` parts judgements, and two of them start a new row. */
function judgements(tokens: Tokens): Tokens {
  const rows: Tokens[][] = [[]]
  for (const part of cut(tokens, NEW_LINE, AND)) {
    if (!isBlank(part)) rows[rows.length - 1].push(part)
    else if (rows[rows.length - 1].length > 0) rows.push([])
  }
  return stacked(rows.map(sideBySide))
}

const bar = (above: Tokens, below: Tokens): Tokens =>
  code`{\displaystyle\frac{\displaystyle${above}}{\displaystyle${below}}}`

/** The keys of mathpartir that work, or that only space a rule. */
const RULE_KEYS =
  'lab Lab left Left LEFT right Right RIGHT width narrower sep *skip flushleft center vcenter defaultfraction'

function inferRule(doc: Document, starred: boolean, options: Tokens | undefined, above: Tokens, below: Tokens): void {
  const keys = starred ? keyValues(options) : new Map([['lab', options]])
  checkKeys(doc, '\\inferrule', keys.keys(), RULE_KEYS)
  const label = (pattern: RegExp, style: string): Tokens => {
    const text = [...keys].find(([key]) => pattern.test(key))?.[1]
    return text ? code`\mbox{${cs(style)}{${text}}}` : EMPTY
  }
  const [left, right, top] = [
    label(/^left$/i, 'LeftTirName'),
    label(/^right$/i, 'RightTirName'),
    label(/^lab$/i, 'TirName'),
  ]
  const [premises, conclusions] = [judgements(above), judgements(below)]
  const core = isBlank(above) && above.length === 0 ? conclusions : bar(premises, conclusions)
  const rule = joinWith([left, core, right], code`\;`)
  doc.push(code`\ensuremath{${top.length > 0 ? code`\begin{array}{l}${top}\\${rule}\end{array}` : rule}}`)
}

/** Each formula is one of its own, so that the lines can break between them. */
function mathParagraph(doc: Document): void {
  const formulas = cut(readBody(doc), AND, PAR, NEW_LINE).filter((part) => !isBlank(part))
  const line = joinWith(
    formulas.map((part) => code`$\displaystyle${part}$`),
    code`\qquad\space`,
  )
  doc.push(code`\begin{center}${line}\end{center}`)
}

const LIGATURE = /(?<!\\)(?:\|[-=[\]]|[-=]>|<[-=])/

/** semantic makes one symbol of `|-` or `->` in every formula. */
function warnOfLigatures(doc: Document, nodes: readonly Content[]): void {
  for (const node of nodes) {
    const [ligature] = ((node.type === 'math' || node.type === 'inlineMath') && LIGATURE.exec(node.value)) || []
    if (ligature) warnUnsupported(doc, `The ligature ${ligature} of semantic`, 'its signs are set one by one')
    if ('children' in node) warnOfLigatures(doc, node.children)
  }
}

export const inferencePackages: Packages = {
  mathpartir: {
    support: 'partial',
    definitions: () => ({
      ...each('inferrule mpr@inferrule', () => command('s o m m', inferRule)),
      mprset: command('m', (doc, keys) => checkKeys(doc, '\\mprset', keyValues(keys).keys(), RULE_KEYS)),
      ...environment('mathpar', 'o', mathParagraph),
      ...environment('mathparpagebreakable', 'o', mathParagraph),
      ...declared({
        templates: String.raw`TirName,LeftTirName,RightTirName,TirNameStyle,RefTirName,DefTirName m = \textsc{#1}`,
        macros: {MathparLineskip: '', MathparBindings: ''},
      }),
    }),
    load: (doc) => doc.isDefined('infer') || doc.define('infer', doc.lookup('inferrule'), true),
  },
  proof: {
    support: 'partial',
    definitions: () => ({
      ...each('infer deduce', (name) =>
        command('s t= o m m', (doc, dotted, double, label, below, above) => {
          const premises = sideBySide(cut(above, TAB))
          const steps = dotted ? [premises, code`\vdots`, below] : [premises, below]
          const rule =
            name === 'infer' && !dotted ? bar(premises, double ? code`\overline{${below}}` : below) : stacked(steps)
          doc.push(code`\ensuremath{${joinWith([rule, label ?? EMPTY], code`\;`)}}`)
        }),
      ),
      ...declared({lengths: 'inferLineSkip inferLabelSkip inferTabSkip'}),
    }),
  },
  semantic: {
    support: 'partial',
    options: 'inference ligature shorthand reserved tdiagram',
    load(doc, options) {
      if (options.size === 0 || options.has('shorthand'))
        doc.onFinish((finished) => warnOfLigatures(finished, finished.root.children))
    },
    definitions: () => ({
      inference: command('s o m m o', (doc, _star, left, above, below, right) => {
        const rule = bar(stacked(cut(above, NEW_LINE).map((row) => sideBySide(cut(row, TAB)))), below)
        const [before, after] = [left, right].map((name) => (name ? code`\mbox{${name}}` : EMPTY))
        doc.push(code`\ensuremath{${joinWith([before, rule, after], code`\;`)}}`)
      }),
      ...declared({
        ignored: {m: 'setpremisesend setpremisesspace setnamespace', '': 'mathligson mathligsoff'},
      }),
    }),
  },
}
