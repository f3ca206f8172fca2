// Finding the file of an image, in a form that a browser shows.

import {describePictures} from '../../../latex/display/descriptions.js'
import type {Document} from '../../../latex/runtime/document.js'
import {bodyPoints} from '../../../latex/runtime/lengths.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {items} from '../../../tex/lists.js'
import {findFile, type LocatedFile, normalFileName, usedFiles} from '../../../tex/reading.js'
import type {Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {changesLook, type Placement} from '../../../tree/images.js'
import type {Content, Image} from '../../../tree/nodes.js'
import {asksForFrame, type Keys, lastValue} from './keys.js'
import {emOf, placeContent, widthOnly} from './picture-boxes.js'
import {declaredSize, stepsOf} from './placement.js'

/** What `\DeclareGraphicsExtensions` names. They are tried before the others. */
export const preferredExtensions = variable<readonly string[]>([])
/** With graphicx's option `demo`, no file is read. */
export const isDemo = variable(false)

const FOR_BROWSERS = ['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif', '.PNG', '.JPG', '.JPEG']
const POSTSCRIPT = ['.eps', '.ps', '.mps']
/** The second is what pdfLaTeX leaves beside an EPS file that it has converted. */
const FOR_PRINT = ['.pdf', '-eps-converted-to.pdf', ...POSTSCRIPT, '.PDF']

/** The tikzscale package includes pictures in this way. */
const AS_SOURCE = ['.tikz', '.pgf']

const endsWithOne = (name: string, extensions: string[]): boolean =>
  extensions.some((extension) => name.toLowerCase().endsWith(extension))

/** `original` is the file that LaTeX would take, where `path` is a twin of it that is easier to show. */
function locate(doc: Document, name: string): {path?: string; original?: string} {
  const folders = items(doc.contents('Ginput@path')).map((folder) => expandToString(doc, folder))
  const stem = endsWithOne(name, [...FOR_PRINT, '.tif', '.tiff']) ? name.slice(0, name.lastIndexOf('.')) : name
  const exact = endsWithOne(name, FOR_BROWSERS)
  const optional = doc.engine.messages.list.some(({ruleId}) => ruleId === 'not-run')
  const preferred = doc.get(preferredExtensions)
  const tryFor = (start: string, extensions: string[]): LocatedFile | undefined =>
    findFile(doc, start, {
      extensions: [...new Set([...preferred.filter((extension) => extensions.includes(extension)), ...extensions])],
      folders,
      optional: true,
    })
  const twin = exact ? undefined : tryFor(stem, FOR_BROWSERS)
  const print = name !== stem && !endsWithOne(name, POSTSCRIPT) ? tryFor(name, ['']) : undefined
  const original = exact ? undefined : (print ?? findFile(doc, stem, {extensions: FOR_PRINT, folders, optional: true}))
  const extensions = exact || stem !== name ? [''] : ['', ...AS_SOURCE]
  const file = twin ?? original ?? findFile(doc, name, {extensions, folders, optional})
  if (
    !file &&
    optional &&
    doc.engine.messages.isFirst(`images in ${name.slice(0, name.lastIndexOf('/') + 1 || undefined)}`)
  ) {
    const others = name.includes('/') ? ', and any others that its folder lacks' : ''
    doc.warn('file-not-found', `The image ${name} is not found; a shell command that was not run may make it${others}`)
  }
  for (const used of [file, original]) if (used?.found) doc.state(usedFiles).add(used.found.path)
  // Given no extension, pdfLaTeX takes a PNG or JPEG before PostScript, and before a PDF if the document says so.
  const rank = ({name}: LocatedFile): number => {
    const order = [...preferred, '.pdf', '.png', '.jpg', '.jpeg', ...POSTSCRIPT]
    const at = order.findIndex((extension) => endsWithOne(name, [extension]))
    return at < 0 ? order.length : at
  }
  const isTwin = twin && original && (stem !== name || rank(original) < rank(twin))
  return {path: file?.name, original: isTwin ? original.name : undefined}
}

const toUrl = (path: string): string => path.replace(/[%#?:]/g, encodeURIComponent)

function addPlaceholder(doc: Document, name: string): void {
  doc.add({type: 'styled', style: 'framed', children: [doc.placed({type: 'text', value: name})]})
}

/** Adds the image of a file: itself if a browser shows it, and otherwise a link that `latexFigures` can replace. */
export function addImage(doc: Document, given: Tokens, keys: Keys, pages?: string): void {
  const last = (name: string): Tokens | undefined => lastValue(keys, name)
  const name = normalFileName(expandToString(doc, given).replace(/[{}]/g, ''))
  const [description, page] = [last('alt') ?? last('actualtext'), last('page')]
  const alt = description?.length
    ? doc.captureText(description)
    : keys.some(({key}) => key === 'artifact')
      ? ''
      : undefined
  // Where no file can be read, a name with its extension is taken on trust.
  const isRemote = /^https?:\/\//.test(name)
  const isTrusted = isRemote || (doc.engine.options.files.folders.length === 0 && endsWithOne(name, FOR_BROWSERS))
  if (doc.get(isDemo)) return addPlaceholder(doc, alt || name)
  if (
    /^example-(?:image|grid)/.test(name) &&
    !findFile(doc, name, {extensions: ['', ...FOR_BROWSERS, ...FOR_PRINT], optional: true})
  ) {
    doc.warnOnce('unsupported', `${name} comes with TeX and is not here, so its name is shown`)
    return addPlaceholder(doc, name)
  }
  const {path, original} = isTrusted ? {path: name} : locate(doc, name)
  if (path === undefined) return addPlaceholder(doc, alt || name)
  if (endsWithOne(path, AS_SOURCE)) {
    doc.pushGroupOf(code`\input{${path}}`)
    return placeContent(doc, () => stepsOf(doc, keys))
  }
  const steps = stepsOf(doc, keys)
  const placement: Placement = {steps, ...emOf(doc)}
  if (original) placement.original = toUrl(original)
  if (endsWithOne(original ?? path, ['.pdf', '.ai']) && (pages ?? page))
    placement.pages = pages ?? `${evaluateInt(doc, page ?? [])}`
  const url = isTrusted ? path : toUrl(path)
  const image: Image = {type: 'image', url, ...(alt !== undefined && {alt}), ...declaredSize(steps, bodyPoints(doc))}
  const isLinked = !isTrusted && !endsWithOne(path, FOR_BROWSERS)
  // A width alone is all that a page needs to know.
  if (
    isLinked ||
    original ||
    changesLook(placement) ||
    !(isRemote || (steps.length === 1 && image.width && !last('height') && !last('totalheight')))
  )
    image.placement = placement
  else widthOnly.set(image, steps)
  const label = (): Content[] => [doc.placed({type: 'text', value: alt || path.slice(path.lastIndexOf('/') + 1)})]
  const node: Content = isLinked ? {type: 'link', url, image: doc.placed(image), children: label()} : image
  doc.add(asksForFrame(keys) ? {type: 'styled', style: 'framed', children: [doc.placed(node)]} : node)
  if (alt === undefined) doc.onFinish(describePictures)
}
