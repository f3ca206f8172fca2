// biblatex's options, with the defaults of the chosen style.

import type {Document} from '../../../latex/runtime/document.js'
import {isBuiltin} from '../../../latex/structure/printing.js'
import {toSource} from '../../../tex/print.js'
import type {Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'

export type Family = 'numeric' | 'alphabetic' | 'authoryear' | 'authortitle' | 'verbose'

const given = state(() => new Map<string, string>())
/** The words that `\DefineBibliographyStrings` changed. */
export const ownWords = state(() => new Map<string, string>())

/** An option that sets others. */
const SHORTHANDS = new Map([
  ['style', ['citestyle', 'bibstyle']],
  ['maxnames', ['maxcitenames', 'maxbibnames']],
  ['minnames', ['mincitenames', 'minbibnames']],
  ['firstinits', ['giveninits']],
])

export function setOptions(doc: Document, options: Map<string, Tokens | undefined>): void {
  for (const [key, value] of options) {
    for (const name of SHORTHANDS.get(key) ?? [key]) doc.state(given).set(name, value ? toSource(value) : 'true')
  }
}

const familyOf = (style: string): Family => style.split('-')[0] as Family

/** The words of citations and entries in German, as `key=word`, with `_` for a space. */
const GERMAN = `and=und andothers=u.\\,a. page=S. pages=S. editor=Hrsg. editors=Hrsg. byeditor=hrsg._von volume=Bd. volumes=Bde.
  edition=Aufl. chapter=Kap. urlseen=besucht_am nodate=o.\\,D. bytranslator=übers._von byeditortr=hrsg._und_übers._von ibidem=ebd. phdthesis=Diss.
  mathesis=Magisterarb. techreport=Techn._Ber.`

const SORTING = {numeric: 'nty', alphabetic: 'anyt', authoryear: 'nyt', authortitle: 'nty', verbose: 'nty'}
const AUTOCITE = {
  numeric: 'inline',
  alphabetic: 'inline',
  authoryear: 'inline',
  authortitle: 'footnote',
  verbose: 'footnote',
}

export class Options {
  /** The standard style that citations follow. */
  readonly citeStyle: string
  readonly cite: Family
  readonly bib: Family
  /** Whether a citation joins what its works share. */
  readonly compact: boolean

  constructor(private readonly doc: Document) {
    this.citeStyle = this.get('citebase') ?? 'numeric'
    this.cite = familyOf(this.citeStyle)
    this.bib = familyOf(this.get('bibbase') ?? 'numeric')
    this.compact = /comp$/.test(this.citeStyle)
  }

  get(name: string): string | undefined {
    return this.doc.state(given).get(name)
  }

  isOn(name: string, fallback = false): boolean {
    return (this.get(name) ?? `${fallback}`) !== 'false'
  }

  count(name: string, fallback: number): number {
    return Math.max(Number(this.get(name)) || fallback, 1)
  }

  get sorting(): string {
    return this.get('sorting') ?? SORTING[this.cite]
  }

  get autocite(): string {
    return this.get('autocite') ?? AUTOCITE[this.cite]
  }

  /** One of biblatex's localization keys, whose English is `english`. */
  word(key: string, english: string): string {
    const german = this.isGerman ? new RegExp(`\\b${key}=(\\S+)`).exec(GERMAN)?.[1].replaceAll('_', ' ') : undefined
    return this.doc.state(ownWords).get(key) ?? (key === 'and' ? this.get(key) : undefined) ?? german ?? english
  }

  get saysIbidem(): boolean {
    return /ibid|icomp|inote|trad/.test(this.citeStyle) && this.isOn('ibidtracker', true)
  }

  get isGerman(): boolean {
    return this.doc.root.meta.lang?.startsWith('de') ?? false
  }

  /** The comma before the last of three names. */
  get serialComma(): string {
    const {doc} = this
    const isEnglish = /^(en(-US)?)?$/.test(doc.root.meta.lang ?? '')
    return this.isOn('serial', isEnglish) && doc.contents('finalandcomma').length > 0 ? ',' : ''
  }

  /** What stands before the last name, where the author has changed it. */
  get ownConjunction(): string | undefined {
    return isBuiltin(this.doc, 'finalnamedelim') ? undefined : '\\finalnamedelim{}'
  }
}

/** The options that work, and those that only serve the programs or shape paper. */
export const KNOWN_OPTIONS = `style citestyle bibstyle backend natbib sorting sortcites sortlocale sortcase sortupper max*names
  min*names giveninits firstinits uniquename uniquelist useprefix autocite dashed doi url isbn eprint refsection defernumbers
  date urldate hyperref backref backrefstyle bibencoding texencoding safeinputenc bibwarn block language autolang babel
  clearlang *tracker citereset labeldateparts labelalpha labelnumber casechanger mincrossrefs datamodel indexing arxiv`
