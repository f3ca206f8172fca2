// nomencl: a list of symbols, sorted here as makeindex would.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {listedHeading, topHeading} from '../../latex/structure/contents.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandProtected} from '../../tex/expansion.js'
import {macro} from '../../tex/library.js'
import {join} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import type {Division} from '../../tree/nodes.js'
import {declared} from '../declarations.js'

const entries = state(() => new Map<string, {group: string; item: Tokens}>())

const settings = variable<ReadonlySet<string>>(new Set())

const TITLES = Object.entries({
  french: 'Liste des symboles',
  german: 'Symbolverzeichnis',
  italian: 'Elenco dei simboli',
  portuguese: 'Nomenclatura',
  spanish: 'Nomenclatura',
})

function items(doc: Document): Tokens {
  const sorted = [...doc.state(entries)].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry)
  return join(
    sorted.map(({group, item}, index) =>
      group === sorted[index - 1]?.group ? item : code`\nomgroup{${tokenizeName(group)}}${item}`,
    ),
  )
}

/** The list may stand before the entries, so it is filled in at the end. */
function print(doc: Document): void {
  const node: Division = {type: 'division', kind: 'group', children: []}
  const fill = (): void => {
    if (doc.state(entries).size > 0)
      node.children = doc.capture(code`\nompreamble\begin{description}${items(doc)}\end{description}\nompostamble`, {
        shape: 'flow',
      })
  }
  const addList = doc.later(() => {
    doc.add(node)
    doc.defer(fill)
  })
  doc.push(code`${(doc.get(settings).has('intoc') ? listedHeading : topHeading)(doc, code`\nomname`)}${addList}`)
}

export const nomencl: Package = {
  support: 'partial',
  // `refpage` adds the pages of paper.
  options:
    'intoc notintoc *refeq *refpage prefix *cfg *tocbasic noncompatible english french german italian portuguese spanish',
  requires: ['ifthen'],
  definitions: () => ({
    nomenclature: command('O{a} m m', (doc, prefix, symbol, meaning) => {
      const key = toSource([...prefix, ...symbol]).toLowerCase()
      const equation = doc.get(settings).has('refeq') ? code`\refeq` : EMPTY
      const ending = code`\nomeqref{${expandProtected(doc, code`\theequation`)}}\nomentryend`
      const item = code`\item[\nomlabel{${symbol}}]{${equation}${meaning}${ending}}`
      doc.state(entries).set(`${key} ${toSource(meaning)}`, {group: key.charAt(0).toUpperCase(), item})
    }),
    printnomenclature: command('o', print),
    nomlabel: macro('#1', '#1'),
    eqdeclaration: macro('#1', ', see equation\\nobreakspace(#1)'),
    ...declared({
      ignored: {'': 'makenomenclature refpage norefpage', m: 'nomgroup nomeqref pagedeclaration'},
      templates: 'refeq = \\let\\nomeqref\\eqdeclaration\nnorefeq = \\let\\nomeqref\\@gobble',
      macros: {nomname: 'Nomenclature', nompreamble: '', nompostamble: '', nomentryend: ''},
      lengths: 'nomlabelwidth nomitemsep',
    }),
  }),
  load(doc, options) {
    doc.set(settings, new Set(options.keys()), true)
    for (const [language, title] of TITLES) if (options.has(language)) doc.run(code`\gdef\nomname{${title}}`)
  },
}
