// glossaries and glossaries-extra.

import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install, load} from '../../latex/runtime/loading.js'
import {checkKeys, unsupported} from '../../latex/runtime/unsupported.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {join} from '../../tex/lists.js'
import {holding, type Native} from '../../tex/meanings.js'
import {cs, type Tokens} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'
import {abbreviationStyles, addOptions, defineEntry, entries, findEntry, isOn, options} from './entries.js'
import {chooseStyle, glossaries, printGlossary} from './lists.js'
import {extraUses, shortcuts, uses} from './uses.js'

function abbreviation(category: string, type: string): Native {
  return command('o m m m', (doc, given, key, short, long) => {
    const fields = keyValues(code`category=${category},type=${cs(type)}`)
    defineEntry(doc, key, new Map([...fields, ['short', short], ['long', long], ...keyValues(given)]))
  })
}

const printOne = (all: boolean, preset = ''): Native =>
  command('o', (doc, given) => printGlossary(doc, keyValues(code`${preset && `type=${preset}`},${given ?? ''}`), all))

const printEach = (name: string): Native =>
  command('', (doc) => doc.push(join([...doc.state(glossaries).keys()].map((type) => code`${cs(name)}[type=${type}]`))))

const definitions = (): Definitions => ({
  ...uses(),
  ...each('newglossaryentry provideglossaryentry', (name) =>
    command('m m', (doc, key, fields) => {
      if (name[0] === 'n' || !doc.state(entries).has(expandToString(doc, key))) defineEntry(doc, key, keyValues(fields))
    }),
  ),
  longnewglossaryentry: command('s m m m', (doc, _starred, key, fields, text) =>
    defineEntry(doc, key, keyValues(fields).set('description', code`${text}\unskip\nopostdesc`)),
  ),
  newacronym: () => abbreviation('acronym', 'acronymtype'),
  setacronymstyle: command('m', (doc, style) =>
    doc.state(abbreviationStyles).set('acronym', expandToString(doc, style)),
  ),
  loadglsentries: command('o m', (doc, _type, file) => doc.push(code`\input{${file}}`)),
  newglossary: command('s o m', (doc, starred, _log, type) => {
    const title = starred ? readArguments(doc, 'm')[0] : readArguments(doc, 'm m m o')[2]
    doc.state(glossaries).set(expandToString(doc, type), title)
  }),
  ...each('printglossary printnoidxglossary', () => printOne(false)),
  ...each('printglossaries printnoidxglossaries', () => printEach('printglossary')),
  printacronyms: command('o', (doc, given) =>
    printGlossary(doc, keyValues(code`type=\acronymtype,${given ?? ''}`), false),
  ),
  ...each('printsymbols printnumbers', (name) => printOne(false, name.slice(5))),
  glossaryname: macro('Glossary'),
  acronymname: macro('Acronyms'),
  ...each('acronymtype glsdefaulttype', () => macro('main')),
  glspluralsuffix: macro('s'),
  glspar: macro('\\par'),
  ...each('glstextformat glsnamefont acronymfont firstacronymfont', () => macro('#1', '#1')),
  ...each('glossarypreamble glossarypostamble glspostdescription nopostdesc glsgroupskip glsclearpage', () =>
    macro(''),
  ),
  ...each('glsdescwidth glspagelistwidth', () => register('dimen')),
  ...each('setglossarystyle glossarystyle', () => command('m', chooseStyle)),
  ...each('newglossarystyle renewglossarystyle', () =>
    command('m m', (doc, name, body) => doc.define(`@glsstyle@${expandToString(doc, name)}`, holding(body), true)),
  ),
  setglossarysection: command('m', (doc, unit) => addOptions(doc, code`section={${unit}}`)),
  ...each('glstoctrue glstocfalse', (name) => command('', (doc) => addOptions(doc, code`toc=${name.slice(6)}`))),
  setglossarypreamble: command('O{main} m', (doc, type, text) =>
    doc.define(`@glossarypreamble@${expandToString(doc, type)}`, holding(text), true),
  ),
  glssee: command('o m m', (doc, word, key, others) => {
    const entry = findEntry(doc, key)
    entry?.fields.set('see', code`[${word ?? 'see'}]${others}`)
    if (entry) entry.listed = true
  }),
  seename: macro('see'),
  ...unsupported({'': 'glsenableentrycount'}),
  ...ignored({
    '': 'makeglossaries makenoidxglossaries glsdisablehyper glsenablehyper glsnoexpandfields glsexpandfields glsnogroupskiptrue',
    m: 'GlsSetQuote newignoredglossary glossarymark glsglossarymark',
    o: 'glsfindwidesttoplevelname',
    'o m': 'glssetwidest GlsSetXdyLanguage',
  }),
})

