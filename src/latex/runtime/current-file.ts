// `\CurrentFile` and `\CurrentFilePath`, which the hooks of a file read.
import {holding} from '../../tex/meanings.js'
import {stringTokens} from '../../tex/tokens.js'
import type {Document} from './document.js'

const NAMES = ['CurrentFile', 'CurrentFileUsed', 'CurrentFilePath', 'CurrentFilePathUsed']

/** Names the file that is about to be read, and returns what names the outer one again. */
export function enterFile(doc: Document, path: string): () => void {
  const slash = path.lastIndexOf('/')
  const outer = NAMES.map((name) => doc.lookup(name))
  for (const name of NAMES) {
    const part = name.includes('Path') ? path.slice(0, Math.max(slash, 0)) : path.slice(slash + 1)
    doc.define(name, holding(stringTokens(part)), true)
  }
  return () => {
    for (const [index, name] of NAMES.entries()) doc.define(name, outer[index], true)
  }
}
