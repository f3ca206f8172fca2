// The declarations with which authors change the wording of entries. The commonest work, and all others warn, once.
import type {Entry} from '../../../latex/citations/bibtex/database.js'
import {command, expandableCommand} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {type Definitions, each} from '../../../tex/library.js'
import {concat} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {setOptions} from './options.js'

const beforeItem = variable<Tokens>(EMPTY)
const current = variable<Entry | null>(null)

function warnOfFormat(doc: Document): void {
  warnUnsupported(doc, "Changing biblatex's formats, macros and source maps", 'entries have the wording of the style')
}

/** The entry less the fields that `\AtEveryBibitem` clears. */
export function asListed(doc: Document, entry: Entry): Entry {
  const hook = doc.get(beforeItem)
  if (hook.length === 0) return entry
  const copy = {...entry, fields: new Map(entry.fields)}
  doc.capture(hook, {}, () => doc.set(current, copy))
  return copy
}

function clear(doc: Document, name: Tokens): void {
  const field = expandToString(doc, name)
  for (const one of field === 'urlyear' ? ['urldate'] : field === 'month' ? [field, 'day'] : [field])
    doc.get(current)?.fields.delete(one)
}

function declareNames(doc: Document, _starred: boolean, _types: unknown, role: Tokens, order: Tokens): void {
  const [name, wanted] = [toSource(role), toSource(order).replace('last', 'family').replace('first', 'given')]
  if (!/^(default|sortname|author|editor)$/.test(name)) warnOfFormat(doc)
  else if (wanted.includes('family')) setOptions(doc, new Map([[`names-${name}`, code`${wanted}`]]))
}

const UNSUPPORTED = {
  m: `AtEveryCitekey AtEveryCite AtNextCite AtNextCitekey AtEveryMultiCite DeclareSourcemap DeclareStyleSourcemap DeclareNosort
    DeclareNolabel DeclareNoinit`,
  'o m':
    'DeclareLabelalphaTemplate DeclareLabelname DeclareLabeltitle DeclareLabeldate DeclareSortingNamekeyTemplate AtDataInput',
  'm m': 'DeclareBibliographyAlias defbibcheck letbibmacro',
  's o m m': `DeclareFieldFormat DeclareNameFormat DeclareListFormat DeclareListAlias DeclareDelimAlias DeclareBibliographyDriver
    DeclareSortingTemplate DeclareSortingScheme DeclareNameWrapperFormat`,
  'o m o m': 'DeclareFieldAlias',
  's m o o m': 'renewbibmacro',
  'm m m m': 'defbibenvironment',
  'm o m m': 'DeclareAutoCiteCommand',
}

export const formats = (): Definitions => ({
  ...Object.assign(
    {},
    ...Object.entries(UNSUPPORTED).map(([spec, names]) => each(names, () => command(spec, warnOfFormat))),
  ),
  AtEveryBibitem: command('m', (doc, hook) => doc.set(beforeItem, concat(doc.get(beforeItem), hook), true)),
  ...each('clearfield clearlist clearname', () => command('m', clear)),
  ifentrytype: expandableCommand('m m m', (doc, type, yes, no) =>
    doc.push(doc.get(current)?.type === toSource(type) ? yes : no),
  ),
  ...each('iffieldundef iflistundef ifnameundef', () =>
    expandableCommand('m m m', (doc, name, yes, no) =>
      doc.push(doc.get(current)?.fields.has(toSource(name)) ? no : yes),
    ),
  ),
  DeclareNameAlias: command('s o m m', declareNames),
  DeclareDelimFormat: command('s o m m', (doc, _starred, context, names, text) => {
    if (context && !/parencite/.test(toSource(context))) return warnOfFormat(doc)
    for (const name of toSource(names).split(',')) doc.define(name.trim(), holding(text))
  }),
})
