// Errors and warnings become messages with the author's text. What LaTeX only logs is dropped.
import {readArgument, substitute} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import type {Tex} from '../../tex/engine.js'
import {expandToString} from '../../tex/expansion.js'
import {alias, type Definitions, each, expandable, macro, primitive} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import type {Severity} from '../../tex/messages.js'
import {detokenize} from '../../tex/print.js'
import {cs, EMPTY, stringTokens, type Tokens} from '../../tex/tokens.js'
import {state, Table} from '../../tex/variables.js'
import {readProp} from '../data/values.js'
import {action, conditional, expansion, explModule} from '../functions.js'
import {messageText} from './iow.js'

const CLASSES = 'fatal critical error warning note info term log none show'
const SEVERITIES: Record<string, Severity | undefined> = {
  fatal: 'error',
  critical: 'error',
  error: 'error',
  warning: 'warning',
  show: 'info',
}

const texts = state(() => new Map<string, Tokens>())
/** By message, by module and class, and by class alone. */
const redirections = new Table<string>()

const idOf = (tex: Tex, module: Tokens, name: Tokens): string =>
  `${expandToString(tex, module).trim()}/${expandToString(tex, name).trim()}`

function define(tex: Tex, module: Tokens, name: Tokens, text: Tokens, mustBeNew: boolean): void {
  const id = idOf(tex, module, name)
  tex.spend(50 + 10 * text.length)
  if (mustBeNew && tex.state(texts).has(id))
    tex.error('already-defined', `The message ${id} is already defined; use \\msg_set:nnn`)
  else tex.state(texts).set(id, compileBody(text, 4, tex, `the message ${id}`))
}

function redirect(tex: Tex, from: string, to: Tokens): void {
  const target = expandToString(tex, to).trim()
  if (!target || CLASSES.split(' ').includes(target)) tex.set(redirections.at(from), target)
  else tex.error('bad-argument', `"${target}" is no class of messages; use error, warning, info or none`)
}

function classOf(tex: Tex, id: string, given: string): string {
  const byName = tex.get(redirections.at(id))
  if (byName || given === 'fatal' || given === 'critical') return byName || given
  const modules = id
    .split('/')
    .map((_, index, parts) => parts.slice(0, index).join('/'))
    .reverse()
  const seen = new Set([given])
  let current = given
  for (const from of seen) {
    current = modules.map((module) => tex.get(redirections.at(`${module} ${from}`))).find(Boolean) ?? from
    seen.add(current)
  }
  return current
}

function moduleFact(tex: Tex, fact: 'name' | 'type', module: Tokens): Tokens {
  const known = readProp(tex, cs(`g_msg_module_${fact}_prop`)).get(detokenize(tex, module))
  return known ?? (fact === 'name' ? module : code`Package`)
}

/** The functions that issue a message, such as `\msg_error:nn`, by name. */
function issuer(name: string): Native {
  const [, isExpandable, given, letters] = /^msg_(expandable_)?(\w+):(n+)$/.exec(name) ?? []
  return (isExpandable ? expandable : primitive)((tex) => {
    const [module, message, ...args] = [...letters].map(() => readArgument(tex))
    const id = idOf(tex, module, message)
    const body = tex.state(texts).get(id)
    if (!body) return tex.error('not-defined', `There is no message ${id}; define it with \\msg_new:nnn`)
    const severity = SEVERITIES[classOf(tex, id, given)]
    if (!severity) return
    const text = substitute(
      tex,
      body,
      args.map((argument) => stringTokens(detokenize(tex, argument))),
    )
    const whole = messageText(tex, code`${moduleFact(tex, 'name', module)}: ${text}`)
    tex.report(severity, 'document-message', whole.replace(/\s+/g, ' ').trim())
  })
}

const lineNumber = (tex: Tex): number => tex.sources.at(tex.origin.start).point(tex.origin.start).line

const HEADINGS: Record<string, string> = {
  fatal: 'Error',
  critical: 'Error',
  error: 'Error',
  warning: 'Warning',
  info: 'Info',
}

export const msg: Definitions = explModule(
  action('msg_new:nnn', (tex, module, name, text) => define(tex, module, name, text, true)),
  action('msg_new:nnnn', (tex, module, name, text) => define(tex, module, name, text, true)),
  ...(['msg_set:nnn', 'msg_set:nnnn', 'msg_gset:nnn', 'msg_gset:nnnn'] as const).map((setter) =>
    action(setter as 'msg_set:nnn', (tex, module, name, text) => define(tex, module, name, text, false)),
  ),
  conditional('msg_if_exist:nn', (tex, module, name) => tex.state(texts).has(idOf(tex, module, name))),
  each(
    `${CLASSES} expandable_error`.replace(/\w+/g, 'msg_$&:nn msg_$&:nnn msg_$&:nnnn msg_$&:nnnnn msg_$&:nnnnnn'),
    issuer,
  ),
  action('msg_redirect_name:nnn', (tex, module, name, to) => redirect(tex, idOf(tex, module, name), to)),
  action('msg_redirect_module:nnn', (tex, module, from, to) =>
    redirect(tex, `${expandToString(tex, module).trim()} ${expandToString(tex, from).trim()}`, to),
  ),
  action('msg_redirect_class:nn', (tex, from, to) => redirect(tex, ` ${expandToString(tex, from).trim()}`, to)),
  expansion('msg_line_number:', lineNumber),
  expansion('msg_line_context:', (tex) => `on line ${lineNumber(tex)}`),
  expansion('msg_module_name:n', (tex, module) => moduleFact(tex, 'name', module)),
  expansion('msg_module_type:n', (tex, module) => moduleFact(tex, 'type', module)),
  ...Object.entries(HEADINGS).map(([kind, heading]) =>
    expansion(`msg_${kind as 'error'}_text:n`, (tex, module) => {
      const type = moduleFact(tex, 'type', module)
      const grade = kind === 'fatal' ? 'Fatal ' : kind === 'critical' ? 'Critical ' : ''
      return code`${grade}${type.length > 0 ? code`${type} ` : EMPTY}${moduleFact(tex, 'name', module)} ${heading}`
    }),
  ),
  each('g_msg_module_name_prop g_msg_module_type_prop', () => alias('c_empty_prop')),
  {
    'msg_see_documentation_text:n': macro(
      '#1',
      'See the \\msg_module_name:n{#1} documentation for further information.',
    ),
    'msg_show_item:n': macro('#1', '\\\\> {\\detokenize{#1}}'),
    'msg_show_item_unbraced:n': macro('#1', '\\\\> \\detokenize{#1}'),
    'msg_show_item:nn': macro('#1#2', '\\\\> {\\detokenize{#1}} => {\\detokenize{#2}}'),
    'msg_show_item_unbraced:nn': macro('#1#2', '\\\\> \\detokenize{#1} => \\detokenize{#2}'),
  },
)
