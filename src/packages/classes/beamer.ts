// beamer, as a handout: each frame is a heading and its content, with every overlay shown.
import type {Package} from '../../latex/core/catalogue.js'
import {command, environment, ignored} from '../../latex/core/commands.js'
import {counter, stepCounter} from '../../latex/core/counters.js'
import type {Document} from '../../latex/core/document.js'
import {currentEnvironment} from '../../latex/core/environments.js'
import {section} from '../../latex/structure/headings.js'
import {item} from '../../latex/structure/list-scopes.js'
import {titleLine} from '../../latex/structure/title.js'
import {code, tokenizeName} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'
import {setDepths} from './chapters.js'
import {storing} from './standard.js'

function frameTitle(doc: Document, title: Tokens): void {
  if (title.length > 0) section(doc, {name: 'frame', level: 2, title, starred: true})
}

/** `\frame{…}` is a whole frame, and `\begin{frame}` may be followed by its title and subtitle. */
const frame = command('d<> o o', (doc) => {
  stepCounter(doc, 'framenumber')
  doc.par()
  doc.add({type: 'thematicBreak'})
  if (currentEnvironment(doc) !== 'frame') return doc.push(code`{${readArguments(doc, 'm')[0]}\par}`)
  const [title = EMPTY, subtitle] = readArguments(doc, '+g +g')
  if (subtitle) doc.push(code`\framesubtitle{${subtitle}}`)
  frameTitle(doc, title)
})

const block = (name: string): Definitions =>
  environment(name, 'd<> m d<>', (doc, _overlay, title) => {
    doc.par()
    doc.push(titleLine(doc, 'division', title))
    return doc.open({type: 'division', kind: 'box', children: []})
  })

/** Standard commands that take an overlay specification in beamer. */
const WITH_OVERLAYS = 'textbf textit textsl textrm textsf emph color textcolor includegraphics label footnote'
const THEOREMS = 'Theorem Corollary Lemma Definition Definitions Example Examples Fact Problem Solution'

function allowOverlay(doc: Document, name: string, spec: 'd<>' | 'o'): void {
  const original = cs(`beamer@${name}`)
  doc.define(original, doc.lookup(name), true)
  const replacement = command(spec, (inner, given) => {
    const isLabel = given && name === 'enumerate' && !toSource(given).startsWith('<')
    inner.push(isLabel ? code`${original}[${given}]` : [original])
  })
  doc.define(name, replacement, true)
}

export const beamer: Package = {
  support: 'partial',
  requires: ['hyperref', 'graphicx', 'xcolor', 'amsmath', 'amssymb', 'amsthm', 'enumerate'],
  definitions: () => ({
    frame,
    endframe: macro('\\par'),
    frametitle: command('d<> o m', (doc, _overlay, _short, title) => frameTitle(doc, title)),
    framesubtitle: command('d<> m', (doc, _overlay, text) => doc.push(code`\par\emph{${text}}\par`)),
    ...counter('framenumber'),
    ...storing({subtitle: '@subtitle', institute: '@institute', titlegraphic: '@titlegraphic'}),
    '@afterauthors': macro('\\@titleline\\@institute'),
    '@aftertitle': macro('\\@titleline\\@titlegraphic'),
    inst: macro('#1', '\\textsuperscript{#1}'),
    titlepage: macro('\\maketitle'),
    ...each('inserttitle insertauthor insertdate insertsubtitle insertinstitute', (name) =>
      macro(`\\@${name.slice(6)}`),
    ),
    item: command('d<> o d<>', (doc, _overlay, label) => item(doc, label)),
    ...each('only uncover visible invisible action', () =>
      command('d<> m d<>', (doc, _overlay, text) => doc.push(text)),
    ),
    alt: command('d<> m m d<>', (doc, _overlay, text) => doc.push(text)),
    temporal: command('d<> m m m', (doc, _overlay, _before, text) => doc.push(text)),
    ...each('alert structure', () => command('d<> m', (doc, _overlay, text) => doc.push(code`\textbf{${text}}`))),
    ...each('beamerbutton beamergotobutton beamerreturnbutton beamerskipbutton', () => macro('#1', '\\fbox{#1}')),
    ...block('block'),
    ...block('alertblock'),
    ...block('exampleblock'),
    column: command('d<> o m', (doc) => doc.par()),
    ...each('endcolumn endcolumns', () => macro('\\par')),
    ...ignored({
      '': 'sectionpage subsectionpage partpage beamertemplatenavigationsymbolsempty endonlyenv enduncoverenv endvisibleenv endoverprint endoverlayarea',
      o: 'pause columns overprint',
      'd<>': 'onlyenv uncoverenv visibleenv',
      's t+ d<>': 'onslide',
      m: 'setbeamercovered setbeamersize setbeameroption logo subject keywords beamerdefaultoverlayspecification',
      'o m': 'usetheme usecolortheme usefonttheme useinnertheme useoutertheme AtBeginSection AtBeginSubsection',
      's o m': 'usebeamercolor usebeamerfont',
      'd<> o m': 'note againframe',
      'm m': 'overlayarea',
      's m m': 'setbeamercolor setbeamerfont',
      'm m m': 'addtobeamertemplate',
      's d<>': 'mode',
    }),
    setbeamertemplate: command('m o', (doc, _name, choice) => readArguments(doc, choice ? 'o' : 'm')),
  }),
  load(doc) {
    setDepths(doc, -2, 2)
    for (const name of WITH_OVERLAYS.split(' ')) allowOverlay(doc, name, 'd<>')
    for (const name of ['itemize', 'enumerate', 'description', 'tableofcontents']) allowOverlay(doc, name, 'o')
    for (const name of THEOREMS.split(' ')) doc.run(code`\newtheorem*{${tokenizeName(name.toLowerCase())}}{${name}}`)
  },
}
