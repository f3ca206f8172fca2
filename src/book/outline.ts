// The headings that a sidebar lists.
import type {Content, Heading} from '../tree/nodes.js'
import {readableText} from '../tree/readable.js'
import {isWrapper} from './cut.js'
import {titleOf} from './slugs.js'

export interface OutlineEntry {
  url: string
  text: string
  number?: string
  /** LaTeX's level: -1 for a part, 0 for a chapter, 1 for a section, … */
  level: number
  children: OutlineEntry[]
}

/** Run-in headings, from `\paragraph` down, are too small to list. */
const DEEPEST_LEVEL = 3

/** The headings that divide the document, without those in boxes and figures. */
export function dividingHeadings(nodes: readonly Content[]): Heading[] {
  return nodes.flatMap((node) =>
    node.type === 'heading' ? node : isWrapper(node) ? dividingHeadings(node.children) : [],
  )
}

export function entryOf(heading: Heading, url: string): OutlineEntry {
  return {url, text: readableText(titleOf(heading)), number: heading.number, level: heading.level, children: []}
}

/** Nests headings, down to `depth` levels below the parts. */
export function outlineOf(headings: readonly Heading[], depth: number, url: (id: string) => string): OutlineEntry[] {
  const top: OutlineEntry[] = []
  const open: OutlineEntry[] = []
  for (const heading of headings) {
    while (open.length > 0 && open[open.length - 1].level >= heading.level) open.pop()
    const isListed = heading.level <= DEEPEST_LEVEL && open.filter(({level}) => level >= 0).length < depth
    if (heading.id === undefined || !isListed) continue
    const entry = entryOf(heading, url(heading.id))
    if (!entry.text && !entry.number) continue
    ;(open.at(-1)?.children ?? top).push(entry)
    open.push(entry)
  }
  return top
}
