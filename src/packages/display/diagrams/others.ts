// Syntax trees and pictures that are not drawn with TikZ.
import type {Packages} from '../../../latex/core/catalogue.js'
import {ignored} from '../../../latex/core/commands.js'
import {diagramEnvironments} from '../../../latex/display/diagrams.js'
import {register} from '../../../tex/assignments.js'
import {each} from '../../../tex/library.js'
import {afterBrackets, afterGroups, diagramCommand} from './commands.js'

export const otherDiagrams: Packages = {
  qtree: {
    support: 'partial',
    options: 'center nocenter',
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
