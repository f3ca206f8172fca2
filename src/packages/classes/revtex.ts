// REVTeX. Its source replaces the kernel's tables, floats and output routine, so it is built in.

import {defaultStyle} from '../../latex/citations/databases.js'
import {floatType} from '../../latex/display/floats.js'
import {appendTo} from '../../latex/low-level/helpers.js'
import {command} from '../../latex/runtime/commands.js'
import {setCounter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install, load} from '../../latex/runtime/loading.js'
import {headingFormats} from '../../latex/structure/headings.js'
import {startAppendix} from '../../latex/structure/sections.js'
import {fieldLines, fieldText, setField, standardLines, titleLine} from '../../latex/structure/title.js'
import {code} from '../../tex/code.js'
import {each} from '../../tex/library.js'
import {isBlank} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {declared} from '../declarations.js'
import {byline, defineNote, lastAuthor, type Person, typewritten} from './byline.js'
import {isOn, setDepths} from './chapters.js'
import {affiliation, frontMatter, frontNote} from './front-matter.js'
import {PAPER_OPTIONS} from './journal.js'
import {citeFootnotes} from './revtex-notes.js'

/** All that is said of one author makes one note, and authors of whom the same is said share it. */
const remarks = state(() => new Map<Person, Tokens>())

function remark(doc: Document, text: Tokens): void {
  const person = doc.state(byline).people.at(-1)
  if (!person) return appendTo(doc, cs('@title'), defineNote(doc, `title${doc.state(byline).notes.size}`, text), true)
  const before = doc.state(remarks).get(person)
  doc.state(remarks).set(person, before ? code`${before}; ${text}` : text)
}

function markRemarks(doc: Document): void {
  const keys = new Map<string, string>()
  for (const [person, text] of doc.state(remarks)) {
    const key = keys.get(toSource(text)) ?? `remark${keys.size}`
    keys.set(toSource(text), key)
    person.marks.push(defineNote(doc, key, text))
  }
  doc.state(remarks).clear()
}

const addressCommand = (field: 'email' | 'url') =>
  command('o m', (doc, words, text) => {
    const usual = field === 'email' && isOn(doc, 'REV@aip') ? code`Electronic mail: ` : EMPTY
    lastAuthor(doc)[field] ??= text
    remark(doc, code`${words ?? usual}${typewritten(text)}`)
  })

function appendix(doc: Document, single: boolean): void {
  startAppendix(doc, 'section', 'subsection')
  doc.set(
    headingFormats.at('section'),
    {marker: single ? code`\appendixname:` : code`\appendixname\ \thesection:`},
    true,
  )
  doc.push(
    code`\@addtoreset{equation}{section}\gdef\theequation{\thesection\arabic{equation}}\gdef\thesubsection{\arabic{subsection}}`,
  )
}

/** Bibliographies name journals by these. */
const JOURNALS = {
  ...Object.fromEntries([...'abcde'].map((part) => [`pr${part}`, `Phys.\\ Rev.\\ ${part.toUpperCase()}`])),
  prl: 'Phys.\\ Rev.\\ Lett.',
  rmp: 'Rev.\\ Mod.\\ Phys.',
  ao: 'Appl.\\ Opt.',
  apl: 'Appl.\\ Phys.\\ Lett.',
  apj: 'Astrophys.\\ J.',
  jcp: 'J.\\ Chem.\\ Phys.',
  nat: 'Nature (London)',
  ol: 'Opt.\\ Lett.',
}

const ARABIC_NUMBERS = {
  thesection: '\\arabic{section}',
  thesubsection: '\\thesection.\\arabic{subsection}',
  thesubsubsection: '\\thesubsection.\\arabic{subsubsection}',
  'p@subsection': '',
  'p@subsubsection': '',
}

