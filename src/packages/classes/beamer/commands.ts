// The commands that take an overlay specification, and the means to define more.
import {command, environment} from '../../../latex/runtime/commands.js'
import {counterValue, setCounter} from '../../../latex/runtime/counters.js'
import type {Document} from '../../../latex/runtime/document.js'
import {defineCommand, readCommandText} from '../../../latex/runtime/newcommand.js'
import {item} from '../../../latex/structure/list-scopes.js'
import {readArgument} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import {expandName} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {braced, join} from '../../../tex/lists.js'
import {Macro} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {csname, EMPTY, END, nameOf, OPEN, other, type Token, type Tokens} from '../../../tex/tokens.js'
import {state, variable} from '../../../tex/variables.js'
import {readArguments} from '../../../xparse/builtin.js'
import {commandIn} from '../../../xparse/definers.js'
import {mayDefine} from '../../../xparse/policy.js'
import {hide} from '../hidden.js'
import {cover} from './covered.js'
import {complement, currentFrame, isShown, mayShow, readSlides, type Slides} from './overlays.js'

export const readOverlay = (doc: Document): Tokens | undefined => readArguments(doc, 'd<>')[0]

/** One that follows its command's last argument must touch it, or `\alert{x} < y` would have one. */
const readLastOverlay = (doc: Document): Tokens | undefined => readArguments(doc, '!d<>')[0]

export function peekNonSpace(doc: Document): Token {
  const next = doc.nextNonSpace()
  doc.back(next)
  return next
}

/** Reads arguments, with a specification before, between or after them. */
export function readWithOverlay(doc: Document, count: number, fallback?: Tokens): [Tokens | undefined, ...Tokens[]] {
  const args: Tokens[] = []
  let overlay: Tokens | undefined
  while (args.length < count) {
    overlay = readOverlay(doc) ?? overlay
    args.push(fallback && args.length === 0 ? (readArguments(doc, '+o')[0] ?? fallback) : readArgument(doc))
  }
  return [readLastOverlay(doc) ?? overlay, ...args]
}

const choice = (count: number, choose: (doc: Document, slides: Slides, ...args: Tokens[]) => void) =>
  command('', (doc) => {
    const [overlay, ...args] = readWithOverlay(doc, count)
    choose(doc, readSlides(doc, overlay), ...args)
  })

function pushCovered(doc: Document, slides: Slides, text: Tokens): void {
  // A phantom would keep the text in the page's source.
  if (doc.math && !mayShow(doc, slides)) doc.push(code`\quad`)
  else doc.push(code`${text}${doc.later(cover(doc, slides))}`)
}

/** The rest of the environment is on the slides that its specification names. */
export function restrict(doc: Document, overlay: Tokens | undefined): void {
  if (!isShown(doc, overlay)) hide(doc)
}

/** Ends what `\onslide` or `\pause` covered. */
const pause = state<{end?: () => void}>(() => ({}))

export const endPause = (doc: Document): void => doc.state(pause).end?.()

function onSlides(doc: Document, slides: Slides): void {
  endPause(doc)
  doc.state(pause).end = doc.get(currentFrame) ? cover(doc, slides) : undefined
}

/** What `[<+->]` gave to the items of a list or a frame. */
export const defaultOverlay = variable<Tokens | null>(null)
const openItem = variable<{end?: () => void}>({})

/** Takes an optional argument that is a default specification. Any other stays. */
export function takeDefaultOverlay(doc: Document, given: Tokens | undefined): Tokens | undefined {
  if (!given || !/^\s*<.*>\s*$/.test(toSource(given))) return given
  doc.set(defaultOverlay, given.slice(given.indexOf(other('<')) + 1, given.lastIndexOf(other('>'))))
  return undefined
}

function overlaidItem(doc: Document, before?: Tokens, label?: Tokens): void {
  const slides = readSlides(doc, before ?? (label && readOverlay(doc)) ?? doc.get(defaultOverlay) ?? undefined)
  const open = doc.get(openItem)
  open.end?.()
  if (!mayShow(doc, slides)) open.end = cover(doc, slides)
  item(doc, label)
}

const originalOf = (name: string): Token => csname(`@orig\\${name}`)

