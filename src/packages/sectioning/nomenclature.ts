// nomencl: a list of symbols, sorted here as makeindex would.
import type {Package} from '../../latex/core/catalogue.js'
import {command} from '../../latex/core/commands.js'
import type {Document} from '../../latex/core/document.js'
import {topHeading} from '../../latex/structure/contents.js'
import {code, tokenizeName} from '../../tex/code.js'
import {join} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import type {Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Division} from '../../tree/nodes.js'
import {declared} from '../declarations.js'

const entries = state(() => new Map<string, {group: string; item: Tokens}>())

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
  doc.push(code`${topHeading(doc, code`\nomname`)}${addList}`)
}

export const nomencl: Package = {
  support: 'partial',
  requires: ['ifthen'],
  definitions: () => ({
    nomenclature: command('O{a} m m', (doc, prefix, symbol, meaning) => {
      const key = toSource([...prefix, ...symbol]).toLowerCase()
      doc.state(entries).set(key, {group: key.charAt(0).toUpperCase(), item: code`\item[{${symbol}}]${meaning}`})
    }),
    printnomenclature: command('o', print),
    ...declared({
      ignored: {'': 'makenomenclature', m: 'nomgroup'},
      macros: {nomname: 'Nomenclature', nompreamble: '', nompostamble: '', nomlabel: '', nomentryend: ''},
      lengths: 'nomlabelwidth nomitemsep',
    }),
  }),
}
