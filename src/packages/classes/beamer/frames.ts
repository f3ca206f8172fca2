// Frames, and the text between them that a mode leaves out.
import {command} from '../../../latex/runtime/commands.js'
import {counterValue, setCounter, stepCounter} from '../../../latex/runtime/counters.js'
import type {Document} from '../../../latex/runtime/document.js'
import {currentEnvironment} from '../../../latex/runtime/environments.js'
import {section} from '../../../latex/structure/headings.js'
import {readArgument, readBody} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, macro} from '../../../tex/library.js'
import {isBlank} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {ACTION, Cat, catOf, EMPTY, END, nameOf, OPEN, type Tokens} from '../../../tex/tokens.js'
import {state, variable} from '../../../tex/variables.js'
import {readArguments} from '../../../xparse/builtin.js'
import {hide} from '../hidden.js'
import {endPause, peekNonSpace, readWithOverlay, takeDefaultOverlay} from './commands.js'
import {currentFrame, isShown, mode, readSlides} from './overlays.js'

const talk = state(() => ({
  /** The frames that have a label, for `\againframe`. */
  bodies: new Map<string, {body: Tokens; shown: boolean}>(),
  /** As `\includeonlyframes` named them. */
  only: undefined as string[] | undefined,
  /** As `\includeonlylecture` named it. */
  lecture: undefined as string | undefined,
  totals: [] as Array<{value: string}>,
}))

/** Whether text outside frames is skipped, as after `\mode*`. */
export const skipsProse = variable(false)

function frameTitle(doc: Document, title: Tokens): void {
  doc.define('insertframetitle', holding(title))
  if (!isBlank(title)) section(doc, {name: 'frame', level: 2, title, starred: true})
}

/** Starts a frame that lasts to the end of the group. */
function openFrame(doc: Document, overlay: Tokens | undefined, keys: Map<string, Tokens | undefined>): boolean {
  const label = toSource(keys.get('label') ?? EMPTY)
  const allowed = doc.state(talk).only?.includes(label) === false ? [] : readSlides(doc, overlay)
  doc.par()
  doc.set(currentFrame, {allowed, count: 1})
  setCounter(doc, 'beamerpauses', 1)
  doc.beforeGroupEnd(() => endPause(doc))
  if (allowed.length === 0) return false
  if (!keys.has('noframenumbering')) stepCounter(doc, 'framenumber')
  if (doc.get(mode) !== 'article' && !doc.engine.builder.isEmpty) doc.add({type: 'thematicBreak'})
  if (label && !doc.state(talk).bodies.get(label)?.shown) {
    doc.run(code`\protected@edef\@currentlabel{\theframenumber}`)
    doc.run(code`\phantomsection\beamer@label{${label}}`)
  }
  return true
}

function readFrameOptions(doc: Document): [Tokens | undefined, Map<string, Tokens | undefined>] {
  const [overlay, first, late] = readArguments(doc, 'd<> o d<>')
  const options = takeDefaultOverlay(doc, first) ?? (first && readArguments(doc, 'o')[0])
  return [overlay ?? late, keyValues(options)]
}

/** `\frame{…}` is a whole frame, and `\begin{frame}` may be followed by its title and subtitle. */
function frame(doc: Document): void {
  // Inside a frame it is the kernel's box.
  if (doc.get(currentFrame)) return doc.push(code`\fbox`)
  const isEnvironment = currentEnvironment(doc) === 'frame'
  if (!isEnvironment) doc.beginGroup()
  const [overlay, keys] = readFrameOptions(doc)
  const shown = openFrame(doc, overlay, keys)
  const label = keys.get('label')
  // An author's own environment may open a frame and leave its body to come.
  const isWhole =
    !isEnvironment || (!keys.has('fragile') && !keys.has('containsverbatim') && doc.engine.groups.length === 1)
  if (!isWhole || (isEnvironment && shown && !label)) {
    if (!shown) hide(doc)
    return doc.push(code`\beamer@titles`)
  }
  const body = isEnvironment ? code`\beamer@titles${readBody(doc)}` : readArgument(doc)
  if (label) doc.state(talk).bodies.set(toSource(label), {body, shown})
  doc.push(code`${shown ? body : EMPTY}${isEnvironment ? EMPTY : code`\par}\beamer@between`}`)
}