/** The specification of these may follow their optional argument. */
const HAS_OPTION = ['proof', 'includegraphics', 'footnote', 'bibitem', 'pgfimage']

/** Drops a bibliography's entry, which lasts until the next one or the end of the list. */
function skipEntry(doc: Document): void {
  let token = doc.next(true)
  for (; token !== END && token !== csname('bibitem') && token !== csname('end'); token = doc.next(true)) doc.spend(1)
  if (token !== END) doc.back(token)
}

/** Gives a command that exists a specification. Off its slides it is `otherwise`, and an environment is hidden. */
function allowOverlay(doc: Document, name: string, otherwise?: Tokens): void {
  const original = csname(`beamer@${name}`)
  if (!doc.isDefined(name)) return
  doc.define(original, doc.lookup(name), true)
  doc.define(originalOf(name), doc.lookup(name), true)
  const replacement = command('d<>', (now, first) => {
    const [option] = HAS_OPTION.includes(name) ? readArguments(now, 'o') : []
    const overlay = first ?? (option && readOverlay(now))
    if (!otherwise) restrict(now, overlay)
    if (name === 'bibitem' && !isShown(now, overlay)) return skipEntry(now)
    now.push(code`${!otherwise || isShown(now, overlay) ? original : otherwise}${option ? code`[{${option}}]` : EMPTY}`)
  })
  doc.define(name, doc.engine.options.library.make(name, replacement), true)
}

function allowInList(doc: Document, name: string): void {
  const original = csname(`beamer@${name}`)
  doc.define(original, doc.lookup(name), true)
  const replacement = command('d<> o', (now, overlay, first) => {
    const label = takeDefaultOverlay(now, first) ?? (first && readArguments(now, 'o')[0])
    const open: {end?: () => void} = {}
    restrict(now, overlay)
    now.set(openItem, open)
    now.beforeGroupEnd(() => open.end?.())
    // The brackets of the others hold the widest label.
    const isKept = label && (name === 'enumerate' || toSource(label).includes('='))
    now.push(isKept ? code`${original}[${label}]` : [original])
  })
  doc.define(name, doc.engine.options.library.make(name, replacement), true)
}

/** By what each does off its slides. */
const OVERLAID = {
  '@firstofone': 'textbf textit textsl textrm textsf texttt textsc textup textmd textnormal emph',
  'beamer@skip': 'color pagecolor label footnote footnotetext pgfuseimage pgfimage',
  'beamer@skipstarred': 'includegraphics',
  'beamer@plain': 'textcolor colorbox',
  'beamer@unframed': 'fcolorbox',
  '@gobbletwo': 'hyperlink hypertarget',
  'beamer@bibitem': 'bibitem',
}

export function allowOverlays(doc: Document): void {
  for (const [otherwise, names] of Object.entries(OVERLAID))
    for (const name of names.split(' ')) allowOverlay(doc, name, [csname(otherwise)])
  for (const name of ['quote', 'quotation', 'verse', 'abstract', 'proof']) allowOverlay(doc, name)
  for (const name of ['itemize', 'enumerate', 'description']) allowInList(doc, name)
}

/** `\newcommand<>` and its fellows. The specification, with its angle brackets, is one more argument. */
function defineOverlaid(doc: Document, isEnvironment: boolean, renews: boolean): void {
  const [short, given] = readArguments(doc, 's m')
  const {count, fallback, body} = readCommandText(doc, short)
  const end = isEnvironment ? readArgument(doc) : undefined
  const target = isEnvironment ? csname(expandName(doc, given)) : commandIn(doc, given)
  if (target === undefined) return
  const name = nameOf(target)
  if (!renews && !mayDefine(doc, 'New', isEnvironment ? name : target)) return
  const copies = isEnvironment ? [`original${name}`, `endoriginal${name}`] : [nameOf(originalOf(name))]
  if (renews && !doc.isDefined(copies[0]))
    for (const [index, copy] of copies.entries()) doc.define(copy, doc.lookup(index ? `end${name}` : name))
  const arity = count ? Math.min(evaluateInt(doc, count), 8) : 0
  const inner = csname(`\\${name}`)
  defineCommand(
    doc,
    inner,
    {short, count: code`${`${arity + 1}`}`, fallback: undefined, body},
    {environment: isEnvironment},
  )
  const outer = command('', (now) => {
    const [overlay, ...args] = readWithOverlay(now, arity, fallback)
    now.push(code`${inner}${join(args.map(braced))}{${overlay ? code`<${overlay}>` : EMPTY}}`)
  })
  doc.define(target, outer)
  if (end)
    doc.define(`end${name}`, new Macro(EMPTY, compileBody(end, 0, doc.engine, `the end of the environment ${name}`)))
}