function start(doc: Document, given: Map<string, Tokens | undefined>): void {
  const titles = doc.state(glossaries)
  doc.set(options, given, true)
  if (!given.has('nomain')) titles.set('main', code`\glossaryname`)
  if (isOn(doc, 'acronym') || given.has('acronyms')) {
    titles.set('acronym', code`\acronymname`)
    doc.define('acronymtype', holding(code`acronym`), true)
  }
  if (given.has('symbols')) titles.set('symbols', code`Symbols`)
  if (given.has('numbers')) titles.set('numbers', code`Numbers`)
  if (isOn(doc, 'shortcuts')) install(doc, shortcuts)
}

/** Those that work, and those for page numbers, links and the programs that sort. */
const OPTIONS = `acronym acronyms symbols numbers nomain toc section numberedsection style sort order shortcuts nopostdot postdot
  abbreviations nonumberlist nogroupskip nolong nosuper nolist notree nostyles stylemods xindy makeindex automake hyperfirst
  nohypertypes indexonlyfirst savewrites sanitizesort translate nolangwarn nowarn noredefwarn counter seeautonumberlist
  esclocations docdef undefaction accsupp ucmark`

export const glossariesPackage: Package = {
  support: 'partial',
  parameters:
    /^((entry|description|symbol|pagelist|gls\w+group)name|gls(treeindent|treenamefmt|listdottedwidth|groupheading)|glossary(header|entrynumbers))$/,
  requires: ['mfirstuc', 'etoolbox'],
  options: OPTIONS,
  definitions,
  load: start,
}

const extraDefinitions = (): Definitions => ({
  ...extraUses(),
  newabbreviation: () => abbreviation('abbreviation', 'glsxtrabbrvtype'),
  glsxtrnewsymbol: command('o m m', (doc, given, key, symbol) =>
    defineEntry(doc, key, keyValues(code`type=symbols,sort={${key}},name={${symbol}},${given ?? ''}`)),
  ),
  setabbreviationstyle: command('o m', (doc, category, style) =>
    doc.state(abbreviationStyles).set(expandToString(doc, category ?? code`abbreviation`), expandToString(doc, style)),
  ),
  printunsrtglossary: () => printOne(true),
  printunsrtglossaries: () => printEach('printunsrtglossary'),
  printabbreviations: () => printOne(false, 'abbreviations'),
  abbreviationsname: macro('Abbreviations'),
  glsxtrabbrvtype: macro('main'),
  glossariesextrasetup: command('m', (doc, list) =>
    checkKeys(doc, '\\glossariesextrasetup', keyValues(list).keys(), 'undefaction docdef'),
  ),
  glssetcategoryattribute: command('m m m', (doc, _category, name) =>
    checkKeys(doc, '\\glssetcategoryattribute', [expandToString(doc, name)], 'nohyper* index* noindex* target* *font'),
  ),
})

export const glossariesExtra: Package = {
  support: 'partial',
  options: OPTIONS,
  definitions: extraDefinitions,
  load(doc, given) {
    const dot = given.has('postdot') ? 'false' : 'true'
    load(doc, 'glossaries', 'sty', code`toc,nopostdot=${dot},${doc.contents('opt@glossaries-extra.sty')}`)
    doc.state(abbreviationStyles).set('acronym', 'short')
    if (!given.has('abbreviations')) return
    doc.state(glossaries).set('abbreviations', code`\abbreviationsname`)
    const types = doc.state(glossaries).has('acronym') ? ['glsxtrabbrvtype'] : ['glsxtrabbrvtype', 'acronymtype']
    for (const name of types) doc.define(name, holding(code`abbreviations`), true)
  },
}
