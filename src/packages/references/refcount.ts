// References as values, which are needed at once and not at the end.

import {expandableCommand, ignored} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {knownLabel, type Label} from '../../latex/runtime/labels.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {each, macro} from '../../tex/library.js'
import {EMPTY, stringTokens, type Tokens} from '../../tex/tokens.js'

function propertyOf(label: Label, name: string): Tokens {
  if (name === 'page') return code`1`
  if (name === 'anchor') return stringTokens(label.id)
  return name === 'name' || name === 'title' ? (label.title ?? EMPTY) : label.text
}

export const refcount: Package = {
  support: 'works',
  definitions: () => ({
    getrefbykeydefault: expandableCommand('m m m', (doc, key, property, fallback) => {
      const label = knownLabel(doc, expandToString(doc, key))
      doc.push(label ? propertyOf(label, expandToString(doc, property)) : fallback)
    }),
    getrefnumber: macro('#1', '\\getrefbykeydefault{#1}{}{\\rc@default}'),
    getpagerefnumber: macro('#1', '\\getrefbykeydefault{#1}{page}{\\rc@default}'),
    'rc@default': macro('0'),
    setrefcountdefault: macro('#1', '\\def\\rc@default{#1}'),
    ...each('setcounterref addtocounterref setcounterpageref addtocounterpageref', (name) =>
      macro('#1#2', name.replace(/(.*counter)(.*)/, '\\$1{#1}{\\get$2number{#2}}')),
    ),
    ...each('IfRefUndefinedExpandable IfRefUndefinedBabel', () =>
      expandableCommand('m m m', (doc, key, missing, found) =>
        doc.push(knownLabel(doc, expandToString(doc, key)) ? found : missing),
      ),
    ),
    ...ignored({m: 'refused'}),
  }),
}
