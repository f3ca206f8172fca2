// The files that an output names and does not hold, which must stand beside it.
import {basename, dirname, extname, isAbsolute, join, relative, resolve, sep} from 'node:path'
import type {VFile} from 'vfile'
import {type ImageFile, type ImageFileOptions, imagesToFiles} from '../sites/image-files.js'
import type {Root} from '../tree/nodes.js'
import type {Options} from './options.js'
import {descriptorOf, identityOf} from './output.js'

export interface FileBeside {
  path: string
  bytes: Uint8Array
}

/**
 * Points the tree at files beside `output`, and returns those that are not there yet: every picture of a Markdown
 * file, and those that a page can only link to. A file under the document's folder keeps its name.
 */
export function filesBeside(
  tree: Root,
  file: VFile,
  output: string,
  {to, root, searchPaths}: Pick<Options, 'to'> & Pick<ImageFileOptions, 'root' | 'searchPaths'>,
): FileBeside[] {
  if ((to !== 'html' && to !== 'markdown') || descriptorOf(output) !== undefined || output.startsWith('/dev/'))
    return []
  const files = new Map<string, Uint8Array>()
  function url({name, bytes, source}: ImageFile): string | undefined {
    const own = source && relative(resolve(file.cwd, file.dirname ?? '.'), source)
    const isUnder = own && !own.startsWith(`..${sep}`) && !isAbsolute(own)
    const place = isUnder ? own : join(`${basename(output, extname(output))}-files`, name)
    const path = join(dirname(output), place)
    if (!source || identityOf(path) !== identityOf(source)) files.set(path, bytes)
    return place
      .split(sep)
      .join('/')
      .replace(/[%#?:]/g, encodeURIComponent)
  }
  imagesToFiles(tree, file, {root, searchPaths, url, linksOnly: to === 'html'})
  return Array.from(files, ([path, bytes]) => ({path, bytes}))
}
