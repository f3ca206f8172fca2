// beamer, as a handout: each frame is a heading and its content. beamerarticle gives the same commands to an article.

import {theoremOpener} from '../../../latex/math/theorems.js'
import {command} from '../../../latex/runtime/commands.js'
import {counter, counterValue, setCounter} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {refStepCounter} from '../../../latex/runtime/labels.js'
import {load} from '../../../latex/runtime/loading.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {contentsList} from '../../../latex/structure/contents.js'
import {printSection, startSection} from '../../../latex/structure/headings.js'
import {authorReader, type Field} from '../../../latex/structure/metadata.js'
import {setField} from '../../../latex/structure/title.js'
import {UNIT_LEVELS} from '../../../latex/structure/units.js'
import {readArgument} from '../../../tex/arguments.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {findFile} from '../../../tex/reading.js'
import {cs, EMPTY, OPEN, type Tokens} from '../../../tex/tokens.js'
import {readArguments} from '../../../xparse/builtin.js'
import {declared} from '../../declarations.js'
import {keysIn} from '../byline.js'
import {setDepths} from '../chapters.js'
import {PAPER_OPTIONS, setInstitutes} from '../journal.js'
import {readTypedAuthors} from '../typed-authors.js'
import {blockCommands, openOverlaidTheorem, templateOf} from './blocks.js'
import {allowOverlays, overlayCommands, peekNonSpace, readWithOverlay} from './commands.js'
import {frameCommands, skipsProse} from './frames.js'
import {currentFrame, isShown, mode} from './overlays.js'

const capital = (name: string): string => name[0].toUpperCase() + name.slice(1)

/** A talk's units count, and print no number. The code of `\AtBeginSection` follows. */
const unit = (name: string) =>
  command('d<> s o m', (doc, overlay, starred, short, title) => {
    doc.push(code`\beamer@between`)
    if (!isShown(doc, overlay)) return
    doc.push([cs(`beamer@at${name}${starred ? '*' : ''}`)].filter((hook) => doc.isDefined(hook)))
    if (!starred) refStepCounter(doc, name)
    doc.define(`insert${name}`, holding(title), true)
    doc.define(`insert${name}head`, holding(short ?? title), true)
    if (!expandToString(doc, title).trim()) return
    const parts = {
      name,
      level: UNIT_LEVELS.get(name) ?? 1,
      title,
      starred: starred || name === 'part',
      unnumbered: true,
    }
    doc.par()
    const node = startSection(doc, parts)
    // Only the talk's title is of the first rank.
    if (node.depth === 1) node.depth = 2
    printSection(doc, node, parts)
  })

const field = (name: string) =>
  command('o m', (doc, short, text) => {
    doc.define(`beamer@short${name}`, holding(short ?? text), true)
    if (name === 'institute') setInstitutes(doc, text, false)
    else if (name === 'subtitle') doc.define('@subtitle', holding(text), true)
    else setField(doc, name as Field, text)
  })

function outline(doc: Document, options: Tokens | undefined): void {
  const keys = keyValues(options)
  const depth = counterValue(doc, 'tocdepth')
  if (keys.has('hideallsubsections') || toSource(keys.get('subsectionstyle') ?? EMPTY) === 'hide')
    setCounter(doc, 'tocdepth', 1)
  if (keys.has('sections')) warnUnsupported(doc, 'The option sections of \\tableofcontents', 'all are listed')
  doc.par()
  contentsList(doc, 'toc')
  setCounter(doc, 'tocdepth', depth)
}

