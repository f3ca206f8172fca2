// Xy-pic. Its pictures are collected, with what sets them up.

import {addSetting, settings} from '../../latex/display/diagram-settings.js'
import {diagramEnvironments} from '../../latex/display/diagrams.js'
import {ignored} from '../../latex/runtime/commands.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {Kind} from '../../tex/meanings.js'
import {cs} from '../../tex/tokens.js'
import {afterGroups, diagramCommand, type Ending} from './diagrams/commands.js'

const STYLES = {objectstyle: '', labelstyle: '\\scriptstyle', twocellstyle: '\\scriptstyle'}

/** A picture does not name the styles that it is set in, so a setting names those that the author has changed. */
function noteStyles(doc: Document): void {
  for (const name of Object.keys(STYLES)) {
    const meaning = doc.lookup(name)
    if (meaning.kind === Kind.Macro && !meaning.builtin) addSetting(doc, code`\let${cs(name)}${cs(name)}`)
  }
}

function afterBody(doc: Document): Ending {
  noteStyles(doc)
  return afterGroups(1)()
}

const xy = (): Definitions => ({
  ...diagramEnvironments('xy'),
  ...each('xymatrix xygraph', (name) => diagramCommand(name, name, afterBody)),
  ...Object.fromEntries(Object.entries(STYLES).map(([name, style]) => [name, macro(style)])),
  ...settings({
    '': 'UseAllTwocells UseTwocells UseHalfTwocells',
    m: 'xyoption xymatrixrowsep xymatrixcolsep',
    't= m': 'entrymodifiers objectmargin labelmargin',
    'm m': 'newdir',
  }),
  ...ignored({'': 'CompileMatrices NoCompileMatrices UseComputerModernTips UseTips NoTips', 'm m': 'SelectTips'}),
})

export const xyPackages: Packages = {
  xy: {support: 'partial', options: '*', autoload: true, definitions: xy},
  qcircuit: {
    support: 'partial',
    options: '*',
    requires: ['xy'],
    definitions: () => ({Qcircuit: diagramCommand('Qcircuit', 'qcircuit', afterGroups(1))}),
  },
  xypic: {support: 'partial', options: '*', requires: ['xy']},
}
