// Parts of a float, each with its own letter: subcaption, subfig and subfigure.

import {addCaption, captionType, currentFloat, openFigure} from '../../latex/display/floats.js'
import {command, environment} from '../../latex/runtime/commands.js'
import {counter, counterValue, hasCounter, newCounter, setCounter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {refStepCounter, type Target} from '../../latex/runtime/labels.js'
import {cssLength} from '../../latex/runtime/lengths.js'
import {alignment} from '../../latex/runtime/modes.js'
import {addContentsEntry} from '../../latex/structure/contents.js'
import {printedText} from '../../latex/structure/printing.js'
import {reference} from '../../latex/structure/references.js'
import {code} from '../../tex/code.js'
import {expandName, expandProtected, expandToString} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import type {Figure} from '../../tree/nodes.js'
import {declared} from '../declarations.js'
import {lendWidth} from '../display/graphics/picture-boxes.js'
import {isOn, textOption} from '../display/options.js'
import {CAPTION_KEYS, optionsFor, partLayout, setUp, styleOf} from './caption.js'
import {declarePart, numberForParts, progressOf, wholeFloat} from './numbering.js'

/** The older two packages only borrow the float's next number for a part, and leave its counter as it is. */
const kind = variable<'subcaption' | 'subfig' | 'subfigure'>('subcaption')
/** By what `\ref` prints for a part: the float's number, and the part's letter. */
const letters = state(() => new Map<string, Tokens[]>())

const wholeType = (doc: Document): string => (captionType(doc) ?? 'figure').replace(/^sub/, '')

function stepPart(doc: Document, whole: string): Target {
  const part = `sub${whole}`
  if (!hasCounter(doc, part)) declarePart(doc, whole)
  const borrows = doc.get(kind) !== 'subcaption'
  if (!borrows) numberForParts(doc, whole)
  const {float, keepsNumber} = progressOf(doc, whole)
  const number = counterValue(doc, whole)
  if (borrows && !keepsNumber && float?.number === undefined) setCounter(doc, whole, number + 1)
  const target = refStepCounter(doc, part)
  const pieces = [`p@${part}`, `the${part}`].map((name) => expandProtected(doc, [csname(name)]))
  doc.state(letters).set(`${part} ${toSource(doc.contents('@currentlabel'))}`, pieces)
  setCounter(doc, whole, number)
  if (doc.get(kind) === 'subfig') restartAfter(doc, part)
  return target
}

/** subfig letters each float anew, and keeps the count for one that continues it. */
function restartAfter(doc: Document, part: string): void {
  const saved = `${part}@save`
  if (!hasCounter(doc, saved)) newCounter(doc, saved)
  setCounter(doc, saved, counterValue(doc, part))
  const {float} = progressOf(doc, wholeType(doc))
  const group = doc.engine.groups.findLast(({opener}) => opener.startsWith(`\\begin{${float?.kind}`))
  if (group) group.tokens = [...(group.tokens ?? []), doc.later(() => setCounter(doc, part, 0))]
}

function addPartCaption(doc: Document, whole: string, target: Target | undefined, text: Tokens, short = text): void {
  const type = `sub${whole}`
  addCaption(doc, {type, text, short, target, layout: partLayout})
  if (!target?.node || !isOn(doc, optionsFor(doc, type), 'list')) return
  const entry = {level: 2, number: printedText(doc, [csname(`the${type}`)]), text: expandProtected(doc, short)}
  addContentsEntry(doc, expandName(doc, [csname(`ext@${whole}`)]), {...entry, node: target.node})
}

const subcaptionCommand = command('s +o m', (doc, starred, short, text) => {
  const whole = wholeType(doc)
  addPartCaption(doc, whole, starred ? undefined : stepPart(doc, whole), text, short)
})
const phantom = command('', (doc) => stepPart(doc, wholeType(doc)))

/** A part without a width of its own takes that of its one image, so that parts can stand side by side. */
function setWidth(doc: Document, part: Figure, given: string | undefined): void {
  const {children, position, file} = part
  const width =
    given ||
    lendWidth(
      doc,
      children.filter(({type}) => type === 'paragraph'),
    )
  if (width)
    part.children = [
      {type: 'division', kind: 'minipage', width, children, position: structuredClone(position), ...(file && {file})},
    ]
}

function openPart(doc: Document, size?: Tokens, whole = wholeType(doc)): void {
  doc.set(wholeFloat, doc.get(wholeFloat) ?? {float: doc.get(currentFloat)})
  if (doc.get(kind) === 'subcaption') numberForParts(doc, whole)
  const width = size && cssLength(doc, size)
  const {node} = openFigure(doc, `sub${whole}`)
  doc.afterGroupEnd(() => setWidth(doc, node, width))
  doc.set(alignment, null)
  doc.define('caption', subcaptionCommand)
  doc.define('phantomcaption', phantom)
}

function captionsAbove(doc: Document, whole: string): boolean {
  const position =
    textOption(doc, optionsFor(doc, `sub${whole}`), 'position') ?? textOption(doc, optionsFor(doc, whole), 'position')
  if (position && position !== 'auto') return /^(?:t|above)/.test(position)
  return doc.get(kind) === 'subcaption' && progressOf(doc, whole).numberedBy === 'caption'
}

interface Box {
  content: Tokens
  text?: Tokens
  short?: Tokens
  size?: Tokens
  numbered: boolean
}

/** A label in `content` points at the part, although its caption may come after. */
function boxedPart(doc: Document, {content, text, short, size, numbered}: Box): void {
  const whole = wholeType(doc)
  let target: Target | undefined
  const caption = doc.later(() => text && addPartCaption(doc, whole, target, text, short))
  doc.pushGroupOf(captionsAbove(doc, whole) ? code`${caption}{${content}}` : code`{${content}}${caption}`)
  openPart(doc, size)
  if (!numbered) return
  target = stepPart(doc, whole)
  target.node = doc.get(currentFloat) ?? undefined
}

const subfloat = command('+o +o m', (doc, short, second, content) => {
  const text = second ?? short
  boxedPart(doc, {content, text, short, numbered: text !== undefined || doc.get(kind) !== 'subcaption'})
})

/** `format` gives what is printed, from the part's type and the float's number and the letter. */
function subref(
  format: (doc: Document, type: string, pieces: Tokens[], starred: boolean) => Tokens | undefined,
): Native {
  return command('s m', (doc, starred, key) => {
    // The settings in force here count, though the label is known only at the end.
    const [figure, table] = ['subfigure', 'subtable'].map((type) =>
      format(doc, type, [code`\sf@whole`, code`\sf@part`], starred),
    )
    const node = reference(doc, expandToString(doc, key), ({counter, text}, engine) => {
      const [whole, part] = engine.state(letters).get(`${counter} ${toSource(text)}`) ?? [EMPTY, text]
      return code`\def\sf@whole{${whole}}\def\sf@part{${part}}${(counter === 'subtable' ? table : figure) ?? part}`
    })
    doc.add(node)
  })
}

function partCounters(format: (name: string) => string): Definitions {
  const part = (whole: string) =>
    counter(`sub${whole}`, {format: format(`\\@alph\\c@sub${whole}`), prefix: `\\the${whole}`})
  return {...part('figure'), ...part('table')}
}

function loadAs(doc: Document, name: typeof kind.initial): void {
  doc.set(kind, name, true)
  doc.run(code`\@addtoreset{subfigure}{figure}\@addtoreset{subtable}{table}`)
}

export const subcaption: Package = {
  support: 'works',
  options: CAPTION_KEYS,
  autoload: true,
  requires: ['caption'],
  definitions: () => ({
    ...partCounters((letter) => letter),
    ...environment('subfigure', 'o o o m', (doc, _a, _b, _c, size) => openPart(doc, size, 'figure')),
    ...environment('subtable', 'o o o m', (doc, _a, _b, _c, size) => openPart(doc, size, 'table')),
    ...environment('subcaptionblock', 'o o o m', (doc, _a, _b, _c, size) => openPart(doc, size)),
    ...environment('subcaptiongroup', '', (doc) => openPart(doc)),
    ...environment('subcaptiongroup*', '', (doc) => openPart(doc)),
    subcaption: subcaptionCommand,
    subcaptionbox: command('s o m o o m', (doc, starred, short, text, size, _position, content) =>
      boxedPart(doc, {content, text, short, size, numbered: !starred}),
    ),
    subfloat,
    phantomsubcaption: phantom,
    subcaptionlistentry: command('m', (doc) => stepPart(doc, wholeType(doc))),
    subcaptionsetup: command('s o m', (doc, _star, type = EMPTY, list) =>
      setUp(doc, `sub${expandName(doc, type)}`, list),
    ),
    subref: subref((doc, type, [, part]) => styleOf(doc, optionsFor(doc, type), 'subrefformat', EMPTY, part)),
  }),
  load(doc, options) {
    loadAs(doc, 'subcaption')
    setUp(doc, 'sub', options, true)
  },
}

export const subfig: Package = {
  support: 'works',
  options: CAPTION_KEYS,
  requires: ['caption'],
  definitions: () => ({
    ...partCounters((letter) => letter),
    ...counter('lofdepth', {value: 1}),
    ...counter('lotdepth', {value: 1}),
    subfloat,
    subref: subref((doc, type, pieces, starred) =>
      styleOf(doc, optionsFor(doc, type), starred ? 'subrefformat' : 'listofformat', ...pieces),
    ),
    newsubfloat: command('o m', (doc, _options, type) => declarePart(doc, expandName(doc, type))),
    DeclareCaptionListOfFormat: macro('\\DeclareCaptionLabelFormat'),
  }),
  load(doc, options) {
    loadAs(doc, 'subfig')
    setUp(doc, 'sub', code`listofformat=subparens,subrefformat=subsimple`, true)
    setUp(doc, 'sub', options, true)
  },
}

export const subfigure: Package = {
  support: 'works',
  parameters: /^lo[ft]depth$|@/,
  options: `normal hang center* *nooneline raggedright isu anne *size small large Large rm sf tt md bf up it sl sc RM SF TT MD
    BF UP IT SL SC *cap *CAP loose tight`,
  definitions: () => ({
    ...partCounters((letter) => `(${letter})`),
    ...each('subfigure subtable', () => subfloat),
    ...each('subref Subref', () => subref(() => undefined)),
    ...declared({
      lengths: 'subfigtopskip subfigcapskip subfigcaptopadj subfigbottomskip subfigcapmargin subfiglabelskip',
      macros: {subcapsize: '', subcapfont: '', subcaplabelfont: '', '@thesubfigure': '', '@thesubtable': ''},
    }),
  }),
  load(doc, options) {
    loadAs(doc, 'subfigure')
    setUp(doc, 'sub', code`labelformat=simple`, true)
    if (options.has('FIGTOPCAP')) setUp(doc, 'subfigure', code`position=top`, true)
    if (!options.has('TABBOTCAP')) setUp(doc, 'subtable', code`position=top`, true)
  },
}
