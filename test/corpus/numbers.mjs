// The numbers that LaTeX left in a document's .aux and .bbl files, beside ours.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {SKIP, visit} from 'unist-util-visit'

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '')
const textOf = (node) => node.value ?? (node.children ?? []).map(textOf).join('')
const bare = (text) => text.replace(/\\(?:[a-zA-Z@]+|,)|[\s{}$()~]/g, '')

/** `stem` is the main file's path without its extension. */
export function numbersOf(stem) {
  const aux = read(`${stem}.aux`).replace(/\\@input\{(.*?)\}/g, (_, name) => read(join(dirname(stem), name)))
  // memoir writes a label's number together with its title.
  const plain = aux.replace(/\\M@TitleReference (\{[^{}]*\}).*/g, '$1}')
  const pairs = (pattern) => new Map([...plain.matchAll(pattern)].map(([, key, number]) => [key, number]))
  const labels = pairs(/^\\newlabel\{((?!sub@)[\w\s:.+/-]+)\}\{\{((?:[^{}]|\{[^{}]*\})*)\}/gm)
  const works = [...read(`${stem}.bbl`).matchAll(/\\(?:bibitem\s*(?:\[[\s\S]*?\](?=[%\s]*\{))?[%\s]*|entry)\{(.*?)\}/g)]
  return {labels, citations: pairs(/^\\bibcite\{(.*?)\}\{+(\d+)\}/gm), works: new Set(works.map(([, key]) => key))}
}

const PROBE = 'CorpusLabel'

/** Options of `latexParse` that make the document end with a reference to each label. */
export function probing({labels}) {
  const probes = [...labels.keys()].map((key) => `\\${PROBE}{${key}}{\\IfLabelExistsTF{${key}}{\\ref{${key}}}{}}`)
  return {commands: {[PROBE]: 'm m'}, preamble: `\\AtEndDocument{\\par${probes.join('')}}`}
}

/** Takes the probes out of the tree, and lists what differs. */
export function wrongNumbers(tree, {labels, citations, works}) {
  const wrong = new Set()
  visit(tree, 'command', (node, index, parent) => {
    if (node.name !== PROBE) return undefined
    const key = node.arguments[0].value
    const [ours, theirs] = [bare(textOf(node.children[1])), bare(labels.get(key))]
    // The class's own labels, such as LastPage, have no text here.
    if (ours && theirs && ours !== theirs) wrong.add(`label ${key} is ${ours}, not ${theirs}`)
    parent.children.splice(index, 1)
    return [SKIP, index]
  })
  visit(tree, 'citation', (citation) =>
    visit(citation, 'reference', (node) => {
      const [ours, theirs] = [textOf(node), citations.get(node.label)]
      if (!node.target && works.has(node.label)) wrong.add(`work ${node.label} is missing`)
      else if (theirs && /^\d{1,3}$/.test(ours) && ours !== theirs)
        wrong.add(`work ${node.label} is ${ours}, not ${theirs}`)
    }),
  )
  return [...wrong]
}
