import type {Content, FootnoteDefinition} from '../tree/nodes.js'
import type {Piece} from './cut.js'
import {walk} from './walk.js'

/** Ends each page with the notes that it marks. A note with no mark goes where its source stands. */
export function placeFootnotes(pages: readonly Piece[], notes: readonly FootnoteDefinition[]): void {
  if (notes.length === 0) return
  const byIdentifier = new Map(notes.map((note) => [note.identifier, note]))
  const unmarked = new Set(notes)
  const collect = (nodes: readonly Content[], marked: Set<FootnoteDefinition>): void =>
    walk(nodes, (node) => {
      const note = node.type === 'footnoteReference' ? byIdentifier.get(node.identifier) : undefined
      if (!note || marked.has(note)) return
      marked.add(note)
      unmarked.delete(note)
      collect(note.children, marked)
    })
  const ofPages = pages.map(() => new Set<FootnoteDefinition>())
  for (const [index, page] of pages.entries()) collect(page.children, ofPages[index])
  const pageOf = unmarked.size > 0 ? sourceFinder(pages) : () => 0
  for (const note of unmarked) collect(note.children, ofPages[pageOf(note)].add(note))
  const order = new Map(notes.map((note, index) => [note, index]))
  for (const [index, page] of pages.entries()) {
    page.children = page.children.concat([...ofPages[index]].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0)))
  }
}

const startOf = (node: Content): number => node.position?.start.offset ?? 0

/** Finds the page of the last block that starts before a node, in its file. */
function sourceFinder(pages: readonly Piece[]): (node: Content) => number {
  const blocks: Array<{node: Content; page: number}> = []
  for (const [page, {children}] of pages.entries()) {
    walk(children, (node) => {
      if (node.type === 'paragraph' || node.type === 'heading') blocks.push({node, page})
    })
  }
  return (wanted) => {
    const inFile = blocks.filter(({node}) => node.file === wanted.file)
    return (inFile.findLast(({node}) => startOf(node) <= startOf(wanted)) ?? inFile[0])?.page ?? 0
  }
}
