// The answers package: an environment's body is written to a file, which the document reads back where it likes.

import {switches} from '../../../latex/low-level/allocation.js'
import {command} from '../../../latex/runtime/commands.js'
import {newCounter} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {expandName, expandProtected, expandToString} from '../../../tex/expansion.js'
import {type Definitions, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {writtenText} from '../../../tex/primitives/expansion.js'
import {writeFile} from '../../../tex/reading.js'
import {cs, csname, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'
import {withBody} from './verbatim.js'

/** The file of each handle. */
const handles = state(() => new Map<string, {file: string; open: boolean}>())

const handleOf = (doc: Document, name: Tokens) => doc.state(handles).get(expandName(doc, name))

function write(doc: Document, name: Tokens, line: string): void {
  const handle = handleOf(doc, name)
  if (handle?.open) writeFile(doc, handle.file, `${line}\n`, true)
}

function writeTokens(doc: Document, name: Tokens, text: Tokens): void {
  const expanded = expandProtected(doc, text).filter((token) => token !== cs('protect'))
  write(doc, name, writtenText(doc, expanded))
}

function runHook(doc: Document, moment: string, name: Tokens): void {
  const hook = csname(`${moment}${expandName(doc, name)}hook`)
  if (doc.isDefined(hook)) doc.push(code`${hook}{${name}}`)
}

function openFile(doc: Document, name: Tokens, base: Tokens = name): void {
  if (handleOf(doc, name)?.open) return
  const file = expandToString(doc, code`${base}\solutionpoint\solutionextension`)
  doc.state(handles).set(expandName(doc, name), {file, open: true})
  writeFile(doc, file, '')
  runHook(doc, 'Open', name)
}

/** The environment that prints a solution when it is read back, under the number of its problem. */
function newSolution(doc: Document, tokens: Tokens): void {
  const name = expandName(doc, tokens)
  if (doc.isDefined(name)) return
  const label = csname(`${name}label`)
  newCounter(doc, name)
  doc.define(`${name}params`, holding(code`{\Currentlabel}`), true)
  doc.run(code`
    \gdef${label}#1{\solutionstyle{#1}}
    \newenvironment{${tokens}}[1]
      {\refstepcounter{${tokens}}\@nameuse{pre${tokens}}\par${label}{#1}\answers@runin}
      {\@nameuse{post${tokens}}\par}`)
}

function associate(doc: Document, source: Tokens, solution: Tokens, handle: Tokens): void {
  newSolution(doc, solution)
  const params = csname(`${expandName(doc, solution)}params`)
  doc.push(code`
    \newenvironment{${source}}
      {\Ifanswerfiles{\answers@begin{${source}}{${solution}}{${handle}}}
        {\protected@edef\@tempa{\noexpand\begin{${solution}}${params}}\@nameuse{pre${source}}\@tempa}}
      {\Ifanswerfiles{\answers@end{${source}}{${solution}}{${handle}}}{\end{${solution}}}}`)
}

function definitions(): Definitions {
  return {
    ...switches('answerfiles', true),
    Ifanswerfiles: macro('\\ifanswerfiles\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi'),
    Ifopen: command('m m m', (doc, name, yes, no) => doc.push(handleOf(doc, name)?.open ? yes : no)),
    Iffileundefined: command('m m m', (doc, name, yes, no) => doc.push(handleOf(doc, name) ? no : yes)),
    Opensolutionfile: command('m o', openFile),
    Closesolutionfile: command('m', (doc, name) => {
      const handle = handleOf(doc, name)
      if (!handle?.open) return
      handle.open = false
      runHook(doc, 'Close', name)
    }),
    Readsolutionfile: command('m', (doc, name) => {
      const handle = handleOf(doc, name)
      if (handle && !handle.open) doc.push(code`\Ifanswerfiles{\input{${handle.file}}}{}`)
    }),
    Writetofile: command('m m', writeTokens),
    Filesave: command('m', (doc, name) => withBody(doc, (text) => write(doc, name, text))),
    endFilesave: macro(''),
    Newassociation: command('m m m', associate),
    newsolution: command('m', newSolution),
    'answers@begin': command('m m m', (doc, source, solution, handle) => {
      const name = expandName(doc, solution)
      const isOpen = handleOf(doc, handle)?.open
      writeTokens(doc, handle, code`\string\begin{${tokenizeName(name)}}${csname(`${name}params`)}`)
      doc.push(code`\@nameuse{pre${source}}${isOpen ? code`\Filesave{${handle}}` : []}`)
    }),
    'answers@end': command('m m m', (doc, source, solution, handle) => {
      write(doc, handle, `\\end{${expandName(doc, solution)}}`)
      if (handleOf(doc, handle)?.open) doc.push(code`\@nameuse{post${source}}`)
    }),
    'answers@runin': command('', (doc) => {
      doc.space()
      doc.engine.builder.runIn()
    }),
    solutionpoint: macro('.'),
    solutionextension: macro('tex'),
    solutionstyle: macro('#1', '\\textbf{#1}'),
    Currentlabel: macro('\\@currentlabel'),
  }
}

export const answers: Package = {
  support: 'partial',
  requires: ['verbatim'],
  options: 'nosolutionfiles',
  definitions,
  load(doc, options) {
    if (options.has('nosolutionfiles')) doc.run(code`\global\answerfilesfalse`)
  },
}
