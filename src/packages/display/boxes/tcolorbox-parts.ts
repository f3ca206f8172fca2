// What the keys of a tcolorbox put round its upper and lower parts: fonts, formulas, tables, or nothing to be seen.

import type {Document} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {code} from '../../../tex/code.js'
import {items} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {csname, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {hide} from '../../classes/hidden.js'
import {type Options, textOption} from '../options.js'

export type Part = 'upper' | 'lower'

/** What the last key of its kind starts and ends a part with. */
function wrapperOf(options: Options, part: Part): [Tokens, Tokens] {
  let [before, after] = [EMPTY, EMPTY]
  for (const [key, value = EMPTY] of options) {
    const [, name, star = '', only = part] =
      /^(?:ams )?(equation|align|gather|math|tabular[xs])(\*)?(?: (upper|lower))?(\*)?$/.exec(
        key.replace(/ (upper|lower)\*$/, '* $1'),
      ) ?? []
    if (key.replace('*', '') === `before ${part}`) before = value
    else if (key.replace('*', '') === `after ${part}`) after = value
    else if (!name || only !== part) continue
    else if (name === 'math') [before, after] = [code`$\displaystyle`, code`$`]
    else if (!name.startsWith('tabular')) [before, after] = [[csname(name + star)], [csname(`end${name}${star}`)]]
    else if (part === 'upper') {
      const [settings, columns = EMPTY] = star ? items(value) : [EMPTY, value]
      ;[before, after] = [code`${settings}\tabular{${columns}}`, code`\endtabular`]
    }
  }
  return [before, after]
}

export function isHidden(doc: Document, options: Options, part: Part): boolean {
  return options.has('invisible') || /^i/.test(textOption(doc, options, `${part}box`) ?? '')
}

/** The code that starts a part, and the code that ends it. */
export function partCode(doc: Document, options: Options, part: Part): [Tokens, Tokens] {
  const [before, after] = wrapperOf(options, part)
  const font = options.get(`font${part}`) ?? EMPTY
  const veil = isHidden(doc, options, part) ? [doc.later(() => hide(doc))] : EMPTY
  if (font.length + veil.length === 0) return [before, after]
  return [code`\begingroup${veil}${font}${before}`, code`${after}\par\endgroup`]
}

/** tcolorbox has a thousand keys for its looks, so those that say something are listed, and not the others. */
export function checkBoxKeys(doc: Document, options: Options): void {
  for (const [key, value = EMPTY] of options) {
    const drawsText =
      /^(overlay|underlay|finish|extras)|(frame|title|interior) code/.test(key) &&
      /node[^;]*\{[^}]/.test(toSource(value))
    if (
      drawsText ||
      /^(tikz(node)?( |$)(?!$)|watermark (text|graphics)|save(lower)?to|record|step$|run |compilable|image comment|pdf comment)/.test(
        key,
      )
    )
      warnUnsupported(doc, `The option ${key} of tcolorbox`)
  }
}
