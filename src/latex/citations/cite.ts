// The kernel's `\cite`.
import {code} from '../../tex/code.js'
import {type Definitions, macro} from '../../tex/library.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {addCitation, type Cited, citedWith, citeKeys, findWork, linked, separated, unknownWork} from './works.js'

export function printLabel(doc: Document, key: string): Tokens {
  const work = findWork(doc, key)
  return work ? linked(doc, key, work.unlabelled ?? work.label) : unknownWork(doc, key)
}

/** Cites through `\@cite`, as it is defined here, with the labels that `list` prints. */
export function citeThroughFormat(doc: Document, cited: Cited, list: () => Tokens): void {
  const format = doc.lookup('@cite')
  addCitation(doc, 'parenthetical', [cited], () => {
    const restore = doc.later(() => doc.define('@cite', format))
    const hasNote = cs(cited.after ? '@tempswatrue' : '@tempswafalse')
    return code`${restore}${hasNote}\@cite{${list()}}{${cited.after?.print() ?? EMPTY}}`
  })
}

function cite(doc: Document, note: Tokens | undefined, keys: Tokens): void {
  const cited = citedWith(doc, note, undefined, keys)
  citeThroughFormat(doc, cited, () =>
    separated(
      cited.keys.map((key) => printLabel(doc, key)),
      code`, `,
    ),
  )
}

export const citeCommands: Definitions = {
  cite: command('o m', cite),
  '@citex': command('o m', (doc, note, keys) => cite(doc, note?.length ? note : undefined, keys)),
  '@cite': macro('#1#2', '[{#1\\if@tempswa, #2\\fi}]'),
  '@cite@ofmt': macro('\\hbox'),
  nocite: command('m', citeKeys),
}
