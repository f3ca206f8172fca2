// How natbib punctuates: by its options, by the bibliography style, or as the author sets it.

import {styleName} from '../../../latex/citations/databases.js'
import type {Document} from '../../../latex/runtime/document.js'
import {isAutoloadable} from '../../../latex/runtime/loading.js'
import {tokenizeCode} from '../../../tex/code.js'
import {cs, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'

export interface Punctuation {
  mode: 'authoryear' | 'numbers' | 'super'
  open: Tokens
  close: Tokens
  /** Between works. */
  citesep: Tokens
  /** Between a name and its year. */
  aysep: Tokens
  /** Between the years or numbers of one author. */
  yysep: Tokens
  /** Before the note that follows. */
  notesep: Tokens
}

/** What the preamble set, and what the body has set since. The style's own punctuation comes between the two. */
export interface Settings {
  preamble: Partial<Punctuation>
  body: Partial<Punctuation>
  followsStyle: boolean
}

export const settings = variable<Settings>({preamble: {}, body: {}, followsStyle: true})

export const modeOf = (letter: string): Punctuation['mode'] =>
  letter === 'n' ? 'numbers' : letter === 's' ? 'super' : 'authoryear'

/** As the six arguments of `\bibpunct`, with `_` for an empty one. */
const STYLES: ReadonlyArray<[RegExp, string]> = [
  [/^(plain|alpha|abbrv|unsrt)$/, '[],n_,'],
  [/^(plain|abbrv|unsrt)nat$/, '[],a,,'],
  [/^(chicago|copernicus|egu|egs|pass|anngeo|nlinproc)$/, '();a,,'],
  [/^(named|agu)$/, '[];a,,'],
  [/^(agsm|kluwer)$/, '(),a_,'],
  [/^dcu$/, '();a;,'],
  [/^aa$/, '();a_,'],
  [/^cospar$/, '//,n__'],
  [/^esa$/, '(),n__'],
  [/^nature$/, '__,s_,'],
]

function unpack(packed: string): Omit<Punctuation, 'notesep'> {
  const [open, close, citesep, , aysep, yysep] = [...packed].map((mark) => (mark === '_' ? EMPTY : tokenizeCode(mark)))
  return {open, close, citesep, mode: modeOf(packed[3]), aysep, yysep}
}

export function punctuationOfStyle(name: string): Partial<Punctuation> {
  const packed = STYLES.find(([names]) => names.test(name))?.[1]
  return packed ? unpack(packed) : {}
}

const BRACKETS = new Map([
  ['round', '( )'],
  ['square', '[ ]'],
  ['angle', '< >'],
  ['curly', '\\{ \\}'],
])

/** What a word of the options or of `\setcitestyle` asks for. */
export function punctuationOfWord(word: string): Partial<Punctuation> | undefined {
  const [open, close] = BRACKETS.get(word)?.split(' ').map(tokenizeCode) ?? []
  if (open) return {open, close}
  if (/^(comma|semicolon|colon)$/.test(word)) return {citesep: tokenizeCode(word === 'comma' ? ',' : ';')}
  return word === 'authoryear' || word === 'numbers' || word === 'super' ? {mode: word} : undefined
}

export function setPunctuation(doc: Document, change: Partial<Punctuation>, followsStyle = false): void {
  const old = doc.get(settings)
  const inBody = doc.phase === 'body'
  const changed = inBody ? {body: {...old.body, ...change}} : {preamble: {...old.preamble, ...change}, followsStyle}
  doc.set(settings, {...old, ...changed}, !inBody)
}

/** natbib obeys its options in this order, whatever theirs. */
const OPTIONS = 'numbers super authoryear round square angle curly comma semicolon colon nobibstyle bibstyle'.split(' ')
const IMPLIED = new Map([
  ['numbers', ['square', 'comma']],
  ['authoryear', ['round', 'semicolon']],
])

export function obeyOptions(doc: Document, given: ReadonlySet<string>): void {
  for (const option of OPTIONS.filter((name) => given.has(name))) {
    const change: Partial<Punctuation> = option === 'super' ? {open: EMPTY, close: EMPTY} : {}
    for (const word of [option, ...(IMPLIED.get(option) ?? [])]) Object.assign(change, punctuationOfWord(word))
    setPunctuation(doc, change, option === 'authoryear' || option === 'bibstyle')
  }
}

export function resolve(doc: Document, {preamble, body, followsStyle}: Settings): Punctuation {
  const name = styleName(doc)
  // A class that we lack may have loaded natbib, for the numbers that its style is named after.
  const byNumber = /num|ieee|unsrt|vancouver/i.test(name) && isAutoloadable(doc, cs('citet'))
  const ofStyle = followsStyle ? punctuationOfStyle(byNumber ? 'plain' : name) : {}
  return {...unpack('();a,,'), notesep: tokenizeCode(', '), ...preamble, ...ofStyle, ...body}
}