function againFrame(doc: Document): void {
  doc.beginGroup()
  const [overlay, keys] = readFrameOptions(doc)
  const label = readArgument(doc)
  const known = doc.state(talk).bodies.get(toSource(label))
  const shown = openFrame(doc, overlay, keys.set('label', label))
  if (!known)
    doc.warn('unsupported', `The frame ${toSource(label)} cannot be shown again: it is fragile, or has no such label`)
  const body = known?.shown ? code`\let\label\beamer@skipoverlaid${known.body}` : known?.body
  if (known) known.shown ||= shown
  doc.push(code`${(shown && body) || EMPTY}\par}\beamer@between`)
}

const OUTSIDE_FRAMES = /^(frame|againframe|lecture|note|appendix|part|(sub){0,2}section|mode)$/

/** Drops input up to a command or an environment that `stops` accepts. `\end{document}` always stops it. */
function skipUntil(doc: Document, stops: (name: string) => boolean): void {
  for (let token = doc.next(true); token !== END; token = doc.next(true)) {
    doc.spend(1)
    // What the engine has left for itself to do, such as ending an environment, must still be done.
    if (catOf(token) === catOf(ACTION)) return doc.push([token, doc.later(() => skipUntil(doc, stops))])
    if (catOf(token) !== Cat.Control) continue
    const name = nameOf(token)
    if (stops(name)) return doc.back(token)
    if ((name !== 'begin' && name !== 'end') || peekNonSpace(doc) !== OPEN) continue
    const what = readArgument(doc)
    if (toSource(what) === 'document' || (name === 'begin' && toSource(what) === 'frame' && stops('frame')))
      return doc.push(code`${token}{${what}}`)
  }
}

function between(doc: Document): void {
  if (doc.get(skipsProse) && doc.get(mode) !== 'article' && doc.phase === 'body' && !doc.get(currentFrame))
    skipUntil(doc, (name) => OUTSIDE_FRAMES.test(name))
}

/** A mode that is off skips whole lines, and sees only a `\mode` or `\mode*` that has a line to itself. */
function standsAlone(doc: Document): boolean {
  if (doc.engine.offset < 0) return true
  const source = doc.engine.sources.at(doc.engine.offset)
  const {offset, column} = source.point(doc.engine.offset)
  return /^\s*\\mode\*?\s*$/.test(source.text.slice(offset - column + 1, offset + 80).split('\n')[0])
}

function switchMode(doc: Document, starred: boolean, overlay: Tokens | undefined): void {
  const shown = isShown(doc, overlay)
  if (!starred && peekNonSpace(doc) === OPEN) {
    const text = readArgument(doc)
    return doc.push(code`${shown ? text : EMPTY}\beamer@between`)
  }
  doc.set(skipsProse, starred, true)
  if (starred) between(doc)
  else if (!shown && doc.get(currentFrame)) readBody(doc)
  else if (!shown) skipUntil(doc, (name) => name === 'mode' && standsAlone(doc))
}

function fillTotals(doc: Document): void {
  for (const node of doc.state(talk).totals) node.value = `${counterValue(doc, 'framenumber')}`
}

export const frameCommands = (): Definitions => ({
  frame: command('', frame),
  endframe: macro('\\par'),
  againframe: command('', againFrame),
  'beamer@titles': command('+g +g', (doc, title = EMPTY, subtitle = EMPTY) => {
    if (!isBlank(subtitle)) doc.push(code`\framesubtitle{${subtitle}}`)
    frameTitle(doc, title)
  }),
  frametitle: command('', (doc) => {
    const [overlay, , title] = readWithOverlay(doc, 2, EMPTY)
    if (isShown(doc, overlay)) frameTitle(doc, title)
  }),
  framesubtitle: command(
    'd<> m',
    (doc, overlay, text) => isShown(doc, overlay) && doc.push(code`\par\emph{${text}}\par`),
  ),
  'beamer@between': command('', between),
  'beamer@skipoverlaid': command('d<> m', () => {}),
  mode: command('s d<>', switchMode),
  includeonlyframes: command('m', (doc, list) => {
    doc.state(talk).only = toSource(list).split(/\s*,\s*/)
  }),
  includeonlylecture: command('m', (doc, label) => {
    doc.state(talk).lecture = toSource(label)
  }),
  'beamer@lecture': command('m', (doc, given) => {
    const label = toSource(given)
    if ((doc.state(talk).lecture ?? label) === label) between(doc)
    else skipUntil(doc, (name) => name === 'lecture')
  }),
  inserttotalframenumber: command('', (doc) => {
    const text = doc.placed({type: 'text' as const, value: ''})
    doc.add({type: 'styled', children: [text]})
    doc.state(talk).totals.push(text)
    doc.onFinish(fillTotals)
  }),
})
