// `\begin` and `\end`.
import {takeHook} from '../../expl3/hook-store.js'
import {tokenizeName} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'
import {concat} from '../../tex/lists.js'
import {holding, type Macro} from '../../tex/meanings.js'
import {ignoreSpaces} from '../../tex/primitives/groups.js'
import {toSource} from '../../tex/print.js'
import {cs, csname, type Token, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import type {Environment} from '../../tree/nodes.js'
import {startBuiltinCall, unclaimed} from './calls.js'
import {command} from './commands.js'
import type {Document} from './document.js'
import {autoload} from './loading.js'
import {warnUnknownEnvironment} from './unknown.js'

const CURRENT = cs('@currenvir')

/** The names that go with an environment's, made once: making them is most of the cost of `\begin` and `\end`. */
class EnvironmentNames {
  readonly begin: Token
  readonly end: Token
  readonly opener: string
  readonly current: Macro
  readonly hooks: Record<'before' | 'begin' | 'end' | 'after', string>

  constructor(readonly name: string) {
    this.begin = csname(name)
    this.end = csname(`end${name}`)
    this.opener = `\\begin{${name}}`
    this.current = holding(tokenizeName(name))
    this.hooks = {
      before: `env/${name}/before`,
      begin: `env/${name}/begin`,
      end: `env/${name}/end`,
      after: `env/${name}/after`,
    }
  }
}

const knownNames = state(() => new Map<string, EnvironmentNames>())

function namesOf(doc: Document, tokens: Tokens): EnvironmentNames {
  const name = expandName(doc, tokens)
  const known = doc.state(knownNames)
  let names = known.get(name)
  if (!names) {
    doc.grow(50 + name.length)
    names = new EnvironmentNames(name)
    known.set(name, names)
  }
  return names
}

const ignoresSpacesAfterEnd = variable(false)

export function currentEnvironment(doc: Document): string {
  return toSource(doc.contents(CURRENT))
}

/** Goes on with `next` once `code` has been executed. */
export function after(doc: Document, code: Tokens, next: () => void): void {
  if (code.length === 0) next()
  else doc.push(concat(code, doc.later(next)))
}

/**
 * Gives a node to an environment that has no code of its own. Nothing says whether it is a block, so it is taken for
 * one unless it starts in the middle of a line.
 */
export function openBareEnvironment(doc: Document, node: Environment): void {
  const source = doc.engine.sources.at(doc.origin.start)
  const {offset, column} = source.point(doc.origin.start)
  const startsLine = column < 200 && source.text.slice(offset - column + 1, offset).trim() === ''
  if (doc.engine.mode === 'vertical' || (startsLine && !doc.engine.inner) || node.block) {
    node.block = true
    doc.open(node)
  } else if (doc.engine.builder.takesCalls) {
    const call = doc.engine.builder.startCall(node)
    doc.beforeGroupEnd(() => {
      doc.engine.extend(node)
      doc.engine.builder.endCall(call)
    })
  }
}

function begin(doc: Document, {name, begin: token, opener, current, hooks}: EnvironmentNames): void {
  const known = doc.isDefined(token) || autoload(doc, token)
  doc.beginGroup('environment', opener)
  doc.define(CURRENT, current)
  after(doc, takeHook(doc, hooks.begin), () => {
    doc.set(unclaimed, {name})
    if (known) startBuiltinCall(doc, name)
    if (known) return doc.push([token])
    warnUnknownEnvironment(doc, name)
    if (doc.math) return doc.push([cs('@unknownmathenvironment')])
    if (doc.phase === 'preamble') return
    openBareEnvironment(doc, doc.placed({type: 'environment', name, arguments: [], block: false, children: []}))
  })
}

function depthOf(doc: Document, {opener}: EnvironmentNames): number {
  return doc.engine.groups.findLastIndex((group) => group.opener === opener)
}

function end(doc: Document, names: EnvironmentNames): void {
  const {name} = names
  if (name !== 'document' && depthOf(doc, names) < 0 && currentEnvironment(doc) !== name) {
    const open = currentEnvironment(doc)
    const hint = open === 'document' ? 'remove it' : `the open environment is ${open}`
    return doc.error('unmatched', `This \\end{${name}} has no \\begin{${name}}; ${hint}`)
  }
  const last = doc.later(() => leave(doc, names))
  doc.push(doc.isDefined(names.end) ? [names.end, last] : [last])
  const hook = takeHook(doc, names.hooks.end)
  if (hook.length > 0) doc.push(hook)
}

function leave(doc: Document, names: EnvironmentNames): void {
  const {name} = names
  // A package may have ended the group and opened one of its own in its place.
  const depth =
    doc.engine.group?.kind === 'semi' && currentEnvironment(doc) === name
      ? doc.engine.groups.length - 1
      : depthOf(doc, names)
  if (depth < 0) return
  doc.engine.abandonGroups(depth + 1)
  doc.endGroup()
  after(doc, takeHook(doc, names.hooks.after), () => {
    if (!doc.get(ignoresSpacesAfterEnd)) return
    doc.set(ignoresSpacesAfterEnd, false, true)
    ignoreSpaces(doc)
  })
}

const ignoreSpacesAfterEnd = command('', (doc) => doc.set(ignoresSpacesAfterEnd, true, true))

export const environments: Definitions = {
  '@currenvir': macro('document'),
  begin: command('m', (doc, tokens) => {
    const names = namesOf(doc, tokens)
    after(doc, takeHook(doc, names.hooks.before), () => begin(doc, names))
  }),
  end: command('m', (doc, name) => end(doc, namesOf(doc, name))),
  ignorespacesafterend: ignoreSpacesAfterEnd,
  '@ignoretrue': ignoreSpacesAfterEnd,
  '@ignorefalse': command('', (doc) => doc.set(ignoresSpacesAfterEnd, false, true)),
}
