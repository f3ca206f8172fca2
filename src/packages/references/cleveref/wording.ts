// The names and formats of each type of reference: the author's, or else the defaults.

import type {Document} from '../../../latex/runtime/document.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {expandProtected} from '../../../tex/expansion.js'
import {concat, slice} from '../../../tex/lists.js'
import {Cat, catOf, nameOf, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'
import {theoremTitle} from '../label-kinds.js'
import {type Vocabulary, vocabularyOf} from '../vocabulary.js'

export const settings = state(() => ({
  language: 'en',
  capitalise: false,
  abbreviate: true,
  sort: true,
  compress: true,
  /** The arguments of each declaration, under its command and type: `Crefname section`. */
  declared: new Map<string, Tokens[]>(),
}))

export function vocabulary(doc: Document): Vocabulary {
  return vocabularyOf(doc.state(settings).language) as Vocabulary
}

export function changeInitial(doc: Document, text: Tokens, capital: boolean): Tokens {
  const expanded = catOf(text[0]) === Cat.Control ? expandProtected(doc, text) : text
  const category = catOf(expanded[0])
  if (category !== Cat.Letter && category !== Cat.Other) return text
  const initial = nameOf(expanded[0])
  return concat(tokenizeName(capital ? initial.toUpperCase() : initial.toLowerCase()), slice(expanded, 1))
}

/** A declaration such as `\crefformat`. Where only the other case was declared, that one's first letters are changed. */
export function declared(doc: Document, what: string, type: string, capital: boolean): Tokens[] | undefined {
  const {declared: all, capitalise} = doc.state(settings)
  const [own, other] = capital ? ['Cref', 'cref'] : ['cref', 'Cref']
  const recase = (text: Tokens, index: number): Tokens =>
    index === 0 || what === 'name' ? changeInitial(doc, text, capital || capitalise) : text
  return all.get(`${own}${what} ${type}`) ?? all.get(`${other}${what} ${type}`)?.map(recase)
}

const INHERITS = /^(?:sub)+(section|appendix|figure|table|equation)$|^(enumi)[iv]*$|^(?:lst)(listing)$|^mp(footnote)$/
const SAME_AS = new Map([
  ['enumv', 'enumi'],
  ['algocf', 'algorithm'],
  ...['AlgoLine', 'ALG@line', 'ALC@unique', 'lstnumber'].map((name) => [name, 'line'] as const),
])

/** The type whose words are used: a subsection is a section, unless the author names it. */
export function wordedAs(doc: Document, type: string): string {
  if (declared(doc, 'name', type, false) || declared(doc, 'format', type, false)) return type
  const parent = INHERITS.exec(type)?.slice(1).find(Boolean) ?? SAME_AS.get(type)
  if (!parent || parent === type) return type
  return type.startsWith('subsub') ? wordedAs(doc, type.slice(3)) : parent
}

export function nameOfType(doc: Document, type: string, capital: boolean, plural: boolean): Tokens | undefined {
  const own = declared(doc, 'name', type, capital)?.[Number(plural)]
  if (own) return own
  const {capitalise, abbreviate} = doc.state(settings)
  const {names, abbreviations, capitals} = vocabulary(doc)
  const standard = (abbreviate && !capital ? abbreviations : names).get(type)?.[Number(plural)]
  const title = plural && standard ? undefined : theoremTitle(doc, type)
  const name = title ? code`${title}${plural ? 's' : ''}` : standard && tokenizeName(standard)
  return name ? changeInitial(doc, name, capital || capitalise || capitals) : undefined
}

/** The word between two references, such as `\crefpairconjunction`. Those of groups follow the author's own for references. */
export function conjunction(doc: Document, which: 'pair' | 'middle' | 'last' | 'range', group = false): Tokens {
  const own = [`cref${which}${group ? 'group' : ''}conjunction`, `cref${which}conjunction`].find((name) =>
    doc.isDefined(name),
  )
  if (own) return doc.contents(own)
  const {and, to, serialComma} = vocabulary(doc)
  if (which === 'middle') return code`, `
  return code`${which === 'last' && group && serialComma ? ',' : ''} ${which === 'range' ? to : and}~`
}
