// `\newcommand`, `\newenvironment` and the like. They make the same macros as LaTeX does, since documents take them
// apart with `\let`, `\ifx` and `\patchcmd`.
import {readArgument, readUntil} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import {expandName} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definitions, each} from '../../tex/library.js'
import {sameTokens, startsAt} from '../../tex/lists.js'
import {Kind, Macro, type Native, plainParameters} from '../../tex/meanings.js'
import {show} from '../../tex/print.js'
import {ARGUMENT, cs, csname, EMPTY, nameOf, other, RELAX, type Token, type Tokens} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'
import {commandIn} from '../../xparse/definers.js'
import {mayDefine, type Verb} from '../../xparse/policy.js'
import {command, expandableCommand, ignore} from './commands.js'
import type {Document} from './document.js'

const PROTECT = cs('protect')
const TEST_OPTIONAL = cs('@protected@testopt')
const [LEFT, RIGHT] = [other('['), other(']')]

/** What follows the name in `\newcommand*\name[2][default]{body}`. */
export interface CommandText {
  short: boolean
  count: Tokens | undefined
  fallback: Tokens | undefined
  body: Tokens
}

export interface CommandOptions {
  environment?: boolean
  /** As by `\protected`. */
  protected?: boolean
  global?: boolean
}

export function readCommandText(doc: Document, short: boolean): CommandText {
  const [count, fallback, body] = readArguments(doc, 'o +o m')
  return {short, count, fallback, body}
}

export function defineCommand(doc: Document, target: Token, text: CommandText, options: CommandOptions = {}): void {
  const {environment = false, global} = options
  const owner = environment ? `the environment ${nameOf(target)}` : show(target).trimEnd()
  const wanted = text.count ? evaluateInt(doc, text.count) : 0
  const arity = Math.max(text.fallback ? 1 : 0, Math.min(wanted, 9))
  if (arity !== wanted)
    doc.error(
      'bad-definition',
      `${owner} cannot take ${wanted} arguments; the number must be from ${text.fallback ? 1 : 0} to 9`,
    )
  const specs = Array.from({length: arity}, (_, index) => (index === 0 && text.fallback ? 'O' : 'm'))
  const [long, call] = [!text.short && arity > 0, {environment, specs}]
  const body = compileBody(text.body, arity, doc.engine, owner)
  const parameters = plainParameters(arity)
  if (!text.fallback)
    return doc.define(target, new Macro(parameters, body, {long, protected: options.protected, call}), global)
  const inner = csname(`\\${nameOf(target)}`)
  doc.define(inner, new Macro([LEFT, ARGUMENT, RIGHT, ...parameters.slice(1)], body, {long, call}), global)
  const outer = code`${TEST_OPTIONAL}${target}${inner}{${compileBody(text.fallback, 0)}}`
  doc.define(target, new Macro(EMPTY, outer, {protected: options.protected}), global)
}

/** A definer with the syntax of `\newcommand`. */
export function commandDefiner(verb: Verb, options?: CommandOptions): Native {
  return command('s m', (doc, short, name) => {
    const text = readCommandText(doc, short)
    const target = commandIn(doc, name)
    if (target === undefined) return
    if (verb === 'New' && /^(end|relax$)/.test(nameOf(target))) {
      doc.error(
        'already-defined',
        `LaTeX keeps \\relax and names that start with \\end for itself; choose another than ${show(target)}`,
      )
    } else if (mayDefine(doc, verb, target)) defineCommand(doc, target, text, options)
  })
}

function environmentDefiner(verb: Verb): Native {
  return command('s m', (doc, short, tokens) => {
    const name = expandName(doc, tokens)
    const text = readCommandText(doc, short)
    const end = readArgument(doc)
    if (!mayDefine(doc, verb, name)) return
    defineCommand(doc, csname(name), text, {environment: true})
    doc.define(`end${name}`, new Macro(EMPTY, compileBody(end, 0, doc.engine, `the end of the environment ${name}`)))
  })
}

/** Makes `target` stand for `\protect` and the command of the same name with a space after it, which it returns. */
function shield(doc: Document, target: Token): Token {
  const inner = csname(`${nameOf(target)} `)
  doc.define(target, new Macro(EMPTY, [PROTECT, inner]))
  return inner
}

