// What a conversion tells its file: messages and data.

import type {VFile} from 'vfile'
import type {} from '../latex/runtime/document.js'
import type {Typesetter} from '../latex/runtime/typesetter.js'
import type {Message} from '../tex/messages.js'
import {show} from '../tex/print.js'
import {usedFiles} from '../tex/reading.js'
import type {Origin} from '../tex/sources.js'
import {type HeadingData, headingsOf} from '../tree/headings.js'
import type {Metadata, Root} from '../tree/nodes.js'

export type {HeadingData}

export interface LatexData extends Metadata {
  headings: HeadingData[]
  /** The absolute paths of the files that were read or shown. */
  files: string[]
}

declare module 'vfile' {
  interface DataMap {
    latex: LatexData
  }
}

const SOURCE = 'unified-xparse'

/** The definitions between the author's call and the mistake, outermost first. */
function chainOf(origin: Origin): string {
  const names: string[] = []
  for (let link: Origin | undefined = origin; link; link = link.parent) names.unshift(show(link.command).trimEnd())
  // An environment's code runs as a command of its name.
  if (names.length > 1 && /^\\(begin|end)$/.test(names[0]))
    names.splice(0, 2, `${names[0]}{${names[1].replace(names[0] === '\\end' ? '\\end' : '\\', '')}}`)
  return names.length > 1 ? ` (in ${names.join(' → ')})` : ''
}

function addMessage(file: VFile, doc: Typesetter, {severity, ruleId, text, origin}: Message): void {
  const source = doc.sources.at(origin.start)
  const place = {
    start: source.point(origin.start),
    end: source.point(source.holds(origin.end) ? origin.end : origin.start + 1),
  }
  const reason = text.length > 1000 ? `${text.slice(0, 1000)}…` : text
  const message = file.message(reason + chainOf(origin), {place, ruleId, source: SOURCE})
  message.fatal = severity === 'info' ? undefined : severity === 'error'
  if (source.name === undefined) return
  message.file = source.path ?? source.name
  message.name = `${message.file}:${place.start.line}:${place.start.column}`
}

export function reportMessages(file: VFile, doc: Typesetter): void {
  const {list, omitted, omittedError} = doc.messages
  for (const message of list) addMessage(file, doc, message)
  if (omitted === 0) return
  const text = `${omitted} more messages are left out; raise the option limits.messages (${doc.limits.messages}) to see them`
  addMessage(file, doc, {
    severity: omittedError ? 'error' : 'warning',
    ruleId: 'too-many-messages',
    text,
    origin: list[list.length - 1].origin,
  })
}

export function reportData(file: VFile, doc: Typesetter, root: Root): void {
  const {title, authors, abstract} = root.meta
  file.data.latex = {...root.meta, headings: headingsOf(root.children), files: [...doc.state(usedFiles)]}
  // The names that rehype-meta and rehype-document read.
  const meta = {title, author: authors?.join(', '), description: abstract}
  const known = Object.entries(meta).filter(([, value]) => value)
  if (known.length > 0) file.data.meta = {...Object.fromEntries(known), ...(file.data.meta as object | undefined)}
}
