// pdfpages: each page becomes an image as wide as the text.
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import type {Definitions} from '../../../tex/library.js'
import {split, trim, unbrace} from '../../../tex/lists.js'
import {COMMA, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {addImage} from './images.js'
import {isOn, type Keys, lastValue, readKeys, withKeys} from './keys.js'

const OWN_KEYS =
  /^(?:pages|nup|landscape|pagecommand\*?|addtotoc|delta|offset|column\w*|open\w+|pagetemplate|templatesize|turn|noautoscale|fitpaper|rotateoversize|doublepages\w*|link\w*|thread\w*|newwindow|lastpage|survey\w*)$/

const defaults = variable<Keys>([])

function includePages(doc: Document, list: Tokens | undefined, name: Tokens): void {
  const keys = withKeys(doc.get(defaults), readKeys(doc, list, OWN_KEYS))
  const textOf = (key: string): string => expandToString(doc, lastValue(keys, key) ?? EMPTY).replace(/\s/g, '')
  const columns = isOn(doc, keys, 'landscape') ? 1 : Number.parseInt(textOf('nup'), 10) || 1
  // The sheet's margins are not shown, so what only fits a page into them is left out.
  const kept = keys.filter(({key}) => !/^(?:scale|width|height|totalheight|page)$/.test(key))
  const width = {key: 'width', value: code`${(columns > 1 ? 0.96 / columns : 1).toFixed(2)}\linewidth`}
  const add = doc.later(() => addImage(doc, name, [...kept, width], textOf('pages') || undefined))
  const heading = lastValue(keys, 'pagecommand*') ?? lastValue(keys, 'pagecommand') ?? EMPTY
  doc.push(code`\par${contentsEntries(lastValue(keys, 'addtotoc'))}{${heading}}\par${add}\par`)
}

/** `addtotoc` lists a page, a unit, a level, a heading and a label for each entry. The unit is counted, but not printed. */
function contentsEntries(list: Tokens | undefined): Tokens {
  const fields = split(list ?? EMPTY, COMMA).map((field) => unbrace(trim(field)))
  let entries = EMPTY
  for (let at = 0; at + 4 < fields.length; at += 5) {
    const [, unit, level, title, label] = fields.slice(at)
    entries = code`${entries}\ifnum${level}>\c@secnumdepth\addcontentsline{toc}{${unit}}{${title}}\else
      \refstepcounter{${unit}}\addcontentsline{toc}{${unit}}{\protect\numberline{\csname the${unit}\endcsname}${title}}\fi\label{${label}}`
  }
  return entries
}

export const pdfpages = (): Definitions => ({
  includepdf: command('+o m', includePages),
  includepdfset: command('m', (doc, list) => doc.set(defaults, readKeys(doc, list, OWN_KEYS))),
  includepdfmerge: command('+o m', (doc, list = EMPTY, parts) => {
    const calls: Array<{name: Tokens; pages: string[]}> = []
    for (const part of split(parts, COMMA).map(trim)) {
      const text = expandToString(doc, part)
      if (/^(?:[-\d\s{}]|last)*$/.test(text)) calls.at(-1)?.pages.push(text)
      else calls.push({name: part, pages: []})
    }
    for (const {name, pages} of calls.toReversed())
      doc.push(code`\includepdf[${list}${pages.length > 0 ? code`,pages={${pages.join()}}` : EMPTY}]{${name}}`)
  }),
})
