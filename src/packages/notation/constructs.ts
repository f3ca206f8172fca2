// Packages that scale, stack and arrange the parts of a formula, and fonts with symbols of their own.

import {settings} from '../../latex/display/diagram-settings.js'
import {diagramEnvironments} from '../../latex/display/diagrams.js'
import {rewritten} from '../../latex/math/commands.js'
import type {Package, Packages} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {cs} from '../../tex/tokens.js'
import {allAs, declared, simplePackage} from '../declarations.js'
import {afterGroups, diagramCommand} from '../display/diagrams/commands.js'
import {slantCapitals} from '../math/alphabets.js'

/** These fonts have the symbols of the AMS too. */
const symbolFont: Package = {
  support: 'partial',
  options: '*',
  requires: ['amssymb', 'amsmath'],
  definitions: () =>
    rewritten(String.raw`lsem=\llbracket rsem=\rrbracket ldbrack=\llbracket rdbrack=\rrbracket llangle=\langle\!\langle
      rrangle=\rangle\!\rangle wideparen=\overgroup{#1} widecheck=\widecheck{#1} widebar=\overline{#1} lightning=\mathord{↯}
      bigtimes=\mathop{\Large\times} bigsqcap=\mathop{\Large\sqcap} cupdot=\mathbin{⊍} bigcupdot=\mathop{⨃} coloneq=\coloneqq
      udots=\mathinner{⋰} nequiv=\not\equiv nsubset=\not\subset medstar=\star medsquare=\square medcircle=\bigcirc
      vvvert=|\!|\!| divides=\mid ndivides=\nmid notdivides=\nmid powerset=\wp`),
}

/** A package that draws with TikZ, in an environment and perhaps by a command. */
function drawing(environment: string, setter: string, name?: string): Package {
  return {
    support: 'partial',
    options: '*',
    requires: ['tikz'],
    definitions: () => ({
      ...diagramEnvironments(environment),
      ...(name && {[name]: diagramCommand(name, name, afterGroups(1))}),
      ...settings({m: setter}),
    }),
  }
}

