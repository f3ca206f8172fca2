// The kernel's and plain TeX's ways to build a formula: roots, fences, fractions, styles.

import {readUntil} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {alias, type Definitions, each, macro, robust} from '../../tex/library.js'
import {concat} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {readDimen, readGlue} from '../../tex/numbers.js'
import {POINT} from '../../tex/quantities.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'
import {command, ignored} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {ensureMath, mathCommand, mathPrimitive, prefix, rewrite, sized} from './commands.js'
import {boldMath, type Formula} from './formula.js'
import {DELIMITERS} from './renderer.js'

/** A length in scaled points, as TeX. */
export function points(length: number): string {
  return `${Number((length / POINT).toFixed(2))}pt`
}

/** The engine counts a math unit as a point. */
export function mathUnits(length: number): string {
  return `\\mkern${Number((length / POINT).toFixed(2))}mu`
}

/** A closing bracket would end an optional argument. */
export function optional(tex: string): string {
  return tex.includes(']') ? `[{${tex}}]` : `[${tex}]`
}

/** In TeX a fence is a group, so what `\aftergroup` saved in it comes after the closing delimiter. */
function releaseAfterGroup(doc: Document): void {
  const {group} = doc.engine
  const saved = group?.tokens?.pop()
  if (saved !== undefined) doc.push(concat(doc.engine.single(doc.nextNonSpace()), saved))
}

function fence(name: string): Native {
  return mathPrimitive((math) => {
    const opened = math.fences > 0 || name === 'left'
    if (!opened) math.doc.error('unmatched', `This \\${name} has no \\left; add \\left. before it`)
    else math.fences += name === 'left' ? 1 : name === 'right' ? -1 : 0
    math.settle()
    math.expect(opened ? `\\${name}` : '\\big', 'delimiter')
    if (name === 'right') releaseAfterGroup(math.doc)
  })
}

/** A switch or an infix, which is never an operand. */
function modifier(tex: string): Native {
  return mathPrimitive((math) => (math.awaited ? undefined : math.put(tex)))
}

const INFIXES: Record<string, string> = {'()': '\\choose', '[]': '\\brack', '\\{\\}': '\\brace'}

/** An infix with delimiters. `thickness` reads that of its rule. Its numerator is all of the group so far. */
function withDelimiters(thickness: (doc: Document) => string): Native {
  return mathPrimitive((math) => {
    const pair = readArguments(math.doc, 'm m').map((delimiter) => math.argument(delimiter))
    const rule = thickness(math.doc)
    if (rule === '0pt' && INFIXES[pair.join('')]) return math.put(INFIXES[pair.join('')])
    let start = math.parts.length
    for (let depth = 0; start > math.floor; start--) {
      const part = math.parts[start - 1]
      depth += part === '}' ? 1 : part === '{' ? -1 : 0
      if (depth < 0 || (depth === 0 && part === '&')) break
    }
    const fences = pair.map((tex) => (DELIMITERS.has(tex) ? tex.replace('<', '\\langle').replace('>', '\\rangle') : ''))
    math.put(`\\genfrac{${[...fences, rule, '', math.take(start)].join('}{')}}`)
    math.put('{')
    math.doc.beforeGroupEnd(() => math.put('}'))
  })
}

/** Whether the TeX ends with something that a renderer lets `\limits` follow. */
function takesLimits({parts}: Formula): boolean {
  const last = parts.findLast((part) => part !== ' ') ?? ''
  return last !== '' && !/^\{?\\(?:over|under|stackrel|text|x|math(?!op)|boldsymbol)/.test(last)
}

export const constructs: Definitions = {
  ...each('mathord mathop mathbin mathrel mathopen mathclose mathpunct mathinner overline', (name) =>
    prefix(`\\${name}`),
  ),
  '@@overline': alias('overline'),
  sqrtsign: prefix('\\sqrt'),
  sqrt: command('o', (doc, index) => doc.push(index ? code`\root{${index}}\of` : code`\sqrtsign`)),
  root: mathPrimitive((math) => {
    const index = math.argument(readUntil(math.doc, [cs('of')]) ?? EMPTY)
    const [body] = readArguments(math.doc, 'm')
    math.construct(`\\sqrt${index && optional(index)}{${math.argument(body)}}`)
  }),
  buildrel: macro('#1\\over#2', '\\stackrel{#1}{#2}'),
  ...each('left middle right', fence),
  ...each('big Big bigg Bigg'.replace(/\w+/g, '$& $&l $&r $&m'), (name) => {
    const write = (math: Formula, delimiter: Tokens): string => sized(`\\${name}`, math.argument(delimiter))
    if (/[lrm]$/.test(name)) return mathCommand('m', write)
    return command('m', (doc, delimiter) => ensureMath(doc, (math) => math.construct(write(math, delimiter))))
  }),
  ...each('displaystyle textstyle scriptstyle scriptscriptstyle over atop choose brack brace not cal', (name) =>
    modifier(`\\${name}`),
  ),
  ...each('over atop above'.replace(/\w+/g, '@@$&'), (name) => alias(name.slice(2))),
  above: mathPrimitive((math) => math.put(`\\above{${points(readDimen(math.doc))}}`)),
  overwithdelims: withDelimiters(() => ''),
  atopwithdelims: withDelimiters(() => '0pt'),
  abovewithdelims: withDelimiters((doc) => points(readDimen(doc))),
  ...each('limits nolimits', (name) => mathPrimitive((math) => math.put(takesLimits(math) ? `\\${name}` : ''))),
  mathchoice: mathCommand('m m m m', (math, ...styles) => {
    const choices = styles.map((tokens) => math.argument(tokens))
    const [first, ...others] = choices.map((tex) => tex.replace(/\\(?:display|text|(?:script)+)style ?/g, ''))
    return others.every((tex) => tex === first) ? `{${first}}` : `\\mathchoice{${choices.join('}{')}}`
  }),
  mathpalette: macro(
    '#1#2',
    '\\mathchoice{#1\\displaystyle{#2}}{#1\\textstyle{#2}}{#1\\scriptstyle{#2}}{#1\\scriptscriptstyle{#2}}',
  ),
  mkern: mathPrimitive((math) => math.put(mathUnits(readDimen(math.doc)))),
  mskip: mathPrimitive((math) => math.put(mathUnits(readGlue(math.doc).width))),
  mathstrut: command('', (doc) => doc.math?.source('\\mathstrut')),
  lefteqn: rewrite('\\mathrlap{\\displaystyle #1}'),
  skew: macro('#1#2#3', '#2{#3}'),
  sp: robust('', '^'),
  sb: robust('', '_'),
  lbrack: macro('['),
  rbrack: macro(']'),
  'operator@font': command('', (doc) => doc.math?.source('\\rm')),
  mit: modifier('\\it'),
  // Inside a formula these do nothing, as in LaTeX.
  ...each('boldmath unboldmath', (name) => command('', (doc) => doc.math ?? doc.set(boldMath, name === 'boldmath'))),
  mathversion: command('m', (doc, name) => doc.math ?? doc.set(boldMath, expandName(doc, name) === 'bold')),
  ...ignored({'': 'displaylimits nonscript * m@th'}),
}
