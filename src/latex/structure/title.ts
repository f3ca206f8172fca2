// The title block and the abstract.
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {concat, isBlank, join, sameTokens} from '../../tex/lists.js'
import {holding, type Native} from '../../tex/meanings.js'
import type {Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Container} from '../../tree/builder.js'
import type {Division, Title} from '../../tree/nodes.js'
import {reportMistake} from '../../xparse/policy.js'
import {command, environment} from '../runtime/commands.js'
import {counterValue, numberStyles, setCounter, stepCounter} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {footnote, markText} from './footnotes.js'
import {type Field, front, namesIn, recordMetadata} from './metadata.js'

export function setField(doc: Document, field: Field, text: Tokens): void {
  doc.define(`@${field}`, holding(text), true)
  doc.state(front).fields.set(field, {text, origin: doc.origin})
  doc.onFinish(recordMetadata)
}

/** Many classes take a short form first, for running heads. */
export function fieldCommand(field: Field): Native {
  return command('o m', (doc, _short, text) => setField(doc, field, text))
}

/** One line of a title block, as input. A line that prints nothing makes no node. */
export function titleLine(doc: Document, kind: Title['kind'], text: Tokens): Tokens {
  if (isBlank(text)) return []
  const start = doc.later(() => {
    doc.pushGroupOf(text)
    doc.divert({}, (children) => {
      while (children.at(-1)?.type === 'break') children.pop()
      if (children.length === 0) return
      // A talk may show its title again, but a page has one.
      const repeats = kind === 'title' && doc.state(front).hasTitleNode
      doc.add({type: 'title', kind: repeats ? 'subtitle' : kind, children})
      if (kind === 'title') doc.state(front).hasTitleNode = true
    })
  })
  return [start]
}

/** The field as the author typed it, so that its text points at itself, unless its macro has been changed since. */
export function fieldText(doc: Document, field: Field): Tokens {
  const [given, held] = [doc.state(front).fields.get(field)?.text, doc.contents(`@${field}`)]
  return given && sameTokens(given, held) ? given : held
}

/** The lines that `\maketitle` prints for a field. A class or package with its own way sets another. */
export const fieldLines = variable(standardLines)

export function standardLines(doc: Document, field: Field): Tokens {
  const text = fieldText(doc, field)
  return join((field === 'author' ? namesIn(text) : [text]).map((line) => titleLine(doc, field, line)))
}

/** A note with the next of the marks that `\thefootnote` gives. */
export function titleNote(doc: Document, text?: Tokens): string {
  stepCounter(doc, 'footnote')
  const value = counterValue(doc, 'footnote')
  const label = numberStyles.fnsymbol(value) === undefined ? `${value}` : markText(doc, code`\@thanksmark`)
  footnote(doc, label, text)
  return label
}

/** Opens the title block for the rest of a group that holds `content`. */
export function titleBlock(doc: Document, content: Tokens): void {
  doc.par()
  doc.pushGroupOf(content)
  doc.open({type: 'division', kind: 'titleBlock', children: []})
  doc.define('thefootnote', holding(code`\@thanksmark`))
  doc.afterGroupEnd(() => doc.push(code`\@afterthanks`))
}

/** Classes add lines of their own through `\@beforetitle`, `\@subtitle`, `\@afterauthors` and `\@aftertitle`. */
function standardTitle(doc: Document): void {
  if (!doc.state(front).fields.has('title') && doc.contents('@title').length === 0)
    reportMistake(doc, 'misplaced', '\\maketitle has no title to print; give one with \\title before it')
  const macroLine = (kind: Title['kind'], name: string): Tokens => titleLine(doc, kind, doc.contents(name))
  const lines = doc.get(fieldLines)
  doc.push(
    concat(
      macroLine('division', '@beforetitle'),
      lines(doc, 'title'),
      macroLine('subtitle', '@subtitle'),
      lines(doc, 'author'),
      doc.contents('@afterauthors'),
      lines(doc, 'date'),
      doc.contents('@aftertitle'),
    ),
  )
}

export function openAbstract(doc: Document, name: Tokens = code`\abstractname`): Container {
  const node: Division = {type: 'division', kind: 'abstract', children: []}
  doc.par()
  doc.state(front).abstract ??= node
  doc.onFinish(recordMetadata)
  doc.push(titleLine(doc, 'division', name))
  return doc.open(node)
}

export const title: Definitions = {
  title: () => fieldCommand('title'),
  author: () => fieldCommand('author'),
  date: () => fieldCommand('date'),
  '@title': macro(''),
  '@author': macro(''),
  '@date': macro('\\today'),
  ...each('@thanks @afterauthors @aftertitle', () => macro('')),
  '@thanksmark': macro('\\@fnsymbol\\c@footnote'),
  '@afterthanks': command('', (doc) => setCounter(doc, 'footnote', 0)),
  '@titleline': command('m', (doc, text) => doc.push(titleLine(doc, 'author', text))),
  '@affiliations': command('m', (doc, text) => {
    if (isBlank(text)) return
    doc.pushGroupOf(code`${text}\par`)
    doc.open({type: 'division', kind: 'affiliations', children: []})
  }),
  and: command('', (doc) => doc.push(code`\unskip, \ignorespaces`)),
  thanks: command('', (doc) => titleNote(doc)),
  maketitle: command('', (doc) => titleBlock(doc, code`\@maketitle\par`)),
  '@maketitle': command('', standardTitle),
  abstractname: macro('Abstract'),
  ...environment('abstract', '', (doc) => openAbstract(doc)),
  ...environment('titlepage', '', (doc) => {
    doc.par()
    return doc.open({type: 'division', kind: 'titlepage', children: []})
  }),
}
