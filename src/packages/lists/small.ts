// Further kinds of list: tasks, outlines, mdwlist and gb4e's numbered examples.

import {command} from '../../latex/runtime/commands.js'
import {counter, counterValue} from '../../latex/runtime/counters.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {evaluateInt} from '../../tex/expressions.js'
import {keyValues} from '../../tex/key-values.js'
import {toSource} from '../../tex/print.js'
import {roman} from '../../tex/quantities.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {declared, simplePackage} from '../declarations.js'
import {labelFromPattern} from './labels.js'

const taskKeys = variable(EMPTY)

function startTasks(doc: Document, own: Tokens): void {
  const keys = keyValues(code`${doc.get(taskKeys)},${own}`)
  checkKeys(doc, 'tasks', keys.keys(), 'label ref start resume *-width *-offset *-indent *-sep *-skip *-align *-format')
  const label = labelFromPattern(doc, keys.get('label') ?? code`\alph*)`, 'task')
  const reference = labelFromPattern(doc, keys.get('ref') ?? label, 'task')
  const start = keys.get('start')
  const resumes = keys.has('resume') && toSource(keys.get('resume') ?? EMPTY) !== 'false'
  const before = start ? evaluateInt(doc, start) - 1 : resumes ? counterValue(doc, 'task') : 0
  doc.push(code`\def\thetask{${reference}}\list{${label}}{\usecounter{task}\setcounter{task}{${`${before}`}}}`)
}

const outlineDepth = variable(0)
const outlineKind = variable(EMPTY)

/** Opens and closes lists until `depth` of them are open. They are groups, so the depth follows by itself. */
function goToDepth(doc: Document, depth: number, next: Tokens): void {
  const now = doc.get(outlineDepth)
  if (now === depth) return doc.push(next)
  const again = doc.later(() => {
    if (now < depth) doc.set(outlineDepth, now + 1)
    if (doc.get(outlineDepth) !== now) goToDepth(doc, depth, next)
  })
  const own = doc.contents(`outline${roman(Math.min(now + (now < depth ? 1 : 0), 4)).replace('iv', 'iiii')}`)
  const kind = own.length > 0 ? own : doc.get(outlineKind)
  doc.push(now < depth ? code`\begin{${kind}}${again}` : code`\end{${kind}}${again}`)
}

export const smallLists: Packages = {
  tasks: {
    support: 'partial',
    definitions: () => ({
      ...counter('task'),
      settasks: command('m', (doc, keys) => doc.set(taskKeys, code`${doc.get(taskKeys)},${keys}`)),
      tasks: command('O{} d()', startTasks),
      ...declared({templates: 'task s t! d() = \\item\nendtasks = \\endlist'}),
    }),
  },
  outlines: {
    support: 'works',
    definitions: () => ({
      outline: command('O{itemize}', (doc, kind) => {
        doc.set(outlineKind, kind)
        doc.set(outlineDepth, 0)
        for (const depth of [0, 1, 2, 3, 4])
          doc.define(
            `${depth}`,
            command('', (inner) => goToDepth(inner, depth, depth ? code`\item` : code`\par`)),
          )
      }),
      endoutline: command('', (doc) => goToDepth(doc, 0, EMPTY)),
    }),
    parameters: /^outlinei+$/,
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
