// amsmath's commands, with those of amsopn, amstext and amsbsy.

import {knownToRenderer, mathCommand, prefix, rewrite, rewriteAnywhere, rewritten} from '../../latex/math/commands.js'
import {mathUnits, optional, points} from '../../latex/math/constructs.js'
import type {Formula} from '../../latex/math/formula.js'
import {DELIMITERS} from '../../latex/math/renderer.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import {numberWithin} from '../../latex/runtime/counters.js'
import type {Package} from '../../latex/runtime/document.js'
import {pushText} from '../../latex/runtime/marks.js'
import {inTextOrMath} from '../../latex/text/symbols.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandName, expandToString} from '../../tex/expansion.js'
import {evaluateDimen, evaluateGlue} from '../../tex/expressions.js'
import {alias, type Definitions, each, macro, robust} from '../../tex/library.js'
import {isBlank} from '../../tex/lists.js'
import {Macro, type Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {commandIn} from '../../xparse/definers.js'
import {mayDefine} from '../../xparse/policy.js'
import {alignments} from './alignments.js'

/** An arrow that stretches to its labels: `\xrightarrow[below]{above}`. */
export function stretchyArrow(tex: string): Native {
  return mathCommand('o m', (math, below, above) => {
    return `${tex}${below ? optional(math.argument(below)) : ''}{${math.argument(above)}}`
  })
}

function generalFraction(math: Formula, ...[left, right, rule, style, above, below]: Tokens[]): string {
  const fence = (tokens: Tokens): string => {
    const delimiter = math.argument(tokens)
    return DELIMITERS.has(delimiter) ? delimiter : ''
  }
  const thickness = isBlank(rule) ? '' : points(evaluateDimen(math.doc, rule))
  const size = /[0-3]/.exec(expandToString(math.doc, style))?.[0] ?? ''
  return `\\genfrac{${[fence(left), fence(right), thickness, size, math.argument(above), math.argument(below)].join('}{')}}`
}

const operators: Definitions = {
  operatorname: mathCommand(
    's m',
    (math, limits, name) => `\\operatorname${limits ? '*' : ''}{${math.argument(name)}}`,
  ),
  operatornamewithlimits: rewrite('\\operatorname*{#1}'),
  qopname: mathCommand('m m m', (math, _codes, limits, name) => {
    return `\\operatorname${expandToString(math.doc, limits) === 'm' ? '*' : ''}{${math.argument(name)}}`
  }),
  DeclareMathOperator: command('s m m', (doc, limits, name, text) => {
    const body = code`\operatorname${limits ? '*' : ''}{${text.slice()}}`
    // `\atan2` passes in LaTeX, as a command that must be followed by its digit.
    if (/^\\[a-zA-Z]+ ?\d+$/.test(toSource(name))) return doc.push(code`\protected\def${name}{${body}}`)
    const target = commandIn(doc, name)
    if (target === undefined || !mayDefine(doc, 'New', target)) return
    doc.define(target, new Macro(EMPTY, body.slice(), {protected: true}))
  }),
  ...knownToRenderer('injlim projlim varinjlim varprojlim varliminf varlimsup'),
}

export const AMSMATH_OPTIONS = '*limits leqno reqno *tags cmex10 fleqn alignedleftspace*'

export const amsmath: Package = {
  exact: true,
  support: 'works',
  parameters: /^(mintagsep|operatorfont)$|@/,
  options: AMSMATH_OPTIONS,
  autoload: true,
  definitions: () => ({
    ...alignments(),
    ...operators,
    text: command('m', pushText),
    eqref: robust('#1', '\\textup{\\tagform@{\\ref{#1}}}'),
    'tagform@': macro('#1', '\\maketag@@@{(\\ignorespaces#1\\unskip)}'),
    'maketag@@@': macro('#1', '\\mbox{\\normalfont#1}'),
    // Authors build their own small alignments from these.
    'Let@': macro('\\let\\\\\\cr'),
    ...each('restore@math@cr default@tag', () => macro('')),
    thetag: macro('\\leavevmode\\tagform@'),
    numberwithin: command('O{\\arabic} m m', (doc, style, name, outer) =>
      numberWithin(doc, expandName(doc, name), expandName(doc, outer), style),
    ),
    ...knownToRenderer(`iint iiint dotsb dotsi dotsm implies impliedby And lvert rvert lVert rVert varGamma varDelta
      varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi varOmega`),
    ...knownToRenderer(
      'mod pod boldsymbol dddot ddddot overleftrightarrow underrightarrow underleftarrow underleftrightarrow',
      1,
    ),
    ...knownToRenderer('dfrac tfrac binom dbinom tbinom overset underset', 2),
    ...rewritten(String.raw`iiiint=\mathop{\iint\!\!\iint} idotsint=\mathop{\int\cdots\int}
      overunderset=\overset{#1}{\underset{#2}{#3}} sideset=\mathop{{}#1{#3}#2}\limits shoveleft={#1} shoveright={#1}`),
    ...each('Hat Check Tilde Acute Grave Dot Ddot Breve Bar Vec', (name) => prefix(`\\${name.toLowerCase()}`, true)),
    ...each('xrightarrow xleftarrow', (name) => stretchyArrow(`\\${name}`)),
    ...knownToRenderer('boxed pmb', 1, rewriteAnywhere),
    ...each('dotsc dotso', (name) => inTextOrMath('…', `\\${name}`)),
    cfrac: mathCommand('o m m', (math, _side, above, below) => {
      return `\\cfrac{${math.argument(above)}}{${math.argument(below)}}`
    }),
    genfrac: mathCommand('m m m m m m', generalFraction),
    mspace: mathCommand('m', (math, width) => mathUnits(evaluateGlue(math.doc, width).width)),
    tmspace: macro('#1#2#3', '\\ifmmode\\mskip#1#2\\else\\kern#1#3\\fi\\relax'),
    hdots: alias('ldots'),
    AmS: macro('AMS'),
    'new@ifnextchar': alias('@ifnextchar'),
    ...each('multlinegap multlinetaggap', () => register('glue')),
    ...each('ctagsplit@true ctagsplit@false tagsleft@true tagsleft@false @fleqntrue @fleqnfalse', () => macro('')),
    minalignsep: macro('10pt'),
    ...ignored({
      '': 'nobreakdash DOTSB DOTSI DOTSX newmcodes@',
      o: 'allowdisplaybreaks displaybreak',
      m: 'raisetag leftroot uproot',
    }),
  }),
}
