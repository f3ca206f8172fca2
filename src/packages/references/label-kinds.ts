import type {Document} from '../../latex/runtime/document.js'
import type {Label} from '../../latex/runtime/labels.js'
import type {Tokens} from '../../tex/tokens.js'

/** The environment, for the label of a theorem. */
export function theoremName({node}: Label): string | undefined {
  return node && 'type' in node && node.type === 'theorem' && 'name' in node ? `${node.name}` : undefined
}

/** What `\newtheorem` was told to print for an environment. */
export function theoremTitle(doc: Document, name: string): Tokens | undefined {
  const title = doc.contents(`@theoremname@${name}`)
  return title.length > 0 ? title : undefined
}
