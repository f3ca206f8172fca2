// An index points at sections, since there are no pages.

import type {Content, Heading, Root} from '../../tree/nodes.js'
import {readableText} from '../../tree/readable.js'
import type {Mention} from './entries.js'

export interface Place {
  /** A section's number, or the title of an unnumbered chapter. */
  name: string
  id?: string
}

/** One link of an entry, or two for a range. */
export interface Locator {
  mention: Mention
  from: Place
  to?: Place
}

export type PlaceFinder = (mention: Mention) => Place

/** Before the first heading, as `\pageref` has it. */
const START = '1'
/** From `\paragraph` down, a title names no place that a reader could look up. */
const RUN_IN = 4

function nameOf(open: readonly Heading[]): string {
  const inner = open.filter(({level}) => level >= 0)
  const headings = inner.length > 0 ? inner : open
  return (
    headings.findLast(({number}) => number)?.number ?? (headings[0]?.level < RUN_IN ? readableText(headings[0]) : START)
  )
}

export function placeFinder(root: Root): PlaceFinder {
  const anchors = new Map<string, string>()
  const notes = new Map<string, string>()
  const sections = new Map<string | undefined, string | undefined>()
  const open: Heading[] = []
  let name = START
  function visit(node: Content): void {
    if (node.type === 'heading') {
      while (open.length > 0 && open[open.length - 1].level >= node.level) open.pop()
      open.push(node)
      name = nameOf(open)
      if (node.number) sections.set(node.number, node.id)
    } else if (node.type === 'anchor') anchors.set(node.id, name)
    else if (node.type === 'footnoteReference') notes.set(node.identifier, name)
    else if (node.type === 'footnoteDefinition') name = notes.get(node.identifier) ?? name
    if ('children' in node) node.children?.forEach(visit)
  }
  root.children.forEach(visit)
  // A formula keeps no anchor, so an entry in one points at its section.
  return ({entry: {id, section}}) => {
    const name = anchors.get(id)
    return name === undefined ? {name: section ?? START, id: sections.get(section)} : {name, id}
  }
}

const isCrossReference = ({format}: Mention): boolean => /^see/.test(format)

/** A term's places in order, each once, and then its cross-references. */
export function locatorsOf(mentions: readonly Mention[], placeOf: PlaceFinder): Locator[] {
  const locators = new Map<string, Locator>()
  const lastEnd = mentions.findLastIndex(({range}) => range === ')')
  let range: Locator | undefined
  const keyOf = (mention: Mention, {name}: Place): string => `${mention.format} ${isCrossReference(mention) || name}`
  for (const [index, mention] of mentions.entries()) {
    const from = placeOf(mention)
    if (range && mention.range === ')') {
      if (from.name !== range.from.name) range.to = from
      locators.set(keyOf(range.mention, from), range)
      range = undefined
    } else if (!range || (mention.format && mention.format !== range.mention.format)) {
      const locator = locators.get(keyOf(mention, from)) ?? {mention, from}
      locators.set(keyOf(mention, from), locator)
      if (mention.range === '(' && index < lastEnd) range ??= locator
    }
  }
  const last = ({mention}: Locator): number => Number(isCrossReference(mention))
  return [...new Set(locators.values())].sort((a, b) => last(a) - last(b))
}
