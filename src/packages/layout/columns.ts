// multicol and ragged2e. Columns flow as one; alignment is the kernel's.

import {command, environment} from '../../latex/runtime/commands.js'
import {counter} from '../../latex/runtime/counters.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {alignment} from '../../latex/runtime/modes.js'
import {code} from '../../tex/code.js'
import {alias} from '../../tex/library.js'
import {EMPTY} from '../../tex/tokens.js'
import {declared} from '../declarations.js'

const par = (doc: Document): void => doc.par()

function justify(doc: Document): void {
  doc.set(alignment, null)
}

export const columnPackages: Packages = {
  multicol: {
    support: 'works',
    parameters: /^multicol(pretolerance|tolerance|overshoot|undershoot)$/,
    options: '*',
    autoload: true,
    definitions: () => ({
      ...Object.assign(
        {},
        ...['multicols', 'multicols*'].map((name) =>
          environment(name, 'm +o o', (doc, _count, heading = EMPTY) => doc.push(code`\par{${heading}\par}`), par),
        ),
      ),
      ...counter('columnbadness'),
      ...counter('finalcolumnbadness'),
      ...counter('collectmore'),
      ...counter('unbalance'),
      ...declared({
        ignored: {o: 'columnbreak', '': 'newcolumn raggedcolumns flushcolumns'},
        macros: {columnseprulecolor: ''},
        lengths: 'multicolsep premulticols postmulticols multicolbaselineskip',
      }),
    }),
  },
  ragged2e: {
    support: 'works',
    parameters: /^(Centering|Ragged(Left|Right)|Justifying)\w+(skip|indent)$/,
    options: '*',
    load: (doc, options) => options.has('document') && doc.run(code`\AtBeginDocument{\RaggedRight}`),
    definitions: () => ({
      Centering: alias('centering'),
      RaggedRight: alias('raggedright'),
      RaggedLeft: alias('raggedleft'),
      Center: alias('center'),
      endCenter: alias('endcenter'),
      FlushLeft: alias('flushleft'),
      endFlushLeft: alias('endflushleft'),
      FlushRight: alias('flushright'),
      endFlushRight: alias('endflushright'),
      justifying: command('', justify),
      ...environment(
        'justify',
        '',
        (doc) => {
          doc.par()
          justify(doc)
        },
        par,
      ),
      ...declared({
        lengths:
          'RaggedRightParfillskip RaggedRightParindent RaggedRightRightskip RaggedLeftLeftskip JustifyingParindent CenteringParindent',
      }),
    }),
  },
}
