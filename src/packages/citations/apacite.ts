// apacite: its citation commands, which natbib's printer serves, and the macros that its style writes in a `.bbl` file.

import {citedWith} from '../../latex/citations/works.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install, load} from '../../latex/runtime/loading.js'
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {isBlank, join} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {declared} from '../declarations.js'
import {repeatsYears} from './natbib/citations.js'
import {cite} from './natbib/index.js'

/** natbib's command for each ending of a name. */
const FORMS = {
  '': 'citep',
  A: 'citet',
  NP: 'citealp',
  author: 'citeauthor',
  authorNP: 'citeauthor',
  year: 'citeyearpar',
  yearNP: 'citeyear',
}

function citeCommand(name: string): Native {
  const [length, ending] = name.replace(/^mask/, '').split('cite') as [string, keyof typeof FORMS]
  return command('d<> o m', (doc, before, after, keys) => {
    // Before a citation in the text, the note stands outside it.
    const outside = ending === 'A' && before
    const print = (): void =>
      cite(doc, FORMS[ending], citedWith(doc, (!outside && before) || EMPTY, after ?? EMPTY, keys), {
        full: length ? length === 'full' : undefined,
        aside: ending === 'authorNP' || undefined,
      })
    doc.push(code`${outside ? code`${before} ` : EMPTY}${doc.later(print)}`)
  })
}

const names = (): string =>
  ['', 'full', 'short', 'mask'].flatMap((length) => Object.keys(FORMS).map((end) => `${length}cite${end}`)).join(' ')

/** Prints the arguments that are not empty. In `pattern`, each digit stands for one, with what goes before it. */
function listing(count: number, pattern: string, brackets = false): Native {
  return command('m'.repeat(count), (doc, ...args) => {
    const parts = [...pattern.matchAll(/(\D*)(\d)/g)]
      .map(([, joint, place]) => ({joint, text: args[Number(place) - 1] as Tokens}))
      .filter(({text}) => !isBlank(text))
    const text = join(parts.map(({joint, text}, index) => code`${index > 0 ? joint : ''}${text}`))
    doc.push(brackets && parts.length > 0 ? code`(${text})` : text)
  })
}

const WORDS = `BIn:In BED:Ed. BEDS:Eds. BEd:ed. BTRANS:Trans. BTRANSS:Trans. BTRANSL:trans. BCHAIR:Chair BCHAIRS:Chairs BVOL:Vol.
  BVOLS:Vols. BNUM:No. BNUMS:Nos. BCHAP:chap. BCHAPS:chap. BPG:p. BPGS:pp. BTR:Tech._Rep. BIP:in_press BBAA:\\& BAnd:\\&
  BBAB:and BPhD:Doctoral_dissertation BUPhD:Unpublished_doctoral_dissertation BMTh:Master's_thesis BCBT:, BCBL:, BPBI:.~
  BUMTh:Unpublished_master's_thesis BHBI:.- BDBL:,_\\dots{}_ BRetrievedFrom:Retrieved_from_ BAvailFrom:Available_from_
  doiprefix:doi:_ BBOP:( BBCP:) BBOQ: BBCQ: CurrentBib: APACrefauthors: endAPACrefauthors: endAPACrefURL: endAPACrefDOI:
  APACrefDOI:\\doiprefix bibliographytypesize: bibliographyprenote: Bem:\\itshape BAstyle: BAastyle: BBAY:,_ BBYY:,_ BBC:;_`

const definitions = (): Definitions => ({
  ...Object.fromEntries(
    WORDS.split(/\s+/).map((word) => [word.split(':')[0], macro(word.replace(/\w+:/, '').replaceAll('_', ' '))]),
  ),
  BBA: macro('', '\\ifNAT@swa\\BBAA\\else\\BBAB\\fi', {protected: true}),
  ...each('APACyear APACexlab APAChowpublished APACciteatitle', () => macro('#1', '#1')),
  ...each('BCnt BCntIP BCntND', () => macro('#1', '\\@alph{#1}')),
  APACrefYearMonthDay: listing(3, '1, 2 3', true),
  ...each('APACaddressPublisher APACaddressInstitution', () => listing(2, '1: 2')),
  APACaddressSchool: listing(2, '2, 1'),
  APACtypeAddressSchool: listing(3, '1, 3, 2', true),
  APACbVolEdTR: listing(2, '1; 2', true),
  APACbVolEdTRpgs: listing(3, '1; 2, 3', true),
  ...declared({
    templates: String.raw`BOthers,BOthersPeriod m = et al.
      BRetrieved m = Retrieved #1, from\space
      APACrefURL o = \IfBlankTF{#1}{\BRetrievedFrom}{\BRetrieved{#1}}
      APACrefYear,APACrefnote m = (#1)
      APACrefatitle m m = #2
      APACrefbtitle m m = \emph{#2}
      APACcitebtitle m = \emph{#1}
      APACrefaetitle,APACrefbetitle m m = [#2]
      APACaddressPublisherEqAuth,APACaddressInstitutionEqAuth m m = \APACaddressPublisher{#1}{Author}
      APACjournalVolNumPages m m m m = \emph{#1}\IfBlankF{#2}{, \emph{#2}}\IfBlankF{#3}{(#3)}\IfBlankF{#4}{, #4}
      APACorigyearnote m m = (Original work published #1\IfBlankF{#2}{; #2})
      APACmonth m = \ifcase#1\or January\or February\or March\or April\or May\or June\or July\or August\or September\or October\or November\or December\fi
      PrintOrdinal m = #1\ifcase#1 th\or st\or nd\or rd\else th\fi
      doi m = \href{https://doi.org/#1}{\nolinkurl{#1}}`,
    ignored: {m: 'APACinsertmetastar PrintBackRefs AX'},
    unsupported: {m: 'nocitemeta', 'm m m m m m': 'APACorigjournalnote'},
    lengths: 'bibleftmargin bibindent bibitemsep bibparsep',
  }),
})

let ownCommands: Definitions | undefined

function start(doc: Document, options: Map<string, Tokens | undefined>): void {
  const usesNatbib = options.has('natbibapa')
  load(doc, 'natbib', 'sty', usesNatbib ? code`longnamesfirst,sort` : code`longnamesfirst`, 'builtin')
  doc.set(repeatsYears, !usesNatbib, true)
  ownCommands ??= each(names(), citeCommand)
  if (!usesNatbib && !options.has('nocitation')) install(doc, ownCommands)
}

export const apacite: Package = {
  support: 'partial',
  parameters: /^biblabelsep$/,
  options:
    'apaciteclassic natbibapa nocitation bibnewpage nobibnewpage tocbib notocbib sectionbib unnumberedbib doi unmask noindex hyper',
  definitions,
  load: start,
}