const definer = (name: string) =>
  command('', (doc) => {
    if (peekNonSpace(doc) !== other('<')) {
      doc.command = csname(name)
      return doc.engine.perform(doc.command, doc.engine.options.library.lookup(name) as Macro)
    }
    readOverlay(doc)
    defineOverlaid(doc, name.endsWith('environment'), name.startsWith('re'))
  })

const highlight = (color: string) =>
  choice(1, (doc, slides, text) => {
    if (!mayShow(doc, slides)) doc.push(braced(text))
    else doc.push(doc.math ? code`{\beamer@color{${color}}${text}}` : code`\beamer@textbf{${text}}`)
  })

export const overlayCommands = (): Definitions => ({
  only: choice(1, (doc, slides, text) => mayShow(doc, slides) && doc.push(text)),
  alt: choice(2, (doc, slides, on, off) => doc.push(mayShow(doc, slides) ? on : off)),
  temporal: choice(3, (doc, slides, _before, on, after) => doc.push(mayShow(doc, slides) ? on : after)),
  ...each('uncover visible action', () =>
    choice(1, (doc, slides, text) => (mayShow(doc, slides) ? doc.push(text) : pushCovered(doc, slides, text))),
  ),
  invisible: choice(1, (doc, slides, text) => pushCovered(doc, complement(slides), text)),
  alert: highlight('red'),
  structure: highlight('structure'),
  onslide: command('s t+ d<>', (doc, starred, _plus, overlay) => {
    if (!starred && peekNonSpace(doc) !== OPEN) return onSlides(doc, readSlides(doc, overlay))
    doc.push(code`${csname(starred ? 'only' : 'uncover')}${overlay ? code`<${overlay}>` : EMPTY}`)
  }),
  pause: command('o', (doc, number) => {
    setCounter(doc, 'beamerpauses', number ? evaluateInt(doc, number) : counterValue(doc, 'beamerpauses') + 1)
    onSlides(doc, readSlides(doc, code`\c@beamerpauses-`))
  }),
  item: command('d<> o', overlaidItem),
  beamerdefaultoverlayspecification: command('m', (doc, given) => {
    doc.set(defaultOverlay, null)
    takeDefaultOverlay(doc, given)
  }),
  ...each('onlyenv uncoverenv visibleenv actionenv', () => command('d<>', restrict)),
  invisibleenv: command('d<>', (doc, overlay) => doc.beforeGroupEnd(cover(doc, complement(readSlides(doc, overlay))))),
  ...each('alertenv structureenv', () =>
    command('d<>', (doc, overlay) => isShown(doc, overlay) && doc.push(code`\bfseries`)),
  ),
  altenv: choice(4, (doc, slides, ...parts) => {
    const [begin, end] = parts.slice(mayShow(doc, slides) ? 0 : 2)
    doc.push(code`\def\endaltenv{${end}}${begin}`)
  }),
  ...environment(
    'overprint',
    'o',
    (doc) => doc.push(code`\par\let\beamer@onslide\onslide\def\onslide{\par\beamer@onslide}`),
    (doc) => doc.push(code`\onslide\relax`),
  ),
  ...each(
    'endonlyenv enduncoverenv endvisibleenv endactionenv endinvisibleenv endalertenv endstructureenv endaltenv',
    () => macro(''),
  ),
  ...each('newcommand renewcommand newenvironment renewenvironment', definer),
  beameroriginal: macro('#1', '\\csname @orig\\string#1\\endcsname'),
  'beamer@skip': command('o m', () => {}),
  'beamer@skipstarred': command('s o m', () => {}),
  'beamer@plain': command('o m', () => {}),
  'beamer@unframed': command('o m m', () => {}),
})
