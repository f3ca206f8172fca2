// Symbols, accents and characters by their codes.

import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {evaluateInt} from '../../tex/expressions.js'
import {alias, type Definition, type Definitions, each, macro, robust} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {readCode} from '../../tex/numbers.js'
import {printing} from '../../tex/primitives/expansion.js'
import {Cat, catOf, character, nameOf, type Tokens} from '../../tex/tokens.js'
import {commandIn} from '../../xparse/definers.js'
import {command, ignored} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {defineCommand, readCommandText} from '../runtime/newcommand.js'
import {warnUnsupported} from '../runtime/unsupported.js'
import {chosenEncoding, chosenFamily} from './fonts.js'
import {ACCENTS, SHARED_SYMBOLS, TEXT_SYMBOLS} from './symbol-table.js'

/** Commands that print characters, from a table of names and characters in turn. */
export function textSymbols(table: string): Definitions {
  const words = table.trim().split(/[ \n]+/)
  const symbols: Record<string, Definition> = {}
  for (let index = 0; index < words.length; index += 2)
    symbols[words[index]] = () => command('', (doc) => doc.text(words[index + 1]))
  return symbols
}

/** Prints `text`, or adds `math` to a formula. */
export function inTextOrMath(text: string, math: string): Native {
  return command('', (doc) => (doc.math ? doc.math.source(math) : doc.text(text)))
}

const DOTTED: Record<string, string> = {ı: 'i', ȷ: 'j'}

function accented(doc: Document, name: string, base: Tokens): string {
  const [mark, alone] = ACCENTS[name]
  const [first, ...rest] = base.length === 1 && catOf(base[0]) === Cat.Letter ? nameOf(base[0]) : doc.captureText(base)
  if (!first) return alone
  if (name === 'textcircled' && /^([1-9]|1\d|20)$/.test(first + rest.join(''))) {
    return String.fromCodePoint(0x245f + Number(first + rest.join('')))
  }
  const marks = /^\p{M}*/u.exec(rest.join(''))?.[0] ?? ''
  return ((DOTTED[first] ?? first) + marks + mark + rest.join('').slice(marks.length)).normalize()
}

export const MONTHS = 'January February March April May June July August September October November December'.split(' ')

/** The text commands of an encoding are only defined here where no command of that name is. */
function textCommandDefiner(takesEncoding: boolean): Native {
  return command('m', (doc, name) => {
    if (takesEncoding) readArgument(doc)
    const text = readCommandText(doc, true)
    const target = commandIn(doc, name)
    if (target !== undefined && !doc.isDefined(target)) defineCommand(doc, target, text, {protected: true})
  })
}

/** The signs of Marvosym that CVs take by their slots. */
const MARVOSYM: Record<number, string> = {66: '✉', 72: '📱', 84: '☎', 117: '📠', 123: '○', 205: '🌐'}

/** In the encoding U, a slot says nothing of the sign that it holds. */
function printSlot(doc: Document, slot: number): void {
  const family = doc.get(chosenFamily)
  if (doc.get(chosenEncoding) === 'U') {
    if (family === 'mvs' && slot in MARVOSYM) return doc.text(MARVOSYM[slot])
    warnUnsupported(doc, `A sign of the symbol font ${family}`, 'the character with its number is printed')
  }
  doc.push([character(Cat.Other, slot)])
}

export const symbols: Definitions = {
  ...textSymbols(TEXT_SYMBOLS),
  ...each(Object.keys(SHARED_SYMBOLS).join(' '), (name) => inTextOrMath(...SHARED_SYMBOLS[name])),
  ...each(Object.keys(ACCENTS).join(' '), (name) => command('m', (doc, base) => doc.text(accented(doc, name, base)))),
  char: command('', (doc) => printSlot(doc, readCode(doc))),
  symbol: robust('#1', '\\char#1\\relax'),
  accent: command('', readCode),
  today: printing((tex) => {
    const [year, month, day] = [code`\year`, code`\month`, code`\day`].map((part) => evaluateInt(tex, part))
    return `${MONTHS[month - 1] ?? ''} ${day}, ${year}`
  }),
  ...each('DeclareTextCommand ProvideTextCommand', () => textCommandDefiner(true)),
  ...each('DeclareTextCommandDefault ProvideTextCommandDefault', () => textCommandDefiner(false)),
  DeclareTextSymbol: macro('#1#2#3', '\\ProvideTextCommandDefault{#1}{\\char#3\\relax}'),
  IeC: alias('@firstofone'),
  UseTextSymbol: alias('@secondoftwo'),
  UseTextAccent: alias('@secondoftwo'),
  ...ignored({
    '': 'UseRawInputEncoding',
    'm m': 'DeclareUnicodeCharacter DeclareTextSymbolDefault DeclareTextAccentDefault UndeclareTextCommand',
    'm m m': 'DeclareTextAccent',
    'm m m m': 'DeclareTextComposite DeclareTextCompositeCommand',
  }),
}
