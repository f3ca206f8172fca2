// Footnotes and margin notes.

import {readArgument} from '../../tex/arguments.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {Cat, catOf, csname, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Content, FootnoteDefinition, FootnoteReference, Superscript} from '../../tree/nodes.js'
import {command, ignored} from '../runtime/commands.js'
import {counter, counterValue, setCounter, stepCounter} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {setTarget} from '../runtime/labels.js'
import {savedBox} from '../runtime/modes.js'
import {printedText} from './printing.js'

/** A mark and a text are given apart by `\footnotemark` and `\footnotetext`, and meet by their label. */
interface Note {
  identifier: string
  label: string
  marks: FootnoteReference[]
  text?: FootnoteDefinition
  box?: {used: boolean}
}

const notes = state(() => ({all: [] as Note[], latest: new Map<string, Note>()}))

function placeNotes(doc: Document): void {
  for (const {text, marks, label, box} of doc.state(notes).all) {
    if (text && box?.used !== false) doc.add(text)
    else for (const mark of marks) unlink(mark, label)
  }
}

/** A mark whose text never came has nothing to link to. */
function unlink(mark: Partial<FootnoteReference>, value: string): void {
  delete mark.identifier
  delete mark.label
  const text: Content = {
    type: 'text',
    value,
    position: structuredClone(mark.position),
    ...(mark.file && {file: mark.file}),
  }
  Object.assign(mark, {type: 'superscript', children: [text]} satisfies Superscript)
}

function newNote(doc: Document, label: string): Note {
  const {all, latest} = doc.state(notes)
  const note: Note = {identifier: `${all.length + 1}`, label, marks: []}
  all.push(note)
  latest.set(label, note)
  doc.onFinish(placeNotes)
  return note
}

function addMark(doc: Document, note: Note): void {
  const mark: FootnoteReference = {type: 'footnoteReference', identifier: note.identifier, label: note.label}
  note.marks.push(mark)
  if (note.label) doc.add(mark)
}

/** Reads the note as a group, and not as an argument, so that `\verb` and `\url` work in it. */
function readText(doc: Document, note: Note, given?: Tokens): void {
  const node = doc.placed<FootnoteDefinition>({
    type: 'footnoteDefinition',
    identifier: note.identifier,
    label: note.label,
    children: [],
  })
  note.text = node
  note.box = doc.get(savedBox)
  const token = given ? undefined : doc.nextNonSpace()
  if (token !== undefined && catOf(token) === Cat.Begin) doc.beginGroup()
  else {
    if (token !== undefined) doc.back(token)
    doc.pushGroupOf(given ?? readArgument(doc))
  }
  doc.divert({shape: 'flow'}, (nodes) => {
    node.children = nodes
    doc.engine.extend(node)
  })
  setTarget(doc, {counter: 'footnote'}, code`\p@footnote${note.label}`)
}

/** A whole note with a mark of the caller's choosing. Without `text`, it is read from the input. */
export function footnote(doc: Document, label: string, text?: Tokens): void {
  const note = newNote(doc, label)
  addMark(doc, note)
  readText(doc, note, text)
}

export function footnoteMark(doc: Document, label: string, repeated: boolean): void {
  addMark(doc, (repeated && doc.state(notes).latest.get(label)) || newNote(doc, label))
}

export function footnoteText(doc: Document, label: string, text?: Tokens): void {
  const known = doc.state(notes).latest.get(label)
  readText(doc, known && !known.text ? known : newNote(doc, label), text)
}

const SIGNS = new Map(
  Object.entries({dagger: '†', ddagger: '‡', star: '⋆', ast: '∗', S: '§', P: '¶', '|': '‖', diamond: '⋄'}),
)

/** A mark is plain text, though authors write its signs as math. */
export function markText(doc: Document, tokens: Tokens): string {
  return printedText(doc, tokens).replace(/\\([a-zA-Z]+|\|) ?|[{}^]/g, (_, name) => SIGNS.get(name) ?? '')
}

/** The mark for the next note, the current one, or the one that the author numbered. */
function markOf(doc: Document, name: string, number: Tokens | undefined, step: boolean): string {
  const kept = counterValue(doc, name)
  if (number) setCounter(doc, name, evaluateInt(doc, number))
  else if (step) stepCounter(doc, name)
  const label = markText(doc, [csname(`the${name}`)])
  if (number) setCounter(doc, name, kept)
  doc.define('@thefnmark', holding(code`${label}`), true)
  return label
}

const noteCounter = (doc: Document): string => expandName(doc, code`\@mpfn`)
const givenMark = (doc: Document): string => markText(doc, code`\@thefnmark`)

export function marginNote(doc: Document, text: Tokens): void {
  doc.pushGroupOf(text)
  doc.divert({}, (children) => {
    if (children.length > 0) doc.add({type: 'styled', style: 'marginNote', children})
  })
}

export const footnotes: Definitions = {
  ...counter('footnote'),
  ...counter('mpfootnote', {format: '\\@alph\\c@mpfootnote'}),
  '@mpfn': macro('footnote'),
  thempfn: macro('\\thefootnote'),
  '@thefnmark': macro(''),
  footnote: command('o', (doc, number) => footnote(doc, markOf(doc, noteCounter(doc), number, true))),
  footnotemark: command('o', (doc, number) => footnoteMark(doc, markOf(doc, 'footnote', number, true), !!number)),
  footnotetext: command('o', (doc, number) => footnoteText(doc, markOf(doc, noteCounter(doc), number, false))),
  '@footnotemark': command('', (doc) => {
    // A reference to an earlier note has no text yet.
    if (/\\ref\b/.test(toSource(doc.contents('@thefnmark')))) doc.push(code`\textsuperscript{\@thefnmark}`)
    else footnoteMark(doc, givenMark(doc), false)
  }),
  ...each('@footnotetext @mpfootnotetext', () => command('', (doc) => footnoteText(doc, givenMark(doc)))),
  footref: macro('#1', '\\textsuperscript{\\ref{#1}}'),
  '@makefnmark': macro('\\textsuperscript{\\@thefnmark}'),
  '@makefntext': macro('#1', '#1'),
  footnotesep: register('dimen'),
  marginpar: command('+o m', (doc, _left, text) => marginNote(doc, text)),
  ...ignored({'': 'footnoterule'}),
}
