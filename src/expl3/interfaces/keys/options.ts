// The kernel's names for keys, and keys as the options of a class or package.

import {readArgument, readUntil} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import type {Tex} from '../../../tex/engine.js'
import type {Expander} from '../../../tex/expander.js'
import {expandToString} from '../../../tex/expansion.js'
import {type Definitions, primitive} from '../../../tex/library.js'
import {indexOf, isBlank, slice, split, trim} from '../../../tex/lists.js'
import {holding, Macro, type Native, plainParameters} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {ARGUMENT, COMMA, csname, EMPTY, EQUALS, other, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'
import {currentPackage} from '../../hook-store.js'
import {defineKeys, setCode} from './properties.js'
import {optionsReadMark, setKeys} from './setting.js'
import {changeKey, findKey, pathOf, tidyPath} from './store.js'

/** The global options that the class has used, and keeps from packages. */
const classOnly = state(() => new Set<string>())

export function optionsIn(list: Tokens): Array<{name: string; option: Tokens}> {
  return split(list, COMMA)
    .filter((option) => !isBlank(option))
    .map((option) => {
      const equals = indexOf(option, EQUALS)
      return {name: toSource(equals < 0 ? option : slice(option, 0, equals)).trim(), option: trim(option)}
    })
}

export function processKeyOptions(tex: Expander, modules: string[], withGlobal = true): void {
  const extension = toSource(tex.contents('@currext'))
  const file = `${currentPackage(tex)}.${extension}`
  const own = optionsIn(tex.contents(`@raw@opt@${file}`))
  const global =
    extension === 'cls' || !withGlobal || tex.isDefined(`opt@handler@${file}`)
      ? []
      : optionsIn(tex.contents('@raw@classoptionslist'))
  const unknown = new Set(own)
  // The package takes further options if it is loaded again.
  tex.define(`opt@handler@${file}`, holding(code`\ProcessKeyOptions[${modules.join(',')}]`), true)
  for (const module of modules) {
    const exists = (name: string): boolean => findKey(tex.engine, pathOf(module, name))?.action !== undefined
    const taken = own.filter(({name}) => exists(name) || exists('unknown'))
    for (const entry of taken) {
      unknown.delete(entry)
      if (extension === 'cls' && exists(entry.name) && !findKey(tex.engine, pathOf(module, entry.name))?.passed)
        tex.state(classOnly).add(entry.name)
    }
    for (const {option} of [...global.filter(({name}) => exists(name) && !tex.state(classOnly).has(name)), ...taken]) {
      tex.define('CurrentOption', holding(option))
      tex.run([tex.later(() => setKeys(tex.engine, module, option))])
    }
    changeKey(tex.engine, optionsReadMark(module), {})
  }
  tex.define('CurrentOption', holding(EMPTY))
  if (extension !== 'cls')
    for (const {name} of unknown) tex.error('unknown-option', `${file} has no option "${name}"; remove it`)
}

/** A command whose optional argument is a family of keys, by default the running package's. */
function inFamily(run: (tex: Tex, family: string) => void): Native {
  return primitive((tex) => {
    const next = tex.nextNonSpace()
    if (next !== other('[')) tex.back(next)
    const given = next === other('[') ? readUntil(tex, [other(']')]) : undefined
    run(tex, given ? tidyPath(expandToString(tex, given)) : currentPackage(tex))
  })
}

export const keyOptions: Definitions = {
  DeclareKeys: inFamily((tex, family) => defineKeys(tex, family, readArgument(tex))),
  SetKeys: inFamily((tex, family) => setKeys(tex, family, readArgument(tex))),
  DeclareUnknownKeyHandler: inFamily((tex, family) => {
    const handler = csname(`unknown key handler>${family}`)
    const body = compileBody(readArgument(tex), 2, tex, 'the handler of unknown keys')
    tex.define(handler, new Macro(plainParameters(2), body, {long: true}))
    setCode(tex, pathOf(family, 'unknown'), code`\expandafter${handler}\expandafter{\l_keys_key_str}{${ARGUMENT}}`)
  }),
  ProcessKeyOptions: inFamily((tex, families) =>
    processKeyOptions(
      tex,
      families.split(',').map((family) => family.trim()),
    ),
  ),
}
