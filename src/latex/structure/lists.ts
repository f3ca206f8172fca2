// itemize, enumerate and description, and the `\list` and `\trivlist` that authors build their own from.

import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {concat} from '../../tex/lists.js'
import {holding, Kind} from '../../tex/meanings.js'
import {cs, EMPTY, other, type Tokens} from '../../tex/tokens.js'
import {plainText} from '../../tree/inspect.js'
import type {List} from '../../tree/nodes.js'
import {command, ignored} from '../runtime/commands.js'
import {counter, counterValue, numberStyles, setCounter} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {currentEnvironment} from '../runtime/environments.js'
import {autoload, providerOf} from '../runtime/loading.js'
import {endList, enterList, item, type ListScope, listCounter, openList, PLAIN_LABEL} from './list-scopes.js'
import {isUnchanged, reprint} from './printing.js'

export type ListKind = 'itemize' | 'enumerate' | 'description'

export const LEVELS = ['i', 'ii', 'iii', 'iv']
export const NUMBERINGS = ['arabic', 'alph', 'roman', 'Alph'] as const
const BULLETS = ['•', '–', '∗', '·']

/** Adds one to a depth register until the group ends, and returns it. */
export function deepen(doc: Document, name: string): number {
  const meaning = doc.lookup(name)
  const depth = meaning.kind === Kind.Command ? meaning.quantity?.(doc.engine) : undefined
  if (depth?.type !== 'int' || depth.slot < 0) return 1
  doc.set(depth, doc.get(depth) + 1)
  return doc.get(depth)
}

/** The level of a new itemize or enumerate, from 0. */
function nextLevel(doc: Document, name: string): number {
  const depth = deepen(doc, name)
  if (depth > LEVELS.length)
    doc.error('misplaced', `${currentEnvironment(doc)} is nested more than four deep; the enumitem package allows more`)
  return Math.min(Math.max(depth, 1), LEVELS.length) - 1
}

/** What every list starts with. */
export function prepareList(doc: Document, label: Tokens): void {
  doc.define('@itemlabel', holding(label))
  doc.define('makelabel', PLAIN_LABEL)
  doc.set(listCounter, '')
}

export function useCounter(doc: Document, name: string): void {
  doc.set(listCounter, name)
  for (const holder of ['@listctr', '@enumctr']) doc.define(holder, holding(code`${name}`))
  setCounter(doc, name, 0)
}

/** Tells a label that the standard classes print at this level, however it came to be defined. */
function defaultLabelTest(kind: ListKind, level: number): (doc: Document) => boolean {
  const name = `${kind === 'itemize' ? 'item' : 'enum'}${LEVELS[level]}`
  const label = cs(`label${name}`)
  return (doc) => {
    if (doc.lookup('makelabel') !== PLAIN_LABEL && doc.captureText(code`\makelabel{x}`) !== 'x') return false
    const given = doc.contents('@itemlabel')
    const unchanged = given.length === 1 && given[0] === label && isUnchanged(doc, `label${name}`)
    if (unchanged && (kind === 'itemize' || isUnchanged(doc, `the${name}`))) return true
    const text = plainText(reprint(doc, given))
    if (kind === 'itemize') return text === BULLETS[level]
    const number = numberStyles[NUMBERINGS[level]](counterValue(doc, doc.get(listCounter) || name))
    return text === (level === 1 ? `(${number})` : `${number}.`)
  }
}

/** Opens a list whose label and counter are set. `level` counts the lists of its kind around it. */
export function openStandardList(doc: Document, kind: ListKind, level: number, scope?: ListScope): void {
  const node: List = {type: 'list', kind, ordered: kind === 'enumerate', children: []}
  const style = level % LEVELS.length
  if (node.ordered) node.numbering = NUMBERINGS[style]
  if (kind === 'description') doc.define('makelabel', doc.lookup('descriptionlabel'))
  openList(doc, node, kind === 'description' ? scope : {...scope, hasDefaultLabel: defaultLabelTest(kind, style)})
}

/** Sets the label and the counter of a standard list, and returns its level. */
export function prepareStandardList(doc: Document, kind: ListKind): number {
  const level = kind === 'description' ? 0 : nextLevel(doc, kind === 'itemize' ? '@itemdepth' : '@enumdepth')
  const name = `${kind === 'itemize' ? 'item' : 'enum'}${LEVELS[level]}`
  deepen(doc, '@listdepth')
  prepareList(doc, kind === 'description' ? EMPTY : [cs(`label${name}`)])
  if (kind === 'enumerate') useCounter(doc, name)
  return level
}

