// The heading node: its number, its marker and its id.
import {code} from '../../tex/code.js'
import {csname, type Tokens} from '../../tex/tokens.js'
import {isBlock, plainText} from '../../tree/inspect.js'
import type {Content, Heading} from '../../tree/nodes.js'
import type {Document} from '../runtime/document.js'
import {currentPlace, currentTarget, setTarget, uniqueId} from '../runtime/labels.js'
import {NESTING, TYPEWRITER} from '../runtime/marks.js'
import {marks} from '../runtime/modes.js'
import {printedText} from './printing.js'
import {UNIT_LEVELS} from './units.js'

export function newHeading(doc: Document, name: string, level: number): Heading {
  // Classes give a heading a huge level to leave it unnumbered.
  const rank = name === 'part' ? -1 : level < 100 ? level : (UNIT_LEVELS.get(name) ?? 1)
  const depth = Math.min(Math.max(rank + 1, 1), 6) as Heading['depth']
  return doc.placed({type: 'heading', depth, name: name || 'section', level: rank, children: []})
}

/** Makes labels point at a heading. After an unnumbered one they print what they would have printed before it. */
export function targetHeading(doc: Document, node: Heading, title: Tokens): void {
  const {counter, type} = doc.get(currentTarget)
  setTarget(doc, {counter, type, node, title})
}

export function numberHeading(doc: Document, node: Heading): void {
  node.number = printedText(doc, [csname(`the${node.name}`)])
  if (node.number && node.level >= 0) doc.state(currentPlace).section = node.number
}

/** A heading's size and weight are the page's to choose. */
const HEADING_AXES = ['size', 'series']
const FONT_AXES = [...HEADING_AXES, 'shape', 'family', NESTING, TYPEWRITER]

function dropMarks(doc: Document, axes: readonly string[]): void {
  if (doc.engine.marks.length === 0) return
  doc.set(
    marks,
    doc.engine.marks.filter(({axis}) => !axes.includes(axis)),
  )
}

function slugId(doc: Document, node: Heading): string {
  const words = plainText(node.children[0]?.type === 'marker' ? node.children.slice(1) : node.children)
  const slug = words
    .toLowerCase()
    .replace(/['’]/g, '')
    // Making a pattern of all Unicode's letters is a noticeable part of a short run.
    .replace(/^[ -~]*$/.test(words) ? /[^a-z\d]+/g : /[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '')
  return uniqueId(doc, slug || node.name)
}

function withoutSizes(nodes: Content[]): Content[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'strong' && node.type !== 'styled') return node
    node.children = withoutSizes(node.children)
    return node.type === 'strong' || node.size ? node.children : node
  })
}

const holdsBlock = (node: Content): boolean => isBlock(node) || ('children' in node && node.children.some(holdsBlock))

function firstText([node]: readonly Content[]): string {
  return !node ? '' : 'children' in node ? firstText(node.children) : node.type === 'text' ? node.value : ''
}

export function setMarker(doc: Document, node: Heading, printed: Content[]): void {
  const isPlain = printed.length === 1 && printed[0].type === 'text'
  // A class may set the number in a box of its own, or after a gap.
  const isLaidOut = !isPlain && (printed.some(holdsBlock) || /^\s/.test(firstText(printed)))
  const value = isLaidOut ? plainText(printed).trim() : ''
  const children = isPlain ? printed : value ? [doc.placed<Content>({type: 'text', value})] : withoutSizes(printed)
  if (children.length > 0)
    node.children = [doc.placed({type: 'marker', children}), doc.placed({type: 'text', value: ' '})]
}

/** Some styles put the number's dot at the start of the title, and back up to it. */
function closeUpMarker({children}: Heading): void {
  const number = children[0]?.type === 'marker' ? children[0].children.at(-1) : undefined
  if (number?.type !== 'text' || children.length < 3) return
  const count = [1, 2].find(
    (length) =>
      children
        .slice(2, 2 + length)
        .map((node) => ('value' in node ? node.value : '?'))
        .join('') === '.\u00a0',
  )
  if (!count) return
  number.value += '.'
  children.splice(2, count)
}

/** Puts a heading on the page, with `title` after any marker that it has. */
export function typesetHeading(doc: Document, node: Heading, title: Tokens, style?: Tokens): void {
  doc.par()
  const styled = style?.length ? code`${style}{${doc.later(() => dropMarks(doc, HEADING_AXES))}${title}}` : title
  doc.pushGroupOf(styled)
  doc.open(node, 'inline')
  dropMarks(doc, FONT_AXES)
  // Labels have first choice of ids, and references in the title are filled in first.
  doc.afterGroupEnd(() =>
    doc.defer(() => {
      closeUpMarker(node)
      node.id ??= slugId(doc, node)
    }),
  )
}
