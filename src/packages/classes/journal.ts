// What publishers' classes commonly add to article. A class that is not found is read as this, so that its authors,
// addresses and keywords reach the page.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {authorReader} from '../../latex/structure/metadata.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definitions, each} from '../../tex/library.js'
import {isBlank, join, split} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {declared} from '../declarations.js'
import {addAuthor, byline, defineNote, joinWith, keysIn, lastAuthor, typewritten} from './byline.js'
import {affiliation, authorDetail, frontMatter} from './front-matter.js'
import {storing} from './standard.js'
import {readTypedAuthors} from './typed-authors.js'

/** The options of most classes, which choose paper and type. */
export const PAPER_OPTIONS = '*pt *paper a4 letter *side *column draft final fleqn leqno *titlepage openbib'

/** An address is text, or else a list of its parts by name. */
export function address(text: Tokens): Tokens {
  if (!/^\s*(organization|o|addressline|department)\s*=/.test(toSource(text))) return text
  const parts = [...keyValues(text)].filter(([key]) => !/sep$|^.p$/.test(key)).map(([, part = EMPTY]) => part)
  return joinWith(
    parts.filter((part) => !isBlank(part)),
    code`, `,
  )
}

/** The places of `\institute`, which the names of `\author` point at with `\inst`. */
export function setInstitutes(doc: Document, text: Tokens, numbers: boolean): void {
  const places = split(text, cs('and')).filter((place) => !isBlank(place))
  const mark = (index: number): Tokens => (numbers && places.length > 1 ? code`\inst{${`${index + 1}`}}` : EMPTY)
  const lines = places.map((place, index) => code`${mark(index)}{\ignorespaces${place}}\par`)
  doc.define('@institute', holding(text), true)
  doc.define('@afterauthors', holding(code`\@affiliations{${join(lines)}}`), true)
  const {people} = doc.state(byline)
  const names = (typed: Tokens): Tokens =>
    people.length > 0
      ? joinWith(
          people.map(({name}) => name),
          code`\and`,
        )
      : typed
  doc.set(authorReader, (last, typed) => readTypedAuthors(last, names(typed), places), true)
}

/** A note of the last author's, or of the title's or subtitle's. It takes the next symbol. */
export function addNote(doc: Document, text: Tokens): Tokens {
  return defineNote(doc, `${doc.state(byline).notes.size + 1}`, text)
}

/** `\cortext[key]{text}` and its fellows, whose marks are counted apart. */
const keyedNote = (sign: string) =>
  command('o m', (doc, key, text) => {
    const {notes} = doc.state(byline)
    const count =
      [...notes.values()].filter(({label = ''}) => (sign ? label[0] === sign : /^\d/.test(label))).length + 1
    doc.spend(notes.size)
    defineNote(doc, keysIn(doc, key)[0] ?? `${sign}${count}`, text, sign ? sign.repeat(count) : `${count}`)
  })

export const journalCommands = (): Definitions => ({
  ...frontMatter(),
  ...storing({subtitle: '@subtitle'}),
  ...each('affiliation affil address', () =>
    command('s o m', (doc, _starred, key, text) => affiliation(doc, address(text), keysIn(doc, key)[0])),
  ),
  homepage: authorDetail(typewritten, 'url'),
  orcid: command('m', (doc, id) => {
    lastAuthor(doc).orcid = id
  }),
  authornote: command('m', (doc, text) => lastAuthor(doc).marks.push(addNote(doc, text))),
  cortext: keyedNote('∗'),
  tnotetext: keyedNote('⋆'),
  fntext: keyedNote(''),
  institute: command('o m', (doc, _short, text) => setInstitutes(doc, text, true)),
  ...declared({
    templates: String.raw`inst m = \unskip\textsuperscript{#1}
      corref,fnref,tnoteref m = \@bylinenote{#1}
      institution,position,department,streetaddress,city,state,postcode,country o m = \@addresspart{#2}
      @addresspart m = \@ifnotempty{#1}{\@addresssep#1\def\@addresssep{\unskip, }}
      keyword = \@holdfortitle\par\textit{\keywordsname} \ignorespaces
      endkeyword = \par
      sep = \unskip, \ignorespaces
      endfrontmatter = \maketitle`,
    macros: {'@addresssep': '', frontmatter: ''},
    ignored: {m: 'titlerunning authorrunning journal journalname'},
  }),
})

/** `\author[1,2]{…}` names its affiliations, unless the brackets hold a short form of the name. */
const guessedAuthor = command('s o m', (doc, _starred, given, names) => {
  const keys = /^[\w:,\s-]*$/.test(toSource(given ?? EMPTY)) ? keysIn(doc, given) : []
  for (const name of split(names, cs('and')))
    addAuthor(doc, name, keys.some((key) => key.includes(' ')) ? [] : [...keys])
})

export const journal: Package = {
  support: 'partial',
  definitions: () => ({
    ...journalCommands(),
    author: guessedAuthor,
    ead: authorDetail(typewritten, 'email'),
    ...declared({wrappers: {m: 'fnm sur orgdiv orgname orgaddress street'}}),
  }),
}
