import {readArgument, substitute} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import type {Tex} from '../../tex/engine.js'
import type {Expander} from '../../tex/expander.js'
import {expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import type {Definitions} from '../../tex/library.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {inPackage} from '../../xparse/policy.js'
import {action, conditional, expansion, explModule} from '../functions.js'
import {addToHook, defaultLabel, findHook, hookNamed, KERNEL_HOOK, type Rule, takeHook} from '../hook-store.js'

/** In a hook's name or a label, a leading dot stands for the default label. */
export function hookName(tex: Expander, tokens: Tokens): string {
  const name = expandToString(tex, tokens).trim()
  return name === '' || name === '.' || name.startsWith('./') ? defaultLabel(tex) + name.slice(1) : name
}

/** How many arguments a hook or socket takes. */
export function argumentCount(tex: Tex, tokens: Tokens): number {
  const count = tokens.length > 0 ? evaluateInt(tex, tokens) : 0
  if (count >= 0 && count <= 9) return count
  tex.error('bad-definition', `There cannot be ${count} arguments; the number must be from 0 to 9`)
  return count < 0 ? 0 : 9
}

function declare(tex: Tex, tokens: Tokens, count: Tokens, reversed: boolean): void {
  const name = hookName(tex, tokens)
  if (findHook(tex, name)?.declared) tex.error('already-defined', `The hook ${name} is already declared`)
  else Object.assign(hookNamed(tex, name), {declared: true, reversed, arity: argumentCount(tex, count)})
}

function declarePair(tex: Tex, first: Tokens, second: Tokens, count: Tokens): void {
  declare(tex, first, count, false)
  declare(tex, second, count, true)
}

/** Readies a hook for code, which it gives as the hook keeps it. */
function accept(tex: Tex, name: string, text: Tokens, withArguments: boolean): Tokens {
  const hook = hookNamed(tex, name)
  if (hook.disabled) tex.error('bad-definition', `The hook ${name} is disabled, so no code can be added to it`)
  if (/^(?:para\/(?!begin$)|tbl\/|selectfont$)/.test(name) || (/^shipout\/\w+ground/.test(name) && !tex.get(inPackage)))
    tex.warnOnce('unsupported', `The code in the hook ${name} is not run`)
  const arity = hook.declared && !name.startsWith('cmd/') ? hook.arity : 9
  if (!hook.declared && /^cmd\/.+\/(?:before|after)$/.test(name)) {
    // A command may still be redefined in the preamble, so it is patched when that ends.
    const patch = code`\@patch@command@hook{${name}}`
    const start = hookNamed(tex, 'begindocument')
    hook.declared = true
    if (start.spent) tex.push(patch)
    else start.last.push(patch)
  }
  return withArguments ? compileBody(text, arity, tex, `the code for the hook ${name}`) : text.slice()
}

const adder =
  (withArguments: boolean) =>
  (tex: Tex, hook: Tokens, label: Tokens, text: Tokens): void => {
    const name = hookName(tex, hook)
    addToHook(tex, name, accept(tex, name, text, withArguments), hookName(tex, label))
  }

const nextAdder =
  (withArguments: boolean) =>
  (tex: Tex, hook: Tokens, text: Tokens): void => {
    const name = hookName(tex, hook)
    tex.spend(50 + 10 * text.length)
    hookNamed(tex, name).next.push(accept(tex, name, text, withArguments))
  }

/** Without a `count`, the hook takes as many arguments as it was declared with. */
function use(tex: Tex, tokens: Tokens, count: Tokens | undefined, once: boolean): void {
  const name = expandToString(tex, tokens)
  const length = count ? argumentCount(tex, count) : (findHook(tex, name)?.arity ?? 0)
  const args = Array.from({length}, () => readArgument(tex))
  if (findHook(tex, name)?.declared) tex.push(substitute(tex, takeHook(tex, name, once), args))
}

function setRule(tex: Tex, hook: Tokens, left: Tokens, relationText: Tokens, right: Tokens): void {
  const labels = [hookName(tex, left), hookName(tex, right)]
  const given = expandToString(tex, relationText).trim()
  const [first, second] = given === 'after' || given === '>' ? [labels[1], labels[0]] : labels
  const relation = /^(?:after|<|>)$/.test(given) ? 'before' : given
  if (/^(?:before|voids|unrelated|incompatible-(?:error|warning))$/.test(relation)) {
    const {rules} = hookNamed(tex, hookName(tex, hook))
    const pair = labels.sort().join('\n')
    if (relation === 'unrelated') rules.delete(pair)
    else rules.set(pair, {first, relation: relation as Rule['relation'], second})
  } else tex.error('bad-argument', `"${given}" is no relation between hook labels; use before, after or voids`)
}

export const hook: Definitions = explModule(
  action('hook_new:n', (tex, name) => declare(tex, name, EMPTY, false)),
  action('hook_new_reversed:n', (tex, name) => declare(tex, name, EMPTY, true)),
  action('hook_new_pair:nn', (tex, first, second) => declarePair(tex, first, second, EMPTY)),
  action('hook_new_with_args:nn', (tex, name, count) => declare(tex, name, count, false)),
  action('hook_new_reversed_with_args:nn', (tex, name, count) => declare(tex, name, count, true)),
  action('hook_new_pair_with_args:nnn', declarePair),
  action('hook_disable_generic:n', (tex, name) => {
    Object.assign(hookNamed(tex, hookName(tex, name)), {declared: true, disabled: true})
  }),
  action('hook_activate_generic:n', (tex, name) => {
    hookNamed(tex, hookName(tex, name)).declared = true
  }),
  expansion('hook_use:n', (tex, name) => use(tex, name, undefined, false)),
  expansion('hook_use:nnw', (tex, name, count) => use(tex, name, count, false)),
  action('hook_use_once:n', (tex, name) => use(tex, name, undefined, true)),
  action('hook_use_once:nnw', (tex, name, count) => use(tex, name, count, true)),
  action('hook_gput_code:nnn', adder(false)),
  action('hook_gput_code_with_args:nnn', adder(true)),
  action('hook_gput_next_code:nn', nextAdder(false)),
  action('hook_gput_next_code_with_args:nn', nextAdder(true)),
  action('hook_gclear_next_code:n', (tex, name) => findHook(tex, hookName(tex, name))?.next.splice(0)),
  action('hook_gremove_code:nn', (tex, name, tokens) => {
    const label = hookName(tex, tokens)
    const {chunks} = hookNamed(tex, hookName(tex, name))
    if (label === '*') chunks.clear()
    else chunks.delete(label)
  }),
  action('hook_gset_rule:nnnn', setRule),
  conditional('__hook_if_usable:n', (tex, tokens) => {
    const name = expandToString(tex, tokens)
    const hook = findHook(tex, name)
    // One for an environment or a file exists only once it has been given code.
    return hook ? hook.declared && !hook.disabled : KERNEL_HOOK.test(name) && name.split('/').length < 3
  }),
  conditional('hook_if_empty:n', (tex, name) => {
    const found = findHook(tex, expandToString(tex, name))
    return !found || found.chunks.size + found.next.length === 0
  }),
  ...['hook_show:n', 'hook_log:n', 'hook_debug_on:', 'hook_debug_off:'].map((name) => action(name, () => {})),
)
