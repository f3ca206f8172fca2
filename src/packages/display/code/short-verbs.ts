// A character that stands for `\verb` with itself as the delimiter.

import {addInlineCode, kernelStyle} from '../../../latex/display/verbatim/output.js'
import {readOrTypeset} from '../../../latex/display/verbatim/reading.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import type {Meaning} from '../../../tex/meanings.js'
import {Cat, character, type Tokens} from '../../../tex/tokens.js'
import {Table} from '../../../tex/variables.js'
import {charactersOf} from './lines.js'

const displaced = new Table<{cat: Cat; meaning: Meaning} | null>()

const activeForm = (sign: string): number => character(Cat.Active, sign.codePointAt(0) ?? 0)

export function makeShortVerb(
  doc: Document,
  name: Tokens,
  global: boolean,
  typeset: (doc: Document, text: string) => void,
  reader = readOrTypeset,
): void {
  const [closer] = charactersOf(name)
  if (closer === undefined) return doc.error('bad-argument', 'A short verb needs one character, such as \\|')
  const token = activeForm(closer)
  const before = {cat: doc.catcode(closer.codePointAt(0) ?? 0), meaning: doc.meaning(token)}
  if (!doc.get(displaced.at(closer))) doc.set(displaced.at(closer), before, global)
  const read = command('', (doc) => {
    const text = reader(doc, {closer})
    if (text !== undefined) typeset(doc, text)
  })
  doc.define(token, read, global)
  doc.setCatcode(closer, Cat.Active, global)
}

export function deleteShortVerb(doc: Document, name: Tokens, global: boolean): void {
  const [sign = ''] = charactersOf(name)
  const before = doc.get(displaced.at(sign))
  if (!before) return
  doc.set(displaced.at(sign), null, global)
  doc.setCatcode(sign, before.cat, global)
  if (before.cat === Cat.Active) doc.define(activeForm(sign), before.meaning, global)
}

export const shortvrb: Package = {
  support: 'works',
  definitions: () => ({
    MakeShortVerb: command('s m', (doc, starred, name) =>
      makeShortVerb(doc, name, true, (doc, text) => addInlineCode(doc, text, kernelStyle(doc, starred))),
    ),
    DeleteShortVerb: command('m', (doc, name) => deleteShortVerb(doc, name, true)),
  }),
}
