// The listings package.

import {addCaption, openFloat} from '../../../latex/display/floats.js'
import {readDelimitedText, readOptionsOnLine, wholeLines, withRawBody} from '../../../latex/display/verbatim/reading.js'
import {command, ignore, ignored} from '../../../latex/runtime/commands.js'
import {counter, hasCounter, numberWithin} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {currentEnvironment} from '../../../latex/runtime/environments.js'
import {defineLabel, refStepCounter} from '../../../latex/runtime/labels.js'
import {readArgument, substitute} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import {expandName} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {type Definitions, macro} from '../../../tex/library.js'
import {indexOf, items, slice} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {EMPTY, other, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {readArguments} from '../../../xparse/builtin.js'
import {listOfFloats} from '../../floats/kinds.js'
import {isOn, NO_OPTIONS, type Options, textOption, tokensOption} from '../options.js'
import {normalLanguage} from './languages.js'
import {
  addInlineListing,
  addListing,
  charactersOf,
  commentEscapes,
  type Escape,
  fileLines,
  type Listing,
  numberLines,
  selectLines,
} from './lines.js'
import {defineBundle, hiddenDelimiters, replacer, withOptions} from './listings-options.js'
import {deleteShortVerb, makeShortVerb} from './short-verbs.js'

const settings = variable(NO_OPTIONS)

function escapesOf(doc: Document, options: Options): Escape[] {
  const [sign = ''] = charactersOf(options.get('escapechar') ?? EMPTY)
  const [open = '', close = ''] = items(options.get('escapeinside') ?? EMPTY).map((part) => charactersOf(part).join(''))
  const dollar = isOn(doc, options, 'mathescape') ? '$' : ''
  return [
    {open, close},
    {open: sign, close: sign},
    {open: dollar, close: dollar, math: true},
  ]
}

/** For a package that shows code through this one. */
export function listingNumbers(doc: Document, text: string, list: Tokens | undefined): Listing {
  return numberLines(doc, text, withOptions(doc, doc.get(settings), list), 1, true)
}

export function listingStyle(doc: Document, list: Tokens | undefined): Listing {
  return styleOf(doc, withOptions(doc, doc.get(settings), list))
}

function styleOf(doc: Document, options: Options): Listing {
  const lang = normalLanguage(textOption(doc, options, 'language'))
  return {
    lang,
    visibleSpaces: isOn(doc, options, 'showspaces'),
    replace: replacer(doc, options),
    escapes: [
      ...escapesOf(doc, options),
      ...hiddenDelimiters(options),
      ...commentEscapes(lang, isOn(doc, options, 'texcl')),
    ],
  }
}

function printCaption(doc: Document, options: Options): void {
  const [caption, title] = [tokensOption(options, 'caption'), tokensOption(options, 'title')]
  const end = caption?.[0] === other('[') ? indexOf(caption, other(']')) : -1
  const short = caption && end > 0 ? slice(caption, 1, end) : undefined
  const isNumbered = caption !== undefined && short?.length !== 0
  const target = isNumbered ? refStepCounter(doc, 'lstlisting') : undefined
  const text = title ?? slice(caption ?? EMPTY, end + 1)
  addCaption(doc, {
    type: 'lstlisting',
    text,
    short: options.has('nolol') ? EMPTY : short,
    target: title ? undefined : target,
  })
}

function typeset(doc: Document, text: string, options: Options): void {
  const label = textOption(doc, options, 'label')
  const lines = selectLines(doc, text, options).trimEnd()
  const addCode = (): void =>
    addListing(doc, lines, {...styleOf(doc, options), ...numberLines(doc, lines, options, 1, true)})
  const addLabel = (): unknown => label && defineLabel(doc, label)
  if (textOption(doc, options, 'print') === 'false') return
  if (!tokensOption(options, 'caption') && !tokensOption(options, 'title')) {
    addLabel()
    return addCode()
  }
  const below = textOption(doc, options, 'captionpos') === 'b'
  doc.pushGroupOf([doc.later(addLabel), ...(below ? [] : [doc.later(addCode)])])
  openFloat(doc, 'lstlisting')
  if (below) addCode()
  printCaption(doc, options)
}

function readBody(doc: Document, list?: Tokens): void {
  withRawBody(doc, currentEnvironment(doc), (text) =>
    typeset(doc, wholeLines(doc, text), withOptions(doc, doc.get(settings), list)),
  )
}

function newEnvironment(doc: Document, tokens: Tokens, count?: Tokens, fallback?: Tokens): void {
  const name = expandName(doc, tokens)
  const arity = Math.max(0, Math.min(count ? evaluateInt(doc, count) : 0, 9))
  const [opening, closing] = readArguments(doc, 'm m').map((text) => compileBody(text, arity, doc.engine, name))
  const begin = command('', (doc) => {
    const args = fallback ? [readOptionsOnLine(doc) ?? fallback] : []
    while (args.length < arity) args.push(readArgument(doc))
    doc.define(`end${name}`, holding(substitute(doc, closing, args)))
    // The opening code may start other environments, and may look ahead, so the body is taken first.
    withRawBody(doc, name, (text) => {
      const print = doc.later(() => typeset(doc, wholeLines(doc, text), doc.get(settings)))
      doc.push(code`${substitute(doc, opening, args)}${print}`)
    })
  })
  doc.define(name, begin)
  doc.define(`end${name}`, holding(EMPTY))
}

function definitions(): Definitions {
  return {
    lstlisting: command('', (doc) => readBody(doc, readOptionsOnLine(doc))),
    endlstlisting: ignore(''),
    'lst@Key': command('m m o m', () => {}),
    lstinputlisting: command('+o m', (doc, list, name) => {
      const options = withOptions(doc, doc.get(settings), list)
      const folder = textOption(doc, options, 'inputpath')
      const text = fileLines(doc, name, folder ? [`${folder}/`] : [])
      doc.define('lstname', holding(code`\detokenize{${name}}`))
      if (text !== undefined) typeset(doc, text, options)
    }),
    lstinline: command('', (doc) => {
      const style = listingStyle(doc, readOptionsOnLine(doc))
      addInlineListing(doc, readDelimitedText(doc, {braces: true, unescapes: true}), style)
    }),
    lstMakeShortInline: command('o m', (doc, list, name) =>
      makeShortVerb(
        doc,
        name,
        true,
        (doc, text) => addInlineListing(doc, text, listingStyle(doc, list)),
        readDelimitedText,
      ),
    ),
    lstDeleteShortInline: command('m', (doc, name) => deleteShortVerb(doc, name, true)),
    lstset: command('m', (doc, list) => doc.set(settings, withOptions(doc, doc.get(settings), list))),
    lstdefinestyle: command('m m', (doc, name, list) => defineBundle(doc, 'style', name, list)),
    lstdefinelanguage: command('o m o', (doc, _dialect, name, baseDialect) => {
      const [base] = baseDialect ? readArguments(doc, 'm') : []
      const [list] = readArguments(doc, 'm !o')
      defineBundle(doc, 'language', name, code`${base ? code`language={${base}},` : EMPTY}${list}`)
    }),
    lstnewenvironment: command('m o o', newEnvironment),
    ...counter('lstlisting'),
    ...counter('lstnumber'),
    lstname: macro(''),
    lstlistingname: macro('Listing'),
    lstlistlistingname: macro('Listings'),
    'fnum@lstlisting': macro('\\lstlistingname\\nobreakspace\\thelstlisting'),
    'ext@lstlisting': macro('lol'),
    lstlistoflistings: listOfFloats('lol', code`\lstlistlistingname`),
    ...ignored({m: 'lstloadlanguages lstloadaspects', 'o m o m': 'lstalias', 'm m': 'lst@AddToHook lstdefineformat'}),
  }
}

export const listings: Package = {
  support: 'partial',
  autoload: true,
  options: 'final savemem procnames formats noaspects',
  definitions,
  load(doc) {
    if (hasCounter(doc, 'chapter')) numberWithin(doc, 'lstlisting', 'chapter')
  },
}
