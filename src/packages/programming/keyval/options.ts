import type {Document} from '../../../latex/runtime/document.js'
import {currentFile} from '../../../latex/runtime/packages.js'
import {code} from '../../../tex/code.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {type Assignment, parseAssignments, setKeys} from './keyval.js'

/** Sets the options of the running class or package as keys. `fallback` names the macro that takes the others. */
export function processOptions(doc: Document, headers: string[], fallback: string, withGlobal: boolean): void {
  const file = currentFile(doc)
  const isClass = file.endsWith('.cls')
  const global = withGlobal && !isClass ? parseAssignments(doc, doc.contents('@classoptionslist')) : []
  const known = global.filter(({key}) => headers.some((header) => doc.isDefined(header + key)))
  const unknown = ({key, value, typed}: Assignment): Tokens => {
    const facts = code`\def\CurrentOption{${typed}}\def\CurrentOptionKey{${key}}${value ? code`\def\CurrentOptionValue{${value}}` : code`\let\CurrentOptionValue\relax`}`
    if (doc.isDefined(fallback)) return code`${facts}${doc.contents(fallback)}`
    if (!isClass) doc.error('unknown-option', `${file} has no option "${key}"; remove it`)
    return EMPTY
  }
  setKeys(doc, headers, [...known, ...parseAssignments(doc, doc.contents(`opt@${file}`))], {unknown})
}