export const constructPackages: Packages = {
  ...allAs('MnSymbol mathabx fdsymbol', symbolFont),
  yhmath: {
    support: 'partial',
    options: '*',
    requires: ['amsmath'],
    definitions: () =>
      rewritten(String.raw`wideparen=\overgroup{#1} widering=\mathring{\overgroup{#1}} adots=\mathinner{⋰}`),
  },
  fixmath: simplePackage({
    support: 'partial',
    requires: ['amsmath'],
    templates: String.raw`mathbold m = \boldsymbol{#1}`,
    load: slantCapitals,
  }),
  yfonts: simplePackage({
    support: 'partial',
    options: 'varumlaut',
    wrappers: {m: 'textfrak textgoth textswab'},
    ignored: {'': 'frakfamily gothfamily swabfamily'},
  }),
  nccmath: simplePackage({
    support: 'partial',
    options: 'mediummath',
    requires: ['amsmath'],
    environments: {o: 'fleqn ceqn medsize'},
    templates: String.raw`medmath,medop,medint m = #1
      mfrac = \frac
      useshortskip =`,
  }),
  scalerel: simplePackage({
    support: 'partial',
    options: '*',
    requires: ['graphicx', 'calc', 'etoolbox'],
    templates: String.raw`scalerel,stretchrel s o m m = \ensuremath{#3\@ifempty{#1}{#4}{}}
      scaleto,stretchto o m m = \ensuremath{#2}
      scaleobj,hstretch,vstretch m m = \ensuremath{#2}
      scaleleftright,stretchleftright o m m m = \ensuremath{\left#2#3\right#4}
      ThisStyle m = #1
      SavedStyle =`,
    lengths: 'LMex LMpt',
  }),
  stackengine: simplePackage({
    support: 'partial',
    parameters: /^[SL]stackgap$/,
    options: '*',
    requires: ['amsmath'],
    templates: String.raw`stackon o m m = \ensuremath{\overset{\stack@part{#3}}{\stack@part{#2}}}
      stackunder o m m = \ensuremath{\underset{\stack@part{#3}}{\stack@part{#2}}}
      stackanchor o m m = \ensuremath{\genfrac{}{}{0pt}{}{\stack@part{#2}}{\stack@part{#3}}}
      stackengine m m m m m m m m = \if U#4\stackunder{#2}{#3}\else\stackon{#2}{#3}\fi
      stackinset m m m m m m = \ensuremath{\ooalign{$\stack@part{#5}$\cr$\stack@part{#6}$}}
      Shortstack,Longstack,Centerstack,Shortunderstack,Longunderstack o m = \ensuremath{\stack@part{#2}}
      ensurestackMath m = {\stackMath#1}
      stackMath = \let\stack@part\@firstofone
      stackText = \let\stack@part\mbox
      stack@part m = \mbox{#1}`,
    ignored: {'m m': 'setstackgap', m: 'setstackEOL'},
    macros: {stackalignment: 'c', stacktype: 'S', useanchorwidth: 'F'},
  }),
  backnaur: {
    ...simplePackage({
      support: 'works',
      options: 'tsrm perp epsilon altpo',
      templates: String.raw`bnfprod s m m = \IfBlankF{#1}\nonumber\bnfpn{#2}&\bnfpo&#3
        bnfmore s m = \IfBlankF{#1}\nonumber&&#2
        bnfpn m = \langle\textrm{#1}\rangle`,
      macros: {
        bnf: '\\eqnarray',
        endbnf: '\\endeqnarray\\ignorespacesafterend',
        'bnf*': '\\csname eqnarray*\\endcsname',
        'endbnf*': '\\endbnf',
        bnfor: '\\;\\mid\\;',
        bnfsp: '\\;',
        bnfes: '\\lambda',
        bnfts: '\\texttt',
        bnftd: '\\textit',
        bnfsk: '\\dots',
        bnfpo: '\\models',
      },
    }),
    load(doc, options) {
      if (options.has('tsrm')) doc.run(code`\gdef\bnfts{\textrm}`)
      if (options.has('altpo')) doc.run(code`\gdef\bnfpo{::=}`)
      for (const name of ['perp', 'epsilon']) if (options.has(name)) doc.run(code`\gdef\bnfes{${cs(name)}}`)
    },
  },
  ytableau: {
    support: 'partial',
    requires: ['xcolor'],
    options: '*',
    definitions: () => ({
      ...diagramEnvironments('ytableau'),
      ydiagram: diagramCommand('ydiagram', 'ytableau', afterGroups(1)),
      ytableaushort: diagramCommand('ytableaushort', 'ytableau', afterGroups(1)),
      ...settings({m: 'ytableausetup'}),
    }),
  },
  polynom: {
    support: 'partial',
    options: '*',
    definitions: () => ({
      polylongdiv: diagramCommand('polylongdiv', 'polynom', afterGroups(2)),
      polyhornerscheme: diagramCommand('polyhornerscheme', 'polynom', afterGroups(1)),
      ...declared({ignored: {m: 'polyset'}}),
    }),
  },
  ...allAs('feynmf feynmp feynmp-auto', {
    support: 'partial',
    definitions: () => ({
      ...diagramEnvironments('fmfgraph fmfgraph*'),
      ...declared({templates: 'fmffile m =\nendfmffile =', ignored: {m: 'fmfcmd', 'm m': 'fmfset'}}),
    }),
  }),
  venndiagram: {
    support: 'partial',
    requires: ['tikz'],
    definitions: () => diagramEnvironments('venndiagram2sets venndiagram3sets'),
  },
  pgfgantt: drawing('ganttchart', 'ganttset'),
  bytefield: drawing('bytefield', 'bytefieldsetup'),
  'tikz-feynman': drawing('feynman', 'tikzfeynmanset', 'feynmandiagram'),
  dirtree: {support: 'partial', definitions: () => ({dirtree: diagramCommand('dirtree', 'dirtree', afterGroups(1))})},
  smartdiagram: drawing('smartdiagramadd', 'smartdiagramset', 'smartdiagram'),
  chemformula: simplePackage({
    support: 'partial',
    options: '*',
    requires: ['xfrac', 'nicefrac', 'mhchem'],
    templates: 'ch,chcpd o m = \\ce{#2}',
    ignored: {m: 'setchemformula'},
  }),
  units: simplePackage({
    support: 'partial',
    options: '*',
    requires: ['nicefrac'],
    templates: String.raw`unit o m = \@ifnotempty{#1}{#1\,}\ifmmode\mathrm{#2}\else#2\fi
      unitfrac o m m = \@ifnotempty{#1}{#1\,}\ifmmode\mathrm{#2}/\mathrm{#3}\else#2/#3\fi`,
  }),
}
