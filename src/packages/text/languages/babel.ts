import {command, environment, expandableCommand, ignored} from '../../../latex/runtime/commands.js'
import {counterValue} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {install, load} from '../../../latex/runtime/loading.js'
import {textSymbols} from '../../../latex/text/symbols.js'
import {code} from '../../../tex/code.js'
import {expandName, expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {alias, type Definitions, each, macro} from '../../../tex/library.js'
import {toSource} from '../../../tex/print.js'
import {stringTokens} from '../../../tex/tokens.js'
import {frenchCommands, setUpFrench} from './french.js'
import {defineShorthand, hasShorthands, switchShorthands, useShorthands} from './shorthands.js'
import {setUpSpanish, spanishCommands} from './spanish.js'
import {
  declareLanguage,
  findLanguage,
  languageCommands,
  pushInLanguage,
  selectLanguage,
  setMainLanguage,
} from './switching.js'

/** The package's own options, which are not languages. */
const SETTINGS =
  /^(base|silent|showlanguages|noconfigs|nocase|activeacute|activegrave|KeepShorthandsActive|es-.*|mexico.*)$/

const RUSSIAN: Definitions = {
  No: macro('№'),
  cyrdash: macro('—'),
  ...each('asbuk Asbuk', (name) =>
    expandableCommand('m', (doc, counter) => {
      const letter = 'абвгдежзиклмнопрстуфхцчшщэюя'.charAt(counterValue(doc, expandName(doc, counter)) - 1)
      doc.push(stringTokens(name === 'Asbuk' ? letter.toUpperCase() : letter))
    }),
  ),
}

function prepare(doc: Document, name: string): void {
  declareLanguage(doc, name)
  if (findLanguage(name)?.base === 'french') install(doc, frenchCommands, true)
  if (findLanguage(name)?.base === 'spanish') install(doc, spanishCommands, true)
  if (name === 'czech' || name === 'slovak') install(doc, {uv: macro('#1', '„#1“')}, true)
  if (findLanguage(name)?.base === 'russian') install(doc, RUSSIAN, true)
}

/** `\textNAME` and the environment of a language, as polyglossia and `\babeltags` make them. */
function tagCommands(tag: string, language: string): Definitions {
  return {
    [`text${tag}`]: command('o m', (doc, _options, text) => pushInLanguage(doc, language, text)),
    // \arabic numbers a counter.
    ...environment(tag === 'arabic' ? 'Arabic' : tag, 'o', (doc) => selectLanguage(doc, language)),
  }
}

function defineAll(doc: Document, table: Definitions): void {
  for (const [name, definition] of Object.entries(table))
    if (typeof definition !== 'function') doc.define(name, definition, true)
}

export const babel: Package = {
  support: 'partial',
  // A language that we lack has its own warning.
  options: '*',
  parameters: /name$/,
  definitions: () => ({
    ...languageCommands(),
    ...textSymbols('glqq „ grqq “ glq ‚ grq ‘ flqq « frqq » flq ‹ frq › dq "'),
    babelprovide: command('+o m', (doc, options, language) => {
      const name = expandToString(doc, language)
      prepare(doc, name)
      if (keyValues(options).has('main')) setMainLanguage(doc, name)
    }),
    babeltags: command('m', (doc, tags) => {
      for (const [tag, language] of keyValues(tags)) if (language) defineAll(doc, tagCommands(tag, toSource(language)))
    }),
    useshorthands: command('s m', (doc, _always, characters) => useShorthands(doc, toSource(characters))),
    defineshorthand: command('o m m', (doc, _languages, keys, text) => defineShorthand(doc, keys, text)),
    shorthandon: command('s m', (doc, _star, characters) => switchShorthands(doc, characters, true)),
    shorthandoff: command('s m', (doc, _star, characters) => switchShorthands(doc, characters, false)),
    babelhyphen: command('s m', (doc, _star, kind) =>
      doc.text(/^(hard|nobreak|repeat)$/.test(toSource(kind)) ? '-' : ''),
    ),
    AfterBabelLanguage: macro('#1#2', '#2'),
    textlatin: alias('@firstofone'),
    localename: macro('\\languagename'),
    ...ignored({
      '': 'allowhyphens latintext',
      m: 'babeladjust',
      'o m': 'babelhyphenation babelensure',
      'm m': 'languageattribute',
      'o m o m': 'babelfont',
    }),
  }),
  load(doc, options) {
    const ofClass = [...keyValues(doc.contents('@classoptionslist')).keys()].filter(findLanguage)
    const own = [...options].flatMap(([name, value]) => (value || SETTINGS.test(name) ? [] : name.split('.')[0]))
    const chosen = options.get('main')
    const languages = [...ofClass, ...own, ...(chosen ? [toSource(chosen)] : [])]
    for (const name of languages) prepare(doc, name)
    const main = languages.at(-1)
    const modifiers = [...options.keys(), ...keyValues(doc.contents('@classoptionslist')).keys()].flatMap((name) =>
      name.split('.'),
    )
    const has = (...names: string[]): boolean =>
      names.some((name) => modifiers.includes(name) || modifiers.includes(name.slice(3)))
    if (main) setMainLanguage(doc, main)
    if (main && findLanguage(main)?.base === 'french') setUpFrench(doc, main)
    if (main && findLanguage(main)?.base === 'spanish') setUpSpanish(doc, has)
    // A language that is only provided from its data has no shorthands.
    const allowed = toSource(options.get('shorthands') ?? code`"`)
    if (languages.some(hasShorthands) && allowed.includes('"') && !has('provide', 'es-noshorthands', 'es-sloppy'))
      useShorthands(doc, '"')
  },
}

/** The packages german and ngerman, which babel has replaced. */
export const asBabel = (language: string): Package => ({
  support: 'partial',
  load: (doc) => load(doc, 'babel', 'sty', stringTokens(language)),
})

function declareWithCommands(doc: Document, name: string): void {
  prepare(doc, name)
  defineAll(doc, tagCommands(name, name))
}

export const polyglossia: Package = {
  support: 'partial',
  options: '*',
  requires: ['fontspec', 'etoolbox'],
  definitions: () => ({
    ...languageCommands(),
    ...each('setdefaultlanguage setmainlanguage', () =>
      command('o m', (doc, _options, language) => {
        declareWithCommands(doc, expandToString(doc, language))
        setMainLanguage(doc, expandToString(doc, language))
      }),
    ),
    ...each('setotherlanguage setotherlanguages', () =>
      command('o m', (doc, _options, names) => {
        for (const name of expandToString(doc, names).split(',')) declareWithCommands(doc, name.trim())
      }),
    ),
    textlang: command('o m m', (doc, _options, name, text) => pushInLanguage(doc, expandToString(doc, name), text)),
    ...environment('lang', 'o m', (doc, _options, name) => selectLanguage(doc, expandToString(doc, name))),
    ...ignored({'m m': 'PolyglossiaSetup', 'o m': 'pghyphenation'}),
  }),
}
