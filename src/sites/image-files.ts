// Turns the pictures of a page into files for a site to serve.

import {readFileSync} from 'node:fs'
import {parse} from 'node:path'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {createFiles} from '../plugins/files.js'
import type {Files} from '../tex/files.js'
import {isLeaf} from '../tree/inspect.js'
import type {Content} from '../tree/nodes.js'
import {extensionOf, mediaType, WEB_TYPES} from './image-types.js'
import {decodeUrl, findImage} from './images.js'

export interface ImageFile {
  /** Such as `owl-3fa9c0d41b7e.png`. It changes whenever the content does, and needs no escaping in an address. */
  name: string
  /** The media type. */
  type: string
  bytes: Uint8Array
  /** The file that it is a copy of. A picture that was drawn has none. */
  source?: string
}

export interface ImageFileOptions {
  /** The folders that images may be read from, as `latexParse` takes them. */
  root?: string
  searchPaths?: readonly string[]
  /** Takes only the files that a browser cannot show, and leaves the pictures. */
  linksOnly?: boolean
  /** Gives the address at which the page finds a file, or nothing to leave the address as it is. */
  url(image: ImageFile): string | undefined
}

interface AnyNode extends Node {
  url?: string
  image?: AnyNode
  file?: string
  children?: AnyNode[]
  arguments?: Array<{content?: AnyNode[]}>
}

/**
 * Points the local images, the `data:` pictures and the links that stand for images at files named by their content,
 * and returns those files, each once. It changes `tree`, which is a LaTeX tree or mdast, and writes nothing.
 */
export function imagesToFiles(tree: Node, file: VFile, options: ImageFileOptions): ImageFile[] {
  const {root, searchPaths} = options
  const files = createFiles({path: file.path, cwd: file.cwd, root, searchPaths, maxBytes: 0})
  const made = new Map<string, ImageFile>()
  const addresses = new Map<string, string>()
  const sources = new Set(file.data.latex?.files)

  function addressFor(url: string, node: AnyNode): string {
    if (options.linksOnly && node.type === 'image') return url
    const known = addresses.get(url)
    if (known !== undefined) return known
    const image = url.startsWith('data:') ? fromData(url) : fromDisk(url, files, node, file)
    const address = image && options.url(image)
    if (image?.source) sources.add(image.source)
    if (image && address !== undefined) made.set(image.name, image)
    addresses.set(url, address ?? url)
    return address ?? url
  }

  function visit(node: AnyNode): void {
    if (isLeaf(node as Content)) return
    const {type, url} = node
    if (url !== undefined && (type === 'image' || (type === 'link' && node.image))) node.url = addressFor(url, node)
    else if (node.image) visit(node.image)
    node.children?.forEach(visit)
    if (node.arguments) for (const argument of node.arguments) argument.content?.forEach(visit)
  }

  visit(tree)
  if (file.data.latex) file.data.latex.files = [...sources]
  return [...made.values()]
}

function nameFor(stem: string, bytes: Uint8Array, extension: string): string {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256').update(bytes).digest('hex').slice(0, 12)
  const words = stem
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/gi)
  return `${words?.join('-').slice(0, 40) ?? 'image'}-${hash}${extension}`
}

function fromData(url: string): ImageFile | undefined {
  const [head, type, base64] = /^data:([\w/+]+)(?:;charset=[\w-]+)?(;base64)?,/.exec(url) ?? []
  const extension = [...WEB_TYPES].find(([, known]) => known === type)?.[0]
  if (head === undefined || extension === undefined) return undefined
  const body = url.slice(head.length)
  const bytes = base64 ? Buffer.from(body, 'base64') : Buffer.from(decodeUrl(body))
  return {name: nameFor('figure', bytes, extension), type, bytes}
}

function fromDisk(url: string, files: Files, node: AnyNode, file: VFile): ImageFile | undefined {
  const found = findImage(url, files)
  const type = found && mediaType(found.name)
  if (!found || !type) return undefined
  try {
    const bytes = readFileSync(found.path)
    return {name: nameFor(parse(found.name).name, bytes, extensionOf(found.name)), type, bytes, source: found.path}
  } catch {
    const place = {place: node.position, ruleId: 'image-not-shown', source: 'unified-xparse'}
    const message = file.message(`${found.name} cannot be read`, place)
    if (node.file !== undefined) message.file = node.file
    return undefined
  }
}
