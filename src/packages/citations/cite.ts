// The cite package: sorted and compressed numbers, in brackets or raised.
import {citeThroughFormat, printLabel} from '../../latex/citations/cite.js'
import {addCitation, citedWith, separated} from '../../latex/citations/works.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {each, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {other, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {numberOf, ranges, sortedByNumber} from './number-lists.js'

const options = variable<ReadonlySet<string>>(new Set())

function numbers(doc: Document, keys: string[]): Tokens {
  const given = doc.get(options)
  const number = (key: string): number => numberOf(doc, key)
  const sorted = given.has('nosort') ? keys : sortedByNumber(keys, number)
  const groups = given.has('nocompress') ? sorted.map((key) => [key]) : ranges(sorted, number)
  const print = (key: string): Tokens => code`\citeform{${printLabel(doc, key)}}`
  return separated(
    groups.map((ends) => separated(ends.map(print), code`\citedash`)),
    code`\citepunct`,
  )
}

/** Reads the punctuation that follows a raised citation, which is printed before it. */
export function takePunctuation(doc: Document, characters: string): Token[] {
  const marks = [...characters].map(other)
  const moved: Token[] = []
  while (marks.includes(doc.peek())) moved.push(doc.next())
  return moved
}

function cite(doc: Document, note: Tokens | undefined, keys: Tokens): void {
  const cited = citedWith(doc, note, undefined, keys)
  const given = doc.get(options)
  if (!note && (given.has('super') || given.has('superscript'))) {
    const add = (): void =>
      addCitation(doc, 'parenthetical', [cited], () => code`\textsuperscript{${numbers(doc, cited.keys)}}`)
    doc.engine.builder.removeSpace()
    doc.push(code`${takePunctuation(doc, given.has('nomove') ? '' : '.,;:')}${doc.later(add)}`)
    return
  }
  if (
    !given.has('noadjust') &&
    doc.engine.builder.hasText &&
    doc.engine.builder.current.paragraph?.at(-1)?.tail !== '\u00a0'
  )
    doc.space()
  citeThroughFormat(doc, cited, () => numbers(doc, cited.keys))
}

export const citePackage: Package = {
  support: 'works',
  options:
    'super superscript sort nosort compress nocompress space nospace adjust noadjust move nomove biblabel nobreak verbose',
  definitions: () => ({
    cite: command('o m', cite),
    ...each('citen citenum citeonline', () =>
      command('m', (doc, keys) => {
        const cited = citedWith(doc, undefined, undefined, keys)
        addCitation(doc, 'parenthetical', [cited], () => numbers(doc, cited.keys))
      }),
    ),
    '@cite': macro('#1#2', '\\citeleft#1\\if@tempswa\\citemid#2\\fi\\citeright'),
    citeleft: macro('['),
    citeright: macro(']'),
    citemid: macro(', '),
    citepunct: macro(',\\,'),
    citedash: macro('–'),
    citeform: macro('#1', '#1'),
    ...each('citeprepenalty citemidpenalty citepunctpenalty CiteMoveChars OverciteFont', () => macro('')),
  }),
  load(doc, given) {
    doc.set(options, new Set(given.keys()), true)
    if (given.has('space')) doc.define('citepunct', holding(code`, `), true)
    if (given.has('nospace')) doc.define('citepunct', holding(code`,`), true)
    if (given.has('biblabel')) doc.run(code`\gdef\@biblabel#1{\textsuperscript{#1}}`)
  },
}
