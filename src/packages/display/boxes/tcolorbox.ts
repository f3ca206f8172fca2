// tcolorbox. A box keeps its title, number, label and content. Those that an author defines are ordinary environments
// and commands, so that their calls are nodes.

import {addInlineCode} from '../../../latex/display/verbatim/output.js'
import {readDelimitedText, readOptionsOnLine} from '../../../latex/display/verbatim/reading.js'
import {pushFramed} from '../../../latex/low-level/boxes.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import {newCounter, numberWithin, setCounterFormat} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {defineLabel, refStepCounter} from '../../../latex/runtime/labels.js'
import {load} from '../../../latex/runtime/loading.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {expandName} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding, type Native} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {Tokenizer} from '../../../tex/tokenizer.js'
import {cs, csname, EMPTY, PAR, type Tokens} from '../../../tex/tokens.js'
import {Table, variable} from '../../../tex/variables.js'
import type {Division, Paint} from '../../../tree/nodes.js'
import {readArguments} from '../../../xparse/builtin.js'
import {hide} from '../../classes/hidden.js'
import {addListing, fileLines, selectLines, withBodyLines} from '../code/lines.js'
import {listingNumbers, listingStyle} from '../code/listings.js'
import {mintedStyle} from '../code/minted.js'
import {merged, NO_OPTIONS, type Options, textOption, tokensOption} from '../options.js'
import {addBoxTitle, colorOption, openBox, paintOf} from './box.js'
import {boxOptions} from './tcolorbox-options.js'
import {checkBoxKeys, isHidden, partCode} from './tcolorbox-parts.js'

const settings = variable(NO_OPTIONS)
/** The options of the box that is open. */
const current = variable(NO_OPTIONS)
/** The counter of each kind of box that has one. */
const counters = new Table<string>()

const optionsOf = (doc: Document, list: Tokens | undefined): Options => boxOptions(doc, doc.get(settings), list)

/** Gives a box its colours, and returns those of its title. A box that sets none has the page's. */
function paint(doc: Document, node: Division, options: Options): Paint {
  const color = (key: string): string | undefined => colorOption(doc, options, `col${key}`)
  if (['blank', 'blanker', 'blankest', 'empty'].some((key) => options.has(key))) return {}
  const isClear = options.has('interior hidden') || textOption(doc, options, 'opacityback') === '0'
  const [back, frame] = [isClear ? undefined : color('back'), options.has('frame hidden') ? undefined : color('frame')]
  const ofTitle = colorOption(doc, merged(options.get('boxed title style')), 'colback') ?? color('backtitle') ?? frame
  Object.assign(node, paintOf(back, color('upper') ?? color('text'), frame))
  return paintOf(ofTitle, color('title') ?? '#ffffff')
}

/** `counter` is empty for a box without a number. */
function open(doc: Document, counter: string, options: Options): unknown {
  if (options.has('void')) return hide(doc)
  const container = openBox(doc)
  const titlePaint = paint(doc, container.node, options)
  const label = textOption(doc, options, 'label') ?? textOption(doc, options, 'phantomlabel')
  checkBoxKeys(doc, options)
  if (counter) {
    Object.assign(refStepCounter(doc, counter), {
      node: container.node,
      title: options.get('nameref'),
      type: textOption(doc, options, 'label type'),
    })
    doc.define('thetcbcounter', holding([csname(`the${counter}`)]))
    doc.define('tcbcounter', holding(tokenizeName(counter)))
  }
  const [before, title, after] = ['before title', 'title', 'after title'].map((key) => options.get(key) ?? EMPTY)
  doc.define('tcbtitletext', holding(title))
  const head = code`{${options.get('fonttitle') ?? EMPTY}${before}${title}${after}}`
  doc.define('tcbtitle', holding(head))
  doc.run(options.get('phantom') ?? EMPTY)
  if (label) defineLabel(doc, label)
  const attached = options.has('attach title to upper')
    ? code`${head}${options.get('attach title to upper') ?? EMPTY}`
    : undefined
  const detached = attached || (options.has('detach title') && options.has('before upper'))
  if (title.length > 0 && !detached) addBoxTitle(doc, head, titlePaint)
  const [start, end] = partCode(doc, options, 'upper')
  doc.set(current, options)
  doc.define('tcb@after', holding(end))
  doc.push(code`${attached ?? EMPTY}${start}`)
  return container
}

