// REVTeX. Its source replaces the kernel's tables, floats and output routine, so it is built in.
import type {Package} from '../../latex/core/catalogue.js'
import {command} from '../../latex/core/commands.js'
import {setCounter} from '../../latex/core/counters.js'
import {load} from '../../latex/core/loading.js'
import {headingFormats} from '../../latex/structure/headings.js'
import {startAppendix} from '../../latex/structure/sections.js'
import {code} from '../../tex/code.js'
import {declared} from '../declarations.js'
import {journalCommands} from './journal.js'

export const revtex: Package = {
  support: 'partial',
  requires: ['url', 'textcase'],
  definitions: () => ({
    ...journalCommands(),
    appendix: command('s', (doc) => {
      startAppendix(doc, 'section', 'subsection')
      doc.set(headingFormats.at('section'), {marker: code`\appendixname\ \thesection:`}, true)
      doc.push(
        code`\setcounter{secnumdepth}{3}\@addtoreset{equation}{section}\gdef\theequation{\thesection\arabic{equation}}\gdef\thesubsection{\arabic{subsection}}`,
      )
    }),
    ...declared({
      macros: {
        thesection: '\\Roman{section}',
        thesubsection: '\\Alph{subsection}',
        thesubsubsection: '\\arabic{subsubsection}',
        'p@subsection': '\\thesection\\,',
        'p@subsubsection': '\\thesection\\,\\thesubsection\\,',
        thetable: '\\Roman{table}',
        figurename: 'FIG.',
        tablename: 'TABLE',
        '@captionsep': '. ',
        colrule: '\\hline',
        toprule: '\\hline',
        botrule: '\\hline',
      },
      templates: String.raw`@seccntformat m = \@nameuse{the#1}.
        acknowledgments,acknowledgements = \section*{Acknowledgments}
        collaboration m = \affiliation{#1}
        onlinecite = \citealp
        openone = \mathbb{1}`,
      environments: {'': 'ruledtabular widetext turnpage quasitable'},
      ignored: {
        '': 'noaffiliation onecolumngrid twocolumngrid squeezetable printtables printfigures',
        m: 'pacs preprint',
      },
    }),
  }),
  load(doc, options) {
    load(
      doc,
      'natbib',
      'sty',
      options.has('rmp')
        ? code`authoryear`
        : options.has('aip')
          ? code`super,sort&compress`
          : code`numbers,sort&compress`,
    )
    for (const name of ['amsmath', 'amssymb', 'amsfonts']) if (options.has(name)) load(doc, name)
    if (options.has('prl')) setCounter(doc, 'secnumdepth', -1)
  },
}
