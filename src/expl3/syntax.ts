import type {Expander} from '../tex/expander.js'
import {type Definitions, primitive} from '../tex/library.js'
import {endLineChar} from '../tex/quantities.js'
import {Cat} from '../tex/tokens.js'
import {variable} from '../tex/variables.js'

const CODE_CATCODES: ReadonlyArray<readonly [string, Cat]> = [
  ['\t', Cat.Ignored],
  [' ', Cat.Ignored],
  ['"', Cat.Other],
  [':', Cat.Letter],
  ['^', Cat.Superscript],
  ['_', Cat.Letter],
  ['|', Cat.Other],
  ['~', Cat.Space],
]

/** What `\ExplSyntaxOff` will restore; null while the syntax is off. */
const saved = variable<{catcodes: Cat[]; endLine: number} | null>(null)

export function isExplSyntaxOn(tex: Expander): boolean {
  return tex.get(saved) !== null
}

export function setExplSyntax(tex: Expander, on: boolean): void {
  const before = tex.get(saved)
  if (on && !before) {
    tex.set(saved, {
      catcodes: CODE_CATCODES.map(([text]) => tex.catcode(text.charCodeAt(0))),
      endLine: tex.get(endLineChar),
    })
  }
  if (!on && !before) return
  for (const [index, [text, cat]] of CODE_CATCODES.entries())
    tex.setCatcode(text, on || !before ? cat : before.catcodes[index])
  tex.set(endLineChar, on || !before ? 32 : before.endLine)
  if (!on) tex.set(saved, null)
}

export const syntax: Definitions = {
  ExplSyntaxOn: primitive((tex) => setExplSyntax(tex, true)),
  ExplSyntaxOff: primitive((tex) => setExplSyntax(tex, false)),
}
