// IEEEtran, which the IEEE's other classes are read as when they are not found.

import {readDeclaration} from '../../latex/math/theorems.js'
import {command} from '../../latex/runtime/commands.js'
import {stepCounter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {footnote} from '../../latex/structure/footnotes.js'
import {headingFormats} from '../../latex/structure/headings.js'
import {type ListKind, openStandardList, prepareStandardList} from '../../latex/structure/lists.js'
import {authorReader} from '../../latex/structure/metadata.js'
import {startAppendix} from '../../latex/structure/sections.js'
import {fieldCommand} from '../../latex/structure/title.js'
import {code} from '../../tex/code.js'
import {each} from '../../tex/library.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {declared} from '../declarations.js'
import {isOn, setDepths} from './chapters.js'
import {frontMatter} from './front-matter.js'
import {PAPER_OPTIONS} from './journal.js'
import {runInSection, theoremLike} from './looks.js'
import {readTypedAuthors} from './typed-authors.js'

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

const MODES = `conference journal technote peerreview peerreviewca compsoc comsoc transmag captionsoff romanappendices
  draftcls draftclsnofoot nofonttune onecolumn twocolumn final draft`

/** A conference's paper has no notes or memberships, unless it asks for them. */
const isLockedOut = (doc: Document): boolean => isOn(doc, 'CLASSOPTIONconference') && !isOn(doc, '@IEEEunlocked')

function singleAppendix(doc: Document, title: Tokens | undefined): void {
  startAppendix(doc, 'section', 'subsection')
  stepCounter(doc, 'section')
  doc.push(code`\section*{\appendixname${title ? code`\\${title}` : EMPTY}}\def\@currentlabel{\thesection}`)
  // There is only the one, so its sections print nothing.
  doc.define('IEEE@section', doc.lookup('section'), true)
  doc.define('section', sectionInAppendix, true)
}

const sectionInAppendix = command('s o m', (doc, starred, _short, title) => {
  if (starred) doc.push(code`\IEEE@section*{${title}}`)
})

function appendices(doc: Document): void {
  startAppendix(doc, 'section', 'subsection')
  if (isOn(doc, 'CLASSOPTIONromanappendices')) doc.run(code`\gdef\thesection{\Roman{section}}`)
  doc.set(headingFormats.at('section'), {marker: code`\appendixname\ \thesection`}, true)
}

export const ieee: Package = {
  support: 'works',
  requires: ['IEEEtrantools'],
  options: `${PAPER_OPTIONS} ${MODES}`,
  parameters: /^(@?IEEE|CLASSIN|cite(punct|dash)$)|dis$/,
  definitions: () => ({
    ...frontMatter(),
    // These are the author's to define.
    ...each('address email urladdr dedicatory', () => (builtin) => builtin('@undefined')),
    author: fieldCommand('author'),
    thanks: command('m', (doc, text) => isLockedOut(doc) || footnote(doc, '', text)),
    IEEEmembership: command('m', (doc, text) => isLockedOut(doc) || doc.push(code`\textit{${text}}`)),
    appendix: command('o', singleAppendix),
    appendices: command('', appendices),
    ...each('subsubsection paragraph', (name) => runInSection(name, ':')),
    newtheorem: command('', (doc) => {
      const declaration = readDeclaration(doc)
      if (isOn(doc, 'CLASSOPTIONcompsoc')) theoremLike(doc, declaration, code`\bfseries`, code`\itshape`)
      else theoremLike(doc, declaration, code`\itshape`, EMPTY, ':')
    }),
    // The option only sets the width of the labels.
    ...each('itemize enumerate description IEEEitemize IEEEenumerate IEEEdescription', (name) =>
      command('o', (doc) => {
        const kind = name.replace('IEEE', '') as ListKind
        openStandardList(doc, kind, prepareStandardList(doc, kind))
      }),
    ),
    ...declared({
      templates: String.raw`@seccntformat m = \@ifundefined{the#1dis}{\@nameuse{the#1}}{\@nameuse{the#1dis}}
        IEEEauthorblockN,IEEEauthorblockA,authorblockN,authorblockA m = {#1}\newline\ignorespaces
        IEEEauthorrefmark,authorrefmark m = \textsuperscript{\ifCLASSOPTIONtransmag#1\else\@fnsymbol{#1}\fi}
        IEEEspecialpapernotice m = \gdef\@aftertitle{\par\textit{#1}\par}
        IEEEaftertitletext m = \@frontnote{#1}
        IEEEPARstart,PARstart m m = #1\MakeUppercase{#2}
        IEEEtitleabstractindextext,IEEEcompsoctitleabstractindextext m = \long\gdef\IEEE@abstract{#1}
        IEEEdisplaynontitleabstractindextext,IEEEdisplaynotcompsoctitleabstractindextext,@frontnotes = \IEEE@abstract\global\let\IEEE@abstract\@empty
        IEEEraisesectionheading m = #1
        IEEEcompsocitemizethanks = \thanks
        IEEEcompsocthanksitem o = \par
        IEEEkeywords = \@holdfortitle\par\@abstractfont\textbf{\textit{\IEEEkeywordsname}---}\ignorespaces
        @abstractfont = \ifCLASSOPTIONcompsoc\ifCLASSOPTIONconference\bfseries\else\sffamily\fi\else\bfseries\fi
        endIEEEkeywords,endIEEEbiography,endIEEEbiographynophoto = \par
        IEEEproof O{\IEEEproofname} = \par\IEEEQEDshowtrue\textit{#1:} \ignorespaces
        IEEEQEDhere,endIEEEproof = \ifIEEEQEDshow\unskip\quad\IEEEQED\fi\IEEEQEDoff
        IEEEQEDhereeqn = \eqno{\mbox{\IEEEQED}}\IEEEQEDoff
        IEEEbiography,IEEEbiographynophoto o m = \par#1\par\textbf{#2} \ignorespaces
        endIEEEitemize,endIEEEenumerate,endIEEEdescription = \endlist`,
      macros: {
        IEEEkeywordsname: 'Index Terms',
        keywordsname: '\\IEEEkeywordsname---',
        IEEEproofname: 'Proof',
        IEEEQED: '\\IEEEQEDclosed',
        IEEEQEDclosed: '■',
        IEEEQEDopen: '□',
        IEEEQEDoff: '\\global\\IEEEQEDshowfalse',
        IEEEoverridecommandlockouts: '\\@IEEEunlockedtrue',
        'IEEE@abstract': '',
        '@namesonly': '\\let\\IEEEmembership\\@gobble\\let\\IEEEcompsocitemizethanks\\@gobble',
        figurename: 'Fig.',
        tablename: 'TABLE',
        '@captionsep': '. ',
        labelenumi: '\\theenumi)',
        labelenumii: '\\theenumii)',
        labelenumiii: '\\theenumiii)',
      },
      ignored: {
        '': `IEEEpeerreviewmaketitle IEEEpubidadjcol overrideIEEEmargins IEEEusemathlabelsep IEEEnoitemsep
          IEEEcalcleftmargin IEEEtransmagtitleabstractindextext`,
        m: 'date IEEEpubid IEEEtriggeratref IEEEtriggercmd IEEEsetlabelwidth',
        'o m': 'bstctlcite',
      },
      lengths: 'IEEElabelindent IEEEilabelindent IEEEelabelindent IEEEdlabelindent IEEEiednormlabelsep',
      switches: `${MODES.replace(/\w+/g, 'CLASSOPTION$&')} CLASSINFOpdf IEEEQEDshow @IEEEunlocked`,
    }),
  }),
  load(doc, options) {
    const isConference = options.has('conference')
    setDepths(doc, 4, 3)
    doc.set(authorReader, readTypedAuthors, true)
    for (const name of MODES.split(/\s+/)) if (options.has(name)) doc.run([cs(`CLASSOPTION${name}true`)])
    doc.run(code`\CLASSINFOpdftrue\AddToHook{package/cite/after}{\def\citepunct{], [}\def\citedash{]--[}}`)
    if (!options.has('compsoc')) return install(doc, declared({macros: ROMAN_NUMBERS}))
    install(doc, {subsubsection: isConference ? runInSection('subsubsection') : (builtin) => builtin('subsubsection')})
    if (!isConference) return
    setDepths(doc, 3)
    install(doc, {
      paragraph: runInSection('paragraph'),
      ...declared({macros: {figurename: 'Figure'}, templates: '@seccntformat m = \\@nameuse{the#1}.'}),
    })
  },
}
