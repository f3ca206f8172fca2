// Packages that mark up a few words: changes, comments, keys, numbers in words.
import type {Packages} from '../../latex/core/catalogue.js'
import {code} from '../../tex/code.js'
import {simplePackage} from '../declarations.js'

export const markupPackages: Packages = {
  changes: {
    ...simplePackage({
      support: 'partial',
      requires: ['xcolor', 'ulem'],
      ignored: {
        'o m': 'definechangesauthor',
        o: 'listofchanges',
        m: 'setaddedmarkup setdeletedmarkup setauthormarkup',
      },
      templates: String.raw`added,highlight o m = \textcolor{blue}{#2}
        deleted o m = \textcolor{blue}{\sout{#2}}
        replaced o m m = \added{#2}\deleted{#3}`,
    }),
    load(doc, options) {
      if (options.has('final')) doc.run(code`\RenewDocumentCommand\added{o+m}{#2}\RenewDocumentCommand\deleted{o+m}{}`)
    },
  },
  // Their notes are no part of the printed page.
  fixme: simplePackage({
    support: 'partial',
    ignored: {
      'o m': 'fxnote fxwarning fxerror fxfatal fixme',
      m: 'fxsetup fxusetheme',
      '': 'listoffixmes',
      'm m m': 'FXRegisterAuthor',
    },
  }),
  pdfcomment: simplePackage({
    support: 'partial',
    ignored: {'o m': 'pdfcomment pdfmargincomment', m: 'pdfcommentsetup', 'm m': 'defineavatar definestyle'},
    templates: 'pdftooltip,pdfmarkupcomment o m m = #2',
  }),
  knowledge: simplePackage({
    support: 'partial',
    requires: ['hyperref', 'xcolor'],
    // Its synonyms follow on lines of their own, and a preamble prints nothing.
    ignored: {
      'm m': 'knowledge knowledgestyle knowledgedirective',
      m: 'knowledgeconfigure',
      '': 'AP',
      'd() m': 'phantomintro nointro',
    },
    templates: String.raw`kl s d() o m = #4
      intro,reintro s = \@ifnextchar\bgroup\kl@intro{\@ifnextchar[\kl@intro{\@ifnextchar(\kl@intro\relax}}
      kl@intro d() o m = \ifmmode\expandafter\@firstofone\else\expandafter\emph\fi{#3}
      knowledgenewcommand = \newcommand
      knowledgenewrobustcmd = \DeclareRobustCommand
      cmdkl m = #1
      withkl m m = #2`,
  }),
  seqsplit: simplePackage({support: 'partial', templates: 'seqsplit m = #1'}),
  quoting: simplePackage({
    support: 'partial',
    ignored: {m: 'quotingsetup'},
    templates: 'quoting o = \\quote\nendquoting = \\endquote',
  }),
  menukeys: simplePackage({
    support: 'partial',
    templates: String.raw`keys,menu o m = \fbox{#2}
      directory o m = \texttt{#2}`,
    macros: {ctrl: 'Ctrl', Alt: 'Alt', shift: '⇧', cmd: '⌘', enter: 'Enter', return: '↵', tab: '⇥', esc: 'Esc'},
  }),
  numprint: simplePackage({
    support: 'partial',
    requires: ['siunitx'],
    templates: String.raw`numprint,np o m = \num{#2}\@ifnotempty{#1}{\,\ensuremath{\mathrm{#1}}}`,
    ignored: {m: 'npthousandsep npdecimalsign nprounddigits', '': 'npnoround npfourdigitnosep npfourdigitsep'},
  }),
}
