// `\printbibliography`: its heading, its filters and its list.

import {bibliographyName, markItem} from '../../../latex/citations/bibliography.js'
import type {Entry} from '../../../latex/citations/bibtex/database.js'
import {addPeriod} from '../../../latex/citations/bibtex/text.js'
import {fillList, sourceText} from '../../../latex/citations/generated.js'
import {deferList} from '../../../latex/citations/works.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {checkKeys} from '../../../latex/runtime/unsupported.js'
import {listedHeading, listedInContents, topHeading} from '../../../latex/structure/contents.js'
import {topUnit} from '../../../latex/structure/units.js'
import {code} from '../../../tex/code.js'
import {expandName, expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each} from '../../../tex/library.js'
import {join, split} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {COMMA, cs, csname, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {state, variable} from '../../../tex/variables.js'
import type {List} from '../../../tree/nodes.js'
import {entryText} from './entry-text.js'
import {field} from './fields.js'
import {asListed} from './formats.js'
import {firstField, type Item} from './labels.js'
import {Options} from './options.js'
import {currentSection, itemsOf, type Section} from './sections.js'

/** Each as `category key`. */
const categorized = state(() => new Set<string>())
const filters = state(() => new Map<string, string>())

function heading(doc: Document, options: Map<string, Tokens | undefined>): Tokens {
  const name = expandName(doc, options.get('heading') ?? code`bibliography`)
  const given = options.get('title')
  const own = csname(`@bibheading@${name}`)
  if (doc.isDefined(own)) return code`${own}${given ? code`[{${given}}]` : EMPTY}\relax`
  const lower = name.startsWith('sub')
  const title = given ?? (lower ? code`\refname` : bibliographyName(doc))
  const unit = !lower ? topUnit(doc) : topUnit(doc) === 'chapter' ? 'section' : 'subsection'
  if (name === 'none') return EMPTY
  if (name.endsWith('numbered')) return code`${cs(unit)}{${title}}`
  if (lower)
    return code`${cs(unit)}*{${title}}${name.endsWith('intoc') ? code`\addcontentsline{toc}{${unit}}{${title}}` : EMPTY}`
  return (name.endsWith('intoc') || doc.get(listedInContents).includes('bib') ? listedHeading : topHeading)(doc, title)
}

/** Whether an item passes a test such as `type=book` or `notkeyword=old`. Other options pass all. */
function passes(doc: Document, entry: Entry, test: string): boolean {
  const [, negated, name, value] = /^\s*(not)?\s*(\w+)\s*=\s*\{?([^}]*)/.exec(test.trim()) ?? []
  doc.spend(20 + test.length)
  if (name === 'filter') {
    const choices = (doc.state(filters).get(value) ?? '').replace(/filter|[()]/g, '').split(/\sor\s/)
    return choices.some((choice) => choice.split(/\sand\s/).every((part) => passes(doc, entry, part)))
  }
  const values = new Map([
    ['type', [entry.type]],
    ['subtype', [field(entry, 'entrysubtype')]],
    [
      'keyword',
      field(entry, 'keywords')
        .split(',')
        .map((word) => word.trim()),
    ],
    ['category', doc.state(categorized).has(`${value} ${entry.key}`) ? [value] : []],
  ]).get(name)
  return !values || values.includes(value) !== Boolean(negated)
}

function listSource(doc: Document, items: Item[]): Tokens {
  const options = new Options(doc)
  const labelled = options.bib === 'numeric' || options.bib === 'alphabetic'
  const creators = (item?: Item): string => (item ? firstField(item.entry, 'author editor') : '')
  const parts = items.map((item, index) => {
    const repeated =
      !labelled &&
      options.isOn('dashed', true) &&
      creators(item) !== '' &&
      creators(item) === creators(items[index - 1])
    const mark = doc.later(() => {
      const id = markItem(doc, item.entry.key)
      item.id ??= id
    })
    const label = labelled ? code`[{[${sourceText(doc, item.label)}]}]` : EMPTY
    const text = entryText({...item, entry: asListed(doc, item.entry)}, options, true, repeated)
    return code`\item${label}${mark}${sourceText(doc, options.get('layout') ? text : addPeriod(text))}`
  })
  return code`\list{}{}${join(parts)}\endlist`
}

const labelPrefix = variable('')

/** With `defernumbers`, a work gets its number from the first list that has it. */
function numberItems(section: Section, items: Item[], prefix: string, restarts: boolean): void {
  if (restarts) section.numbered = 0
  for (const item of items.filter(({id}) => id === undefined)) {
    section.numbered = item.number = (section.numbered ?? 0) + 1
    item.label = field(item.entry, 'shorthand') || prefix + item.number
  }
}

function startContext(doc: Document, given: Tokens | undefined): void {
  const options = keyValues(given)
  checkKeys(doc, 'a refcontext', options.keys(), 'labelprefix')
  doc.set(labelPrefix, toSource(options.get('labelprefix') ?? EMPTY))
}

function printBibliography(doc: Document, given: Tokens | undefined): void {
  const options = keyValues(given)
  const tests = split(given ?? EMPTY, COMMA).map(toSource)
  const note = (key: string): Tokens => code`${doc.contents(`@bibnote@${toSource(options.get(key) ?? EMPTY)}`)}\par`
  const list: List = {type: 'list', kind: 'list', ordered: false, children: []}
  const section = currentSection(doc)
  const prefix = doc.get(labelPrefix)
  const restarts = options.has('resetnumbers') || prefix !== ''
  checkKeys(
    doc,
    '\\printbibliography',
    options.keys(),
    'heading title label *note *type *keyword *category filter resetnumbers',
  )
  const place = doc.later(() => {
    doc.add(list)
    deferList(doc, (last) => {
      const items = [...itemsOf(last, section).values()].filter((item) =>
        tests.every((test) => passes(last, item.entry, test)),
      )
      const settings = new Options(last)
      if (settings.cite === 'numeric' && settings.isOn('defernumbers')) numberItems(section, items, prefix, restarts)
      if (items.length > 0) fillList(last, list, listSource(last, items))
      else last.warn('bibliography', 'This bibliography is empty; cite a work, or list all with \\nocite{*}')
    })
  })
  const label = options.get('label')
  doc.par()
  doc.pushGroupOf(
    code`${heading(doc, options)}${label ? code`\label{${label}}` : EMPTY}${note('prenote')}${place}${note('postnote')}`,
  )
  doc.open({type: 'division', kind: 'bibliography', children: []})
}

export const bibliography = (): Definitions => ({
  printbibliography: command('o', printBibliography),
  ...each('refcontext newrefcontext', () => command('o g', startContext)),
  printbibheading: command('o', (doc, options) => doc.push(heading(doc, keyValues(options)))),
  defbibheading: command('m o m', (doc, name, title, body) => {
    const own = csname(`@bibheading@${expandName(doc, name)}`)
    doc.push(code`\DeclareDocumentCommand${own}{O{${title ?? code`\bibname`}}}{${body}}`)
  }),
  defbibnote: command('m m', (doc, name, text) => doc.define(`@bibnote@${expandName(doc, name)}`, holding(text))),
  defbibfilter: command('m m', (doc, name, test) => doc.state(filters).set(toSource(name), toSource(test))),
  addtocategory: command('m m', (doc, name, keys) => {
    const category = expandToString(doc, name)
    for (const key of expandToString(doc, keys).split(',')) doc.state(categorized).add(`${category} ${key.trim()}`)
  }),
})
