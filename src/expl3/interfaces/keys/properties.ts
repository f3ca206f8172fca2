// `\keys_define:nn`, and what each property does.

import {code, tokenizeName} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import type {Tex} from '../../../tex/engine.js'
import {expandName} from '../../../tex/expansion.js'
import {commaList, concat, items, skipItem, slice, trim, unbrace} from '../../../tex/lists.js'
import {Macro, plainParameters} from '../../../tex/meanings.js'
import {detokenize, show, toSource} from '../../../tex/print.js'
import {
  ARGUMENT,
  Cat,
  catOf,
  cs,
  csname,
  EMPTY,
  isDefinable,
  nameOf,
  RELAX,
  type Token,
  type Tokens,
} from '../../../tex/tokens.js'
import {readProp, setProp} from '../../data/values.js'
import {expandArgument} from '../../variants.js'
import {argumentCount} from '../hook.js'
import {parsePairs} from '../keyval.js'
import {setEntries} from './setting.js'
import {changeKey, findKey, lastName, moduleName, parentOf, pathOf, replaceKey, tidyPath} from './store.js'

type Property = (tex: Tex, path: string, value: Tokens, module: string) => void

const TYPES = /^(?:bool|clist|dim|fp|int|muskip|skip|str|tl)$/

const compiled = (tex: Tex, path: string, text: Tokens): Tokens => compileBody(text, 1, tex, `the key ${path}`)

export function setCode(tex: Tex, path: string, body: Tokens, plain = false): void {
  changeKey(tex, path, {action: {kind: 'code', body: body.slice(), plain}})
}

export function makeChoice(tex: Tex, path: string, kind: 'choice' | 'multichoice', offered?: string): void {
  if (findKey(tex, parentOf(path))?.action?.kind.endsWith('choice'))
    tex.error('bad-key', `The key ${path} cannot offer choices, since it is itself one`)
  changeKey(tex, path, {action: {kind, offered}})
  replaceKey(tex, `${path}/unknown`, {})
}

function makeChoices(tex: Tex, path: string, kind: 'choice' | 'multichoice', value: Tokens): void {
  const [list = EMPTY, text = EMPTY] = items(value)
  const choices = commaList(list)
  const body = compiled(tex, path, text)
  makeChoice(tex, path, kind, choices.map(toSource).join(', '))
  for (const [index, choice] of choices.entries()) {
    const facts = code`\str_set:Nn\l_keys_choice_str{${choice}}\tl_set:Nn\l_keys_choice_tl{${choice}}\l_keys_choice_int=${`${index + 1} `}`
    tex.spend(body.length)
    setCode(tex, `${path}/${tidyPath(detokenize(tex, choice))}`, concat(facts, body))
  }
}

function makeSwitch(tex: Tex, path: string, inverse: boolean, assignment: (value: boolean) => Tokens): void {
  makeChoice(tex, path, 'choice', 'true or false')
  for (const value of [true, false]) setCode(tex, `${path}/${value}`, assignment(value !== inverse), true)
  setFallback(tex, path, tokenizeName('true'))
}

function setFallback(tex: Tex, path: string, value: Tokens): void {
  changeKey(tex, path, {fallback: value.length > 0 ? value.slice() : undefined})
  if (value.length > 0) demand(tex, path, 'required', false)
}

function demand(tex: Tex, path: string, value: 'required' | 'forbidden', holds: boolean): void {
  if (holds || findKey(tex, path)?.value === value) changeKey(tex, path, {value: holds ? value : undefined})
}

function word<T extends string>(tex: Tex, path: string, value: Tokens, allowed: T[]): T | undefined {
  const found = allowed.find((name) => name === toSource(value).trim())
  if (!found) tex.error('bad-key', `This property of the key ${path} must be ${allowed.join(' or ')}`)
  return found
}

const isTrue = (tex: Tex, path: string, value: Tokens): boolean => word(tex, path, value, ['true', 'false']) === 'true'

export interface Binding {
  type: string
  variable: Token
  global: boolean
  inverse?: boolean
  expanded?: boolean
}

