// Syntax trees, commutative diagrams and pictures that are not drawn with TikZ.
import type {Packages} from '../../../latex/core/catalogue.js'
import {ignored} from '../../../latex/core/commands.js'
import {diagramEnvironments} from '../../../latex/display/diagrams.js'
import {register} from '../../../tex/assignments.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {afterBrackets, afterGroups, diagramCommand} from './commands.js'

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
