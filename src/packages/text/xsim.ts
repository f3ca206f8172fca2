// The exercises and solutions of xsim, in their usual form. A solution is hidden unless it is asked for.

import {command} from '../../latex/runtime/commands.js'
import {counter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {readBody} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {declared} from '../declarations.js'

/** The general settings that an environment's own keys are added to. */
const settings = variable<ReadonlyMap<string, Tokens | undefined>>(new Map())

function open(doc: Document, type: 'exercise' | 'solution', list: Tokens | undefined): void {
  const keys = keyValues(list)
  checkKeys(doc, `an xsim ${type}`, keys.keys(), 'print subtitle ID tags topics')
  const option = (key: string): Tokens | undefined => keys.get(key) ?? doc.get(settings).get(`${type}/${key}`)
  const isFlagged = keys.has('print') || doc.get(settings).has(`${type}/print`)
  const prints = option('print') ? toSource(option('print') ?? EMPTY) === 'true' : isFlagged || type === 'exercise'
  const subtitle = keys.get('subtitle')
  const name = option('name') ?? (type === 'exercise' ? 'Exercise' : 'Solution')
  if (prints) doc.push(code`\subsection*{${name}~\theexercise${subtitle ? code` \textit{${subtitle}}` : EMPTY}}`)
  else readBody(doc)
  if (type === 'exercise') doc.push(code`\refstepcounter{exercise}`)
}

export const xsim: Package = {
  support: 'partial',
  options: 'use-aux use-files no-files clear-aux final verbose',
  definitions: () => ({
    ...counter('exercise'),
    exercise: command('o', (doc, list) => open(doc, 'exercise', list)),
    solution: command('o', (doc, list) => open(doc, 'solution', list)),
    xsimsetup: command('m', (doc, list) => {
      const keys = keyValues(list)
      checkKeys(doc, 'xsim', keys.keys(), 'exercise/print solution/print exercise/name solution/name path')
      doc.set(settings, new Map([...doc.get(settings), ...keys]))
    }),
    ...declared({
      macros: {endexercise: '\\par', endsolution: '\\par'},
      unsupported: {'s o': 'printsolutions printallsolutions'},
    }),
  }),
}
