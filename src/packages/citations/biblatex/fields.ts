// biblatex's data model: the older names of types and fields, inheritance, and dates.

import type {Entry} from '../../../latex/citations/bibtex/database.js'
import {MONTHS, SHORT_MONTHS} from '../../../latex/citations/bibtex/database.js'
import {splitList} from '../../../latex/citations/bibtex/names.js'
import type {Inherit} from '../../../latex/citations/bibtex/selection.js'
import {units} from '../../../latex/citations/bibtex/text.js'

const FIELD_ALIASES = Object.entries({
  address: 'location',
  journal: 'journaltitle',
  school: 'institution',
  archiveprefix: 'eprinttype',
  primaryclass: 'eprintclass',
  key: 'sortkey',
})

/** A type, and the `type` field that the old name implies. */
const TYPE_ALIASES = new Map(
  Object.entries({
    conference: 'inproceedings',
    electronic: 'online',
    www: 'online',
    mastersthesis: 'thesis mathesis',
    phdthesis: 'thesis phdthesis',
    techreport: 'report techreport',
    mvbook: 'book',
    reference: 'collection',
    mvcollection: 'collection',
    mvproceedings: 'proceedings',
    inreference: 'incollection',
    bookinbook: 'inbook',
  }),
)

export const field = ({fields}: Entry, name: string): string => fields.get(name) ?? ''

export const inherit: Inherit = (child, parent) => {
  for (const [name, value] of parent.fields) {
    const own = /^(sub)?title(addon)?$/.test(name) ? `book${name}` : name
    if (!child.fields.has(own) && !/^(short|sort|label|ids)/.test(name)) child.fields.set(own, value)
  }
}

/** biber's `family=Berg, given=Jo, prefix=van`, in BibTeX's order. Any other name is left as it is. */
function plainName(name: string): string {
  if (!/^"?[a-z-]+ ?=/.test(name)) return name
  const parts = units(name)
    .map((unit) => (unit === ',' ? '\n' : unit))
    .join('')
    .replaceAll('"', '')
  const part = (key: string): string => new RegExp(`^ *${key} ?=(.*)`, 'm').exec(parts)?.[1].trim() ?? ''
  const family = `${part('prefix')} {${part('family')}}`
  const whole = part('useprefix') === 'true' ? `{${family.trim()}}` : family.trim()
  return [whole, part('suffix'), part('given')].filter(Boolean).join(', ')
}

export function normalize({key, type, fields, members}: Entry): Entry {
  const [newType, kind] = (TYPE_ALIASES.get(type) ?? type).split(' ')
  const supply = (name: string, value: string | undefined): void => {
    if (value && !fields.has(name)) fields.set(name, value)
  }
  for (const [name, value] of fields)
    if (/(author|editor|translator)$/.test(name)) fields.set(name, splitList(value).map(plainName).join(' and '))
  supply('type', kind)
  for (const [old, name] of FIELD_ALIASES) supply(name, fields.get(old))
  const [, year, month, day, end] =
    /^(\d{4})(?:-(\d\d))?(?:-(\d\d))?[^/]*(?:\/(\d{4}))?/.exec(fields.get('date') ?? '') ?? []
  if (year) fields.set('year', end && end !== year ? `${year}--${end}` : year)
  if (!end) {
    supply('month', month)
    supply('day', day)
  }
  return {key, type: newType, fields, members}
}

const GERMAN_MONTHS = 'Jan. Feb. März Apr. Mai Juni Juli Aug. Sep. Okt. Nov. Dez.'

/** `Sept. 3, 1990`, or as much of it as is known. */
export function fullDate(entry: Entry, german = false): string {
  const given = field(entry, 'month')
  const index =
    Number(given) || MONTHS.findIndex((name) => name.slice(0, 3).toLowerCase() === given.slice(0, 3).toLowerCase()) + 1
  const day = Number(field(entry, 'day'))
  const month = (german ? GERMAN_MONTHS.split(' ') : SHORT_MONTHS)[index - 1] ?? given
  const parts = german ? [day && `${day}.`, month] : [month, day && `${day},`]
  return [...parts, field(entry, 'year')].filter(Boolean).join('~')
}

/** The letters of a text, for sorting and for labels. */
export function bareText(source: string): string {
  return source.replace(
    /\\(La)?TeX|\\(ss|aa|ae|oe|[oijl])(?![a-z])|\\[a-z]+\s*|\\.|[{}$]/gi,
    (whole, _, letter?: string) => (whole.endsWith('TeX') ? whole.slice(1) : (letter ?? '')),
  )
}
