// fancyvrb, with what fvextra adds to it.

import {verbInArguments} from '../../../latex/display/verbatim/commands.js'
import {
  readDelimitedText,
  readOptionsOnLine,
  readOrTypeset,
  takeRawCharacter,
} from '../../../latex/display/verbatim/reading.js'
import {command, ignore, ignored} from '../../../latex/runtime/commands.js'
import {counter} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {currentEnvironment} from '../../../latex/runtime/environments.js'
import {isLoaded} from '../../../latex/runtime/loading.js'
import {readArgument} from '../../../tex/arguments.js'
import {expandName, expandToString} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {indexOf, slice} from '../../../tex/lists.js'
import type {Native} from '../../../tex/meanings.js'
import {writeFile} from '../../../tex/reading.js'
import {Cat, other, type Tokens} from '../../../tex/tokens.js'
import {Table, variable} from '../../../tex/variables.js'
import {readArguments} from '../../../xparse/builtin.js'
import {commandIn} from '../../../xparse/definers.js'
import {inBox} from '../boxes/box.js'
import {isOn, merged, NO_OPTIONS, numberOption, type Options, textOption, tokensOption} from '../options.js'
import {
  addInlineListing,
  addListing,
  charactersOf,
  fileLines,
  type Listing,
  numberLines,
  outerEnvironment,
  selectLines,
  withBodyLines,
} from './lines.js'
import {deleteShortVerb, makeShortVerb} from './short-verbs.js'

const defaults = variable(NO_OPTIONS)
const saved = new Table<string>()

const SHOW_SPACES: Options = new Map([['showspaces', undefined]])
const COMMAND_CATS = [Cat.Escape, Cat.Begin, Cat.End]

/** What all that is built on fancyvrb obeys. */
export function verbatimStyle(doc: Document, options: Options): Listing {
  const signs = textOption(doc, options, 'commandchars') === 'none' ? undefined : tokensOption(options, 'commandchars')
  const codes = ['codes', 'codes*', 'defineactive'].flatMap((key) => tokensOption(options, key) ?? [])
  const activate = (): void => {
    for (const [index, sign] of charactersOf(signs ?? [])
      .slice(0, 3)
      .entries())
      doc.setCatcode(sign, COMMAND_CATS[index])
    doc.run(codes)
  }
  return {
    visibleSpaces: isOn(doc, options, 'showspaces'),
    activate: signs || codes.length > 0 ? activate : undefined,
    escapes: isOn(doc, options, 'mathescape') ? [{open: '$', close: '$', math: true}] : [],
  }
}

/** A `label` is printed in the frame, if there is one. */
export function addFramedListing(doc: Document, text: string, options: Options, listing: Listing): void {
  const label =
    textOption(doc, options, 'frame') === 'none' || !options.has('frame') ? undefined : tokensOption(options, 'label')
  const title = label?.[0] === other('[') ? slice(label, 1, indexOf(label, other(']'))) : label
  const lines = selectLines(doc, text, options)
  const numbers = numberLines(doc, lines, options, numberOption(doc, options, 'firstline') ?? 1)
  const add = (): void => addListing(doc, lines, {...listing, ...numbers})
  if (title) inBox(doc, title, add)
  else add()
}

function typeset(doc: Document, text: string | undefined, options: Options): void {
  if (text === undefined) return
  const [comment] = charactersOf(options.get('commentchar') ?? [])
  // As with `%`, the line's end goes with the comment.
  const shown = comment
    ? text
        .split('\n')
        .map((line) => (line.includes(comment) ? line.slice(0, line.indexOf(comment)) : `${line}\n`))
        .join('')
        .replace(/\n$/, '')
    : text
  addFramedListing(doc, shown, options, verbatimStyle(doc, options))
}

function typesetInline(doc: Document, text: string | undefined, options: Options): void {
  if (text !== undefined) addInlineListing(doc, text, verbatimStyle(doc, options))
}

function recall(doc: Document, name: Tokens): string | undefined {
  const text = doc.get(saved.at(expandName(doc, name)))
  if (text === undefined) doc.error('not-defined', `No verbatim text was saved as "${expandName(doc, name)}"`)
  return text
}

/** Reads what follows the options of a command or environment. */
type Reader = (doc: Document, options: Options) => void

