// amsart, amsproc and amsbook.
import {styleName} from '../../latex/citations/databases.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import {counter} from '../../latex/runtime/counters.js'
import type {Package} from '../../latex/runtime/document.js'
import {currentPlace} from '../../latex/runtime/labels.js'
import {section} from '../../latex/structure/headings.js'
import {partCommands} from '../../latex/structure/sections.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {alias, type Definitions, each, macro} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import type {Tokens} from '../../tex/tokens.js'
import {chapters, matter, setDepths} from './chapters.js'
import {authorDetail, frontMatter, frontNote} from './front-matter.js'
import {PAPER_OPTIONS} from './journal.js'
import {runInSection, withPeriod} from './looks.js'

const shared = (): Definitions => ({
  ...frontMatter(),
  ...each('subsection subsubsection paragraph subparagraph', runInSection),
  specialsection: alias('section'),
  '@seccntformat': macro('#1', '\\csname the#1\\endcsname\\@secnumpunct'),
  '@secnumpunct': macro('.'),
  '@captionsep': macro('. '),
  thepart: macro('\\@arabic\\c@part'),
  ...each('labelenumi labelenumiii labelenumiv', (name) => macro(`(\\the${name.slice(5)})`)),
  descriptionlabel: macro('#1', '#1:'),
  curraddr: authorDetail((text) => code`\textit{Current address}: ${text}`),
  thanks: command('m', (doc, text) => {
    if (doc.engine.builder.containers.length > 1) doc.push(code`\footnote{${text}}`)
    else frontNote(doc, withPeriod(text))
  }),
  translator: command('m', (doc, name) => frontNote(doc, code`Translated by ${name}`)),
  commby: command('m', (doc, name) => frontNote(doc, code`(Communicated by ${name})`)),
  keywords: command('m', (doc, text) => frontNote(doc, code`\textit{\keywordsname.} ${withPeriod(text)}`)),
  keywordsname: macro('Key words and phrases'),
  subjclass: command('O{1991} m', (doc, year, text) =>
    frontNote(doc, code`${year} \textit{Mathematics Subject Classification.} ${withPeriod(text)}`),
  ),
  '@biblabel': command('m', (doc, label) =>
    doc.push(styleName(doc) === 'amsplain' ? code`${label}.` : code`[${label}]`),
  ),
  bysame: macro('———'),
  MR: macro('#1', 'MR#1'),
  ...each('Small SMALL', () => macro('\\footnotesize')),
  Tiny: macro('\\tiny'),
  ...each('larger smaller', () => command('o', () => {})),
  ...each('linespacing normalparindent captionindent', () => register('dimen')),
  ...each('shorttitle shortauthors @secnumfont @captionheadfont @captionfont contentsnamefont', () => macro('')),
  ...ignored({
    '': 'calclayout',
    m: 'PII dateposted',
    'm m': 'copyrightinfo pagespan',
    'm m m m': 'issueinfo',
    'm m m m m m m': '@tocline',
  }),
})

const options = `${PAPER_OPTIONS} reqno *tags *limits noamsfonts psamsfonts portrait landscape e-only makeidx nomath open*`
const requires = ['amsmath', 'amsthm', 'amsfonts', 'makeidx']

const parameters = /^(bibname|citeform|normaltopskip|listisep|mathindent|bibliofont|defaultfont)$/

export const amsart: Package = {
  support: 'partial',
  parameters,
  requires,
  options,
  definitions: () => ({
    ...shared(),
    ...partCommands(0, () => code`\partname\ \thepart.`),
    section: command('s o m', (doc, starred, short, title) => {
      const marker = doc.state(currentPlace).appendix ? code`\appendixname\ \@seccntformat{section}` : undefined
      // These classes list their unnumbered sections too.
      section(doc, {
        name: 'section',
        level: 1,
        unnumbered: starred && !isListHeading(title),
        starred: starred && isListHeading(title),
        short,
        title,
        marker,
      })
    }),
  }),
  load: (doc) => setDepths(doc, 3, 2),
}

const isListHeading = (title: Tokens): boolean => /^\\(contents|list\w+)name$/.test(toSource(title))

export const amsbook: Package = {
  support: 'partial',
  parameters,
  requires,
  options,
  definitions: () => ({
    ...chapters(),
    ...matter(),
    ...shared(),
    ...counter('chapter', {resets: ['section', 'figure', 'table', 'footnote']}),
    ...each('thesection theequation thefigure thetable', (name) => macro(`\\@arabic\\c@${name.slice(3)}`)),
    '@chaptermarker': macro('\\MakeUppercase{\\@chapapp}\\ \\thechapter'),
  }),
  load: (doc) => setDepths(doc, 3, 1),
}
