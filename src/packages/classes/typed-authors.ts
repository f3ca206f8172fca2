// Authors who are typed as they are to be printed: names on a line, addresses under them, and raised marks between.
import type {Document} from '../../latex/runtime/document.js'
import {markedLines, namesIn, withoutMarks} from '../../latex/structure/metadata.js'
import {reprint} from '../../latex/structure/printing.js'
import {code} from '../../tex/code.js'
import type {Tokens} from '../../tex/tokens.js'
import type {Author} from '../../tree/nodes.js'

const EMAIL = /(?:\{([^{}@]{1,400})\}|[\w.+-]{1,64}) ?@ ?([\w-]+(?:\.[\w-]+)+)/g

/** `{ann, bo}@example.org` is two. */
export const emailsIn = (text: string): string[] =>
  [...text.matchAll(EMAIL)].flatMap(([whole, users, host]) =>
    users ? users.split(/[,;|]/).map((user) => `${user.trim()}@${host}`) : whole.replaceAll(' ', ''),
  )

export const orcidIn = (text: string): string | undefined =>
  /\d{4}(?:[-−]\d{4}){2}[-−]\d{3}[\dX]/.exec(text)?.[0].replaceAll('−', '-')

/** Leaves out what is not known. */
export function authorWith(name: string, details: Omit<Author, 'name'>): Author {
  return {name, ...Object.fromEntries(Object.entries(details).filter(([, value]) => value?.length))}
}

interface Address {
  /** The raised mark that it starts with. */
  mark?: string
  lines: string[]
}

const marksIn = (text: string): string[] =>
  [...text.matchAll(/<([^>]*)>/g)].flatMap(([, marks]) => marks.match(/\[.*?\]|\d+|[^\s,]/g) ?? [])

function addressesIn(lines: readonly string[]): Address[] {
  const found: Address[] = []
  for (const line of lines) {
    const parts = line.startsWith('<') ? line.split(/(?<!>)(?=<)/) : [line]
    for (const part of parts) {
      const mark = part.startsWith('<') ? marksIn(part)[0] : undefined
      if (mark || found.length === 0) found.push({mark, lines: []})
      found.at(-1)?.lines.push(withoutMarks(part))
    }
  }
  return found
}

/** The IEEE's template numbers its authors: "1st Ann Alder". */
const PLACE_IN_ORDER = /^\d+<(st|nd|rd|th)>/

/** A comma parts two names, unless it is a raised one or comes before "Jr.". */
const BETWEEN_NAMES = /(?:[,;]|\sand\s|[\u2002\u2003&])(?![^<]*>)(?!\s*[JS]r\b)/

function placeOf({lines}: Address): string {
  const kept = lines.map((line) =>
    withoutMarks(line.replace(EMAIL, '').replace(/\(?e-?mail:|\S*(?:https?:|www\.)\S*/gi, '')),
  )
  return kept
    .filter((line) => /\p{L}/u.test(line))
    .join(', ')
    .replace(/\b(and|of|for), /g, '$1 ')
}

/** `shared` are the addresses that a class takes apart from the names. Those without a mark are numbered. */
export function readTypedAuthors(doc: Document, text: Tokens, shared: readonly Tokens[] = []): Author[] {
  const linesOf = (tokens: Tokens): string[] => markedLines(reprint(doc, code`\@namesonly${tokens}`))
  const blocks = namesIn(text).map(linesOf)
  const apart = shared.flatMap((tokens, index) =>
    addressesIn(linesOf(tokens)).map(({mark, lines}) => ({mark: mark ?? `${index + 1}`, lines})),
  )
  const isNames = (line: string, first: string): boolean =>
    line.startsWith('and ') || (/^[^<].*>\W*$/.test(line) && first.includes('<'))
  const parts = blocks.map(([first = '', ...rest]) => {
    const more = rest.findIndex((line) => !isNames(line, first))
    const names = [first, ...rest.splice(0, more < 0 ? rest.length : more)].join(', ').replace(PLACE_IN_ORDER, '')
    // A mark that follows a comma belongs to the name before it.
    return {names: names.replace(/,(<[^>]*>)/g, '$1,').split(BETWEEN_NAMES), own: addressesIn(rest)}
  })
  const marked = [...apart, ...parts.flatMap(({own}) => own.filter(({mark}) => mark))]
  const people = parts.flatMap(({names, own}) =>
    names.filter(withoutMarks).map((name) => {
      const marks = marksIn(name)
      const byMark = marked.filter(({mark = ''}) => marks.includes(mark))
      const plain = own.filter(({mark}) => !mark)
      const addresses = byMark.length > 0 ? byMark : plain.length > 0 ? plain : apart.length === 1 ? apart : []
      return {name: withoutMarks(name), orcid: orcidIn(name), addresses}
    }),
  )
  return people.map((person) => {
    const {name, orcid, addresses} = person
    doc.spend(people.length)
    // Addresses go to those who share a place in order, if there is one for each.
    const emails = addresses.map((address) => {
      const sharers = people.filter((other) => other.addresses.includes(address))
      const all = emailsIn(address.lines.join(' '))
      return all.length === sharers.length ? all[sharers.indexOf(person)] : undefined
    })
    return authorWith(name, {affiliations: addresses.map(placeOf).filter(Boolean), email: emails.find(Boolean), orcid})
  })
}
