// Quotations, verse, and paragraphs that are centred or set to one side.
import {code} from '../../tex/code.js'
import {type Definitions, each} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {EMPTY} from '../../tex/tokens.js'
import type {Align, Blockquote, Division} from '../../tree/nodes.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {alignment} from '../runtime/modes.js'
import {enterList} from './list-scopes.js'
import {listEnd, prepareList} from './lists.js'

/** Opens a block that is a list to LaTeX, so that `\item`, `\endlist` and `\endtrivlist` work in it. */
export function openDisplayed(doc: Document, node: Blockquote | Division): void {
  doc.par()
  prepareList(doc, EMPTY)
  enterList(doc, {container: doc.open(node)})
}

export function openVerse(doc: Document): void {
  openDisplayed(doc, {type: 'division', kind: 'verse', children: []})
}

export function openAligned(doc: Document, align: Align): void {
  openDisplayed(doc, {type: 'division', kind: 'group', align, children: []})
  doc.set(alignment, null)
}

const aligned = (align: Align): Native => command('', (doc) => openAligned(doc, align))
const aligning = (align: Align): Native => command('', (doc) => doc.set(alignment, align))

/** In a paragraph, a table's cell or a formula, such a line is only a box. */
function line(align: Align): Native {
  return command('m', (doc, text) => {
    const isBox = doc.engine.inner || doc.math
    if (!isBox) doc.par()
    doc.pushGroupOf(isBox ? text : code`${text}\@@par`)
    if (!isBox) doc.set(alignment, align)
  })
}

export const paragraphs: Definitions = {
  ...each('quote quotation', () => command('', (doc) => openDisplayed(doc, {type: 'blockquote', children: []}))),
  verse: command('', openVerse),
  center: aligned('center'),
  flushleft: aligned('left'),
  flushright: aligned('right'),
  ...each('endquote endquotation endverse endcenter endflushleft endflushright', () => listEnd),
  centering: aligning('center'),
  raggedleft: aligning('right'),
  // Text on the web is ragged already.
  raggedright: command('', (doc) => doc.set(alignment, null)),
  centerline: line('center'),
  leftline: line('left'),
  rightline: line('right'),
}
