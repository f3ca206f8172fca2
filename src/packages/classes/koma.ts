// KOMA-Script's scrartcl, scrreprt and scrbook.
import {visit} from 'unist-util-visit'
import {command, environment, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {currentPlace} from '../../latex/runtime/labels.js'
import {checkKeys, unsupported, warnUnsupported} from '../../latex/runtime/unsupported.js'
import {listedInContents} from '../../latex/structure/contents.js'
import {section} from '../../latex/structure/headings.js'
import {listEnd} from '../../latex/structure/lists.js'
import {partCommands} from '../../latex/structure/sections.js'
import {openAbstract} from '../../latex/structure/title.js'
import {UNIT_LEVELS} from '../../latex/structure/units.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {addEpigraph} from '../sectioning/notes.js'
import {currentLanguage} from '../text/languages/switching.js'
import {chapter, chapters, matter, setDepths} from './chapters.js'
import {setPageSwitches, storing} from './standard.js'

const options = state(() => new Map<string, string>())

const OLD_OPTIONS: Record<string, string> = {
  pointlessnumbers: 'numbers=noenddot',
  pointednumbers: 'numbers=enddot',
  bibtotoc: 'bibliography=totoc',
  bibtotocnumbered: 'bibliography=numbered',
  liststotoc: 'listof=totoc',
  liststotocnumbered: 'listof=numbered',
  abstracton: 'abstract=true',
}

/** These number a list's heading, move it down a level, or add words to its entries. */
const UNSUPPORTED = /^(toc|listof|bibliography|index)=.*(numbered|leveldown|entryprefix)/

/** The keys of `\RedeclareSectionCommand` that only shape paper. */
const SECTION_KEYS = '*skip *indent* *font runin style pagestyle toc* expandtopt'

/** It applies when one of the languages is chosen, or now if one of them is the document's. */
function captionName(doc: Document, languages: Tokens, name: Tokens, text: Tokens): void {
  const definition = code`\def${name}{${text}}`
  for (const language of toSource(languages)
    .split(',')
    .map((one) => one.trim())) {
    doc.run(code`\AtBeginDocument{\KOMA@captionname{${language}}{${definition}}}`)
  }
}

function setOptions(doc: Document, given: Map<string, Tokens | undefined>): void {
  for (const [name, tokens] of given) {
    const [key, value] = Object.hasOwn(OLD_OPTIONS, name)
      ? OLD_OPTIONS[name].split('=')
      : [name, tokens ? toSource(tokens) : 'true']
    doc.state(options).set(key, value)
    const files = key === 'listof' ? ['lof', 'lot'] : key === 'bibliography' ? ['bib'] : []
    const listed = key === 'toc' && /^(bib|list)/.test(value) ? (value[0] === 'b' ? ['bib'] : ['lof', 'lot']) : []
    if (/^(totoc|numbered)/.test(value)) listed.push(...files)
    doc.set(listedInContents, [...doc.get(listedInContents), ...listed], true)
    if (UNSUPPORTED.test(`${key}=${value}`)) warnUnsupported(doc, `The option ${key}=${value} of KOMA-Script`)
  }
}

const isSet = (doc: Document, key: string): boolean => /^(true|on|yes)$/.test(doc.state(options).get(key) ?? '')

/** Stands for `\autodot` until it is known whether numbers end with a dot. A noncharacter, so no text has it. */
const DOT = '\ufdd1'

/** They do if any heading's number has a letter in it. */
function settleDots(doc: Document): void {
  const choice = doc.state(options).get('numbers') ?? 'auto'
  let dotted = /^(enddot|endperiod|withdot)/.test(choice)
  visit(doc.root, 'heading', ({number = ''}) => {
    dotted ||= choice.startsWith('auto') && /[a-z]/i.test(number)
  })
  visit(doc.root, 'text', (node) => {
    node.value = node.value.replaceAll(DOT, dotted ? '.' : '')
  })
}

/** After the footnotes have joined the tree. */
const settleDotsLast = (doc: Document): void => doc.onFinish(settleDots)

const hasPrefix = (doc: Document): boolean =>
  isSet(doc, 'chapterprefix') || (isSet(doc, 'appendixprefix') && doc.state(currentPlace).appendix === true)

const UNITS = 'section subsection subsubsection paragraph subparagraph'

const shared = (partLevel: number): Definitions => ({
  KOMAoptions: command('m', (doc, list) => setOptions(doc, keyValues(list))),
  KOMAoption: macro('#1#2', '\\KOMAoptions{#1={#2}}'),
  KOMAScript: macro('\\textsf{KOMA-Script}'),
  autodot: command('', (doc) => {
    doc.text(DOT)
    doc.onFinish(settleDotsLast)
  }),
  ...each(UNITS.replace(/\w+/g, '$&format'), (name) => macro(`\\the${name.slice(0, -6)}\\autodot\\enskip`)),
  '@seccntformat': macro(
    '#1',
    '\\@ifundefined{#1format}{\\csname the#1\\endcsname\\autodot}{\\csname #1format\\endcsname}',
  ),
  partformat: macro('\\partname~\\thepart\\autodot'),
  ...partCommands(partLevel, () => code`\partformat`),
  ...each('addpart addsec', (unit) =>
    command('s o m', (doc, starred, short, title) => {
      const [name, level] = unit === 'addsec' ? ['section', 1] : ['part', partLevel]
      section(doc, {name, level, starred, short, title, unnumbered: true})
    }),
  ),
  minisec: macro('#1', '\\paragraph*{#1}'),
  ...each('figureformat tableformat', (name) =>
    macro(`\\${name.slice(0, -6)}name~\\the${name.slice(0, -6)}${partLevel < 0 ? '\\autodot' : ''}`),
  ),
  ...each('fnum@figure fnum@table', (name) => macro(`\\${name.slice(5)}format`)),
  captionformat: macro(':\\ '),
  '@captionsep': macro('\\captionformat'),
  ...each('captionabove captionbelow', () => macro('\\caption')),
  ...storing({
    subject: '@subject',
    titlehead: '@titlehead',
    extratitle: '@extratitle',
    subtitle: '@subtitle',
    publishers: '@publishers',
    dedication: '@dedication',
    uppertitleback: '@uppertitleback',
    lowertitleback: '@lowertitleback',
  }),
  '@beforetitle': macro('\\@extratitle\\par\\@titlehead\\par\\@subject'),
  '@aftertitle': macro(
    '\\@titleline\\@publishers\\@titleline\\@uppertitleback\\@titleline\\@lowertitleback\\@titleline\\@dedication',
  ),
  ...environment('abstract', '', (doc) => openAbstract(doc, isSet(doc, 'abstract') ? undefined : EMPTY)),
  labeling: command('o m', (doc, separator) =>
    doc.push(code`\def\descriptionlabel#1{#1${separator ? code` ${separator}` : EMPTY}}\description`),
  ),
  endlabeling: listEnd,
  ...each('addmargin addmargin*', () => command('o m', (doc) => doc.push(code`\quote`))),
  ...each('endaddmargin endaddmargin*', () => listEnd),
  dictum: command('o m', (doc, author, text) => addEpigraph(doc, text, author ? code`(${author})` : EMPTY)),
  ...each('renewcaptionname newcaptionname providecaptionname defcaptionname', () =>
    command('s m m m', (doc, _starred, ...parts) => captionName(doc, ...parts)),
  ),
  'KOMA@captionname': command('m m', (doc, language, definition) => {
    if (doc.isDefined('addto')) doc.push(code`\expandafter\addto\csname captions${language}\endcsname{${definition}}`)
    if (currentLanguage(doc) === toSource(language)) doc.push(definition)
  }),
  ...each('RedeclareSectionCommand RedeclareSectionCommands', (name) =>
    command('o m', (doc, keys) => checkKeys(doc, `\\${name}`, keyValues(keys).keys(), SECTION_KEYS)),
  ),
  setuptoc: command('m m', (doc, file, features) => {
    const keys = keyValues(features)
    if (keys.has('totoc')) doc.set(listedInContents, [...doc.get(listedInContents), toSource(file)], true)
    checkKeys(doc, '\\setuptoc', keys.keys(), 'totoc onecolumn nobabel noparskipfake noprotrusion chapteratlist')
  }),
  unsettoc: command('m m', (doc, file, features) => {
    const kept = doc.get(listedInContents).filter((name) => name !== toSource(file))
    if (keyValues(features).has('totoc')) doc.set(listedInContents, kept, true)
  }),
  ...unsupported({m: 'setbibpreamble setindexpreamble'}),
  footheight: register('dimen'),
  ...each('setchapterpreamble setpartpreamble', () =>
    command('o o m', (doc, _side, _width, text) => doc.push(code`\par{${text}\par}`)),
  ),
  ...each('ifthispageodd Ifthispageodd', () => macro('#1#2', '#1')),
  ...each(
    'raggedsection raggedchapter raggedpart sectfont titlepagestyle partpagestyle chapterpagestyle indexpagestyle',
    () => macro(''),
  ),
  ...each(`part chapter ${UNITS}`.replace(/\w+/g, '$&numdepth $&tocdepth'), (name) =>
    macro(`${UNIT_LEVELS.get(name.slice(0, -8))} `),
  ),
  ...ignored({
    '': 'recalctypearea cleardoubleemptypage cleardoubleplainpage cleardoubleoddpage cleardoubleevenpage',
    m: 'usekomafont setcapmargin AfterCalculatingTypearea',
    's m': 'setcapindent',
    'o m': 'typearea setcapwidth BeforeStartingTOC AfterStartingTOC BeforeTOCHead AfterTOCHead',
    'm m': 'setkomafont addtokomafont',
    'o m m': 'newkomafont areaset RedeclareTOCStyleEntry DeclareTOCStyleEntry DeclareTOCStyleEntries',
    'o m m m': 'deffootnote',
    'm m m': 'setparsizes',
  }),
})

const withChapters = (): Definitions => ({
  ...chapters(),
  ...shared(-1),
  addchap: command('s o m', (doc, starred, short, title) => chapter(doc, {starred, short, title, unnumbered: true})),
  chapapp: macro('\\@chapapp'),
  chapappifchapterprefix: command('m', (doc, text) => hasPrefix(doc) && doc.push(code`\chapapp${text}`)),
  IfUsePrefixLine: command('m m', (doc, prefixed, plain) => doc.push(hasPrefix(doc) ? prefixed : plain)),
  chapterformat: macro('\\chapappifchapterprefix{\\ }\\thechapter\\autodot'),
  '@chaptermarker': macro('\\chapterformat'),
  ...each('chapterheadstartvskip chapterheadendvskip chapterheadmidvskip', () => macro('')),
})

function komaClass(definitions: () => Definitions, depth: number): Package {
  return {
    support: 'partial',
    requires: ['scrbase', 'tocbasic'],
    parameters:
      /^(coverpage|listoflo|ragged|scr@|cap(font|labelfont))|(font|skip|pagestyle|width|rule|mark(format)?|lines?(withprefix)?format|emptypage)$/,
    definitions,
    load(doc, given) {
      setOptions(doc, given)
      setPageSwitches(doc, given)
      setDepths(doc, depth)
    },
  }
}

/** Some of the classes' commands, for use with another class. */
export const scrextend: Package = {
  support: 'partial',
  options: 'fontsize footnotes',
  definitions() {
    const all = Object.entries(shared(0))
    return Object.fromEntries(
      all.filter(([name]) => /labeling|addmargin|komafont|deffootnote|thispageodd|KOMAoption/.test(name)),
    )
  },
}

export const scrartcl = komaClass(() => shared(0), 3)
export const scrreprt = komaClass(withChapters, 2)
export const scrbook = komaClass(() => ({...withChapters(), ...matter()}), 2)
