// What the parser typeset of a call's arguments for a handler stands beside the call's children. A step that changes
// links or pictures must reach it too.
import type {Content, Root} from './nodes.js'

const NONE: readonly Content[] = []

export function typesetArguments(node: Root | Content): readonly Content[] {
  const all = 'arguments' in node ? node.arguments : undefined
  return all?.length && all.some(({content}) => content) ? all.flatMap(({content}) => content ?? []) : NONE
}

/** The node with each typeset argument mapped, or the node itself if none changes. */
export function mapArguments(node: Content, map: (content: Content[]) => Content[]): Content {
  if (!('arguments' in node) || !node.arguments?.some(({content}) => content)) return node
  const before = node.arguments
  const after = before.map((argument) => {
    const content = argument.content && map(argument.content)
    return content === argument.content ? argument : {...argument, content}
  })
  return after.every((argument, index) => argument === before[index]) ? node : {...node, arguments: after}
}
