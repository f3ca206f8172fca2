// What biblatex's citation commands print, in each family of styles.

import {sourceText} from '../../../latex/citations/generated.js'
import {type Cited, linked, type Note, separated, warnUndefined} from '../../../latex/citations/works.js'
import type {Document} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {join} from '../../../tex/lists.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {ranges, sortedByNumber} from '../number-lists.js'
import {entryText, styledTitle} from './entry-text.js'
import {field, fullDate} from './fields.js'
import {firstField, type Item} from './labels.js'
import type {Options} from './options.js'
import {findItem} from './sections.js'

export type Shows =
  'label' | 'text' | 'raised' | 'nameless' | 'author' | 'title' | 'fulltitle' | 'year' | 'date' | 'url' | 'full'

export interface Request {
  shows: Shows
  /** `auto` has them only around numeric and alphabetic labels. */
  brackets: boolean | 'auto'
  groups: Cited[]
  /** The notes around all the groups of a multi-cite command. */
  before?: Note
  after?: Note
  /** The keys that no citation before this one has. */
  fresh: ReadonlySet<string>
  /** Whether it cites just the work that the citation before it did. */
  repeats: boolean
  /** Whether it starts a footnote. */
  inNote: boolean
}

const noteBefore = (note?: Note): Tokens => (note ? code`${note.print()}\prenotedelim` : EMPTY)
const noteAfter = (note?: Note): Tokens => (note ? code`\postnotedelim${note.print()}` : EMPTY)
const labelTitle = ({entry}: Item): string => styledTitle(entry, firstField(entry, 'shorttitle title'))

export class Printer {
  private readonly labelled: boolean

  constructor(
    private readonly doc: Document,
    private readonly items: ReadonlyMap<string, Item>,
    private readonly options: Options,
    private readonly request: Request,
  ) {
    this.labelled = options.cite === 'numeric' || options.cite === 'alphabetic'
  }

  print(): Tokens {
    const {shows, brackets, groups, before, after} = this.request
    if (shows === 'raised')
      return code`\textsuperscript{${separated(
        groups.map(({keys}) => this.labels(keys, code`\supercitedelim`)),
        code`\supercitedelim`,
      )}}`
    const noted = (group: Cited): Tokens =>
      join([noteBefore(group.before), this.list(group.keys), noteAfter(group.after)])
    const text = join([
      noteBefore(before),
      shows === 'text' ? this.textual() : separated(groups.map(noted), code`\multicitedelim`),
      noteAfter(after),
    ])
    return brackets === true || (brackets === 'auto' && this.labelled) ? this.enclosed(text) : text
  }

  private item(key: string): Item | undefined {
    return findItem(this.doc, this.items, key)
  }

  private enclosed(text: Tokens): Tokens {
    return this.labelled && this.options.get('brackets') !== 'round' ? code`[${text}]` : code`(${text})`
  }

  /** What `write` says of a work, as a link to it. A key that is not known is printed in bold. */
  private link(key: string, write: (item: Item) => string): Tokens {
    const item = this.item(key)
    if (!item) warnUndefined(this.doc, key)
    return linked(this.doc, key, item ? sourceText(this.doc, write(item)) : code`\textbf{${key}}`, item?.id)
  }

  private readonly number = (key: string): number => this.item(key)?.number ?? Number.NaN

  private sorted(keys: string[]): string[] {
    return this.options.isOn('sortcites', this.options.compact) ? sortedByNumber(keys, this.number) : keys
  }

  private labels(keys: string[], separator: Tokens = code`\multicitedelim`): Tokens {
    const {compact, cite} = this.options
    const groups =
      compact && cite === 'numeric' ? ranges(this.sorted(keys), this.number) : this.sorted(keys).map((key) => [key])
    const print = (key: string): Tokens => this.link(key, ({label}) => label)
    const apart = (joint: Tokens): Tokens => (this.options.get('brackets') === 'each' ? code`]${joint}[` : joint)
    return separated(
      groups.map((ends) => separated(ends.map(print), apart(code`–`))),
      apart(separator),
    )
  }

