// biblatex.

import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {install, load} from '../../../latex/runtime/loading.js'
import {checkKeys, isListed} from '../../../latex/runtime/unsupported.js'
import {code, tokenizeCode} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {join} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {show, toSource} from '../../../tex/print.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {bibliography} from './bibliography.js'
import {commands, natbibCommands} from './commands.js'
import {formats} from './formats.js'
import {KNOWN_OPTIONS, Options, ownWords, setOptions} from './options.js'
import {addResource, startSection} from './sections.js'
import {setup} from './setup.js'
import {ancestryOf, STANDARD_STYLE} from './styles.js'

function defineWords(doc: Document, _language: Tokens, words: Tokens): void {
  for (const [key, text = EMPTY] of keyValues(words)) {
    const title = key === 'bibliography' ? 'bibname' : key === 'references' ? 'refname' : undefined
    if (title) doc.run(code`\AtBeginDocument{\@namedef{${title}}{${text}}}`)
    else doc.state(ownWords).set(key, toSource(text).replace(/\\adddot(?![a-z])|\\addperiod/g, '.'))
  }
}

/** An author's own citation command is read as `like`, unless it is a standard one. */
function declareCommand(doc: Document, name: Tokens, like: string): void {
  if (name.length !== 1 || doc.isDefined(name[0])) return
  doc.warn('unsupported', `The code of ${show(name[0])} is not run; it cites as \\${like} does`)
  doc.define(name[0], doc.lookup(like))
}

const definitions = (): Definitions => ({
  ...setup(),
  ...formats(),
  ...commands(),
  ...bibliography(),
  bibliography: command('m', (doc, names) => {
    for (const name of expandToString(doc, names).split(',')) addResource(doc, name)
  }),
  ...each('refsection newrefsection', () =>
    command('o', (doc, names) => {
      startSection(doc)
      if (names) doc.push(code`\bibliography{${names}}`)
    }),
  ),
  endrefsection: macro(''),
  ExecuteBibliographyOptions: command('o m', (doc, types, list) => {
    const options = keyValues(list)
    checkKeys(doc, types ? 'a type of entry' : 'biblatex', options.keys(), types ? '' : KNOWN_OPTIONS)
    if (!types) setOptions(doc, options)
  }),
  DefineBibliographyStrings: command('m m', defineWords),
  DeclareCiteCommand: command('s m o m m m m', (doc, _starred, name) => declareCommand(doc, name, 'cite')),
  DeclareMultiCiteCommand: command('m o m m', (doc, name) => declareCommand(doc, name, 'cites')),
})

/** Sets the options of the chosen styles, and says where we only come near them. */
function chooseStyles(doc: Document, given: Map<string, Tokens | undefined>): void {
  for (const part of ['bib', 'cite']) {
    const name = toSource(given.get(`${part}style`) ?? given.get('style') ?? code`numeric`)
    const found = ancestryOf(doc, name)
    const {base, options} = found ?? {base: 'numeric', options: ''}
    const own = keyValues(tokenizeCode(`${part}base=${base},${options}`))
    const isWorded = own.has('layout') || STANDARD_STYLE.test(name.replace(/^ext-/, ''))
    if (part === 'cite' && own.delete('layout') && name.startsWith('apa')) own.set('apacitations', undefined)
    for (const key of own.keys())
      if (part === 'bib' && !/^(bibbase|layout|sorting|giveninits)$/.test(key)) own.delete(key)
    setOptions(doc, own)
    if (base.startsWith('numeric') && part === 'cite') doc.define('multicitedelim', holding(code`, `), true)
    for (const [key, value = EMPTY] of own) if (key.endsWith('delim')) doc.define(key, holding(value), true)
    if (!isWorded) doc.warnOnce('bibliography', `The biblatex style ${name} is not built in; it is worded like ${base}`)
  }
}

function start(doc: Document, given: Map<string, Tokens | undefined>): void {
  chooseStyles(doc, given)
  setOptions(doc, given)
  const options = new Options(doc)
  doc.run(code`\providetoggle{blx@useprefix}\settoggle{blx@useprefix}{${String(options.isOn('useprefix'))}}`)
  if (options.isOn('natbib')) install(doc, natbibCommands)
  if (options.isOn('natbib')) doc.define('nameyeardelim', holding(code`, `), true)
  if (!doc.isDefined('bibname')) doc.define('bibname', holding(code`Bibliography`), true)
}

export const biblatexCommands: Package = {support: 'partial', requires: ['etoolbox', 'ifthen', 'url'], definitions}

/** It replaces `\cite` and `\bibliography`, so only a name that no other package has may load it unasked. */
export const biblatex: Package = {
  support: 'partial',
  parameters: /^(max|min)(names|items|comprange)$/,
  requires: ['biblatex@commands'],
  autoload: true,
  options: KNOWN_OPTIONS,
  definitions: () =>
    each('addbibresource addglobalbib addsectionbib', () =>
      command('o m', (doc, _options, name) => addResource(doc, expandToString(doc, name))),
    ),
  load: start,
}

export const biblatexChicago: Package = {
  support: 'partial',
  options: `authordate* notes ${KNOWN_OPTIONS}`,
  load(doc, options) {
    const style = options.has('authordate') ? 'chicago-authordate' : 'chicago-notes'
    const passed = [...options].filter(([key]) => isListed(KNOWN_OPTIONS, key))
    const list = passed.map(([key, value]) => code`,${key}={${value ?? 'true'}}`)
    load(doc, 'biblatex', 'sty', code`style=${style}${join(list)}`)
  },
}
