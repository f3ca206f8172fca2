// Headings and theorems as publishers' classes set them.

import {defineTheorem, type Look, type TheoremDeclaration} from '../../latex/math/theorems.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document} from '../../latex/runtime/document.js'
import {section} from '../../latex/structure/headings.js'
import {UNIT_LEVELS} from '../../latex/structure/units.js'
import {code} from '../../tex/code.js'
import {trim} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {mayDefine} from '../../xparse/policy.js'

export const withPeriod = (text: Tokens, sign = '.'): Tokens =>
  /(^|[.?!:,;])\}*$/.test(toSource(trim(text))) ? text : code`${trim(text)}${sign}`

/** A heading that runs into its paragraph, and ends with a sign. */
export const runInSection = (name: string, sign = '.'): Native =>
  command('s o m', (doc, starred, short, text) => {
    const title = withPeriod(text, sign)
    section(doc, {name, level: UNIT_LEVELS.get(name) ?? 2, starred, short: short ?? text, title})
  })

/** Defines a theorem whose head reads "Name 1 (note)." */
export function theoremLike(doc: Document, what: TheoremDeclaration, font: Tokens, bodyFont: Tokens, sign = '.'): void {
  const look: Look = {
    style: what.name === 'proof' ? 'proof' : /\\it/.test(toSource(bodyFont)) ? 'plain' : 'definition',
    bodyFont,
    head: ({title, number, note}) =>
      code`${font}${title}${number ? code` ${number}` : EMPTY}${note ? code` (${note})` : EMPTY}${sign}`,
  }
  if (mayDefine(doc, 'New', what.name)) defineTheorem(doc, what, () => look)
}
