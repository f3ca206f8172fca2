// The keys of REVTeX and of natbib's option `merge`: in `\cite{[See ][ for more.]a,*b}` the texts in brackets go round
// the entry of `a`, and the entry of `b` joins it under one number.
import {separated} from '../../../latex/citations/works.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {indexOf, slice, split, trim, unbrace} from '../../../tex/lists.js'
import {COMMA, EMPTY, other, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'

interface Setting {
  before?: Tokens
  after?: Tokens
  /** Whether it joins the entry before it, and whether the next one joins it. */
  joins?: boolean
  goesOn?: boolean
}

const settings = state(() => new Map<string, Setting>())
const open = state<{setting?: Setting}>(() => ({}))

export const joinsPrevious = (doc: Document, key: string): boolean => doc.state(settings).get(key)?.joins === true

/** The list of keys without their stars and brackets, which are noted. */
export function plainKeys(doc: Document, list: Tokens): Tokens {
  if (!list.includes(other('[')) && !list.includes(other('*'))) return list
  let previous: Setting | undefined
  const keys = split(list, COMMA).map((item) => {
    let rest = trim(item)
    const joins = previous && rest[0] === other('*')
    if (joins) rest = trim(slice(rest, 1))
    const notes: Tokens[] = []
    for (let end = indexOf(rest, other(']')); rest[0] === other('[') && end > 0; end = indexOf(rest, other(']'))) {
      notes.push(unbrace(slice(rest, 1, end)))
      rest = trim(slice(rest, end + 1))
    }
    const key = expandToString(doc, rest)
    const setting = doc.state(settings).get(key) ?? {}
    if (notes.length > 0) Object.assign(setting, {before: notes.at(-2), after: notes.at(-1)})
    if (joins && previous) setting.joins = previous.goesOn = true
    doc.state(settings).set(key, setting)
    previous = setting
    return rest
  })
  return separated(keys, [COMMA])
}

/** What starts the entry of `key`. */
export function startEntry(doc: Document, key: string): Tokens {
  const setting = doc.state(settings).get(key)
  doc.state(open).setting = setting
  if (setting?.after?.length)
    doc.defer(() => setting.after && warnUnsupported(doc, 'With this bibliography style, a text after an entry'))
  return setting?.before ?? EMPTY
}

/** REVTeX's styles leave an entry's last stop to `\BibitemShut`. */
export const endEntry = command('m', (doc, kind) => {
  const setting = doc.state(open).setting ?? {}
  const stop = setting.goesOn ? '; ' : expandToString(doc, kind) === 'NoStop' ? '.' : ''
  doc.push(setting.after?.length ? setting.after : code`${stop}`)
  setting.after = undefined
})
