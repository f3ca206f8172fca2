// thm-restate: a theorem that is stated again, with the number of its one true statement.

import {notedText, noteFact} from '../../latex/math/forward-facts.js'
import {command, ignore} from '../../latex/runtime/commands.js'
import {counterValue, hasCounter} from '../../latex/runtime/counters.js'
import type {Document} from '../../latex/runtime/document.js'
import {readBody} from '../../tex/arguments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName, expandProtected} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {join} from '../../tex/lists.js'
import {EMPTY, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'

interface Restatable {
  /** The name of the command that states it again. */
  command: string
  /** The theorem's environment. */
  name: string
  note?: Tokens
  body: Tokens
}

/** These make up an equation's number. Their values at the true statement are lent to each copy. */
const COUNTERS = ['chapter', 'section', 'subsection', 'equation']

const copied = variable<string | null>(null)

const labelOf = (name: string): string => `restated:${name}`

/** In a copy, the number for the theorem that is about to start. */
export function restatedNumber(doc: Document): Tokens | undefined {
  const name = doc.get(copied)
  doc.set(copied, null)
  return name === null ? undefined : code`\ref{${labelOf(name)}}`
}

/** Code that gives the counters their present values. */
function restoringCode(doc: Document): Tokens {
  const present = COUNTERS.filter((name) => hasCounter(doc, name))
  return join(present.map((name) => code`\setcounter{${name}}{${`${counterValue(doc, name)}`}}`))
}

/** `\theequation` with the numbers of the units around it written out, since an appendix prints those otherwise. */
function fixedFormat(doc: Document): Tokens {
  const fixed = (token: Token): Tokens => (/^the./.test(nameOf(token)) ? expandProtected(doc, [token]) : [token])
  return join(doc.contents('theequation').map(fixed))
}

/** The body of the true statement. */
function original(doc: Document, {command: name, body}: Restatable): Tokens {
  noteFact(doc, `${labelOf(name)}:counters`, code`${restoringCode(doc)}\def\theequation{${fixedFormat(doc)}}`)
  return code`${body}\label{${labelOf(name)}}`
}

function pushStatement(doc: Document, theorem: Restatable, isCopy: boolean): void {
  const name = tokenizeName(theorem.name)
  const body = isCopy ? theorem.body.slice() : original(doc, theorem)
  doc.pushGroupOf(code`\begin{${name}}${theorem.note ? code`[{${theorem.note}}]` : code`\relax`}${body}\end{${name}}`)
  if (!isCopy) return
  const restore = restoringCode(doc)
  doc.run(notedText(doc, `${labelOf(theorem.command)}:counters`) ?? EMPTY)
  doc.afterGroupEnd(() => doc.run(restore))
  doc.set(copied, theorem.command)
  doc.define('label', noLabel)
}

const noLabel = ignore('o m')

function defineRestater(doc: Document, theorem: Restatable): void {
  const restater = command('s', (engine, starred) => pushStatement(engine, theorem, starred))
  doc.define(theorem.command, restater, true)
}

/** For a true statement that has begun: defines its command, and gives the body to typeset. */
export function keepForRestating(doc: Document, theorem: Restatable): Tokens {
  defineRestater(doc, theorem)
  return original(doc, theorem)
}

export const restating: Definitions = {
  ...each('restatable restatable*', (environment) =>
    command('o m m', (doc, note, name, restater) => {
      const theorem = {command: expandName(doc, restater), name: expandName(doc, name), note, body: readBody(doc)}
      defineRestater(doc, theorem)
      pushStatement(doc, theorem, environment.endsWith('*'))
    }),
  ),
  ...each('endrestatable endrestatable*', () => macro('')),
}
