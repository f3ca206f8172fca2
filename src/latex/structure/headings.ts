// A sectioning command's work: the counter, the line in the contents, and the heading.

import {code} from '../../tex/code.js'
import {expandProtected} from '../../tex/expansion.js'
import type {Tokens} from '../../tex/tokens.js'
import {Table} from '../../tex/variables.js'
import type {Content, Heading} from '../../tree/nodes.js'
import {counterValue} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {refStepCounter} from '../runtime/labels.js'
import {dropParagraphCode} from '../runtime/paragraph-start.js'
import {adoptedHeading, adoptHeading} from './adopted-headings.js'
import {addContentsEntry} from './contents.js'
import {newHeading, numberHeading, setMarker, targetHeading, typesetHeading} from './heading-node.js'
import {isUnchanged, reprint, trimEnd} from './printing.js'
import {UNIT_LEVELS} from './units.js'

/** What a package such as titlesec has a unit print, whatever its class would. */
export interface HeadingFormat {
  marker: Tokens
  /** Code that prints the title, and perhaps more. */
  layout?: (doc: Document, title: Tokens) => Tokens
}

/** By unit; the format of unnumbered headings is under the unit's name and a star. */
export const headingFormats = new Table<HeadingFormat>()

export interface Section {
  name: string
  /** What `secnumdepth` and `tocdepth` are compared with. */
  level: number
  title: Tokens
  /** For the contents and `\nameref`. */
  short?: Tokens
  starred?: boolean
  /** Listed in the contents, but with no number. */
  unnumbered?: boolean
  /** What a numbered heading starts with, in place of `\@seccntformat`. */
  marker?: Tokens
  /** Font commands, of which the last may take the title as its argument. */
  style?: Tokens
}

/** Steps the counter, and adds the line to the contents. */
export function startSection(doc: Document, {name, level, title, short, starred, unnumbered}: Section): Heading {
  const adopted = adoptedHeading(doc)
  const node = adopted?.name === name ? adopted : newHeading(doc, name, level)
  const numbered = !starred && !unnumbered && level <= counterValue(doc, 'secnumdepth')
  const text = starred ? title : expandProtected(doc, short ?? title)
  if (numbered) {
    refStepCounter(doc, name)
    numberHeading(doc, node)
  }
  targetHeading(doc, node, text)
  if (!starred) addContentsEntry(doc, 'toc', {level: UNIT_LEVELS.get(name) ?? level, number: node.number, text, node})
  return node
}

function markerOf(doc: Document, {name, number}: Heading, marker: Tokens | undefined): Content[] {
  if (!marker && number && isUnchanged(doc, '@seccntformat') && /^[\w.]+$/.test(number))
    return [doc.placed({type: 'text', value: number})]
  return trimEnd(reprint(doc, marker ?? code`\@seccntformat{${name}}`))
}

/** Prints a heading that `startSection` made. */
export function printSection(
  doc: Document,
  node: Heading,
  {title, marker, style}: Omit<Section, 'name' | 'level'>,
): void {
  const numbered = node.number !== undefined
  const own = doc.get(headingFormats.at(node.name))
  const format = numbered ? own : (doc.get(headingFormats.at(`${node.name}*`)) ?? own)
  if (numbered || format !== own) setMarker(doc, node, markerOf(doc, node, format?.marker ?? marker))
  const {layout} = format ?? {}
  if (layout) adoptHeading(doc, node, title, (shown) => code`{${layout(doc, shown)}\par}`)
  else typesetHeading(doc, node, title, format ? undefined : style)
}

export function section(doc: Document, parts: Section): void {
  doc.par()
  dropParagraphCode(doc)
  printSection(doc, startSection(doc, parts), parts)
}