/** Makes a key set a variable, which is declared if it does not exist. */
export function bindVariable(
  tex: Tex,
  path: string,
  {type, variable, global, inverse = false, expanded}: Binding,
): void {
  const scope = global ? 'g' : ''
  if (!isDefinable(variable)) return tex.error('bad-key', `The key ${path} needs a variable, not ${show(variable)}`)
  if (!tex.isDefined(variable)) tex.run([cs(`${type}_new:N`), variable])
  if (type === 'bool') makeSwitch(tex, path, inverse, (value) => [cs(`bool_${scope}set_${value}:N`), variable])
  else if (type === 'prop')
    setCode(tex, path, code`${cs(`prop_${scope}put:Nnn`)}${variable}{${lastName(path)}}{${ARGUMENT}}`, true)
  else
    setCode(tex, path, code`${cs(`${type}_${scope}set:N${expanded ? 'e' : 'n'}`)}${variable}{${ARGUMENT}}`, !expanded)
  if (/^(?:dim|int|muskip|skip|fp)$/.test(type)) demand(tex, path, 'required', true)
}

/** The names of 2009 take the type and the scope from the variable's name. */
const bindByName =
  (expanded: boolean, fixedType?: string): Property =>
  (tex, path, value) => {
    const variable = trim(value)[0] ?? RELAX
    const name = nameOf(variable)
    const type = fixedType ?? name.slice(name.lastIndexOf('_') + 1)
    if (TYPES.test(type)) bindVariable(tex, path, {type, variable, global: name.startsWith('g_'), expanded})
    else
      tex.error(
        'bad-key',
        `The key ${path} cannot tell the type of ${show(variable)}; end its name in _tl, _int or the like`,
      )
  }

function setUsage(tex: Tex, path: string, value: Tokens, module: string): void {
  const usage = word(tex, path, value, ['general', 'preamble', 'load'])
  const name = path.slice(module.length + 1)
  changeKey(tex, path, {usage})
  for (const kind of ['load', 'preamble']) {
    const variable = cs(`l_keys_usage_${kind}_prop`)
    const known = readProp(tex, variable)
    const others = toSource(known.get(module) ?? EMPTY)
      .split(',')
      .filter((other) => other && other !== name)
    setProp(tex, variable, known.with(module, code`${(usage === kind ? [...others, name] : others).join(',')}`))
  }
}

const PROPERTIES: Record<string, Property> = {
  'code:n': (tex, path, value) => setCode(tex, path, compiled(tex, path, value)),
  'choice:': (tex, path) => makeChoice(tex, path, 'choice'),
  'multichoice:': (tex, path) => makeChoice(tex, path, 'multichoice'),
  'choices:nn': (tex, path, value) => makeChoices(tex, path, 'choice', value),
  'multichoices:nn': (tex, path, value) => makeChoices(tex, path, 'multichoice', value),
  'default:n': setFallback,
  'initial:n': (tex, path, value) => tex.run([tex.later(() => setEntries(tex, [{path, value, initial: true}]))]),
  'groups:n': (tex, path, value) =>
    changeKey(tex, path, {groups: commaList(value).map((group) => detokenize(tex, group))}),
  'inherit:n': (tex, path, value) =>
    replaceKey(tex, path, {parents: commaList(value).map((parent) => moduleName(tex, parent))}),
  'meta:n': (tex, path, value, module) =>
    changeKey(tex, path, {action: {kind: 'meta', module, body: compiled(tex, path, value)}}),
  'meta:nn'(tex, path, value) {
    const [module = EMPTY, list = EMPTY] = items(value)
    PROPERTIES['meta:n'](tex, path, list, moduleName(tex, module))
  },
  'undefine:': (tex, path) => replaceKey(tex, path, {}),
  'usage:n': setUsage,
  'value_required:n': (tex, path, value) => demand(tex, path, 'required', isTrue(tex, path, value)),
  'value_forbidden:n': (tex, path, value) => demand(tex, path, 'forbidden', isTrue(tex, path, value)),
  'pass-to-packages': (tex, path, value) =>
    changeKey(tex, path, {passed: value.length === 0 || isTrue(tex, path, value)}),
  // The first names, from 2009.
  'set:N': bindByName(false),
  'set_x:N': bindByName(true),
  'bool:N': bindByName(false, 'bool'),
  'value_required:': (tex, path) => demand(tex, path, 'required', true),
  'value_forbidden:': (tex, path) => demand(tex, path, 'forbidden', true),
  'code:Nn'(tex, path, value) {
    const end = skipItem(value, 0)
    const arity = argumentCount(tex, unbrace(slice(value, 0, end)))
    const body = compileBody(unbrace(trim(slice(value, end))), arity, tex, `the key ${path}`)
    const holder = csname(`key code>${path}`)
    tex.define(holder, new Macro(plainParameters(arity), body, {long: true}))
    setCode(tex, path, arity === 0 ? [holder] : arity === 1 ? code`${holder}{${ARGUMENT}}` : [holder, ARGUMENT])
  },
  'function:N'(tex, path, [target = RELAX]) {
    const arity = nameOf(target).split(':')[1]?.length ?? 0
    const definer = cs(nameOf(target).startsWith('g_') ? 'cs_gset:Npn' : 'cs_set:Npn')
    setCode(tex, path, code`\cs_generate_from_arg_count:NNnn${target}${definer}{${`${arity}`}}{${ARGUMENT}}`, true)
  },
}

