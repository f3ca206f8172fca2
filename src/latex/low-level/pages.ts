// Pages, penalties, vertical space and fonts' metrics: read and dropped, but for the paragraphs that they end.

import {assignment, quantityCommand, readTarget} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import type {Tex} from '../../tex/engine.js'
import {type Definitions, each, macro, primitive} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {nextNonBlank, quantityOf, readDimen, readGlue, readInt, readKeyword, skipEquals} from '../../tex/numbers.js'
import {readText} from '../../tex/primitives/expansion.js'
import {readFileName} from '../../tex/primitives/io.js'
import {constant, POINT, type Quantity} from '../../tex/quantities.js'
import {EMPTY} from '../../tex/tokens.js'
import {command, environment, ignored} from '../runtime/commands.js'
import type {Engine} from '../runtime/document.js'
import {isSlanted} from '../text/fonts.js'

/** What `\the` gives for a font selects nothing here. */
const noFont = constant('toks', EMPTY)
const font = (): Native => primitive(() => {}, {quantity: () => noFont})

function fontProperty(value: Quantity): Native {
  return quantityCommand((tex) => {
    readFont(tex)
    return value
  })
}

function readFont(tex: Tex): void {
  quantityOf(tex, nextNonBlank(tex))
}

const endsParagraph = (spec: string): Native => command(spec, (doc) => doc.math || doc.par())

export const pages: Definitions = {
  ...each(
    'newpage clearpage cleardoublepage onecolumn vfil vfill vss vfilneg eject filbreak goodbreak smallbreak medbreak bigbreak',
    () => endsParagraph(''),
  ),
  addvspace: endsParagraph('m'),
  twocolumn: command('+o', (doc, heading = EMPTY) => doc.push(code`\par{${heading}\par}`)),
  vskip: command('', (doc) => {
    readGlue(doc)
    if (!doc.math) doc.par()
  }),
  XeTeXlinebreaklocale: primitive(readFileName),
  vglue: macro('\\vskip'),
  penalty: primitive(readInt),
  ...each('vadjust hyphenation patterns', () => primitive(readText)),
  insert: primitive((tex) => {
    readInt(tex)
    readText(tex)
  }),
  ...each('widowpenalties clubpenalties displaywidowpenalties interlinepenalties', () =>
    assignment((tex) => {
      skipEquals(tex)
      for (let count = readInt(tex); count > 0; count--) readInt(tex)
    }),
  ),
  parshape: assignment((tex) => {
    skipEquals(tex)
    for (let count = 2 * readInt(tex); count > 0; count--) readDimen(tex)
  }),
  pagenumbering: macro('#1', '\\setcounter{page}{1}\\gdef\\thepage{\\csname @#1\\endcsname\\c@page}'),
  ...environment('samepage', '', () => {}),
  ...environment(
    'sloppypar',
    '',
    (doc) => doc.par(),
    (doc) => doc.par(),
  ),
  font: assignment(
    (tex, global) => {
      const target = readTarget(tex)
      skipEquals(tex)
      readFileName(tex)
      if (readKeyword(tex, 'at')) readDimen(tex)
      else if (readKeyword(tex, 'scaled')) readInt(tex)
      if (target !== undefined) tex.define(target, font(), global)
    },
    {quantity: () => noFont},
  ),
  nullfont: font,
  ...each('textfont scriptfont scriptscriptfont', () =>
    assignment(
      (tex) => {
        readInt(tex)
        skipEquals(tex)
        readFont(tex)
      },
      {
        quantity: (tex) => {
          readInt(tex)
          return noFont
        },
      },
    ),
  ),
  fontdimen: quantityCommand((tex) => {
    // The first is the slant, by which documents tell italics from upright type.
    const isZero = readInt(tex) === 1 && !isSlanted(tex as Engine)
    readFont(tex)
    return constant('dimen', isZero ? 0 : 3 * POINT)
  }),
  ...each('hyphenchar skewchar', () => fontProperty(constant('int', 45))),
  ...each('fontcharwd fontcharht fontchardp fontcharic', () =>
    quantityCommand((tex) => {
      readFont(tex)
      readInt(tex)
      return constant('dimen', 0)
    }),
  ),
  ...ignored({
    '': `smallskip medskip bigskip nobreak allowbreak unpenalty unkern removelastskip sloppy fussy frenchspacing nonfrenchspacing
      raggedbottom flushbottom normalbaselines nointerlineskip offinterlineskip normalsfcodes noboundary normalmarginpar
      reversemarginpar listfiles nofiles tracingall tracingnone showoutput @doendpe @@end dump`,
    o: 'pagebreak nopagebreak nolinebreak',
    m: 'addpenalty showhyphens AtBeginDvi DocumentMetadata pdfinfo pdfcatalog pdfmapfile pdfmapline pdfliteral',
    'm m': 'pdfglyphtounicode',
    's m': 'vspace enlargethispage',
  }),
}
