// LaTeX source that is generated from a database, and the lists that it fills once every citation is known.
import {code} from '../../tex/code.js'
import {holding} from '../../tex/meanings.js'
import {Tokenizer} from '../../tex/tokenizer.js'
import {cs, type Tokens} from '../../tex/tokens.js'
import type {Content, List} from '../../tree/nodes.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {autoload} from '../runtime/loading.js'
import {listCounter} from '../structure/list-scopes.js'
import {deferList} from './works.js'

/** Reads `source` as the author's text, where this is typeset. */
export function sourceText(doc: Document, source: string): Tokens {
  const read = doc.later(() => {
    doc.spend(source.length)
    doc.engine.pushText(new Tokenizer(source, -1, 0, source.length, true))
  })
  return [read]
}

/** Entries hold addresses, whether or not the document loads a package for them. For use once it is read. */
export function allowAddresses(doc: Document): void {
  autoload(doc, cs('nolinkurl'), true)
}

const listsIn = (nodes: Content[]): List[] =>
  nodes.flatMap((node) => (node.type === 'list' ? node : 'children' in node ? listsIn(node.children) : []))

export const currentList = (doc: Document): List | undefined =>
  doc.engine.builder.find(({node}) => node.type === 'list')?.node as List | undefined

/** Gives `list` the items of the list that `source` typesets. */
export function fillList(doc: Document, list: List, source: Tokens, prepare?: () => void): void {
  const nodes = doc.capture(source, {shape: 'flow'}, () => {
    allowAddresses(doc)
    prepare?.()
  })
  const lists = listsIn(nodes)
  list.children = lists.flatMap(({children}) => children)
  if (list.kind === 'list') list.ordered = lists.some(({ordered}) => ordered)
}

/** Makes the list that is open count its items. */
export const numberItems = (): Tokens => code`\usecounter{enumiv}\let\p@enumiv\@empty\def\theenumiv{\@arabic\c@enumiv}`

/** What an author's own thebibliography may have set for its items. */
const LIST_SETTINGS = ['@itemlabel', 'makelabel', 'newblock', 'theenumiv']

/** The list that is open here will have the items of the `.bbl` text that `write` gives. */
export function deferItems(doc: Document, write: (doc: Document) => string): void {
  const open = currentList(doc)
  const list: List = open ?? {type: 'list', kind: 'list', ordered: true, children: []}
  // An item stands in until then, since a list without one is a mistake.
  if (open) open.children.push(doc.placed({type: 'listItem', id: 'bib', children: []}))
  else doc.add(list)
  const counter = doc.get(listCounter)
  const settings = LIST_SETTINGS.map((name) => [name, doc.lookup(name)] as const)
  deferList(doc, (last) => {
    const restore = command('', () => {
      for (const [name, meaning] of settings) last.define(name, meaning)
    })
    fillList(last, list, sourceText(last, write(last)), () => {
      last.define('@bibsettings', restore)
      last.define(
        'thebibliography',
        command('m', () =>
          last.push(
            code`\list{}{\@bibsettings${counter ? code`\usecounter{${counter}}` : numberItems()}\@nameuse{bib@start}}`,
          ),
        ),
      )
      last.define('endthebibliography', holding(code`\endlist`))
    })
  })
}
