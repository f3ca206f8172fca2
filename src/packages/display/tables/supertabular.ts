// supertabular and xtab, whose heads, tails and captions are given before the table. A page shows the first head and
// the last tail.

import {addCaption, openFigure, setCaptionType} from '../../../latex/display/floats.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {refStepCounter, type Target} from '../../../latex/runtime/labels.js'
import {parseColumns} from '../../../latex/tables/columns.js'
import {isRow, layOut} from '../../../latex/tables/layout.js'
import {ignoreBetweenRows, openTable, tableCommand} from '../../../latex/tables/tabular.js'
import {code} from '../../../tex/code.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {state, variable} from '../../../tex/variables.js'

interface Waiting {
  text: Tokens
  short?: Tokens
  target: Target
}

const next = state<{caption?: Waiting; below?: boolean}>(() => ({}))
const headRows = variable({count: 0})

function setCaption(doc: Document, name: string, short: Tokens | undefined, text: Tokens): void {
  const target = Object.assign(refStepCounter(doc, 'table'), {node: {}})
  doc.state(next).caption = {text, short, target}
  if (name !== 'tablecaption') doc.state(next).below = name === 'bottomcaption'
}

/** The first head and the last tail serve one table. */
function takePart(doc: Document, own: string, usual: string): Tokens {
  const part = doc.contents(own)
  doc.define(own, holding(EMPTY), true)
  return part.length > 0 ? part : doc.contents(usual)
}

function begin(doc: Document, columns: Tokens, repeatsTail: boolean): void {
  const {caption, below} = doc.state(next)
  const tail = takePart(doc, 'ST@tablelasttail', repeatsTail ? 'ST@tabletail' : '@empty')
  const print = (): void => caption && addCaption(doc, {type: 'table', ...caption})
  doc.state(next).caption = undefined
  if (caption) {
    openFigure(doc, 'table').node.id = caption.target.node?.id
    setCaptionType(doc, 'table')
    if (!below) doc.run([doc.later(print)])
  }
  doc.define('ST@end', holding(code`\crcr${tail}\endtabular${below ? doc.later(print) : EMPTY}`))
  const head = {count: 0}
  doc.set(headRows, head)
  const table = openTable(doc, parseColumns(doc, columns))
  table.finish = () => layOut(doc, table.container.node, table.entries, head.count || undefined)
  doc.push(code`${takePart(doc, 'ST@tablefirsthead', 'ST@tablehead')}\ST@endhead`)
}

function tablePackage(names: string, repeatsTail: boolean): Package {
  const all = names.replace(/\w+/g, '$& $&*')
  const definitions = (): Definitions => ({
    ...each(all, (name) =>
      command(name.endsWith('*') ? 'm o m' : 'o m', (doc, ...args) => begin(doc, args.at(-1) as Tokens, repeatsTail)),
    ),
    ...each(all.replace(/\S+/g, 'end$&'), () => macro('\\ST@end')),
    ...each('tablecaption topcaption bottomcaption', (name) =>
      command('o m', (doc, short, text) => setCaption(doc, name, short, text)),
    ),
    ...each('tablefirsthead tablehead tablelasthead tabletail tablelasttail', (name) =>
      command('m', (doc, rows) => doc.define(`ST@${name}`, holding(rows), true)),
    ),
    'ST@endhead': tableCommand('', (doc, table) => {
      doc.get(headRows).count = table.entries.filter(isRow).length
    }),
    ...each('shrinkheight xentrystretch', () => ignoreBetweenRows('m')),
    notablelasthead: macro(''),
  })
  return {support: 'works', options: 'errorshow pageshow debugshow', definitions}
}

export const supertabular = tablePackage('supertabular mpsupertabular', true)
export const xtab = tablePackage('xtabular mpxtabular', false)