export const revtex: Package = {
  support: 'works',
  requires: ['url', 'textcase'],
  options: `${PAPER_OPTIONS} aps aip aapm sor pr* rmp physrev jcp apl jap jmp pop pof rsi cha bmf adv mph jor sd reprint
    *address ams* noams* *showpacs *showkeys *floats floatfix *bibnotes *footinbib *bibliography *eprint nobalancelastpage
    balancelastpage lengthcheck tightenlines linenumbers eqsecnum citeautoscript *bottom raggedfooter numerical
    author-* secnumarabic hyperref graphicx frontmatterverbose *superscriptbib galley`,
  parameters: /sep$|name$|^(frontmatter|@|bib)/,
  definitions: () => ({
    ...frontMatter(),
    ...each('affiliation address', () => command('o m', (doc, _mark, text) => affiliation(doc, text))),
    noaffiliation: command('', (doc) => {
      doc.state(byline).closed = true
    }),
    collaboration: command('m', (doc, name) => {
      doc.state(byline).closed = true
      if (doc.state(byline).marked) appendTo(doc, cs('@afterauthors'), code`\@affiliations{(${name})}`, true)
      else lastAuthor(doc).lines.push(code`(${name})`)
    }),
    email: addressCommand('email'),
    homepage: addressCommand('url'),
    ...each('altaffiliation thanks', () =>
      command('O{} m', (doc, words, text) => {
        if (doc.engine.builder.containers.length > 1) doc.push(code`\footnote{${words}${text}}`)
        else remark(doc, code`${words}${text}`)
      }),
    ),
    date: command('o m', (doc, words, text) => {
      setField(doc, 'date', text)
      doc.run(code`\gdef\Dated@name{${words ?? 'Dated: '}}`)
    }),
    ...each('received revised accepted published', (name) =>
      command('o m', (doc, words, text) =>
        frontNote(doc, code`(${words ?? `${name[0].toUpperCase()}${name.slice(1)} `}${text})`),
      ),
    ),
    pacs: command(
      'm',
      (doc, text) => isOn(doc, 'REV@showpacs') && !isBlank(text) && frontNote(doc, code`PACS numbers: ${text}`),
    ),
    keywords: command('m', (doc, text) => isOn(doc, 'REV@showkeys') && frontNote(doc, code`Keywords: ${text}`)),
    'REV@provide': command('m', (doc, name) => load(doc, toSource(name), 'sty', EMPTY, 'name')),
    'REV@remarks': command('', markRemarks),
    'REV@maketitle': (builtin) => builtin('@maketitle'),
    appendix: command('s', appendix),
    ...floatType('video', 'Video', 'lov'),
    ...declared({
      macros: {
        '@maketitle': '\\REV@remarks\\REV@maketitle',
        thesection: '\\Roman{section}',
        thesubsection: '\\Alph{subsection}',
        thesubsubsection: '\\arabic{subsubsection}',
        theparagraph: '\\alph{paragraph}',
        'p@subsection': '\\thesection\\,',
        'p@subsubsection': '\\thesection\\,\\thesubsection\\,',
        'p@paragraph': '\\thesection\\,\\thesubsection\\,\\thesubsubsection\\,',
        thetable: '\\Roman{table}',
        abstractname: '',
        acknowledgmentsname: 'Acknowledgments',
        tocname: 'Contents',
        ...JOURNALS,
        andname: 'and',
        figurename: 'FIG.',
        tablename: 'TABLE',
        '@captionsep': '. ',
        tableline: '\\hline',
        colrule: '\\hline',
        toprule: '\\hline',
        botrule: '\\hline',
      },
      templates: String.raw`@seccntformat m = \@nameuse{the#1}.
        acknowledgments,acknowledgements = \par\ifnum\c@secnumdepth<0 \else\section*{\acknowledgmentsname}\fi
        descriptionlabel m = #1:
        onlinecite = \citealp
        textcite = \citet
        surname,firstname m = #1
        eprint m = #1
        doi m = \url{https://doi.org/#1}
        REV@table = \def\@mpfn{mpfootnote}\c@mpfootnote\z@\def\thefootnote{\alph{footnote}}
        case,slantfrac = \frac
        tablenote = \footnote
        tablenotemark = \footnotemark
        tablenotetext = \footnotetext
        bibinfo m m = #2
        alt = \lesssim
        agt = \gtrsim
        corresponds = \triangleq
        lambdabar = \mbox{ƛ}
        openone = \mathbb{1}`,
      environments: {'': 'ruledtabular widetext turnpage quasitable'},
      switches: 'REV@showpacs REV@showkeys REV@aip',
      ignored: {
        '': 'onecolumngrid twocolumngrid squeezetable printtables printfigures draft tighten',
        m: 'preprint setfloatlink volumeyear volumenumber issuenumber eid startpage endpage',
      },
    }),
  }),
  load(doc, options) {
    const has = (pattern: RegExp): boolean => [...options.keys()].some((name) => pattern.test(name))
    const isAip = has(/^(aip|aapm|sor)$/)
    const byYear = has(/^(rmp|author-year|sor)$/)
    const raised = isAip || (has(/^prb$/) && doc.isDefined('ver@revtex4-1.cls'))
    load(doc, 'natbib', 'sty', code`${byYear ? 'authoryear' : `${raised ? 'super' : 'numbers'},sort&compress`}`)
    const edition = doc.isDefined('ver@revtex4-2.cls') ? '4-2' : '4-1'
    const style = isAip ? (byYear ? 'aipauth' : 'aipnum') : byYear ? 'apsrmp' : 'apsrev'
    doc.set(defaultStyle, style + edition, true)
    if (!byYear && !options.has('nofootinbib')) citeFootnotes(doc)
    doc.run(code`\AddToHook{env/table/begin}{\REV@table}\AddToHook{env/table*/begin}{\REV@table}
      \AddToHook{package/dcolumn/after}{\newcolumntype{d}{D{.}{.}{-1}}}`)
    // The class has these commands whether or not the paper loads their packages.
    for (const name of ['hyperref', 'amstext']) doc.run(code`\AtBeginDocument{\REV@provide{${name}}}`)
    for (const name of ['amsmath', 'amssymb', 'amsfonts']) if (options.has(name)) load(doc, name)
    setDepths(doc, 4)
    if (options.has('prl')) setCounter(doc, 'secnumdepth', -1)
    for (const name of ['showpacs', 'showkeys']) if (isAip || options.has(name)) doc.run([cs(`REV@${name}true`)])
    if (options.has('eqsecnum'))
      doc.run(code`\@addtoreset{equation}{section}\gdef\theequation{\arabic{section}.\arabic{equation}}`)
    if (options.has('secnumarabic')) install(doc, declared({macros: ARABIC_NUMBERS}))
    if (isAip) install(doc, declared({macros: {'@thanksmark': '\\@alph\\c@footnote)'}}))
    if (isAip) doc.run(code`\REV@aiptrue`)
    doc.state(byline).marked = options.has('superscriptaddress') || (isAip && !options.has('groupedaddress'))
    const lines: typeof standardLines = (now, field) =>
      field !== 'date' || isBlank(fieldText(now, field))
        ? standardLines(now, field)
        : titleLine(now, field, code`(\Dated@name${fieldText(now, field)})`)
    doc.set(fieldLines, lines, true)
  },
}