function startLower(doc: Document): void {
  const options = doc.get(current)
  const [start, end] = partCode(doc, options, 'lower')
  if (!isHidden(doc, options, 'lower')) doc.add({type: 'thematicBreak'})
  doc.define('tcb@after', holding(end))
  doc.push(start)
}

function inlineBox(doc: Document, counter: string, options: Options, text: Tokens): void {
  if (tokensOption(options, 'title')) {
    doc.pushGroupOf(code`${text}\tcb@after`)
    open(doc, counter, options)
  } else {
    const [start, end] = partCode(doc, options, 'upper')
    const back = paintOf(
      colorOption(doc, options, 'colback'),
      colorOption(doc, options, 'colupper') ?? colorOption(doc, options, 'coltext'),
    )
    pushFramed(doc, code`${start}${text}${end.filter((token) => token !== PAR)}`, back)
  }
}

/** Code, and by default what it typesets. */
function showListing(doc: Document, options: Options, text: string): void {
  const mode = [...options.keys()].findLast((key) => /^(listing|text|comment) (only|and|side|above|outside)/.test(key))
  const minted = textOption(doc, options, 'minted language')
  const style = minted
    ? mintedStyle(doc, minted, options.get('minted options'))
    : listingStyle(doc, options.get('listing options'))
  const showsText = (mode ?? 'text').includes('text')
  const listing = doc.later(() =>
    addListing(doc, text, {
      ...style,
      ...listingNumbers(doc, text, options.get(minted ? 'minted options' : 'listing options')),
      lang: style.lang ?? (showsText ? 'latex' : undefined),
    }),
  )
  const result = doc.later(() => doc.engine.pushText(new Tokenizer(text, -1)))
  const parts = {listing: [listing], text: [result], comment: options.get('comment') ?? EMPTY}
  const order = (mode ?? 'listing and text').match(/listing|text|comment/g) as Array<keyof typeof parts>
  for (const part of order.reverse()) doc.push(code`${parts[part]}\par`)
}

function openListing(doc: Document, counter: string, list: Tokens | undefined): void {
  withBodyLines(doc, (text) => {
    const options = optionsOf(doc, list)
    showListing(doc, options, text)
    open(doc, counter, options)
  })
}

function inputListing(doc: Document, counter: string, list: Tokens): void {
  const options = optionsOf(doc, list)
  const text = fileLines(doc, options.get('listing file') ?? code`\jobname.listing`)
  doc.pushGroupOf(code`\tcb@after`)
  if (text !== undefined) showListing(doc, options, selectLines(doc, text, keyValues(options.get('listing options'))))
  open(doc, counter, options)
}

function openTheorem(doc: Document, counter: Tokens, list: Tokens, name: Tokens, note: Tokens, label: Tokens): void {
  const options = optionsOf(doc, list)
  const parenthesized = options.has('description delimiters parenthesis')
  const sign = options.has('separator sign none')
    ? EMPTY
    : options.has('separator sign dash')
      ? code` --`
      : (options.get('separator sign') ?? code`:`)
  const number = counter.length > 0 ? code`~\thetcbcounter` : EMPTY
  const isPlain = textOption(doc, options, 'theorem style')?.startsWith('plain')
  const shown = isPlain ? code` (${note})` : code`${sign} ${parenthesized ? code`(${note})` : note}`
  const described = note.length === 0 ? EMPTY : shown
  const end = options.get('terminator sign') ?? (isPlain || options.has('terminator sign colon') ? code`:` : EMPTY)
  const own = new Map([
    ['title', code`${name}${number}${described}${end}`],
    ['nameref', note],
  ])
  if (label.length > 0) own.set('label', label)
  open(doc, expandName(doc, counter), merged(options, own))
}

