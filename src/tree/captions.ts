// HTML lets a figure have one `figcaption`, as its first or last child. LaTeX lets any number of captions stand anywhere.

/** How to read and change the nodes of one output. */
export interface Elements<Node> {
  tagOf(node: Node): string | undefined
  classesOf(node: Node): readonly unknown[]
  /** The node's own list, to be changed in place. */
  childrenOf(node: Node): Node[]
  /** Whether a reader sees nothing of it, as of an anchor. */
  isEmpty(node: Node): boolean
  makeFigure(node: Node): void
  /** Makes it a paragraph with the class `caption`. */
  demote(caption: Node): void
}

/** Changes the children of a figure in place, so that each `figcaption` is valid and still stands where it did. */
export function placeCaptions<Node>(children: Node[], elements: Elements<Node>): void {
  const {tagOf, childrenOf} = elements
  const shown = (nodes: Node[]): Node[] => nodes.filter((node) => !elements.isEmpty(node))
  const hasClass = (node: Node, pattern: RegExp): boolean =>
    elements.classesOf(node).some((name) => pattern.test(String(name)))
  const captionsIn = (nodes: Node[]): Node[] =>
    nodes.flatMap((node) =>
      tagOf(node) === 'figcaption' ? node : tagOf(node) === 'figure' ? [] : captionsIn(childrenOf(node)),
    )

  /** Takes the caption from one end, out of the wrappers that only align it. */
  function take(nodes: Node[], end: 0 | -1): Node | undefined {
    const node = shown(nodes).at(end)
    if (node === undefined) return undefined
    if (tagOf(node) === 'figcaption') return nodes.splice(nodes.indexOf(node), 1)[0]
    return tagOf(node) === 'div' && !hasClass(node, /^(?:minipage|box)$/) ? take(childrenOf(node), end) : undefined
  }

  function lift(nodes: Node[]): Node | undefined {
    const first = take(nodes, 0)
    const caption = first ?? take(nodes, -1)
    if (caption) nodes.splice(first ? 0 : nodes.length, 0, caption)
    return caption
  }

  /** A minipage with a caption of its own is a figure within the figure. */
  function promote(nodes: Node[]): void {
    for (const node of nodes) {
      if (tagOf(node) !== 'div') continue
      const inner = childrenOf(node)
      promote(inner)
      const captions = captionsIn(inner)
      const hasContent = shown(inner).some((child) => child !== captions[0])
      if (hasClass(node, /^minipage$/) && captions.length === 1 && hasContent && lift(inner)) elements.makeFigure(node)
    }
  }

  promote(children)
  const captions = captionsIn(children)
  // Of several, none is the caption of the whole.
  const chosen = captions.length === 1 ? lift(children) : undefined
  for (const caption of captions) if (caption !== chosen) elements.demote(caption)
}
