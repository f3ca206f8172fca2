// A verbatim body that a definition typesets as lines of their own becomes one code block. The definition may have
// stored, copied or wrapped it in any way, so it is recognized by its text: inside the call, or else in what a command
// prints after it. Text that the author typed outside the body is never touched.
import {state} from '../../tex/variables.js'
import type {Call, Code, Content, Parent} from '../../tree/nodes.js'
import {coverChildren} from '../../tree/positions.js'
import type {Document} from './document.js'

const bodies = state<Array<{node: Call; text: string}>>(() => [])

export function keepAsCode(doc: Document, node: Call): void {
  const body = node.arguments.at(-1)
  if (!body || !'cf'.includes(body.spec) || typeof body.value !== 'string' || !body.value.trim()) return
  doc.state(bodies).push({node, text: body.value})
  doc.onFinish(replaceBodies)
  // `isPrintedAfter` goes by the positions of text.
  doc.engine.bare = false
}

interface Lines {
  call: Call
  typed: string[]
  /** Those of the lines that print something. */
  keys: string[]
  found: boolean
}

function replaceBodies(doc: Document): void {
  const elsewhere = new Map<string, Lines>()
  for (const {node, text} of doc.state(bodies)) {
    const typed = text.split('\n')
    const lines = {call: node, typed, keys: typed.map(keyOf).filter(Boolean), found: false}
    // A single line that is shown and then run may read the same both times.
    replaceLines(doc, node, (key) =>
      key === lines.keys[0] && !(lines.found && lines.keys.length === 1) ? lines : undefined,
    )
    if (!lines.found && lines.keys.length > 1) elsewhere.set(lines.keys[0], lines)
  }
  if (elsewhere.size === 0) return
  replaceLines(doc, doc.root, (key, paragraph) => {
    const lines = elsewhere.get(key)
    return lines && isPrintedAfter(doc, paragraph, lines.call) ? lines : undefined
  })
}

/** Whether all the text comes out of commands that stand after `call`, as that of a stored body does. */
function isPrintedAfter(doc: Document, node: Content, call: Call): boolean {
  if ('children' in node) return node.children.every((child) => isPrintedAfter(doc, child, call))
  if (node.type !== 'text' || !node.value.trim()) return true
  const offset = node.position?.start.offset
  if (offset === undefined) return false
  const start = doc.engine.sources.offsetOf(node.file, offset)
  const {text, base} = doc.engine.sources.at(start)
  return text[start - base] === '\\' && (node.file !== call.file || offset > (call.position?.start.offset ?? 0))
}

function textOf(node: Content): string {
  if (node.type === 'break') return '\n'
  return 'children' in node ? node.children.map(textOf).join('') : node.type === 'text' ? node.value : '\0'
}

/** Equal for a line and what it prints, whatever ligatures the font makes of it. */
function keyOf(line: string): string {
  return line.replace(/[\s\-–—`'"‘’“”„,!?¡¿<>«»]+/g, '') || (line.trim() && '-')
}

function printedLines(node: Content | undefined): string[] {
  return node?.type === 'paragraph'
    ? textOf(node)
        .split('\n')
        .filter((line) => line.trim())
    : []
}

/** Replaces each run of paragraphs that prints the body that `startingWith` gives for its first line. */
function replaceLines(
  doc: Document,
  parent: Parent,
  startingWith: (key: string, paragraph: Content) => Lines | undefined,
): void {
  const {children} = parent
  const result: Content[] = []
  for (let start = 0; start < children.length; start++) {
    const child = children[start]
    const printed = printedLines(child)
    const lines = printed.length > 0 ? startingWith(keyOf(printed[0]), child) : undefined
    let [end, matched] = [start + 1, 0]
    while (lines && matched < printed.length && keyOf(printed[matched]) === lines.keys[matched]) {
      doc.spend(printed[matched].length)
      if (++matched === printed.length && matched < lines.keys.length)
        for (const line of printedLines(children[end++])) printed.push(line)
    }
    if (lines && matched === lines.keys.length && matched === printed.length) {
      lines.found = true
      result.push(codeOf(lines.typed, printed, children.slice(start, end)))
      start = end - 1
    } else {
      if ('children' in child && child.type !== 'paragraph') replaceLines(doc, child, startingWith)
      result.push(child)
    }
  }
  parent.children = result
}

/** The lines as typed, unless the font changed what they say. */
function codeOf(lines: string[], printed: string[], paragraphs: Content[]): Code {
  let next = 0
  const shown = lines.map((line) => {
    const typeset = line.trim() ? printed[next++] : line
    return typeset.trim() === line.trim() ? line : typeset
  })
  const place: Parent = {type: '', children: paragraphs}
  coverChildren(place)
  const value = shown.join('\n').replace(/^\n|\n[ \t]*$/g, '')
  return {type: 'code', value, position: place.position, ...(place.file && {file: place.file})}
}
