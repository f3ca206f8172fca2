// The order of the cited works, and what tells each from the others.
import type {Entry} from '../../../latex/citations/bibtex/database.js'
import {letterFor, textPrefix} from '../../../latex/citations/bibtex/text.js'
import {bareText, field} from './fields.js'
import {familyName, type People, type Person, peopleOf, printPeople, shownCount, words} from './names.js'
import type {Options} from './options.js'

export interface Item {
  entry: Entry
  /** Its authors, or else its editors or translators. */
  people: People
  /** How many of them a citation shows. */
  shown: number
  /** What a citation calls them. */
  name: string
  /** Its place in the sorted list, from 1. */
  number: number
  /** The number or the letters in brackets. */
  label: string
  /** The year, and the letter that tells it from others of its authors. */
  year: string
  letter: string
  /** Set when a bibliography lists it. */
  id?: string
}

export const firstField = (entry: Entry, names: string): string =>
  names
    .split(' ')
    .map((name) => field(entry, name))
    .find(Boolean) ?? ''

function groupsBy<T>(all: readonly T[], key: (one: T) => string): T[][] {
  const groups = new Map<string, T[]>()
  for (const one of all) {
    const name = key(one)
    const group = groups.get(name) ?? []
    groups.set(name, group)
    group.push(one)
  }
  return [...groups.values()]
}

const identity = ({family, given, prefix}: Person): string => bareText(`${family} ${given} ${prefix}`)
const identities = ({people}: Item, count?: number): string => people.names.slice(0, count).map(identity).join('  ')

/** A list that is cut short shows as many names as tell it from the other lists. */
function lengthenLists(items: Item[]): void {
  let alike = [items]
  for (let count = 1; alike.length > 0 && count < 20; count++) {
    alike = alike
      .flatMap((group) => groupsBy(group, (item) => identities(item, count)))
      .map((group) => group.filter(({people}) => people.names.length > count))
      .filter((group) => new Set(group.map((item) => identities(item))).size > 1)
    for (const item of alike.flat()) item.shown = Math.max(item.shown, count + 1)
  }
}

/** People of one family name are told apart by their initials, or else by their given names. */
function distinguisher(items: Item[], options: Options): (person: Person) => string {
  const everyone = groupsBy(
    items.flatMap(({people, shown}) => people.names.slice(0, shown)),
    identity,
  ).map(([one]) => one)
  const shared = (key: (person: Person) => string): Set<string> =>
    new Set(groupsBy(everyone, key).flatMap((group) => (group.length > 1 ? group.map(identity) : [])))
  const families = shared(({family}) => bareText(family))
  const initials = shared(({family, initials}) => bareText(`${family} ${initials}`))
  const onlyInitials = options.isOn('giveninits') || options.get('uniquename') === 'init'
  return (person) => {
    if (!families.has(identity(person))) return familyName(person, options)
    const given = initials.has(identity(person)) && !onlyInitials ? person.given : person.initials
    return words(given, person.prefix, person.family, person.suffix)
  }
}

function alphaLabel({entry, people}: Item, options: Options): string {
  const count = shownCount(people, options, 'alpha')
  const letters = people.names
    .slice(0, count)
    .map(({family}) => textPrefix(family.replace(/[\s'-]/g, ''), count > 1 ? 1 : 3))
  const stem = letters.join('') + (people.more || count < people.names.length ? '+' : '')
  return (field(entry, 'label') || stem) + field(entry, 'year').slice(0, 4).slice(-2)
}

function sortValue(item: Item, letter: string, options: Options): string {
  const {entry} = item
  const title = firstField(entry, 'sorttitle title')
  const more = item.shown < item.people.names.length ? ' zzzz' : ''
  const prefix = options.isOn('useprefix') ? (item.people.names[0]?.prefix ?? '') : ''
  if (letter === 'a') return item.label
  if (letter === 'n')
    return firstField(entry, 'sortkey sortname') || prefix + identities(item, item.shown) + more || title
  if (letter === 'v') return field(entry, 'volume')
  return letter === 't' ? title : firstField(entry, 'sortyear year') || '9999'
}

/** By a template such as `nty`: name, title, year. A `d` turns the year before it around. */
function sort(items: Item[], options: Options): void {
  const template = options.sorting
  if (template === 'none') return
  const letters = `${/^[anytvd]+$/.test(template) ? template.slice(0, 6) : 'nty'}v`.match(/yd|./g) ?? []
  const {compare} = new Intl.Collator('en', {numeric: true, caseFirst: 'upper'})
  const keys = new Map(
    items.map((item) => [item, letters.map((letter) => bareText(sortValue(item, letter[0], options)))]),
  )
  items.sort((a, b) => {
    const [first = [], second = []] = [keys.get(a), keys.get(b)]
    for (const [index, letter] of letters.entries()) {
      const order = compare(first[index], second[index])
      if (order !== 0) return letter === 'yd' ? -order : order
    }
    return 0
  })
}

function addLetters(items: Item[], key: (item: Item) => string, add: (item: Item, letter: string) => void): void {
  for (const group of groupsBy(items, key)) {
    if (group.length > 1) for (const [index, item] of group.entries()) add(item, letterFor(index))
  }
}

export function labelItems(entries: Entry[], options: Options): Item[] {
  const items = entries.map((entry): Item => {
    const people = peopleOf(firstField(entry, 'shortauthor author shorteditor editor translator'))
    const year = field(entry, 'year') || field(entry, 'urldate').slice(0, 4) || options.word('nodate', 'n.d.')
    return {entry, people, shown: shownCount(people, options, 'cite'), name: '', number: 0, label: '', year, letter: ''}
  })
  const byName = options.cite === 'authoryear' || options.cite === 'authortitle'
  if (options.isOn('uniquelist', byName)) lengthenLists(items)
  const print = options.isOn('uniquename', byName)
    ? distinguisher(items, options)
    : (person: Person) => familyName(person, options)
  for (const item of items) {
    item.name = printPeople(item.people, item.shown, options, print)
    item.label = field(item.entry, 'shorthand') || alphaLabel(item, options)
  }
  sort(items, options)
  addLetters(
    items,
    ({label}) => label,
    (item, letter) => {
      item.label += letter
    },
  )
  if (options.cite === 'authoryear') {
    addLetters(
      items,
      ({name, year, entry}) => `${name || field(entry, 'title')} ${year}`,
      (item, letter) => {
        item.letter = /\d$/.test(item.year) ? letter : `(${letter})`
      },
    )
  }
  for (const [index, item] of items.entries()) {
    item.number = index + 1
    if (options.cite === 'numeric') item.label = field(item.entry, 'shorthand') || `${item.number}`
  }
  return items
}
