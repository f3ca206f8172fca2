// Further kinds of list: tasks, mdwlist and gb4e's numbered examples.
import type {Packages} from '../../latex/core/catalogue.js'
import {command} from '../../latex/core/commands.js'
import {counter} from '../../latex/core/counters.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {variable} from '../../tex/variables.js'
import {declared, simplePackage} from '../declarations.js'
import {labelFromPattern} from './labels.js'

const taskLabel = variable(code`\alph*)`)

export const smallLists: Packages = {
  tasks: {
    support: 'partial',
    definitions: () => ({
      ...counter('task'),
      settasks: command('m', (doc, keys) =>
        doc.set(taskLabel, keyValues(keys).get('label')?.slice() ?? doc.get(taskLabel)),
      ),
      tasks: command('O{} d()', (doc, keys) => {
        const given = keyValues(keys)
        const label = labelFromPattern(doc, given.get('label') ?? doc.get(taskLabel), 'task')
        doc.push(code`\def\thetask{${label}}\list{\thetask}{\usecounter{task}}`)
      }),
      ...declared({templates: 'task s t! d() = \\item\nendtasks = \\endlist'}),
    }),
  },
  mdwlist: simplePackage({
    support: 'partial',
    macros: Object.fromEntries(
      ['itemize', 'enumerate', 'description'].flatMap((kind) => [
        [`${kind}*`, `\\${kind}`],
        [`end${kind}*`, `\\end${kind}`],
      ]),
    ),
  }),
  gb4e: {
    support: 'partial',
    definitions: () => ({
      ...counter('exx'),
      ...counter('xnumii', {format: '\\alph{xnumii}', prefix: '\\theexx'}),
      ...declared({
        // The examples are numbered straight through.
        templates: String.raw`exe o = \edef\gb@last{\the\c@exx}\list{(\theexx)}{\usecounter{exx}\setcounter{exx}{\gb@last}}
          xlist o = \list{\thexnumii.}{\usecounter{xnumii}}
          endexe,endxlist = \endlist
          ex o = \item#1
          exi m = \item[#1]
          sn = \item[]
          gll,glll =
          glt,trans = \par
          noautomath,automath =`,
      }),
    }),
  },
}
