// Metadata that tells Pandoc what the document has done already, or leaves to it.
import type {VFile} from 'vfile'
import type {Content} from '../tree/nodes.js'
import {citedWork} from './handlers/citations.js'
import type {State} from './state.js'
import type {Element} from './types.js'

/** Each caption has its number in its text, which the references to it repeat. */
const NO_SECOND_NUMBER = '\\usepackage{caption}\\captionsetup{labelformat=empty}'

function* descendants(nodes: readonly Content[]): Generator<Content> {
  for (const node of nodes) {
    yield node
    if ('children' in node) yield* descendants(node.children)
  }
}

/** The depth of the highest heading. */
export function topDepth(nodes: readonly Content[]): number {
  let top = 6
  for (const node of descendants(nodes)) if (node.type === 'heading') top = Math.min(top, node.depth)
  return top
}

export function settingsFor(nodes: readonly Content[], file: VFile, state: State): Record<string, Element> {
  const meta: Record<string, Element> = {}
  const preamble = new Set<string>()
  const lists: Content[] = []
  const cited = new Set<string | undefined>()
  for (const node of descendants(nodes)) {
    if (node.type === 'caption') preamble.add(NO_SECOND_NUMBER)
    else if (node.type === 'reference') cited.add(node.target)
    else if (node.type === 'division' && node.kind === 'bibliography') lists.push(node)
    else if (state.mathReader === 'tex' && (node.type === 'math' || node.type === 'inlineMath')) {
      preamble.add('\\usepackage{mathtools}')
      if (/\\[bx]?cancel/.test(node.value)) preamble.add('\\usepackage{cancel}')
    }
  }
  if (preamble.size > 0 && (state.options.writer === undefined || state.mathReader === 'tex'))
    meta['header-includes'] = {t: 'MetaBlocks', c: [{t: 'RawBlock', c: ['latex', [...preamble].join('\n')]}]}
  if (!state.options.citeproc)
    return lists.length > 0 ? {...meta, 'suppress-bibliography': {t: 'MetaBool', c: true}} : meta

  const databases = file.data.latex?.files.filter((path) => /\.bib$/i.test(path)) ?? []
  if (databases.length > 0) meta.bibliography = {t: 'MetaList', c: databases.map((c) => ({t: 'MetaString', c}))}
  const uncited = [...descendants(lists)].flatMap((node) =>
    node.type === 'listItem' && node.id?.startsWith('bib-') && !cited.has(node.id) ? citedWork(node.id.slice(4)) : [],
  )
  if (uncited.length > 0) meta.nocite = {t: 'MetaInlines', c: [{t: 'Cite', c: [uncited, []]}]}
  return meta
}
