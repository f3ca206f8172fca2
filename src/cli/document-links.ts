import {dirname, resolve} from 'node:path'
import {walk} from '../book/walk.js'
import {isInside} from '../sites/folder.js'
import {decodeUrl} from '../sites/images.js'
import {statOf} from '../sites/stamps.js'
import type {Root} from '../tree/nodes.js'

/** hyperref takes `run:` and `file:` before the name of a local file. */
const LOCAL_DOCUMENT = /^(?:run:|file:)?([^:?#/][^:?#]*)\.(?:tex|pdf)(#.*)?$/i

/**
 * Points each link to another document of the folder, or to its PDF, at that document's page.
 * Returns whether the tree has such links, whose fate depends on which files there are.
 */
export function linkDocuments(tree: Root, source: string, folder: string, extension: string): boolean {
  let found = false
  walk(tree.children, (node) => {
    // A link that stands for a picture keeps its file.
    if (node.type !== 'link' || 'image' in node) return
    const [, stem, fragment = ''] = LOCAL_DOCUMENT.exec(node.url) ?? []
    if (stem === undefined) return
    found = true
    const other = resolve(dirname(source), `${decodeUrl(stem)}.tex`)
    if (isInside(folder, other) && statOf(other)?.isFile()) node.url = stem + extension + fragment
  })
  return found
}
