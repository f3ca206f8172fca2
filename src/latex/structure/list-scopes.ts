// What `\item` does. Every list-like environment starts a scope, and any of their ends closes the innermost one.

import {code} from '../../tex/code.js'
import {Macro, plainParameters} from '../../tex/meanings.js'
import {ignoreSpaces} from '../../tex/primitives/groups.js'
import {ARGUMENT, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Container} from '../../tree/builder.js'
import {plainText} from '../../tree/inspect.js'
import type {Blockquote, List, ListItem, Term} from '../../tree/nodes.js'
import {reportMistake} from '../../xparse/policy.js'
import {counterValue} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {refStepCounter} from '../runtime/labels.js'
import {dropParagraphCode} from '../runtime/paragraph-start.js'
import {isInUnknown} from '../runtime/unknown.js'

export interface ListScope {
  /** What the scope's end closes. Without a list here, an item is only a new paragraph. */
  container?: Container
  /** Whether the label that `\@itemlabel` would print now is the one that HTML draws by itself. */
  hasDefaultLabel?: (doc: Document) => boolean
  /** For a list that runs on in its paragraph: takes each item's label. */
  inlineItem?: (doc: Document, label: Tokens) => void
  onEnd?: (doc: Document) => void
}

interface OpenScope extends ListScope {
  outer: OpenScope | null
  /** The number that HTML would give the next item. */
  next?: number
}

const scope = variable<OpenScope | null>(null)
/** The counter that `\usecounter` named. */
export const listCounter = variable('')

export function enterList(doc: Document, list: ListScope): void {
  doc.afterGroupEnd(() => dropParagraphCode(doc))
  const {container, hasDefaultLabel, inlineItem, onEnd} = list
  doc.set(scope, {container, hasDefaultLabel, inlineItem, onEnd, outer: doc.get(scope), next: undefined})
}

export function openList(doc: Document, node: List, list: ListScope = {}): void {
  doc.par()
  const container = doc.open(node, 'structure')
  let stray: ListItem | undefined
  container.implicitChild = () => {
    stray = doc.placed<ListItem>({type: 'listItem', children: []})
    return stray
  }
  const onEnd = (): void => {
    if (stray && node.children[0] === stray) {
      if (stray.children.length === 0) node.children.shift()
      // A heading before the first item, as in an exam's questions, passes in LaTeX.
      else if (plainText(stray) && stray.children[0].type !== 'heading')
        reportMistake(doc, 'misplaced', 'This list has text before its first \\item; add \\item before the text')
    }
    if (node.kind === 'list') simplify(node)
    else if (node.children.length === 0)
      reportMistake(doc, 'misplaced', 'This list has no \\item; add one, or remove the list')
    list.onEnd?.(doc)
  }
  enterList(doc, {container, hasDefaultLabel: list.hasDefaultLabel, inlineItem: list.inlineItem, onEnd})
}

/** A `\list` with one item and no label only indents, as a class's own `quote` does. */
function simplify(node: List): void {
  const [item, second] = node.children
  const term = item?.children[0]?.type === 'term' ? item.children[0] : undefined
  if (!item || second || item.id || term?.children.length) return
  if (term) item.children.shift()
  const fields: Partial<List> = node
  delete fields.kind
  delete fields.ordered
  Object.assign(node, {type: 'blockquote', children: item.children} satisfies Blockquote)
}

export function endList(doc: Document): void {
  const list = doc.get(scope)
  if (!list?.inlineItem) doc.par()
  if (!list) return
  if (list.container) doc.close(list.container)
  list.onEnd?.(doc)
  doc.set(scope, list.outer)
}

function labelParagraph(doc: Document, label: Tokens | undefined): void {
  doc.par()
  if (!label?.length) return ignoreSpaces(doc)
  const runIn = doc.later(() => {
    doc.space()
    doc.engine.builder.runIn()
  })
  doc.push(code`{\makelabel{${label}}}${runIn}`)
}

export const PLAIN_LABEL = new Macro(plainParameters(1), [ARGUMENT], {long: true})

function printsNoLabel(doc: Document): boolean {
  if (doc.contents('@itemlabel').length > 0) return false
  return doc.lookup('makelabel') === PLAIN_LABEL || doc.captureText(code`\makelabel{}`) === ''
}

/** Whether HTML's own numbering reaches this item's number. */
function followsOn(list: OpenScope, node: List, value: number): boolean {
  if (list.next === undefined && value !== 1) node.start = value
  if (list.next !== undefined && value !== list.next) return false
  list.next = value + 1
  return true
}

export function item(doc: Document, label: Tokens | undefined): void {
  const list = doc.get(scope)
  // An environment that we lack has had its warning, and may well be a list.
  if (!list && !isInUnknown(doc, doc.origin))
    reportMistake(doc, 'misplaced', '\\item can only stand in a list, such as itemize')
  const counter = label || !list ? '' : doc.get(listCounter)
  if (list?.inlineItem) {
    if (counter) refStepCounter(doc, counter)
    return list.inlineItem(doc, label ?? code`\@itemlabel`)
  }
  const container = list?.container
  if (!list || container?.node.type !== 'list' || !doc.engine.builder.find((open) => open === container))
    return labelParagraph(doc, label)

  const {containers} = doc.engine.builder
  const previous = containers[containers.indexOf(container) + 1]
  if (previous) doc.engine.builder.close(previous)
  const node: ListItem = {type: 'listItem', children: []}
  doc.engine.openPart(node)
  if (counter) refStepCounter(doc, counter).node = node
  if (!label) {
    const isDefault = list.hasDefaultLabel?.(doc) ?? printsNoLabel(doc)
    if (isDefault && (!counter || followsOn(list, container.node as List, counterValue(doc, counter)))) return
  }
  doc.pushGroupOf(code`\makelabel{${label ?? code`\@itemlabel`}}`)
  doc.open<Term>({type: 'term', children: []}, 'inline')
}
