// acmart. Its source builds the title from boxes that it measures, so it is built in.

import {description} from '../../latex/display/descriptions.js'
import {appendTo} from '../../latex/low-level/helpers.js'
import {adoptFromClass, classFile} from '../../latex/runtime/class-file.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install, load} from '../../latex/runtime/loading.js'
import {isBuiltin} from '../../latex/structure/printing.js'
import {code, tokenizeName} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {each} from '../../tex/library.js'
import {isBlank, split} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs, csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {declared} from '../declarations.js'
import {byline, joinWith, lastAuthor, withhold} from './byline.js'
import {frontNote} from './front-matter.js'
import {discardBody} from './hidden.js'
import {addNote, journalCommands, PAPER_OPTIONS} from './journal.js'
import {runInSection} from './looks.js'
import {storing} from './standard.js'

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

const paper = state(() => ({
  /** The ACM's classification: each general concept, with the specific ones under it. */
  concepts: new Map<string, {general: Tokens; specific: Tokens[]}>(),
  settings: new Map<string, string>(),
  /** The marks of the authors' notes, for `\authornotemark`. */
  authorNotes: [] as Tokens[],
}))

export const conceptCommand = command('O{100} m', (doc, weight, path) => {
  const [general, ...rest] = split(path, code`~`[0])
  const {concepts} = doc.state(paper)
  const entry = concepts.get(toSource(general)) ?? {general, specific: []}
  const value = Number(toSource(weight))
  const font = value >= 500 ? code`\textbf` : value >= 300 ? code`\textit` : EMPTY
  concepts.set(toSource(general), entry)
  if (rest.length > 0) entry.specific.push(code`${font}{${joinWith(rest, code` → `)}}`)
})

export function conceptList(doc: Document, bullet: Tokens): Tokens {
  const lines = [...doc.state(paper).concepts.values()].map(({general, specific}) =>
    specific.length > 0 ? code`${bullet}{${general}} → ${joinWith(specific, code`; `)}` : code`${bullet}{${general}}`,
  )
  return joinWith(lines, code`; `)
}

/** The copyright notice. Its wording is the ACM's and changes with the years, so it is read from the class's file. */
function notice(doc: Document): Tokens {
  const mode = toSource(doc.contents('@setcopyright')).trim() || 'acmcopyright'
  const modes: string[] =
    /acm@copyrightmode\]\{([^{}]*)\}/.exec(doc.get(classFile)?.text ?? '')?.[1].match(/\w+/g) ?? []
  const year = code`\ifx\@copyrightyear\@empty\@acmYear\else\@copyrightyear\fi`
  if (mode === 'none') return EMPTY
  const isOwn = doc.contents('@copyrightpermission').length > 0
  const names = isOwn ? ['@copyrightowner'] : ['@copyrightowner', '@copyrightpermission']
  if (mode !== 'cc' && modes.includes(mode)) {
    for (const name of names) doc.define(name, doc.lookup('@undefined'))
    if (names.every((name) => adoptFromClass(doc, cs(name))))
      return code`\chardef\acm@copyrightmode${`${modes.indexOf(mode)}`}\relax\@copyrightpermission\par${mode === 'usgov' ? '' : '© '}${year} \@copyrightowner`
  }
  const reason = `The ACM's permission notice is left out${mode === 'cc' ? '' : '; put acmart.cls beside the paper, or use --texmf'}`
  if (!isOwn) doc.report('info', 'unsupported', reason)
  return isOwn ? code`\@copyrightpermission` : EMPTY
}

/** What stands between the abstract and the text. */
function printNotes(doc: Document): void {
  const {concepts, settings} = doc.state(paper)
  const prints = (key: string): boolean => settings.get(key) !== 'false'
  const has = (name: string): boolean => !isBlank(doc.contents(name))
  // Until a paper says where it appears, the class prints only placeholders.
  const isPublished = ['@acmDOI', '@acmJournal', 'acmConference@name'].some(has)
  const keepsNotice = isBuiltin(doc, 'footnotetextcopyrightpermission') && settings.get('nonacm') !== 'true'
  const rights = keepsNotice && (isPublished || has('@setcopyright')) ? notice(doc) : EMPTY
  const notes = [
    prints('printccs') && concepts.size > 0 && code`\textbf{CCS Concepts:} ${conceptList(doc, code`• \textbf`)}.`,
    has('@keywords') && code`\textbf{\keywordsname} \@keywords`,
    prints('printacmref') && isPublished && code`\ACM@reference`,
    !doc.state(byline).anonymous && has('@authorsaddresses') && code`\@authorsaddresses`,
    rights.length > 0 && rights,
  ]
  for (const note of notes.reverse()) if (note) frontNote(doc, note)
}

