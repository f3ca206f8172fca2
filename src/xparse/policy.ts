// When a definer may give a name a new meaning.

import type {Expander} from '../tex/expander.js'
import {Kind} from '../tex/meanings.js'
import type {RuleId} from '../tex/messages.js'
import {show} from '../tex/print.js'
import {csname, type Token} from '../tex/tokens.js'
import {variable} from '../tex/variables.js'

export type Verb = 'New' | 'Renew' | 'Provide' | 'Declare'

/** True while a class or package is read from its source. It may define anew what is built in here but not in LaTeX. */
export const inPackage = variable(false)

/** True once a class or package is neither built in nor found, so that any name may be one that it defines. */
export const lacksPackage = variable(false)

/** True once a package is loaded that is built in only in part. That alone softens no error. */
export const hasPartialPackage = variable(false)

/** What LaTeX calls an error. A package that we lack may make it right, so after one it is a warning. */
export function reportMistake(tex: Expander, ruleId: RuleId, text: string): void {
  tex.report(tex.get(lacksPackage) ? 'warning' : 'error', ruleId, text)
}

/** True once `\documentclass` is read. A fragment cannot be blamed for the packages that it does not load. */
export const hasClass = variable(false)

/** A token is a command; a string is an environment's name. What LaTeX would refuse is reported. */
export function mayDefine(tex: Expander, verb: Verb, target: Token | string): boolean {
  const isEnvironment = typeof target === 'string'
  const token = isEnvironment ? csname(target) : target
  const subject = isEnvironment ? `The environment ${target}` : show(target)
  const definer = show(tex.command)
  const meaning = tex.meaning(token)
  const defined = tex.isDefined(token)
  if (verb === 'Provide') return !defined
  if (verb === 'Renew' && !defined) {
    if (tex.get(inPackage) || tex.engine.isOwnedElsewhere(token)) return true
    const instead = definer.replace('Renew', 'New').replace('renew', 'new')
    // A built-in package has its own workings, and none of the real one's inner names.
    if (tex.get(hasPartialPackage) && subject.includes('@'))
      tex.warnOnce(
        'unsupported',
        `${subject} is an inner name that no built-in package uses; renewing it has no effect`,
      )
    else reportMistake(tex, 'not-defined', `${subject} is not defined, so ${definer} cannot renew it; use ${instead}`)
    return true
  }
  if (verb !== 'New') return true
  const endDefined = isEnvironment && !defined && tex.isDefined(`end${target}`)
  if (!defined && !endDefined) return true
  const builtin = meaning.kind !== Kind.Character && meaning.kind !== Kind.Undefined && meaning.builtin
  if ((builtin && tex.get(inPackage)) || tex.engine.isOwnedElsewhere(token)) return true
  const instead = definer.replace(/New|new/, (word) => (word === 'New' ? 'Renew' : 'renew'))
  tex.error(
    'already-defined',
    `${endDefined ? `\\end${target}` : subject} is already defined; choose another name, or use ${instead}`,
  )
  return false
}
