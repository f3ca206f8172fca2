// The enumerate and paralist packages, whose lists take an example of their label.

import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install, isLoaded} from '../../latex/runtime/loading.js'
import {listCounter, openList} from '../../latex/structure/list-scopes.js'
import {LEVELS, type ListKind, listEnd, openStandardList, prepareStandardList} from '../../latex/structure/lists.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {type Definitions, each} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import type {Tokens} from '../../tex/tokens.js'
import {startInlineList} from './inline.js'
import {setLabelByExample} from './labels.js'

function startList(doc: Document, kind: ListKind, inline: boolean, example: Tokens | undefined): void {
  const level = prepareStandardList(doc, kind)
  if (example && kind === 'enumerate') setLabelByExample(doc, example, doc.get(listCounter))
  else if (example) doc.define('@itemlabel', holding(example))
  if (inline) startInlineList(doc, {afterLabel: code`\ `, onEnd: (inner) => inner.push(code`\ignorespacesafterend`)})
  else if (!example || kind === 'description') openStandardList(doc, kind, level)
  else openList(doc, {type: 'list', kind, ordered: kind === 'enumerate', children: []})
}

function listEnvironments(names: string, kind: ListKind): Definitions {
  return {
    ...each(names, (name) => command('o', (doc, example) => startList(doc, kind, name.startsWith('inpara'), example))),
    ...each(names.replace(/\w+/g, 'end$&'), () => listEnd),
  }
}

/** enumitem's lists take more, so they stay if it is loaded too. */
function replaceStandard(doc: Document, table: Definitions): void {
  if (!isLoaded(doc, 'enumitem')) install(doc, table, true)
}

export const enumerate: Package = {
  support: 'works',
  load: (doc) => replaceStandard(doc, listEnvironments('enumerate', 'enumerate')),
}

export const paralist: Package = {
  options: 'new* old* *adjust never* always* *blank flush* defblank cfg nocfg *crease',
  support: 'partial',
  definitions: () => ({
    ...listEnvironments('compactenum asparaenum inparaenum', 'enumerate'),
    ...listEnvironments('compactitem asparaitem inparaitem', 'itemize'),
    ...listEnvironments('compactdesc asparadesc inparadesc', 'description'),
    ...each('pltopsep plpartopsep plitemsep plparsep', () => register('glue')),
    setdefaultitem: command('m m m m', (doc, ...labels) => {
      for (const [level, label] of labels.entries())
        if (label.length > 0) doc.define(`labelitem${LEVELS[level]}`, holding(label))
    }),
    setdefaultenum: command('m m m m', (doc, ...examples) => {
      for (const [level, example] of examples.entries()) {
        if (example.length === 0) continue
        setLabelByExample(doc, example, `enum${LEVELS[level]}`)
        doc.define(`labelenum${LEVELS[level]}`, doc.lookup('@itemlabel'))
      }
    }),
    ...ignored({'m m m m m m': 'setdefaultleftmargin'}),
  }),
  requires: ['enumerate'],
  load: (doc) => replaceStandard(doc, listEnvironments('itemize', 'itemize')),
}
