// Packages that mark up a few words: notions, keys, menus and numbers.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {readUntil} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {slice} from '../../tex/lists.js'
import {Cat, CONTROL, character, EMPTY, nameOf, OPEN, other} from '../../tex/tokens.js'
import {rawInput, takeRaw} from '../../tex/verbatim.js'
import {readArguments} from '../../xparse/builtin.js'
import {takeToken} from '../../xparse/grabbers.js'
import {declared, simplePackage} from '../declarations.js'

/** Takes the lines after `\knowledge{…}` that start with a bar, each of which is a name of the notion. */
function skipSynonyms(doc: Document): void {
  const tokenizer = rawInput(doc)
  const lines = /(?:\s*(?:%.*\n\s*)*\|.*)+/y
  lines.lastIndex = tokenizer?.rawPosition ?? 0
  if (tokenizer && lines.test(tokenizer.text)) takeRaw(doc, tokenizer, Math.min(lines.lastIndex, tokenizer.end))
}

/** With its notation for quotes, `"a@b"` is `\kl{a}`, and `""a""` is `\intro{a}`. */
const quoted = command('', (doc) => {
  const quote = doc.command
  const introduces = takeToken(doc, quote)
  const text = readUntil(doc, introduces ? [quote, quote] : [quote]) ?? EMPTY
  const at = text.findIndex((token) => token < CONTROL && nameOf(token) === '@')
  const shown = at < 0 ? text : slice(text, 0, at)
  doc.push(introduces ? code`\intro{${shown}}` : shown)
})

function useQuotes(doc: Document, settings: Map<string, unknown>): void {
  if (!settings.has('quotation')) return
  doc.define(character(Cat.Active, 34), quoted, true)
  doc.run(code`\AtBeginDocument{\catcode34=13 }`)
}

const knowledge: Package = {
  support: 'partial',
  options: '*',
  requires: ['hyperref', 'xcolor'],
  definitions: () => ({
    knowledge: command('m', (doc) => {
      const isBraced = doc.peek() === OPEN || takeToken(doc, other('['))
      if (isBraced) readArguments(doc, doc.peek() === OPEN ? 'm' : 'u] m')
      else skipSynonyms(doc)
    }),
    knowledgeconfigure: command('m', (doc, keys) => useQuotes(doc, keyValues(keys))),
    ...declared({
      ignored: {'s m m': 'knowledgestyle knowledgedirective', '': 'AP', 'd() m': 'phantomintro nointro'},
      templates: String.raw`kl s d() o m = #4
        intro,reintro s = \@ifnextchar\bgroup\kl@intro{\@ifnextchar[\kl@intro{\@ifnextchar(\kl@intro\relax}}
        kl@intro d() o m = \ifmmode\expandafter\@firstofone\else\expandafter\emph\fi{#3}
        knowledgenewcommand = \newcommand
        knowledgenewrobustcmd = \DeclareRobustCommand
        cmdkl m = #1
        withkl m m = #2`,
      macros: {itemAP: '\\item', kref: '\\ref', kcref: '\\cref', kCref: '\\Cref'},
    }),
  }),
  load: useQuotes,
}

export const markupPackages: Packages = {
  knowledge,
  seqsplit: simplePackage({support: 'partial', templates: 'seqsplit m = #1'}),
  quoting: simplePackage({
    options: 'listvskip noorphan* *margin font vskip indent*',
    support: 'partial',
    parameters: /^quotingfont$/,
    ignored: {m: 'quotingsetup'},
    templates: 'quoting o = \\quote\nendquoting = \\endquote',
  }),
  verse: simplePackage({
    support: 'partial',
    templates: String.raw`verse o = \vs@verse
      poemtitle s o m = \begin{center}\large\bfseries#3\end{center}
      vin = \hspace*{1.5em}`,
    unsupported: {m: 'poemlines flagverse indentpattern'},
    environments: {'': 'altverse patverse patverse*'},
    lengths: 'versewidth vgap vindent stanzaskip beforepoemtitleskip afterpoemtitleskip',
    parameters: /^poemt/,
    load: (doc) => doc.define('vs@verse', doc.engine.options.library.lookup('verse'), true),
  }),
  qrcode: simplePackage({
    support: 'partial',
    options: '*',
    requires: ['xcolor'],
    unsupportedWrappers: {'s o m': 'qrcode'},
    ignored: {m: 'qrset'},
  }),
  multimedia: simplePackage({
    support: 'partial',
    options: '*',
    templates: 'movie,sound o m m = \\href{#3}{#2}',
    requires: ['hyperref'],
  }),
  menukeys: simplePackage({
    options: '*',
    support: 'partial',
    requires: ['xcolor', 'relsize'],
    templates: String.raw`keys,menu o m = \fbox{#2}
      directory o m = \texttt{#2}`,
    macros: {ctrl: 'Ctrl', Alt: 'Alt', shift: '⇧', cmd: '⌘', enter: 'Enter', return: '↵', tab: '⇥', esc: 'Esc'},
  }),
  numprint: simplePackage({
    support: 'partial',
    requires: ['array', 'siunitx'],
    templates: String.raw`numprint,np o m = \num{#2}\@ifnotempty{#1}{\,\ensuremath{\mathrm{#1}}}`,
    options: 'warning error debug *columntypes boldmath noaddplus* noautolanguage np autolanguage',
    unsupported: {m: 'npthousandsep npdecimalsign nprounddigits'},
    ignored: {'': 'npnoround npfourdigitnosep npfourdigitsep'},
  }),
}
