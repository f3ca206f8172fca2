// What biblatex's standard styles say of each type of entry.

import type {Entry} from '../../../latex/citations/bibtex/database.js'
import {layOutEntry} from '../../../latex/citations/bibtex/layouts.js'
import {splitList} from '../../../latex/citations/bibtex/names.js'
import {apa, ieee} from '../../../latex/citations/bibtex/publisher-layouts.js'
import {addPeriod} from '../../../latex/citations/bibtex/text.js'
import {ordinalEnding} from '../../../latex/runtime/counters.js'
import {field, fullDate} from './fields.js'
import {firstField, type Item} from './labels.js'
import {fullName, peopleOf, printPeople, series, shownCount, words} from './names.js'
import type {Options} from './options.js'

const QUOTED = /^(article|inbook|incollection|inproceedings|patent|thesis|unpublished)$/

const KINDS = new Map(
  Object.entries({
    mathesis: 'MA thesis',
    phdthesis: 'PhD thesis',
    candthesis: 'Cand. thesis',
    techreport: 'Tech. rep.',
    resreport: 'Research rep.',
    patent: 'Pat.',
    patentus: 'U.S. pat.',
    patenteu: 'European pat.',
    software: 'Comp. software',
  }),
)

/** The units of each type, in order. Those that no method below makes are fields, printed as they are. */
const LAYOUTS = new Map(
  Object.entries({
    article: 'translators version journal editors note',
    book: 'editors translators edition volume volumes series note imprint extent',
    collection: 'editors translators edition volume volumes series note imprint extent',
    proceedings: 'event editors volume volumes series note organization imprint extent',
    inbook: 'book editors translators edition volume volumes series note imprint',
    incollection: 'book editors translators edition volume volumes series note imprint',
    inproceedings: 'book event editors volume volumes series note organization imprint',
    manual: 'editors edition series kind version note organization imprint extent',
    online: 'editors version note organization date',
    report: 'report version note imprint extent',
    thesis: 'note kind imprint extent',
    unpublished: 'howpublished kind event note imprint',
    booklet: 'editors howpublished kind note imprint extent',
    patent: 'report holder note date',
    misc: 'editors howpublished kind version note imprint',
  }),
)

const joined = (separator: string, ...parts: string[]): string => parts.filter(Boolean).join(separator)

/** With periods between. */
function sentences(...parts: string[]): string {
  return parts.filter(Boolean).reduce((text, part) => (text ? `${addPeriod(text)} ${part}` : part), '')
}

export function styledTitle(entry: Entry, title: string): string {
  return title && (QUOTED.test(entry.type) ? `\\mkbibquote{${title}}` : `\\emph{${title}}`)
}

/** `p. 3` or `pp. 3–5` for pages, and any other text as it is. */
export function pageText(text: string, options: Options): string {
  const pages = text.split(/[-–,;]+|\\psqq?|\\bibrangedash/).map((page) => page.trim())
  if (!options.isOn('pagewords', true)) return text
  if (!pages[0] || !pages.every((page) => /^(\d*|[ivxlcdm]+|[IVXLCDM]+)$/.test(page))) return text
  const word = pages.length > 1 ? options.word('pages', 'pp.') : options.word('page', 'p.')
  return `${word}~${pages.join('').length === text.length ? text : text.replace(/ ?-+ ?/g, '--')}`
}

class Units {
  constructor(
    private readonly item: Item,
    private readonly options: Options,
    /** In a citation, names keep their order. */
    private readonly inList: boolean,
  ) {}

  private readonly field = (name: string): string => {
    const text = field(this.item.entry, name)
    return /\\(url|href)/.test(text) ? text : text.replace(/(?<!\\)%/g, '\\%')
  }

  private get yearLeads(): boolean {
    return this.options.bib === 'authoryear'
  }

  private labelled(key: string, english: string, value: string): string {
    const word = this.options.word(key, english)
    return value && words(word.charAt(0).toUpperCase() + word.slice(1), value)
  }

  private people(name: string, inverts = false): string {
    const people = peopleOf(this.field(name))
    const count = Math.max(
      shownCount(people, this.options, this.inList ? 'bib' : 'cite'),
      name === this.creator ? this.item.shown : 0,
    )
    const sorted = inverts ? (this.options.get('names-sortname') ?? 'family-given/given-family') : undefined
    const order = this.options.get(`names-${name}`) ?? sorted ?? this.options.get('names-default') ?? ''
    return printPeople(people, count, this.options, (person, index) =>
      fullName(person, this.options, order === 'family-given' || (order.startsWith('family') && index === 0)),
    )
  }

