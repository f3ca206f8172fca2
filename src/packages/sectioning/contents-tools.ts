// Packages that style the contents or print a part of them. The page has the whole contents, in its own style.
import type {Packages} from '../../latex/core/catalogue.js'
import {counter} from '../../latex/core/counters.js'
import {declared, simplePackage} from '../declarations.js'

const combinations = (pattern: string): string =>
  ['part', 'mini', 'sect'].map((unit) => pattern.replaceAll('X', unit)).join(' ')

export const contentsTools: Packages = {
  minitoc: {
    support: 'partial',
    definitions: () => ({
      ...counter('minitocdepth', {value: 2}),
      ...counter('parttocdepth', {value: 2}),
      ...counter('secttocdepth', {value: 2}),
      ...counter('mtc'),
      ...declared({
        ignored: {
          o: `${combinations('doXtoc doXlof doXlot Xtoc Xlof Xlot')} adjustmtc adjustptc adjuststc mtcaddchapter mtcaddpart`,
          '': 'faketableofcontents fakelistoffigures fakelistoftables nomtcrule noptcrule mtcskip',
          m: 'mtcselectlanguage',
          'm m': 'mtcsetdepth mtcsettitle mtcsetrules mtcsettitlefont mtcsetoffset mtcsetpagenumbers',
          'm m m': 'mtcsetfont mtcsetfeature mtcsetformat',
        },
        macros: {mtctitle: 'Contents', ptctitle: 'Table of Contents'},
        lengths: 'mtcindent ptcindent',
      }),
    }),
  },
  etoc: simplePackage({
    support: 'partial',
    ignored: {
      '': 'localtableofcontents etocstandardlines etocstandarddisplaystyle etocdefaultlines etocignoretoctocdepth',
      m: 'etocsetnexttocdepth etocsettocdepth',
      'm m': 'etocsetlevel etocsettocstyle etocsettagdepth',
      'm m m m m': 'etocsetstyle',
      's m m': 'etoctoccontentsline',
    },
    templates: 'etocdepthtag t. u{toc} m =',
  }),
  tocbasic: simplePackage({
    support: 'partial',
    ignored: {
      'o m': 'addtotoclist BeforeStartingTOC AfterStartingTOC BeforeTOCHead AfterTOCHead',
      'm m': 'setuptoc unsettoc deftocheading',
      'o m m': 'DeclareTOCStyleEntry DeclareTOCStyleEntries',
    },
  }),
  titleps: simplePackage({support: 'partial', ignored: {'s m o m': 'newpagestyle renewpagestyle'}}),
}