function setKeys(doc: Document, keys: Map<string, Tokens | undefined>): void {
  for (const [key, value] of keys) doc.state(paper).settings.set(key, value ? toSource(value) : 'true')
}

const fieldNote = (field: string) => command('m', (doc, text) => appendTo(doc, cs(field), addNote(doc, text), true))

function authorNote(doc: Document, text: Tokens): void {
  const mark = addNote(doc, text)
  doc.state(paper).authorNotes.push(mark)
  lastAuthor(doc).marks.push(mark)
}

const FIELDS =
  'keywords authorsaddresses acmDOI acmYear acmBooktitle acmJournal acmVolume acmNumber acmArticle setcopyright copyrightyear'

const JOURNAL_WORDS = {figurename: 'Fig.', '@captionsep': '. ', keywordsname: 'Additional Key Words and Phrases:'}

const CITE_STYLES = String.raw`citestyle m = \@nameuse{ACM@#1}
  ACM@acmauthoryear = \setcitestyle{authoryear,square,semicolon,aysep={}}\let\cite\citep
  ACM@acmnumeric = \setcitestyle{numbers,square,comma}
  shortcite,citeNN = \citeyearpar
  citeN = \citet
  citeANP = \citeauthor
  citeNP = \citealt
  citeyearNP = \citeyear`

const COLORS =
  'Blue,1,0.1,0,0.1;Yellow,0,0.16,1,0;Orange,0,0.42,1,0.01;Red,0,0.9,0.86,0;LightBlue,0.49,0.01,0,0;Green,0.2,0,1,0.19;Purple,0.55,1,0,0.15;DarkBlue,1,0.58,0,0.21'

