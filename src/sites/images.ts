import {readFileSync, statSync} from 'node:fs'
import {basename} from 'node:path'
import type {Element} from 'hast'
import type {VFile} from 'vfile'
import type {Files, FoundFile} from '../tex/files.js'
import {mediaType} from './image-types.js'
import {warnAt} from './sources.js'

/** Counted for each use, since a loop can repeat one image. */
const MAX_EMBEDDED_BYTES = 64_000_000

export const isImage = (path: string): boolean => mediaType(path) !== undefined

/** Makes local images ready for a browser, as data if `embeds` says so. Returns the paths of their files. */
export function placeImages(images: Element[], files: Files, embeds: (path: string) => boolean, file: VFile): string[] {
  const paths = new Set<string>()
  const embedded = new Map<string, string>()
  let room = MAX_EMBEDDED_BYTES

  function dataUrl(path: string, node: Element): string | undefined {
    try {
      const fitted = room >= 0
      room -= statSync(path).size
      if (room < 0) {
        const reason = `This image and later ones are not embedded: the page has ${MAX_EMBEDDED_BYTES / 1e6} MB of them`
        if (fitted) warnAt(file, node, reason, 'image-not-shown')
        return undefined
      }
      if (!embedded.has(path)) embedded.set(path, `data:${mediaType(path)};base64,${readFileSync(path, 'base64')}`)
    } catch {
      warnAt(file, node, `${basename(path)} cannot be read`, 'image-not-shown')
    }
    return embedded.get(path)
  }

  for (const node of images) {
    const found = findImage(String(node.properties.src ?? ''), files)
    if (!found) continue
    const url = found.name.split('/').map(encodeURIComponent).join('/')
    node.properties.src = (embeds(found.path) && dataUrl(found.path, node)) || url
    paths.add(found.path)
  }
  return [...paths]
}

/** The local file that an address names, if a document may read it. */
export function findImage(src: string, files: Files): FoundFile | undefined {
  const name = decodeUrl(src)
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(src) || !isImage(name)) return undefined
  try {
    return files.find([name])
  } catch {
    // The parser has reported a file that may not be read.
    return undefined
  }
}

export function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}
