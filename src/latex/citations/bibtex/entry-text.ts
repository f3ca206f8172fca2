// What the standard BibTeX styles and the `nat` ones say of each type of entry.
import type {Entry} from './database.js'
import {formatName, splitList} from './names.js'
import {addPeriod, changeCase, textLength} from './text.js'

export interface Wording {
  /** The pattern for a name. */
  names: string
  /** The `nat` styles add identifiers, and lay out a few types in their own way. */
  nat: boolean
  /** Whether to add DOIs and URLs even so. */
  addresses: boolean
  /** The styles of urlbst, such as plainurl, end an entry with its links. */
  links?: boolean
}

const BLOCK = Symbol('block')
const SENTENCE = Symbol('sentence')
/** A function is told whether it starts a sentence. */
type Part = string | false | typeof BLOCK | typeof SENTENCE | ((first: boolean) => string)

function punctuate(parts: Part[]): string {
  let text = ''
  let pause: Part = false
  for (const part of parts) {
    if (typeof part === 'symbol') pause = pause === BLOCK ? BLOCK : part
    else {
      const words = typeof part === 'function' ? part(!text || pause !== false) : part
      if (!words) continue
      if (text) text = pause ? addPeriod(text) + (pause === BLOCK ? '\n\\newblock ' : ' ') : `${text}, `
      text += words
      pause = false
    }
  }
  return addPeriod(text)
}

/** `A`, `A and B`, `A, B, and C`, or `A et~al.` */
export function nameList(field: string, pattern: string): string {
  const names = splitList(field).map((name) => formatName(name, pattern))
  const last = names.pop() ?? ''
  if (names.length === 0) return last
  return `${names.join(', ')}${names.length > 1 ? ',' : ''} ${last === 'others' ? 'et~al.' : `and ${last}`}`
}

/** One or two last names, or the first with `et~al.` */
export function shortNames(field: string): string {
  const names = splitList(field)
  return nameList(names.length > 2 ? `${names[0]} and others` : field, '{vv~}{ll}')
}

const tied = (word: string, value: string): string => value && `${word}${textLength(value) < 3 ? '~' : ' '}${value}`
const dashed = (pages: string): string => pages.replace(/-+/g, (run) => (run.length > 1 ? run : '--'))
const joined = (separator: string, ...parts: string[]): string => parts.filter(Boolean).join(separator)

class Phrases {
  constructor(
    private readonly entry: Entry,
    readonly wording: Wording,
    private readonly letter: string,
  ) {}

  readonly field = (name: string): string => this.entry.fields.get(name) ?? ''

  emphasized(name: string): string {
    const text = this.field(name)
    return text && (this.wording.nat ? `\\emph{${text}}` : `{\\em ${text}}`)
  }

  get authors(): string {
    return nameList(this.field('author'), this.wording.names)
  }

  get editors(): string {
    const role = splitList(this.field('editor')).length > 1 ? 'editors' : 'editor'
    return this.field('editor') && `${nameList(this.field('editor'), this.wording.names)}, ${role}`
  }

  /** What stands first where there is no name. */
  get key(): string {
    return this.wording.nat ? this.field('key') : ''
  }

  get title(): string {
    return changeCase(this.field('title'), 't')
  }

  get opening(): Part[] {
    return [this.authors || this.key, BLOCK, this.title, BLOCK]
  }

  get date(): string {
    return joined(' ', this.field('month'), this.field('year')) + (this.letter && `{\\natexlab{${this.letter}}}`)
  }

  get pages(): string {
    return tied(/[-,+]/.test(this.field('pages')) ? 'pages' : 'page', dashed(this.field('pages')))
  }

  get chapter(): string {
    return joined(', ', tied(changeCase(this.field('type'), 'l') || 'chapter', this.field('chapter')), this.pages)
  }

  get issue(): string {
    const volume = this.field('volume') + (this.field('number') && `(${this.field('number')})`)
    const place = (this.wording.nat && this.field('eid')) || dashed(this.field('pages'))
    return volume ? joined(':', volume, place) : this.pages
  }

  get volume(): string {
    return this.field('volume') && joined(' of ', tied('volume', this.field('volume')), this.emphasized('series'))
  }

  readonly series = (first: boolean): string =>
    this.field('volume')
      ? ''
      : joined(' in ', tied(first ? 'Number' : 'number', this.field('number')), this.field('series'))

  readonly edition = (first: boolean): string =>
    this.field('edition') && `${changeCase(this.field('edition'), first ? 't' : 'l')} edition`

  get collection(): Part[] {
    const book = this.field('booktitle') && `In ${joined(', ', this.editors, this.emphasized('booktitle'))}`
    return [book, this.volume, this.series]
  }

  /** The listed work that this is part of: by its editors, its key, or the field `title`. */
  whole(title: string): string {
    const editor = this.field('editor')
    const named = this.entry.type !== 'article' && editor && editor !== this.field('author')
    const name = this.field('key') || this.emphasized(title)
    if (this.wording.nat)
      return joined(
        ' ',
        named || (this.field('key') && this.entry.type !== 'article') ? '' : name,
        `\\citet{${this.field('crossref')}}`,
      )
    return `${named ? shortNames(editor) : name} \\cite{${this.field('crossref')}}`
  }

