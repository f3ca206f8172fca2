// Declaring types, and the interfaces and code of templates.

import {tokenizeName} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import type {Tex} from '../../../tex/engine.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {commaList, concat, slice, startsAt, trim, unbrace} from '../../../tex/lists.js'
import {holding, Macro, plainParameters} from '../../../tex/meanings.js'
import {detokenize, toSource} from '../../../tex/print.js'
import {ARGUMENT, Cat, CONTROL, catOf, codeOf, cs, EMPTY, isDefinable, type Tokens} from '../../../tex/tokens.js'
import {argumentCount} from '../hook.js'
import {bindVariable, makeChoice, setCode} from '../keys/properties.js'
import {parsePairs} from '../keyval.js'
import {
  findTemplate,
  type KeyBinding,
  type KeyType,
  reportMissing,
  saveTemplate,
  type Template,
  templateNamed,
  templateTypes,
} from './store.js'
import {functionAssignment, reportUnknownKey, VARIABLE_TYPES} from './values.js'

const ASSIGN = cs('AssignTemplateKeys')
const COLON = 58

export function declareType(tex: Tex, name: string, count: Tokens, mustBeNew: boolean): void {
  if (mustBeNew && tex.state(templateTypes).has(name))
    tex.error('already-defined', `The template type ${name} is already defined; choose another name`)
  else tex.state(templateTypes).set(name, argumentCount(tex, count))
}

/** The number of arguments of a type, if `count` agrees with it. */
function checkedArity(tex: Tex, type: string, count: Tokens): number | undefined {
  const arity = tex.state(templateTypes).get(type)
  if (arity === undefined)
    reportMissing(tex, type, `There is no template type ${type}; declare it with \\NewTemplateType`)
  else if (arity === evaluateInt(tex, count)) return arity
  else
    tex.error(
      'bad-template',
      `Templates of type ${type} take ${arity} argument${arity === 1 ? '' : 's'}, not ${toSource(count).trim()}`,
    )
  return undefined
}

/** `name : type {argument}`. The colon is a letter in expl3 syntax. */
function parseKey(tex: Tex, text: Tokens): [string, KeyType] | string {
  const brace = text.findIndex((token) => catOf(token) === Cat.Begin)
  const colon = text.findLastIndex(
    (token, index) => token < CONTROL && codeOf(token) === COLON && (brace < 0 || index < brace),
  )
  const key = detokenize(tex, slice(text, 0, Math.max(colon, 0))).trim()
  if (!key) return 'must be written as name : type'
  const rest = trim(slice(text, colon + 1))
  const source = toSource(rest)
  const name = /^(?:choice|function|instance)/.exec(source)?.[0]
  if (!name)
    return VARIABLE_TYPES.has(source) || source === 'code'
      ? [key, {name: source, argument: EMPTY}]
      : 'has a type that does not exist'
  const argument = unbrace(trim(slice(rest, name.length))).slice()
  if (argument.length === 0) return `needs an argument after ${name}`
  if (name === 'choice' && commaList(argument).map(toSource).includes('unknown'))
    return 'cannot offer the choice "unknown", which is reserved'
  return [key, {name, argument}]
}

export function declareInterface(tex: Tex, type: string, name: string, count: Tokens, list: Tokens): void {
  if (checkedArity(tex, type, count) === undefined) return
  const keys = new Map<string, KeyType>()
  const defaults = new Map<string, Tokens>()
  for (const {key, value} of parsePairs(tex, list)) {
    const parsed = parseKey(tex, key)
    if (typeof parsed === 'string' || keys.has(parsed[0])) {
      tex.error(
        'bad-template',
        `The template key "${toSource(key)}" ${typeof parsed === 'string' ? parsed : 'is declared twice'}`,
      )
      continue
    }
    keys.set(...parsed)
    if (value) defaults.set(parsed[0], value.slice())
  }
  saveTemplate(tex, {bindings: new Map(), ...findTemplate(tex, type, name), type, name, keys, defaults})
}

function bindChoices(
  tex: Tex,
  path: string,
  key: string,
  type: KeyType,
  list: Tokens,
  fallback: Tokens | undefined,
): KeyBinding {
  const offered = commaList(type.argument).map((choice) => detokenize(tex, choice))
  const choices = new Map<string, Tokens>()
  const fault = (choice: string, text: string): void =>
    tex.error('bad-template', `The choice "${choice}" of the template key "${key}" ${text}`)
  makeChoice(tex, path, 'choice', offered.join(', '))
  for (const pair of parsePairs(tex, list)) {
    const choice = detokenize(tex, pair.key)
    if (choice !== 'unknown' && !offered.includes(choice)) fault(choice, 'is not in its interface')
    else if (pair.value) {
      choices.set(choice, pair.value.slice())
      setCode(tex, `${path}/${choice}`, compileBody(pair.value, 1))
    }
  }
  for (const choice of offered) if (!choices.has(choice)) fault(choice, 'has no code')
  if (fallback && !choices.has(toSource(fallback))) fault(toSource(fallback), 'is its default, but is not offered')
  return {code: choices}
}

/** Also defines the ordinary key at `path`, through which `\SetTemplateKeys` works. */
function bind(tex: Tex, template: Template, key: string, type: KeyType, text: Tokens): KeyBinding | undefined {
  const path = `template/${template.type}/${template.name}/${key}`
  if (type.name === 'choice') return bindChoices(tex, path, key, type, text, template.defaults.get(key))
  if (type.name === 'code') {
    const body = compileBody(text, 1, tex, `the template key "${key}"`)
    setCode(tex, path, body)
    return {code: new Map([['', body]])}
  }
  const global = startsAt(text, tokenizeName('global'), 0)
  const [variable, ...more] = trim(slice(text, global ? 'global'.length : 0))
  if (variable === undefined || more.length > 0 || !isDefinable(variable)) {
    tex.error('bad-template', `The template key "${key}" needs one variable, with or without "global" before it`)
    return undefined
  }
  const module = VARIABLE_TYPES.get(type.name)
  if (module) bindVariable(tex, path, {type: module, variable, global})
  else {
    if (!tex.isDefined(variable)) tex.define(variable, holding(EMPTY), true)
    setCode(tex, path, functionAssignment(type, {variable, global}, [ARGUMENT]))
  }
  return {variable, global}
}

export function declareCode(tex: Tex, type: string, name: string, count: Tokens, list: Tokens, text: Tokens): void {
  const arity = checkedArity(tex, type, count)
  const template = arity === undefined ? undefined : templateNamed(tex, type, name, false)
  if (!template || arity === undefined) return
  const bindings = new Map<string, KeyBinding>()
  const unbound = new Set(template.keys.keys())
  for (const pair of parsePairs(tex, list)) {
    const key = detokenize(tex, pair.key).trim()
    const keyType = unbound.has(key) ? template.keys.get(key) : undefined
    if (!keyType) reportUnknownKey(tex, template, key)
    if (!keyType || !pair.value) continue
    const binding = bind(tex, template, key, keyType, pair.value)
    unbound.delete(key)
    if (binding) bindings.set(key, binding)
  }
  for (const key of unbound)
    tex.error('bad-template', `The template key "${key}" has no variable; add ${key} = \\name to \\DeclareTemplateCode`)
  const body = compileBody(text.includes(ASSIGN) ? text : concat(ASSIGN, text), arity, tex, `the template "${name}"`)
  saveTemplate(tex, {...template, bindings, code: new Macro(plainParameters(arity), body, {long: true})})
}
