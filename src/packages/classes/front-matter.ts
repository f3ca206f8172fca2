// The front matter of journals' classes: authors one at a time, addresses, and an abstract that is given before the title.

import {appendTo} from '../../latex/low-level/helpers.js'
import {command, environment} from '../../latex/runtime/commands.js'
import type {Document} from '../../latex/runtime/document.js'
import {currentEnvironment} from '../../latex/runtime/environments.js'
import {openAbstract, titleBlock} from '../../latex/structure/title.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {isBlank, split} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {cs, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Content} from '../../tree/nodes.js'
import {addAffiliation, addAuthor, bylineCommands, lastAuthor, typewritten, unmarkedNotes} from './byline.js'

/** The blocks that wait for `\maketitle`. */
const held = state(() => ({blocks: [] as Content[], notes: [] as Tokens[], released: false}))

const paragraph = (text: Tokens): Tokens => code`\par{${text}\par}`

function release(doc: Document): void {
  const waiting = doc.state(held)
  const unmarked = waiting.released ? [] : unmarkedNotes(doc)
  waiting.released = true
  doc.addAll(waiting.blocks.splice(0))
  for (const note of [...waiting.notes.splice(0), ...unmarked]) doc.run(paragraph(note))
}

export const isAfterTitle = (doc: Document): boolean => doc.state(held).released

/** Until the environment ends, what is typeset waits for the title, unless that has come. */
export function holdForTitle(doc: Document): void {
  if (isAfterTitle(doc) || doc.engine.group?.kind !== 'environment') return
  doc.onFinish(release)
  doc.divert({shape: 'flow'}, (nodes) => {
    doc.state(held).blocks = doc.state(held).blocks.concat(nodes)
  })
}

/** A paragraph under the title and the abstract. */
export function frontNote(doc: Document, text: Tokens): void {
  if (isAfterTitle(doc)) return doc.push(paragraph(text))
  doc.state(held).notes.push(text)
  doc.onFinish(release)
}

/** Something of the last author's. In the text, or inside another field, it is printed where it stands. */
export function authorDetail(show: (text: Tokens) => Tokens, field?: 'email' | 'url'): Native {
  return command('o m', (doc, _mark, text) => {
    if (isBlank(text)) return
    if (doc.engine.builder.containers.length > 1) return doc.push(show(text))
    if (isAfterTitle(doc)) return frontNote(doc, show(text))
    const person = lastAuthor(doc)
    person.lines.push(show(text))
    if (field) person[field] ??= text
  })
}

export function affiliation(doc: Document, text: Tokens, key?: string): void {
  if (isAfterTitle(doc)) frontNote(doc, text)
  else if (!isBlank(text)) addAffiliation(doc, text, key)
}

/** Some classes have it as a command, and some as an environment. */
function keywords(doc: Document): void {
  if (currentEnvironment(doc) === 'keywords')
    return doc.push(code`\@holdfortitle\par\textit{\keywordsname} \ignorespaces`)
  const text = readArgument(doc)
  if (!isBlank(text)) frontNote(doc, code`\textit{\keywordsname} ${text}`)
}

export const frontMatter = (): Definitions => ({
  ...bylineCommands(),
  author: command('o m', (doc, _short, names) => {
    for (const name of split(names, cs('and'))) addAuthor(doc, name)
  }),
  address: command('o m', (doc, _mark, text) => affiliation(doc, text)),
  email: authorDetail(typewritten, 'email'),
  urladdr: authorDetail(typewritten, 'url'),
  dedicatory: command('m', (doc, text) => appendTo(doc, cs('@aftertitle'), code`\par{\itshape${text}\par}`, true)),
  keywords: command('', keywords),
  endkeywords: macro('\\par'),
  keywordsname: macro('Keywords:'),
  ...each('@date @namesonly @frontnotes @abstractfont', () => macro('')),
  '@frontnote': command('m', frontNote),
  '@holdfortitle': command('', holdForTitle),
  ...environment('abstract', '', (doc) => {
    holdForTitle(doc)
    doc.push([cs('@abstractfont')])
    return openAbstract(doc)
  }),
  maketitle: command('', (doc) => {
    doc.push(code`${doc.later(() => release(doc))}\@frontnotes`)
    titleBlock(doc, code`\@maketitle\par`)
  }),
})