  identifiers(names: string): Part[] {
    const printed = (name: string, value: string): string =>
      value &&
      (name === 'doi' ? `\\doi{${value}}` : name === 'url' ? `URL \\url{${value}}` : `${name.toUpperCase()} ${value}`)
    const {nat, addresses} = this.wording
    const present = (nat ? names : addresses ? 'doi url' : '').split(' ').filter(this.field)
    return present.flatMap((name): Part[] => [BLOCK, printed(name, this.field(name))])
  }
}

function book(of: Phrases, chapter = ''): Part[] {
  const {field} = of
  const volume = field('volume') ? `${tied('Volume', field('volume'))} of` : 'In'
  const source: Part[] = field('crossref')
    ? [chapter, BLOCK, `${volume} ${of.whole('series')}`]
    : [of.volume, chapter, BLOCK, of.series, SENTENCE, field('publisher'), field('address')]
  return [of.authors || of.editors || of.key, BLOCK, of.emphasized('title'), ...source, of.edition, of.date]
}

/** A meeting's address goes with its date, and its organizers and publisher follow. */
function meeting({field, date}: Phrases, organization: string, byPlace = field('address') !== ''): Part[] {
  const makers = [organization, field('publisher')]
  return byPlace ? [field('address'), date, SENTENCE, ...makers] : [makers.some(Boolean) && SENTENCE, ...makers, date]
}

function thesis(of: Phrases, title: string, kind: string): Part[] {
  const type = changeCase(of.field('type'), 't') || kind
  return [of.authors || of.key, BLOCK, title, BLOCK, type, of.field('school'), of.field('address'), of.date]
}

function manual(of: Phrases): Part[] {
  const place = [of.field('organization'), of.field('address')]
  const leads = !of.authors && !of.wording.nat && place[0] !== ''
  const title: Part[] = [BLOCK, of.emphasized('title')]
  const head = leads ? [...place, ...title] : [of.authors || of.key, ...title, place.some(Boolean) && BLOCK, ...place]
  return [...(head as Part[]), of.edition, of.date]
}

function parts(type: string, of: Phrases): Part[] {
  const {field} = of
  const inWhole = (title: string, place: string): Part[] | undefined =>
    field('crossref') ? [...of.opening, `In ${of.whole(title)}`, place] : undefined
  switch (type) {
    case 'article':
      return inWhole('journal', of.pages) ?? [...of.opening, of.emphasized('journal'), of.issue, of.date]
    case 'book':
      return book(of)
    case 'inbook':
      return book(of, of.chapter)
    case 'incollection': {
      const imprint: Part[] = [SENTENCE, field('publisher'), field('address'), of.edition, of.date]
      return inWhole('booktitle', of.chapter) ?? [...of.opening, ...of.collection, of.chapter, ...imprint]
    }
    case 'inproceedings':
    case 'conference':
      return (
        inWhole('booktitle', of.pages) ?? [
          ...of.opening,
          ...of.collection,
          of.pages,
          ...meeting(of, field('organization')),
        ]
      )
    case 'proceedings': {
      const head = of.editors || (of.wording.nat ? of.key : field('organization'))
      const rest = of.wording.nat
        ? meeting(of, field('organization'), true)
        : meeting(of, of.editors && field('organization'))
      return [head, BLOCK, of.emphasized('title'), of.volume, of.series, ...rest]
    }
    case 'manual':
      return manual(of)
    case 'mastersthesis':
      return thesis(of, of.title, "Master's thesis")
    case 'phdthesis':
      return thesis(of, of.emphasized('title'), 'PhD thesis')
    case 'techreport': {
      const kind = field('type') || 'Technical Report'
      const number = tied(kind, field('number')) || changeCase(kind, 't')
      return [...of.opening, number, field('institution'), field('address'), of.date]
    }
    case 'unpublished':
      return [...of.opening, field('note'), of.date]
    default: {
      const place = [field('howpublished'), type === 'booklet' && field('address')]
      return [of.authors || of.key, of.title !== '' && BLOCK, of.title, place.some(Boolean) && BLOCK, ...place, of.date]
    }
  }
}

function identifiersOf(type: string): string {
  if (type === 'article') return 'issn doi url'
  if (/^((in)?(book|proceedings)|booklet|incollection|conference)$/.test(type)) return 'isbn doi url'
  return /thesis|manual|techreport|unpublished/.test(type) ? 'url' : 'issn url'
}

/** LaTeX source. `letter` tells apart the works of one author and year. */
export function entryText(entry: Entry, wording: Wording, letter = ''): string {
  const of = new Phrases(entry, wording, letter)
  const note = entry.type !== 'unpublished' && of.field('note')
  const link = (name: string, label: string, site: string): string =>
    of.field(name) && `\\href{https://${site}/${of.field(name)}}{\\nolinkurl{${label}:${of.field(name)}}}`
  const links = wording.links
    ? [
        of.field('url') && `URL: \\url{${of.field('url')}}`,
        link('eprint', 'arXiv', 'arxiv.org/abs'),
        link('doi', 'doi', 'doi.org'),
      ]
    : []
  return punctuate([
    ...parts(entry.type, of),
    ...of.identifiers(identifiersOf(entry.type)),
    BLOCK,
    note,
    BLOCK,
    ...links,
  ])
}
