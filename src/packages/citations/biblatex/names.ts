// Lists of names, as biblatex prints them.
import {initial, parseName, splitList, type Word} from '../../../latex/citations/bibtex/names.js'
import type {Options} from './options.js'

export interface Person {
  given: string
  initials: string
  prefix: string
  family: string
  suffix: string
}

export interface People {
  names: Person[]
  /** Whether the list ends with `and others`. */
  more: boolean
}

const spelled = (words: Word[], print = (text: string): string => text): string =>
  words.map(({text, joint}, index) => (index === 0 ? '' : joint === '-' ? '-' : ' ') + print(text)).join('')

export function peopleOf(field: string): People {
  const all = splitList(field)
  const more = all.length > 1 && all.at(-1) === 'others'
  const names = (more ? all.slice(0, -1) : all).map(parseName).map(({f, v, l, j}) => ({
    given: spelled(f),
    initials: spelled(f, (word) => `${initial(word)}.`),
    prefix: spelled(v),
    family: spelled(l),
    suffix: spelled(j),
  }))
  return {names, more}
}

export const words = (...parts: string[]): string => parts.filter(Boolean).join(' ')

export function familyName({prefix, family}: Person, options: Options): string {
  return options.isOn('useprefix') ? words(prefix, family) : family
}

export function fullName(person: Person, options: Options, inverted = false): string {
  const {prefix, family, suffix} = person
  const given = options.isOn('giveninits') ? person.initials : person.given
  if (!inverted) return words(given, prefix, family, suffix)
  const rest = options.isOn('useprefix') ? given : words(given, prefix)
  return words(familyName(person, options), suffix) + (rest && `\\revsdnamepunct{} ${rest}`)
}

/** How many names are shown, in a `cite` or in the `bib`. */
export function shownCount({names}: People, options: Options, place: 'cite' | 'bib' | 'alpha'): number {
  return names.length > options.count(`max${place}names`, 3) ? options.count(`min${place}names`, 1) : names.length
}

/** `A, B, and C`; or with `more`, `A et al.` */
export function series(names: string[], more: boolean, options: Options): string {
  if (more)
    return `${names.join(', ')}${names.length > 1 ? options.serialComma : ''} ${options.word('andothers', 'et al.')}`
  if (names.length < 2) return names.join('')
  const and = `${names.length > 2 ? options.serialComma : ''} ${options.word('and', 'and')} `
  return names.slice(0, -1).join(', ') + (options.ownConjunction ?? and) + names.at(-1)
}

export function printPeople(
  people: People,
  count: number,
  options: Options,
  print: (person: Person, index: number) => string,
): string {
  return series(people.names.slice(0, count).map(print), people.more || count < people.names.length, options)
}
