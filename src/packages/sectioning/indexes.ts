// makeidx and imakeidx.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {listedInContents} from '../../latex/structure/contents.js'
import {keyValues} from '../../tex/key-values.js'
import {macro} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import type {Tokens} from '../../tex/tokens.js'
import {indexPrologue, indexSetup, printIndex} from '../indexes/print.js'

export const makeidx: Package = {
  support: 'works',
  definitions: () => ({
    printindex: command('o', printIndex),
    see: macro('#1#2', '\\emph{\\seename} #1'),
    seealso: macro('#1#2', '\\emph{\\alsoname} #1'),
    seename: macro('see'),
    alsoname: macro('see also'),
  }),
}

/** Of idxlayout's options, all others shape columns. */
function setLayout(doc: Document, options: Map<string, Tokens | undefined>): void {
  if (!options.has('totoc') || toSource(options.get('totoc') ?? []) === 'false') return
  doc.set(listedInContents, [...doc.get(listedInContents), 'index'], true)
}

export const idxlayout: Package = {
  support: 'partial',
  parameters: /^index(colsep|rule|font)$/,
  requires: ['multicol'],
  options:
    'notesep minspace columns columnsep rule indentunit hangindent sub*indent itemlayout initsep font justific unbalanced totoc',
  definitions: () => ({
    setindexprenote: command('+m', (doc, text) => doc.set(indexPrologue, text, true)),
    noindexprenote: command('', (doc) => doc.set(indexPrologue, [], true)),
    idxlayout: command('m', (doc, options) => setLayout(doc, keyValues(options))),
  }),
  load: setLayout,
}

export const imakeidx: Package = {
  support: 'partial',
  options: 'makeindex xindy texindy truexindy noautomatic nonewpage quiet original splitindex',
  requires: ['makeidx'],
  definitions: () => ({
    indexsetup: command('m', (doc, options) =>
      doc.set(indexSetup, new Map([...doc.get(indexSetup), ...keyValues(options)]), true),
    ),
    indexprologue: command('o +m', (doc, _space, text) => doc.set(indexPrologue, text, true)),
  }),
}
