// The commands that load classes and packages, and those that handle their options.
import {addToHook} from '../../expl3/hook-store.js'
import {setExplSyntax} from '../../expl3/syntax.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {expandProtected, expandToString} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {split, trim} from '../../tex/lists.js'
import {holding, Macro, type Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {COMMA, EMPTY, nameOf, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {hasClass} from '../../xparse/policy.js'
import {command, expandableCommand, ignored} from './commands.js'
import type {Document} from './document.js'
import {startPreamble} from './lifecycle.js'
import {type Extension, isLoaded, load, passOptions} from './loading.js'

/** The options that each file has declared, in order. */
const declared = state(() => new Map<string, Map<string, Macro>>())

/** The class or package being read, as `name.ext`. */
export function currentFile(doc: Document): string {
  return `${toSource(doc.contents('@currname'))}.${toSource(doc.contents('@currext'))}`
}

function optionsIn(list: Tokens): Tokens[] {
  return split(list, COMMA)
    .map(trim)
    .filter((option) => option.length > 0)
}

const optionName = (option: Tokens): string => toSource(option).replaceAll(' ', '')

function namesIn(doc: Document, list: Tokens): string[] {
  return expandToString(doc, list)
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean)
}

function loader(extension: Extension): Native {
  return command('+o m o', (doc, options, names) => {
    if (doc.phase === 'body' && nameOf(doc.command) === 'usepackage') {
      doc.error('misplaced', '\\usepackage can only stand in the preamble; move it before \\begin{document}')
    }
    for (const name of namesIn(doc, names)) load(doc, name, extension, expandProtected(doc, options ?? EMPTY))
  })
}

function loaderWithOptions(extension: Extension): Native {
  return command('m o', (doc, names) => {
    for (const name of namesIn(doc, names)) load(doc, name, extension, doc.contents(`opt@${currentFile(doc)}`))
  })
}

function passer(extension: Extension): Native {
  return command('m m', (doc, options, names) => {
    for (const name of namesIn(doc, names)) passOptions(doc, `${name}.${extension}`, expandProtected(doc, options))
  })
}

function runOption(doc: Document, option: Tokens, action: Macro): void {
  doc.define('CurrentOption', holding(option))
  doc.run(action.body)
}

function processOptions(doc: Document, inGivenOrder: boolean): void {
  const file = currentFile(doc)
  const known = doc.state(declared).get(file) ?? new Map<string, Macro>()
  const own = optionsIn(doc.contents(`opt@${file}`))
  const inherited = file.endsWith('.cls') ? [] : optionsIn(doc.contents('@classoptionslist'))
  const given = new Map([...inherited, ...own].map((option) => [optionName(option), option]))
  if (!inGivenOrder)
    for (const [name, action] of known) if (given.has(name)) runOption(doc, given.get(name) ?? EMPTY, action)
  for (const option of inGivenOrder ? [...inherited.filter((name) => known.has(optionName(name))), ...own] : own) {
    const action = known.get(optionName(option))
    const fallback = doc.lookup('default@ds')
    if (action && inGivenOrder) runOption(doc, option, action)
    else if (!action && fallback instanceof Macro) runOption(doc, option, fallback)
    else if (!action && file.endsWith('.sty'))
      doc.error('unknown-option', `${file} has no option "${toSource(option)}"; remove it`)
  }
  doc.state(declared).delete(file)
  doc.define('CurrentOption', holding(EMPTY))
}

function dateOf(text: string): number {
  const [, year = 0, month = 0, day = 0] = /^\s*(\d{4})[/-](\d\d?)[/-](\d\d?)/.exec(text) ?? []
  return Number(year) * 10000 + Number(month) * 100 + Number(day)
}

type FileTest = (doc: Document, file: string) => boolean

const loadedTest: FileTest = (doc, file) => doc.isDefined(`ver@${file}`)
const laterTest: FileTest = (doc, file) =>
  dateOf(expandToString(doc, readArgument(doc))) <= dateOf(toSource(doc.contents(`ver@${file}`))) &&
  loadedTest(doc, file)
const withTest: FileTest = (doc, file) => {
  const given = optionsIn(doc.contents(`opt@${file}`)).map(optionName)
  return namesIn(doc, readArgument(doc)).every((name) => given.includes(name.replaceAll(' ', '')))
}

/** The kernel's `\@if…` name for a test of a file, and its public `TF`, `T` and `F` forms. */
function fileTests(internal: string, stem: string, suffix: string, test: FileTest): Definitions {
  const form = (branches: string): Native =>
    expandableCommand('m', (doc, name) => {
      const holds = test(doc, expandToString(doc, name).trim() + suffix)
      const [whenTrue, whenFalse] = [...'TF'].map((branch) => (branches.includes(branch) ? readArgument(doc) : EMPTY))
      doc.push(holds ? whenTrue : whenFalse)
    })
  return {...each(`${stem}TF ${stem}T ${stem}F`, (name) => form(name.slice(stem.length))), [internal]: () => form('TF')}
}

function provide(doc: Document, file: string, version: Tokens): void {
  doc.define(`ver@${file}`, holding(expandProtected(doc, version)), true)
}

function provider(suffix: string): Native {
  return command('m +o', (doc, name, version) => provide(doc, expandToString(doc, name) + suffix, version ?? EMPTY))
}

function explProvider(suffix: string): Native {
  return command('m m m m', (doc, name, date) => {
    provide(doc, expandToString(doc, name) + suffix, date)
    setExplSyntax(doc, true)
  })
}

const documentClass = command('+o m o', (doc, options = EMPTY, names) => {
  const [name = ''] = namesIn(doc, names)
  if (!startPreamble(doc)) return
  const given = expandProtected(doc, options)
  doc.root.meta.documentClass = name
  doc.set(hasClass, true, true)
  doc.define('@classoptionslist', holding(given), true)
  doc.define('@raw@classoptionslist', holding(options), true)
  if (!isLoaded(doc, name, 'cls')) load(doc, name, 'cls', given)
})

const atEnd = command('m', (doc, action) => addToHook(doc, `end-of/${currentFile(doc)}`, action))

export const packageCommands: Definitions = {
  documentclass: documentClass,
  documentstyle: documentClass,
  usepackage: loader('sty'),
  RequirePackage: loader('sty'),
  LoadClass: loader('cls'),
  RequirePackageWithOptions: loaderWithOptions('sty'),
  LoadClassWithOptions: loaderWithOptions('cls'),
  PassOptionsToPackage: passer('sty'),
  PassOptionsToClass: passer('cls'),
  ProvidesPackage: provider('.sty'),
  ProvidesClass: provider('.cls'),
  ProvidesFile: provider(''),
  ProvidesExplPackage: explProvider('.sty'),
  ProvidesExplClass: explProvider('.cls'),
  ProvidesExplFile: explProvider(''),
  AtEndOfPackage: atEnd,
  AtEndOfClass: atEnd,
  DeclareOption: command('s', (doc, isFallback) => {
    const name = isFallback ? '' : optionName(expandProtected(doc, readArgument(doc)))
    const action = holding(readArgument(doc))
    if (isFallback) return doc.define('default@ds', action)
    const files = doc.state(declared)
    files.set(currentFile(doc), (files.get(currentFile(doc)) ?? new Map()).set(name, action))
    doc.define(`ds@${name}`, action)
  }),
  ProcessOptions: command('s', processOptions),
  ExecuteOptions: command('m', (doc, options) => {
    for (const name of namesIn(doc, options)) doc.run(code`\csname ds@${name}\endcsname`)
  }),
  ...fileTests('@ifpackageloaded', 'IfPackageLoaded', '.sty', loadedTest),
  ...fileTests('@ifclassloaded', 'IfClassLoaded', '.cls', loadedTest),
  ...fileTests('@iffileloaded', 'IfFileLoaded', '', loadedTest),
  ...fileTests('@ifpackagelater', 'IfPackageAtLeast', '.sty', laterTest),
  ...fileTests('@ifclasslater', 'IfClassAtLeast', '.cls', laterTest),
  ...fileTests('@iffilelater', 'IfFileAtLeast', '', laterTest),
  ...fileTests('@ifpackagewith', 'IfPackageLoadedWithOptions', '.sty', withTest),
  ...fileTests('@ifclasswith', 'IfClassLoadedWithOptions', '.cls', withTest),
  '@ifl@t@r': expandableCommand('m m m m', (doc, have, wanted, whenTrue, whenFalse) =>
    doc.push(dateOf(expandToString(doc, have)) >= dateOf(expandToString(doc, wanted)) ? whenTrue : whenFalse),
  ),
  IfFormatAtLeastTF: macro('\\@ifl@t@r\\fmtversion'),
  IfFormatAtLeastT: macro('#1#2', '\\IfFormatAtLeastTF{#1}{#2}{}'),
  IfFormatAtLeastF: macro('#1', '\\IfFormatAtLeastTF{#1}{}'),
  '@ptionlist': macro('#1', '\\ifcsname opt@#1\\endcsname\\@nameuse{opt@#1}\\fi'),
  fmtname: macro('LaTeX2e'),
  fmtversion: macro('2026-06-01'),
  '@pkgextension': macro('sty'),
  '@clsextension': macro('cls'),
  ...each(
    '@currname @currnamestack @currext CurrentOption @classoptionslist @raw@classoptionslist @unusedoptionlist',
    () => macro(''),
  ),
  ...ignored({'': 'OptionNotUsed', 'm o': 'NeedsTeXFormat', 'm m': 'DeclareCurrentRelease', 'm m m': 'DeclareRelease'}),
}