export const acmart: Package = {
  support: 'partial',
  requires:
    'amsmath amssymb amsthm graphicx xcolor hyperref booktabs balance caption float comment etoolbox xkeyval setspace relsize'.split(
      ' ',
    ),
  options: `${PAPER_OPTIONS} format manuscript acm* sig* review screen natbib anonymous author* nonacm timestamp balance
    pbalance urlbreakonhyphens language`,
  parameters: /^(@?ACM@|@acm|@mk|@copyright|@(sub)*(sec|par)font|@\w+font$)/,
  definitions: () => ({
    ...journalCommands(),
    ...each('subsubsection paragraph', (name) => runInSection(name)),
    ...storing(Object.fromEntries(FIELDS.split(' ').map((name) => [name, `@${name}`]))),
    // The class's own sample names it in its text, with no argument.
    acmSubmissionID: command('g', (doc, id) => id && doc.define('@acmSubmissionID', holding(id), true)),
    ccsdesc: conceptCommand,
    settopmatter: command('m', (doc, keys) => setKeys(doc, keyValues(keys))),
    authornote: command('m', authorNote),
    authornotemark: command('o', (doc, number) => {
      const {authorNotes} = doc.state(paper)
      const key = toSource(number ?? EMPTY).trim()
      // The number is that of the mark, and the title's notes have the first ones.
      lastAuthor(doc).marks.push(number ? code`\@bylinenote{${key}}` : (authorNotes.at(-1) ?? EMPTY))
    }),
    Description: description,
    titlenote: fieldNote('ACM@titlenotes'),
    subtitlenote: fieldNote('@subtitle'),
    received: command('o m', (doc, stage, date) => {
      const before = doc.contents('@received')
      const first = before.length === 0
      if (first) doc.run(code`\AtEndDocument{\par\@received\par}`)
      doc.define(
        '@received',
        holding(code`${before}${first ? '' : '; '}${stage ?? (first ? 'Received' : 'revised')} ${date}`),
        true,
      )
    }),
    '@frontnotes': command('', printNotes),
    'ACM@theorems': command('', defineTheorems),
    ...declared({
      ignored: {
        m: `acmISBN acmPrice acmMonth acmArticleSeq startPage editor terms
          footnotetextcopyrightpermission`,
        o: 'larger smaller',
        'o m': 'acmBadge acmBadgeL acmBadgeR setcctype',
      },
      environments: {'': 'screenonly printonly anonsuppress sidebar'},
      templates: String.raw`acks = \section*{\acksname}
        endacks,endtranslatedabstract = \par
        @maketitle = \ifx\ACM@titlenotes\@empty\else\g@addto@macro\@title\ACM@titlenotes\fi\ACM@maketitle
        teaserfigure = \@holdfortitle\@float{figure}
        marginfigure,margintable = \@float{figure}
        endteaserfigure,endmarginfigure,endmargintable = \end@float
        additionalaffiliation m = \authornote{Also with #1.}
        thanks,acmArticleType m = \@frontnote{#1}
        acmCodeLink,acmDataLink m = \@frontnote{\url{#1}}
        setengagemetadata m m = \@frontnote{\textbf{#1} #2}
        translatedtitle,translatedsubtitle m m = \g@addto@macro\@subtitle{\par#2}
        translatedkeywords m m = \@frontnote{#2}
        translatedabstract m = \@holdfortitle\par
        acmConference o m m m = \gdef\acmConference@name{#2}\gdef\ACM@venue{In \textit{\ifx\@acmBooktitle\@empty Proceedings of #2\@ifnotempty{#1}{ (#1)}\else\@acmBooktitle\fi}. ACM, New York, NY, USA.}
        ACM@reference = \let\footnote\@gobble\let\@bylinenote\@gobble\let\\\space\textbf{ACM Reference Format:} \@author. \ifx\@acmYear\@empty\else\@acmYear. \fi\@title\ifx\@subtitle\@empty\else: \@subtitle\fi. \ACM@venue\ \expandafter\ACM@doi\expandafter{\@acmDOI}
        ACM@doi m = \@ifnotempty{#1}{\url{https://doi.org/#1}}
        AtBeginMaketitle m = \AddToHook{cmd/maketitle/before}{#1}
        noindentparagraph = \paragraph
        grantsponsor m m m = #2
        grantnum o m m = #3\@ifnotempty{#1}{ (\url{#1})}
        anon o m = #2`,
      macros: {
        acksname: 'Acknowledgments',
        'ACM@venue': '\\textit{\\@acmJournal} \\@acmVolume, \\@acmNumber, Article \\@acmArticle.',
        'ACM@titlenotes': '',
        '@acmSubmissionID': '',
        Small: '\\footnotesize',
        shortauthors: '',
        shorttitle: '',
        labelenumi: '(\\theenumi)',
        '@copyrightpermission': '',
      },
      switches: '@ACM@journal @ACM@anonymous @ACM@review @ACM@nonacm @ACM@printacmref @ACM@printccs @ACM@screen',
    }),
    'ACM@maketitle': (builtin) => builtin('@maketitle'),
  }),
  load(doc, options) {
    setKeys(doc, options)
    const {settings} = doc.state(paper)
    const isOn = (name: string, fallback = 'false'): boolean => (settings.get(name) ?? fallback) !== 'false'
    if (isOn('natbib', 'true')) {
      load(doc, 'natbib', 'sty', code`numbers,sort&compress`)
      install(doc, declared({templates: CITE_STYLES}))
    }
    if (isOn('acmthm', 'true')) doc.run(code`\AddToHook{begindocument/before}{\ACM@theorems}`)
    doc.run(
      code`\excludecomment{CCSXML}\excludecomment{${tokenizeName(isOn('screen') ? 'printonly' : 'screenonly')}}\definecolorset{cmyk}{ACM}{}{${COLORS}}`,
    )
    const isProceedings = [...settings].flat().some((name) => name.startsWith('sig'))
    install(
      doc,
      declared(isProceedings ? {templates: 'streetaddress,postcode m = \\ignorespaces'} : {macros: JOURNAL_WORDS}),
    )
    if (isOn('nonacm')) settings.set('printacmref', 'false')
    for (const name of ['anonymous', 'review', 'nonacm']) if (isOn(name)) doc.run([cs(`@ACM@${name}true`)])
    if (!isOn('anonymous')) return
    withhold(doc, code`Anonymous Author(s)\ifx\@acmSubmissionID\@empty\else\\Submission Id: \@acmSubmissionID\fi`)
    install(doc, {
      ...each('acks anonsuppress', () => discardBody),
      ...declared({
        templates: String.raw`anon O{ANONYMIZED} m = #1
          titlenote m = \gdef\ACM@titlenotes{\footnote{Title note}}
          subtitlenote,thanks m =`,
      }),
    })
  },
}