function setTemplate(doc: Document, name: Tokens, form: Tokens | undefined): void {
  const key = expandToString(doc, name)
  if (form) doc.define(`beamer@template@${key}`, holding(form))
  const text = form ? undefined : readArgument(doc)
  while (
    form &&
    (readArguments(doc, 'o')[0] || (peekNonSpace(doc) === OPEN && doc.phase !== 'body' && readArgument(doc)))
  );
  if (key === 'caption' && text)
    doc.define('beamer@template@caption', holding(code`${/number/.test(toSource(text)) ? 'numbered' : ''}`))
  if (key === 'caption label separator')
    doc.define('@captionsep', holding(text ?? code`${SEPARATORS[toSource(form ?? EMPTY)] ?? ': '}`))
  // A picture would only place the same fields, where a reader cannot select them.
  if (text && key === 'title page' && !/tikzpicture|textblock/.test(toSource(text)))
    doc.define('beamer@titlepage', holding(text))
  if (text && /^(section|subsection|part) page$/.test(key)) doc.define(key.replace(' ', ''), holding(text))
}

const SEPARATORS: Record<string, string> = {period: '. ', space: ' ', quad: ' ', endash: ' – ', none: ''}

/** The themes that come with beamer, and Metropolis. They only shape the slides. */
const THEMES =
  /^(default|boxes|metropolis|moloch|AnnArbor|Antibes|Bergen|Berkeley|Berlin|Boadilla|CambridgeUS|Copenhagen|Darmstadt|Dresden|EastLansing|Frankfurt|Goettingen|Hannover|Ilmenau|JuanLesPins|Luebeck|Madrid|Malmoe|Marburg|Montpellier|PaloAlto|Pittsburgh|Rochester|Singapore|Szeged|Warsaw)$/

/** A theme of the author's own may define commands and colours that the talk uses. */
const theme = (name: string) =>
  command('O{} m', (doc, options, list) => {
    for (const chosen of keysIn(doc, list)) {
      const file = `beamer${name.slice(3)}${chosen}`
      if (/^m(etropolis|oloch)$/.test(chosen)) doc.run(code`\beamer@metropolis`)
      else if (name === 'usetheme' ? !THEMES.test(chosen) : findFile(doc, `${file}.sty`, {optional: true}))
        load(doc, file, 'sty', options)
    }
  })

const TRANSITIONS = `blindshorizontal blindsvertical boxin boxout cover dissolve fade glitter push replace splitverticalin
  splitverticalout splithorizontalin splithorizontalout uncover wipe fly`
const JUMPS = `slideprev slidenext framestart frameend framestartnext frameendprev presentationstart presentationend
  appendixstart appendixend documentstart documentend sectionstart sectionend`
const FIELDS = 'title author date subtitle institute'

/** The theorems' names in the languages that a talk most often asks the translator package for. */
const NAMES = 'Theorem Corollary Fact Lemma Problem Solution Definition Definitions Example Examples'
const TRANSLATIONS: Record<string, string> = {
  german: 'Satz Folgerung Fakt Lemma Problem Lösung Definition Definitionen Beispiel Beispiele',
  french: 'Théorème Corollaire Fait Lemme Problème Solution Définition Définitions Exemple Exemples',
  spanish: 'Teorema Corolario Hecho Lema Problema Solución Definición Definiciones Ejemplo Ejemplos',
}

/** As with translator, the language must be an option of the class, or be named by `\languagepath`. */
function translated(doc: Document, word: Tokens): Tokens {
  const asked = toSource(code`${doc.contents('@classoptionslist')},${doc.contents('beamer@languages')}`).toLowerCase()
  const language = Object.keys(TRANSLATIONS).find((name) => asked.includes(name))
  const found = language && TRANSLATIONS[language].split(' ')[NAMES.split(' ').indexOf(toSource(word))]
  return found ? code`${found}` : word
}

