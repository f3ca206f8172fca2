import type {Root as MdastRoot} from 'mdast'
import type {VFile} from 'vfile'
import type {Content, Root} from '../tree/nodes.js'
import {dropRepeatedIds} from '../tree/repeated-ids.js'
import {toBlocks} from './content-model.js'
import {defaultHandlers} from './handlers/index.js'
import {State} from './state.js'
import type {LatexRemarkOptions} from './types.js'

/** The state for converting parts of one document. Its footnotes are labelled `${labelPrefix}1`, and so on. */
export function createState(
  topLevel: readonly Content[],
  file: VFile,
  options: LatexRemarkOptions,
  labelPrefix = '',
): State {
  const state = new State(file, defaultHandlers, options)
  const labels = state.footnoteLabels
  for (const node of topLevel) {
    if (node.type === 'footnoteDefinition') labels.set(node.identifier, labelPrefix + (labels.size + 1))
  }
  return state
}

export function toMdast(tree: Root, file: VFile, options: LatexRemarkOptions = {}): MdastRoot {
  const state = createState(tree.children, file, options)
  const root: MdastRoot = {type: 'root', children: toBlocks(state.all(tree))}
  if (tree.position) root.position = tree.position
  if (state.mayRepeatIds) dropRepeatedIds(root)
  state.checks.finish()
  return root
}
