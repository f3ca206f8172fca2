// The order and the labels of the standard BibTeX styles and the `nat` ones, such as plainnat.
import {type Entry, monthStrings, SHORT_MONTHS} from './database.js'
import {entryText, nameList, shortNames} from './entry-text.js'
import {formatName, splitList} from './names.js'
import {compareText, letterFor, lower, purify, textLength, textPrefix} from './text.js'

/** What turns entries into the text of a `.bbl` file. */
export interface Style {
  /** The abbreviations that it defines. */
  strings: Map<string, string>
  write(entries: Entry[], preamble: string): string
}

interface Item {
  entry: Entry
  label: string
  /** Neighbours that share this are told apart by a letter. */
  likeness: string
  order: string
  letter: string
}

const STANDARD = /^((plain|unsrt|abbrv|alpha)(url)?|plainnat|unsrtnat|abbrvnat)$/
const GAP = '    '

const field = ({fields}: Entry, name: string): string => fields.get(name) ?? ''
const sortable = (text: string): string => lower(purify(text))

/** The field that a work is filed under, if it has one. */
export function creatorField(entry: Entry): string | undefined {
  const {type} = entry
  const names = type === 'proceedings' ? ['editor'] : /^(in)?book$/.test(type) ? ['author', 'editor'] : ['author']
  return names.map((name) => field(entry, name)).find(Boolean)
}

const organization = (entry: Entry): string =>
  /^(manual|proceedings)$/.test(entry.type) ? field(entry, 'organization').replace(/^The /, '') : ''

const namePattern = (initials: boolean): string => `{vv{ } }{ll{ }}{  ${initials ? 'f' : 'ff'}{ }}{  jj{ }}`

function creatorOrder(entry: Entry, pattern: string, nat = false): string {
  const names = splitList(creatorField(entry) ?? '').map((name, index, all) => {
    if (name === 'others') return nat ? 'zzzzz' : 'et al'
    // These file the works of three or more authors by year, after those of one or two.
    const crowd = nat && index === 1 && all.length > 2 ? `zz${field(entry, 'year')}   ` : ''
    return crowd + sortable(formatName(name, pattern))
  })
  return names.join('   ') || sortable(organization(entry) || field(entry, 'key'))
}

/** By names, year and title. */
export function plainOrder(entry: Entry, initials: boolean, pattern = namePattern(initials)): string {
  const title = field(entry, 'title').replace(/^(The )?(An )?(A )?/, '')
  return [creatorOrder(entry, pattern), sortable(field(entry, 'year')), sortable(title)].join(GAP)
}

function alphaStem(entry: Entry): string {
  const names = splitList(creatorField(entry) ?? '')
  const initials = (name: string): string => (name === 'others' ? '{\\etalchar{+}}' : formatName(name, '{v{}}{l{}}'))
  if (names.length === 0) return textPrefix(field(entry, 'key') || organization(entry) || entry.key, 3)
  const stem = (names.length > 4 ? [...names.slice(0, 3), 'others'] : names).map(initials).join('')
  return names.length === 1 && textLength(stem) < 2 ? textPrefix(formatName(names[0], '{ll}'), 3) : stem
}

export function addLetters(items: Array<Pick<Item, 'likeness' | 'letter'>>): void {
  for (let start = 0, end = 0; start < items.length; start = end) {
    while (items[end]?.likeness === items[start].likeness) end++
    for (let index = start; index < end && end > start + 1; index++) items[index].letter = letterFor(index - start)
  }
}

const sorted = (items: Item[], key: (item: Item) => string): Item[] => items.sort((a, b) => compareText(key(a), key(b)))

function alphaItems(entries: Entry[]): Item[] {
  const items = entries.map((entry) => {
    const [stem, year] = [alphaStem(entry), purify(field(entry, 'year'))]
    const likeness = sortable(stem + year.slice(-4))
    return {entry, label: stem + year.slice(-2), likeness, order: likeness + GAP + plainOrder(entry, false), letter: ''}
  })
  addLetters(sorted(items, ({order}) => order))
  return items.map((item) => ({...item, label: item.label + item.letter, letter: ''}))
}

function natItems(entries: Entry[], name: string): Item[] {
  const items = entries.map((entry) => {
    const fallback =
      field(entry, 'key') || (organization(entry) ? textPrefix(organization(entry), 3) : entry.key.slice(0, 3))
    const names = shortNames(creatorField(entry) ?? '') || fallback
    const label = `${names}(${names === field(entry, 'key') ? '' : field(entry, 'year')}`
    const order = [
      creatorOrder(entry, namePattern(name === 'abbrvnat'), true),
      sortable(field(entry, 'year')),
      entry.key,
    ].join(GAP)
    return {entry, label, likeness: label, order, letter: ''}
  })
  const sorts = name !== 'unsrtnat'
  const keys = new Map(items.map((item) => [item as Item, sortable(item.label) + GAP + (sorts ? item.order : '')]))
  addLetters(sorted([...items], (item) => keys.get(item) ?? ''))
  for (const item of items) item.label += `${item.letter})${nameList(creatorField(item.entry) ?? '', '{vv~}{ll}')}`
  return sorts ? sorted(items, ({order}) => order) : items
}

function itemsOf(entries: Entry[], name: string): Item[] {
  if (name === 'alpha') return alphaItems(entries)
  if (name.endsWith('nat')) return natItems(entries, name)
  const order = (entry: Entry): string => (name === 'unsrt' ? '' : plainOrder(entry, name === 'abbrv'))
  const items = entries.map((entry) => ({entry, label: '', likeness: '', order: order(entry), letter: ''}))
  return sorted(items, (item) => item.order)
}

const HELPERS = String.raw`\providecommand\etalchar[1]{\textsuperscript{#1}}\providecommand\natexlab[1]{#1}%
\providecommand\doi[1]{doi: \href{https://doi.org/#1}{\nolinkurl{#1}}}`

/** One that stands in for another gives `addresses`, since most styles of today do. */
export function standardStyle(full: string, addresses = false): Style | undefined {
  if (!STANDARD.test(full)) return undefined
  const name = full.replace(/url$/, '')
  const short = name.startsWith('abbrv')
  const wording = {
    names: `{${short ? 'f.' : 'ff'}~}{vv~}{ll}{, jj}`,
    nat: name.endsWith('nat'),
    addresses,
    links: name !== full,
  }
  return {
    strings: monthStrings((month, index) => (short ? SHORT_MONTHS[index] : month)),
    write(entries, preamble) {
      const items = itemsOf(entries, name).map(
        ({entry, label, letter}) =>
          `\\bibitem${label && `[{${label}}]`}{${entry.key}}\n${entryText(entry, wording, letter)}\n\n`,
      )
      return `${preamble}\n${HELPERS}\n\\begin{thebibliography}{}\n${items.join('')}\\end{thebibliography}\n`
    },
  }
}

/** Styles that write no authors or years in their labels. */
const NAMELESS = /^(vancouver|jhep|naturemag|splncs0?3?|spmpsci|spphys)$/i

/** The standard style that is most like one that cannot be had. */
export function nearestStyle(name: string, withNames: boolean): string {
  if (/alpha/i.test(name)) return 'alpha'
  const order = /unsrt|ieee(?!trans)|vancouver|-num|nature|rev|jhep|aipnum|phys/i.test(name)
    ? 'unsrt'
    : /plain/i.test(name)
      ? 'plain'
      : 'abbrv'
  return withNames && !NAMELESS.test(name) ? `${order}nat` : order
}
