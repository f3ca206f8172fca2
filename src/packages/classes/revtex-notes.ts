// REVTeX's footnotes are entries of the bibliography, and take their numbers from among the citations.
import {findWritten} from '../../latex/citations/databases.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {toSource} from '../../tex/print.js'
import {readFileText, writeFile} from '../../tex/reading.js'
import {state} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'

const DATABASE = 'revtex-notes'
const notes = state(() => ({count: 0, listed: false}))

const footnote = command('', (doc) => {
  const all = doc.state(notes)
  // Those of a title or a table stay under it, and those after the list have missed it.
  const isOwn = doc.engine.builder.containers.some(({node}) => node.type === 'figure' || node.type === 'division')
  if (isOwn || all.listed) return doc.push(code`\REV@footnote`)
  const [, text] = readArguments(doc, 'o m')
  const key = `Note${++all.count}`
  writeFile(
    doc,
    `${DATABASE}.bib`,
    `@misc{${key}, key={${key}}, note={{${toSource(text).replace(/\.\s*$/, '')}}}}\n`,
    all.count > 1,
  )
  doc.push(code`\cite{${key}}`)
})

const bibliography = command('m', (doc, names) => {
  const all = doc.state(notes)
  all.listed = true
  doc.push(code`\REV@bibliography{${all.count > 0 ? `${DATABASE},` : ''}${names}}`)
})

/** Only a list that BibTeX makes, or made with them, can take them. Under any other they stay footnotes. */
export function citeFootnotes(doc: Document): void {
  const written = findWritten(doc)
  if (written && !readFileText(doc, written)?.includes('{Note1}')) return
  if (!/^[^%\n]*\\bibliography\s*\{/m.test(doc.engine.sources.at(doc.origin.start).text)) return
  for (const [name, meaning] of Object.entries({footnote, bibliography})) {
    doc.define(`REV@${name}`, doc.lookup(name), true)
    doc.define(name, doc.engine.options.library.make(name, meaning), true)
  }
}