const BRACKET = other('[')

/** A package that gives lists options defines this, and so can be loaded for a fragment, which has no preamble. */
const WITH_OPTIONS = cs('@lists@take@options')

function startStandardList(doc: Document, kind: ListKind): void {
  const next = doc.nextNonSpace()
  doc.back(next)
  const provider = next === BRACKET && !doc.isDefined(WITH_OPTIONS) ? providerOf(doc, WITH_OPTIONS) : undefined
  if (!provider) return openStandardList(doc, kind, prepareStandardList(doc, kind))
  if (doc.phase === 'body')
    doc.warn('unknown-option', `The options of ${kind} are read as ${provider}'s, which LaTeX needs you to load`)
  autoload(doc, WITH_OPTIONS, true)
  doc.push([cs(kind)])
}

/** A class that is read from source builds the standard lists with `\list`; they are known by their names. */
function openOwnList(doc: Document): void {
  const name = currentEnvironment(doc)
  const ordered = doc.get(listCounter) !== ''
  const level = LEVELS.indexOf(doc.get(listCounter).replace('enum', ''))
  if (name === 'enumerate' && level >= 0) openStandardList(doc, name, level)
  else if (name === 'itemize') {
    const tests = LEVELS.map((_, depth) => defaultLabelTest(name, depth))
    const hasDefaultLabel = (): boolean => tests.some((test) => test(doc))
    openList(doc, {type: 'list', kind: name, ordered: false, children: []}, {hasDefaultLabel})
  } else if (name === 'verse') {
    enterList(doc, {container: doc.open({type: 'division', kind: 'verse', children: []})})
  } else {
    const describes = name === 'description' || doc.lookup('makelabel') === doc.lookup('descriptionlabel')
    openList(doc, {type: 'list', kind: describes ? 'description' : 'list', ordered, children: []})
  }
}

export const listEnd = command('', endList)

export const lists: Definitions = {
  ...counter('enumi'),
  ...counter('enumii', {format: '\\@alph\\c@enumii', prefix: '\\theenumi'}),
  ...counter('enumiii', {format: '\\@roman\\c@enumiii', prefix: '\\theenumi(\\theenumii)'}),
  ...counter('enumiv', {format: '\\@Alph\\c@enumiv', prefix: '\\p@enumiii\\theenumiii'}),
  ...each('labelenumi labelenumiii labelenumiv', (name) => macro(`\\the${name.slice(5)}.`)),
  labelenumii: macro('(\\theenumii)'),
  ...each('labelitemi labelitemii labelitemiii labelitemiv', (name) => macro(BULLETS[LEVELS.indexOf(name.slice(9))])),
  labelitemfont: macro('\\normalfont'),
  descriptionlabel: macro('#1', '#1'),
  makelabel: macro('#1', '#1'),
  '@mklab': macro('#1', '#1'),
  ...each('@itemlabel @listctr @listI @listi @listii @listiii @listiv @listv @listvi', () => macro('')),
  ...each('@itemdepth @enumdepth @listdepth', () => register('int')),
  ...each(
    `leftmargin rightmargin labelwidth labelsep itemindent listparindent @totalleftmargin leftmargini leftmarginii
    leftmarginiii leftmarginiv leftmarginv leftmarginvi`,
    () => register('dimen'),
  ),
  ...each('topsep partopsep itemsep parsep @topsep @topsepadd @outerparskip', () => register('glue')),
  ...each('itemize enumerate description', (name) => command('', (doc) => startStandardList(doc, name as ListKind))),
  list: command('m m', (doc, label, settings) => {
    doc.par()
    deepen(doc, '@listdepth')
    prepareList(doc, label)
    const open = doc.later(() => openOwnList(doc))
    doc.push(concat(settings, open))
  }),
  ...each('trivlist @trivlist', () =>
    command('', (doc) => {
      doc.par()
      prepareList(doc, EMPTY)
      enterList(doc, {})
    }),
  ),
  ...each('enditemize endenumerate enddescription endlist endtrivlist', () => listEnd),
  ...each('item @item', () => command('o', item)),
  usecounter: command('m', (doc, name) => useCounter(doc, expandName(doc, name))),
  ...ignored({'': '@endparenv @noitemerr @toodeep'}),
}
