// acmart. Its source builds the title from boxes that it measures, so it is built in.
import type {Package} from '../../latex/core/catalogue.js'
import {command} from '../../latex/core/commands.js'
import type {Document} from '../../latex/core/document.js'
import {install, load} from '../../latex/core/loading.js'
import {code, tokenizeName} from '../../tex/code.js'
import {each} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {csname} from '../../tex/tokens.js'
import {declared} from '../declarations.js'
import {runInSection} from './ams.js'
import {frontNote, holdForTitle} from './front-matter.js'
import {journalCommands} from './journal.js'

/** The author's own theorems of these names come first. */
function defineTheorems(doc: Document): void {
  for (const name of ['theorem', 'conjecture', 'proposition', 'lemma', 'corollary', 'example', 'definition']) {
    if (doc.isDefined(csname(name))) continue
    const [key, title] = [tokenizeName(name), name[0].toUpperCase() + name.slice(1)]
    const style = /example|definition/.test(name) ? code`definition` : code`plain`
    const rest = name === 'theorem' ? code`{${title}}[section]` : code`[theorem]{${title}}`
    doc.run(code`\theoremstyle{${style}}\newtheorem{${key}}${rest}`)
  }
}

export const acmart: Package = {
  support: 'partial',
  requires:
    'amsmath amssymb amsthm graphicx xcolor hyperref booktabs caption float comment etoolbox xkeyval setspace'.split(
      ' ',
    ),
  definitions: () => ({
    ...journalCommands(),
    ...each('subsubsection paragraph', runInSection),
    ccsdesc: command('o m', (doc, _weight, concept) =>
      frontNote(doc, code`CCS Concepts: ${toSource(concept).replaceAll('~', ' → ')}`),
    ),
    teaserfigure: command('', (doc) => {
      holdForTitle(doc)
      doc.push(code`\@float{figure}`)
    }),
    'ACM@theorems': command('', defineTheorems),
    ...declared({
      ignored: {
        m: `setcopyright copyrightyear acmYear acmDOI acmISBN acmPrice acmJournal acmVolume acmNumber acmArticle acmMonth
          acmBooktitle acmSubmissionID acmArticleSeq startPage settopmatter authorsaddresses editor terms
          footnotetextcopyrightpermission acmArticleType acmCodeLink acmDataLink additionalaffiliation subtitlenote`,
        'o m': 'Description received acmBadge acmBadgeL acmBadgeR setcctype',
        'm m': 'setengagemetadata',
        'o m m m': 'acmConference',
      },
      environments: {'': 'screenonly anonsuppress sidebar'},
      templates: String.raw`acks = \section*{\acksname}
        endacks = \par
        endteaserfigure = \end@float
        grantsponsor m m m = #2
        grantnum o m m = #3
        anon o m = #2`,
      macros: {acksname: 'Acknowledgments', shortauthors: '', shorttitle: '', '@copyrightpermission': ''},
      switches: '@ACM@journal @ACM@anonymous @ACM@review @ACM@nonacm',
    }),
  }),
  load(doc, options) {
    const isOff = (name: string): boolean => toSource(options.get(name) ?? []) === 'false'
    if (!isOff('natbib')) {
      load(doc, 'natbib', 'sty', code`numbers,sort&compress`)
      install(doc, declared({templates: CITE_STYLES}))
    }
    if (!isOff('acmthm')) doc.run(code`\AddToHook{begindocument/before}{\ACM@theorems}`)
    doc.run(code`\excludecomment{CCSXML}\excludecomment{printonly}`)
    const names = [...options].flatMap(([key, value]) => [key, toSource(value ?? [])])
    if (!names.some((name) => name.startsWith('sig'))) install(doc, declared({macros: JOURNAL_WORDS}))
    if (options.has('anonymous') && !isOff('anonymous')) {
      doc.run(code`\author{Anonymous Author(s)}\excludecomment{acks}\excludecomment{anonsuppress}`)
      install(
        doc,
        declared({
          ignored: {'o m': 'author affiliation email authornote thanks'},
          templates: 'anon O{ANONYMIZED} m = #1',
        }),
      )
    }
  },
}

const JOURNAL_WORDS = {figurename: 'Fig.', '@captionsep': '. ', keywordsname: 'Additional Key Words and Phrases:'}

const CITE_STYLES = String.raw`citestyle m = \@nameuse{ACM@#1}
  ACM@acmauthoryear = \setcitestyle{authoryear,square,semicolon,aysep={}}\let\cite\citep
  ACM@acmnumeric = \setcitestyle{numbers,square,comma}
  shortcite = \citeyearpar`
