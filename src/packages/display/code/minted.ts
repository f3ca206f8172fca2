// minted. Highlighting is left to the page, so no program is run.

import {readDelimitedText, readOptionsOnLine} from '../../../latex/display/verbatim/reading.js'
import {switches} from '../../../latex/low-level/allocation.js'
import {command, ignore, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {readArgument} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {expandName, expandToString} from '../../../tex/expansion.js'
import {type Definitions, macro} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {Table} from '../../../tex/variables.js'
import {readArguments} from '../../../xparse/builtin.js'
import {defineFloat, listOfFloats} from '../../floats/kinds.js'
import {isOn, merged, type Options} from '../options.js'
import {addFramedListing} from './fancyvrb.js'
import {normalLanguage} from './languages.js'
import {addInlineListing, charactersOf, commentEscapes, fileLines, type Listing, withBodyLines} from './lines.js'

/** By language; those for all are under ''. */
const settings = new Table<Options>()

function styleOf(doc: Document, language: string, options: Options): Listing {
  const [open = '', close = ''] = charactersOf(options.get('escapeinside') ?? EMPTY)
  const lang = normalLanguage(language)
  return {
    lang,
    visibleSpaces: isOn(doc, options, 'showspaces'),
    escapes: [{open, close}, ...commentEscapes(lang, isOn(doc, options, 'texcl') || isOn(doc, options, 'texcomments'))],
  }
}

/** For a box that has minted typeset its code. */
export const mintedStyle = (doc: Document, language: string, list: Tokens | undefined): Listing =>
  styleOf(doc, language, merged(doc.get(settings.at('')), doc.get(settings.at(language)), list))

/** Reads the code, which follows the options and the language. */
type Form = (doc: Document, options: Options, style: Listing) => void

const body: Form = (doc, options, style) => withBodyLines(doc, (text) => addFramedListing(doc, text, options, style))
const line: Form = (doc, options, style) =>
  addFramedListing(doc, readDelimitedText(doc, {braces: true}), options, style)
const inline: Form = (doc, _, style) => addInlineListing(doc, readDelimitedText(doc, {braces: true}), style)
const file: Form = (doc, options, style) => {
  const text = fileLines(doc, readArgument(doc))
  if (text !== undefined) addFramedListing(doc, text, options, style)
}

function run(doc: Document, form: Form, name: Tokens, ...lists: Array<Tokens | undefined>): void {
  const language = expandToString(doc, name)
  const options = merged(doc.get(settings.at('')), doc.get(settings.at(language)), ...lists)
  form(doc, options, styleOf(doc, language, options))
}

const general = (form: Form): Native => command('+o m', (doc, list, language) => run(doc, form, language, list))

const END = ignore('')

/** `\newminted` and the like. Without a name of its own, the new one is the language's with `suffix`. */
function shortcutDefiner(form: Form, suffix: string): Native {
  return command('o m m', (doc, chosen, language, own) => {
    const given = chosen?.length ? expandToString(doc, chosen).replace('\\', '') : undefined
    const name = given ?? expandName(doc, language) + suffix
    const readOptions = (doc: Document) => (form === file ? readArguments(doc, 'o')[0] : readOptionsOnLine(doc))
    doc.define(
      name,
      command('', (doc) => run(doc, form, language, own, readOptions(doc))),
    )
    if (form !== body) return
    doc.define(
      `${name}*`,
      command('m', (doc, list) => run(doc, form, language, own, list)),
    )
    for (const star of ['', '*']) doc.define(`end${name}${star}`, END)
  })
}

function definitions(): Definitions {
  return {
    minted: general(body),
    endminted: END,
    mint: general(line),
    mintinline: general(inline),
    inputminted: general(file),
    newminted: shortcutDefiner(body, 'code'),
    newmint: shortcutDefiner(line, ''),
    newmintinline: shortcutDefiner(inline, 'inline'),
    newmintedfile: shortcutDefiner(file, 'file'),
    setminted: command('O{} m', (doc, language, list) => {
      const known = settings.at(expandToString(doc, language))
      doc.set(known, merged(doc.get(known), list))
    }),
    ...switches('windows', false),
    listingscaption: macro('Listing'),
    listoflistingscaption: macro('List of Listings'),
    listoflistings: listOfFloats('lol', code`\listoflistingscaption`),
    ...ignored({'o m': 'usemintedstyle setmintedinline'}),
  }
}

export const minted: Package = {
  parameters: /^(end)?VerbEnv$/,
  support: 'partial',
  autoload: true,
  options: 'langlinenos chapter section newfloat *cache* outputdir draft final kpsewhich',
  requires: ['fvextra', 'float', 'xcolor', 'ifthen', 'etoolbox', 'calc'],
  definitions,
  load(doc, options) {
    const within = ['chapter', 'section'].find((unit) => options.has(unit))
    if (!doc.isDefined('listing')) defineFloat(doc, 'listing', {name: code`\listingscaption`, extension: 'lol', within})
    if (options.has('newfloat')) doc.run(code`\RequirePackage{newfloat}`)
  },
}
