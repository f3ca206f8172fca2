// `\printglossary`: the entries that the whole document used, sorted.

import {fillList} from '../../latex/citations/generated.js'
import {separated} from '../../latex/citations/works.js'
import type {Document} from '../../latex/runtime/document.js'
import {checkKeys, warnUnsupported} from '../../latex/runtime/unsupported.js'
import {topUnit} from '../../latex/structure/units.js'
import {code, tokenizeCode} from '../../tex/code.js'
import {expandName, expandToString} from '../../tex/expansion.js'
import {join} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Division, List} from '../../tree/nodes.js'
import {addOptions, type Entry, entries, fieldOf, isOn, options} from './entries.js'
import {markEntry} from './links.js'

/** The title of each glossary, by its type. */
export const glossaries = state(() => new Map<string, Tokens>())

const INNER_USE = /\\(?:gls|acr)(?!entry)[a-z]*\*?\{([^{}]*)\}/gi

/** An entry is listed with its parent, and with the terms of its description. */
function listRelated(doc: Document): void {
  const known = doc.state(entries)
  const listed = new Set([...known.values()].filter((entry) => entry.listed))
  for (const entry of listed) {
    const description = toSource(entry.fields.get('description') ?? EMPTY)
    doc.spend(20 + description.length)
    const keys = [
      toSource(entry.fields.get('parent') ?? EMPTY),
      ...[...description.matchAll(INNER_USE)].map(([, key]) => key),
    ]
    for (const related of keys.flatMap((key) => known.get(key) ?? [])) listed.add(related)
    entry.listed = true
  }
}

/** A child follows its parent. */
function sorted(doc: Document, shown: Entry[]): Entry[] {
  const own = (entry: Entry): string =>
    toSource(entry.fields.get('sort') ?? entry.fields.get('short') ?? fieldOf(doc, entry, 'name'))
  const keys = new Map(
    shown.map((entry) => {
      const parent = doc.state(entries).get(toSource(entry.fields.get('parent') ?? EMPTY))
      return [entry, parent ? `${own(parent)}  ${own(entry)}` : own(entry)]
    }),
  )
  const {compare} = new Intl.Collator('en')
  return shown.toSorted((a, b) => compare(keys.get(a) ?? '', keys.get(b) ?? ''))
}

function itemOf(doc: Document, entry: Entry): Tokens {
  const mark = doc.later(() => markEntry(doc, entry.key))
  const description = fieldOf(doc, entry, 'description')
  const period = isOn(doc, 'nopostdot') || toSource(description).includes('\\nopostdesc') ? '' : '.'
  const symbol = /4col|tree|index/.test(toSource(doc.get(options).get('style') ?? EMPTY)) && entry.fields.get('symbol')
  const [, word = 'see', keys = ''] = /^(?:\[(.*)\])?\{?([^{}]*)/.exec(toSource(entry.fields.get('see') ?? EMPTY)) ?? []
  const others = keys.split(',').flatMap((key) => doc.state(entries).get(key.trim()) ?? [])
  // They stand among the page numbers, and are left out with those.
  const isShown = !isOn(doc, 'nonumberlist') || isOn(doc, 'seeautonumberlist')
  const names = (isShown ? others : []).map((other) => code`\glshyperlink{${other.key}}`)
  const see = names.length > 0 ? code` \emph{${tokenizeCode(word)}} ${separated(names, code`, `)}` : EMPTY
  return code`\item[{\glsnamefont{${fieldOf(doc, entry, 'name')}}}]${mark}${symbol ? code`(${symbol}) ` : EMPTY}{${description}}${period}${see}`
}

function heading(doc: Document, title: Tokens, contentsTitle: Tokens): Tokens {
  const given = doc.get(options)
  const unit = given.has('section') ? expandName(doc, given.get('section') ?? code`section`) : topUnit(doc)
  if (isOn(doc, 'numberedsection')) return code`${csname(unit)}{${title}}`
  const listing = isOn(doc, 'toc') ? code`\addcontentsline{toc}{${unit}}{${contentsTitle}}` : EMPTY
  return code`${csname(unit)}*{${title}}${listing}`
}

/** Every style is a description list here, which for the package's own styles says the same. */
export function chooseStyle(doc: Document, name: Tokens): void {
  if (doc.isDefined(`@glsstyle@${expandName(doc, name)}`))
    warnUnsupported(doc, 'A glossary style of your own', 'the glossary lists names and descriptions')
  addOptions(doc, code`style={${name}}`)
}

/** With `all`, it lists every entry, in the order of definition. */
export function printGlossary(doc: Document, given: Map<string, Tokens | undefined>, all: boolean): void {
  const type = expandToString(doc, given.get('type') ?? code`main`)
  const title = given.get('title') ?? doc.state(glossaries).get(type) ?? code`\glossaryname`
  const ofType = (): Entry[] => [...doc.state(entries).values()].filter((entry) => entry.type === type)
  const keepsOrder = all || /def/.test(toSource(given.get('sort') ?? doc.get(options).get('sort') ?? EMPTY))
  const division: Division = {type: 'division', kind: 'group', children: []}
  const list: List = {type: 'list', kind: 'description', ordered: false, children: []}
  doc.spend(20 * doc.state(entries).size)
  if (ofType().length === 0) return
  const style = given.get('style')
  if (style) chooseStyle(doc, style)
  checkKeys(doc, '\\printglossary', given.keys(), 'type title toctitle style sort nonumberlist nogroupskip target')
  doc.par()
  doc.pushGroupOf(
    code`${heading(doc, title, given.get('toctitle') ?? title)}\glossarypreamble${doc.contents(`@glossarypreamble@${type}`)}\par${doc.later(() => doc.add(list))}\glossarypostamble`,
  )
  doc.open(division)
  doc.defer(() => {
    listRelated(doc)
    const shown = ofType().filter(({listed}) => all || listed)
    const items = (keepsOrder ? shown : sorted(doc, shown)).map((entry) => itemOf(doc, entry))
    if (items.length > 0) fillList(doc, list, code`\list{}{}${join(items)}\endlist`)
    else division.children = []
  })
}