  private list(name: string): string {
    return series(splitList(this.field(name)), false, this.options)
  }

  private titled(prefix: string): string {
    return sentences(this.field(`${prefix}title`), this.field(`${prefix}subtitle`))
  }

  private get creator(): string {
    return this.field('author') || this.item.entry.type.startsWith('in') ? 'author' : 'editor'
  }

  private get editorTranslates(): boolean {
    return this.creator !== 'editor' && this.field('editor') !== '' && this.field('editor') === this.field('translator')
  }

  private get date(): string {
    return this.yearLeads ? '' : this.fullDate
  }

  private get fullDate(): string {
    return this.options.get('date') === 'year' ? this.field('year') : fullDate(this.item.entry, this.options.isGerman)
  }

  /** The names, the title, and in an author-year list the year. */
  opening(repeated: boolean): string[] {
    const {entry, year, letter} = this.item
    const inverts = this.inList && !/numeric|alphabetic/.test(this.options.bib)
    const names = this.people(this.creator, inverts).replace(/^\{?[a-z](?=[a-z]* )/, (start) => start.toUpperCase())
    const several = splitList(this.field('editor')).length > 1
    const role =
      names && this.creator === 'editor'
        ? this.options.word(several ? 'editors' : 'editor', several ? 'eds.' : 'ed.')
        : ''
    const lead = joined(repeated ? ' ' : ', ', repeated ? '\\bibnamedash{}' : names, role)
    const own = styledTitle(entry, this.titled(''))
    const title = entry.type.startsWith('in') ? own : this.inMainWork(own)
    const date = this.field('year') ? this.fullDate.replace(/\d{4}$/, `$&${letter}`) : year + letter
    const [first, second] = lead ? [lead, title] : [title, '']
    const dated = this.yearLeads ? words(first, `(${date})`) : first
    return [
      ...(repeated && !this.yearLeads && !role ? [words(dated, second)] : [dated, second]),
      this.field('titleaddon'),
    ]
  }

  /** `Main. Vol. 2: Title`, for a volume of a work that has a title of its own. */
  private inMainWork(title: string): string {
    const main = this.titled('main')
    return main ? sentences(`\\emph{${main}}`, joined(': ', this.volume, title)) : title
  }

  private get volume(): string {
    return this.labelled('volume', 'vol.', joined('.', this.field('volume'), this.field('part')))
  }

  private within(text: string): string {
    return text && `${this.labelled('in', 'in', ':').replace(' :', ':')} ${text}`
  }

  private journal(): string {
    const title = this.titled('journal')
    const issue = joined('.', this.field('volume'), this.field('number'))
    const when = words(this.field('issue'), this.date)
    return this.within(words(title && `\\emph{${title}}`, issue, when && `(${when})`))
  }

  private get pages(): string {
    return joined(', ', this.field('eid'), pageText(this.field('pages').replace(/ ?-+ ?/g, '--'), this.options))
  }

  private imprint(): string {
    const {entry} = this.item
    const maker = /thesis|report/.test(entry.type)
      ? 'institution'
      : LAYOUTS.get(entry.type)?.includes('edition') || /proceedings/.test(entry.type)
        ? 'publisher'
        : 'organization'
    const place = joined(', ', joined(': ', this.list('location'), this.list(maker)), this.date)
    return joined(', ', sentences(place, this.labelled('chapter', 'chap.', this.field('chapter'))), this.pages)
  }

  private get kind(): string {
    const type = this.field('type')
    return KINDS.has(type) ? this.options.word(type, KINDS.get(type) ?? '') : type
  }

  unit(name: string): string {
    const value = this.field(name)
    switch (name) {
      case 'journal':
        return this.journal()
      case 'book':
        return this.within(
          sentences(
            this.people('bookauthor'),
            this.inMainWork(this.titled('book') && `\\emph{${this.titled('book')}}`),
            this.field('booktitleaddon'),
          ),
        )
      case 'editors':
        if (this.editorTranslates) return this.labelled('byeditortr', 'ed. and trans. by', this.people('editor'))
        return this.creator === 'editor' ? '' : this.labelled('byeditor', 'ed. by', this.people('editor'))
      case 'translators':
        if (this.editorTranslates) return ''
        return this.labelled('bytranslator', 'trans. by', this.people('translator'))
      case 'edition':
        return /^\d+$/.test(value)
          ? `${this.options.isGerman ? `${value}.` : value + ordinalEnding(Number(value))} ${this.options.word('edition', 'ed.')}`
          : value
      case 'volume':
        return this.field('maintitle') ? '' : this.volume
      case 'volumes':
        return value && `${value} ${this.options.word('volumes', 'vols.')}`
      case 'version':
        return this.labelled('version', 'version', value)
      case 'series':
        return words(value, this.field('number'))
      case 'report':
        return words(this.kind, this.field('number'))
      case 'event':
        return words(this.field('eventtitle'), this.field('venue') && `(${this.field('venue')})`)
      case 'extent':
        return this.field('pagetotal') && `${this.field('pagetotal')}~${this.options.word('pages', 'pp.')}`
      case 'imprint':
        return this.imprint()
      case 'organization':
        return this.list(name)
      case 'kind':
      case 'date':
        return this[name]
      default:
        return value
    }
  }

  body(): string {
    const layout = (LAYOUTS.get(this.item.entry.type) ?? LAYOUTS.get('misc') ?? '').split(' ')
    const text = sentences(...layout.map((name) => this.unit(name)))
    return this.item.entry.type === 'article' ? joined(', ', text, this.pages) : text
  }

  private visit(year: string, month = '', day = ''): string {
    const {isGerman} = this.options
    const form = this.options.get('urldate') ?? 'short'
    if (/iso|ymd|edtf/.test(form)) return joined('-', year, month, day)
    if (form === 'short') return isGerman ? joined('.\\,', day, month, year) : joined('/', month, day, year)
    const fields = new Map(Object.entries(form === 'year' ? {year} : {year, month, day}))
    return fullDate({key: '', type: '', fields}, isGerman)
  }

  identifiers(): string[] {
    const {entry} = this.item
    const raw = (name: string, option = name): string =>
      this.options.isOn(option, true) || (name === 'url' && entry.type === 'online') ? field(entry, name) : ''
    const tagged = (name: string, text: string): string => text && `\\textsc{${name}}: ${text}`
    const link = (base: string, id: string): string => id && `\\href{${base}${id}}{\\nolinkurl{${id}}}`
    const archive = firstField(entry, 'eprinttype') || 'eprint'
    const topic = this.field('eprintclass') && ` \\texttt{[${this.field('eprintclass')}]}`
    const eprint = /^arxiv$/i.test(archive)
      ? `arXiv: ${link('https://arxiv.org/abs/', raw('eprint'))}${topic}`
      : `${archive}: \\nolinkurl{${raw('eprint')}}`
    const [year, month, day] = this.field('urldate').split('-')
    const seen = year && `(${this.options.word('urlseen', 'visited on')} ${this.visit(year, month, day)})`
    const numbers = entry.type === 'article' ? 'issn' : /^(misc|online|report)$/.test(entry.type) ? 'isrn' : 'isbn'
    return [
      tagged(numbers, raw(numbers, 'isbn')),
      tagged('doi', link('https://doi.org/', raw('doi'))),
      raw('eprint') && eprint,
      tagged('url', raw('url') && words(`\\url{${raw('url')}}`, seen)),
      this.field('addendum'),
    ]
  }
}

function publishersText({entry, year, letter}: Item, options: Options, name: string): string {
  const hidden = ['doi', 'url', 'eprint'].filter((key) => !options.isOn(key, true)).map((key) => [key, ''])
  const month = fullDate(entry).split('~').slice(0, -1)[0] ?? ''
  const given = {...Object.fromEntries(hidden), month, year: name === 'apa' ? year + letter : field(entry, 'year')}
  return layOutEntry(entry, name === 'apa' ? apa(7) : ieee(true), given)
}

/** LaTeX source, without the last period. A `repeated` author is a dash. */
export function entryText(item: Item, options: Options, inList: boolean, repeated = false): string {
  const {members} = item.entry
  if (members) return members.map((entry) => entryText({...item, entry}, options, inList)).join('; ')
  const layout = options.get('layout')
  if (layout) return publishersText(item, options, layout)
  const units = new Units(item, options, inList)
  return sentences(...units.opening(repeated), units.body(), ...units.identifiers())
}
