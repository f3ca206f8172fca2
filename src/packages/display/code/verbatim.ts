// The verbatim package, whose line-by-line reader authors use for environments of their own.

import {
  addCodeBlock,
  kernelStyle,
  makeSpecialsOrdinary,
  obeyWhiteSpace,
} from '../../../latex/display/verbatim/output.js'
import {trimBody, withRawBody} from '../../../latex/display/verbatim/reading.js'
import {command, ignore} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {currentEnvironment} from '../../../latex/runtime/environments.js'
import {isBuiltin} from '../../../latex/structure/printing.js'
import {registerCommand} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {each, macro} from '../../../tex/library.js'
import {quantity} from '../../../tex/quantities.js'
import {Cat, character, type Tokens} from '../../../tex/tokens.js'
import {fileLines} from './lines.js'

const line = quantity('toks')

/** Gives `use` the body of the current environment. What follows its `\end` on that line is dropped. */
export function withBody(doc: Document, use: (text: string) => void): void {
  withRawBody(doc, currentEnvironment(doc), (text) => use(trimBody(text)), true)
}

function lineTokens(doc: Document, text: string): Tokens {
  return Array.from(text.trimEnd(), (sign) => {
    const point = sign.codePointAt(0) ?? 0
    const cat = doc.catcode(point)
    return character(cat === Cat.Letter || cat === Cat.Active ? cat : Cat.Other, point)
  })
}

/** Hands each line to `\verbatim@processline`, if that is the author's. */
function processLines(doc: Document, text: string, starred: boolean): void {
  if (isBuiltin(doc, 'verbatim@processline')) return addCodeBlock(doc, text, kernelStyle(doc, starred))
  const lines = text ? text.split('\n') : []
  const step = (index: number): void => {
    if (index === lines.length) return
    doc.spend(5 * lines[index].length)
    doc.set(line, lineTokens(doc, lines[index]))
    doc.push(code`\verbatim@processline${doc.later(() => step(index + 1))}`)
  }
  step(0)
}

/** Lines that the author's own code typesets are still in the verbatim font. */
function typesetLines(doc: Document, text: string, starred: boolean): void {
  if (!isBuiltin(doc, 'verbatim@processline')) {
    doc.par()
    doc.beginGroup()
    doc.push(code`\@@par\egroup`)
    const par = doc.lookup('par')
    makeSpecialsOrdinary(doc)
    obeyWhiteSpace(doc)
    doc.define('par', par)
  }
  processLines(doc, text, starred)
}

export const skipBody = command('', (doc) => withBody(doc, () => {}))

export const verbatim: Package = {
  support: 'partial',
  autoload: true,
  definitions: () => ({
    ...each('verbatim verbatim*', (name) =>
      command('', (doc) => withBody(doc, (text) => typesetLines(doc, text, name.endsWith('*')))),
    ),
    verbatiminput: command('s m', (doc, starred, name) => {
      const text = fileLines(doc, name)
      if (text !== undefined) typesetLines(doc, text, starred)
    }),
    'verbatim@input': macro('#1#2', '\\verbatiminput{#2}'),
    comment: skipBody,
    endcomment: ignore(''),
    'verbatim@start': command('', (doc) => withBody(doc, (text) => processLines(doc, text, false))),
    'verbatim@line': registerCommand(line),
    'verbatim@processline': macro('\\the\\verbatim@line\\par'),
    'verbatim@startline': macro('\\verbatim@line{}'),
    'verbatim@addtoline': macro('#1', '\\verbatim@line\\expandafter{\\the\\verbatim@line#1}'),
    'verbatim@finish': macro(''),
    'every@verbatim': registerCommand(quantity('toks')),
  }),
}
