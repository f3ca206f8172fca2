// The url package, and the reading of addresses, in which `%`, `#`, `~` and `_` are themselves.

import {readDelimitedText} from '../../latex/display/verbatim/reading.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {LINK, pushText, setMark} from '../../latex/runtime/marks.js'
import {readArgument} from '../../tex/arguments.js'
import {readTarget, register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {each, macro} from '../../tex/library.js'
import {unbrace} from '../../tex/lists.js'
import {holding, isExpandable, type Native} from '../../tex/meanings.js'
import {show} from '../../tex/print.js'
import {Cat, CONTROL, catOf, END, nameOf, type Tokens} from '../../tex/tokens.js'

const ESCAPES = new Map([
  ...[...'%#&_~${}'].map((sign) => [sign, sign] as const),
  ['textasciitilde', '~'],
  ['textunderscore', '_'],
  ['textbackslash', '\\'],
  ...['-', 'protect', 'allowbreak', 'relax', 'par'].map((name) => [name, ''] as const),
])

function addressOf(doc: Document, tokens: Tokens): string {
  return doc.engine.within(tokens, () => {
    let address = ''
    for (let token = doc.next(); token !== END; token = doc.next()) {
      const meaning = doc.meaning(token)
      const escaped = token >= CONTROL ? ESCAPES.get(nameOf(token)) : undefined
      if (escaped === undefined && token >= CONTROL && isExpandable(meaning)) doc.engine.expand(token, meaning)
      else address += escaped ?? show(token)
      doc.checkSize(address.length)
    }
    return address.replace(/~\{\}/g, '~')
  })
}

/** Reads an address in braces, with its macros expanded, or else between two like characters. */
export function readAddress(doc: Document): string {
  const next = doc.nextNonSpace()
  doc.back(next)
  if (next < CONTROL && catOf(next) > Cat.End && next !== END) return readDelimitedText(doc)
  const saved = [...'%^'].map((sign) => [sign, doc.catcode(sign.charCodeAt(0))] as const)
  for (const [sign] of saved) doc.setCatcode(sign, Cat.Other)
  const tokens = readArgument(doc)
  for (const [sign, category] of saved) doc.setCatcode(sign, category)
  return addressOf(doc, unbrace(tokens)).trim()
}

/** A browser would take `www.example.org` for a file beside the page. */
export function withScheme(address: string): string {
  return address.startsWith('www.') ? `https://${address}` : address
}

function printAddress(doc: Document, typed: string, linked: boolean, style: Tokens = []): void {
  const address = doc.isDefined('Url@obeyspaces') ? typed : typed.replace(/\s+/g, '')
  pushText(doc, code`${style}\UrlFont\UrlLeft${doc.later(() => doc.text(address))}\UrlRight`)
  if (linked) setMark(doc, LINK, () => ({type: 'link', url: withScheme(address), children: []}), true)
}

export function addressCommand(linked: boolean, style?: Tokens): Native {
  return command('', (doc) => printAddress(doc, readAddress(doc), linked, style))
}

const FONTS = new Map([
  ['tt', code`\ttfamily`],
  ['rm', code`\rmfamily`],
  ['sf', code`\sffamily`],
])

export const url: Package = {
  exact: true,
  support: 'works',
  parameters: /@/,
  options: 'hyphens *spaces LY1 T1 allowmove lowtilde',
  autoload: true,
  definitions: () => ({
    url: addressCommand(true),
    path: addressCommand(false),
    // An author's own command opens a group, sets the style, and leaves the rest to this.
    Url: command('', (doc) => {
      const address = readAddress(doc)
      doc.push(code`\endgroup`)
      printAddress(doc, address, false)
    }),
    UrlFont: macro('\\ttfamily'),
    urlstyle: command('m', (doc, style) => doc.define('UrlFont', holding(FONTS.get(expandToString(doc, style)) ?? []))),
    DeclareUrlCommand: command('', (doc) => {
      const target = readTarget(doc)
      const style = readArgument(doc)
      if (target !== undefined) doc.define(target, addressCommand(false, style))
    }),
    urldef: command('m m', (doc, [target], [maker]) => {
      const address = readAddress(doc)
      if (target >= CONTROL) doc.define(target, holding(code`${maker ?? []}{${address}}`))
    }),
    Urlmuskip: register('muglue'),
    ...each('UrlBreaks UrlBigBreaks UrlNoBreaks UrlOrds UrlSpecials UrlLeft UrlRight', () => macro('')),
    ...ignored({'': 'useOriginalUrlSetting'}),
  }),
  load(doc, options) {
    if (options.has('obeyspaces')) doc.define('Url@obeyspaces', holding([]), true)
  },
}
