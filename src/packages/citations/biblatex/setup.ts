// biblatex's punctuation and formatting commands, and the declarations that only shape paper.

import {command, ignored} from '../../../latex/runtime/commands.js'
import {counter} from '../../../latex/runtime/counters.js'
import type {Document} from '../../../latex/runtime/document.js'
import {unsupported} from '../../../latex/runtime/unsupported.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import type {Tokens} from '../../../tex/tokens.js'

const TEXTS = {
  ' ': 'addspace addlowpenspace addhighpenspace addabbrvspace prenotedelim bibnamedelima bibnamedelimb bibnamedelimc bibnamedelimd bibnamedelimi bibinitdelim nameyeardelim',
  '~': 'addnbspace',
  '\\,': 'addthinspace addnbthinspace',
  ',': 'addcomma revsdnamepunct supercitedelim finalandcomma',
  ', ': 'postnotedelim compcitedelim nametitledelim multinamedelim bibpagespunct revsdnamedelim multilistdelim textcitedelim',
  ';': 'addsemicolon',
  '; ': 'multicitedelim',
  ':': 'addcolon',
  ': ': 'intitlepunct',
  '.': 'addperiod adddot finentrypunct bibinitperiod',
  '. ': 'newunitpunct labelnamepunct subtitlepunct adddotspace',
  '/': 'addslash',
  '-': 'hyphen bibinithyphendelim',
  '–': 'bibrangedash bibdatedash',
  '—': 'bibnamedash',
  '+': 'labelalphaothers',
  '[': 'bibopenbracket bibleftbracket',
  ']': 'bibclosebracket bibrightbracket',
  '(': 'bibopenparen bibleftparen',
  ')': 'bibcloseparen bibrightparen',
  ' and ': 'finalnamedelim finallistdelim',
  'p.': 'pno',
  'pp.': 'ppno',
  '~sq.': 'psq',
  '~sqq.': 'psqq',
  '': 'nopp isdot nopunct unspace bibfont bibsetup biburlsetup citesetup newblockpunct midsentence bibsentence andothersdelim',
  '#1': `mkbibnamefamily mkbibnamegiven mkbibnameprefix mkbibnamesuffix mkbibnamelast mkbibnamefirst mkbibcompletename
    mkbibacro autocap pnfmt mkbibordinal`,
  '\\emph{#1}': 'mkbibemph mkbibitalic',
  '\\textbf{#1}': 'mkbibbold',
  '(#1)': 'mkbibparens parentext',
  '[#1]': 'mkbibbrackets brackettext',
  '\\textsuperscript{#1}': 'mkbibsuperscript',
  '\\footnote{#1}': 'mkbibfootnote',
  '\\MakeUppercase{\\romannumeral#1}': 'RN',
}

/** Quotation marks are csquotes', where the document has them. */
function quoted(doc: Document, text: Tokens): Tokens {
  if (doc.isDefined('enquote')) return code`\enquote{${text}}`
  return code`“${text}”`
}

export const setup = (): Definitions =>
  Object.assign(
    {},
    ...Object.entries(TEXTS).map(([body, names]) => each(names, () => macro(body.includes('#1') ? '#1' : '', body))),
    ...'biburlnumpenalty biburlucpenalty biburllcpenalty abbrvpenalty highnamepenalty lownamepenalty refsection refsegment'
      .split(' ')
      .map((name) => counter(name)),
    each('bibhang biblabelsep bibitemsep bibnamesep bibinitsep bibparsep labelnumberwidth labelalphawidth', () =>
      register('glue'),
    ),
    ignored({
      '': 'citereset mancite newrefsegment refsegment endrefsegment endrefcontext citetrackertrue citetrackerfalse backtrackertrue backtrackerfalse',
      // These hooks set fonts and spacing, and what these declare acts only where other code uses it.
      m: `AtBeginBibliography AtNextBibliography AtEveryLositem DeclareBibliographyCategory NewBibliographyString
        DeclareLanguageMappingSuffix DeclareAutoPunctuation BiblatexSplitbibDefernumbersWarningOff DeclareQuotePunctuation
        DeclareRangeChars`,
      'm m': 'DeclareLanguageMapping DefineBibliographyExtras DefineHyphenationExceptions',
      's o m m': 'DeclareIndexFieldFormat DeclareIndexNameFormat',
      's m o o m': 'newbibmacro providebibmacro',
    }),
    unsupported({o: 'printshorthands bibbysection bibbysegment bibbycategory', 'o m': 'printbiblist'}),
    {mkbibquote: command('m', (doc, text) => doc.push(quoted(doc, text)))},
  )