const shared = (): Definitions => ({
  ...overlayCommands(),
  ...frameCommands(),
  ...blockCommands(),
  ...counter('framenumber'),
  ...counter('lecture'),
  ...counter('beamerpauses', {value: 1}),
  ...each(FIELDS, field),
  ...each(
    `insertframetitle insertframesubtitle insertsection insertsubsection insertsectionhead insertsubsectionhead insertpart
    insertlecture insertshortlecture inserttitlegraphic @subtitle @institute @namesonly`,
    () => macro(''),
  ),
  'beamer@word': command('m', (doc, word) => doc.push(translated(doc, word))),
  ...each(FIELDS.replace(/\w+/g, 'insert$&'), (name) => macro(`\\@${name.slice(6)}`)),
  ...each(FIELDS.replace(/\w+/g, 'insertshort$&'), (name) =>
    command('o', (doc) => doc.push(doc.contents(`beamer@${name.slice(6)}`))),
  ),
  ...each('usetheme usecolortheme usefonttheme useinnertheme useoutertheme', theme),
  ...each('AtBeginPart AtBeginSection AtBeginSubsection AtBeginSubsubsection', (name) =>
    command('+O{} m', (doc, starred, plain) => {
      const hook = `beamer@at${name.slice(7).toLowerCase()}`
      doc.define(hook, holding(plain))
      doc.define(`${hook}*`, holding(starred))
    }),
  ),
  setbeamertemplate: command('m o', setTemplate),
  defbeamertemplate: command('d<> s m m o o m o', (doc, ...given) => given[7] && readArgument(doc)),
  // Each of beamer's colours is also two of xcolor's, once it has been used.
  usebeamercolor: command('s o m', (doc, _starred, _part, name) =>
    doc.push(code`\providecolor{${name}.fg}{rgb}{.2,.2,.7}\providecolor{${name}.bg}{rgb}{1,1,1}`),
  ),
  setbeameroption: command('m', (doc, options) => {
    if (/show (only )?notes|hide notes/.test(toSource(options)))
      doc.run(toSource(options).includes('hide') ? code`\beamer@notesfalse` : code`\beamer@notestrue`)
  }),
  note: command('', (doc) => {
    const [overlay, , text] = readWithOverlay(doc, 2, EMPTY)
    doc.push(code`\beamer@between`)
    if (isShown(doc, overlay))
      doc.push(code`\ifbeamer@notes\expandafter\beamer@note\else\expandafter\@gobble\fi{${text}}`)
  }),
  // A slide of a frame is that frame here, and a label is a target too.
  'beamer@slidelink': command('m m', (doc, name, text) => {
    const key = expandToString(doc, name).replace(/<\d+>$/, '')
    doc.push(code`\@ifundefined{r@${key}}{\beamer@plainhyperlink{${key}}}{\hyperref[${key}]}{${text}}`)
  }),
  'beamer@footnoteframe': command('o', (doc, option) => {
    const isPlace = /^\s*frame\s*$/.test(toSource(option ?? EMPTY))
    doc.push(
      isPlace
        ? code`{\def\@mpfn{footnote}\beamer@plainfootnote{${readArgument(doc)}}}`
        : code`\beamer@plainfootnote${option ? code`[${option}]` : EMPTY}`,
    )
  }),
  ...declared({
    templates: String.raw`inst m = \textsuperscript{#1}\ignorespaces
      lecture o m m = \stepcounter{lecture}\gdef\insertlecture{#2}\gdef\insertshortlecture{#1}\beamer@lecture{#3}
      ExampleInline m = \translate{Example}: #1
      languagepath m = \gdef\beamer@languages{#1}
      translate o m = \beamer@word{#2}
      titlegraphic o m = \gdef\inserttitlegraphic{#2}
      beamerbutton,beamergotobutton,beamerreturnbutton,beamerskipbutton m = \fbox{#1}
      ${JUMPS.replace(/\w+/g, 'hyperlink$&').replace(/\s+/g, ',')} d<> m = #2
      beamer@note m = \begin{quote}\let\item\par#1\end{quote}
      semiverbatim = \RequirePackage{alltt}\alltt\def\\{\textbackslash}
      endsemiverbatim = \endalltt
      DeclareOptionBeamer m o m = \define@key{\@currname}{#1}[#2]{#3}
      ExecuteOptionsBeamer m = \setkeys{\@currname}{#1}
      ProcessOptionsBeamer = \edef\@tempa{\noexpand\setkeys{\@currname}{\@ptionlist{\@currname.sty}}}\@tempa
      ifbeamercolorempty o m m m = #3
      ifbeamertemplateempty m m m = #2
      beamer@metropolis = \definecolorset{HTML}{m}{}{DarkBrown,604C38;DarkTeal,23373B;LightBrown,EB811B;LightGreen,14B03D}\let\metroset\@gobble\let\molochset\@gobble\setbeamertemplate{caption}[numbered]`,
    macros: {
      insertframenumber: '\\theframenumber',
      insertpagenumber: '\\theframenumber',
      insertsectionnumber: '\\arabic{section}',
      insertsubsectionnumber: '\\arabic{subsection}',
      insertpartnumber: '\\arabic{part}',
      sectionname: 'Section',
      subsectionname: 'Subsection',
      Tiny: '\\tiny',
      TINY: '\\tiny',
      beamertemplatetheoremsnumbered: '\\setbeamertemplate{theorems}[numbered]',
      secname: '\\insertsection',
      subsecname: '\\insertsubsection',
      '@aftertitle': '\\par\\inserttitlegraphic',
      'th@example': '\\normalfont',
    },
    switches: 'beamer@notes',
    lengths: 'beamer@leftmargin beamer@rightmargin footheight framewidth headdp sidebarheight',
    ignored: {
      // A unit's heading says what its page would.
      '': `sectionpage subsectionpage partpage beamertemplatenavigationsymbolsempty framebreak noframebreak insertlogo
        beamertemplatetransparentcovereddynamic beamertemplateballitem
        beamertemplatenumberedballsectiontoc beamertemplatefootpagenumber beamertemplatetransparentcovered beamertemplatearticlebibitems beamertemplatebookbibitems beamertemplatetextbibitems`,
      m: `setbeamercovered setbeamersize logo subject keywords resetcounteronoverlays resetcountonoverlays setjobnamebeamerversion
        uselanguage AtBeginNote AtEndNote AtBeginLecture beamertemplatesolidbackgroundcolor`,
      's m': 'usebeamerfont',
      's s s m': 'usebeamertemplate',
      'd<> o': TRANSITIONS.replace(/\w+/g, 'trans$&'),
      'd<> m': 'transduration opaqueness',
      'd<>': 'animate',
      'd<> m m m': 'animatevalue',
      'd<> d<> o d() d()': 'framezoom',
      's m m': 'setbeamercolor setbeamerfont',
      'm m': 'beamertemplateshadingbackground beamersetuncovermixins',
      'm m m': 'addtobeamertemplate',
    },
    unsupported: {'o m': 'includeslide'},
  }),
})

