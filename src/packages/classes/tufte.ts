// tufte-handout and tufte-book. Their notes and captions take a vertical offset, which is dropped.

import {caption} from '../../latex/display/floats.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {marginNote} from '../../latex/structure/footnotes.js'
import {code} from '../../tex/code.js'
import {alias, type Definitions, each, macro, robust} from '../../tex/library.js'
import {chapters, matter, setDepths} from './chapters.js'
import {storing} from './standard.js'

const shared = (): Definitions => ({
  '@tufte@footnote': alias('footnote'),
  ...each('sidenote footnote', () =>
    command('o o', (doc, number) =>
      doc.push(number?.length ? code`\@tufte@footnote[${number}]` : code`\@tufte@footnote`),
    ),
  ),
  marginnote: command('o m', (doc, _offset, text) => marginNote(doc, text)),
  caption: command('s o o m', (doc, starred, short, _offset, text) =>
    caption(doc, starred, short?.length ? short : undefined, text),
  ),
  ...each('marginfigure margintable', (name) => macro(`\\@float{${name.slice(6)}}`)),
  ...each('endmarginfigure endmargintable', () => macro('\\end@float')),
  ...each('fullwidth endfullwidth', () => macro('\\par')),
  cite: command('o m', (doc, _offset, keys) => doc.push(code`\@citex{${keys}}`)),
  newthought: macro('#1', '\\par\\textsc{#1}'),
  allcaps: macro('\\MakeUppercase'),
  smallcaps: macro('#1', '\\textsc{\\MakeLowercase{#1}}'),
  ...storing({publisher: '@publisher'}),
  '@aftertitle': macro('\\@titleline\\@publisher'),
  ...each('title author publisher'.replace(/\w+/g, 'plain$& thankless$&'), (name) =>
    robust('', `{\\let\\thanks\\@gobble\\@${name.replace(/plain|thankless/, '')}}`),
  ),
  ...ignored({'': 'nohyphenation forcerectofloat forceversofloat', m: 'setfloatalignment morefloats'}),
})

const requires = ['hyperref', 'xcolor', 'paralist', 'setspace', 'ragged2e', 'changepage', 'titlesec', 'titletoc']

export const tufteHandout: Package = {
  support: 'partial',
  requires,
  definitions: shared,
  load: (doc) => setDepths(doc, -1, 2),
}

export const tufteBook: Package = {
  support: 'partial',
  requires,
  definitions: () => ({...chapters(), ...matter(), ...shared()}),
  load: (doc) => setDepths(doc, -1, 0),
}
