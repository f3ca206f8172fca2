// `\verb` and the verbatim environment.
import {type Definitions, each, macro} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {variable} from '../../../tex/variables.js'
import {rawInput} from '../../../tex/verbatim.js'
import {command, ignored} from '../../runtime/commands.js'
import type {Document} from '../../runtime/document.js'
import {currentEnvironment} from '../../runtime/environments.js'
import {addCodeBlock, addInlineCode, kernelStyle} from './output.js'
import {readDelimitedText, takeRawCharacter, trimBody, withRawBody} from './reading.js'

/** Set by packages that let `\verb` stand in a footnote or another argument. */
export const verbInArguments = variable(false)

function verb(doc: Document): void {
  const starred = takeRawCharacter(doc, '*')
  if (!rawInput(doc) && !doc.get(verbInArguments))
    doc.error('verbatim', "\\verb cannot stand in a command's argument or definition; move it out, or use \\texttt")
  addInlineCode(doc, readDelimitedText(doc), kernelStyle(doc, starred))
}

/** It ends with the environment that it was called in, which may be an author's. */
export function verbatimBody(starred: boolean): Native {
  return command('', (doc) => {
    const current = currentEnvironment(doc)
    const name = current === 'document' ? 'verbatim' : current
    withRawBody(doc, name, (text) => addCodeBlock(doc, trimBody(text), kernelStyle(doc, starred)))
  })
}

export const verbatim: Definitions = {
  verb: command('', verb),
  ...each('verbatim @xverbatim', () => verbatimBody(false)),
  ...each('verbatim* @sxverbatim', () => verbatimBody(true)),
  ...each('endverbatim endverbatim* @verbatim', () => macro('\\par')),
  'verbatim@font': macro('\\normalfont\\ttfamily'),
  'verbatim@nolig@list': macro("\\do\\`\\do\\<\\do\\>\\do\\,\\do\\'\\do\\-"),
  verbvisiblespace: macro('␣'),
  ...ignored({'': '@noligs @vobeyspaces @vobeytabs @setupverbvisiblespace @setupverbvisibletab'}),
}
