// What babel's French changes beside names: its abbreviations, the spaces of its punctuation, parts and captions.

import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {checkKeys} from '../../../latex/runtime/unsupported.js'
import {isUnchanged} from '../../../latex/structure/printing.js'
import {code} from '../../../tex/code.js'
import {keyValues} from '../../../tex/key-values.js'
import {alias, type Definitions, each, macro, robust} from '../../../tex/library.js'
import {toSource} from '../../../tex/print.js'
import {variable} from '../../../tex/variables.js'
import {isBlock} from '../../../tree/inspect.js'
import type {Content} from '../../../tree/nodes.js'

/** Whether a sign gets its space even where the author typed none. */
const addsSpaces = variable(true)

const SPACED = /( ?)([;:!?]+)|(«) | (»)/g

function spaced(text: string, before: string, adds: boolean): string {
  return text.replace(SPACED, (whole, typed: string, signs: string, opening: string, closing: string, at: number) => {
    if (opening || closing) return whole.replace(' ', '\u00a0')
    const previous = text[at - 1] ?? before
    const isTime = /\d/.test(previous) && /^:\d/.test(text.slice(at))
    if (!typed && (!adds || isTime || /^[\s([]?$/.test(previous))) return whole
    return (signs[0] === ':' ? '\u00a0' : '\u202f') + signs
  })
}

/** Returns the last character of the nodes. Code, addresses and other languages are left as they are. */
function spacePunctuation(nodes: readonly Content[], adds: boolean, before = ''): string {
  let last = before
  for (const node of nodes) {
    const isForeign =
      ('lang' in node && node.lang && !node.lang.startsWith('fr')) ||
      (node.type === 'styled' && node.style === 'monospace')
    if (node.type === 'text') node.value = spaced(node.value, last, adds)
    if ('children' in node && !isForeign && node.type !== 'link')
      last = spacePunctuation(node.children, adds, isBlock(node) ? '' : last)
    else last = node.type === 'text' ? node.value.slice(-1) : node.type === 'break' ? '' : 'x'
  }
  return last
}

const finish = (doc: Document): void => void spacePunctuation(doc.root.children, doc.get(addsSpaces))

const SETTINGS =
  'AutoSpacePunctuation Standard* *Item* *List* *Indent* *Footnotes* Thin* Unicode* Original* Small* og fg Suppress* Show*'

const setUp = command('m', (doc, list) => {
  const keys = keyValues(list)
  checkKeys(doc, 'French', keys.keys(), SETTINGS)
  const value = keys.get('AutoSpacePunctuation')
  if (value) doc.set(addsSpaces, toSource(value) !== 'false', true)
})

const ENDINGS: Record<string, string> = {ier: 'er', iere: 're', ieme: 'e', iers: 'ers', ieres: 'res', iemes: 'es'}
const RANKS = ['primo', 'secundo', 'tertio', 'quarto']

export const frenchCommands: Definitions = {
  og: robust('', '«~\\ignorespaces'),
  fg: robust('', '\\unskip~»'),
  frquote: robust('#1', '\\og#1\\fg{}'),
  ...each('up fup', () => alias('textsuperscript')),
  bsc: alias('textsc'),
  ...each(Object.keys(ENDINGS).join(' '), (name) => macro(`\\textsuperscript{${ENDINGS[name]}}`)),
  ...each('no No nos Nos', (name) => macro(`${name[0]}\\textsuperscript{${name.slice(1)}}\\,`)),
  ...each(RANKS.join(' '), (name) => macro(`${RANKS.indexOf(name) + 1}\\textsuperscript{o}\\,`)),
  nombre: macro('#1', '#1'),
  degres: macro('°'),
  ...each('frenchsetup frenchbsetup', () => setUp),
  ...each('AutoSpaceBeforeFDP NoAutoSpaceBeforeFDP NoAutoSpacing', (name) =>
    // Inside a group it is for an address or a time, which get no space anyway.
    command('', (doc) => doc.set(addsSpaces, name[0] === 'A')),
  ),
  ...ignored({'': 'DecimalMathComma StandardMathComma FrenchFootnotes StandardFootnotes AddThinSpaceBeforeFootnotes'}),
}

const PART_NAME = code`\def\partname{\ifcase\c@part\or Première\or Deuxième\or Troisième\or Quatrième\or Cinquième\or Sixième
  \or Septième\or Huitième\or Neuvième\or Dixième\else\Roman{part}\textsuperscript{e}\fi\space partie}\def\thepart{}`

export function setUpFrench(doc: Document, name: string): void {
  doc.onFinish(finish)
  doc.run(code`\expandafter\addto\csname captions${name}\endcsname{${PART_NAME}}`)
  if (isUnchanged(doc, '@captionsep')) doc.run(code`\def\@captionsep{ -- }`)
}