/** The name of the macro that holds a command's code: itself, unless it is robust or has an optional argument. */
export function codeHolder(doc: Document, target: Token): Token {
  const body = doc.contents(target)
  if (body[0] === PROTECT && body.length === 2 && nameOf(body[1]) === `${nameOf(target)} `)
    return codeHolder(doc, body[1])
  return startsAt(body, [TEST_OPTIONAL, target], 0) && body.length > 2 ? body[2] : target
}

/** As `\let`, but the copy keeps its meaning when the original is defined anew. */
export function copyCommand(doc: Document, target: Token, source: Token): void {
  const meaning = doc.meaning(source)
  const body = doc.contents(source)
  if (sameTokens(body, [PROTECT, csname(`${nameOf(source)} `)])) copyCommand(doc, shield(doc, target), body[1])
  else if (meaning.kind === Kind.Macro && startsAt(body, [TEST_OPTIONAL, source], 0) && body.length > 2) {
    const inner = csname(`\\${nameOf(target)}`)
    doc.define(inner, doc.meaning(body[2]))
    doc.define(target, new Macro(EMPTY, [TEST_OPTIONAL, target, inner, ...body.slice(3)], meaning))
  } else doc.define(target, meaning)
}

function commandCopier(verb: Verb): Native {
  return command('m m', (doc, to, from) => {
    const [target, source] = [commandIn(doc, to), commandIn(doc, from)]
    if (target !== undefined && source !== undefined && mayDefine(doc, verb, target)) copyCommand(doc, target, source)
  })
}

function environmentCopier(verb: Verb): Native {
  return command('m m', (doc, to, from) => {
    const [target, source] = [to, from].map((name) => expandName(doc, name).trim())
    if (!mayDefine(doc, verb, target)) return
    for (const prefix of ['', 'end']) copyCommand(doc, csname(prefix + target), csname(prefix + source))
  })
}

const testOptional = expandableCommand('m m m', (doc, [outer = RELAX], [inner = RELAX], fallback) => {
  if (!doc.engine.isRelax(doc.meaning(PROTECT))) return doc.push([PROTECT, outer])
  const macro = doc.meaning(inner)
  if (
    macro.kind !== Kind.Macro ||
    macro.delimiters?.[0][0] !== LEFT ||
    macro.delimiters.slice(2).some((part) => part.length)
  ) {
    return doc.push(code`\@testopt${inner}{${fallback}}`)
  }
  doc.command = outer
  const next = doc.nextNonSpace()
  if (next !== LEFT) doc.back(next)
  const optional = next === LEFT ? readUntil(doc, [RIGHT], {long: macro.long}) : undefined
  const args = [optional ?? fallback]
  while (args.length < macro.arity) args.push(readArgument(doc, macro.long))
  doc.engine.pushBody(macro, args)
  const given = args.map((_, index) => index > 0 || optional !== undefined)
  if (macro.call && doc.engine.typesetting) doc.engine.recordCall({info: macro.call, name: nameOf(outer), args, given})
})

export const newCommands: Definitions = {
  newcommand: commandDefiner('New'),
  renewcommand: commandDefiner('Renew'),
  providecommand: commandDefiner('Provide'),
  newenvironment: environmentDefiner('New'),
  renewenvironment: environmentDefiner('Renew'),
  DeclareRobustCommand: command('s m', (doc, short, name) => {
    const text = readCommandText(doc, short)
    const target = commandIn(doc, name)
    if (target !== undefined) defineCommand(doc, shield(doc, target), text)
  }),
  MakeRobust: command('m', (doc, name) => {
    const target = commandIn(doc, name)
    const meaning = target === undefined ? undefined : doc.meaning(target)
    if (target === undefined || meaning?.kind !== Kind.Macro || meaning.protected || codeHolder(doc, target) !== target)
      return
    doc.define(shield(doc, target), meaning)
  }),
  CheckCommand: ignore('s m o +o m'),
  ...each('NewCommandCopy RenewCommandCopy DeclareCommandCopy', (name) =>
    commandCopier(name.replace('CommandCopy', '') as Verb),
  ),
  ...each('NewEnvironmentCopy RenewEnvironmentCopy DeclareEnvironmentCopy', (name) =>
    environmentCopier(name.replace('EnvironmentCopy', '') as Verb),
  ),
  ...each('ShowCommand ShowEnvironment', () => ignore('m')),
  '@protected@testopt': testOptional,
}
