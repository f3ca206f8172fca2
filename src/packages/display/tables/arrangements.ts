// Packages that put the tables and boxes of others in a new arrangement.
import type {Packages} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {declared, simplePackage} from '../../declarations.js'
import {supertabular, xtab} from './supertabular.js'

export const arrangements: Packages = {
  supertabular,
  xtab,
  ltxtable: simplePackage({
    support: 'partial',
    requires: ['longtable', 'tabularx'],
    templates: 'LTXtable m m = \\input{#2}',
  }),
  slashbox: {support: 'partial', requires: ['diagbox']},
  ltablex: simplePackage({
    support: 'partial',
    requires: ['xltabular'],
    ignored: {'': 'keepXColumns convertXColumns'},
    macros: {tabularx: '\\xltabular', endtabularx: '\\endxltabular'},
  }),
  threeparttablex: simplePackage({
    options: 'referable para flushleft online normal',
    support: 'partial',
    requires: ['threeparttable', 'environ'],
    templates: String.raw`ThreePartTable = \par\let\TPTL@notes\@empty
      endThreePartTable = \TPTL@notes\par
      TableNotes o b = \gdef\TPTL@notes{\begin{tablenotes}#2\end{tablenotes}}
      insertTableNotes,endTableNotes =
      note = \item[Note:]
      source = \item[Source:]`,
  }),
  cellspace: {
    options: 'math nomath',
    support: 'partial',
    requires: ['ifthen', 'calc', 'array'],
    definitions: () =>
      declared({lengths: 'cellspacetoplimit cellspacebottomlimit', ignored: {m: 'addparagraphcolumntypes'}}),
    load: (doc) => doc.run(code`\@ifpackageloaded{siunitx}{\newcolumntype{C}[1]{#1}}{\newcolumntype{S}[1]{#1}}`),
  },
  bigdelim: simplePackage({
    support: 'partial',
    requires: ['multirow'],
    templates: String.raw`ldelim,rdelim m m m o = \multirow{#2}{*}{$\Big#1$#4}`,
  }),
  varwidth: simplePackage({
    support: 'partial',
    macros: {varwidth: '\\minipage', endvarwidth: '\\endminipage', narrowragged: ''},
  }),
  boxedminipage: simplePackage({
    support: 'partial',
    requires: ['framed'],
    templates: String.raw`boxedminipage o o o m = \minipage{#4}\framed
      endboxedminipage = \endframed\endminipage`,
  }),
  eqparbox: simplePackage({support: 'partial', wrappers: {'o o o m m': 'eqparbox', 'o o m': 'eqmakebox'}}),
  spverbatim: simplePackage({
    support: 'partial',
    macros: {spverb: '\\verb', spverbatim: '\\verbatim', endspverbatim: '\\endverbatim'},
  }),
  pbox: simplePackage({support: 'partial', templates: String.raw`pbox o m m = \parbox{#2}{#3}`}),
  overpic: simplePackage({
    options: 'abs percent permil',
    support: 'partial',
    requires: ['graphicx'],
    templates: String.raw`overpic o m = \includegraphics[#1]{#2}\let\put\OVP@put
      OVP@put r() m = \space#2
      endoverpic =`,
  }),
}
