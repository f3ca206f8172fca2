// Puts what each piece typeset in its place in the Markdown tree.
import type {Parents, PhrasingContent, RootContent} from 'mdast'
import {toBlocks, toPhrasing} from '../to-mdast/content-model.js'
import {withoutBars} from '../to-mdast/handlers/tables.js'
import type {State} from '../to-mdast/state.js'
import {tidy} from '../to-mdast/tidy.js'
import type {Typeset} from './evaluator.js'
import type {Piece} from './pieces.js'

type Results = ReadonlyMap<object, Typeset>

/** Changes the tree in place. Nodes that hold no piece are left as they are. */
export function splice(parent: Parents, results: Results, state: State, inCell = false): boolean {
  let changed = false
  const children = parent.children.flatMap((child): RootContent[] => {
    const typeset = results.get(child)
    if (typeset) {
      changed = true
      const nodes = convert(child as Piece, typeset, parent, state)
      return inCell ? toPhrasing(nodes).map(withoutBars) : nodes
    }
    if (!('children' in child)) return [child]
    const {inLink} = state
    state.inLink ||= child.type === 'link' || child.type === 'linkReference'
    const touched = splice(child, results, state, inCell || child.type === 'tableCell')
    state.inLink = inLink
    return touched && child.type === 'paragraph' ? splitParagraph(child) : [child]
  })
  parent.children = children as typeof parent.children
  if (changed && parent.type !== 'paragraph' && holdsPhrasing(parent)) {
    parent.children = tidy(toPhrasing(children), parent.type === 'heading') as typeof parent.children
  }
  if (changed && parent.type === 'heading') trimBeforeAnchors(parent.children)
  return changed
}

/** The space before a closing `\label` would end up in the id that a site makes from the heading's text. */
function trimBeforeAnchors(line: PhrasingContent[]): void {
  const last = line.findLast((node) => node.type !== 'text' || node.value !== '')
  if (last?.type === 'text') last.value = last.value.trimEnd()
}

const PHRASING_PARENTS = new Set(
  `paragraph heading tableCell emphasis strong delete link linkReference mdxJsxTextElement textDirective
  leafDirective`.split(/\s+/),
)

const holdsPhrasing = (parent: Parents): boolean => PHRASING_PARENTS.has(parent.type)

function convert(piece: Piece, typeset: Typeset, parent: Parents, state: State): RootContent[] {
  const nodes = state.all(typeset).filter((node) => node.type !== 'text' || node.value !== '' || node.data)
  if (nodes.length === 1) nodes[0].position = piece.position
  return holdsPhrasing(parent) ? nodes : toBlocks(nodes)
}

/** A call may have typeset blocks, or nothing. */
function splitParagraph(paragraph: Parents & {children: PhrasingContent[]}): RootContent[] {
  const blocks = toBlocks(paragraph.children, true)
  const [only] = blocks
  const whole = blocks.length === 1 && only.type === 'paragraph' && !paragraph.children.includes(only as never)
  return whole ? [{...paragraph, children: only.children} as RootContent] : blocks
}
