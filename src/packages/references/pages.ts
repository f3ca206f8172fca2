// Packages that refer to pages. The whole document is one page, and they say what they would say of that.

import {addToHook} from '../../expl3/hook-store.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {defineLabel, setTarget} from '../../latex/runtime/labels.js'
import {warnUnsupported} from '../../latex/runtime/unsupported.js'
import {isBuiltin} from '../../latex/structure/printing.js'
import {reference} from '../../latex/structure/references.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {each, macro} from '../../tex/library.js'
import {cs} from '../../tex/tokens.js'

export const varioref: Package = {
  support: 'partial',
  options: '*',
  definitions: () => ({
    ...each('vref Vref', (name) =>
      command('s o m', (doc, _starred, _page, key) => {
        const [clever, plain] = name === 'Vref' ? ['Cref', 'Ref'] : ['cref', 'ref']
        doc.push(code`${cs(doc.isDefined('crefname') ? clever : plain)}{${key}}`)
      }),
    ),
    vpageref: command('s o o m', (doc, starred, here, _elsewhere, key) => {
      if (!starred) doc.space()
      if (!here && !/^en/.test(doc.root.meta.lang ?? 'en') && isBuiltin(doc, 'reftextcurrent'))
        warnUnsupported(doc, '\\vpageref in this language', 'its words are English')
      doc.add(reference(doc, expandToString(doc, key), () => here ?? code`\reftextcurrent`))
    }),
    vrefrange: command('s o m m', (doc, _starred, _here, first, last) =>
      doc.push(doc.isDefined('crefname') ? code`\crefrange{${first}}{${last}}` : code`\ref{${first}} to~\ref{${last}}`),
    ),
    vpagerefrange: command('s o m m', (doc, _starred, here, first) =>
      doc.push(code`\vpageref[{${here ?? code`\reftextcurrent`}}]{${first}}`),
    ),
    fullref: macro('#1', '\\ref{#1}'),
    reftextcurrent: macro('on this page'),
    ...each('reftextbefore reftextafter reftextfacebefore reftextfaceafter', () => macro('')),
    ...ignored({'': 'vrefwarning vrefshowerrors', m: 'reftextfaraway', 'm m': 'reftextpagerange reftextlabelrange'}),
  }),
}

export const lastpage: Package = {
  support: 'partial',
  options: '*',
  definitions: () => ({
    'lastpage@putlabel': command('', (doc) => {
      setTarget(doc, {counter: ''})
      defineLabel(doc, 'LastPage')
    }),
  }),
  load: (doc) => addToHook(doc, 'enddocument', code`\lastpage@putlabel`),
}
