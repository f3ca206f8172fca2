// Symbols and alphabets that a document declares by their place in a font.

import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import type {Definitions} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {readInt} from '../../tex/numbers.js'
import {show, toSource} from '../../tex/print.js'
import {CONTROL, codeOf, nameOf, RELAX, type Token, type Tokens} from '../../tex/tokens.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {declaredSymbols, usesMathCodes} from './active.js'
import {ensureMath, MathCommand, mathPrimitive, prefix, rewrite} from './commands.js'
import {characterTex, familyOf, glyph, inClass, symbolOf} from './glyphs.js'
import {rendererNames} from './renderer.js'
import {overlaid} from './stacked.js'

/** The symbol of a `\mathchar` number: a digit for its class, one for its family, two for its slot. */
function numbered(doc: Document, number: number): string {
  // Characters start with their own code as their \mathcode, which stands for no font.
  if (number >= 32 && number < 127 && number !== 45) return characterTex(number)
  const tex = symbolOf(number)
  if (!tex)
    doc.warnOnce('unsupported', `\\mathchar"${number.toString(16)} names a glyph of a font that is not built in`)
  return tex ?? '\\square'
}

/** Gives `name` a symbol. Without one, a name that already means something keeps that meaning. */
function declare(doc: Document, [name]: Tokens, meaning: Native | undefined): void {
  if (name === undefined || name < CONTROL) return
  if (meaning || !(doc.isDefined(name) || doc.engine.isOwnedElsewhere(name)))
    doc.define(name, meaning ?? standIn(name), true)
}

function standIn(token: Token): Native {
  const name = nameOf(token)
  const text = `${show(token)} is a glyph of a font that is not built in, so its name is shown`
  return mathPrimitive((math) => {
    if (rendererNames().has(name)) return math.construct(`\\${name}`)
    math.doc.warnOnce('unsupported', text)
    math.construct(`\\operatorname{${name.replace(/[^a-zA-Z]/g, '')}}`)
  })
}

const ALPHABETS: ReadonlyArray<[pattern: RegExp, command: string]> = [
  [/rsfs|scr|pzc|calligra|chanc/i, '\\mathscr'],
  [/^oms |cal|eus/i, '\\mathcal'],
  [/bb|msb|dsrom|dsss|-ds/i, '\\mathbb'],
  [/euf|frak|goth/i, '\\mathfrak'],
  [/(?:tt|pcr) /, '\\mathtt'],
  [/(?:ss|phv|cmbr) /, '\\mathsf'],
  [/ bx? (?:it|sl)$/, '\\boldsymbol'],
  [/ bx? \w+$/, '\\mathbf'],
  [/ (?:it|sl)$/, '\\mathit'],
]

function nearestAlphabet(description: string): Native {
  return rewrite(`${ALPHABETS.find(([pattern]) => pattern.test(description))?.[1] ?? '\\mathrm'}{#1}`)
}

const ACCENTS: Record<number, string> = {
  18: 'grave',
  19: 'acute',
  20: 'check',
  21: 'breve',
  22: 'bar',
  23: 'mathring',
  94: 'hat',
  95: 'dot',
  126: 'tilde',
  127: 'ddot',
}

/** The accent at a place in a font. Any other glyph is set above what follows. */
function accentAt(font: string, slot: number): Native | undefined {
  const wide = /^[b-d]$/.test(String.fromCharCode(slot))
    ? 'widehat'
    : slot > 100 && slot < 104
      ? 'widetilde'
      : undefined
  const byFont: Record<string, string | undefined> = {
    operators: ACCENTS[slot],
    letters: slot === 126 ? 'vec' : undefined,
    largesymbols: wide,
    AMSb: slot === 91 ? 'widehat' : slot === 93 ? 'widetilde' : undefined,
  }
  if (Object.hasOwn(byFont, font) && byFont[font]) return prefix(`\\${byFont[font]}`, true)
  const tex = glyph(font, slot)
  return tex ? prefix(`\\overset{${tex}}`, true) : undefined
}

/** A named symbol is no higher than a letter, so as an accent it is printed over what follows. */
function mathAccent(doc: Document): void {
  const next = doc.nextNonSpace()
  const meaning = doc.meaning(next)
  doc.back(next)
  if (next >= CONTROL && 'data' in meaning && meaning.data instanceof MathCommand) {
    const layers = [readArgument(doc), readArgument(doc)]
    return ensureMath(doc, (math) => math.construct(overlaid(layers.map((layer) => math.argument(layer)))))
  }
  const number = readInt(doc)
  const accent = accentAt(familyOf(number), number & 255)
  if (accent) accent.run(doc.engine, doc.command)
  else doc.warnOnce('unsupported', '\\mathaccent names a glyph that is not built in, so it is left out')
}

export const mathFonts: Definitions = {
  mathchar: mathPrimitive((math) => math.construct(numbered(math.doc, readInt(math.doc)))),
  delimiter: mathPrimitive((math) => math.put(numbered(math.doc, (readInt(math.doc) >> 12) & 0xfff))),
  radical: command('', (doc) => {
    readInt(doc)
    doc.push(code`\sqrtsign`)
  }),
  mathaccent: command('', mathAccent),
  DeclareMathSymbol: command('m m m m', (doc, name, kind, font, slot) => {
    const tex = glyph(expandToString(doc, font), evaluateInt(doc, slot))
    const symbol = tex && inClass(toSource(kind).slice('\\math'.length), tex)
    if (symbol && name[0] < CONTROL) {
      doc.set(usesMathCodes, true, true)
      doc.set(declaredSymbols.atCode(codeOf(name[0])), symbol, true)
    }
    declare(doc, name, symbol ? mathPrimitive((math) => math.construct(symbol)) : undefined)
  }),
  DeclareMathDelimiter: command('m m m m m m', (doc, name) => declare(doc, name, undefined)),
  DeclareMathAccent: command('m m m m', (doc, name, _kind, font, slot) => {
    const known = toSource(name).replace('wide', '').slice(1)
    const accent = /^(?:check|hat|tilde|bar|vec|dot|ddot)$/.test(known) ? known : undefined
    declare(
      doc,
      name,
      accent ? prefix(`\\${accent}`, true) : accentAt(expandToString(doc, font), evaluateInt(doc, slot)),
    )
  }),
  DeclareMathAlphabet: command('m m m m m', (doc, name, ...font) => {
    const description = font.map((part) => expandToString(doc, part)).join(' ')
    declare(doc, name, nearestAlphabet(description))
  }),
  DeclareSymbolFontAlphabet: command('m m', (doc, name, font) => {
    if (!doc.isDefined(name[0] ?? RELAX)) declare(doc, name, nearestAlphabet(`${toSource(name)} ${toSource(font)}`))
  }),
  DeclareMathRadical: command('m m m m m', (doc, name) => declare(doc, name, prefix('\\sqrt'))),
}
