// `\input`, `\include`, and the commands that test for files or write them.

import {takeHook} from '../../expl3/hook-store.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definitions, macro} from '../../tex/library.js'
import {concat, items, join} from '../../tex/lists.js'
import type {Severity} from '../../tex/messages.js'
import {readFileName} from '../../tex/primitives/io.js'
import {findFile, inputFile, type LocatedFile, normalFileName, writeFile} from '../../tex/reading.js'
import {HASH, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {readRawBody} from '../../tex/verbatim.js'
import {command, environment} from '../runtime/commands.js'
import {enterFile} from '../runtime/current-file.js'
import type {Document} from '../runtime/document.js'
import {after, currentEnvironment} from '../runtime/environments.js'
import {load} from '../runtime/loading.js'

const included = variable<ReadonlySet<string> | null>(null)

/** Files of every TeX installation that documents input by name, and that only steer the PDF. */
const SYSTEM_FILES =
  /^(glyphtounicode(-cmr)?|binhex|random|ulem|epsf|pdfcolor|supp-pdf|t1enc|cyracc|amssym|ushyphex|miniltx|xypic|insbox)(\.(tex|def))?$/
/** The standard classes' sizes, and the files that describe fonts and their encodings. */
const FONT_FILES = /^((size|bk)\d+\.clo|(leqno|fleqn)\.clo|\w+\.fd|\w+enc\.(def|dfu))$/

const isBuiltinName = (doc: Document, name: string): boolean =>
  doc.engine.options.catalogue.packages.has(name.replace(/\.(tex|sty)$/, ''))

/** The `.tex` file, or else the one of exactly that name. */
export function findInput(doc: Document, name: string, optional: boolean, missing?: Severity): LocatedFile | undefined {
  const folders = items(doc.contents('input@path')).map((folder) => expandToString(doc, folder))
  // An installed package reads further files of its own. A document's own text is never looked for there.
  const installed =
    doc.phase === 'preamble' && !SYSTEM_FILES.test(name) && !FONT_FILES.test(name) && !isBuiltinName(doc, name)
  return findFile(doc, name, {
    extensions: name.endsWith('.tex') ? [''] : ['.tex', ''],
    folders,
    optional,
    missing,
    installed,
  })
}

/** Makes a file the next input, between its hooks. */
export function pushInput(doc: Document, file: LocatedFile): void {
  const name = file.name.slice(file.name.lastIndexOf('/') + 1)
  const leave = doc.later(enterFile(doc, file.name))
  // The file may add to its own hooks, so they are taken when it ends.
  const end = (): void => doc.push(concat(takeHook(doc, `file/${name}/after`), takeHook(doc, 'file/after'), leave))
  doc.push([doc.later(end)])
  after(doc, concat(takeHook(doc, 'file/before'), takeHook(doc, `file/${name}/before`)), () => inputFile(doc, file))
}

function input(doc: Document, name: string): void {
  const stem = name.replace(/\.(tex|sty)$/, '')
  const isKnown =
    SYSTEM_FILES.test(name) ||
    FONT_FILES.test(name) ||
    (doc.phase === 'preamble' && doc.engine.options.catalogue.packages.has(stem))
  const file = findInput(doc, name, isKnown)
  if (file) pushInput(doc, file)
  else if (isKnown && doc.engine.options.catalogue.packages.has(stem)) load(doc, stem)
}

/** LaTeX keeps a branch in a macro, so a definition in it is written with `##`. */
function withSingleHashes(tokens: Tokens): Tokens {
  let pending = false
  if (!tokens.includes(HASH)) return tokens
  return tokens.filter((token) => {
    const isSecond = pending && token === HASH
    pending = !pending && token === HASH
    return !isSecond
  })
}

function ifExists(doc: Document, name: Tokens, found: Tokens, missing: Tokens, reads: boolean): void {
  const wanted = expandToString(doc, name)
  const file = findInput(doc, wanted, true)
  // A document that asks whether a package is installed goes on to load it.
  const {packages, classes} = doc.engine.options.catalogue
  const isBuiltin =
    !reads &&
    (wanted.endsWith('.sty') ? packages : wanted.endsWith('.cls') ? classes : undefined)?.has(wanted.slice(0, -4))
  const branch = withSingleHashes(file || isBuiltin ? found : missing)
  if (file && reads) after(doc, branch, () => pushInput(doc, file))
  else doc.push(branch)
}

function writeContents(doc: Document, options: Tokens | undefined, name: Tokens): void {
  const target = expandToString(doc, name)
  const {text} = readRawBody(doc, currentEnvironment(doc))
  const given = keyValues(options)
  const replaces = given.has('overwrite') || given.has('force') || !findFile(doc, target, {optional: true})
  if (replaces) writeFile(doc, target.includes('.') ? target : `${target}.tex`, text.slice(text.indexOf('\n') + 1))
}

export const files: Definitions = {
  input: command('', (doc) => input(doc, readFileName(doc))),
  '@iinput': command('m', (doc, name) => input(doc, expandToString(doc, name))),
  '@input@': macro('#1', '\\InputIfFileExists{#1}{}{}'),
  include: command('m', (doc, tokens) => {
    const name = normalFileName(expandToString(doc, tokens)).replace(/\.tex$/, '')
    doc.par()
    const hooks = (...names: string[]): Tokens => join(names.map((hook) => takeHook(doc, `include/${hook}`)))
    if (doc.get(included)?.has(name) === false) return doc.push(hooks('excluded', `${name}/excluded`))
    doc.push([doc.later(() => doc.push(code`${hooks(`${name}/end`, 'end')}\par${hooks(`${name}/after`, 'after')}`))])
    after(doc, hooks('before', `${name}/before`), () => {
      const file = findInput(doc, name, false, 'warning')
      if (file) pushInput(doc, file)
    })
  }),
  includeonly: command('m', (doc, names) => {
    const list = expandToString(doc, names).split(',')
    doc.set(included, new Set(list.map((name) => normalFileName(name).replace(/\.tex$/, ''))), true)
  }),
  IfFileExists: command('m m m', (doc, name, found, missing) => ifExists(doc, name, found, missing, false)),
  InputIfFileExists: command('m m m', (doc, name, found, missing) => ifExists(doc, name, found, missing, true)),
  ...environment('filecontents', 'o m', writeContents),
  ...environment('filecontents*', 'o m', writeContents),
  'filename@parse': command('m', (doc, path) => {
    const [, area = '', base = '', extension] = /^(.*\/)?(.*?)(?:\.([^.]*))?$/s.exec(expandToString(doc, path)) ?? []
    doc.push(code`\def\filename@area{${area}}\def\filename@base{${base}}`)
    doc.push(extension === undefined ? code`\let\filename@ext\relax` : code`\def\filename@ext{${extension}}`)
  }),
  '@filelist': macro(''),
  '@currdir': macro('./'),
}
