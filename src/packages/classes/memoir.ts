import {usesBibsection} from '../../latex/citations/bibliography.js'
import {floatType} from '../../latex/display/floats.js'
import {command, environment, ignored} from '../../latex/runtime/commands.js'
import {
  counter,
  counterValue,
  numberWithin,
  setCounter,
  setCounterFormat,
  setReset,
} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install, load} from '../../latex/runtime/loading.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {listedInContents} from '../../latex/structure/contents.js'
import {section} from '../../latex/structure/headings.js'
import {openVerse} from '../../latex/structure/paragraphs.js'
import {isBuiltin} from '../../latex/structure/printing.js'
import {referenceCommand} from '../../latex/structure/references.js'
import {UNIT_LEVELS} from '../../latex/structure/units.js'
import {code} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {alias, type Definitions, each, macro} from '../../tex/library.js'
import {holding, type Native} from '../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {labelTitle} from '../references/nameref.js'
import {newListOf} from '../sectioning/contents.js'
import {MARGIN_FLOATS} from '../sectioning/notes.js'
import {templates} from '../templates.js'
import {chapter, chapters, setDepths} from './chapters.js'
import {memoirLayout} from './memoir-layout.js'
import {setPageSwitches} from './standard.js'

/** The packages whose commands the class has itself. */
const INCLUDED = `array booktabs dcolumn tabularx verbatim shortvrb enumerate makeidx tocloft appendix epigraph titling changepage
  nextpage setspace needspace framed etoolbox iftex textcase`

/** The chapter styles that print the number without the word "Chapter". */
const NUMBER_ONLY =
  /^(section|article|hangnum|reparticle|tandh|komalike|wilsondob|crosshead|culver|dash|ell|ger|pedersen|southall|verville|chappell|brotherton|dowding|ntglike|thatcher)$/

const HEAD_PARTS = ['printchaptername', 'chapternamenum', 'printchapternum', 'afterchapternum', 'printchaptertitle']

/** The second optional argument is for running heads. */
const chapterCommand = command('s o o m', (doc, starred, short, _head, title) => {
  const numbered = !starred && counterValue(doc, 'secnumdepth') >= 0
  const marker = numbered ? code`\@chaptermarker\afterchapternum` : EMPTY
  const isStyled = HEAD_PARTS.some((name) => !isBuiltin(doc, name))
  if (!starred) doc.push(code`\memendofchapterhook`)
  chapter(
    doc,
    {starred, short, title},
    isStyled ? (shown) => code`{${marker} \printchaptertitle{${shown}}\par}` : undefined,
  )
})

const sectionCommand = (name: string): Native =>
  command('s o o m', (doc, starred, short, _head, title) => {
    const marker = name === 'book' ? code`\bookname\ \thebook` : undefined
    section(doc, {name, level: UNIT_LEVELS.get(name) ?? 1, starred, short, title, marker})
  })

function levelOf(doc: Document, unit: Tokens): number {
  const name = expandName(doc, unit)
  return UNIT_LEVELS.get(name) ?? (name === 'none' ? -10 : 50)
}

/** Outside the main matter, floats are numbered straight through. */
function numberFloats(doc: Document, byChapter: boolean): void {
  for (const name of ['figure', 'table']) {
    setReset(doc, name, 'chapter', byChapter)
    setCounterFormat(doc, name, code`${byChapter ? code`\thechapter.` : EMPTY}\arabic{${name}}`)
  }
}

const matterCommand = (name: string): Native =>
  command('s', (doc) => {
    const main = name === 'mainmatter'
    doc.par()
    setCounter(doc, 'secnumdepth', main ? counterValue(doc, 'maxsecnumdepth') : -10)
    numberFloats(doc, main && !doc.isDefined('@memoirarticle'))
    if (name === 'backmatter') for (const float of ['figure', 'table']) setCounter(doc, float, 0)
  })

function chapterStyle(doc: Document, name: string): void {
  if (doc.isDefined(`chs@${name}`)) return doc.push([csname(`chs@${name}`)])
  const word = NUMBER_ONLY.test(name) ? '' : '\\@chapapp'
  install(doc, {printchaptername: macro(word)})
}

const NAMED_REFERENCES = {
  fref: 'figure',
  tref: 'table',
  Pref: 'part',
  Cref: 'chapter',
  Sref: 'section',
  Aref: 'appendix',
  Bref: 'book',
}

