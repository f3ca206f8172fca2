// A diagram with its context, taken out of the tree.
import {type ColorSet, namedColor, toHex} from '../../packages/display/graphics/color-models.js'
import type {Diagram} from '../../tree/nodes.js'
import {withoutOverlays} from './overlays.js'
import {symbolsInText, unicodeStandIns} from './unicode.js'

export interface Material {
  kind: string
  source: string
  documentClass: string
  /** The size of the document's text: 10, 11 or 12. */
  points: number
  /** Each with its options. */
  packages: Map<string, string>
  /** Lines such as `\usetikzlibrary{calc}`. */
  libraries: string[]
  definitions: string[]
  settings: string[]
}

/** A tree from before contexts, or a node that a plugin made, has its source alone. Nothing if snippets are missing. */
export function materialOf({kind, value, context}: Diagram, snippets: readonly string[] = []): Material | undefined {
  const texts = (indices: number[] = []): string[] => indices.map((index) => snippets[index])
  const needed = texts(context && [context.preamble, ...context.definitions, ...context.settings])
  if (needed.some((text) => typeof text !== 'string')) return undefined
  const [preamble = ''] = texts(context && [context.preamble])
  const [, options = '', documentClass = 'article'] = /^\\documentclass\[(.*)\]\{(.*)\}$/m.exec(preamble) ?? []
  const plain = (text: string): string => (documentClass === 'beamer' ? withoutOverlays(text) : text)
  const usual = /^(?:beamer|scr)/.test(documentClass) ? 11 : 10
  return {
    kind,
    source: plain(context?.source ?? value),
    documentClass,
    points: Number(/\b(1[012])pt\b/.exec(options)?.[1] ?? usual),
    packages: new Map(
      [...preamble.matchAll(/^\\usepackage\[(.*)\]\{(.*)\}$/gm)].map(([, given, name]) => [name, given]),
    ),
    libraries: preamble.match(/^\\use(?!package).*/gm)?.filter((line) => !line.includes('external')) ?? [],
    definitions: texts(context?.definitions).map(plain),
    settings: texts(context?.settings),
  }
}

/** The colours that xcolor has only with an option, which may come from the class, so they are always given. */
function namedColors(text: string, {packages}: Material): string[] {
  const sets: ColorSet[] = ['dvipsnames', 'svgnames', 'x11names']
  if (/svgnames(?!.*dvipsnames)/.test(packages.get('xcolor') ?? '')) sets.unshift('svgnames')
  return [...new Set(text.match(/(?<![\\\w])[A-Z][a-zA-Z]+[1-4]?\b/g))].flatMap((name) => {
    const color = sets.map((set) => namedColor(set, name)).find(Boolean)
    return color ? [`\\definecolor{${name}}{HTML}{${toHex(color).slice(1).toUpperCase()}}`] : []
  })
}

/** All that must be run before the source, with the given settings. */
export function setupOf(material: Material, settings: string[], readsBytes = true): string {
  const {definitions, source, documentClass} = material
  const text = [...definitions, ...settings, source].join('\n')
  return [
    ...(readsBytes ? unicodeStandIns(text) : []),
    ...(readsBytes && material.packages.has('unicode-math') ? symbolsInText(text) : []),
    ...namedColors(text, material),
    documentClass === 'beamer' ? '\\def\\familydefault{\\sfdefault}\\normalfont' : '',
    '\\makeatletter',
    ...definitions,
    '\\makeatother',
    // Each on a line of its own, since one may change how the next is read.
    ...settings.map((setting) =>
      setting.replace(/(?:^|(?<=[{,]))\s*\/?(?:tikz\/)?external\/[^,{}]*(?:\{[^{}]*\})?/g, ''),
    ),
  ].join('\n')
}