/** Sets up the counter that the first optional argument of a definer asks for, and gives its name. */
function counterFor(doc: Document, name: Tokens, list: Tokens | undefined, automatic = false): Tokens {
  const options = merged(list)
  const box = toSource(name).replace('\\', '')
  const borrowed = doc.get(counters.at(textOption(doc, options, 'use counter from') ?? ''))
  const shared = borrowed ?? textOption(doc, options, 'use counter') ?? textOption(doc, options, 'use counter*')
  if (options.has('no counter') || !(shared || automatic || options.has('auto counter'))) return EMPTY
  const counter = shared ?? `tcb@cnt@${box}`
  const [within, freestyle] = [textOption(doc, options, 'number within'), options.get('number freestyle')]
  const format = options.get('number format') ?? code`\arabic`
  if (!shared) newCounter(doc, counter)
  if (within) numberWithin(doc, counter, within, format)
  else if (!shared) setCounterFormat(doc, counter, code`${format}{${tokenizeName(counter)}}`)
  if (freestyle)
    setCounterFormat(
      doc,
      counter,
      freestyle.flatMap((token) =>
        token === cs('noexpand') ? [] : token === cs('tcbcounter') ? tokenizeName(counter) : token,
      ),
    )
  for (const key of ['crefname', 'Crefname']) {
    const names = options.get(key)
    if (names && doc.isDefined(key)) doc.run(code`${cs(key)}{${tokenizeName(counter)}}${names}`)
  }
  doc.set(counters.at(box), counter, true)
  return tokenizeName(counter)
}

/** What each kind of box starts with, given its counter and options. */
const STARTERS: Record<string, string> = {
  colorbox: 'tcb@open',
  cblisting: 'tcb@listing',
  cbox: 'tcb@inline',
  cboxfit: 'tcb@inline',
  cbinputlisting: 'tcb@input',
}

/** `\newtcolorbox`, `\NewTCBox` and the like. */
function definer(name: string): Native {
  const [, verb, total, kind] = /^(new|renew|provide|declare)(total)?t(.*)$/.exec(name.toLowerCase()) ?? []
  const classic = /^[a-z]/.test(name)
  const isEnvironment = !total && (kind === 'colorbox' || kind === 'cblisting')
  const define = classic
    ? verb + (isEnvironment ? 'environment' : 'command')
    : `${name.slice(0, verb.length)}Document${isEnvironment ? 'Environment' : 'Command'}`
  return command('+o m', (doc, init, box) => {
    const [count, fallback] = classic ? readArguments(doc, 'o +o') : []
    const [spec] = classic ? [] : readArguments(doc, 'm')
    const [list, content] = readArguments(doc, total ? 'm m' : 'm') as Tokens[]
    // The content of an inline box is one more argument.
    const takesText = !total && STARTERS[kind] === 'tcb@inline'
    const arity = (count ? evaluateInt(doc, count) : 0) + (takesText ? 1 : 0)
    const signature = spec ? code`{${spec}}` : code`[${`${arity}`}]${fallback ? code`[{${fallback}}]` : EMPTY}`
    const start = code`${cs(STARTERS[kind])}{${counterFor(doc, box, init)}}{${list}}`
    const text = total ? code`{${content}}` : takesText && classic ? code`{#${`${arity}`}}` : EMPTY
    const body = total && kind === 'colorbox' ? code`{${start}${content}\tcb@after}` : code`${start}${text}`
    doc.push(code`${cs(define)}{${box}}${signature}{${body}}${isEnvironment ? code`{\tcb@after}` : EMPTY}`)
  })
}

const theoremDefiner = command('+o m m m m', (doc, init, box, name, list, prefix) => {
  const counter = counterFor(doc, box, init, true)
  doc.push(code`
    \DeclareDocumentEnvironment{${box}}{+O{}+mm}
      {\tcb@theorem{${counter}}{${list},#1}{${name}}{#2}{\IfBlankF{#3}{${prefix}:#3}}}{\tcb@after}
    \DeclareDocumentEnvironment{${box}*}{+O{}+m}{\tcb@theorem{}{${list},#1}{${name}}{#2}{}}{\tcb@after}`)
})