const THEOREMS = {
  plain: 'theorem corollary fact lemma problem solution Satz Folgerung Fakt',
  definition: 'definition definitions example examples Beispiel Beispiele',
}

function defineTheorems(doc: Document, bySection: boolean): void {
  for (const [style, names] of Object.entries(THEOREMS)) {
    for (const name of names.split(' ')) {
      const [key, title] = [tokenizeName(name), code`{\beamer@word{${capital(name)}}}`]
      const numbering = name !== 'theorem' ? code`[theorem]${title}` : bySection ? code`${title}[section]` : title
      doc.run(code`\theoremstyle{${style}}\newtheorem{${key}}${numbering}\theoremstyle{plain}`)
    }
  }
  for (const name of 'lemma proof theorem problem corollary example examples definition'.split(' '))
    for (const prefix of ['', 'end']) doc.define(prefix + capital(name), doc.lookup(prefix + name), true)
}

function prepare(doc: Document, options: Map<string, Tokens | undefined>): void {
  doc.define('beamer@plainfootnote', doc.lookup('footnote'), true)
  doc.define('footnote', doc.lookup('beamer@footnoteframe'), true)
  doc.define('beamer@plainhyperlink', doc.lookup('hyperlink'), true)
  doc.define('hyperlink', doc.lookup('beamer@slidelink'), true)
  allowOverlays(doc)
  doc.set(theoremOpener, openOverlaidTheorem, true)
  doc.set(authorReader, readTypedAuthors, true)
  doc.run(code`\definecolorset{rgb}{}{}{structure,.2,.2,.7;structure.fg,.2,.2,.7;structure.bg,1,1,1;beamer@blendedblue,.2,.2,.7;fg,0,0,0;bg,1,1,1;normal text.fg,0,0,0;normal text.bg,1,1,1;alert,1,0,0;alerted text.fg,1,0,0;example text.fg,0,.5,0}
    \AddToHook{env/frame/after}{\beamer@between}`)
  if (!options.has('notheorems') && !options.has('noamsthm')) defineTheorems(doc, options.has('envcountsect'))
}

