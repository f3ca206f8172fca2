// What makeindex does: it takes entries apart, merges them and sorts them.
import type {IndexEntry} from '../../latex/structure/index-entries.js'

export interface Mention {
  entry: IndexEntry
  /** `(` or `)` for the ends of a range. */
  range?: string
  /** The command that prints its place, without the backslash: `textbf`, `see{other}`. */
  format: string
}

export interface Term {
  key: string
  /** TeX source. */
  text: string
  mentions: Mention[]
  subterms: Map<string, Term>
}

export const newTerm = (key = '', text = ''): Term => ({key, text, mentions: [], subterms: new Map()})

/** makeindex has three levels. */
const MAX_LEVELS = 3

function isBalanced(source: string): boolean {
  let depth = 0
  for (const [sign] of source.matchAll(/\\verb\*?([^a-z]).*?\1|\\[\s\S]|[{}]/gi)) {
    depth += sign === '{' ? 1 : sign === '}' ? -1 : 0
    if (depth < 0) return false
  }
  return depth === 0
}

/** Why makeindex would leave an entry out. `levels` holds each level's sort key and text. */
function faultOf(levels: string[][]): string | undefined {
  if (levels.length > MAX_LEVELS) return 'it has more than three levels'
  if (levels.some((parts) => parts.length > 2)) return 'one of its levels has a second @'
  const lastFilled = levels.findLastIndex((parts) => parts.join(''))
  if (levels.some(([key], index) => !key && index <= Math.max(lastFilled, 0))) return 'one of its levels is empty'
  return levels.every((parts) => isBalanced(parts[parts.length - 1])) ? undefined : 'its braces do not match'
}

/**
 * Files an entry such as `group!Abel@\textsc{Abel}|textbf` under its terms, or returns why it cannot be.
 * A `"` makes the next sign plain.
 */
export function fileEntry(root: Term, entry: IndexEntry): string | undefined {
  const levels = [['']]
  let format: string | undefined
  for (const [sign, quoted] of entry.source.matchAll(/\\["\\]|"([\s\S])|[\s\S]/g)) {
    const parts = levels[levels.length - 1]
    if (format !== undefined) format += quoted ?? sign
    else if (sign === '|') format = ''
    else if (sign === '!') levels.push([''])
    else if (sign === '@') parts.push('')
    else parts[parts.length - 1] += quoted ?? sign
  }
  const fault = faultOf(levels)
  if (fault) return fault
  let term = root
  for (const parts of levels) {
    const [key, text = key] = parts.map((part) => part.replace(/\s+/g, ' ').replace(/^ |(?<!\\) $/g, ''))
    if (!text) continue
    // An entry that a macro wrote has a space after each command, and a typed one has none.
    const identity = `${key}\n${text}`.replace(/(\\[a-z]+) (?![a-z])/gi, '$1')
    const inner = term.subterms.get(identity) ?? newTerm(key, text)
    term.subterms.set(identity, inner)
    term = inner
  }
  const [, range, command] = /^([()])?([\s\S]*)/.exec(format?.trim() ?? '') ?? []
  term.mentions.push({entry, range, format: command})
  return undefined
}

const SYMBOLS = 0
const NUMBERS = 1
const WORDS = 2

const kindOf = (key: string): number => (/^\p{L}/u.test(key) ? WORDS : /^\d+$/.test(key) ? NUMBERS : SYMBOLS)

function collatorFor(lang: string | undefined, options: Intl.CollatorOptions): Intl.Collator {
  try {
    return new Intl.Collator([lang ?? 'en', 'en'], options)
  } catch {
    return new Intl.Collator('en', options)
  }
}

/** Sorts terms as makeindex does, but for letters outside ASCII, which stand where the language has them. */
export class Sorter {
  private readonly words: Intl.Collator
  private readonly initials: Intl.Collator

  constructor(lang: string | undefined) {
    this.words = collatorFor(lang, {caseFirst: 'upper'})
    this.initials = collatorFor(lang, {sensitivity: 'base'})
  }

  sorted({subterms}: Term): Term[] {
    return [...subterms.values()].sort((a, b) => this.compare(a.key, b.key) || this.compare(a.text, b.text))
  }

  /** Symbols, numbers, and then a group for each letter. */
  groups(root: Term): Term[][] {
    const groups: Term[][] = []
    let last = ''
    for (const term of this.sorted(root)) {
      const kind = kindOf(term.key)
      const goesOn = last && kind === kindOf(last) && (kind !== WORDS || !this.initials.compare(term.key[0], last[0]))
      if (goesOn) groups[groups.length - 1].push(term)
      else groups.push([term])
      last = term.key
    }
    return groups
  }

  private compare(a: string, b: string): number {
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return kind - kindOf(b)
    if (kind === WORDS) return this.words.compare(a, b)
    if (kind === NUMBERS) return Number(a) - Number(b)
    const [left, right] = [a, b].map((key) => `${Number(/^\d/.test(key))}${key.toLowerCase()}\0${key}`)
    return left < right ? -1 : Number(left > right)
  }
}
