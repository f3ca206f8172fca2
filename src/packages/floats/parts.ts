// Parts of a float, each with its own letter: subcaption, subfig and subfigure.
import type {Package} from '../../latex/core/catalogue.js'
import {command, environment, ignored} from '../../latex/core/commands.js'
import {counter, counterValue, hasCounter, newCounter, setCounter, setCounterFormat} from '../../latex/core/counters.js'
import type {Document} from '../../latex/core/document.js'
import {type Label, refStepCounter, type Target} from '../../latex/core/labels.js'
import {alignment} from '../../latex/core/modes.js'
import {addCaption, captionType, currentFloat, openFigure} from '../../latex/display/floats.js'
import {cssLength} from '../../latex/kernel/lengths.js'
import {reference} from '../../latex/structure/references.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandProtected, expandToString} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {holding, type Native} from '../../tex/meanings.js'
import {csname, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {plainText} from '../../tree/inspect.js'
import type {Figure} from '../../tree/nodes.js'
import {continued, partLayout, setUp} from './caption.js'

const wholeFloat = variable<Figure | null>(null)
/** The float whose parts were lettered last. `ahead` if its own caption, which gives it its number, follows them. */
const lettering = state<{float?: Figure | null; ahead: boolean; count: number}>(() => ({ahead: false, count: 0}))

const wholeType = (doc: Document): string => (captionType(doc) ?? 'figure').replace(/^sub/, '')

function stepPart(doc: Document, whole: string): Target {
  const part = `sub${whole}`
  if (!hasCounter(doc, part)) {
    newCounter(doc, part, whole)
    setCounterFormat(doc, part, code`\@alph${csname(`c@${part}`)}`)
    doc.define(`p@${part}`, holding([csname(`the${whole}`)]), true)
  }
  const float = doc.get(wholeFloat) ?? doc.get(currentFloat)
  const last = doc.state(lettering)
  if (float !== last.float) {
    setCounter(doc, part, float && doc.state(continued).float === float ? last.count : 0)
    Object.assign(last, {float, ahead: float?.number === undefined})
  }
  const number = counterValue(doc, whole)
  if (last.ahead) setCounter(doc, whole, number + 1)
  const target = refStepCounter(doc, part)
  setCounter(doc, whole, number)
  last.count = counterValue(doc, part)
  return target
}

function partCaption(doc: Document, starred: boolean, short: Tokens | undefined, text: Tokens): void {
  const whole = wholeType(doc)
  const target = starred ? undefined : stepPart(doc, whole)
  addCaption(doc, {type: `sub${whole}`, text, short, target, layout: partLayout})
}

const subcaptionCommand = command('s +o m', partCaption)
const phantom = command('', (doc) => stepPart(doc, wholeType(doc)))

/** A part without a width of its own takes that of its one image, so that parts can stand side by side. */
function setWidth(part: Figure, given: string | undefined): void {
  const {children, position, file} = part
  const [first] = children
  const image = first?.type === 'paragraph' && first.children.find((node) => node.type === 'image')
  const borrowed =
    !given &&
    image &&
    image.width?.endsWith('%') &&
    plainText(first) === '' &&
    first.children.filter(({type}) => type === 'image').length === 1
  const width = borrowed ? image.width : given
  if (borrowed) image.width = '100%'
  if (width)
    part.children = [
      {type: 'division', kind: 'minipage', width, children, position: structuredClone(position), ...(file && {file})},
    ]
}

function openPart(doc: Document, size?: Tokens, whole = wholeType(doc)): void {
  doc.set(wholeFloat, doc.get(wholeFloat) ?? doc.get(currentFloat))
  const width = size && cssLength(doc, size)
  const {node} = openFigure(doc, `sub${whole}`)
  doc.afterGroupEnd(() => setWidth(node, width))
  doc.set(alignment, null)
  doc.define('caption', subcaptionCommand)
  doc.define('phantomcaption', phantom)
}

/** A label in `content` points at the part, although its caption comes after. */
function boxedPart(doc: Document, content: Tokens, text: Tokens | undefined, size?: Tokens, starred = false): void {
  const whole = wholeType(doc)
  let target: Target | undefined
  const finish = doc.later(() => text && addCaption(doc, {type: `sub${whole}`, text, target, layout: partLayout}))
  doc.pushGroupOf(code`{${content}}${finish}`)
  openPart(doc, size)
  if (starred) return
  target = stepPart(doc, whole)
  target.node = doc.get(currentFloat) ?? undefined
}

/** `\subfloat[list entry][caption]{content}`. */
const subfloat = command('+o +o m', (doc, first, second, content) => boxedPart(doc, content, second ?? first))

function subref(parenthesized: boolean): Native {
  const text = ({counter, value, text}: Label, doc: Document): Tokens => {
    if (!counter.startsWith('sub')) return text
    setCounter(doc, counter, value)
    const letter = expandProtected(doc, [csname(`the${counter}`)])
    return parenthesized ? code`(${letter})` : letter
  }
  return command('s m', (doc, _star, key) => doc.add(reference(doc, expandToString(doc, key), text)))
}

function partCounters(format: (name: string) => string): Definitions {
  const part = (whole: string) =>
    counter(`sub${whole}`, {format: format(`\\@alph\\c@sub${whole}`), prefix: `\\the${whole}`})
  return {...part('figure'), ...part('table')}
}

function resetWithWhole(doc: Document): void {
  doc.run(code`\@addtoreset{subfigure}{figure}\@addtoreset{subtable}{table}`)
}

export const subcaption: Package = {
  support: 'partial',
  autoload: true,
  requires: ['caption'],
  definitions: () => ({
    ...partCounters((letter) => letter),
    ...environment('subfigure', 'o o o m', (doc, _a, _b, _c, size) => openPart(doc, size, 'figure')),
    ...environment('subtable', 'o o o m', (doc, _a, _b, _c, size) => openPart(doc, size, 'table')),
    ...environment('subcaptionblock', 'o o o m', (doc, _a, _b, _c, size) => openPart(doc, size)),
    ...environment('subcaptiongroup', '', (doc) => openPart(doc)),
    subcaption: subcaptionCommand,
    subcaptionbox: command('s o m o o m', (doc, starred, _short, text, size, _position, content) =>
      boxedPart(doc, content, text, size, starred),
    ),
    subfloat,
    phantomsubcaption: phantom,
    subcaptionsetup: macro('\\captionsetup[sub]'),
    subref: subref(false),
  }),
  load(doc, options) {
    resetWithWhole(doc)
    setUp(doc, 'sub', options, true)
  },
}

export const subfig: Package = {
  support: 'partial',
  requires: ['caption'],
  definitions: () => ({
    ...partCounters((letter) => letter),
    subfloat,
    subref: subref(true),
    ...ignored({'o m': 'newsubfloat'}),
  }),
  load: resetWithWhole,
}

export const subfigure: Package = {
  support: 'partial',
  definitions: () => ({
    ...partCounters((letter) => `(${letter})`),
    ...each('subfigure subtable', () => subfloat),
    subref: subref(false),
    ...each('subfigtopskip subfigcapskip subfigbottomskip subfigcapmargin subfiglabelskip', () => register('glue')),
    ...each('subcapsize subcapfont subcaplabelfont', () => macro('')),
  }),
  load(doc) {
    resetWithWhole(doc)
    setUp(doc, 'sub', code`labelformat=simple`, true)
  },
}