const requires = ['graphicx', 'amsmath', 'amssymb', 'amsthm', 'enumerate', 'keyval', 'etoolbox', 'iftex', 'hyperref']
const OPTIONS = 'notheorems noamsthm noamssymb envcountsect hyperref xcolor color utf8* ucs'

export const beamer: Package = {
  support: 'works',
  requires: [...requires, 'geometry'],
  options: `${PAPER_OPTIONS} ${OPTIONS} handout trans ignorenonframetext aspectratio t c compress *serif *sans smaller bigger
    professionalfont* usepdftitle dvipsnames svgnames x11names table usenames pdftex xetex unicode notes* CJK`,
  parameters: /^(beamer@|insert|(bib|chapter)name$)/,
  definitions: () => ({
    ...shared(),
    ...each('part section subsection subsubsection', unit),
    tableofcontents: command('o', outline),
    appendix: command('d<>', (doc) => doc.push(code`\beamer@between`)),
    titlepage: command('', (doc) =>
      doc.push(doc.isDefined('beamer@titlepage') ? code`{\beamer@titlepage\par}` : code`\beamer@maketitle`),
    ),
    'beamer@maketitle': (builtin) => builtin('maketitle'),
    maketitle: command('', (doc) => doc.push(doc.get(currentFrame) ? code`\titlepage` : code`\frame{\titlepage}`)),
    ...each('fnum@figure fnum@table', (name) =>
      command('', (doc) => {
        const kind = name.slice(5)
        doc.push(
          code`\@nameuse{${kind}name}${templateOf(doc, 'caption') === 'numbered' ? code`~\@nameuse{the${kind}}` : EMPTY}`,
        )
      }),
    ),
    ...declared({
      macros: {
        theenumii: '\\arabic{enumii}',
        theenumiii: '\\arabic{enumiii}',
        labelenumii: '\\theenumi.\\theenumii',
        labelenumiii: '\\theenumi.\\theenumii.\\theenumiii',
        refname: '',
      },
    }),
  }),
  load(doc, options) {
    const colors = ['dvipsnames', 'svgnames', 'x11names', 'table'].filter((name) => options.has(name))
    load(doc, 'xcolor', 'sty', code`${options.get('xcolor') ?? EMPTY},${colors.join()}`, 'builtin')
    setDepths(doc, -2, 3)
    doc.set(mode, ['handout', 'trans'].find((name) => options.has(name)) ?? 'beamer', true)
    prepare(doc, options)
    if (options.has('notes') && toSource(options.get('notes') ?? EMPTY) !== 'hide') doc.run(code`\beamer@notestrue`)
    if (!options.has('ignorenonframetext')) return
    doc.set(skipsProse, true, true)
    doc.run(code`\AddToHook{begindocument/end}{\beamer@between}`)
  },
}

export const beamerarticle: Package = {
  support: 'partial',
  requires: [...requires, 'xcolor'],
  options: `${OPTIONS} noxcolor activeospeccharacters`,
  definitions: () => ({...shared(), titlepage: macro('')}),
  load(doc, options) {
    doc.set(mode, 'article', true)
    prepare(doc, options)
  },
}