const SYNONYMS = new Map([
  ['code', 'code:n'],
  ['if', 'legacy_if_set:n'],
  ['ifnot', 'legacy_if_set_inverse:n'],
  ['store', 'tl_set:N'],
  ['usage', 'usage:n'],
  ['generate_choices:nn', 'choices:nn'],
])

/** The properties that assign, such as `.tl_gset_e:N`, follow from their names. */
function assigningProperty(name: string): Property | undefined {
  const [, type, scope, mode] = /^([a-z_]+?)_(g?)(?:set|put)(_inverse|_[ex]|_protected)?:(?:N|Np|n)$/.exec(name) ?? []
  const [global, inverse] = [scope === 'g', mode === '_inverse']
  if (/^cs_g?set(?:_protected)?:Np$/.test(name))
    return (tex, path, value) => {
      // The parameter text ends at a brace, as it does after `\def`.
      const brace = value.findIndex((token) => catOf(token) === Cat.Begin)
      setCode(tex, path, code`${cs(`${name}n`)}${brace < 0 ? value : slice(value, 0, brace)}{${ARGUMENT}}`, true)
    }
  if (/^legacy_if_g?set(?:_inverse)?:n$/.test(name))
    return (tex, path, value) => {
      const flag = expandName(tex, value)
      if (!tex.isDefined(`if${flag}`)) tex.run(code`\newif${csname(`if${flag}`)}`)
      makeSwitch(
        tex,
        path,
        inverse,
        (on) => code`${global ? code`\global` : EMPTY}\let${csname(`if${flag}`)}${cs(`if${on}`)}`,
      )
    }
  if (
    !/^(?:prop_g?put|bool_g?set(?:_inverse)?|(?:tl|str)_g?set(?:_[ex])?|(?:clist|dim|fp|int|muskip|skip)_g?set):N$/.test(
      name,
    )
  )
    return undefined
  return (tex, path, [variable = RELAX]) =>
    bindVariable(tex, path, {type, variable, global, inverse, expanded: mode === '_e' || mode === '_x'})
}

/** A variant such as `.initial:V` or `.tl_set:c` expands the first argument of its base. */
function findProperty(given: string): Property | undefined {
  const name = SYNONYMS.get(given) ?? given
  const exact = Object.hasOwn(PROPERTIES, name) ? PROPERTIES[name] : assigningProperty(name)
  const [, stem, letter, rest] = /^(.*:)([cVvoex])([np]?)$/.exec(name) ?? []
  const base = exact || !stem ? undefined : findProperty(`${stem}${letter === 'c' ? 'N' : 'n'}${rest}`)
  if (!base) return exact
  return (tex, path, value, module) => {
    const end = rest ? skipItem(value, 0) : value.length
    // The code of `.code:x` still has its #1 to come.
    const first = expandArgument(tex, letter === 'x' ? 'e' : letter, rest ? unbrace(slice(value, 0, end)) : value)
    base(tex, path, concat(rest === 'n' ? code`{${first}}` : first, slice(value, end)), module)
  }
}

export function defineKeys(tex: Tex, module: string, list: Tokens): void {
  for (const {key, value} of parsePairs(tex, list)) {
    const text = detokenize(tex, key)
    const dot = text.lastIndexOf('.')
    const [path, name] = [pathOf(module, tidyPath(text.slice(0, dot))), text.slice(dot + 1).trim()]
    const property = dot < 0 ? undefined : findProperty(name)
    if (dot < 0) tex.error('bad-key', `The key "${text}" is defined without a property; add one, such as .code:n`)
    else if (!property) tex.error('bad-key', `The key ${path} has the property .${name}, which does not exist`)
    else if (!value && /:./.test(name)) tex.error('bad-key', `The property .${name} of the key ${path} needs a value`)
    else property(tex, path, value ?? EMPTY, module)
  }
}
