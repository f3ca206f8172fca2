// Packages that style the contents or print a part of them. The page has the whole contents, in its own style,
// so a partial one warns.

import {command} from '../../latex/runtime/commands.js'
import {counter} from '../../latex/runtime/counters.js'
import type {Packages} from '../../latex/runtime/document.js'
import {UNIT_LEVELS} from '../../latex/structure/units.js'
import {code} from '../../tex/code.js'
import {each} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {declared, paperOnly, simplePackage} from '../declarations.js'

const combinations = (pattern: string): string =>
  ['part', 'mini', 'sect'].map((unit) => pattern.replaceAll('X', unit)).join(' ')

export const contentsTools: Packages = {
  minitoc: {
    options: '*',
    parameters: /^(?:[mps]tc|[mps]l[ft]|(?:before|after|thispage)(?:part|mini|sect))/,
    support: 'partial',
    definitions: () => ({
      ...counter('minitocdepth', {value: 2}),
      ...counter('parttocdepth', {value: 2}),
      ...counter('secttocdepth', {value: 2}),
      ...counter('mtc'),
      ...declared({
        ignored: {
          o: `${combinations('doXtoc doXlof doXlot')} adjustmtc adjustptc adjuststc mtcaddchapter mtcaddpart`,
          '': 'faketableofcontents fakelistoffigures fakelistoftables nomtcrule noptcrule mtcskip',
          m: 'mtcselectlanguage',
          'm m': 'mtcsetdepth mtcsettitle mtcsetrules mtcsettitlefont mtcsetoffset mtcsetpagenumbers',
          'm m m': 'mtcsetfont mtcsetfeature mtcsetformat',
        },
        unsupported: {o: combinations('Xtoc Xlof Xlot')},
        macros: {mtctitle: 'Contents', ptctitle: 'Table of Contents'},
        lengths: 'mtcindent ptcindent',
      }),
    }),
  },
  etoc: simplePackage({
    support: 'partial',
    requires: ['multicol'],
    ignored: {
      '': 'etocstandardlines etocstandarddisplaystyle etocdefaultlines etocignoretoctocdepth',
      m: 'etocsetnexttocdepth',
      'm m': 'etocsettocstyle',
      'm m m m m': 'etocsetstyle',
    },
    unsupported: {
      '': 'localtableofcontents',
      'm m': 'etocsetlevel etocsettagdepth',
      's m m': 'etoctoccontentsline',
      m: 'etocsettocdepth',
    },
    templates: 'etocdepthtag t. u{toc} m =',
  }),
  tocvsec2: {
    support: 'partial',
    definitions: () => ({
      ...each('settocdepth setsecnumdepth', (name) =>
        command('m', (doc, unit) => {
          const level = `${UNIT_LEVELS.get(toSource(unit)) ?? (toSource(unit) === 'all' ? 100 : -10)}`
          doc.push(
            name === 'settocdepth'
              ? code`\addtocontents{toc}{\protect\setcounter{tocdepth}{${level}}}`
              : code`\setcounter{secnumdepth}{${level}}`,
          )
        }),
      ),
      ...declared({ignored: {m: 'maxtocdepth maxsecnumdepth'}, unsupported: {s: 'resettocdepth resetsecnumdepth'}}),
    }),
  },
  tocbasic: simplePackage({
    support: 'partial',
    ignored: {
      'o m': 'addtotoclist BeforeStartingTOC AfterStartingTOC BeforeTOCHead AfterTOCHead',
      'm m': 'setuptoc unsettoc deftocheading',
      'o m m': 'DeclareTOCStyleEntry DeclareTOCStyleEntries',
    },
  }),
  titleps: paperOnly({ignored: {'s m o m': 'newpagestyle renewpagestyle', m: 'settitlemarks'}}),
}