const definitions = (): Definitions => ({
  ...chapters(),
  ...memoirLayout(),
  ...counter('book', {format: '\\@Roman\\c@book'}),
  ...counter('maxsecnumdepth', {value: 1}),
  bookname: macro('Book'),
  chapter: chapterCommand,
  ...each('book section subsection subsubsection paragraph subparagraph', sectionCommand),
  ...each('frontmatter mainmatter backmatter', matterCommand),
  '@chaptermarker': macro('\\printchaptername\\chapternamenum\\printchapternum'),
  printchaptername: macro('\\@chapapp'),
  chapternamenum: macro(' '),
  printchapternum: macro('\\thechapter'),
  afterchapternum: macro(''),
  printchaptertitle: macro('#1', '#1'),
  chapterstyle: command('m', (doc, name) => chapterStyle(doc, expandName(doc, name))),
  makechapterstyle: macro('#1', '\\@namedef{chs@#1}'),
  setsecnumformat: macro('\\def\\@seccntformat##1'),
  setsecnumdepth: command('m', (doc, unit) => {
    setCounter(doc, 'secnumdepth', levelOf(doc, unit))
    if (doc.phase === 'preamble') setCounter(doc, 'maxsecnumdepth', levelOf(doc, unit))
  }),
  maxsecnumdepth: command('m', (doc, unit) => {
    for (const name of ['secnumdepth', 'maxsecnumdepth']) setCounter(doc, name, levelOf(doc, unit))
  }),
  ...each('settocdepth maxtocdepth', () =>
    command('m', (doc, unit) => {
      const change = code`\setcounter{tocdepth}{${`${levelOf(doc, unit)}`}}`
      doc.push(doc.phase === 'body' ? code`${change}\addtocontents{toc}{${change}}` : change)
    }),
  ),
  ...each(Object.keys(NAMED_REFERENCES).join(' '), (name) => {
    const kind = NAMED_REFERENCES[name as keyof typeof NAMED_REFERENCES]
    return macro('#1', `\\${kind}refname${kind === 'section' ? '' : '~'}\\ref{#1}`)
  }),
  ...each('figure table part chapter appendix book'.replace(/\w+/g, '$&refname'), (name) =>
    macro(`\\${name.replace('ref', '')}`),
  ),
  sectionrefname: macro('\\S'),
  pagerefname: macro('page'),
  pref: macro('#1', '\\pagerefname~\\pageref{#1}'),
  titleref: referenceCommand(labelTitle),
  captiondelim: command('m', (doc, text) => doc.define('@captionsep', holding(text))),
  newfloat: command('o m m m', (doc, within, type, extension, title) => {
    const name = expandName(doc, type)
    install(doc, floatType(name, '', expandName(doc, extension).replace(/\W/g, '')))
    doc.define(`${name}name`, holding(title), true)
    if (within) numberWithin(doc, name, expandName(doc, within))
  }),
  ...each('subbottom subtop', () => macro('\\RequirePackage{subfig}\\subfloat')),
  legend: macro('\\caption*'),
  ...each('chapterprecis chapterprecishere', () => macro('#1', '\\begin{quote}\\textit{#1}\\end{quote}')),
  fancybreak: command('s m', (doc, _starred, text) => doc.push(code`\begin{center}${text}\end{center}`)),
  plainbreak: command('s m', (doc) => doc.par()),
  pfbreak: command('s', (doc) => doc.add({type: 'thematicBreak'})),
  ...each('poemtitle PoemTitle', () =>
    command('s o o m', (doc, _starred, _short, _head, title) => doc.push(code`\subsection*{${title}}`)),
  ),
  verse: command('o', openVerse),
  ...templates(String.raw`${MARGIN_FLOATS}
    sidecaption o m o = \def\@sidecaption{\caption{#2}\@ifnotempty{#3}{\label{#3}}}
    endsidecaption = \@sidecaption
    glossary o d() m m =
    addtodef s m +m +m = \pretocmd#2{#3}{}{}\apptocmd#2{#4}{}{}
    subcaptionref s m = \subref{#2}
    makeglossary o =`),
  ...each('bibintoc nobibintoc indexintoc noindexintoc', (name) =>
    command('', (doc) => {
      const list = name.replace(/^no|intoc/g, '')
      const others = doc.get(listedInContents).filter((one) => one !== list)
      doc.set(listedInContents, name.startsWith('no') ? others : [...others, list], true)
    }),
  ),
  ...unsupported({o: 'printglossary', m: 'chapterprecistoc'}),
  ...each('sidepar sidebar', () => alias('marginpar')),
  ...each('sidefootnote verbfootnote', () => alias('footnote')),
  'titlingpage*': alias('titlepage'),
  ...environment('KeepFromToc', '', (doc) => doc.set(listedInContents, [])),
  ...environment('vplace', 'o', () => {}),
  ...each('SingleSpace OnehalfSpace DoubleSpace endSingleSpace endOnehalfSpace endDoubleSpace endSpacing', () =>
    alias('par'),
  ),
  Spacing: macro('#1', '\\par'),
  '@namelet': macro('#1', '\\expandafter\\let\\csname#1\\endcsname'),
  '@namelongdef': macro('#1', '\\long\\expandafter\\def\\csname#1\\endcsname'),
  HUGE: macro('\\Huge'),
  miniscule: macro('\\tiny'),
  ...each('cleartorecto cleartoverso', () => macro('\\clearpage')),
  ...ignored({m: 'newsubfloat partmark'}),
})

export const memoir: Package = {
  support: 'partial',
  definitions,
  parameters: /^(cft|mem|m@m|ps@)|(font|skip|style|width|mark|hook|sep|indent|adjust)$/,
  load(doc, options) {
    for (const name of INCLUDED.split(/\s+/))
      if (doc.engine.options.catalogue.packages.has(name)) load(doc, name, 'sty', EMPTY, 'builtin')
    doc.define('newlistof', listDeclaration, true)
    setDepths(doc, 1)
    doc.set(usesBibsection, true, true)
    setPageSwitches(doc, options, ['twoside', 'openright'])
    doc.set(listedInContents, ['toc', 'lof', 'lot', 'bib', 'index'], true)
    if (!options.has('article')) return
    doc.define('@memoirarticle', holding(EMPTY), true)
    numberFloats(doc, false)
    chapterStyle(doc, 'article')
  },
}

/** Unlike tocloft's, it takes the whole name of the command. */
const listDeclaration = command('m m m', (doc, name, file, title) =>
  newListOf(doc, expandName(doc, name), expandName(doc, file), title),
)
