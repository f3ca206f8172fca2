// Headings that a class or an author lays out with code of their own, such as a redefined `\@makechapterhead`. The code
// runs aside, with a sign in the place of the title: what it prints before the sign becomes the heading's marker.
import {code} from '../../tex/code.js'
import {expandProtected} from '../../tex/expansion.js'
import type {Definitions} from '../../tex/library.js'
import {concat} from '../../tex/lists.js'
import type {Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {plainText} from '../../tree/inspect.js'
import type {Content, Heading, Parent} from '../../tree/nodes.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {currentTarget} from '../runtime/labels.js'
import {marks} from '../runtime/modes.js'
import {upcomingHeading} from './contents.js'
import {numberHeading, setMarker, targetHeading, typesetHeading} from './heading-node.js'

/** A noncharacter, so no text has it. */
const SIGN = '\ufdd0'

interface Adoption {
  node: Heading
  /** The title as the code printed it, in capitals perhaps. */
  title?: Tokens
}

const adoption = variable<Adoption | null>(null)

/** The heading that code is laying out now. */
export function adoptedHeading(doc: Document): Heading | undefined {
  return doc.get(adoption)?.node
}

function holdsHeading(node: Content): boolean {
  return node.type === 'heading' || ('children' in node && node.children.some(holdsHeading))
}

function finish(doc: Document, {node, title}: Adoption, given: Tokens, printed: Content[]): void {
  if (printed.some(holdsHeading)) return doc.addAll(printed)
  const at = printed.findIndex((block) => plainText(block).includes(SIGN))
  const [before, after = ''] = plainText(at < 0 ? printed : printed.slice(0, at + 1)).split(SIGN)
  const rest = at < 0 ? [] : printed.slice(at + 1).filter((block) => !plainText(block).includes(SIGN))
  // Code that draws its heading as a picture prints nothing here.
  const value = at < 0 ? (node.number ?? '') : before.trim()
  const hasMarker = node.children.length > 0
  // What stands before the title of an unnumbered or marked heading is a part of that title.
  const isMarker = !hasMarker && (node.number !== undefined || at < 0)
  if (isMarker && value) setMarker(doc, node, [doc.placed({type: 'text', value})])
  doc.push([doc.later(() => doc.addAll(at < 0 && !plainText(printed) ? [] : at < 0 ? printed : rest))])
  typesetHeading(doc, node, code`${isMarker || at < 0 ? '' : before}${title ?? given}${after.trimEnd()}`)
}

/** Runs `layout` of the title, and makes `node` of what it prints. It opens no group, since it may set the label. */
export function adoptHeading(doc: Document, node: Heading, title: Tokens, layout: (title: Tokens) => Tokens): void {
  if (doc.get(adoption)) return doc.push(layout(title))
  doc.par()
  const current: Adoption = {node}
  const outer = doc.get(currentTarget)
  const font = doc.engine.marks
  const aside = doc.engine.builder.detach<Parent>({type: 'root', children: []}, 'flow')
  doc.set(adoption, current)
  doc.set(upcomingHeading, node)
  const done = doc.later(() => {
    doc.engine.builder.close(aside)
    // A run-in heading's font ends with the box that TeX sets it in.
    doc.set(marks, font)
    doc.set(adoption, null)
    doc.set(upcomingHeading, null)
    const target = doc.get(currentTarget)
    if (target !== outer && target.counter === node.name && node.number === undefined) numberHeading(doc, node)
    if (target === outer ? target.node !== node : !target.node) targetHeading(doc, node, expandProtected(doc, title))
    finish(doc, current, title, aside.node.children)
  })
  doc.push(concat(layout(code`\@headingtitle{${title}}`), done))
}

export const adoptedHeadings: Definitions = {
  '@headingtitle': command('m', (doc, title) => {
    const current = doc.get(adoption)
    if (!current || doc.engine.builder.containers.some(({node}) => node.type === 'heading')) return doc.push(title)
    current.title = title
    doc.text(SIGN)
  }),
}
