// xsimverb: an environment whose body is written to a file, to be shown and then run.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {currentEnvironment} from '../../latex/runtime/environments.js'
import {expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {macro} from '../../tex/library.js'
import {writeFile} from '../../tex/reading.js'
import type {Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {readRawBody} from '../../tex/verbatim.js'

const gobbled = variable(0)

function writeBody(doc: Document, name: Tokens): void {
  const file = expandToString(doc, name)
  const lines = readRawBody(doc, currentEnvironment(doc), true).text.split('\n')
  // A search for an optional argument has already passed the end of the first line.
  if (!lines[0].trim()) lines.shift()
  if (!lines.at(-1)?.trim()) lines.pop()
  const [first, last] = ['begin', 'end'].map((side) => expandToString(doc, doc.contents(`@xsim@${side}`)) || [])
  const all = [first, lines.map((line) => line.slice(doc.get(gobbled))), last].flat()
  writeFile(doc, file, all.map((line) => `${line}\n`).join(''))
}

export const xsimverb: Package = {
  support: 'works',
  definitions: () => ({
    XSIMfilewritestart: command('s m', (doc, _hasOptional, name) => writeBody(doc, name)),
    'xsim_file_write_start:nn': command('m m', (doc, _hasOptional, name) => writeBody(doc, name)),
    XSIMfilewritestop: macro(''),
    'xsim_file_write_stop:': macro(''),
    XSIMgobblechars: command('m', (doc, count) => doc.set(gobbled, evaluateInt(doc, count))),
    XSIMsetfilebegin: macro('#1', '\\def\\@xsim@begin{#1}'),
    XSIMsetfileend: macro('#1', '\\def\\@xsim@end{#1}'),
  }),
}
