// natbib.

import {openBibliography, standardHeading, usesBibsection} from '../../../latex/citations/bibliography.js'
import {labelsHaveNames} from '../../../latex/citations/databases.js'
import {addCitation, type Cited, citedWith} from '../../../latex/citations/works.js'
import {switches} from '../../../latex/low-level/allocation.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import {counter} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {unsupported} from '../../../latex/runtime/unsupported.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {cs, EMPTY, type Token, type Tokens} from '../../../tex/tokens.js'
import {state, variable} from '../../../tex/variables.js'
import type {Citation, Text} from '../../../tree/nodes.js'
import {type Form, Printer} from './citations.js'
import {bibitem, lacksNames} from './items.js'
import {endEntry, joinsPrevious, plainKeys} from './merging.js'
import {
  modeOf,
  obeyOptions,
  punctuationOfStyle,
  punctuationOfWord,
  resolve,
  setPunctuation,
  settings,
} from './punctuation.js'

const options = variable<ReadonlySet<string>>(new Set())
const aliases = state(() => new Map<string, Tokens>())
/** The works whose authors need no longer be given in full. */
const introduced = state(() => new Set<string>())

/** What each command shows; `()` is with brackets. */
const FORMS = new Map(
  Object.entries({
    citet: 'text ()',
    citep: 'aside ()',
    citealt: 'text',
    citealp: 'aside',
    citeauthor: 'author',
    citefullauthor: 'author',
    citeyear: 'year',
    citeyearpar: 'year ()',
    citenum: 'number',
    citetalias: 'alias',
    citepalias: 'alias ()',
  }),
)

function modeOfNode(shows: Form['shows']): Citation['mode'] {
  return shows === 'text' ? 'textual' : shows === 'author' || shows === 'year' ? shows : 'parenthetical'
}

interface Manner {
  /** Whether all authors are named, where the command decides that. */
  full?: boolean
  /** Whether names are joined as they are in brackets. */
  aside?: boolean
  /** Whether the command had an optional argument. */
  hasNote?: boolean
}

/** Cites as the command `name` does. */
export function cite(doc: Document, name: string, cited: Cited, {full, aside, hasNote}: Manner): void {
  const [given, here] = [doc.get(options), doc.get(settings)]
  const seen = doc.state(introduced)
  const introduces = given.has('longnamesfirst') && !name.includes('year')
  const fresh = new Set(introduces ? cited.keys.filter((key) => !seen.has(key)) : [])
  for (const key of fresh) seen.add(key)
  // A plain \cite is textual where it has no note and the citations are by author and year.
  const formIn = (mode: string): Form => {
    const plain = hasNote || mode !== 'authoryear' ? 'citep' : 'citet'
    const [shows, brackets] = (FORMS.get(name === 'cite' ? plain : name.toLowerCase()) ?? '').split(' ')
    return {
      shows: shows as Form['shows'],
      brackets: Boolean(brackets),
      capital: name[0] === 'C',
      isFull: (key) => full ?? fresh.has(key),
      sorts: given.has('sort') || given.has('sort&compress'),
      compresses: given.has('compress') || given.has('sort&compress'),
      aliasOf: (key) => doc.state(aliases).get(key) ?? code`\textbf{(alias?)}`,
    }
  }
  const {mode} = resolve(doc, here)
  const {shows, brackets} = formIn(mode)
  if (mode === 'super' && shows === 'aside' && brackets) doc.engine.builder.removeSpace()
  addCitation(doc, modeOfNode(shows), [cited], () => {
    const marks = resolve(doc, here)
    if (marks.mode === 'authoryear' && doc.get(lacksNames)) marks.mode = 'numbers'
    const form = formIn(marks.mode)
    const shown = {...cited, keys: cited.keys.filter((key) => !joinsPrevious(doc, key))}
    const place = cs(`NAT@swa${aside ?? form.shows === 'aside'}`)
    return code`${place}${new Printer(doc, shown, form, marks).print()}`
  })
}

function citeCommand(name: string): Native {
  return command('s o o m', (doc, starred, first, second, keys) =>
    cite(doc, name, citedWith(doc, first, second, plainKeys(doc, keys)), {
      full: starred || name === 'citefullauthor' || undefined,
      hasNote: first !== undefined,
    }),
  )
}

