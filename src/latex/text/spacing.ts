// Spaces and line breaks within a paragraph.

import {code} from '../../tex/code.js'
import {evaluateInt} from '../../tex/expressions.js'
import {active, alias, type Definitions, each, robust} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {readDimen, readGlue} from '../../tex/numbers.js'
import {ignoreSpaces} from '../../tex/primitives/groups.js'
import {type Glue, POINT, rigid} from '../../tex/quantities.js'
import type {Tokens} from '../../tex/tokens.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {lengthEvaluator} from '../runtime/lengths.js'
import {pushMarked} from '../runtime/marks.js'
import {runParagraphCode} from '../runtime/paragraph-start.js'
import {fills} from './fills.js'
import {underline} from './fonts.js'
import {inTextOrMath} from './symbols.js'

const EM = 10 * POINT

/** A gap too narrow to part words is dropped, and a wide one is kept as em spaces. */
export function addGap(doc: Document, {width, stretch}: Glue): void {
  if (doc.math) {
    if (width !== 0) doc.math.source(`\\hspace{${Number((width / EM).toFixed(3))}em}`)
  } else if (width >= 0.9 * EM && doc.engine.builder.inParagraph && doc.engine.builder.hasText)
    doc.text('\u2003'.repeat(Math.min(4, Math.round(width / EM))))
  else if (width > 0.1 * EM || stretch > 0) doc.space()
}

function gap(ems: number, math: string): Native {
  return command('', (doc) => {
    if (doc.math) return doc.math.source(math)
    doc.engine.builder.startParagraph()
    if (ems >= 1) doc.text('\u2003'.repeat(ems))
    else if (ems > 0) doc.space()
  })
}

function breakLine(doc: Document): void {
  if (doc.math) doc.math.source('\\\\ ')
  else if (doc.engine.builder.inParagraph) doc.add({type: 'break'})
  ignoreSpaces(doc)
}

export const spacing: Definitions = {
  [active('~')]: robust('', '\\nobreakspace'),
  nobreakspace: inTextOrMath('\u00a0', '~'),
  ' ': gap(0.3, '\\ '),
  '\r': alias(' '),
  '\t': alias(' '),
  '\n': alias(' '),
  ...each(', thinspace', () => inTextOrMath('\u202f', '\\,')),
  ...each(': > medspace', () => inTextOrMath('\u205f', '\\:')),
  ...each('; thickspace', () => inTextOrMath('\u2005', '\\;')),
  ...each('! negthinspace negmedspace negthickspace', () => gap(0, '\\!')),
  ...each('enspace enskip', () => inTextOrMath('\u2002', '\\enspace')),
  quad: gap(1, '\\quad'),
  qquad: gap(2, '\\qquad'),
  ...fills,
  hspace: command('s m', (doc, _star, length) => addGap(doc, doc.get(lengthEvaluator)(doc, length))),
  ...each('hskip hglue', () => command('', (doc) => addGap(doc, readGlue(doc)))),
  kern: command('', (doc) => {
    const width = readDimen(doc)
    if (doc.math || (doc.engine.mode === 'horizontal' && width > 0.2 * EM)) addGap(doc, rigid(width))
  }),
  unskip: command('', (doc) => doc.math || doc.engine.builder.removeSpace()),
  ...each('leavevmode noindent indent quitvmode', () =>
    command('', (doc) => {
      runParagraphCode(doc)
      if (!doc.math) doc.engine.builder.startParagraph()
    }),
  ),
  ...each('\\ @normalcr @centercr', () => command('s o', breakLine)),
  ...each('newline break', () => command('', (doc) => doc.math || breakLine(doc))),
  linebreak: command('o', (doc, priority) => {
    if (!doc.math && (!priority || evaluateInt(doc, priority) >= 4)) breakLine(doc)
  }),
  ...each('- / @ hfilneg', () =>
    command('', (doc) => {
      doc.engine.ligature = undefined
    }),
  ),
  discretionary: command('m m m', (doc, _before, _after, unbroken) => doc.push(unbroken)),
  ...each('phantom hphantom vphantom', (name) =>
    command('m', (doc, hidden) => {
      if (doc.math) pushInMath(doc, name, hidden)
      else if (name !== 'vphantom') doc.space()
    }),
  ),
  smash: command('o m', (doc, _side, text) => (doc.math ? pushInMath(doc, 'smash', text) : doc.pushGroupOf(text))),
  underline: command('m', (doc, text) =>
    doc.math ? pushInMath(doc, 'underline', text) : pushMarked(doc, 'underline', underline, text),
  ),
  underbar: alias('underline'),
}

function pushInMath(doc: Document, name: string, argument: Tokens): void {
  doc.math?.source(`\\${name}`)
  doc.push(code`{${argument}}`)
}
