// LaTeX's commands for boxes and rules.

import {code} from '../../tex/code.js'
import {type Definitions, each, macro, robust} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {POINT} from '../../tex/quantities.js'
import type {Tokens} from '../../tex/tokens.js'
import {isBlock} from '../../tree/inspect.js'
import type {Division, Paint} from '../../tree/nodes.js'
import {command, environment, ignored} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {cssLength, evaluateLength, lineWidth, setLineWidth} from '../runtime/lengths.js'
import {alignment} from '../runtime/modes.js'
import {sizedBox} from '../text/fills.js'
import {readBoxRegister, startLineBox, startSavedBox, startStoredBox} from './box-primitives.js'

/** Typesets `text` as `\mbox` does. */
export function pushBox(doc: Document, text: Tokens): void {
  if (!doc.math) doc.engine.builder.startParagraph()
  doc.pushGroupOf(text)
  startLineBox(doc)
}

/** Typesets `text` in a frame: an inline one, or a block if it holds blocks. */
export function pushFramed(doc: Document, text: Tokens, paint?: Paint): void {
  const {origin} = doc
  doc.pushGroupOf(text)
  startStoredBox(doc, false, ({nodes}) => {
    const children = [...nodes]
    const framed = nodes.some(isBlock)
      ? ({type: 'division', kind: 'box', children} as const)
      : ({type: 'styled', style: 'framed', children} as const)
    doc.add(doc.placed({...framed, ...paint}, origin))
  })
}

/** Typesets `text` as `\makebox` does. A width that depends on the text's own is left to the text. */
function pushSized(doc: Document, size: Tokens | undefined, position: Tokens | undefined, text: Tokens): void {
  const width = size && !doc.math && !/\\(width|height|depth|totalheight)/.test(toSource(size)) && cssLength(doc, size)
  if (!width) return pushBox(doc, text)
  const {origin} = doc
  doc.engine.builder.startParagraph()
  doc.pushGroupOf(text)
  startStoredBox(doc, false, ({nodes}) => {
    if (nodes.some(isBlock)) doc.addAll(nodes)
    else doc.add(doc.placed(sizedBox(doc, nodes, width, toSource(position ?? [])), origin))
  })
}

function openMinipage(doc: Document, size: Tokens, isPage = true): unknown {
  const width = setLineWidth(doc, size, isPage)
  const node: Division = {type: 'division', kind: 'minipage', ...(width && {width}), children: []}
  const container = doc.open(node)
  doc.set(alignment, null)
  doc.run(code`\def\@mpfn{mpfootnote}\def\thempfn{\thempfootnote}\c@mpfootnote\z@`)
  return container
}

/** A long thin rule divides the text, and a short one is a blank to fill in. A small square ends a proof. */
function addRule(doc: Document, width: number, height: number): void {
  const isSquare = Math.min(width, height) >= 3 * POINT && Math.max(width, height) <= 10 * POINT
  if (isSquare && !doc.math) return doc.text('■')
  if (doc.math || width <= 0 || height <= 0 || height > 4 * POINT) return
  if (width >= lineWidth(doc) / 3 && !doc.engine.builder.hasText && !doc.engine.inner) doc.add({type: 'thematicBreak'})
  else if (width >= lineWidth(doc) && doc.engine.inner) doc.push(code`\hrulefill`)
  else if (width >= 10 * POINT) {
    const blank = doc.placed({
      type: 'text',
      value: '\u2007'.repeat(Math.min(40, Math.round(width / POINT / 5))),
    } as const)
    doc.add({type: 'styled', style: 'underline', children: [blank]})
  }
}

export const boxes: Definitions = {
  mbox: command('m', pushBox),
  ...each('llap rlap clap', (name) =>
    command('m', (doc, text) => {
      if (!doc.math) return pushBox(doc, text)
      doc.math.source(`\\math${name}`)
      doc.push(code`{\mbox{${text}}}`)
    }),
  ),
  makebox: command('d() o o m', (doc, size, width, position, text) =>
    pushSized(doc, size ? undefined : width, position, text),
  ),
  raisebox: command('m o o m', (doc, _lift, _height, _depth, text) => pushBox(doc, text)),
  ...each('fbox frame', () => command('m', pushFramed)),
  framebox: command('d() o o m', (doc, size, width, position, text) =>
    pushFramed(doc, width && !size ? code`\makebox[{${width}}][${position ?? 'c'}]{${text}}` : text),
  ),
  sbox: robust('#1#2', '\\setbox#1\\hbox{#2}'),
  savebox: command('m d() o o m', (doc, name, _size, _width, _position, text) =>
    doc.push(code`\sbox{${name}}{${text}}`),
  ),
  usebox: robust('#1', '\\leavevmode\\copy#1\\relax'),
  ...environment('lrbox', 'm', (doc, name) => {
    const register = doc.engine.within(name, () => readBoxRegister(doc))
    startSavedBox(doc, true, (box) => doc.set(register, {...box, vertical: false}))
  }),
  parbox: command('o o o m m', (doc, _position, _height, _inner, width, text) => {
    const inLine = doc.engine.mode !== 'vertical' && (doc.engine.inner || doc.math || doc.engine.builder.hasText)
    doc.pushGroupOf(text)
    if (inLine) startStoredBox(doc, true, ({nodes}) => doc.addAll(nodes))
    else openMinipage(doc, width, false)
  }),
  ...environment('minipage', 'o o o m', (doc, _position, _height, _inner, width) => openMinipage(doc, width)),
  rule: command('o m m', (doc, _lift, width, height) => {
    const [across, up] = [evaluateLength(doc, width), evaluateLength(doc, height)]
    doc.math?.source(`\\rule{${(across / POINT).toFixed(1)}pt}{${(up / POINT).toFixed(1)}pt}`)
    addRule(doc, across, up)
  }),
  'color@begingroup': macro('\\begingroup'),
  'color@endgroup': macro('\\endgroup'),
  ...ignored({
    '': 'strut @parboxrestore @arrayparboxrestore @minipagerestore @setminipage color@setgroup',
    m: '@finalstrut',
  }),
}
