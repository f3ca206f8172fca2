// thebibliography and its items.

import {code} from '../../tex/code.js'
import {expandProtected, expandToString} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'
import {ignoreSpaces} from '../../tex/primitives/groups.js'
import {cs, stringTokens, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {ListItem} from '../../tree/nodes.js'
import {command} from '../runtime/commands.js'
import {counterValue} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {uniqueId} from '../runtime/labels.js'
import {listedHeading, listedInContents, topHeading} from '../structure/contents.js'
import {listCounter} from '../structure/list-scopes.js'
import {isBuiltin} from '../structure/printing.js'
import {topUnit} from '../structure/units.js'
import {numberItems} from './generated.js'
import {type Work, worksOf} from './works.js'

/** The class's name for a bibliography. */
export const bibliographyName = (doc: Document): Tokens => [cs(topUnit(doc) === 'chapter' ? 'bibname' : 'refname')]

export function standardHeading(doc: Document): Tokens {
  return (doc.get(listedInContents).includes('bib') ? listedHeading : topHeading)(doc, bibliographyName(doc))
}

/** Set by the packages and classes that leave the heading to `\bibsection`, which authors redefine. */
export const usesBibsection = variable(false)

function heading(doc: Document): Tokens {
  return doc.get(usesBibsection) && doc.isDefined('bibsection') && !isBuiltin(doc, 'bibsection')
    ? code`\bibsection`
    : standardHeading(doc)
}

/** `label` is that of an item that gives none. */
export function openBibliography(doc: Document, label: Tokens): void {
  doc.par()
  doc.open({type: 'division', kind: 'bibliography', children: []}).owner = 'thebibliography'
  const preambles = ['bibpreamble', 'prebibhook'].filter((name) => doc.isDefined(name)).map((name) => cs(name))
  doc.push(code`${heading(doc)}${preambles}\list{${label}}{${numberItems()}}`)
}

function closeBibliography(doc: Document): void {
  const close = doc.later(() => {
    const division = doc.engine.builder.find(({owner}) => owner === 'thebibliography')
    if (division) doc.close(division)
  })
  doc.push(code`\endlist${close}`)
}

/** Gives the item that has just begun an id, and returns it. */
export function markItem(doc: Document, key: string): string {
  const id = uniqueId(doc, `bib-${key}`)
  const item = doc.engine.builder.find(({node}) => node.type === 'listItem')?.node as ListItem | undefined
  if (item && !item.id) item.id = id
  else doc.add({type: 'anchor', id})
  return id
}

/** Typesets `item`, and lists the work that `describe` then gives. */
export function listWork(doc: Document, name: Tokens, item: Tokens, describe: () => Omit<Work, 'id'>): void {
  const key = expandToString(doc, name).trim()
  const list = doc.later(() => {
    const known = worksOf(doc)
    if (known.has(key))
      doc.warn('duplicate-label', `The bibliography lists "${key}" twice; citations go to the later one`)
    known.set(key, {...describe(), id: markItem(doc, key)})
    ignoreSpaces(doc)
  })
  doc.push(code`${item}${list}`)
}

export const itemNumber = (doc: Document): Tokens =>
  stringTokens(`${counterValue(doc, doc.get(listCounter) || 'enumiv')}`)

/** A class's own `\@bibitem` or `\@lbibitem` lists its work in the .aux file, unless it calls ours. */
function bibitem(doc: Document, label: Tokens | undefined, key: Tokens): void {
  const name = expandToString(doc, key).trim()
  const before = worksOf(doc).get(name)
  const listUnlisted = doc.later(() => {
    if (worksOf(doc).get(name) !== before) ignoreSpaces(doc)
    else listWork(doc, key, [], () => ({label: label ? expandProtected(doc, label) : itemNumber(doc)}))
  })
  doc.push(label ? code`\@lbibitem[{${label}}]{${key}}${listUnlisted}` : code`\@bibitem{${key}}${listUnlisted}`)
}

export const bibliography: Definitions = {
  refname: macro('References'),
  thebibliography: command('m', (doc) => openBibliography(doc, code`\@biblabel{\@arabic\c@enumiv}`)),
  endthebibliography: command('', closeBibliography),
  bibitem: command('o m', bibitem),
  '@bibitem': command('m', (doc, key) => listWork(doc, key, code`\item`, () => ({label: itemNumber(doc)}))),
  '@lbibitem': command('O{} m', (doc, label, key) =>
    listWork(doc, key, code`\item[{\@biblabel{${label}}}]`, () => ({label: expandProtected(doc, label)})),
  ),
  '@biblabel': macro('#1', '[#1]'),
  newblock: command('', (doc) => doc.space()),
  '@openbib@code': macro(''),
}
