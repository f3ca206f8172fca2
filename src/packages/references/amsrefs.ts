// amsrefs: a bibliography whose fields are in the document.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {commaList, concat, join, split, trim} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {COMMA, EMPTY, type Tokens} from '../../tex/tokens.js'
import {templates} from '../templates.js'

const listed = (parts: Tokens[]): Tokens =>
  join(parts.filter(({length}) => length > 0).map((part, index) => (index > 0 ? concat(code`, `, part) : part)))

function names(fields: Tokens, role: string): Tokens {
  const people = commaList(fields).flatMap((field) => {
    const name = keyValues(field).get(role)
    if (!name) return []
    const [last, first] = split(name, COMMA).map(trim)
    return [first ? code`${first} ${last}` : last]
  })
  const last = people.length > 1 ? people.pop() : undefined
  return last ? code`${listed(people)}${people.length > 1 ? code`,` : EMPTY} and ${last}` : listed(people)
}

/** The fields of a work, or of the book or conference that it is part of. */
function describe(fields: Tokens, isPart = false): Tokens {
  const given = keyValues(fields)
  const field = (name: string, format = (text: Tokens): Tokens => text): Tokens => {
    const value = given.get(name)
    return value ? format(value) : EMPTY
  }
  const whole = (text: Tokens): Tokens => (isPart || !/=/.test(toSource(text)) ? text : describe(text, true))
  const year = field('date', (date) => code`${toSource(date).split('-')[0]}`)
  const issue = code`${field('journal')}${field('volume', (text) => code` \textbf{${text}}`)}${year.length > 0 ? code` (${year})` : EMPTY}`
  return listed([
    names(fields, 'author'),
    field('title', (text) => (isPart ? text : code`\textit{${text}}`)),
    ...['subtitle', 'edition', 'booktitle'].map((name) => field(name)),
    ...['conference', 'book'].map((name) => field(name, whole)),
    names(fields, 'editor'),
    ...(given.has('journal')
      ? [issue]
      : [
          field('series'),
          field('volume', (text) => code`vol.~${text}`),
          field('publisher'),
          field('place'),
          field('address'),
          year,
        ]),
    field('number', (text) => code`no.~${text}`),
    field('pages'),
    ...['eprint', 'url'].map((name) => field(name, (text) => code`\url{${text}}`)),
    field('note'),
  ])
}

function bib(doc: Document, starred: boolean, key: Tokens, _type: Tokens, fields: Tokens): void {
  const label = keyValues(fields).get('label')
  if (!starred) doc.push(code`\bibitem${label ? code`[{${label}}]` : EMPTY}{${key}}${describe(fields)}.`)
}

export const amsrefs: Package = {
  support: 'partial',
  requires: ['url'],
  options: 'numeric lite nobysame backrefs msc-links',
  definitions: () => ({
    bib: command('s m m m', bib),
    cite: command('o m !s', (doc, note, keys, hasNote) =>
      doc.push(hasNote ? code`\BR@cite{${keys}}` : code`\@citex${note ? code`[{${note}}]` : EMPTY}{${keys}}`),
    ),
    ...templates(String.raw`BR@cite m m = \@citex[{#2}]{#1}
      cites,ocite,ocites,ycite,fullcite = \cite
      bibdiv,bibsection,bibchapter o = \@ifnotempty{#1}{\def\refname{#1}\def\bibname{#1}}
      biblist s o = \thebibliography{}
      endbiblist = \endthebibliography
      ndash = --
      mdash = ---
      DefineSimpleKey m m =`),
    ...unsupported({'m m': 'BibSpec'}),
  }),
}
