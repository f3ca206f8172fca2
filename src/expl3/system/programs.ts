// Shell escape and Lua. A document never runs a program: each command that tries gives a message.

import type {Tex} from '../../tex/engine.js'
import type {Expander} from '../../tex/expander.js'
import type {Definitions} from '../../tex/library.js'
import {lacksResults} from '../../tex/numbers.js'
import {readText} from '../../tex/primitives/expansion.js'
import {detokenize, show} from '../../tex/print.js'
import {nameOf, type Token} from '../../tex/tokens.js'
import {setSeq} from '../data/values.js'
import {setTl} from '../data/variables.js'
import {action, conditional, expansion, explModule} from '../functions.js'

function refuse(tex: Tex, what: 'Lua code' | 'a program'): void {
  tex.warnOnce('not-run', `${show(tex.command)} would run ${what}, which is never done here; its result is missing`)
}

const refuseShell = (tex: Tex): void => refuse(tex, 'a program')

function refuseLua(tex: Tex): void {
  refuse(tex, 'Lua code')
  tex.set(lacksResults, true, true)
}

function getShell(tex: Tex, target: Token): boolean {
  refuseShell(tex)
  // LaTeX leaves a quark, which never ends when it is printed; a document that expects a shell does print it.
  setTl(tex, target, [])
  tex.set(lacksResults, true, true)
  return false
}

const ESCAPES: Record<string, string> = {'\n': '\\n', '\r': '\\r'}

export const programs: Definitions = explModule(
  action('sys_shell_now:n', refuseShell),
  action('sys_shell_shipout:n', refuseShell),
  action('sys_get_shell:nnN', (tex, _command, _setup, target) => getShell(tex, target)),
  conditional('sys_get_shell:nnN', (tex, _command, _setup, target) => getShell(tex, target), {protected: true}),
  ['nN', 'nnN', 'nnnN'].flatMap((letters) =>
    ['get', 'split'].flatMap((verb) =>
      action(`sys_${verb}_query:${letters}` as ':nN', (tex, ...args) => {
        const target = args[args.length - 1] as Token
        refuseShell(tex)
        verb === 'get' ? setTl(tex, target, []) : setSeq(tex, target, [])
      }),
    ),
  ),
  expansion('lua_now:n', refuseLua),
  ['shipout', 'shipout_e', 'load_module'].flatMap((name) => action(`lua_${name}:n`, refuseLua)),
  expansion('lua_escape:n', (tex, text) =>
    detokenize(tex, text).replace(/[\\"'\n\r]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`),
  ),
)

/**
 * Passes over a use of one of LuaTeX's primitives, which was just read, and says whether it was one. They stay
 * undefined, since documents test for these names to learn the engine.
 */
export function skipLuaPrimitive(tex: Expander, token: Token): boolean {
  if (!/^(directlua|latelua)$/.test(nameOf(token))) return false
  tex.origin = tex.engine.originOf(token)
  tex.command = token
  readText(tex.engine)
  refuseLua(tex.engine)
  return true
}
