// The wording of a publisher's style, as a template for each type of entry. In a template, `$name` is a field, and
// `<a|b>` is the first of its parts whose own fields are all there, or else nothing. `$?name;` only tests a field.
// A line end and its indentation are nothing.
import {ordinalEnding} from '../../runtime/counters.js'
import type {Entry} from './database.js'
import {formatName, splitList} from './names.js'
import {changeCase, lastCharacter} from './text.js'

export interface Layout {
  /** BibTeX's pattern for an author. */
  name: string
  /** The pattern for the editor of a book that holds the work, if it is another. */
  editor?: string
  /** What stands between two names, before the last of more, and in place of `others`. */
  joints: [pair: string, last: string, others: string]
  /** With more than `max` names, only the first `min` are printed. */
  cut?: [max: number, min: number]
  /** By BibTeX's types of entries, with spaces between those that share one. `misc` serves all others. */
  types: Record<string, string>
  /** What ends every entry. */
  end: string
}

/** biblatex's names for fields, and those that stand in for one another. */
const ALIASES = new Map([
  ['journal', 'journaltitle'],
  ['address', 'location'],
  ['school', 'institution'],
])

const TYPES = new Map([
  ['conference', 'inproceedings'],
  ['inbook', 'incollection'],
  ['collection', 'book'],
  ['proceedings', 'book'],
  ['report', 'techreport'],
  ['thesis', 'phdthesis'],
  ['mastersthesis', 'phdthesis'],
  ['online', 'misc'],
  ['electronic', 'misc'],
  ['unpublished', 'misc'],
])

export function joinNames(field: string, pattern: string, {joints, cut}: Pick<Layout, 'joints' | 'cut'>): string {
  const all = splitList(field)
  const shown = cut && all.length > cut[0] ? [...all.slice(0, cut[1]), 'others'] : all
  const names = shown.map((name) => formatName(name, pattern))
  const last = names.pop() ?? ''
  if (names.length === 0) return last
  // The APA's comma before `&` is only for names that have a comma of their own.
  const pair = pattern.includes(', f') ? joints[0] : joints[0].replace(/^, (?=\S)/, ' ')
  const others = names.length > 1 ? joints[2] : joints[2].replace(/^,/, '')
  return names.join(', ') + (last === 'others' ? others : (names.length > 1 ? joints[1] : pair) + last)
}

/** The fields that templates have beside an entry's own. */
function derived(name: string, field: (name: string) => string, layout: Layout): string | undefined {
  const pages = field('pages').replace(/ ?[-–]+ ?/g, '--')
  switch (name) {
    case 'authors':
      return joinNames(field('author'), layout.name, layout)
    case 'editors':
      return joinNames(field('editor'), (field('author') && layout.editor) || layout.name, layout)
    case 'several':
      return splitList(field('editor'))[1] ?? ''
    case 'sentence':
    case 'booksentence':
      return changeCase(field(name.replace('sentence', 'title')), 't')
    case 'bareyear':
      return field('year')
    case 'town':
      return field('address') === field('location') ? '' : field('address')
    case 'range':
      return pages
    case 'page':
      return pages.split('--')[0]
    case 'pp':
      return pages && `${/[-,+]/.test(pages) ? 'pp' : 'p'}.~${pages}`
    case 'nth':
      return /^\d+$/.test(field('edition'))
        ? field('edition') + ordinalEnding(Number(field('edition')))
        : field('edition')
    case 'remark':
      return field('note').replace(/^[A-Z]/, (letter) => letter.toLowerCase())
    default:
      return undefined
  }
}

function fill(template: string, value: (name: string) => string): string {
  const lexemes = template.replace(/\n */g, '').match(/\$\?[a-z]+;|\$[a-z]+|[<|>]|[^$<|>]+/g) ?? []
  const group = (): string[] => {
    const choices: Array<string[] | undefined> = [[]]
    for (let lexeme = lexemes.shift(); lexeme && lexeme !== '>'; lexeme = lexemes.shift()) {
      const inner = lexeme === '<' ? group() : lexeme[0] === '$' ? [value(lexeme.replace(/\W/g, ''))] : undefined
      if (lexeme === '|') choices.push([])
      else if (lexeme[0] === '$' && !inner?.[0]) choices[choices.length - 1] = undefined
      else if (!lexeme.startsWith('$?')) choices.at(-1)?.push(...(inner ?? [lexeme]))
    }
    return choices.find(Boolean) ?? []
  }
  // A period gives way to any that the text has, as does a comma before a closing quotation mark.
  const join = (text: string, part: string): string =>
    text + (/^(\.|,”)/.test(part) && /^[.?!]?$/.test(lastCharacter(text.replace(/”$/, ''))) ? part.slice(1) : part)
  return group().reduce(join, '').trim()
}

/** The template for an entry's type, if the layout has one. */
export function templateFor({type}: Entry, {types}: Layout): string | undefined {
  const name = TYPES.get(type) ?? type
  return Object.entries(types).find(([names]) => names.split(' ').includes(name))?.[1]
}

/** LaTeX source. `given` takes the place of fields. */
export function layOutEntry(entry: Entry, layout: Layout, given: Record<string, string> = {}): string {
  const field = (name: string): string => entry.fields.get(name) ?? entry.fields.get(ALIASES.get(name) ?? '') ?? ''
  const template = (templateFor(entry, layout) ?? layout.types.misc) + layout.end
  const master = entry.type === 'mastersthesis' || field('type') === 'mathesis' ? 'yes' : ''
  const known: Record<string, string> = {master, ...given}
  // An entry that is only a note has nothing before its first comma.
  return fill(template, (name) => known[name] ?? derived(name, field, layout) ?? field(name)).replace(/^, /, '')
}
