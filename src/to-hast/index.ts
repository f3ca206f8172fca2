import type {ElementContent, Root as HastRoot} from 'hast'
import type {VFile} from 'vfile'
import type {Root} from '../tree/nodes.js'
import {dropRepeatedIds} from '../tree/repeated-ids.js'
import {defaultHandlers} from './handlers/index.js'
import {State} from './state.js'
import type {LatexRehypeOptions} from './types.js'

export function toHast(tree: Root, file: VFile, options: LatexRehypeOptions = {}): HastRoot {
  const state = new State(file, defaultHandlers, options)
  const children: ElementContent[] = []
  const notes: ElementContent[] = []
  for (const node of tree.children) state.append(node.type === 'footnoteDefinition' ? notes : children, state.one(node))
  if (notes.length > 0) {
    state.append(children, {
      type: 'element',
      tagName: 'section',
      properties: {className: ['footnotes']},
      children: notes,
    })
  }
  state.checks.finish()
  const root: HastRoot = tree.position ? {type: 'root', children, position: tree.position} : {type: 'root', children}
  if (state.mayRepeatIds) dropRepeatedIds(root)
  return root
}
