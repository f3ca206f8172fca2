// pgfkeys. A key's value, code and default are macros named after its path.

import {currentPackage} from '../../../expl3/hook-store.js'
import {lastName, parentOf} from '../../../expl3/interfaces/keys/store.js'
import {expandArgument} from '../../../expl3/variants.js'
import {addSetting} from '../../../latex/display/diagram-settings.js'
import {command, expandableCommand} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {currentFile} from '../../../latex/runtime/packages.js'
import {readArgument} from '../../../tex/arguments.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {compileBody, compileParameters} from '../../../tex/definition.js'
import {expandAll, expandToString} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {each, macro} from '../../../tex/library.js'
import {braced, commaList, concat, items, join} from '../../../tex/lists.js'
import {holding, Kind, Macro, plainParameters} from '../../../tex/meanings.js'
import {conditional} from '../../../tex/primitives/conditionals.js'
import {toSource} from '../../../tex/print.js'
import {ARGUMENT, COMMA, cs, csname, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {branching} from '../branches.js'
import {type Assignment, parseAssignments} from '../keyval/keyval.js'

const END_OF_VALUE = cs('pgfeov')
const ONE_ARGUMENT = [ARGUMENT]
/** The keys of packages that only draw, and are not defined here. */
const DRAWING = /^\/(?:tikz|pgf|pgfplots|tcb|forest)\b/

const defaultPath = variable('')
const succeeded = variable(false)

const slot = (path: string): string => `pgfk@${path}`
const has = (doc: Document, path: string): boolean => doc.lookup(slot(path)).kind !== Kind.Undefined
const stored = (doc: Document, path: string): Tokens => doc.contents(slot(path))
const setValue = (doc: Document, path: string, value: Tokens): void => doc.define(slot(path), holding(value))
const pathIn = (doc: Document, tokens: Tokens): string => expandToString(doc, tokens).trim()

function setCode(doc: Document, path: string, body: Tokens, parameters: Tokens = ONE_ARGUMENT): void {
  doc.define(slot(`${path}/.@cmd`), new Macro([...parameters, END_OF_VALUE], body, {long: true}))
}

type Handler = (doc: Document, path: string, value: Tokens) => void

/** `.code`, `.append style`, `.estyle 2 args` and all between. */
function definingHandler(name: string): Handler | undefined {
  const [, side, expands, kind, shape] =
    /^(?:(append|prefix) )?(e?)(code|style)(?: (2 args|n args|args))?$/.exec(name) ?? []
  if (!kind) return undefined
  return (doc, path, value) => {
    const [pattern = EMPTY, text = EMPTY] = shape === 'n args' || shape === 'args' ? items(value) : [EMPTY, value]
    const count = shape === 'n args' ? Math.min(9, evaluateInt(doc, pattern)) : shape === '2 args' ? 2 : 1
    const parameters = shape === 'args' ? compileParameters(pattern) : plainParameters(count)
    const compiled = compileBody(expands ? expandAll(doc, text) : text, 9)
    const added = kind === 'style' ? code`\pgfkeysalso{${compiled}}` : compiled
    const old = side ? stored(doc, `${path}/.@cmd`) : EMPTY
    setCode(doc, path, side === 'prefix' ? concat(added, old) : concat(old, added), parameters)
  }
}

const again = (path: string, value: Tokens): Tokens => code`\pgfkeysalso{${path}={${value}}}`

const HANDLERS: Record<string, Handler> = {
  cd: (doc, path) => doc.set(defaultPath, path),
  'is family': (doc, path) => setCode(doc, path, code`\pgfkeysalso{${path}/.cd}`),
  default: (doc, path, value) => setValue(doc, `${path}/.@def`, value),
  initial: setValue,
  get: (doc, path, target) => doc.push(code`\let${target}${csname(slot(path))}`),
  append: (doc, path, value) => setValue(doc, path, concat(stored(doc, path), value)),
  prefix: (doc, path, value) => setValue(doc, path, concat(value, stored(doc, path))),
  add(doc, path, value) {
    const [before = EMPTY, after = EMPTY] = items(value)
    setValue(doc, path, concat(before, stored(doc, path), after))
  },
  'store in': (doc, path, target) => setCode(doc, path, code`\def${target}{${ARGUMENT}}`),
  'estore in': (doc, path, target) => setCode(doc, path, code`\edef${target}{${ARGUMENT}}`),
  'is if'(doc, path, name) {
    HANDLERS['is choice'](doc, path, EMPTY)
    for (const word of ['true', 'false']) setCode(doc, `${path}/${word}`, [csname(toSource(name) + word)])
    setValue(doc, `${path}/.@def`, tokenizeName('true'))
  },
  'is choice': (doc, path) => setCode(doc, path, code`\pgfkeysalso{${path}/${ARGUMENT}}`),
  'value required': (doc, path) => setValue(doc, `${path}/.@required`, EMPTY),
  'value forbidden': (doc, path) => setValue(doc, `${path}/.@forbidden`, EMPTY),
  'search also': (doc, path, paths) => setValue(doc, `${path}/.@also`, paths),
  'forward to': (doc, path, target) =>
    setCode(doc, path, concat(stored(doc, `${path}/.@cmd`), again(toSource(target), ONE_ARGUMENT))),
  expanded: (doc, path, value) => doc.push(again(path, expandAll(doc, value))),
  'expand once': (doc, path, value) => doc.push(again(path, expandArgument(doc, 'o', value))),
  'expand twice': (doc, path, value) =>
    doc.push(again(path, expandArgument(doc, 'o', expandArgument(doc, 'o', value)))),
  list: (doc, path, list) => doc.push(join(commaList(list).map((value) => again(path, value)))),
  try: attempt,
  retry(doc, path, value) {
    if (!doc.get(succeeded)) attempt(doc, path, value)
  },
  link: (doc, path, target) => setValue(doc, path, code`\pgfkeysvalueof{${target}}`),
  ...Object.fromEntries(['belongs to family', 'tip', 'pic'].map((name) => [name, () => {}])),
}

/** A value as the arguments of a key's code. Those that it lacks are empty. */
function argumentsFor({arity, parameters}: Macro, value: Tokens): Tokens {
  if (parameters.length > arity + 1) return value
  if (arity === 1) return braced(value)
  return join([value, ...Array.from({length: Math.max(0, arity - items(value).length)}, () => code`{}`)])
}

function attempt(doc: Document, path: string, value: Tokens): void {
  doc.set(succeeded, use(doc, path, value.length > 0 ? value : undefined))
}

/** False if there is no such key. */
function use(doc: Document, path: string, given: Tokens | undefined): boolean {
  const value = given ?? (has(doc, `${path}/.@def`) ? stored(doc, `${path}/.@def`) : undefined)
  const action = doc.lookup(slot(`${path}/.@cmd`))
  if (has(doc, `${path}/.@${given ? 'forbidden' : 'required'}`))
    doc.error('bad-key', `The key ${path} ${given ? 'takes no' : 'needs a'} value`)
  else if (action.kind === Kind.Macro)
    doc.push(concat(csname(slot(`${path}/.@cmd`)), argumentsFor(action, value ?? EMPTY), END_OF_VALUE))
  else if (!has(doc, path)) return false
  else if (value) setValue(doc, path, value)
  else doc.push(stored(doc, path))
  return true
}

const handlerNamed = (name: string): Handler | undefined =>
  Object.hasOwn(HANDLERS, name) ? HANDLERS[name] : definingHandler(name)

function assign(doc: Document, {key, value}: Assignment): void {
  const path = key.startsWith('/') ? key : `${doc.get(defaultPath)}/${key}`
  const [parent, name] = [parentOf(path).trimEnd(), lastName(path)]
  const handler = name[0] === '.' ? handlerNamed(name.slice(1)) : undefined
  doc.spend(300)
  doc.define('pgfkeyscurrentpath', holding(tokenizeName(parent)))
  doc.define('pgfkeyscurrentkey', holding(tokenizeName(path)))
  doc.define('pgfkeyscurrentname', holding(tokenizeName(name)))
  doc.define('pgfkeyscurrentvalue', holding(value ?? EMPTY))
  if (handler) return handler(doc, parent, value ?? EMPTY)
  const elsewhere = commaList(stored(doc, `${parent}/.@also`)).map((other) => `${toSource(other)}/${name}`)
  const candidates = [path, ...(name[0] === '.' ? [`/handlers/${name}`] : elsewhere), `${parent}/.unknown`]
  if (
    candidates.some((candidate) => use(doc, candidate, value)) ||
    candidates.some((candidate) => DRAWING.test(candidate))
  )
    return
  doc.error('bad-key', `There is no key ${path}; check its spelling`)
}

function setKeys(doc: Document, list: Tokens, path?: string): void {
  const outer = doc.get(defaultPath)
  const pending = parseAssignments(doc, list).reverse()
  const next = (): void => {
    const assignment = pending.pop()
    if (assignment) {
      doc.push([doc.later(next)])
      assign(doc, assignment)
    } else if (path !== undefined) doc.set(defaultPath, outer)
  }
  if (path !== undefined) doc.set(defaultPath, path)
  next()
}

/** Pictures get a call that sets their keys as it stands, and the author's own keys as macros. */
function keepForPictures(doc: Document, call: Tokens): void {
  if (/[{,]\s*\/(?:tikz|pgf|pgfplots)\b/.test(toSource(call))) addSetting(doc, call)
}

export const pgfkeys: Package = {
  support: 'partial',
  autoload: true,
  definitions: () => ({
    pgfkeys: command('m', (doc, list) => {
      keepForPictures(doc, code`\pgfkeys{${list}}`)
      setKeys(doc, list, '')
    }),
    pgfqkeys: command('m m', (doc, path, list) => {
      keepForPictures(doc, code`\pgfqkeys{${path}}{${list}}`)
      setKeys(doc, list, pathIn(doc, path))
    }),
    pgfkeysalso: command('m', (doc, list) => setKeys(doc, list)),
    pgfqkeysalso: macro('#1#2', '\\pgfkeysalso{#1/.cd,#2}'),
    pgfkeyssetvalue: command('m m', (doc, path, value) => {
      keepForPictures(doc, code`\pgfkeyssetvalue{${path}}{${value}}`)
      setValue(doc, pathIn(doc, path), value)
    }),
    pgfkeysgetvalue: command('m m', (doc, path, target) => HANDLERS.get(doc, pathIn(doc, path), target)),
    pgfkeyslet: command('m m', (doc, path, source) => doc.push(code`\let${csname(slot(pathIn(doc, path)))}${source}`)),
    pgfkeysvalueof: expandableCommand('m', (doc, path) => doc.push(stored(doc, pathIn(doc, path)))),
    pgfkeysifdefined: branching('m', (doc, path) => has(doc, pathIn(doc, path))),
    pgfkeysdef: macro('#1#2', '\\pgfkeys{#1/.code={#2}}'),
    pgfkeysedef: macro('#1#2', '\\pgfkeys{#1/.ecode={#2}}'),
    ifpgfkeyssuccess: conditional((tex) => tex.get(succeeded)),
    pgfkeysnovalue: macro(''),
  }),
}

export const pgfopts: Package = {
  requires: ['pgfkeys'],
  support: 'works',
  definitions: () =>
    each('ProcessPgfOptions ProcessPgfPackageOptions', (name) =>
      command('s', (doc, isDefault) => {
        const path = `/${isDefault ? currentPackage(doc) : pathIn(doc, readArgument(doc))}`.replace('//', '/')
        const global =
          name === 'ProcessPgfOptions' && !currentFile(doc).endsWith('.cls') ? doc.contents('@classoptionslist') : EMPTY
        const known = parseAssignments(doc, global).filter(({key}) => has(doc, `${path}/${key}/.@cmd`))
        setKeys(
          doc,
          join([...known.flatMap(({typed}) => [typed, COMMA]), doc.contents(`opt@${currentFile(doc)}`)]),
          path,
        )
      }),
    ),
}
