// How the calls of a name are written, as the engine's meaning of it tells.

import type {} from '../latex/runtime/document.js'
import {isAutoloadable} from '../latex/runtime/loading.js'
import {codeHolder} from '../latex/runtime/newcommand.js'
import type {Typesetter} from '../latex/runtime/typesetter.js'
import type {Parameter, Signature} from '../markdown/evaluator.js'
import {Branch, Kind, type Macro, Native} from '../tex/meanings.js'
import {toSource} from '../tex/print.js'
import {csname, type Token, type Tokens} from '../tex/tokens.js'
import {BuiltinCommand, builtinSpecification} from '../xparse/builtin.js'
import {DocumentCommand} from '../xparse/definers.js'
import type {ArgumentType} from '../xparse/specification.js'

/** Definers read their input in their own ways, which these specifications describe. */
const DEFINERS: ReadonlyArray<[RegExp, string]> = [
  [/^(?:(?:new|renew|provide)(?:robustcmd|command)|DeclareRobustCommand)$/, 's m o o m'],
  [/^(?:re)?newenvironment$/, 's m o o m m'],
  [/^(?:New|Renew|Provide|Declare)(?:Expandable)?DocumentCommand$|^DeclarePairedDelimiter$/, 'm m m'],
  [/^(?:New|Renew|Provide|Declare)DocumentEnvironment$/, 'm m m m'],
  [/^(?:New|Renew|Declare)(?:Command|Environment)Copy$|^(?:set|addto)(?:counter|length)$/, 'm m'],
  [/^DeclareMathOperator$/, 's m m'],
  [/^[egx]?def$/, 'm l m'],
  [/^let$/, 'm t= m'],
  [/^newtheorem$/, 's m o m o'],
  [/^(?:newcounter|newlength|newif|theoremstyle)$/, 'm o'],
  [/^definecolor$/, 'o m m m'],
  [/^(?:usepackage|RequirePackage)$/, 'o m'],
  [/^(?:ExplSyntaxOn|makeatletter|global|long|protected)$/, ''],
]

/** Built-in commands whose argument may stand between any two characters. */
const VERBATIM = new Map([
  ['verb', 's v'],
  ['Verb', 's o v'],
  ['lstinline', 'o v'],
  ['mintinline', 'o m v'],
])

/** Takes a command with its backslash, or an environment's name. */
export function signatureOf(doc: Typesetter, written: string): Signature | undefined {
  const name = written.replace(/^\\/, '')
  const token = csname(name)
  const onDemand = isAutoloadable(doc, token)
  if (!onDemand && !doc.isDefined(token)) return undefined
  const meaning = doc.meaning(token)
  const isOwn = !onDemand && meaning !== doc.options.library.lookup(name)
  if (onDemand || ('builtin' in meaning && meaning.builtin)) {
    const definer = DEFINERS.find(([names]) => names.test(name))
    const spec = definer?.[1] ?? VERBATIM.get(name)
    if (spec !== undefined) return fromTypes(definer ? 'definer' : 'builtin', builtinSpecification(spec).types)
  }
  // The same answer before and after its package is loaded.
  if (onDemand) return {role: 'builtin'}
  if (meaning instanceof Native && meaning.branch === Branch.If) return {role: 'conditional'}
  return fromMeaning(doc, token, isOwn ? 'author' : 'builtin')
}

function fromMeaning(doc: Typesetter, token: Token, role: Signature['role']): Signature {
  const meaning = doc.meaning(codeHolder(doc, token))
  if (meaning.kind === Kind.Macro) return {role, parameters: macroParameters(meaning)}
  const data = meaning instanceof Native ? meaning.data : undefined
  if (data instanceof DocumentCommand) return fromTypes(role, data.signature.specification.types)
  return data instanceof BuiltinCommand ? fromTypes(role, builtinSpecification(data.spec).types) : {role}
}

function fromTypes(role: Signature['role'], types: readonly ArgumentType[]): Signature {
  return {role, parameters: types.flatMap(parameterOf), verbatimBody: types.at(-1)?.form === 'verbatimBody'}
}

const spelling = (tokens: Tokens): string => toSource(tokens).replace(/(?<=\\[a-zA-Z]+) $/, '')

function parameterOf({form, optional, tight, tokens}: ArgumentType): Parameter[] {
  const texts = tokens.map((token) => spelling([token]))
  switch (form) {
    case 'mandatory':
    case 'group':
      return [{kind: 'group', optional, tight}]
    case 'delimited':
      return [{kind: 'delimited', open: texts[0], close: texts[1], optional, tight}]
    case 'token':
      return [{kind: 'token', token: texts[0], optional, tight}]
    case 'embellishments':
      return [{kind: 'embellishments', tokens: texts, optional, tight}]
    case 'until':
      return [{kind: 'until', close: spelling(tokens)}]
    case 'untilBrace':
      return [{kind: 'until'}]
    case 'verbatim':
      return [{kind: 'verbatim'}]
    default:
      return []
  }
}

function macroParameters({arity, delimiters, call}: Macro): Parameter[] {
  const [lead = [], ...ends] = (call ? undefined : delimiters) ?? []
  const parameters = Array.from({length: arity}, (_, index): Parameter => {
    if (call?.specs[index] === 'O') return {kind: 'delimited', open: '[', close: ']', optional: true}
    const close = spelling(ends[index] ?? [])
    return close === '' ? {kind: 'group'} : {kind: 'until', close: close === '{' ? undefined : close}
  })
  return lead.length > 0 ? [{kind: 'token', token: spelling(lead)}, ...parameters] : parameters
}