function loadLibraries(doc: Document, names: Options): void {
  const wants = (...libraries: string[]): boolean => libraries.some((library) => names.has(library))
  if (wants('listings', 'listingsutf8', 'most', 'all')) load(doc, 'listings')
  if (wants('theorems', 'many', 'most', 'all')) load(doc, 'amsmath')
  if (wants('minted')) load(doc, 'minted')
}

function definitions(): Definitions {
  const kinds = 'TColorBox TCBox TCBoxFit TCBListing TCBInputListing TotalTColorBox TotalTCBox'.split(' ')
  const modern = kinds.flatMap((kind) => ['New', 'Renew', 'Provide', 'Declare'].map((verb) => verb + kind))
  const classic = kinds.slice(0, 5).flatMap((kind) => ['new', 'renew'].map((verb) => verb + kind.toLowerCase()))
  return {
    tcolorbox: command('+o', (doc, list) => open(doc, '', optionsOf(doc, list))),
    tcblisting: command('m', (doc, list) => openListing(doc, '', list)),
    ...each('endtcolorbox endtcblisting', () => macro('\\tcb@after')),
    ...each('tcbox tcboxfit', () =>
      command('+o m', (doc, list, text) => inlineBox(doc, '', optionsOf(doc, list), text)),
    ),
    tcboxverb: command('', (doc) => {
      readOptionsOnLine(doc)
      addInlineCode(doc, readDelimitedText(doc, {braces: true}))
    }),
    tcbinputlisting: command('m', (doc, list) => inputListing(doc, '', list)),
    ...each('tcboxmath tcbhighmath', () =>
      command('o m', (doc, _options, formula) => doc.push(code`\ensuremath{\boxed{${formula}}}`)),
    ),
    ...each([...modern, ...classic].join(' '), definer),
    ...each('newtcbtheorem renewtcbtheorem NewTcbTheorem RenewTcbTheorem DeclareTcbTheorem', () => theoremDefiner),
    'tcb@open': command('m m', (doc, counter, list) => open(doc, expandName(doc, counter), optionsOf(doc, list))),
    'tcb@inline': command('m m m', (doc, counter, list, text) =>
      inlineBox(doc, expandName(doc, counter), optionsOf(doc, list), text),
    ),
    'tcb@listing': command('m m', (doc, counter, list) => openListing(doc, expandName(doc, counter), list)),
    'tcb@input': command('m m', (doc, counter, list) => inputListing(doc, expandName(doc, counter), list)),
    'tcb@theorem': command('m m m m m', openTheorem),
    'tcb@after': macro(''),
    tcbset: command('m', (doc, list) => doc.set(settings, optionsOf(doc, list))),
    tcolorboxenvironment: command('m m', (doc, name, list) =>
      doc.push(
        code`\AddToHook{env/${name}/before}{\begin{tcolorbox}[{${list}}]}\AddToHook{env/${name}/after}{\end{tcolorbox}}`,
      ),
    ),
    tcblower: macro('\\tcb@after\\tcb@lower'),
    'tcb@lower': command('', startLower),
    tcbline: command('!s', (doc) => doc.add({type: 'thematicBreak'})),
    tcbsubtitle: command('o m', (doc, _options, title) => addBoxTitle(doc, title)),
    // The options of a raster are those of its boxes.
    ...each('tcbraster tcbitemize', () => command('+o', (doc, list) => doc.set(settings, optionsOf(doc, list)))),
    endtcbraster: macro(''),
    endtcbitemize: macro('\\tcb@enditem'),
    'tcb@enditem': macro(''),
    tcbitem: macro('\\tcb@enditem\\def\\tcb@enditem{\\end{tcolorbox}}\\begin{tcolorbox}'),
    tcbuselibrary: command('m', (doc, names) => loadLibraries(doc, keyValues(names))),
    ...ignored({'': 'tcbbreak', m: 'tcbsetforeverylayer'}),
  }
}

export const tcolorbox: Package = {
  support: 'partial',
  autoload: true,
  options: '*',
  requires: ['environ', 'etoolbox', 'tikz', 'verbatim'],
  definitions,
  load: loadLibraries,
}
