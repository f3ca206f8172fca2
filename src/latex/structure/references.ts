// Cross-references. Each is an empty node at first, and is filled in once every label is known.
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import type {Definitions} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {stringTokens, type Tokens} from '../../tex/tokens.js'
import type {Content, Reference} from '../../tree/nodes.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {type Label, labels} from '../runtime/labels.js'
import type {Wrap} from '../runtime/marks.js'
import {repetition, reprint} from './printing.js'

/** What a reference to a defined label prints. It is asked at the end of the document. */
export type ReferenceText = (label: Label, doc: Document) => Tokens

export const labelNumber: ReferenceText = (label) => label.text

/** There are no pages, so the section that holds the label stands for its page. Before any, that is the first page. */
export const labelPage: ReferenceText = ({section}) => stringTokens(section ? `§${section}` : '1')

/** For use once the document is read. A label that is not defined is reported. */
export function findLabel(doc: Document, key: string): Label | undefined {
  const label = doc.state(labels).get(key)
  if (!label) doc.warn('undefined-reference', `There is no label "${key}"; add \\label{${key}}, or mend the name`)
  return label
}

/** What LaTeX prints where it does not know what to. */
export const unknownText = (): Tokens => code`\textbf{??}`

const MAX_REPETITION = 4

/** Gives `fill` what `write` prints, once the document is read. */
export function deferText(doc: Document, write: () => Tokens, fill: (nodes: Content[]) => void): void {
  const depth = doc.get(repetition) + 1
  doc.defer(() => {
    if (depth > MAX_REPETITION) doc.warn('undefined-reference', 'This reference prints a text that refers to itself')
    fill(reprint(doc, depth > MAX_REPETITION ? unknownText() : write(), depth))
  })
}

/** A node that will link to the label `key`, and print `text` or else `??`. The caller adds it to the page. */
export function reference(doc: Document, key: string, text: ReferenceText = labelNumber): Reference {
  const node = doc.placed<Reference>({type: 'reference', label: key, children: []})
  const write = (): Tokens => {
    const label = findLabel(doc, key)
    if (label) node.target = label.id
    return label ? text(label, doc) : unknownText()
  }
  deferText(doc, write, (nodes) => {
    node.children = nodes
  })
  return node
}

/** For a mark: the text under it links to the id that `find` gives once the document is read. */
export function linkTo(doc: Document, key: string, find: () => string | undefined): Wrap {
  const nodes: Reference[] = []
  doc.defer(() => {
    const id = find()
    if (id) for (const node of nodes) node.target = id
  })
  return () => {
    const node: Reference = {type: 'reference', label: key, children: []}
    nodes.push(node)
    return node
  }
}

/** A command like `\ref`. The star only asks for no link in a PDF; the tree keeps the target. */
export function referenceCommand(text?: ReferenceText): Native {
  return command('s m', (doc, _starred, key) => doc.add(reference(doc, expandToString(doc, key), text)))
}

export const references: Definitions = {
  ref: () => referenceCommand(),
  Ref: () => referenceCommand((label) => code`\MakeUppercase${label.text}`),
  pageref: () => referenceCommand(labelPage),
}
