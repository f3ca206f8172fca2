// TikZ and the packages that draw with it. What only sets them up prints nothing.

import {addSetting, lastDeclaration, lastLibrary, settings} from '../../../latex/display/diagram-settings.js'
import {diagramEnvironments} from '../../../latex/display/diagrams.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Package, Packages} from '../../../latex/runtime/document.js'
import {install, load} from '../../../latex/runtime/loading.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {cs} from '../../../tex/tokens.js'
import {afterGroups, afterStatement, diagramCommand} from './commands.js'

const tikzCd = (): Definitions => ({...diagramEnvironments('tikzcd'), ...settings({m: 'tikzcdset'})})

function useLibraries(name: string): Native {
  return command('o g', (doc, bracketed, braced) => {
    const libraries = expandToString(doc, bracketed ?? braced ?? []).split(/[\s,]+/)
    if (libraries.includes('cd')) load(doc, 'tikz-cd')
    // A copy of the package's file may be what asks for the library.
    if (libraries.includes('cd') && !doc.isDefined('tikzcdset')) install(doc, tikzCd())
    for (const library of libraries.filter(Boolean)) addSetting(doc, code`${cs(name)}{${library}}`, lastLibrary)
  })
}

const tikz = (): Definitions => ({
  ...diagramEnvironments('tikzpicture pgfpicture'),
  tikz: diagramCommand('tikz', 'tikz', afterStatement),
  ...each('usetikzlibrary usepgflibrary usepgfmodule', useLibraries),
  pgfversion: macro('3.1.10'),
  pgflinewidth: register('dimen'),
  tikzmarknode: command('o m m', (doc, _options, _name, text) => doc.pushGroupOf(text)),
  ...ignored({
    '': 'tikzexternaldisable tikzexternalenable',
    m: 'tikzsetnextfilename tikzsetexternalprefix tikzsetfigurename pgfrealjobname',
    o: 'tikzexternalize',
    'o m': 'tikzmark',
  }),
  ...settings({m: 'tikzset pgfset pgfsetlayers tikzmath pgfmathsetseed', 'm t+ t= +o': 'tikzstyle'}),
  ...settings(
    {
      m: 'pgfdeclarelayer pgfdeclarearrow pgfdeclarepattern tikzdeclarepattern',
      o: 'tikzfading',
      'm m':
        'pgfdeclareshape pgfdeclarelindenmayersystem pgfdeclarefading pgfdeclareplotmark tikzdeclarecoordinatesystem',
      'o m m': 'pgfdeclareimage',
      's m m m': 'pgfdeclaredecoration pgfdeclaremetadecoration',
      'o m m m': 'pgfdeclarehorizontalshading pgfdeclareverticalshading pgfdeclareradialshading',
      'm m m m': 'pgfarrowsdeclare',
      'o m m m m m': 'pgfdeclarepatternformonly pgfdeclarepatterninherentlycolored',
    },
    lastDeclaration,
  ),
})

const withTikz = (definitions?: () => Definitions, autoload = false): Package => ({
  support: 'partial',
  requires: ['tikz'],
  // The TeX that draws gets them.
  options: '*',
  definitions,
  autoload,
})

const forest = (): Definitions => ({
  ...diagramEnvironments('forest'),
  Forest: diagramCommand('Forest', 'forest', afterGroups(1)),
  ...settings({m: 'forestset bracketset forestapplylibrarydefaults', 's o m': 'useforestlibrary'}),
})

const pgfplots = (): Definitions => ({
  pgfplotstabletypeset: diagramCommand('pgfplotstabletypeset', 'pgfplotstable', afterGroups(1)),
  usepgfplotslibrary: useLibraries('usepgfplotslibrary'),
  ...settings({
    m: 'pgfplotsset pgfplotstableset',
    'm m': 'pgfplotscreateplotcyclelist',
    'o m m': 'pgfplotstableread pgfplotstablesort pgfplotstabletranspose pgfplotstablecreatecol',
  }),
})

export const tikzPackages: Packages = {
  tikz: {support: 'partial', autoload: true, requires: ['graphicx', 'xcolor', 'pgfkeys', 'pgffor'], definitions: tikz},
  ...Object.fromEntries(
    `pgf pgfcore pgfbaseplot tikzscale tkz-euclide tkz-graph tkz-base tkz-berge tkz-tab tkz-fct pgf-pie tikz-network pgfarrows
    pgfnodes pgfshade pgflibraryarrows pgflibraryshapes`
      .split(/\s+/)
      .map((name) => [name, withTikz()]),
  ),
  'tikz-cd': withTikz(tikzCd, true),
  quiver: {support: 'partial', requires: ['tikz-cd']},
  quantikz: withTikz(() => diagramEnvironments('quantikz')),
  'tikz-3dplot': withTikz(() =>
    settings({m: 'tdplotsetthetaplanecoords', 'm m': 'tdplotsetmaincoords', 'm m m': 'tdplotsetrotatedcoords'}),
  ),
  'tikz-qtree': {support: 'partial', requires: ['tikz', 'qtree']},
  'tikz-qtree-compat': {support: 'partial', requires: ['tikz-qtree']},
  circuitikz: withTikz(() => ({...diagramEnvironments('circuitikz'), ...settings({m: 'ctikzset'})}), true),
  pgfplots: withTikz(pgfplots, true),
  pgfplotstable: {support: 'partial', requires: ['pgfplots']},
  forest: withTikz(forest, true),
}
