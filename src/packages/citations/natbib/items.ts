// natbib's `\bibitem`, whose label gives the names and the year.

import {itemNumber, listWork} from '../../../latex/citations/bibliography.js'
import {currentList, numberItems} from '../../../latex/citations/generated.js'
import type {Work} from '../../../latex/citations/works.js'
import type {Document} from '../../../latex/runtime/document.js'
import {listCounter} from '../../../latex/structure/list-scopes.js'
import {code} from '../../../tex/code.js'
import {expandProtected, expandToString} from '../../../tex/expansion.js'
import {indexOf, isBlank, items, slice, trim, unbrace} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {Cat, catOf, cs, EMPTY, other, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {joinsPrevious, startEntry} from './merging.js'
import {resolve, settings} from './punctuation.js'

/** An item without names and a year makes every citation numeric. */
export const lacksNames = variable(false)

/** The short names, the date and the full names. */
function labelParts(label: Tokens): Array<Tokens | undefined> | undefined {
  const after = (name: string): Tokens[] | undefined => {
    const at = indexOf(label, cs(name))
    return at < 0 ? undefined : items(slice(label, at + 1))
  }
  const given = after('citeauthoryear') ?? after('astroncite')
  if (given) return given.length > 2 ? [given[1], given[2], given[0]] : given
  const open = indexOf(label, other('('))
  const close = indexOf(label, other(')'), Math.max(open, 0))
  if (open >= 0 && close > open) return [slice(label, 0, open), slice(label, open + 1, close), slice(label, close + 1)]
  const comma = indexOf(label, code`, `)
  return comma < 0 ? undefined : [slice(label, 0, comma), slice(label, comma + 2)]
}

function namesOf(doc: Document, label: Tokens): Work['names'] {
  const parts = labelParts(unbrace(trim(label)))
  if (!parts) return undefined
  const [short, date, full] = [0, 1, 2].map((index) => {
    const part = parts[index] ?? EMPTY
    return trim(expandProtected(doc, index === 1 ? part.filter((token) => token !== cs('protect')) : part))
  })
  const plain = date.filter((token) => catOf(token) !== Cat.Begin && catOf(token) !== Cat.End)
  const [, year, letter] = /^(\d+)(?:\\natexlab ?)?([a-z]+)$/.exec(toSource(plain)) ?? []
  return {short, full: isBlank(full) ? short : full, year: year ? code`${year}` : date, letter: code`${letter ?? ''}`}
}

export function bibitem(doc: Document, label: Tokens | undefined, key: Tokens): void {
  const names = label && namesOf(doc, label)
  const own = label && !names && !isBlank(label) ? expandProtected(doc, label) : undefined
  if (!names) doc.set(lacksNames, true, true)
  // A class's own list may leave the counting to natbib.
  if (!doc.get(listCounter)) doc.run(numberItems())
  const numbered = doc.get(lacksNames) || resolve(doc, doc.get(settings)).mode !== 'authoryear'
  doc.define(
    '@itemlabel',
    holding(numbered ? code`\bibnumfmt{${own ?? code`\arabic{${doc.get(listCounter)}}`}}` : EMPTY),
  )
  const list = currentList(doc)
  if (numbered) doc.run(code`\def\natexlab#1{}`)
  else if (list?.kind === 'list') list.ordered = false
  const name = expandToString(doc, key).trim()
  doc.push(startEntry(doc, name))
  const item = joinsPrevious(doc, name) ? code`\unskip\space` : code`\item`
  const unlabelled = !numbered && names ? code`${names.short}, ${names.year}${names.letter}` : undefined
  listWork(doc, key, item, () => ({label: own ?? itemNumber(doc), names, unlabelled}))
}
