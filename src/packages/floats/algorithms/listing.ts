// The environment `algorithmic`, as the packages algorithmic and algorithmicx share it.

import {command} from '../../../latex/runtime/commands.js'
import {counterValue, setCounter} from '../../../latex/runtime/counters.js'
import type {Document} from '../../../latex/runtime/document.js'
import {setTarget, type Target} from '../../../latex/runtime/labels.js'
import {alignment} from '../../../latex/runtime/modes.js'
import {enterList, listCounter} from '../../../latex/structure/list-scopes.js'
import {isBuiltin} from '../../../latex/structure/printing.js'
import {code} from '../../../tex/code.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {cs, csname, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import type {Container} from '../../../tree/builder.js'
import {addMargin, endLine} from './lines.js'

export interface Listing {
  container: Container
  /** Every so many lines show their number; none do where it is 0. */
  every: number
  /** The level of the last line, which its further paragraphs keep. */
  depth: number
}

export const listing = variable<Listing | null>(null)

export function startLine(doc: Document, depth: number, number?: Tokens): void {
  const open = doc.get(listing)
  if (open) open.depth = depth
  endLine(doc, () => addMargin(doc, number, open?.every ? 3 : 0, depth))
  doc.engine.builder.runBeforeText()
}

/** Whether the line that is being counted shows its number. `counter` counts those since the last that did. */
export function showsNumber(doc: Document, counter: string): boolean {
  const count = counterValue(doc, counter) + 1
  const shows = count === doc.get(listing)?.every
  setCounter(doc, counter, shows ? 0 : count)
  return shows
}

export function continueLine(doc: Document): void {
  const open = doc.get(listing)
  if (doc.math || open?.container !== doc.engine.builder.current) doc.par()
  else endLine(doc, () => addMargin(doc, undefined, open.every ? 3 : 0, open.depth))
}

const paragraphEnd = command('', continueLine)

/** A label prints the counter `prefix@line`. `bareItem` is what `\item` does without a label. */
export function openListing(doc: Document, every: number, prefix: string, target: Target, bareItem: Tokens): Container {
  const container = doc.open({type: 'division', kind: 'group', align: 'left', children: []})
  doc.set(alignment, null)
  doc.set(listing, {container, every, depth: 0})
  for (const name of ['line', 'rem']) setCounter(doc, `${prefix}@${name}`, 0)
  setTarget(doc, target)
  doc.define('@currentlabel', holding([csname(`the${prefix}@line`)]))
  doc.define('par', paragraphEnd)
  doc.set(listCounter, '')
  enterList(doc, {
    inlineItem(_, label) {
      if (label[0] === cs('@itemlabel')) return doc.push(bareItem)
      if (label.length === 0) return startLine(doc, 0)
      endLine(doc, () => {})
      doc.push(code`{${label}} \ignorespaces`)
    },
  })
  return container
}

/** Two keywords in a row, such as `end if`, are one bold text unless the author has renewed one. */
function pushPair(doc: Document, ...words: Tokens[]): void {
  const [first, second] = words.map((word) => `algorithmic${toSource(word)}`)
  const isPlain = isBuiltin(doc, first) && isBuiltin(doc, second)
  doc.push(isPlain ? code`\textbf{${words[0]} ${words[1]}}` : code`${csname(first)}\ ${csname(second)}{}`)
}

/** `\algorithmicif` and the other keywords, which authors renew to translate them. */
export function keywords(more: string): Definitions {
  const words = `end do while for loop repeat until if then else return ${more}`
  return {
    ...each(words.replace(/\w+/g, 'algorithmic$&'), (name) => macro(`\\textbf{${name.slice('algorithmic'.length)}}`)),
    'ALG@pair': command('m m', pushPair),
    algorithmicforall: macro('\\textbf{for all}'),
    algorithmicrequire: macro('\\textbf{Require:}'),
    algorithmicensure: macro('\\textbf{Ensure:}'),
  }
}

/** The TeX for a line's text: `if #1 then` has two keywords. */
export function spelled(words: string): string {
  return words.replace(/(?<![\\\w@])([a-z]+)(?: ([a-z]+))?/g, (_, first, second) =>
    second ? `\\ALG@pair{${first}}{${second}}` : `\\algorithmic${first}{}`,
  )
}
