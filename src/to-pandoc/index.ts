import type {VFile} from 'vfile'
import type {Content, Root} from '../tree/nodes.js'
import {unmarkedNotes} from './handlers/footnotes.js'
import {handlers} from './handlers/index.js'
import {takeMetadata} from './metadata.js'
import {settingsFor, topDepth} from './settings.js'
import {State} from './state.js'
import type {Document, Element, LatexPandocOptions} from './types.js'

/** The state for converting parts of one document. */
export function createState(topLevel: readonly Content[], file: VFile, options: LatexPandocOptions): State {
  const state = new State(file, options, handlers)
  for (const node of topLevel) if (node.type === 'footnoteDefinition') state.notes.set(node.identifier, node)
  return state
}

/** The blocks that end a document, once all its parts are converted. */
export function finish(state: State): Element[] {
  const blocks = unmarkedNotes(state)
  state.checks.finish()
  return blocks
}

export function toPandoc(tree: Root, file: VFile, options: LatexPandocOptions): Document {
  const state = createState(tree.children, file, options)
  const {shiftHeadings = 0} = options
  state.headingShift = shiftHeadings === 'auto' ? 1 - topDepth(tree.children) : shiftHeadings
  const {meta, body} = takeMetadata(tree, state)
  const blocks = state.blocks({children: body}).concat(finish(state))
  Object.assign(meta, settingsFor(tree.children, file, state))
  return {'pandoc-api-version': state.apiVersion.split('.').map(Number), meta, blocks}
}

/** Pandoc refuses half a surrogate pair, which is the only thing that JSON writes as `\ud…`. */
export function stringify(document: Document): string {
  const json = JSON.stringify(document)
  if (!json.includes('\\ud')) return `${json}\n`
  return `${json.replace(/\\\\|\\ud[89a-f][\da-f]{2}/g, (sequence) => (sequence === '\\\\' ? sequence : '\ufffd'))}\n`
}
