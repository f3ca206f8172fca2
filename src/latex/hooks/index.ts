// The kernel's names for hooks and sockets.
import {currentPackage, defaultLabel, labelStack} from '../../expl3/hook-store.js'
import {hookName} from '../../expl3/interfaces/hook.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {alias, type Definitions, each, macro} from '../../tex/library.js'
import {braced, join} from '../../tex/lists.js'
import {plainParameters} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs, csname} from '../../tex/tokens.js'
import {command} from '../runtime/commands.js'
import {addToCommand} from './patching.js'

const EXPL3_NAMES = `NewHook hook_new:n NewReversedHook hook_new_reversed:n NewMirroredHookPair hook_new_pair:nn
  NewHookWithArguments hook_new_with_args:nn NewReversedHookWithArguments hook_new_reversed_with_args:nn
  NewMirroredHookPairWithArguments hook_new_pair_with_args:nnn DisableGenericHook hook_disable_generic:n
  ActivateGenericHook hook_activate_generic:n UseHook hook_use:n UseHookWithArguments hook_use:nnw
  UseOneTimeHook hook_use_once:n UseOneTimeHookWithArguments hook_use_once:nnw AddToHookNext hook_gput_next_code:nn
  AddToHookNextWithArguments hook_gput_next_code_with_args:nn ClearHookNext hook_gclear_next_code:n
  DeclareHookRule hook_gset_rule:nnnn IfHookEmptyTF hook_if_empty:nTF IfHookEmptyT hook_if_empty:nT
  IfHookEmptyF hook_if_empty:nF IfHookExistsTF __hook_if_usable:nTF ShowHook hook_show:n LogHook hook_log:n DebugHooksOn hook_debug_on:
  DebugHooksOff hook_debug_off: NewSocket socket_new:nn NewSocketPlug socket_new_plug:nnn
  AssignSocketPlug socket_assign_plug:nn UseSocket socket_use:nw ShowSocket socket_show:n LogSocket socket_log:n
  DebugSocketsOn socket_debug_on: DebugSocketsOff socket_debug_off:`.split(/\s+/)

const SOCKET_TESTS = {
  IfSocketExists: 'socket_if_exist:n',
  IfSocketPlugExists: 'socket_if_plug_exist:nn',
  IfSocketPlugAssigned: 'socket_if_plug_assigned:nn',
}

const ENVIRONMENT_HOOKS: Record<string, string> = {
  BeforeBeginEnvironment: 'before',
  AtBeginEnvironment: 'begin',
  AtEndEnvironment: 'end',
  AfterEndEnvironment: 'after',
}

const patchCommandHook = command('m', (doc, tokens) => {
  const hook = toSource(tokens)
  const name = hook.slice('cmd/'.length, hook.lastIndexOf('/'))
  const side = hook.endsWith('/before') ? 'before' : 'after'
  const body = (arity: number) =>
    code`\hook_use:nnw{${hook}}{${`${arity}`}}${join(plainParameters(arity).map((argument) => braced([argument])))}`
  if (doc.isDefined(name) && !addToCommand(doc, csname(name), {side, body, deep: true, global: true}))
    doc.warn('unsupported', `The code in the hook ${hook} is not run, since \\${name} cannot be patched`)
})

export const hooks: Definitions = {
  ...Object.fromEntries(
    EXPL3_NAMES.flatMap((name, index) => (index % 2 ? [] : [[name, alias(EXPL3_NAMES[index + 1])]])),
  ),
  ...Object.fromEntries(
    Object.entries(SOCKET_TESTS).flatMap(([name, base]) =>
      ['TF', 'T', 'F'].map((form) => [name + form, alias(base + form)]),
    ),
  ),
  ...each('AddToHook AddToHookWithArguments', (name) =>
    command('m O{.} m', (doc, hook, label, text) => {
      const add = cs(name === 'AddToHook' ? 'hook_gput_code:nnn' : 'hook_gput_code_with_args:nnn')
      doc.push(code`${add}{${hook}}{${label}}{${text}}`)
    }),
  ),
  ...each(Object.keys(ENVIRONMENT_HOOKS).join(' '), (name) =>
    command('O{.} m m', (doc, label, environment, text) =>
      doc.push(code`\hook_gput_code:nnn{env/${environment}/${ENVIRONMENT_HOOKS[name]}}{${label}}{${text}}`),
    ),
  ),
  RemoveFromHook: command('m O{.}', (doc, hook, label) => doc.push(code`\hook_gremove_code:nn{${hook}}{${label}}`)),
  ClearHookRule: command('m m m', (doc, hook, first, second) =>
    doc.push(code`\hook_gset_rule:nnnn{${hook}}{${first}}{unrelated}{${second}}`),
  ),
  DeclareDefaultHookRule: command('', (doc) => doc.push(code`\hook_gset_rule:nnnn{??}`)),
  PushDefaultHookLabel: command('m', (doc, label) => {
    doc.spend(doc.state(labelStack).push({label: hookName(doc, label), file: currentPackage(doc)}))
  }),
  PopDefaultHookLabel: command('', (doc) => {
    if (!doc.state(labelStack).pop()) doc.error('unmatched', 'This \\PopDefaultHookLabel has no \\PushDefaultHookLabel')
  }),
  SetDefaultHookLabel: command('m', (doc, tokens) => {
    const [label, stack, file] = [hookName(doc, tokens), doc.state(labelStack), currentPackage(doc)]
    if (defaultLabel(doc) === 'top-level')
      return doc.error('misplaced', '\\SetDefaultHookLabel is for packages; use \\PushDefaultHookLabel')
    if (stack.at(-1)?.file === file) stack.pop()
    stack.push({label, file})
  }),
  // There are no pages to ship out.
  ...each('g_shipout_totalpages_int g_shipout_readonly_int ReadonlyShipoutCounter', () => register('int')),
  PreviousTotalPages: macro('0'),
  '@patch@command@hook': patchCommandHook,
}