/** Which bracket it is depends on the bibliography style, which comes later. */
function bracket(doc: Document, side: 'open' | 'close'): Token {
  return doc.later(() => {
    const [node, here] = [{type: 'text', value: '('} as Text, doc.get(settings)]
    doc.add(node)
    doc.defer(() => {
      node.value = doc.captureText(resolve(doc, here)[side])
    })
  })
}

function setCiteStyle(doc: Document, list: Tokens): void {
  for (const [key, value] of keyValues(list)) {
    const isMark = /^(open|close|(cite|ay|yy|note)sep)$/.test(key)
    setPunctuation(doc, isMark ? {[key]: value ?? EMPTY} : (punctuationOfWord(key) ?? {}))
  }
}

const definitions = (): Definitions => ({
  ...each([...FORMS.keys()].join(' '), citeCommand),
  ...each('Citet Citep Citealt Citealp Citeauthor', citeCommand),
  citetext: command('m', (doc, text) => doc.push(code`${bracket(doc, 'open')}${text}${bracket(doc, 'close')}`)),
  defcitealias: command('m m', (doc, key, text) => doc.state(aliases).set(expandToString(doc, key), text)),
  shortcites: command('m', (doc, keys) => {
    for (const key of expandToString(doc, keys).split(',')) doc.state(introduced).add(key.trim())
  }),
  setcitestyle: command('m', setCiteStyle),
  // A class's own \setcitestyle hands each of its settings to this.
  'NAT@find@eq': macro('#1=\\relax\\@nil', '\\NAT@setstyle{#1}\\let\\@tempc\\relax'),
  'NAT@setstyle': command('m', setCiteStyle),
  'NAT@@setcites': macro(''),
  ...switches('NAT@numbers NAT@super NAT@openbib', false),
  ...switches('NAT@swa', true),
  ...counter('NAT@ctr'),
  BibitemShut: endEntry,
  citestyle: command('m', (doc, name) => setPunctuation(doc, punctuationOfStyle(expandToString(doc, name)))),
  bibpunct: command('o m m m m m m', (doc, note, open, close, citesep, mode, aysep, yysep) =>
    setPunctuation(doc, {open, close, citesep, mode: modeOf(toSource(mode)), aysep, yysep, notesep: note ?? code`, `}),
  ),
  citenumfont: macro('#1', '#1'),
  cite: () => citeCommand('cite'),
  thebibliography: command('m', (doc) => openBibliography(doc, EMPTY)),
  bibitem: command('o m', bibitem),
  harvarditem: command('o m m m', (doc, short, full, year, key) =>
    bibitem(doc, code`{${short ?? full}}(${year}){${full}}`, key),
  ),
  harvardand: macro('and'),
  harvardyearleft: macro('('),
  harvardyearright: macro(')'),
  harvardurl: macro('#1', '\\textbf{URL:} \\textit{#1}'),
  bibsection: command('', (doc) => doc.push(standardHeading(doc))),
  bibnumfmt: macro('#1', '\\@biblabel{#1}'),
  natexlab: macro('#1', '#1'),
  ...each('bibpreamble bibfont bibcleanup', () => macro('')),
  ...each('bibsep bibhang', () => register('glue')),
  ...ignored({'': 'citeindexfalse', m: '@bibsetup NAT@bibsetup NAT@bibsetnum'}),
  ...unsupported({'': 'citeindextrue'}),
})

export const natbib: Package = {
  support: 'works',
  options: `numbers super authoryear round square angle curly comma semicolon colon nobibstyle bibstyle sort compress
    sort&compress longnamesfirst sectionbib openbib nonamebreak merge mcite`,
  autoload: true,
  definitions,
  load(doc, given) {
    const names = new Set(given.keys())
    doc.set(options, names, true)
    for (const setting of [usesBibsection, labelsHaveNames]) doc.set(setting, true, true)
    obeyOptions(doc, names)
    if (!doc.isDefined('bibname')) doc.run(code`\gdef\bibname{Bibliography}`)
    if (names.has('sectionbib')) doc.run(code`\gdef\bibsection{\section*{\bibname}}`)
  },
}