const READERS: Record<string, Reader> = {
  Verbatim: (doc, options) => withBodyLines(doc, (text) => typeset(doc, text, options)),
  VerbatimOut: (doc, options) => {
    const name = expandToString(doc, readArgument(doc))
    withBodyLines(doc, (text) =>
      writeFile(doc, /\.[^/]*$/.test(name) ? name : `${name}.tex`, `${selectLines(doc, text, options)}\n`),
    )
  },
  SaveVerbatim: (doc) => {
    const name = expandName(doc, readArgument(doc))
    withBodyLines(doc, (text) => doc.set(saved.at(name), text, true))
  },
  VerbatimInput: (doc, options) => typeset(doc, fileLines(doc, readArgument(doc)), options),
  UseVerbatim: (doc, options) => typeset(doc, recall(doc, readArgument(doc)), options),
  Verb: (doc, options) => {
    const isRobust = isLoaded(doc, 'fvextra') && textOption(doc, options, 'extra') !== 'false'
    typesetInline(doc, (isRobust ? readDelimitedText : readOrTypeset)(doc, {braces: true}), options)
  },
  EscVerb: (doc, options) =>
    typesetInline(doc, readDelimitedText(doc, {braces: true}).replace(/\\([^a-zA-Z])/g, '$1'), options),
  SaveVerb: (doc, options) => {
    const name = expandName(doc, readArgument(doc))
    doc.set(saved.at(name), readDelimitedText(doc, {braces: true}), true)
    doc.push(options.get('aftersave') ?? [])
  },
  UseVerb: (doc, options) => typesetInline(doc, recall(doc, readArgument(doc)), options),
}

const ENVIRONMENTS = 'Verbatim BVerbatim LVerbatim VerbatimOut SaveVerbatim'

/** `base` is one of the package's own names. Those that start with B or L differ only in layout. */
function variant(base: string, own: Options = NO_OPTIONS): Native | undefined {
  const name = base.replace(/^[BL](?=Verbatim|Use)/, '')
  if (!Object.hasOwn(READERS, name)) return undefined
  const isEnvironment = ENVIRONMENTS.split(' ').includes(name)
  return command('', (doc) => {
    const star = !isEnvironment && takeRawCharacter(doc, '*') ? SHOW_SPACES : undefined
    const given = isEnvironment || name === 'Verb' ? readOptionsOnLine(doc) : readArguments(doc, 'o')[0]
    READERS[name](doc, merged(doc.get(defaults), own, star, given))
  })
}

function customized(doc: Document, base: Tokens, options: Options): Native | undefined {
  const meaning = variant(expandName(doc, base), options)
  if (!meaning) doc.error('bad-argument', `fancyvrb has no ${expandName(doc, base)} to build on; use Verbatim, say`)
  return meaning
}

const END = ignore('')

function defineEnvironment(doc: Document, tokens: Tokens, base: Tokens, options: Tokens): void {
  for (const star of ['', '*']) {
    const name = expandName(doc, tokens) + star
    const meaning = customized(doc, base, merged(options, star ? SHOW_SPACES : undefined))
    if (meaning) doc.define(name, meaning)
    doc.define(`end${name}`, END)
  }
}

function defineCommand(doc: Document, name: Tokens, base: Tokens, options: Tokens): void {
  const [target, meaning] = [commandIn(doc, name), customized(doc, base, merged(options))]
  if (target !== undefined && meaning) doc.define(target, meaning)
}

function definitions(): Definitions {
  const commands =
    'VerbatimInput BVerbatimInput LVerbatimInput UseVerbatim BUseVerbatim LUseVerbatim Verb EscVerb SaveVerb UseVerb'
  const starred = 'Verbatim* BVerbatim* LVerbatim*'
  return {
    ...each(`${ENVIRONMENTS} ${commands}`, (name) => variant(name) ?? END),
    ...each(starred, (name) => variant(name.slice(0, -1), SHOW_SPACES) ?? END),
    ...each(`${ENVIRONMENTS} ${starred}`.replace(/\S+/g, 'end$&'), () => END),
    fvset: command('m', (doc, options) => doc.set(defaults, merged(doc.get(defaults), options))),
    ...each('DefineVerbatimEnvironment CustomVerbatimEnvironment RecustomVerbatimEnvironment', () =>
      command('m m m', defineEnvironment),
    ),
    ...each('DefineVerbatimCommand CustomVerbatimCommand RecustomVerbatimCommand', () =>
      command('m m m', defineCommand),
    ),
    VerbatimEnvironment: command('', (doc) => {
      if (!doc.get(outerEnvironment).name) doc.set(outerEnvironment, {name: currentEnvironment(doc)})
    }),
    VerbatimFootnotes: command('', (doc) => doc.set(verbInArguments, true)),
    DefineShortVerb: command('o m', (doc, options, name) =>
      makeShortVerb(doc, name, false, (doc, text) => typesetInline(doc, text, merged(doc.get(defaults), options))),
    ),
    UndefineShortVerb: command('m', (doc, name) => deleteShortVerb(doc, name, false)),
    ...counter('FancyVerbLine'),
    ...each('FancyVerbFormatLine FancyVerbFormatText', () => macro('#1', '#1')),
    ...ignored({m: 'fvinlineset'}),
  }
}

export const fancyvrb: Package = {support: 'partial', autoload: true, definitions}
