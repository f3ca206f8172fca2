// Proof trees, syntax trees, commutative diagrams and pictures that are not drawn with TikZ.
import type {Packages} from '../../../latex/core/catalogue.js'
import {command, ignored} from '../../../latex/core/commands.js'
import type {Document} from '../../../latex/core/document.js'
import {collectDiagram, diagramEnvironments} from '../../../latex/display/diagrams.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {cs} from '../../../tex/tokens.js'
import {afterBrackets, afterGroups, diagramCommand} from './commands.js'

/** A proof needs no environment: it runs from its first step to `\DisplayProof`. */
function proofStep(name: string): Native {
  const frame = (body: string): string => `\\${name}${body.trimEnd()}\n\\DisplayProof`
  return command('', (doc) => collectDiagram(doc, {kind: 'prooftree', closers: [cs('DisplayProof'), cs('DP')], frame}))
}

const STEPS = `Axiom AxiomC UnaryInf UnaryInfC BinaryInf BinaryInfC TrinaryInf TrinaryInfC QuaternaryInf QuaternaryInfC
  QuinaryInf QuinaryInfC LeftLabel RightLabel`
const ABBREVIATIONS = 'AX AXC UI UIC BI BIC TI TIC LL RL'

/** An extension may define the steps anew from the package's inner parts, which only TeX can run. */
function restoreSteps(doc: Document): void {
  for (const name of STEPS.split(/\s+/)) {
    if (/\\prep[A-Z]/.test(toSource(doc.contents(name)))) doc.define(name, proofStep(name), true)
  }
}

const bussproofs = (): Definitions => ({
  ...diagramEnvironments('prooftree'),
  ...each(STEPS, proofStep),
  EnableBpAbbreviations: command('', (doc) => {
    for (const name of ABBREVIATIONS.split(' ')) doc.define(name, proofStep(name))
    doc.define('DP', doc.lookup('DisplayProof'))
  }),
  'bussproofs@restore': command('', restoreSteps),
  fCenter: macro(''),
  ...each('ScoreOverhang extraVskip labelSpacing defaultHypSeparation proofSkipAmount', () => macro('0pt')),
  ...ignored({
    '': `DisplayProof noLine singleLine doubleLine solidLine dottedLine dashedLine alwaysNoLine alwaysSingleLine
      alwaysDoubleLine alwaysSolidLine alwaysDottedLine alwaysDashedLine rootAtTop rootAtBottom alwaysRootAtTop
      alwaysRootAtBottom bottomAlignProof centerAlignProof normalAlignProof`,
    m: 'insertBetweenHyps kernHyps',
  }),
})

const xy = (): Definitions => ({
  ...diagramEnvironments('xy'),
  ...each('xymatrix xygraph', (name) => diagramCommand(name, name, afterGroups(1))),
  ...each('xymatrixrowsep xymatrixcolsep entrymodifiers objectstyle labelstyle', () => macro('')),
  ...ignored({
    '': 'CompileMatrices UseComputerModernTips UseTips UseAllTwocells',
    m: 'xyoption',
    'm m': 'SelectTips newdir',
  }),
})

export const otherDiagrams: Packages = {
  bussproofs: {
    support: 'partial',
    autoload: true,
    definitions: bussproofs,
    load: (doc) => doc.run(code`\AtBeginDocument{\bussproofs@restore}`),
  },
  'bussproofs-extra': {
    support: 'partial',
    requires: ['bussproofs', 'tikz'],
    definitions: () => ({
      ...each('Deduce DeduceC LeftLineLabel RightLineLabel', proofStep),
      ...ignored({'': 'straightDeduce shortDeduce branchDeduce ddotsDeduce dotsdDeduce alwaysDeduce'}),
    }),
  },
  ebproof: {
    support: 'partial',
    definitions: () => ({
      ...diagramEnvironments('prooftree prooftree*'),
      ...ignored({m: 'ebproofset', 'm m': 'ebproofnewstyle ebproofnewrulestyle'}),
    }),
  },
  xy: {support: 'partial', autoload: true, definitions: xy},
  xypic: {support: 'partial', requires: ['xy']},
  qtree: {
    support: 'partial',
    definitions: () => ({
      Tree: diagramCommand('Tree', 'qtree', afterBrackets),
      ...ignored({'': 'qtreecenterfalse qtreecentertrue'}),
    }),
  },
  pstricks: {
    support: 'partial',
    requires: ['xcolor'],
    definitions: () => ({
      ...diagramEnvironments('pspicture pspicture* psmatrix'),
      psunit: register('dimen'),
      ...ignored({'': 'SpecialCoor', 'o m': 'psset', 'm m': 'newpsstyle newrgbcolor newgray', 'm m m': 'newpsobject'}),
    }),
  },
  ...Object.fromEntries(
    ['pstricks-add', 'pst-all', 'pst-node', 'pst-plot', 'pst-tree'].map((name) => [
      name,
      {support: 'partial', requires: ['pstricks']},
    ]),
  ),
  graphviz: {
    support: 'partial',
    definitions: () => each('digraph neatograph', (name) => diagramCommand(name, 'graphviz', afterGroups(2))),
  },
  chemfig: {
    support: 'partial',
    definitions: () => ({chemfig: diagramCommand('chemfig', 'chemfig', afterGroups(1)), ...ignored({m: 'setchemfig'})}),
  },
  ...Object.fromEntries(['pict2e', 'epic', 'eepic'].map((name) => [name, {support: 'partial'}])),
}
