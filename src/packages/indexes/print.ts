// `\printindex`: the heading stands at once, and the entries are listed when the document is read.
import type {Document} from '../../latex/runtime/document.js'
import {listedInContents, topHeading} from '../../latex/structure/contents.js'
import {findIndex, type Index} from '../../latex/structure/index-entries.js'
import {isBuiltin, reprint} from '../../latex/structure/printing.js'
import {topUnit} from '../../latex/structure/units.js'
import {code} from '../../tex/code.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import type {Origin} from '../../tex/sources.js'
import {Tokenizer} from '../../tex/tokenizer.js'
import {EMPTY, type Token, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import type {Content, Division, List, ListItem} from '../../tree/nodes.js'
import {fileEntry, newTerm, Sorter, type Term} from './entries.js'
import {type Locator, locatorsOf, type Place, type PlaceFinder, placeFinder} from './places.js'

/** What imakeidx's `\indexsetup` and `\indexprologue` have set. */
export const indexSetup = variable<ReadonlyMap<string, Tokens | undefined>>(new Map())
export const indexPrologue = variable<Tokens>(EMPTY)

const wanted = state<Array<{index: Index; division: Division}>>(() => [])

/** Reads text as LaTeX reads the file that makeindex wrote, so that `\verb` works in it. */
const reading = (doc: Document, source: string): Token =>
  doc.later(() => doc.engine.pushText(new Tokenizer(source, -1, 0, source.length, true)))

function linkTo(doc: Document, {name, id}: Place): Token {
  return doc.later(() => {
    const text = doc.placed<Content>({type: 'text', value: name})
    doc.add(id === undefined ? text : {type: 'reference', label: id, target: id, children: [text]})
  })
}

function typeset(doc: Document, {mention: {format, entry}, from, to}: Locator): Content[] {
  doc.origin = entry.origin
  const links = to ? code`${linkTo(doc, from)}--${linkTo(doc, to)}` : [linkTo(doc, from)]
  if (!format) return reprint(doc, code`, ${links}`)
  const define = doc.later(() => doc.define('indexplace', holding(links)))
  return reprint(doc, code`, ${define}${reading(doc, `\\${format}{\\indexplace}`)}`)
}

function listOf(doc: Document, terms: Term[], sorter: Sorter, placeOf: PlaceFinder): List {
  const children = terms.map((term) => {
    doc.grow(200)
    doc.origin = firstOrigin(term) ?? doc.origin
    const line = doc.placed({type: 'paragraph' as const, children: reprint(doc, [reading(doc, term.text)])})
    const item = doc.placed<ListItem>({type: 'listItem', children: [line]})
    for (const locator of locatorsOf(term.mentions, placeOf)) line.children.push(...typeset(doc, locator))
    if (term.subterms.size > 0) item.children.push(listOf(doc, sorter.sorted(term), sorter, placeOf))
    return item
  })
  return doc.placed({type: 'list', kind: 'list', ordered: false, children})
}

function firstOrigin({mentions, subterms}: Term): Origin | undefined {
  const [inner] = subterms.values()
  return mentions[0]?.entry.origin ?? (inner && firstOrigin(inner))
}

function fillIndexes(doc: Document): void {
  const placeOf = placeFinder(doc.root)
  const sorter = new Sorter(doc.root.meta.lang)
  for (const {index, division} of doc.state(wanted)) {
    const root = newTerm()
    for (const entry of index.entries) {
      const fault = fileEntry(root, entry)
      const hint = 'write " before a !, @ or | that is meant as text'
      if (fault)
        doc.warn(
          'dropped-text',
          `The index leaves out "${entry.source}", as makeindex does: ${fault}; ${hint}`,
          entry.origin,
        )
    }
    for (const group of sorter.groups(root)) division.children.push(listOf(doc, group, sorter, placeOf))
  }
}

/** Footnotes join the tree as it is finished, and entries may stand in them. */
const fillLast = (doc: Document): void => doc.onFinish(fillIndexes)

function headOf(doc: Document, {options}: Index): Tokens {
  const title = options.get('title') ?? code`\indexname`
  // A class's own `theindex` knows how its heading looks, and whether the contents list it.
  if (options.size === 0 && !isBuiltin(doc, 'theindex')) return code`\begin{theindex}\end{theindex}`
  const setup = doc.get(indexSetup)
  const level = setup.get('level')
  const heading = level ? code`${level}{${title}}` : topHeading(doc, title)
  const intoc = options.has('intoc') && toSource(options.get('intoc') ?? EMPTY) !== 'false'
  if (!intoc && !doc.get(listedInContents).includes('index')) return heading
  return code`${heading}\addcontentsline{toc}{${setup.get('toclevel') ?? topUnit(doc)}}{${title}}`
}

export function printIndex(doc: Document, name: Tokens | undefined): void {
  const index = findIndex(doc, name)
  if (!index) {
    const reason = 'This index is not printed, since no \\makeindex starts it; add one to the preamble'
    return doc.report('info', 'unsupported', reason)
  }
  index.isPrinted = true
  const division: Division = {type: 'division', kind: 'index', children: []}
  const head = code`${headOf(doc, index)}${doc.get(indexPrologue)}\par`
  doc.set(indexPrologue, EMPTY, true)
  doc.par()
  doc.state(wanted).push({index, division})
  doc.onFinish(fillLast)
  if (index.entries.length > 0) {
    doc.pushGroupOf(head)
    doc.open(division)
    return
  }
  // An index that stays empty has no heading.
  doc.add(division)
  doc.defer(() => {
    if (index.entries.length > 0) division.children = doc.capture(head, {shape: 'flow'})
    else division.kind = 'group'
  })
}
