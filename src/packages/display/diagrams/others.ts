// Syntax trees and pictures that are not drawn with TikZ.

import {settings} from '../../../latex/display/diagram-settings.js'
import {collectDiagram, diagramEnvironments} from '../../../latex/display/diagrams.js'
import {command, ignore, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Packages} from '../../../latex/runtime/document.js'
import {register} from '../../../tex/assignments.js'
import {each} from '../../../tex/library.js'
import {cs} from '../../../tex/tokens.js'
import {afterBrackets, afterGroups, diagramCommand} from './commands.js'

function collectScheme(doc: Document): void {
  collectDiagram(doc, {
    kind: 'chemfig',
    closers: [cs('schemestop')],
    frame: (body) => `\\schemestart ${body}\\schemestop`,
  })
}

export const otherDiagrams: Packages = {
  qtree: {
    support: 'partial',
    options: 'noload pdf noeepic center nocenter',
    definitions: () => ({
      Tree: diagramCommand('Tree', 'qtree', afterBrackets),
      ...ignored({'': 'qtreecenterfalse qtreecentertrue'}),
    }),
  },
  pstricks: {
    support: 'partial',
    options: '*',
    requires: ['xcolor'],
    definitions: () => ({
      ...diagramEnvironments('pspicture pspicture* psmatrix'),
      psunit: register('dimen'),
      ...settings({'': 'SpecialCoor', 'o m': 'psset', 'm m': 'newpsstyle newrgbcolor newgray', 'm m m': 'newpsobject'}),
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
    options: '*',
    definitions: () => each('digraph neatograph', (name) => diagramCommand(name, 'graphviz', afterGroups(2))),
  },
  chemfig: {
    support: 'partial',
    requires: ['tikz'],
    definitions: () => ({
      chemfig: diagramCommand('chemfig', 'chemfig', afterGroups(1)),
      ...settings({m: 'setchemfig'}),
      schemestart: command('', collectScheme),
      schemestop: ignore(''),
    }),
  },
  ...Object.fromEntries(['pict2e', 'epic', 'eepic'].map((name) => [name, {support: 'partial', options: '*'}])),
}