  /** The keys, with neighbours by the same authors together where `joins`. */
  private runs(keys: string[], joins: boolean): string[][] {
    const runs: string[][] = []
    let previous: string | undefined
    for (const key of this.sorted(keys)) {
      const name = this.item(key)?.name
      if (joins && name && name === previous) runs[runs.length - 1].push(key)
      else runs.push([key])
      previous = name
    }
    return runs
  }

  /** What follows the name: years or titles. With `named`, the name is part of the first link. */
  private details(run: string[], named: boolean): Tokens {
    const byYear = this.options.cite === 'authoryear'
    const isApa = this.options.isOn('apacitations')
    const parts = run.map((key, index) => {
      const item = this.item(key)
      const sameYear = byYear && index > 0 && !isApa && item?.letter && item.year === this.item(run[index - 1])?.year
      const link = this.link(key, (own) => {
        const detail = byYear ? (sameYear ? '' : own.year) + own.letter : labelTitle(own)
        const names = isApa && this.request.brackets === true ? own.name.replace(/ and (?![^{]*\})/, ' \\& ') : own.name
        const name = names || (byYear ? labelTitle(own) : '')
        if (named && this.namesSuffice(own)) return name
        if (!named || index > 0 || !name) return detail
        return (
          field(own.entry, 'shorthand') ||
          `${name}\\${!byYear ? 'nametitledelim' : own.name ? 'nameyeardelim' : 'addspace'}{}${detail}`
        )
      })
      return index === 0 ? link : code`${sameYear ? code`,` : code`\compcitedelim`}${link}`
    })
    return join(parts)
  }

  /** The terse styles leave out the title of an author's only work. */
  private namesSuffice({name}: Item): boolean {
    if (!name || !/terse|-ti?comp/.test(this.options.citeStyle)) return false
    this.doc.spend(this.items.size)
    return [...this.items.values()].filter((other) => other.name === name).length === 1
  }

  private part(item: Item): string {
    const {entry} = item
    switch (this.request.shows) {
      case 'author':
        return item.name
      case 'title':
        return labelTitle(item)
      case 'fulltitle':
        return styledTitle(entry, field(entry, 'title'))
      case 'year':
        return field(entry, 'year')
      case 'date':
        return fullDate(entry, this.options.isGerman)
      case 'full':
        return entryText(item, this.options, false)
      default:
        if (this.request.fresh.has(entry.key)) return entryText(item, this.options, false)
        return [item.name, labelTitle(item)].filter(Boolean).join(', ')
    }
  }

  private list(keys: string[]): Tokens {
    const {shows} = this.request
    const {cite, compact} = this.options
    const listed = (parts: Tokens[]): Tokens => separated(parts, code`\multicitedelim`)
    if (shows === 'label' && this.request.repeats && this.options.saysIbidem) {
      const word = this.options.word('ibidem', 'ibid.')
      return this.link(keys[0], () => (this.request.inNote ? word[0].toUpperCase() + word.slice(1) : word))
    }
    if (shows === 'url') return listed(keys.map((key) => this.address(key)))
    if ((shows !== 'label' && shows !== 'nameless') || cite === 'verbose')
      return listed(keys.map((key) => this.link(key, (item) => this.part(item))))
    return this.labelled
      ? this.labels(keys)
      : listed(this.runs(keys, compact).map((run) => this.details(run, shows === 'label')))
  }

  private address(key: string): Tokens {
    const item = this.item(key)
    return item ? sourceText(this.doc, `\\url{${field(item.entry, 'url')}}`) : this.link(key, () => '')
  }

  private textual(): Tokens {
    const parts = this.request.groups.flatMap(({keys, before, after}) =>
      this.runs(keys, this.labelled || this.options.compact).map((run, index, all) => {
        const item = this.item(run[0])
        const inner = this.labelled ? this.labels(run) : this.details(run, false)
        const noted = join([
          noteBefore(index === 0 ? before : undefined),
          inner,
          noteAfter(index === all.length - 1 ? after : undefined),
        ])
        return item ? code`${sourceText(this.doc, item.name || labelTitle(item))} ${this.enclosed(noted)}` : noted
      }),
    )
    const last = parts.pop() ?? EMPTY
    const and = sourceText(this.doc, this.options.word('and', 'and'))
    return parts.length === 0
      ? last
      : code`${separated(parts, code`, `)}${parts.length > 1 ? this.options.serialComma : ''} ${and} ${last}`
  }
}
