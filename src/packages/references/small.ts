// Packages of a few kinds of reference or link each.

import {command} from '../../latex/runtime/commands.js'
import {counterValue} from '../../latex/runtime/counters.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {expandName, expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {csname} from '../../tex/tokens.js'
import type {Text} from '../../tree/nodes.js'
import {allAs, declared, simplePackage} from '../declarations.js'
import {xr} from '../documents/xr.js'
import {readAddress} from './url.js'

/** A counter's value at the end of the document. */
function addTotal(doc: Document, name: string): void {
  const total = doc.placed<Text>({type: 'text', value: ''})
  doc.add({type: 'styled', children: [total]})
  doc.defer(() => {
    total.value = `${counterValue(doc, name)}`
  })
}

export const smallReferences: Packages = {
  doi: {
    support: 'works',
    options: '',
    requires: ['hyperref'],
    definitions: () => ({
      doi: command('', (doc) => {
        const name = readAddress(doc)
        doc.push(code`\doitext\href{https://doi.org/${name}}{${name}}`)
      }),
      ...declared({macros: {doitext: 'doi:'}}),
    }),
  },
  orcidlink: simplePackage({
    support: 'partial',
    requires: ['tikz', 'hyperref'],
    templates: String.raw`orcidlink m = \href{https://orcid.org/#1}{\textsuperscript{iD}}`,
  }),
  prettyref: {
    support: 'partial',
    definitions: () => ({
      newrefformat: command('m', (doc, kind) => doc.push(code`\def${csname(`pr@${expandName(doc, kind)}`)}#1`)),
      prettyref: command('m', (doc, label) => {
        const format = csname(`pr@${expandToString(doc, label).split(':')[0]}`)
        doc.push(code`${doc.isDefined(format) ? format : code`\ref`}{${label}}`)
      }),
      ...declared({
        templates: String.raw`pr@eq m = (\ref{#1})
          pr@lem m = Lemma \ref{#1}
          pr@thm m = Theorem \ref{#1}
          pr@cha m = Chapter \ref{#1}
          pr@sec m = Section \ref{#1}
          pr@tab m = Table \ref{#1}
          pr@fig m = Figure \ref{#1}`,
      }),
    }),
  },
  ...allAs('xr xr-hyper', xr),
  'zref-clever': {
    support: 'partial',
    requires: ['cleveref'],
    definitions: () => ({
      zcref: command('s O{} m', (doc, _star, list, keys) => {
        const options = keyValues(list)
        checkKeys(doc, '\\zcref', options.keys(), 'S cap capfirst nocap noname nameinlink')
        const isCapital = ['S', 'cap', 'capfirst'].some((key) => options.has(key))
        doc.push(code`${options.has('noname') ? code`\labelcref` : isCapital ? code`\Cref` : code`\cref`}{${keys}}`)
      }),
      ...declared({
        unsupported: {m: 'zcsetup', 'm m': 'zcRefTypeSetup zcLanguageSetup'},
        macros: {zlabel: '\\label'},
      }),
    }),
  },
  ...allAs('breakcites notoccite pdfsync', {support: 'paper'}),
  totpages: simplePackage({support: 'partial', macros: {theTotPages: '1'}}),
  totcount: {
    support: 'works',
    options: '',
    definitions: () => ({
      total: command('m', (doc, name) => addTotal(doc, expandName(doc, name))),
      ...declared({
        ignored: {'o m': 'regtotcounter'},
        templates: String.raw`newtotcounter o m = \newcounter{#2}`,
        macros: {totvalue: '\\value'},
      }),
    }),
  },
}
