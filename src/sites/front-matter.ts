// The block between two lines of `---` with which a generator's documents may start.
import type {VFile} from 'vfile'
import {decodeSource} from '../plugins/files.js'

export interface FrontMatter {
  /** The word after the opening `---`, such as `json`, or ''. */
  language: string
  /** The block's content. It is '' where there is none. */
  source: string
  /** The LaTeX after it. */
  body: string
}

const FRONT_MATTER = /^\ufeff?---(\w*)[ \t]*\r?\n((?:.*\r?\n)*?)---[ \t]*(?:\r?\n|$)/

/** The block becomes comments in the file, so that lines keep their numbers. */
export function takeFrontMatter(file: VFile): FrontMatter {
  const {text} = decodeSource(file.value, file.path)
  const [block = '', language = '', source = ''] = FRONT_MATTER.exec(text) ?? []
  const body = text.slice(block.length)
  if (block) file.value = block.replace(/[^\n]*\n/g, '%\n').replace(/---\s*$/, '%') + body
  return {language, source, body}
}

/** Whether the block sets `title` at its top level, in any of the languages that Eleventy reads. */
export function setsTitle({language, source}: FrontMatter): boolean {
  if (language === 'toml') return /^\s*["']?title["']?\s*=/m.test(source.split(/^\s*\[/m)[0])
  const isBraced = /^\s*\{/.test(source)
  if (!isBraced && /^(?:ya?ml)?$/.test(language)) {
    const indent = /^ *(?=[^\s#])/m.exec(source)?.[0] ?? ''
    return new RegExp(`^${indent}["']?title["']?\\s*:`, 'm').test(source)
  }
  let depth = isBraced ? -1 : 0
  for (const [word] of source.matchAll(/["']?\btitle\b["']?\s*[:=]|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}]/g)) {
    if (word === '{' || word === '}') depth += word === '{' ? 1 : -1
    else if (depth === 0 && /[:=]$/.test(word)) return true
  }
  return false
}
