// What a class of the IEEE that is not found is read as.
import type {Package} from '../../latex/core/catalogue.js'
import {command} from '../../latex/core/commands.js'
import {install} from '../../latex/core/loading.js'
import {headingFormats} from '../../latex/structure/headings.js'
import {startAppendix} from '../../latex/structure/sections.js'
import {fieldCommand} from '../../latex/structure/title.js'
import {code} from '../../tex/code.js'
import {each} from '../../tex/library.js'
import {declared} from '../declarations.js'
import {setDepths} from './chapters.js'
import {journalCommands, keywordList} from './journal.js'

const ROMAN_NUMBERS = {
  thesection: '\\Roman{section}',
  thesubsection: '\\thesection-\\Alph{subsection}',
  thesubsubsection: '\\thesubsection\\arabic{subsubsection}',
  theparagraph: '\\thesubsubsection\\alph{paragraph}',
  thesectiondis: '\\thesection.',
  thesubsectiondis: '\\Alph{subsection}.',
  thesubsubsectiondis: '\\arabic{subsubsection})',
  theparagraphdis: '\\alph{paragraph})',
  thetable: '\\Roman{table}',
}

export const ieee: Package = {
  support: 'partial',
  requires: ['IEEEtrantools'],
  definitions: () => ({
    ...journalCommands(),
    ...keywordList('IEEEkeywords'),
    author: fieldCommand('author'),
    ...each('appendix appendices', () =>
      command('o', (doc, title) => {
        startAppendix(doc, 'section', 'subsection')
        doc.set(headingFormats.at('section'), {marker: code`\appendixname\ \thesection`}, true)
        if (title) doc.push(code`\section*{\appendixname\ ${title}}`)
      }),
    ),
    ...declared({
      templates: String.raw`@seccntformat m = \@ifundefined{the#1dis}{\@nameuse{the#1}}{\@nameuse{the#1dis}}
        IEEEauthorblockN,IEEEauthorblockA m = #1\newline
        IEEEauthorrefmark m = \textsuperscript{#1}
        IEEEmembership,IEEEspecialpapernotice m = \textit{#1}
        IEEEPARstart m m = #1\MakeUppercase{#2}
        IEEEtitleabstractindextext,IEEEcompsoctitleabstractindextext,IEEEraisesectionheading m = #1
        IEEEcompsocitemizethanks = \thanks
        IEEEcompsocthanksitem = \par
        IEEEproof O{Proof} = \par\textit{#1:} \ignorespaces
        endIEEEproof = \unskip\quad■\par
        IEEEbiography,IEEEbiographynophoto o m = \par#1\par\textbf{#2} \ignorespaces`,
      macros: {
        keywordsname: 'Index Terms---',
        figurename: 'Fig.',
        tablename: 'TABLE',
        '@captionsep': '. ',
        labelenumi: '\\theenumi)',
        labelenumii: '\\theenumii)',
      },
      ignored: {
        '': 'IEEEpeerreviewmaketitle IEEEoverridecommandlockouts IEEEdisplaynontitleabstractindextext IEEEpubidadjcol overrideIEEEmargins',
        m: 'IEEEpubid IEEEtriggeratref IEEEtriggercmd IEEEaftertitletext',
        'o m': 'bstctlcite',
      },
      switches: 'CLASSOPTIONcompsoc CLASSOPTIONconference CLASSOPTIONcaptionsoff CLASSOPTIONpeerreview CLASSINFOpdf',
    }),
  }),
  load(doc, options) {
    setDepths(doc, 4, 3)
    if (!options.has('compsoc')) install(doc, declared({macros: ROMAN_NUMBERS}))
  },
}
