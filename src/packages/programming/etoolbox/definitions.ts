import {addToCommand} from '../../../latex/hooks/patching.js'
import {command, expandableCommand, ignored} from '../../../latex/runtime/commands.js'
import {countEvaluator} from '../../../latex/runtime/counters.js'
import {commandDefiner} from '../../../latex/runtime/newcommand.js'
import {readArgument} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {expandAll, expandName} from '../../../tex/expansion.js'
import {evaluateDimen, evaluateGlue, evaluateInt} from '../../../tex/expressions.js'
import {type Definitions, each, macro, robust} from '../../../tex/library.js'
import {concat} from '../../../tex/lists.js'
import {holding, Kind, Macro, type Native, UNDEFINED} from '../../../tex/meanings.js'
import {show} from '../../../tex/print.js'
import {formatDimen, formatGlue} from '../../../tex/quantities.js'
import {csname, stringTokens} from '../../../tex/tokens.js'
import type {Verb} from '../../../xparse/policy.js'
import {readCommand, readDefinable, takeGlobal} from './targets.js'

/** `\appto`, `\csxpreto` and all between. */
function adder(name: string): Native {
  const [, byName, scope, side] = /^(cs)?([gex]?)(app|pre)to$/.exec(name) ?? []
  return command('', (doc) => {
    const global = takeGlobal(doc) || /[gx]/.test(scope)
    const target = readDefinable(doc, Boolean(byName))
    const text = readArgument(doc)
    if (target === undefined) return
    const added = /[ex]/.test(scope) ? expandAll(doc, text) : text
    const old = doc.meaning(target)
    if (!doc.isDefined(target)) doc.define(target, holding(added), global)
    else if (old.kind !== Kind.Macro)
      addToCommand(doc, target, {side: side === 'app' ? 'after' : 'before', body: () => added, global})
    else if (side === 'app') doc.define(target, old.append(added), global)
    else {
      doc.spend(old.length)
      doc.define(target, new Macro(old.parameters, concat(added.slice(), old.body), old), global)
    }
  })
}

/** `\numdef`, `\csdimgdef` and all between. An undefined target counts as zero in its own expression. */
function calculator(name: string): Native {
  const [, byName, type, scope] = /^(cs)?(num|dim|glue|mu)(g?)def$/.exec(name) ?? []
  const unit = type === 'num' ? '' : type === 'mu' ? 'mu' : 'pt'
  return command('', (doc) => {
    const global = takeGlobal(doc) || scope === 'g'
    const target = readDefinable(doc, Boolean(byName))
    const text = readArgument(doc)
    if (target === undefined) return
    if (!doc.isDefined(target)) doc.define(target, holding(stringTokens(`0${unit}`)))
    const value =
      type === 'num'
        ? `${evaluateInt(doc, text)}`
        : type === 'dim'
          ? formatDimen(evaluateDimen(doc, text))
          : formatGlue(evaluateGlue(doc, text), unit)
    doc.define(target, holding(stringTokens(value)), global)
  })
}

function copier(targetByName: boolean, sourceByName: boolean): Native {
  return command('', (doc) => {
    const global = takeGlobal(doc)
    const target = readDefinable(doc, targetByName)
    const source = doc.meaning(readCommand(doc, sourceByName))
    if (target !== undefined) doc.define(target, source, global)
  })
}

const withNames = (names: string): string => `${names} ${names.replace(/\w+/g, 'cs$&')}`

export const definitions = (): Definitions => ({
  ...each('newrobustcmd renewrobustcmd providerobustcmd', (name) =>
    commandDefiner((name[0].toUpperCase() + name.slice(1, -'robustcmd'.length)) as Verb, {protected: true}),
  ),
  robustify: command('m', (doc, [target]) => {
    const meaning = doc.meaning(target)
    if (meaning.kind === Kind.Macro)
      doc.define(
        target,
        new Macro(meaning.parameters, meaning.body, {long: meaning.long, call: meaning.call, protected: true}),
      )
    else if (!doc.isDefined(target))
      doc.error('not-defined', `${show(target)} is not defined, so it cannot be made robust`)
  }),
  protecting: macro(
    '#1',
    '\\ifx\\protect\\@typeset@protect\\expandafter\\@firstofone\\else\\expandafter\\etb@protecting\\fi{#1}',
  ),
  'etb@protecting': macro('#1', '\\unexpanded{\\protecting{#1}}'),
  ...each('csdef csgdef csedef csxdef', (name) =>
    macro('#1', `\\expandafter\\${name.slice(2)}\\csname#1\\endcsname`, {protected: true}),
  ),
  ...each('protected@csedef protected@csxdef', (name) =>
    robust('#1', `\\expandafter\\${name.replace('cs', '')}\\csname#1\\endcsname`),
  ),
  cslet: copier(true, false),
  letcs: copier(false, true),
  csletcs: copier(true, true),
  csuse: expandableCommand('m', (doc, name) => {
    const token = csname(expandName(doc, name))
    if (doc.meaning(token) !== UNDEFINED) doc.push([token])
  }),
  ...each(withNames('undef gundef'), (name) =>
    command('', (doc) => {
      const global = takeGlobal(doc) || name.endsWith('gundef')
      const target = readDefinable(doc, name.startsWith('cs'))
      if (target !== undefined) doc.define(target, UNDEFINED, global)
    }),
  ),
  csmeaning: expandableCommand('', (doc) => doc.push(code`\meaning${readCommand(doc, true)}`)),
  expandonce: macro('#1', '\\unexpanded\\expandafter{#1}'),
  csexpandonce: macro('#1', '\\expandafter\\expandonce\\csname#1\\endcsname'),
  ...each(withNames('appto gappto eappto xappto preto gpreto epreto xpreto'), adder),
  ...each(
    'protected@eappto protected@xappto protected@epreto protected@xpreto'.replace(/(\w+@)(\w+)/g, '$& $1cs$2'),
    (name) =>
      robust(
        '#1#2',
        `\\protected@edef\\etb@tempa{#2}\\${name.slice('protected@'.length)}{#1}{\\expandonce\\etb@tempa}`,
      ),
  ),
  ...each(withNames('numdef numgdef dimdef dimgdef gluedef gluegdef mudef mugdef'), calculator),
  defcounter: command('m m', (doc, name, value) =>
    doc.push(code`${csname(`c@${expandName(doc, name)}`)}=${`${doc.get(countEvaluator)(doc, value)}`}\relax`),
  ),
  deflength: robust('#1#2', '#1\\glueexpr#2\\relax'),
  AfterPreamble: robust('', '\\AtBeginDocument'),
  AtEndPreamble: robust('', '\\AddToHook{begindocument/before}'),
  AfterEndPreamble: robust('', '\\AddToHook{begindocument/end}'),
  AfterEndDocument: robust('', '\\AddToHook{enddocument/end}'),
  ...ignored({'': 'tracingpatches', m: 'csshow'}),
})
