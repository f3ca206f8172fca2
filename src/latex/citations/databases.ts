// `\bibliography`: what BibTeX would write, from the database and the style.

import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import type {Definitions} from '../../tex/library.js'
import {findFile, inputFile, type LocatedFile, readFileText} from '../../tex/reading.js'
import type {Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {Database} from './bibtex/database.js'
import {publisherStyle} from './bibtex/publisher-styles.js'
import {selectEntries} from './bibtex/selection.js'
import {nearestStyle, type Style, standardStyle} from './bibtex/standard-styles.js'
import {styleFromFile} from './bibtex/style-file.js'
import {StyleError} from './bibtex/style-syntax.js'
import {wrapLines} from './bibtex/text.js'
import {deferItems} from './generated.js'
import {citationUnit, citedKeys} from './works.js'

/** As `\bibliographystyle` named it. */
const chosenStyle = variable('')
/** The style of a class that chooses one itself. */
export const defaultStyle = variable('')
/** Set by a package that reads authors and years from the labels of items. */
export const labelsHaveNames = variable(false)

export const styleName = (doc: Document): string =>
  doc.get(citationUnit)?.style || doc.get(chosenStyle) || doc.get(defaultStyle)

/** What BibTeX or biber wrote when the author last ran it. */
export const findWritten = (doc: Document): LocatedFile | undefined =>
  findFile(doc, `${doc.get(citationUnit)?.name ?? doc.engine.options.jobName}.bbl`, {optional: true})

export function findDatabase(doc: Document, name: string, optional: boolean): LocatedFile | undefined {
  return findFile(doc, name.endsWith('.bib') ? name : `${name}.bib`, {optional})
}

function writeWith(doc: Document, files: LocatedFile[], style: Style | undefined): string | undefined {
  if (!style) return undefined
  const database = new Database(doc, files, style.strings)
  return wrapLines(
    style.write(selectEntries(database, doc.get(citationUnit)?.cited ?? doc.state(citedKeys)), database.preamble),
  )
}

function writeWithFile(doc: Document, files: LocatedFile[], name: string): string | undefined {
  const file = findFile(doc, name.endsWith('.bst') ? name : `${name}.bst`, {optional: true, installed: true})
  try {
    return file && writeWith(doc, files, styleFromFile(doc, readFileText(doc, file) ?? ''))
  } catch (error) {
    if (!(error instanceof StyleError)) throw error
    doc.warn('bibliography', `The style ${file?.name} cannot be run: ${error.message}`)
    return undefined
  }
}

export function writeBibliography(doc: Document, files: LocatedFile[]): string {
  const name = styleName(doc)
  const exact = writeWithFile(doc, files, name) ?? writeWith(doc, files, standardStyle(name))
  if (exact !== undefined) return exact
  const written = findWritten(doc)
  if (written) return readFileText(doc, written) ?? ''
  const report = (type: string): void =>
    doc.warnOnce('bibliography', `Without ${name}.bst, an entry of the type ${type} is worded as a misc one`)
  const published = writeWith(doc, files, publisherStyle(name, report))
  if (published !== undefined) return published
  const nearest = nearestStyle(name || 'plain', doc.get(labelsHaveNames))
  const lack = name
    ? `The bibliography style ${name} is not built in, and ${name}.bst is not on the search path`
    : 'There is no \\bibliographystyle'
  doc.warn('bibliography', `${lack}; ${nearest} is used`)
  return writeWith(doc, files, standardStyle(nearest, true)) ?? ''
}

function bibliography(doc: Document, list: Tokens): void {
  const names = expandToString(doc, list).split(',')
  const written = findWritten(doc)
  const found = names
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => findDatabase(doc, name, Boolean(written)))
  const files = found.filter((file) => file !== undefined)
  if (written && files.length < Math.max(found.length, 1)) {
    inputFile(doc, written)
  } else if (files.length > 0) {
    const items = doc.later(() => deferItems(doc, (last) => writeBibliography(last, files)))
    doc.push(code`\begin{thebibliography}{99}${items}\end{thebibliography}`)
  }
}

export const databases: Definitions = {
  bibliography: command('m', bibliography),
  // BibTeX obeys the first that it meets.
  bibliographystyle: command('m', (doc, name) => {
    const [style, unit] = [expandToString(doc, name).trim(), doc.get(citationUnit)]
    if (unit) unit.style ||= style
    doc.set(chosenStyle, doc.get(chosenStyle) || style, true)
  }),
}
