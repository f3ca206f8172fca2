// What stands in for a publisher's `.bst` file that is not there.
import {amsplain, classicAcm, ieeetr, siam} from './classic-layouts.js'
import {type Entry, monthStrings, SHORT_MONTHS} from './database.js'
import {shortNames} from './entry-text.js'
import {joinNames, type Layout, layOutEntry, templateFor} from './layouts.js'
import {acm, apa, apalike, aps, elsevier, elsevierHarvard, ieee, springer} from './publisher-layouts.js'
import {addLetters, creatorField, plainOrder, type Style} from './standard-styles.js'
import {compareText} from './text.js'

interface Publisher {
  layout: Layout
  month?(name: string, index: number): string
  /** What its entries are sorted by, where they are. */
  order?(entry: Entry): string
  /** The label of an item, from the names of a citation, all the names, and the year. */
  label?(short: string, full: string, year: string): string
  /** Whether works of one author and year get letters. */
  letters?: true | 'unlessNumbered'
  /** What takes the place of the authors of the entry before. */
  dash?: string
}

const byName = (entry: Entry): string => plainOrder(entry, true)
const shortMonth = (_: string, index: number): string => SHORT_MONTHS[index]
const withNames = (short: string, full: string, year: string): string => `${short}(${year})${full}`

function publisherOf(name: string): Publisher | undefined {
  const [, ieeeKind] = /^IEEEtran(S?N?)$/.exec(name) ?? []
  if (ieeeKind !== undefined) {
    const [order, label] = [ieeeKind[0] === 'S' ? byName : undefined, ieeeKind.endsWith('N') ? withNames : undefined]
    return {
      layout: ieee(),
      month: (_, index) => SHORT_MONTHS[index].replace(/(Sep|Ju.)[tey]\.?/, '$1.'),
      order,
      label,
      dash: '——',
    }
  }
  if (/^apsrev(4-[12])?$/.test(name)) return {layout: aps(name.endsWith('2')), label: withNames}
  if (/^aipnum4-[12]$/.test(name)) return {layout: aps(false), label: withNames}
  if (name === 'ieeetr') return {layout: ieeetr(), month: shortMonth}
  if (name === 'acm') return {layout: classicAcm(), month: shortMonth, order: byName}
  if (name === 'siam') return {layout: siam(), month: shortMonth, order: byName, dash: '———'}
  if (name === 'amsplain') return {layout: amsplain(), order: (entry) => plainOrder(entry, false), dash: '———'}
  if (name === 'elsarticle-num') return {layout: elsevier(false)}
  if (name === 'elsarticle-num-names') return {layout: elsevier(true), label: withNames}
  if (name === 'ACM-Reference-Format') {
    const order = (entry: Entry): string => plainOrder(entry, false).replace(' et al ', '  et al ')
    return {layout: acm(), month: shortMonth, order, letters: 'unlessNumbered', label: withNames}
  }
  if (name === 'elsarticle-harv') {
    const order = (entry: Entry): string => plainOrder(entry, true, '{ll{ }}{  f{ }}')
    return {layout: elsevierHarvard(), order, letters: true, label: withNames}
  }
  if (name === 'splncs04') {
    const order = (entry: Entry): string => plainOrder(entry, true, '{ll{ }}{  f{ }}')
    return {layout: springer(), month: (month) => month.slice(0, 3), order}
  }
  if (name === 'apalike')
    return {layout: apalike(), order: byName, letters: true, label: (short, _, year) => `${short}, ${year}`}
  if (name !== 'apacite') return undefined
  const label = (short: string, full: string, year: string): string =>
    `\\citeauthoryear{${full}}{${short}}{${year || 'n.d.'}}`.replace(/ and /g, ' \\BBA{} ')
  return {layout: apa(6), order: byName, letters: true, label}
}

function labelOf(entry: Entry, {label}: Publisher, letter: string): string {
  const field = creatorField(entry) ?? entry.fields.get('key') ?? entry.key
  const full = joinNames(field, '{vv~}{ll}', {joints: [' and ', ', and ', ', et~al.'], cut: [5, 1]})
  return label ? `[{${label(shortNames(field), full, (entry.fields.get('year') ?? '') + letter)}}]` : ''
}

/** `report` is told of each type of entry that the style has no wording for. */
export function publisherStyle(name: string, report: (type: string) => void): Style | undefined {
  const publisher = publisherOf(name)
  if (!publisher) return undefined
  const {layout, month = (full) => full, order, letters, dash} = publisher
  return {
    strings: monthStrings(month),
    write(entries, preamble) {
      // The IEEE's own entry only holds settings.
      const items = entries
        .filter(({type}) => type !== 'ieeetranbstctl')
        .map((entry) => ({entry, order: order?.(entry) ?? '', likeness: labelOf(entry, publisher, ''), letter: ''}))
        .sort((a, b) => compareText(a.order, b.order))
      if (letters) addLetters(items)
      const lines = items.map(({entry, letter}, index) => {
        const [author, year] = [entry.fields.get('author'), entry.fields.get('year')]
        const repeats = dash && author && author === items[index - 1]?.entry.fields.get('author')
        if (!templateFor(entry, layout)) report(entry.type)
        const dated = year && letter && year + (letters === 'unlessNumbered' ? `\\natexlab{${letter}}` : letter)
        const text = layOutEntry(entry, layout, {...(dated && {year: dated}), ...(repeats && {authors: dash})})
        return `\\bibitem${labelOf(entry, publisher, letter)}{${entry.key}}\n${text}\n\n`
      })
      return `${preamble}\n\\providecommand\\BibitemShut[1]{.}\\providecommand\\BBA{\\&}\\providecommand\\natexlab[1]{#1}
\\begin{thebibliography}{}\n${lines.join('')}\\end{thebibliography}\n`
    },
  }
}
