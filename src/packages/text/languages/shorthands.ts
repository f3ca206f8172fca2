// babel's shorthands: a character made active, which acts on the one after it.
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {code, tokenizeCode} from '../../../tex/code.js'
import {toSource} from '../../../tex/print.js'
import {Cat, CONTROL, character, codeOf, csname, END, nameOf, type Tokens} from '../../../tex/tokens.js'
import {Table} from '../../../tex/variables.js'
import {currentLanguage, findLanguage} from './switching.js'

const withAccent = (accent: string, letters: string): Record<string, string> =>
  Object.fromEntries([...letters].map((letter) => [letter, `\\${accent}{${letter}}`]))
const unchanged = (letters: string): Record<string, string> =>
  Object.fromEntries([...letters].map((letter) => [letter, letter]))
const umlauts = withAccent('"', 'aeiouAEIOU')
const breaks = {'-': '\\-', '|': '\\-', '"': '\\-', '=': '-', '~': '-', '/': '/'}
const guillemets = {'<': '«', '>': '»'}
const quotes = {'`': '„', "'": '“', ...guillemets}
const iberian = {...breaks, ...guillemets, ...withAccent('"', 'uiUI'), c: 'ç', C: 'Ç', '!': '¡', '?': '¿'}
const ordinals = Object.fromEntries([...'aoeAOE'].map((letter) => [letter, `.\\textsuperscript{${letter}}`]))

/** What `"` and each next character give, by language. */
const QUOTE_SHORTHANDS: Record<string, Record<string, string>> = {
  german: {...umlauts, ...breaks, ...quotes, s: 'ß', z: 'ß', S: 'SS', Z: 'SZ', ...unchanged('cflmnprt')},
  dutch: {...umlauts, ...breaks, '`': '„', "'": '”', y: 'ij', Y: 'IJ'},
  russian: {...breaks, ...quotes, ',': '\\,'},
  ukrainian: {...breaks, ...quotes, ',': '\\,'},
  spanish: {...iberian, ...ordinals, '`': '«', "'": '»', '+': '-', y: '', r: 'r'},
  galician: {...iberian, ...ordinals, r: 'r'},
  catalan: {...iberian, l: 'l·l', L: 'L·L', '-': '-'},
  portuguese: {...breaks, ...guillemets, '-': '-'},
  brazilian: {...breaks, ...guillemets, '-': '-'},
  swedish: {...breaks, ...withAccent('"', 'aoAO'), w: 'å', W: 'Å', '-': '-', ...unchanged('bdfglmnprst')},
  danish: {...breaks, ...quotes, '-': '-'},
  norsk: {...breaks, ...guillemets, ...unchanged('bdefglmnprst')},
  finnish: {...breaks, ...quotes, "'": '”', '-': '-'},
  polish: {...breaks, ...quotes, "'": '”'},
  estonian: {...breaks, ...quotes, ...withAccent('"', 'aouAOU')},
  slovene: {...breaks, ...quotes, ...withAccent('v', 'cszCSZ'), '-': '-'},
  icelandic: {...breaks, ...quotes, ...withAccent('k', 'eoEO')},
}

/** The author's own, by their two characters. */
const defined = new Table<Tokens>()

export function defineShorthand(doc: Document, keys: Tokens, text: Tokens): void {
  doc.set(defined.at(toSource(keys)), text.slice(), true)
}

export function hasShorthands(language: string): boolean {
  return Object.hasOwn(QUOTE_SHORTHANDS, findLanguage(language)?.base ?? '')
}

function builtinShorthand(doc: Document, second: string): Tokens | undefined {
  const language = toSource(doc.contents('language@group')) || currentLanguage(doc)
  const table = hasShorthands(language) ? QUOTE_SHORTHANDS[findLanguage(language)?.base ?? ''] : {}
  return Object.hasOwn(table, second) ? tokenizeCode(table[second]) : undefined
}

const shorthand = command('', (doc) => {
  const point = codeOf(doc.command)
  const first = String.fromCodePoint(point)
  const next = doc.next()
  const second = next >= CONTROL || next === END ? '' : nameOf(next)
  const pair =
    second &&
    (doc.get(defined.at(first + second)) ?? (first === '"' && !doc.math ? builtinShorthand(doc, second) : undefined))
  if (pair) doc.engine.consumed(next)
  else doc.back(next)
  // A character that is active in math alone keeps the meaning that it had there.
  const earlier = csname(`active@before@${first}`)
  const alone = doc.math && doc.isDefined(earlier) ? earlier : character(Cat.Other, point)
  doc.push(pair || (doc.get(defined.at(first)) ?? [alone]))
})

/** Makes each character a shorthand from the start of the body on, so that the preamble's code is not disturbed. */
export function useShorthands(doc: Document, characters: string): void {
  for (const sign of characters) {
    const token = character(Cat.Active, sign.codePointAt(0) ?? 0)
    if (doc.meaning(token) !== shorthand) doc.define(`active@before@${sign}`, doc.meaning(token), true)
    doc.define(token, shorthand, true)
    doc.run(code`\AtBeginDocument{\shorthandon{${sign}}}`)
  }
}

export function switchShorthands(doc: Document, characters: Tokens, on: boolean): void {
  for (const token of characters) {
    if (token < CONTROL && doc.meaning(character(Cat.Active, codeOf(token))) === shorthand)
      doc.setCatcode(codeOf(token), on ? Cat.Active : Cat.Other)
  }
}
