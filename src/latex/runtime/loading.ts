// Loading classes and packages: built in, or else from their source.

import {takeHook} from '../../expl3/hook-store.js'
import {isExplSyntaxOn, setExplSyntax} from '../../expl3/syntax.js'
import {tokenizeName} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import type {Definitions} from '../../tex/library.js'
import {concat} from '../../tex/lists.js'
import {holding, Kind} from '../../tex/meanings.js'
import {show} from '../../tex/print.js'
import {findFile, inputFile, type LocatedFile, readFileText} from '../../tex/reading.js'
import {Cat, COMMA, character, csname, EMPTY, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {hasPartialPackage, inPackage, lacksPackage} from '../../xparse/policy.js'
import {adoptFromClass, classFile, readClassFile} from './class-file.js'
import {enterFile} from './current-file.js'
import type {Document, Package} from './document.js'
import {definitionsOf} from './package-tables.js'
import {checkKeys} from './unsupported.js'

export type Extension = 'sty' | 'cls'

/** A built-in package counts as newer than any that a document asks for. */
const BUILTIN_DATE = tokenizeName('2099/01/01 v99.0 built in')
const AT_SIGN = 64

const autoloaded = variable<readonly Package[]>([])
/** Those loaded that may define more names than the real ones, as one that serves a whole family of packages does. */
const inexact = variable<readonly Package[]>([])

const parameterPatterns = variable<readonly RegExp[]>([])

export function isLoaded(doc: Document, name: string, extension: Extension = 'sty'): boolean {
  return doc.isDefined(`ver@${name}.${extension}`)
}

/** As `\PassOptionsToPackage` does. */
export function passOptions(doc: Document, file: string, options: Tokens): void {
  const before = doc.contents(`opt@${file}`)
  const all = holding(
    before.length > 0 && options.length > 0 ? concat(before, COMMA, options) : concat(before, options),
  )
  doc.define(`opt@${file}`, all, true)
  doc.define(`@raw@opt@${file}`, all, true)
}

/** Defines all of a table globally. With `sparing`, what the author has defined stays. */
export function install(doc: Document, table: Definitions, sparing = false): void {
  for (const name in table) {
    const token = name[0] === '\0' ? character(Cat.Active, name.codePointAt(1) ?? 0) : csname(name)
    const old = sparing ? doc.meaning(token) : undefined
    if (old && old.kind !== Kind.Undefined && !('builtin' in old && old.builtin)) continue
    doc.define(token, doc.engine.options.library.make(name, table[name]), true)
  }
}

/** Who asks for a package: the document, another built-in one, or the use of one of its names. */
type Asker = 'document' | 'builtin' | 'name'

function loadBuiltin(doc: Document, builtin: Package, file: string, asker: Asker): void {
  const sparing = asker === 'name'
  for (const name of builtin.requires ?? []) load(doc, name, 'sty', EMPTY, sparing ? 'name' : 'builtin')
  if (asker !== 'document' || !builtin.exact) {
    const list = sparing ? autoloaded : inexact
    doc.set(list, [...doc.get(list), builtin], true)
  }
  install(doc, definitionsOf(builtin), sparing)
  if (builtin.support !== 'works' && !sparing) doc.set(hasPartialPackage, true, true)
  if (builtin.parameters) doc.set(parameterPatterns, [...doc.get(parameterPatterns), builtin.parameters], true)
  const options = keyValues(doc.contents(`opt@${file}`))
  const known = builtin.options ?? (builtin.support === 'paper' ? '*' : '')
  if (file.endsWith('.sty') && asker === 'document')
    checkKeys(doc, `the package ${file.slice(0, -4)}`, options.keys(), known)
  builtin.load?.(doc, options)
}

function asCurrentFile(doc: Document, name: string, extension: string, run: () => void): void {
  const saved = ['@currname', '@currext', 'default@ds'].map((key) => [key, doc.lookup(key)] as const)
  doc.define('@currname', holding(tokenizeName(name)))
  doc.define('@currext', holding(tokenizeName(extension)))
  doc.define('default@ds', doc.lookup('relax'))
  run()
  for (const [key, meaning] of saved) doc.define(key, meaning)
}

/** Reads a file now, as code: `@` is a letter, and the caller's syntax comes back after it. */
export function runCodeFile(doc: Document, file: LocatedFile, name: string, extension: string): void {
  const [atSign, explSyntax, wasInPackage] = [doc.catcode(AT_SIGN), isExplSyntaxOn(doc), doc.get(inPackage)]
  setExplSyntax(doc, false)
  doc.setCatcode(AT_SIGN, Cat.Letter)
  doc.set(inPackage, true)
  asCurrentFile(doc, name, extension, () => {
    doc.run([doc.later(() => inputFile(doc, file))])
    doc.run(takeHook(doc, `end-of/${name}.${extension}`, true))
  })
  setExplSyntax(doc, explSyntax)
  doc.setCatcode(AT_SIGN, atSign)
  doc.set(inPackage, wasInPackage)
}

function runHooks(doc: Document, ...names: string[]): void {
  for (const name of names) {
    // A package is loaded once, so code that comes late for one of its own hooks runs at once.
    const code = takeHook(doc, name, /^(?:package|class)\/.+\//.test(name))
    if (code.length > 0) doc.run(code)
  }
}

/** A package whose options are keys takes more of them when it is asked for again. */
function passLateOptions(doc: Document, name: string, extension: Extension, options: Tokens): void {
  const file = `${name}.${extension}`
  if (options.length === 0 || !doc.isDefined(`opt@handler@${file}`)) return
  doc.define(`@raw@opt@${file}`, holding(options), true)
  asCurrentFile(doc, name, extension, () => doc.run([csname(`opt@handler@${file}`)]))
}

/** The commands that a built-in package gives to documents. One that only loads others gives theirs. */
function publicNames(doc: Document, builtin: Package): string[] {
  const own = Object.keys(definitionsOf(builtin)).filter((name) => /^(?!end)[a-zA-Z]+$/.test(name))
  const required = (builtin.requires ?? []).flatMap((name) => doc.engine.options.catalogue.packages.get(name) ?? [])
  return own.length > 0 ? own : required.flatMap((other) => publicNames(doc, other))
}

/**
 * Whether a file beside the document is a copy of the package that is built in, which we then use in its place. It is
 * if it has the package's commands. A file that has none of them is another package of the same name.
 */
function isCopyOf(doc: Document, builtin: Package, file: LocatedFile): boolean {
  const words = new Set(readFileText(doc, file)?.match(/[a-zA-Z]+/g))
  const names = publicNames(doc, builtin)
  return names.filter((name) => words.has(name)).length > Math.min(names.length / 3, 5)
}

/** As `\RequirePackage` and `\LoadClass` do. */
export function load(
  doc: Document,
  name: string,
  extension: Extension = 'sty',
  options: Tokens = EMPTY,
  asker: Asker = 'document',
): void {
  const file = `${name}.${extension}`
  if (isLoaded(doc, name, extension)) return passLateOptions(doc, name, extension, options)
  const {packages, classes, nearestClass} = doc.engine.options.catalogue
  const known = (extension === 'sty' ? packages : classes).get(name)
  const beside =
    known && (extension === 'cls' || asker === 'name')
      ? undefined
      : findFile(doc, file, {optional: true, installed: !known})
  const builtin = known && (!beside || isCopyOf(doc, known, beside)) ? known : undefined
  const source = builtin ? undefined : beside
  const kind = extension === 'sty' ? 'package' : 'class'
  const style = extension === 'sty' ? doc.engine.options.catalogue.conferenceStyle(name) : undefined
  passOptions(doc, file, options)
  doc.define(`ver@${file}`, holding(source ? EMPTY : BUILTIN_DATE), true)
  const leave = enterFile(doc, file)
  runHooks(doc, `${kind}/before`, `${kind}/${name}/before`, 'file/before', `file/${file}/before`)
  if (builtin && extension === 'cls' && asker === 'document') readClassFile(doc, file)
  if (builtin) loadBuiltin(doc, builtin, file, asker)
  else if (source) runCodeFile(doc, source, name, extension)
  else if (!style) {
    doc.set(lacksPackage, true, true)
    const lacking = doc.engine.options.files.findInstalled
      ? `The ${kind} ${name} is not built in, and ${file} is neither on the search path nor in your TeX installation`
      : `The ${kind} ${name} is not built in, and ${file} is not on the search path (--texmf looks in your TeX installation)`
    const nearest = extension === 'cls' ? nearestClass(name, doc) : undefined
    if (nearest === undefined) doc.warn('unknown-package', lacking)
    else {
      doc.warn('unknown-class', `${lacking}; it is read as ${nearest}`)
      load(doc, nearest, 'cls', options, 'builtin')
    }
  }
  if (style) loadBuiltin(doc, style, file, 'builtin')
  runHooks(doc, `file/${file}/after`, 'file/after', `${kind}/${name}/after`, `${kind}/after`)
  leave()
}

/** The package that would load itself to define a name. */
export function providerOf({engine}: Document, token: Token): string | undefined {
  return engine.options.catalogue.providers().get(nameOf(token))
}

function comesFrom(doc: Document, token: Token, packages: readonly Package[]): boolean {
  const meaning = doc.meaning(token)
  const defines = (builtin: Package): boolean => Object.hasOwn(definitionsOf(builtin), nameOf(token))
  return 'builtin' in meaning && meaning.builtin && packages.some(defines)
}

/** Whether a name is, or would be, defined by a package that the document never asked for. */
export function isAutoloadable(doc: Document, token: Token): boolean {
  if (doc.meaning(token).kind === Kind.Undefined)
    return providerOf(doc, token) !== undefined || doc.get(classFile)?.starts.has(nameOf(token)) === true
  return comesFrom(doc, token, doc.get(autoloaded))
}

/** Whether a name that we lack is a macro, length or counter for paper in a package that is loaded. */
export const isParameter = (doc: Document, token: Token): boolean =>
  !doc.isDefined(token) && doc.get(parameterPatterns).some((pattern) => pattern.test(nameOf(token)))

/** Whether LaTeX may well leave a name free, though a built-in package has it. */
export function isOnlyOurs(doc: Document, token: Token): boolean {
  if (isAutoloadable(doc, token) || isParameter(doc, token)) return true
  return (
    comesFrom(doc, token, doc.get(inexact)) && doc.engine.options.library.lookup(nameOf(token)).kind === Kind.Undefined
  )
}

/** Loads the package that defines an undefined name, if there is one. */
export function autoload(doc: Document, token: Token, quietly = false): boolean {
  if (adoptFromClass(doc, token)) return true
  const ofClass = doc.get(classFile)?.packages.find((required) => {
    const builtin = doc.engine.options.catalogue.packages.get(required)
    return builtin && Object.hasOwn(definitionsOf(builtin), nameOf(token))
  })
  const name = ofClass ?? providerOf(doc, token)
  if (name === undefined || isLoaded(doc, name)) return false
  const {origin} = doc
  if (!quietly && !ofClass && doc.phase === 'body' && !doc.get(lacksPackage)) {
    doc.warn(
      'unknown-command',
      `${show(token)} is not defined; it is taken from the package ${name}, which LaTeX needs you to load`,
    )
  }
  load(doc, name, 'sty', EMPTY, 'name')
  doc.origin = origin
  return doc.isDefined(token)
}
